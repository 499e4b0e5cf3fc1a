package io.loadsight.cli;

import io.loadsight.loads.Method;
import io.loadsight.loads.SensorSet;
import io.loadsight.models.Turbines;
import io.loadsight.workbench.internal.design.TurbineStudy;
import io.loadsight.workbench.internal.export.TurbineObserver;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of {@code design --turbine}. */
final class TurbineDesignArguments extends OperatingArguments {
  @Option(
      names = "--turbine",
      required = true,
      order = -3,
      paramLabel = "T",
      description = TurbineOption.DESCRIPTION)
  private String turbine = "";

  @Option(
      names = "--sensors",
      required = true,
      order = -2,
      paramLabel = "S",
      description = "A preset (root, accel, tower, scada, all) or a sensors file.")
  private String sensors = "";

  @Option(
      names = "--method",
      paramLabel = "M",
      converter = EstimatorOptions.MethodName.class,
      description = "kalman or luenberger. Default: luenberger if the sensors file has poles.")
  private @Nullable Method method;

  @Option(
      names = "--channels",
      split = ",",
      paramLabel = "NAME",
      description = "The loads to study and export. Default: the main ones.")
  private List<String> channels = new ArrayList<>();

  @Option(
      names = "--along",
      paramLabel = "speed|pitch",
      description = "What the exported observer is scheduled on. Default: speed.")
  private Axis along = Axis.SPEED;

  private enum Axis {
    SPEED,
    PITCH
  }

  TurbineStudy study(PrintWriter err) {
    SensorSet set = SensorSet.load(sensors);
    if (method != null) {
      set = set.withMethod(method);
    }
    return TurbineStudy.of(TurbineOption.warn(Turbines.load(turbine), err), set, options(channels));
  }

  TurbineObserver observer(TurbineStudy study) {
    return along == Axis.PITCH ? study.alongPitch() : study.alongSpeed();
  }
}
