package io.loadsight.campaign.internal.work;

import io.loadsight.signals.fatigue.CycleSink;
import io.loadsight.signals.fatigue.RangeMeanMatrix;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Cycle counts by range and mean, in bins that widen as the load's span grows. The width is a power
 * of two, so the bins of any two matrices nest, and they add up exactly in any order.
 */
public final class RainflowMatrix implements CycleSink {
  /** The span of the load takes from half of this many bins to all of them. */
  private static final int BINS = 64;

  /** No bin is narrower than this share of the load, so that its number fits a long. */
  private static final double FINEST = 0x1p-40;

  /** The mean bins in use are fewer than this, so each has a place of its own modulo it. */
  private static final int MEAN_PLACES = 2 * BINS;

  /** By range bin, and then by the mean bin's place. A range without cycles has an empty row. */
  private double[][] counts = new double[BINS][0];

  private double low = Double.POSITIVE_INFINITY;
  private double high = Double.NEGATIVE_INFINITY;
  private double width = Double.MIN_NORMAL;

  /** Exact, as the width is a power of two. */
  private double inverseWidth = 1 / width;

  /** Takes one cell, whose key is {@code BINS * mean bin + range bin}. */
  private interface CellSink {
    void accept(long key, double count);
  }

  /** A matrix of whole cycles in little room. Its keys count from the mean bin of {@code low}. */
  public record Packed(double low, double high, short[] keys, int[] counts) {
    static final Packed EMPTY = new RainflowMatrix().packed();

    void write(DataOutputStream out) throws IOException {
      out.writeInt(keys.length);
      if (keys.length > 0) {
        out.writeDouble(low);
        out.writeDouble(high);
      }
      for (int i = 0; i < keys.length; i++) {
        out.writeShort(keys[i]);
        out.writeInt(counts[i]);
      }
    }

    static Packed read(DataInputStream in) throws IOException {
      int size = in.readInt();
      if (size == 0) {
        return EMPTY;
      }
      Packed packed = new Packed(in.readDouble(), in.readDouble(), new short[size], new int[size]);
      for (int i = 0; i < size; i++) {
        packed.keys[i] = in.readShort();
        packed.counts[i] = in.readInt();
      }
      return packed;
    }
  }

  @Override
  public void cycle(double range, double mean, double count) {
    cover(mean - range / 2, mean + range / 2);
    put(range, mean, count);
  }

  /** Adds another matrix, with its counts multiplied by a weight. */
  public void add(RainflowMatrix other, double weight) {
    cover(other.low, other.high);
    other.forEachCell((key, count) -> put(key, other.width, weight * count));
  }

  void add(Packed other) {
    cover(other.low, other.high);
    double itsWidth = widthFor(other.low, other.high);
    long first = firstKey(other.low, itsWidth);
    for (int i = 0; i < other.keys.length; i++) {
      put(first + other.keys[i], itsWidth, other.counts[i]);
    }
  }

  /** Returns the cells that hold cycles, by rising range and then rising mean. */
  public List<RangeMeanMatrix.Cell> cells() {
    List<RangeMeanMatrix.Cell> cells = new ArrayList<>();
    forEachCell(
        (key, count) -> {
          double range = width * Math.floorMod(key, BINS);
          double mean = width * Math.floorDiv(key, BINS);
          cells.add(new RangeMeanMatrix.Cell(range, range + width, mean, mean + width, count));
        });
    cells.sort(Comparator.comparingDouble(RangeMeanMatrix.Cell::rangeFrom));
    return cells;
  }

  Packed packed() {
    Map<Long, Double> cells = new LinkedHashMap<>();
    forEachCell(cells::put);
    Packed packed = new Packed(low, high, new short[cells.size()], new int[cells.size()]);
    long first = firstKey(low, width);
    int i = 0;
    for (Map.Entry<Long, Double> cell : cells.entrySet()) {
      packed.keys[i] = (short) (cell.getKey() - first);
      packed.counts[i++] = cell.getValue().intValue();
    }
    return packed;
  }

  /** Visits the cells that hold cycles, by rising key. */
  private void forEachCell(CellSink sink) {
    long first = (long) Math.floor(low * inverseWidth);
    long last = (long) Math.floor(high * inverseWidth);
    for (long mean = first; mean <= last; mean++) {
      for (int range = 0; range < BINS; range++) {
        double count = counts[range].length == 0 ? 0 : counts[range][place(mean)];
        if (count != 0) {
          sink.accept(BINS * mean + range, count);
        }
      }
    }
  }

  private void cover(double from, double to) {
    if (from < low || to > high) {
      double wider = widthFor(Math.min(low, from), Math.max(high, to));
      if (wider > width) {
        widen(wider);
      }
      low = Math.min(low, from);
      high = Math.max(high, to);
    }
  }

  private void widen(double wider) {
    RainflowMatrix coarse = new RainflowMatrix();
    coarse.inverseWidth = 1 / wider;
    forEachCell((key, count) -> coarse.put(key, width, count));
    counts = coarse.counts;
    inverseWidth = coarse.inverseWidth;
    width = wider;
  }

  /** Enters a cell of a matrix whose bins are no wider, by its middle. */
  private void put(long key, double itsWidth, double count) {
    put(
        itsWidth * (Math.floorMod(key, BINS) + 0.5),
        itsWidth * (Math.floorDiv(key, BINS) + 0.5),
        count);
  }

  private void put(double range, double mean, double count) {
    int bin = Math.min(BINS - 1, (int) (range * inverseWidth));
    if (counts[bin].length == 0) {
      counts[bin] = new double[MEAN_PLACES];
    }
    counts[bin][place((long) Math.floor(mean * inverseWidth))] += count;
  }

  private static int place(long meanBin) {
    return (int) meanBin & (MEAN_PLACES - 1);
  }

  private static long firstKey(double mean, double width) {
    return BINS * (long) Math.floor(mean / width);
  }

  private static double widthFor(double low, double high) {
    double least = Math.max((high - low) / BINS, FINEST * Math.max(-low, high));
    return Math.scalb(2.0, Math.getExponent(least));
  }
}
