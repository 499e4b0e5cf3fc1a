package io.loadsight.calibration;

import io.loadsight.calibration.internal.gauges.AirDensityReader;
import io.loadsight.calibration.internal.gauges.CalibratedReader;
import io.loadsight.calibration.internal.gauges.Calibration;
import io.loadsight.calibration.internal.gauges.CalibrationFile;
import io.loadsight.calibration.internal.gauges.RawRecord;
import io.loadsight.calibration.internal.rotor.RotorRecovery;
import io.loadsight.internal.channels.Aliases;
import io.loadsight.internal.sensors.KnownInput;
import io.loadsight.loads.SensorSet;
import io.loadsight.models.Turbine;
import io.loadsight.signals.ReadOptions;
import io.loadsight.signals.RecordReader;
import io.loadsight.signals.Records;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * How a record is made ready for the estimator: read, rid of spikes, joined to other files,
 * calibrated, and given an azimuth and a speed if it has root moments and lacks them. If the
 * sensors list {@code AirDens}, it is worked out from the air's temperature and pressure where
 * needed. Immutable, and safe to share between threads.
 *
 * <p>Joining and spike removal read a little ahead; the other steps are causal. What was done to a
 * record is reported by its {@link RecordReader#warnings()}, which are complete after the last row.
 */
public final class Preparation {
  /** Reads a record as it is, and adds only a missing azimuth or speed. */
  public static final Preparation DEFAULT =
      new Preparation(ReadOptions.DEFAULT, List.of(), Optional.empty(), SensorSet.all());

  private record Stored(Path file, Calibration calibration) {}

  private final ReadOptions readOptions;
  private final List<Path> joined;
  private final Optional<Stored> stored;
  private final SensorSet sensors;

  private Preparation(
      ReadOptions readOptions, List<Path> joined, Optional<Stored> stored, SensorSet sensors) {
    this.readOptions = readOptions;
    this.joined = List.copyOf(joined);
    this.stored = stored;
    this.sensors = sensors;
  }

  /** States what the files leave open. It holds for the record and the files joined to it. */
  public Preparation withReadOptions(ReadOptions options) {
    return new Preparation(options, joined, stored, sensors);
  }

  /** Joins further files of the same period, such as slow SCADA, to each record on time. */
  public Preparation withJoined(List<Path> files) {
    return new Preparation(readOptions, files, stored, sensors);
  }

  /** Reads a calibration file, whose moments then take the place of its gauges. */
  public Preparation withCalibration(Path file) {
    Stored read = new Stored(file, CalibrationFile.read(file));
    return new Preparation(readOptions, joined, Optional.of(read), sensors);
  }

  /** Looks for azimuth, speed, pitch and root moments in the columns that a sensor set names. */
  public Preparation withSensors(SensorSet set) {
    return new Preparation(readOptions, joined, stored, set);
  }

  /** Returns what is stated about the files. */
  public ReadOptions readOptions() {
    return readOptions;
  }

  /** Returns the joined files and the calibration file, whose contents the result depends on. */
  public List<Path> files() {
    return Stream.concat(joined.stream(), stored.map(Stored::file).stream()).toList();
  }

  /**
   * Returns the settings that the result depends on, besides the turbine and the sensor set, as
   * text without paths that is fit for hashing.
   */
  public String settings() {
    return readOptions + ", joined=" + joined.size() + ", calibrated=" + stored.isPresent();
  }

  /** Opens a record and prepares it, streaming. */
  public RecordReader open(Path record, Turbine turbine) {
    return open(Records.open(record, readOptions), turbine);
  }

  /** Prepares an open record, streaming. The result closes it, and a failure does too. */
  public RecordReader open(RecordReader record, Turbine turbine) {
    RecordReader calibrated = calibrated(record);
    try {
      return RotorRecovery.whereNeeded(calibrated, turbine, sensors, true);
    } catch (RuntimeException e) {
      calibrated.close();
      throw e;
    }
  }

  /** Opens a record and prepares it as far as that needs no turbine: nothing is recovered. */
  public RecordReader open(Path record) {
    return calibrated(Records.open(record, readOptions));
  }

  private RecordReader calibrated(RecordReader record) {
    RecordReader raw = RawRecord.open(record, joined, readOptions, stored.map(Stored::calibration));
    if (sensors.stated().stream()
        .anyMatch(
            it ->
                Aliases.same(it.column(), KnownInput.AIR_DENSITY.channel())
                    && it.constant().isEmpty())) {
      raw = AirDensityReader.wherePossible(raw);
    }
    try {
      return stored.isEmpty() ? raw : new CalibratedReader(raw, stored.get().calibration);
    } catch (RuntimeException e) {
      raw.close();
      throw e;
    }
  }
}
