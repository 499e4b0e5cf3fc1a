package io.loadsight.cli;

import io.loadsight.calibration.internal.fit.LoadCalibration;
import io.loadsight.calibration.internal.gauges.Calibration;
import io.loadsight.calibration.internal.gauges.CalibrationFile;
import io.loadsight.signals.RecordReader;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "pulls",
    description = "Finds gains from any number of gauges and pulls at any angle, by curvature.",
    footer =
        "%nExample:%n  loadsight calibrate pulls pulls.csv --calibration gauges.yaml --out cal.yaml")
final class CalibratePullsCommand implements Runnable {
  @Parameters(
      paramLabel = "TABLE",
      description = "A row a pull: the gauges, and Force, Angle and Span or the moments.")
  private Path file;

  @Option(
      names = "--calibration",
      required = true,
      paramLabel = "FILE",
      description = "Calibration file that describes the gauges.")
  private Path setup;

  @Mixin private FindingsOutput output;
  @Mixin private ReadOptionsMixin reading;

  @Override
  public void run() {
    Calibration gauges = CalibrationFile.read(setup);
    try (RecordReader table = reading.open(file)) {
      output.deliver(LoadCalibration.fromPulls(table, gauges), table);
    }
  }
}
