package io.loadsight.benchmarks;

import io.loadsight.calibration.FitResult;
import io.loadsight.calibration.TurbineFit;
import io.loadsight.loads.EstimatorDesign;
import io.loadsight.signals.Records;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** A fit to a single record, which is its dearest case, against the filter on that record. */
@State(Scope.Thread)
public class FitRecord {
  private final Workload workload = new Workload();
  private final EstimatorDesign design = workload.design().cache(Workload.CACHE).build();

  @Benchmark
  public FitResult fit() {
    return TurbineFit.of(workload.turbine, workload.sensors).fit(List.of(Workload.RECORD));
  }

  @Benchmark
  public double filter() {
    return Workload.estimate(design, Records.open(Workload.RECORD));
  }
}
