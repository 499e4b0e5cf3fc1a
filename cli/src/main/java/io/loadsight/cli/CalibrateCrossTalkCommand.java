package io.loadsight.cli;

import io.loadsight.calibration.internal.fit.Findings;
import io.loadsight.calibration.internal.fit.LoadCalibration;
import io.loadsight.signals.RecordReader;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "crosstalk",
    description = "Finds the matrix and zeros that turn two signals into two known moments.",
    footer =
        "%nExample:%n  loadsight calibrate crosstalk test.csv --signals Edge,Flap --moments Mx,My")
final class CalibrateCrossTalkCommand implements Runnable {
  @Parameters(paramLabel = "TABLE", description = "Signals beside the moments that caused them.")
  private Path file;

  @Option(
      names = "--signals",
      required = true,
      split = ",",
      paramLabel = "COLUMN",
      description = "The edgewise and the flapwise signal.")
  private List<String> signals;

  @Option(
      names = "--moments",
      required = true,
      split = ",",
      paramLabel = "COLUMN",
      description = "The edgewise and the flapwise moment.")
  private List<String> moments;

  @Option(
      names = "--channels",
      split = ",",
      defaultValue = "RootMxb1,RootMyb1",
      paramLabel = "NAME",
      description = "Names of the calibrated moments. Default: ${DEFAULT-VALUE}.")
  private List<String> channels;

  @Mixin private FindingsOutput output;
  @Mixin private ReadOptionsMixin reading;

  @Override
  public void run() {
    try (RecordReader table = reading.open(file)) {
      Findings findings = LoadCalibration.crossTalk(table, signals, moments, channels);
      output.deliver(findings, table);
    }
  }
}
