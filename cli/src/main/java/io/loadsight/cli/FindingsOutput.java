package io.loadsight.cli;

import io.loadsight.calibration.internal.fit.Findings;
import io.loadsight.calibration.internal.gauges.CalibrationFile;
import io.loadsight.signals.RecordReader;
import java.io.PrintWriter;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Where the commands that find a calibration put it. */
final class FindingsOutput {
  @Spec(Spec.Target.MIXEE)
  private CommandSpec spec;

  @Option(
      names = "--out",
      converter = OutputFiles.Written.class,
      paramLabel = "FILE",
      description = "Calibration file to write.")
  private @Nullable Path out;

  @Option(
      names = "--report",
      converter = OutputFiles.Written.class,
      paramLabel = "FILE",
      description = "HTML page of figures to write.")
  private @Nullable Path report;

  @Mixin private Printer printer;

  /** Prints and writes what was found in a record. */
  void deliver(Findings findings, RecordReader record) {
    PrintWriter err = spec.commandLine().getErr();
    Warnings.print(err, record.warnings());
    if (out != null) {
      CalibrationFile.write(findings.calibration(), out);
      err.println("Calibration: " + out);
    }
    if (report != null) {
      findings.write(report);
      err.println("Report: " + report);
    }
    printer.print(findings::data, findings::text);
  }
}
