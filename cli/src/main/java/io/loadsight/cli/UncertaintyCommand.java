package io.loadsight.cli;

import io.loadsight.calibration.internal.uncertainty.BudgetFile;
import io.loadsight.calibration.internal.uncertainty.UncertaintyReport;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "uncertainty",
    description = "Gives the uncertainty of root moments, torque and thrust from root gauges.",
    footer =
        "%nExample:%n  loadsight uncertainty --template > mine.yaml"
            + "%n  loadsight uncertainty mine.yaml --out budget")
final class UncertaintyCommand implements Runnable {
  @Spec private CommandSpec spec;

  @Parameters(
      paramLabel = "FILE",
      arity = "0..1",
      description = "Your own figures. Default: those published for the SWiFT V27.")
  private @Nullable Path file;

  @Option(names = "--template", description = "Print the default figures, as a file to edit.")
  private boolean template;

  @Option(
      names = "--trials",
      defaultValue = "20000",
      paramLabel = "N",
      description = "Monte Carlo trials. Default: ${DEFAULT-VALUE}.")
  private int trials;

  @Option(
      names = "--seed",
      defaultValue = "1",
      paramLabel = "N",
      description = "Seed of the trials. Default: ${DEFAULT-VALUE}.")
  private long seed;

  @Mixin private Printer printer;

  @Option(names = "--out", paramLabel = "DIR", description = "Write uncertainty.html here.")
  private @Nullable Path folder;

  @Override
  public void run() {
    if (template) {
      spec.commandLine().getOut().print(BudgetFile.example());
      return;
    }
    UncertaintyReport report = new UncertaintyReport(Optional.ofNullable(file), trials, seed);
    if (folder != null) {
      spec.commandLine().getErr().println("Report: " + report.write(folder));
    }
    printer.print(report::data, report::text);
  }
}
