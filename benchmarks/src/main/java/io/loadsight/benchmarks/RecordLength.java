package io.loadsight.benchmarks;

import io.loadsight.loads.EstimatorDesign;
import io.loadsight.signals.Records;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** A record from its file, and one that is ten times as long. */
@State(Scope.Thread)
public class RecordLength {
  private final EstimatorDesign design = new Workload().design().cache(Workload.CACHE).build();

  @Benchmark
  public double once() {
    return Workload.estimate(design, Records.open(Workload.RECORD));
  }

  @Benchmark
  public double tenTimes() {
    return Workload.estimate(design, Records.open(Workload.LONG_RECORD));
  }
}
