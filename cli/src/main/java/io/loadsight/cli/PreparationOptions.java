package io.loadsight.cli;

import io.loadsight.calibration.Preparation;
import io.loadsight.calibration.internal.gauges.Calibration;
import io.loadsight.calibration.internal.gauges.CalibrationFile;
import io.loadsight.calibration.internal.gauges.RawRecord;
import io.loadsight.loads.SensorSet;
import io.loadsight.models.Turbine;
import io.loadsight.signals.RecordReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of every command that makes records ready for the estimator. */
final class PreparationOptions {
  @Option(
      names = "--with",
      paramLabel = "FILE",
      description = "Another file of the same period, such as SCADA, joined on time. Repeatable.")
  private List<Path> joined = new ArrayList<>();

  @Option(
      names = "--calibration",
      paramLabel = "FILE",
      description = "Calibration file that turns raw gauges into moments.")
  private @Nullable Path calibration;

  @Mixin private ReadOptionsMixin reading;

  Preparation preparation() {
    Preparation plain = Preparation.DEFAULT.withReadOptions(reading.options()).withJoined(joined);
    return calibration == null ? plain : plain.withCalibration(calibration);
  }

  /** Returns what opens and prepares each record; {@code -} is standard input. */
  Function<Path, RecordReader> opener(Turbine turbine, SensorSet sensors) {
    Preparation preparation = preparation().withSensors(sensors);
    return record -> preparation.open(reading.open(record), turbine);
  }

  /** Opens a record joined and rid of spikes, with its gauges still raw. */
  RecordReader openRaw(Path record, Optional<Calibration> gauges) {
    return RawRecord.open(reading.open(record), joined, reading.options(), gauges);
  }

  Optional<Calibration> calibration() {
    return Optional.ofNullable(calibration).map(CalibrationFile::read);
  }

  /** Returns the records and every file that is read with them. */
  List<Path> inputs(List<Path> records) {
    return Stream.of(records.stream(), joined.stream(), Stream.ofNullable(calibration))
        .flatMap(Function.identity())
        .toList();
  }

  OptionalDouble rate() {
    return reading.options().rate();
  }
}
