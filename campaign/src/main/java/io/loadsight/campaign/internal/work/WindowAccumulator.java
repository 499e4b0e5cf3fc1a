package io.loadsight.campaign.internal.work;

import io.loadsight.loads.LoadEstimator;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Builds one {@link Window}, row by row. */
final class WindowAccumulator {

  /** Rows are summed in blocks that fit the cache, which gives each column a tight loop. */
  private static final int BLOCK = 128;

  /** The estimator bridges a gap of this many seconds without a restart. */
  private static final double LONGEST_BRIDGED_GAP = 2;

  private final StatisticsAccumulator[] columns;
  private final double[][] block;
  private final double[] times = new double[BLOCK];
  private final double[] scratch = new double[BLOCK];
  private final double runningSpeed;
  private final Layout layout;

  /** For each main load, the sum of its squared {@code _sd} over the rows with loads. */
  private final double[] errorSquares;

  /** Rows by their status flags. */
  private final long[] byStatus = new long[2 * LoadEstimator.INCONSISTENT];

  private int waiting;
  private double start;
  private double end;
  private double seconds;
  private long rows;
  private long known;
  private long running;
  private long diverged;
  private boolean wasKnown;
  private boolean startsRunning;
  private boolean endsRunning;

  WindowAccumulator(ProcessingSettings processing) {
    layout = processing.layout();
    List<Load> counted = layout.counted();
    columns = new StatisticsAccumulator[Layout.FIRST_LOAD + counted.size()];
    Arrays.setAll(
        columns,
        column ->
            new StatisticsAccumulator(
                layout,
                column,
                column < Layout.FIRST_LOAD ? null : counted.get(column - Layout.FIRST_LOAD)));
    block = new double[columns.length][BLOCK];
    errorSquares = new double[layout.mainCount()];
    runningSpeed =
        Layout.CONDITIONS.get(Layout.SPEED).unit().fromSi(processing.thresholds().running());
  }

  /** Takes a row that stands for so many seconds. */
  void add(double time, double duration, LoadRows loads) {
    double[] row = loads.row();
    // An estimate that begins afresh with no gap before it has lost track.
    boolean unbroken = wasKnown && time - end <= LONGEST_BRIDGED_GAP;
    wasKnown = loads.isKnown();
    diverged += (loads.status() & LoadEstimator.RESTARTED) != 0 && (unbroken || !wasKnown) ? 1 : 0;
    if (!Double.isNaN(row[Layout.SPEED])) {
      endsRunning = row[Layout.SPEED] > runningSpeed;
    }
    if (known == 0) {
      startsRunning = endsRunning;
    }
    if (rows++ == 0) {
      start = time;
    }
    end = time;
    seconds += duration;
    running += endsRunning ? 1 : 0;
    if (wasKnown) {
      known++;
      for (int load = 0; load < errorSquares.length; load++) {
        double deviation = loads.deviation(load);
        errorSquares[load] += deviation * deviation;
      }
    }
    byStatus[loads.status() % byStatus.length]++;
    times[waiting] = time;
    for (int column = 0; column < row.length; column++) {
      block[column][waiting] = row[column];
    }
    if (++waiting == BLOCK) {
      addBlock();
    }
  }

  Window window() {
    addBlock();
    Map<Count, Long> counts = new EnumMap<>(Count.class);
    counts.put(Count.ROWS, rows);
    counts.put(Count.KNOWN, known);
    counts.put(Count.SETTLING, flagged(LoadEstimator.SETTLING));
    counts.put(Count.SENSOR_DROPPED, flagged(LoadEstimator.SENSOR_DROPPED));
    counts.put(Count.OUTSIDE_SCHEDULE, flagged(LoadEstimator.OUTSIDE_SCHEDULE));
    counts.put(Count.RESTARTED, flagged(LoadEstimator.RESTARTED));
    counts.put(Count.RUNNING, running);
    counts.put(Count.DIVERGED, diverged);
    counts.put(Count.INCONSISTENT, flagged(LoadEstimator.INCONSISTENT));
    List<Statistics> all =
        IntStream.range(0, columns.length)
            .mapToObj(i -> columns[i].statistics(errorVariance(i - Layout.FIRST_LOAD)))
            .toList();
    return new Window(start, end, seconds, counts, startsRunning, endsRunning, all);
  }

  private double errorVariance(int load) {
    int direction = load - layout.loads().size();
    if (direction >= 0) {
      return layout.circumference().orElseThrow().variance(direction, errorSquares) / known;
    }
    return layout.isMain(load) ? errorSquares[load] / known : Double.NaN;
  }

  private void addBlock() {
    int firstDirection = Layout.FIRST_LOAD + layout.loads().size();
    layout.circumference().ifPresent(section -> section.resolve(block, firstDirection, waiting));
    for (StatisticsAccumulator column : columns) {
      column.add(times, block, waiting, scratch);
    }
    waiting = 0;
  }

  private long flagged(int flag) {
    return IntStream.range(0, byStatus.length)
        .filter(status -> (status & flag) != 0)
        .mapToLong(status -> byStatus[status])
        .sum();
  }
}
