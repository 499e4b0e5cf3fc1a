package io.loadsight.health.internal.order;

import java.util.Arrays;

/**
 * One blade's channel minus another's, each against its own azimuth. They are compared block by
 * block, so that the wind which both see drops out of the uncertainty.
 */
final class BladeDifference {
  /** A difference and the half-width of its 95 % interval. */
  record Estimate(double value, double uncertainty) {}

  private final Orders first = new Orders();
  private final Orders second = new Orders();
  private final Orders difference = new Orders();

  /** Adds one block of both blades, each turned by {@link SynchronousAverage#onBlade}. */
  void add(SynchronousAverage a, SynchronousAverage b) {
    if (a.isComplete() && b.isComplete()) {
      first.add(a);
      second.add(b);
      double[] sectors = new double[SynchronousAverage.SECTORS];
      Arrays.setAll(sectors, i -> a.sectors()[i] - b.sectors()[i]);
      difference.add(new SynchronousAverage(sectors, a.meanSquare() - b.meanSquare(), a.step()));
    }
  }

  /** Returns the difference of the means. */
  Estimate mean() {
    return new Estimate(difference.mean(), difference.meanUncertainty());
  }

  /** Returns the difference of the RMS values. */
  Estimate rms() {
    // a - b = (a² - b²) / (a + b)
    double sum = Math.max(first.rms() + second.rms(), Double.MIN_NORMAL);
    return new Estimate(first.rms() - second.rms(), difference.meanSquareUncertainty() / sum);
  }

  /** Returns the difference of an order's magnitudes. */
  Estimate magnitude(int order) {
    return new Estimate(
        first.magnitude(order) - second.magnitude(order), difference.uncertainty(order));
  }
}
