package io.loadsight.models;

import java.util.Arrays;
import java.util.List;

/**
 * The only shapes in which a beam may bend, as ElastoDyn has them. Each is the coefficients of x²,
 * x³ and so on, with x from 0 at the root to 1 at the tip. A direction with none bends freely.
 *
 * @param along flapwise or fore-aft
 * @param across edgewise or side-side
 */
public record AssumedShapes(List<List<Double>> along, List<List<Double>> across) {
  /** A beam that bends freely. */
  public static final AssumedShapes NONE = new AssumedShapes(List.of(), List.of());

  private static final double ROUNDING = 1e-6;

  /** Refuses a shape that does not bend, or only as the others do. */
  public AssumedShapes {
    along = checked(along);
    across = checked(across);
  }

  private static List<List<Double>> checked(List<List<Double>> shapes) {
    for (List<Double> shape : shapes) {
      shape.forEach(coefficient -> Require.finite("a mode shape's coefficient", coefficient));
      Require.that(
          shape.stream().anyMatch(coefficient -> coefficient != 0),
          "a mode shape needs a coefficient that is not zero");
    }
    Require.that(areIndependent(shapes), "a mode shape is a multiple or a sum of the others");
    return shapes.stream().map(List::copyOf).toList();
  }

  /** Gaussian elimination: a shape that the earlier ones cancel adds nothing to them. */
  private static boolean areIndependent(List<List<Double>> shapes) {
    double[][] rows =
        new double[shapes.size()][shapes.stream().mapToInt(List::size).max().orElse(0)];
    for (int i = 0; i < rows.length; i++) {
      List<Double> shape = shapes.get(i);
      double[] row = rows[i];
      Arrays.setAll(row, k -> k < shape.size() ? shape.get(k) : 0);
      double size = Math.abs(row[largest(row)]);
      for (double[] earlier : Arrays.copyOf(rows, i)) {
        double share = row[largest(earlier)] / earlier[largest(earlier)];
        Arrays.setAll(row, k -> row[k] - share * earlier[k]);
      }
      if (!(Math.abs(row[largest(row)]) > ROUNDING * size)) {
        return false;
      }
    }
    return true;
  }

  private static int largest(double[] row) {
    int largest = 0;
    for (int k = 1; k < row.length; k++) {
      largest = Math.abs(row[k]) > Math.abs(row[largest]) ? k : largest;
    }
    return largest;
  }
}
