package io.loadsight.campaign.internal.work;

import io.loadsight.internal.statistics.RunningVariance;
import org.jspecify.annotations.Nullable;

/** Builds one column's {@link Statistics}, a block of rows at a time. */
final class StatisticsAccumulator {
  private final int column;
  private final @Nullable DamageCounter cycles;
  private final double[] atMin;
  private final double[] atMax;
  private final RunningVariance samples = new RunningVariance();
  private double min = Double.NaN;
  private double max = Double.NaN;
  private double minTime = Double.NaN;
  private double maxTime = Double.NaN;

  /** Takes a column of the layout, and its load unless it is an operating condition. */
  StatisticsAccumulator(Layout layout, int column, @Nullable Load counted) {
    this.column = column;
    int load = column - Layout.FIRST_LOAD;
    cycles = counted == null ? null : new DamageCounter(counted, layout.isMain(load));
    atMin = new double[layout.isMain(load) ? layout.concurrent() : 0];
    atMax = new double[atMin.length];
  }

  /**
   * Takes the first rows of a block that is stored by column.
   *
   * @param scratch room for one column
   */
  void add(double[] times, double[][] block, int rows, double[] scratch) {
    double[] values = block[column];
    int known = 0;
    for (int row = 0; row < rows; row++) {
      double value = values[row];
      if (Double.isFinite(value)) {
        scratch[known++] = value;
        if (!(value >= min)) {
          min = value;
          minTime = times[row];
          note(block, row, atMin);
        }
        if (!(value <= max)) {
          max = value;
          maxTime = times[row];
          note(block, row, atMax);
        }
      }
    }
    samples.add(scratch, known);
    if (cycles != null) {
      cycles.add(scratch, known);
    }
  }

  Statistics statistics(double errorVariance) {
    return new Statistics(
        samples.count(),
        samples.mean(),
        samples.squares(),
        new Statistics.Extreme(min, minTime, atMin),
        new Statistics.Extreme(max, maxTime, atMax),
        cycles == null ? DamageSum.NONE : cycles.closed(),
        cycles == null ? new double[0] : cycles.residue(),
        cycles == null ? RainflowMatrix.Packed.EMPTY : cycles.closedMatrix(),
        errorVariance);
  }

  private static void note(double[][] block, int row, double[] concurrent) {
    for (int i = 0; i < concurrent.length; i++) {
      concurrent[i] = block[i][row];
    }
  }
}
