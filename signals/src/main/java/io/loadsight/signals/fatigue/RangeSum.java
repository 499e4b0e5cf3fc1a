package io.loadsight.signals.fatigue;

/** Sums count times range to the power m over cycles, for a damage-equivalent load. */
public final class RangeSum implements CycleSink {
  private final double slope;

  /** The slope if it is a whole number, otherwise zero. */
  private final int wholeSlope;

  // Ranges are taken relative to the largest, so that no slope or unit overflows the sum.
  private double largestRange;
  private double relativeSum;
  private double cycleCount;

  /** Creates an empty sum for the Woehler exponent m. */
  public RangeSum(double slope) {
    this.slope = Require.positive(slope, "the S-N slope");
    wholeSlope = slope == (int) slope ? (int) slope : 0;
  }

  @Override
  public void cycle(double range, double mean, double count) {
    cycleCount += count;
    if (range > largestRange) {
      relativeSum = relativeSum * Math.pow(largestRange / range, slope) + count;
      largestRange = range;
    } else if (range > 0) {
      relativeSum += count * power(range / largestRange);
    }
  }

  /** Noise closes a cycle every few samples, so Math.pow would be most of a count's cost. */
  private double power(double ratio) {
    if (wholeSlope == 0) {
      return Math.pow(ratio, slope);
    }
    double power = 1;
    double square = ratio;
    for (int bits = wholeSlope; bits > 0; bits >>= 1) {
      power *= (bits & 1) == 0 ? 1 : square;
      square *= square;
    }
    return power;
  }

  /** Returns the sum of n S^m, which adds up over windows and files. */
  public double value() {
    return relativeSum * Math.pow(largestRange, slope);
  }

  /** Returns the number of cycles taken, half cycles as halves. */
  public double cycleCount() {
    return cycleCount;
  }

  /** Returns the largest range taken, or zero. */
  public double largestRange() {
    return largestRange;
  }

  /** Returns the range that does the same damage in the given number of cycles. */
  public EquivalentLoad equivalentLoad(double cycles) {
    // S_eq = (sum(n S^m) / N_eq)^(1/m)
    return new EquivalentLoad(
        largestRange * Math.pow(relativeSum / cycles, 1 / slope), slope, cycles);
  }
}
