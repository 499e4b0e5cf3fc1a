package io.loadsight.calibration.internal.asbuilt;

import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.ejml.simple.SimpleMatrix;

/**
 * Seeks the least of a cost that needs new gains at each trial. A filter that keeps its gains is
 * best near the stiffness that they were designed for, so Gauss-Newton steps would hardly leave it.
 */
final class StiffnessScan {
  /** A round's trials lie this many spacings to either side of its centre. */
  private static final int REACH = 2;

  private static final int MOST_ROUNDS = 4;

  /** A parabola must explain this share of the costs' variance, or they show no one well. */
  private static final double LEAST_EXPLAINED = 0.9;

  private StiffnessScan() {}

  /** Returns where a cost is least, if it has a clear well near a first guess. */
  static OptionalDouble least(DoubleUnaryOperator cost, double guess, double spacing) {
    double centre = guess;
    for (int round = 0; round < MOST_ROUNDS; round++) {
      double shift = vertex(cost, centre, spacing);
      if (!(Math.abs(shift) > 1)) {
        return Double.isNaN(shift)
            ? OptionalDouble.empty()
            : OptionalDouble.of(centre + shift * spacing);
      }
      centre += spacing * Math.max(-REACH, Math.min(REACH, shift));
    }
    return OptionalDouble.empty();
  }

  /**
   * Returns the vertex of a parabola through a round's costs, in spacings from its centre. It is
   * infinite if they only fall one way, and NaN if they are ragged.
   */
  private static double vertex(DoubleUnaryOperator cost, double centre, double spacing) {
    SimpleMatrix costs =
        new SimpleMatrix(
            IntStream.rangeClosed(-REACH, REACH)
                .parallel()
                .mapToDouble(i -> cost.applyAsDouble(centre + i * spacing))
                .toArray());
    if (costs.hasUncountable()) {
      return Double.NaN;
    }
    SimpleMatrix powers =
        new SimpleMatrix(
            IntStream.rangeClosed(-REACH, REACH)
                .mapToObj(i -> new double[] {1, i, i * i})
                .toArray(double[][]::new));
    SimpleMatrix terms = powers.solve(costs);
    double left = costs.minus(powers.mult(terms)).normF();
    double spread = costs.minus(costs.elementSum() / costs.getNumElements()).normF();
    if (!(left * left < (1 - LEAST_EXPLAINED) * spread * spread)) {
      return Double.NaN;
    }
    // c + b x + a x² is least at x = -b / 2a
    return -terms.get(1) / (2 * Math.max(0, terms.get(2)));
  }
}
