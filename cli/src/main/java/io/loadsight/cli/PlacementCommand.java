package io.loadsight.cli;

import io.loadsight.loads.SensorSet;
import io.loadsight.workbench.internal.design.Placement;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "placement",
    description = "Ranks places for one more gauge or accelerometer by the error in a load.",
    sortOptions = false,
    footer = "%nExample:%n  loadsight placement --turbine nrel-5mw --load RootMyb1")
final class PlacementCommand implements Runnable {
  @Mixin private TurbineOption turbine;

  @Option(
      names = "--load",
      required = true,
      paramLabel = "NAME",
      description = "The load that matters, such as TwrBsMyt or SpnMLyb1@30.")
  private String load;

  @Option(
      names = "--sensors",
      paramLabel = "S",
      description = "The sensors already there: a preset or a sensors file. Default: scada.")
  private String sensors = "scada";

  @Mixin private OperatingArguments point;
  @Mixin private StudyOutput output;

  @Override
  public void run() {
    output.show(
        Placement.of(turbine.load(), SensorSet.load(sensors), point.options(List.of(load))));
  }
}
