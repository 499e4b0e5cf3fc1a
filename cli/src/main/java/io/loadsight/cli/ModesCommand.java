package io.loadsight.cli;

import io.loadsight.workbench.internal.modes.ModeStudy;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    name = "modes",
    description = "Shows a turbine's frequencies, damping, mode shapes and Campbell diagram.",
    sortOptions = false,
    footer = "%nExample:%n  loadsight modes --turbine nrel-5mw --out modes")
final class ModesCommand implements Runnable {
  @Mixin private TurbineOption turbine;
  @Mixin private StudyOutput output;

  @Override
  public void run() {
    output.show(ModeStudy.of(turbine.load()));
  }
}
