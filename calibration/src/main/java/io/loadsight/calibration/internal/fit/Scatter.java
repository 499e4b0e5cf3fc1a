package io.loadsight.calibration.internal.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** The means and covariances of any number of rows, with an even selection of the rows kept. */
final class Scatter {
  private static final int MOST_KEPT = 4096;

  private final double[] means;
  private final double[][] products;
  private List<double[]> kept = new ArrayList<>();
  private long count;
  private long stride = 1;

  Scatter(int width) {
    means = new double[width];
    products = new double[width][width];
  }

  void add(double... row) {
    if (count++ % stride == 0) {
      kept.add(row);
    }
    if (kept.size() > MOST_KEPT) {
      List<double[]> all = kept;
      kept =
          new ArrayList<>(
              IntStream.rangeClosed(0, MOST_KEPT / 2).mapToObj(i -> all.get(2 * i)).toList());
      stride *= 2;
    }
    // Welford's update
    for (int i = 0; i < means.length; i++) {
      for (int j = 0; j < means.length; j++) {
        products[i][j] += (row[i] - means[i]) * (row[j] - means[j]) * (count - 1) / count;
      }
    }
    Arrays.setAll(means, i -> means[i] + (row[i] - means[i]) / count);
  }

  long count() {
    return count;
  }

  double mean(int column) {
    return means[column];
  }

  double[] meansFrom(int column) {
    return Arrays.copyOfRange(means, column, means.length);
  }

  double covariance(int first, int second) {
    return products[first][second] / count;
  }

  List<double[]> rows() {
    return kept;
  }

  double[] column(int index) {
    return each(row -> row[index]);
  }

  double[] each(ToDoubleFunction<double[]> figure) {
    return kept.stream().mapToDouble(figure).toArray();
  }

  static double rms(double[] values) {
    return Math.sqrt(Arrays.stream(values).map(v -> v * v).average().orElse(Double.NaN));
  }
}
