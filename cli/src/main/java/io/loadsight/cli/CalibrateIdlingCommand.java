package io.loadsight.cli;

import io.loadsight.calibration.internal.fit.Findings;
import io.loadsight.calibration.internal.fit.IdlingCalibration;
import io.loadsight.calibration.internal.gauges.Calibration;
import io.loadsight.models.Turbine;
import io.loadsight.signals.RecordReader;
import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "idling",
    description = "Finds offsets and gains of the blade roots from slow idling, against gravity.",
    footer =
        "%nExample:%n  loadsight calibrate idling strain.csv --with scada.csv --turbine nrel-5mw \\"
            + "%n    --calibration gauges.yaml --out cal.yaml --report cal.html")
final class CalibrateIdlingCommand implements Runnable {
  @Parameters(paramLabel = "RECORD", description = "A record with a turn or more of idling.")
  private Path file;

  @Option(
      names = "--wind",
      paramLabel = "M/S",
      description = "Mean wind. Default: Wind1VelX, or what the idling speed tells.")
  private @Nullable Double wind;

  @Mixin private TurbineOption turbine;
  @Mixin private SensorNamesOption sensors;
  @Mixin private FindingsOutput output;
  @Mixin private PreparationOptions preparing;

  @Override
  public void run() {
    Turbine loaded = turbine.load();
    Optional<Calibration> setup = preparing.calibration();
    OptionalDouble stated = wind == null ? OptionalDouble.empty() : OptionalDouble.of(wind);
    try (RecordReader record = preparing.openRaw(file, setup)) {
      Findings findings = IdlingCalibration.of(record, setup, loaded, sensors.load(), stated);
      output.deliver(findings, record);
    }
  }
}
