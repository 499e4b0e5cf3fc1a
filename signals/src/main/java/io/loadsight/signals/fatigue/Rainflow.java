package io.loadsight.signals.fatigue;

import java.util.Arrays;
import java.util.Objects;

/**
 * Streaming, unbinned rainflow counting by the four-point rule. With {@link ResiduePolicy#HALF} the
 * counts are those of ASTM E1049.
 *
 * <p>A cycle goes to the sink with the sample that closes it, so the {@link #residue()} is the
 * counter's whole state. Adding it to a new counter restores that state exactly. Adding the
 * residues of consecutive windows to a second counter closes the cycles that span windows: the
 * windows' cycles and the second counter's are then exactly those of one pass.
 *
 * <p>Samples that are not finite are skipped. The load did pass from the value before a gap to the
 * value after it, so that range counts. Call {@link #finish} between unrelated signals.
 *
 * <p>Adding allocates only when the residue outgrows its array. Not thread-safe.
 */
public final class Rainflow {
  private static final int BLOCK = 128;

  private final CycleSink sink;
  private final double[] picked = new double[BLOCK + 1];

  /** Alternating peaks and valleys. The last is provisional: the signal may go on beyond it. */
  private double[] turns = new double[64];

  private int size;

  /** Creates an empty counter that reports to a sink. */
  public Rainflow(CycleSink sink) {
    this.sink = sink;
  }

  /** Adds the next sample. */
  public void add(double value) {
    double[] open = turns;
    int kept = size;
    if (!Double.isFinite(value) || (kept > 0 && value == open[kept - 1])) {
      return;
    }
    if (kept > 1 && (value > open[kept - 1]) == (open[kept - 1] > open[kept - 2])) {
      kept--;
    }
    // The last range closes if the ranges on both sides span it. Comparing values, not ranges,
    // keeps rounding out of the rule.
    for (; kept > 2; kept -= 2) {
      double from = open[kept - 2];
      double to = open[kept - 1];
      if (from > to ? value < from || open[kept - 3] > to : value > from || open[kept - 3] < to) {
        break;
      }
      report(from, to, 1, sink);
    }
    if (kept == open.length) {
      turns = Arrays.copyOf(open, 2 * kept);
    }
    turns[kept] = value;
    size = kept + 1;
  }

  /** Adds consecutive samples, or the residue of another counter. */
  public void addAll(double[] values) {
    addAll(values, 0, values.length);
  }

  /**
   * Adds the samples from one index up to, but without, another. It counts as {@link #add} does, in
   * the same order, and faster.
   */
  public void addAll(double[] values, int from, int to) {
    Objects.checkFromToIndex(from, to, values.length);
    for (int start = from; start < to; ) {
      int end = start + Math.min(to - start, BLOCK);
      int count = pickTurns(values, start, end);
      for (int i = 0; i < count; i++) {
        add(picked[i]);
      }
      start = end;
    }
  }

  /** Keeps the ends and each sample at which the steps change sign, and returns their number. */
  private int pickTurns(double[] values, int from, int to) {
    double[] kept = picked;
    int first = from;
    while (first < to - 1 && !Double.isFinite(values[first])) {
      first++;
    }
    double current = values[first];
    kept[0] = current;
    int count = 1;
    long stepBefore = 0;
    for (int i = first + 1; i < to; i++) {
      double next = values[i];
      if (Double.isFinite(next)) {
        // Sign bits spare a branch at each sample that noise would make unpredictable.
        long step = Double.doubleToRawLongBits(next - current);
        kept[count] = current;
        count += (int) ((step ^ stepBefore) >>> 63);
        stepBefore = step;
        current = next;
      }
    }
    kept[count] = current;
    return count + 1;
  }

  /** Returns the turning points that have closed no cycle yet, oldest first. */
  public double[] residue() {
    return Arrays.copyOf(turns, size);
  }

  /** Reports the residue to any sink as if the signal ended here. The counter is unchanged. */
  public void countResidue(ResiduePolicy policy, CycleSink target) {
    switch (policy) {
      case HALF -> countRanges(0.5, target);
      case FULL -> countRanges(1, target);
      case REPEAT -> {
        Rainflow twice = new Rainflow(target);
        twice.addAll(residue());
        twice.addAll(residue());
      }
      case DISCARD -> {}
    }
  }

  /** Ends the signal: reports the residue to this counter's sink, and empties the counter. */
  public void finish(ResiduePolicy policy) {
    countResidue(policy, sink);
    size = 0;
  }

  private void countRanges(double count, CycleSink target) {
    for (int i = 1; i < size; i++) {
      report(turns[i - 1], turns[i], count, target);
    }
  }

  private static void report(double from, double to, double count, CycleSink target) {
    target.cycle(Math.abs(to - from), 0.5 * (from + to), count);
  }
}
