package io.loadsight.calibration.internal.asbuilt;

import io.loadsight.internal.linalg.Kernels;
import io.loadsight.internal.statistics.RunningVariance;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.CholeskyDecomposition_F64;
import org.ejml.simple.SimpleMatrix;

/**
 * A short autoregression of one stretch's innovations. The filter's noise model is not the
 * turbine's, so they are neither white nor of the predicted size, and plain least squares would
 * bend the unknowns to whiten them.
 *
 * @param usable the samples that count, and whose lags do
 * @param weights by row, what turns the last samples, oldest first, into white noise of variance 1
 * @param past what turns the noise's last samples, less their mean, into orthonormal regressors
 * @param cost one sample's negative log-likelihood, less a constant
 */
record Whitening(int[] usable, double[][] weights, Past past, double cost) {
  static final int LAGS = 6;

  /** Unknowns that explain more than this share of a row's variance are grossly wrong. */
  private static final double GROSS = 0.5;

  /** Keeps a covariance invertible where a component of the innovations is never measured. */
  private static final double RIDGE = 1e-7;

  /**
   * The autoregression's regressors.
   *
   * @param noise by sample and row
   * @param mean of the lagged samples
   * @param columns of L⁻¹, which makes the lagged samples orthonormal
   */
  record Past(double[][] noise, double[] mean, double[][] columns) {
    /** Gives the orthonormal regressors of a sample, oldest first. */
    void at(int sample, double[] scratch, double[] regressors) {
      int rows = noise[0].length;
      for (int i = 0; i < scratch.length; i++) {
        scratch[i] = noise[sample - LAGS + i / rows][i % rows] - mean[i];
      }
      Kernels.multiply(columns, scratch, regressors);
    }
  }

  /** Takes one white row z = [ν ψ], and the regressors that it was whitened by. */
  interface Taker {
    /**
     * Takes a row of the usable sample {@code at}.
     *
     * @param count how many of the regressors come before the row
     */
    void take(int at, int row, double[] z, double[] regressors, int count);
  }

  /** Hands on each usable sample's white rows, in arrays that are reused. */
  void whiten(float[][][] values, Taker taker) {
    int rows = weights.length;
    int size = past.mean.length;
    double[] scratch = new double[size];
    double[] regressors = new double[size];
    double[] z = new double[values[0][0].length];
    double[][] lagged = new double[size][z.length];
    for (int at = 0; at < usable.length; at++) {
      past.at(usable[at], scratch, regressors);
      for (int i = 0; i < size; i++) {
        float[] row = values[usable[at] - LAGS + i / rows][i % rows];
        for (int j = 0; j < z.length; j++) {
          lagged[i][j] = row[j];
        }
      }
      for (int row = 0; row < rows; row++) {
        Kernels.multiply(lagged, weights[row], z);
        taker.take(at, row, z, regressors, size - rows + row);
      }
    }
  }

  /** Fits the autoregression, if enough samples count. */
  static Optional<Whitening> of(Innovations found) {
    float[][][] values = found.values();
    int[] usable =
        IntStream.range(LAGS, values.length)
            .filter(k -> found.counts()[k] && found.counts()[k - LAGS])
            .toArray();
    int rows = values[0].length;
    if (usable.length < 2 * (LAGS + 1) * rows) {
      return Optional.empty();
    }
    int size = (LAGS + 1) * rows;
    double[][] noise = noise(values, usable);
    double[][] products = new double[size][size];
    double[] mean = new double[size];
    double[] lagged = new double[size];
    for (int k : usable) {
      Arrays.setAll(lagged, i -> noise[k - LAGS + i / rows][i % rows]);
      Kernels.addScaled(1.0 / usable.length, lagged, mean);
      addSquare(lagged, products);
    }
    double[] scale = new double[size];
    Arrays.setAll(scale, i -> products[i][i] > 0 ? Math.sqrt(usable.length / products[i][i]) : 1);
    SimpleMatrix correlation = SimpleMatrix.identity(size).scale(RIDGE);
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        double covariance = products[i][j] / usable.length - mean[i] * mean[j];
        correlation.set(i, j, correlation.get(i, j) + scale[i] * scale[j] * covariance);
      }
    }
    CholeskyDecomposition_F64<DMatrixRMaj> cholesky = DecompositionFactory_DDRM.chol(size, true);
    if (!cholesky.decompose(correlation.getDDRM())) {
      throw new IllegalStateException("the innovations' covariance is not positive");
    }
    SimpleMatrix inverse =
        SimpleMatrix.wrap(cholesky.getT(null)).invert().mult(SimpleMatrix.diag(scale));
    // With that covariance L Lᵀ, the weights are the last rows of L⁻¹.
    double[][] weights = inverse.rows(size - rows, size).toArray2();
    // ½ ln det(Σ + m mᵀ), where m is the mean that the autoregression leaves
    double cost = 0;
    double left = 0;
    for (int i = 0; i < rows; i++) {
      cost -= Math.log(weights[i][size - rows + i]);
      left += Math.pow(Kernels.dot(weights[i], mean), 2);
    }
    Past past = new Past(noise, mean, Kernels.columns(inverse));
    return Optional.of(new Whitening(usable, weights, past, cost + Math.log1p(left) / 2));
  }

  /**
   * Returns the innovations, less what the unknowns explain if they are grossly wrong. The
   * autoregression would else take the error's own sinusoids for noise, and whiten them away.
   */
  private static double[][] noise(float[][][] values, int[] usable) {
    int rows = values[0].length;
    int width = values[0][0].length;
    double[] step = new double[width];
    step[0] = 1;
    double[][] innovations = after(values, step);
    if (width == 1) {
      return innovations;
    }
    double[] variances = variances(innovations, usable);
    double[][] sum = new double[width][width];
    double[] z = new double[width];
    for (int k : usable) {
      for (int row = 0; row < rows; row++) {
        double weight = variances[row] > 0 ? 1 / Math.sqrt(variances[row]) : 0;
        for (int j = 0; j < width; j++) {
          z[j] = weight * values[k][row][j];
        }
        addSquare(z, sum);
      }
    }
    for (int j = 1; j < width; j++) {
      sum[j][j] += sum[j][j] > 0 ? RIDGE * sum[j][j] : 1;
    }
    // δ = -(ψᵀψ)⁻¹ ψᵀν
    SimpleMatrix terms = new SimpleMatrix(sum).rows(1, width);
    SimpleMatrix change = terms.cols(1, width).solve(terms.cols(0, 1));
    Arrays.setAll(step, j -> j == 0 ? 1 : -change.get(j - 1));
    double[][] residuals = after(values, step);
    double[] left = variances(residuals, usable);
    return IntStream.range(0, rows).anyMatch(row -> left[row] < (1 - GROSS) * variances[row])
        ? residuals
        : innovations;
  }

  /** Returns ν + ψ δ by sample and row, for a step [1 δ]. */
  private static double[][] after(float[][][] values, double[] step) {
    double[][] sums = new double[values.length][values[0].length];
    for (int k = 0; k < sums.length; k++) {
      for (int row = 0; row < sums[k].length; row++) {
        for (int j = 0; j < step.length; j++) {
          sums[k][row] += step[j] * values[k][row][j];
        }
      }
    }
    return sums;
  }

  private static double[] variances(double[][] samples, int[] usable) {
    double[] variances = new double[samples[0].length];
    for (int row = 0; row < variances.length; row++) {
      RunningVariance spread = new RunningVariance();
      for (int k : usable) {
        spread.add(samples[k][row]);
      }
      variances[row] = spread.variance();
    }
    return variances;
  }

  /** Adds z zᵀ to a sum. */
  static void addSquare(double[] z, double[][] sum) {
    for (int i = 0; i < z.length; i++) {
      Kernels.addScaled(z[i], z, sum[i]);
    }
  }
}
