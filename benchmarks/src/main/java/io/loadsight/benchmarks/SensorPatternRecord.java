package io.loadsight.benchmarks;

import io.loadsight.loads.EstimatorDesign;
import io.loadsight.loads.SensorSet;
import io.loadsight.signals.TimeSeries;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** A record in memory: with every root gauge, with gauges on one blade, and with slow SCADA. */
@State(Scope.Thread)
public class SensorPatternRecord {
  private static final List<String> SCADA =
      List.of("Azimuth", "RotSpeed", "GenSpeed", "GenTq", "BldPitch1", "BldPitch2", "BldPitch3");

  private final TimeSeries fast = TimeSeries.read(Workload.RECORD);
  private final TimeSeries slow = TimeSeries.read(Workload.RECORD);
  private final EstimatorDesign complete;
  private final EstimatorDesign oneBlade;

  public SensorPatternRecord() {
    Workload workload = new Workload();
    complete = workload.design().cache(Workload.CACHE).build();
    SensorSet fewer =
        SensorSet.of(
            workload.sensors.sensors(workload.turbine).stream()
                .filter(sensor -> !sensor.channel().matches("RootM.b[23]"))
                .toList());
    oneBlade =
        EstimatorDesign.of(workload.turbine, fewer, Workload.HERTZ).cache(Workload.CACHE).build();
    for (String name : SCADA) {
      double[] column = slow.column(name);
      for (int row = 0; row < column.length; row++) {
        column[row] = column[row - row % (int) Workload.HERTZ];
      }
    }
  }

  @Benchmark
  public double complete() {
    return Workload.estimate(complete, fast.reader());
  }

  @Benchmark
  public double oneBlade() {
    return Workload.estimate(oneBlade, fast.reader());
  }

  @Benchmark
  public double slowScada() {
    return Workload.estimate(complete, slow.reader());
  }
}
