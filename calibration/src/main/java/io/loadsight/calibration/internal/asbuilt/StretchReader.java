package io.loadsight.calibration.internal.asbuilt;

import io.loadsight.internal.records.PacedReader;
import io.loadsight.internal.sensors.Binding;
import io.loadsight.internal.sensors.SensorLayout;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;

/** Cuts a record into stretches, streaming. */
final class StretchReader {
  /** Long enough that the filter's start costs little, short enough for a spread of them, s. */
  static final double LENGTH = 150;

  static final double SHORTEST = 4 * Innovations.SETTLING;

  /** A gap up to this long, s, is filled with missing rows. A longer one ends the stretch. */
  private static final double LONGEST_GAP = 1;

  private final String source;
  private final double step;
  private final Consumer<Stretch> taker;
  private final List<double[]> rows = new ArrayList<>();
  private double start;

  private StretchReader(String source, double step, Consumer<Stretch> taker) {
    this.source = source;
    this.step = step;
    this.taker = taker;
  }

  /**
   * Hands on each stretch of a record, and returns the seconds that were read.
   *
   * @param step of the stretches, s: a whole number of the record's, whose other rows are left out
   */
  static double read(
      String name, PacedReader record, SensorLayout layout, double step, Consumer<Stretch> taker) {

    Binding bound = new Binding(record, List.of());
    DoubleSupplier[] readings = new DoubleSupplier[layout.sampled()];
    Arrays.setAll(
        readings, i -> bound.reading(layout.sensors().get(i), layout.channels().get(i).unit()));
    StretchReader reader = new StretchReader(name, step, taker);
    double[] sample = new double[readings.length];
    long every = Math.round(step / record.step());
    long count = 0;
    while (bound.next()) {
      if (count++ % every == 0) {
        Arrays.setAll(sample, i -> readings[i].getAsDouble());
        double[] row = new double[layout.sensors().size()];
        layout.toSi(sample, row);
        Arrays.setAll(
            row,
            i -> layout.saturates(i, row[i]) || Double.isInfinite(row[i]) ? Double.NaN : row[i]);
        reader.add(bound.time(), row);
      }
    }
    reader.finish();
    return count * record.step();
  }

  private void add(double time, double[] row) {
    double late = time - (start + rows.size() * step);
    if (late > Math.max(LONGEST_GAP, step) || rows.size() * step >= LENGTH - step / 2) {
      finish();
    }
    if (rows.isEmpty()) {
      start = time;
    }
    long place = Math.round((time - start) / step);
    while (rows.size() < place) {
      rows.add(DoubleStream.generate(() -> Double.NaN).limit(row.length).toArray());
    }
    if (rows.size() == place) {
      rows.add(row);
    }
  }

  private void finish() {
    if (rows.size() * step >= SHORTEST) {
      double[][] columns = new double[rows.get(0).length][];
      Arrays.setAll(columns, i -> rows.stream().mapToDouble(row -> row[i]).toArray());
      taker.accept(new Stretch(source, start, step, columns));
    }
    rows.clear();
  }
}
