package io.loadsight.calibration.internal.asbuilt;

import io.loadsight.internal.linalg.Kernels;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.simple.SimpleMatrix;

/** What innovations say about the unknowns: the Gauss-Newton terms of their likelihood. */
final class Evidence {
  /** The errors of blocks this long, s, are taken as independent. */
  private static final double BLOCK_TIME = 10;

  /** A block is the sum of this many pieces, each with a weight of its own. */
  private static final int PIECES = 10;

  /** A piece may tell this many times as much of an unknown as its stretch's upper quartile. */
  private static final double MOST_LEVERAGE = 3;

  /** By block, Σ zᵀz over the whitened rows z = [ν ψ]. */
  private final List<SimpleMatrix> blocks;

  private Evidence(List<SimpleMatrix> blocks) {
    this.blocks = blocks;
  }

  static Evidence of(Innovations found) {
    return new Evidence(
        Whitening.of(found).map(whitening -> blocks(pieces(found, whitening))).orElse(List.of()));
  }

  /**
   * Returns Σ zᵀz by piece. The autoregression is fitted afresh at each step, and takes up the part
   * of ψ that its regressors e explain. That part is removed, or ψᵀψ would claim information that
   * is not there, and each step would fall short.
   */
  private static List<SimpleMatrix> pieces(Innovations found, Whitening whitening) {
    float[][][] values = found.values();
    int width = values[0][0].length;
    int samples = whitening.usable().length;
    int length = (int) Math.ceil(BLOCK_TIME / PIECES / found.step());
    double[][] squares = new double[width][(samples - 1) / length + 1];
    whitening.whiten(
        values,
        (at, row, z, regressors, count) -> {
          for (int j = 0; j < width; j++) {
            squares[j][at / length] += z[j] * z[j];
          }
        });
    double[] weights = weights(squares);
    // By row and regressor, -mean(e ψ)
    double[][][] explained = new double[values[0].length][whitening.past().mean().length][width];
    whitening.whiten(
        values,
        (at, row, z, regressors, count) -> {
          z[0] = 0;
          for (int i = 0; i < count; i++) {
            Kernels.addScaled(
                -weights[at / length] * regressors[i] / samples, z, explained[row][i]);
          }
        });
    double[][][] sums = new double[weights.length][width][width];
    whitening.whiten(
        values,
        (at, row, z, regressors, count) -> {
          Kernels.multiplyAdd(explained[row], 0, count, regressors, z);
          Whitening.addSquare(z, sums[at / length]);
        });
    return IntStream.range(0, weights.length)
        .mapToObj(k -> new SimpleMatrix(sums[k]).scale(weights[k]))
        .toList();
  }

  /**
   * Weights down the pieces of great leverage. Where stall begins, a perturbed filter parts from
   * the nominal one for a moment. That spike in ψ would pass for exact knowledge of an unknown, and
   * hold it at its trial value.
   *
   * @param squares by column of z, and by piece
   */
  private static double[] weights(double[][] squares) {
    double[] weights = new double[squares[0].length];
    Arrays.fill(weights, 1);
    for (int j = 1; j < squares.length; j++) {
      double[] own = squares[j];
      double most = MOST_LEVERAGE * Arrays.stream(own).sorted().toArray()[3 * own.length / 4];
      Arrays.setAll(weights, k -> most > 0 ? Math.min(weights[k], most / own[k]) : weights[k]);
    }
    return weights;
  }

  private static List<SimpleMatrix> blocks(List<SimpleMatrix> pieces) {
    return IntStream.iterate(0, first -> first < pieces.size(), first -> first + PIECES)
        .mapToObj(first -> sum(pieces.subList(first, Math.min(pieces.size(), first + PIECES))))
        .toList();
  }

  static Evidence of(List<Evidence> parts) {
    return new Evidence(parts.stream().flatMap(part -> part.blocks.stream()).toList());
  }

  /**
   * Returns this evidence with a direct measurement in place of all that it says of one unknown.
   *
   * @param excess the trial value less the measured one
   */
  Evidence withMeasured(int unknown, double excess, double deviation) {
    SimpleMatrix others = SimpleMatrix.identity(blocks.get(0).getNumRows());
    others.set(1 + unknown, 1 + unknown, 0);
    SimpleMatrix z = new SimpleMatrix(1, others.getNumRows());
    z.set(0, excess / deviation);
    z.set(1 + unknown, 1 / deviation);
    return new Evidence(
        Stream.concat(
                blocks.stream().map(it -> others.mult(it).mult(others)),
                Stream.of(z.transpose().mult(z)))
            .toList());
  }

  boolean isEmpty() {
    return blocks.isEmpty();
  }

  /** Returns H = Σ ψᵀψ. */
  SimpleMatrix hessian() {
    return total().extractMatrix(1, SimpleMatrix.END, 1, SimpleMatrix.END);
  }

  /** Returns g = Σ ψᵀν. */
  SimpleMatrix gradient() {
    return total().extractMatrix(1, SimpleMatrix.END, 0, 1);
  }

  /** Returns Σ g gᵀ over the blocks, where g is a block's gradient after a step of the unknowns. */
  SimpleMatrix scatter(SimpleMatrix step) {
    SimpleMatrix moved = SimpleMatrix.ones(1, 1).concatRows(step);
    SimpleMatrix sum = new SimpleMatrix(step.getNumRows(), step.getNumRows());
    for (SimpleMatrix block : blocks) {
      SimpleMatrix g = block.mult(moved).rows(1, SimpleMatrix.END);
      sum = sum.plus(g.mult(g.transpose()));
    }
    return sum;
  }

  private SimpleMatrix total() {
    return sum(blocks);
  }

  private static SimpleMatrix sum(List<SimpleMatrix> terms) {
    return terms.stream().reduce(SimpleMatrix::plus).orElseThrow();
  }
}
