package io.loadsight.cli;

import io.loadsight.models.Turbine;
import io.loadsight.models.Turbines;
import io.loadsight.scenarios.internal.Findings;
import io.loadsight.scenarios.internal.ScenarioFile;
import io.loadsight.scenarios.internal.Study;
import io.loadsight.scenarios.internal.Trial;
import io.loadsight.signals.InputException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "scenario",
    description = "Runs a built-in study, or simulates and estimates a scenario file.",
    sortOptions = false,
    footer =
        "%nA study takes nrel-5mw, and a file its own turbine, unless --turbine is given.%n"
            + "%nExample:%n  loadsight scenario tower-foot%n  loadsight scenario gust.yaml --out gust")
final class ScenarioCommand implements Runnable {
  @Spec private CommandSpec spec;

  @Parameters(
      arity = "0..1",
      paramLabel = "NAME|FILE",
      description = "A study or a scenario file. Without one, the studies are listed.")
  private @Nullable Path source;

  @Option(names = "--turbine", paramLabel = "T", description = TurbineOption.DESCRIPTION)
  private @Nullable String turbine;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      defaultValue = "loadsight-scenario",
      description = "Folder for the report, and a file's record. Default: ${DEFAULT-VALUE}.")
  private Path folder;

  @Mixin private Printer printer;

  @Override
  public void run() {
    Findings findings = source == null ? Study.list() : run(source);
    Warnings.print(spec.commandLine().getErr(), findings.warnings());
    printer.print(findings::data, findings::text);
  }

  private Findings run(Path named) {
    PrintWriter err = spec.commandLine().getErr();
    Optional<Turbine> chosen = Optional.ofNullable(turbine).map(Turbines::load);
    Optional<Study> study = Study.named(named.toString());
    if (study.isPresent()) {
      Turbine studied = chosen.orElseGet(() -> Turbines.load("nrel-5mw"));
      return study.get().run(TurbineOption.warn(studied, err), folder);
    }
    if (!Files.exists(named)) {
      throw new InputException(
          named + ": no such scenario file, and not a study " + List.of(Study.values()));
    }
    Trial trial = ScenarioFile.read(named, chosen);
    TurbineOption.warn(trial.scenario().turbine(), err);
    return trial.run(folder);
  }
}
