package io.loadsight.calibration;

import io.loadsight.calibration.internal.asbuilt.AsBuilt;
import io.loadsight.calibration.internal.asbuilt.Mending;
import io.loadsight.calibration.internal.asbuilt.Selection;
import io.loadsight.calibration.internal.gauges.AirDensityReader;
import io.loadsight.internal.files.RecordFiles;
import io.loadsight.internal.records.PacedReader;
import io.loadsight.loads.SensorSet;
import io.loadsight.models.Turbine;
import io.loadsight.signals.InputException;
import io.loadsight.signals.RecordReader;
import io.loadsight.signals.Records;
import io.loadsight.signals.TimeSeries;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;

/**
 * Learns a turbine as built, and its sensors as installed, from records of ordinary operation. It
 * needs no true loads. Immutable.
 *
 * <pre>{@code
 * FitResult fit = TurbineFit.of(turbine, SensorSet.all()).fit(List.of(Path.of("records")));
 * EstimatorDesign.of(fit.turbine(), fit.sensors(), 50).build();
 * }</pre>
 */
public final class TurbineFit {
  /** How much of the records is used unless another length is chosen, s. */
  public static final int USUAL_SECONDS = 600;

  private static final double LEAST_SECONDS = 150;
  private static final double MOST_SECONDS = 36_000;

  /** Of more records than this for each ten minutes to use, only an even spread is read. */
  private static final int RECORDS_READ = 30;

  private final Turbine turbine;
  private final SensorSet sensors;
  private final Preparation preparation;
  private final Predicate<String> wanted;
  private final double seconds;
  private final Consumer<String> progress;

  private TurbineFit(
      Turbine turbine,
      SensorSet sensors,
      Preparation preparation,
      Predicate<String> wanted,
      double seconds,
      Consumer<String> progress) {
    this.turbine = turbine;
    this.sensors = sensors;
    this.preparation = preparation;
    this.wanted = wanted;
    this.seconds = seconds;
    this.progress = progress;
  }

  /** Starts from a description and the sensors as they are stated, and fits all that they allow. */
  public static TurbineFit of(Turbine turbine, SensorSet sensors) {
    return new TurbineFit(
        turbine, sensors, Preparation.DEFAULT, name -> true, USUAL_SECONDS, line -> {});
  }

  /** Makes each record ready in this way. */
  public TurbineFit withPreparation(Preparation chosen) {
    return new TurbineFit(turbine, sensors, chosen, wanted, seconds, progress);
  }

  /**
   * Fits only the unknowns whose {@link FittedValue#name() names} pass a test, and takes the others
   * as stated. The time falls in proportion.
   */
  public TurbineFit withUnknowns(Predicate<String> test) {
    return new TurbineFit(turbine, sensors, preparation, test, seconds, progress);
  }

  /** Uses about so many seconds of the records, from 150 to 36,000. */
  public TurbineFit withSeconds(double length) {
    if (!(length >= LEAST_SECONDS && length <= MOST_SECONDS)) {
      throw new InputException("a fit uses from 150 to 36000 s of the records, not " + length);
    }
    return new TurbineFit(turbine, sensors, preparation, wanted, length, progress);
  }

  /** Tells a listener of each record and each step, in a line of text. */
  public TurbineFit withProgress(Consumer<String> listener) {
    return new TurbineFit(turbine, sensors, preparation, wanted, seconds, listener);
  }

  /**
   * Fits to records of one turbine, or to folders of them. A folder's record that cannot be used is
   * left out with a warning.
   *
   * @throws InputException if a named record cannot be used, or there is too little production
   */
  public FitResult fit(List<Path> records) {
    List<Path> files = RecordFiles.in(records);
    int count = (int) Math.min(files.size(), Math.ceil(RECORDS_READ * seconds / 600));
    List<Source> sources = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      Path file = files.get((int) ((i + 0.5) * files.size() / count));
      boolean named = records.stream().map(Path::normalize).anyMatch(file::equals);
      sources.add(
          new Source(file.toString(), named, () -> Records.open(file, preparation.readOptions())));
    }
    return fitTo(sources);
  }

  /**
   * Fits to one record in memory.
   *
   * @throws InputException if it cannot be used, or has too little production
   */
  public FitResult fit(TimeSeries record) {
    return fitTo(List.of(new Source(record.source(), true, record::reader)));
  }

  private record Source(String name, boolean needed, Supplier<RecordReader> opener) {}

  private FitResult fitTo(List<Source> sources) {
    Set<String> notices = new LinkedHashSet<>();
    Selection data = select(sources, sensors, notices);
    Selection.Spell checked = data.bestSpell();
    Source best =
        sources.stream()
            .filter(it -> it.name.equals(checked.source()))
            .findFirst()
            .orElse(sources.get(0));
    progress.accept("Checking signs, units and blade order in " + best.name);
    Mending mending = Mending.of(turbine, sensors, checked, set -> open(best, set));
    if (!mending.sentences().isEmpty()) {
      notices.clear();
      data = select(sources, mending.sensors(), notices);
    }
    return new FitResult(
        new AsBuilt(turbine, data, wanted, mending, List.copyOf(notices), progress));
  }

  private Selection select(List<Source> sources, SensorSet set, Set<String> notices) {
    Selection data = null;
    InputException refusal = new InputException("a fit needs a record");
    for (int i = 0; i < sources.size(); i++) {
      Source source = sources.get(i);
      progress.accept("Reading " + (i + 1) + " of " + sources.size() + ": " + source.name);
      try (RecordReader record = open(source, set)) {
        PacedReader paced = new PacedReader(record);
        if (data == null) {
          data = new Selection(turbine, set, paced, seconds);
          notices.addAll(set.warningsIn(paced, turbine));
        }
        data.add(source.name, paced);
        notices.addAll(paced.warnings());
      } catch (InputException unusable) {
        if (source.needed) {
          throw unusable;
        }
        refusal = unusable;
        notices.add(unusable.getMessage() + "; the record was left out");
      }
    }
    if (data == null) {
      throw refusal;
    }
    return data;
  }

  private RecordReader open(Source source, SensorSet set) {
    return AirDensityReader.wherePossible(
        preparation.withSensors(set).open(source.opener.get(), turbine));
  }
}
