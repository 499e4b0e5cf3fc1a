package io.loadsight.cli;

import io.loadsight.workbench.internal.Study;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options that say how a workbench study is shown, as a mixin. */
final class StudyOutput {
  @Spec(Spec.Target.MIXEE)
  private CommandSpec spec;

  @Option(names = "--json", description = "Print JSON instead of text.")
  boolean json;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Write an HTML report with figures into this folder.")
  @Nullable Path folder;

  void show(Study study) {
    if (folder != null) {
      spec.commandLine().getErr().println("Report: " + study.writePage(folder));
    }
    spec.commandLine().getOut().print(json ? study.json() : study.text());
  }
}
