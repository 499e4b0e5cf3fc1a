package io.loadsight.internal.linalg;

import java.util.Arrays;
import org.ejml.simple.SimpleMatrix;

/**
 * Matrix-vector loops that the JIT compiler turns into vector instructions.
 *
 * <p>A matrix is one {@code double[]} a column. Java 17 vectorises a loop only when all its arrays
 * share one index, and never vectorises a dot product well, so products are sums of scaled columns.
 * Tall matrices run fastest: stack those that multiply the same vector. A matrix with too few rows
 * for that goes by rows. Only {@link #columns} allocates.
 */
public final class Kernels {
  private Kernels() {}

  /** Returns a copy of the matrix with one array a column. */
  public static double[][] columns(SimpleMatrix matrix) {
    return matrix.transpose().toArray2();
  }

  /** Sets y = M x. The two vectors must be different arrays. */
  public static void multiply(double[][] columns, double[] x, double[] y) {
    Arrays.fill(y, 0);
    multiplyAdd(columns, x, y);
  }

  /** Adds M x to y. The two vectors must be different arrays. */
  public static void multiplyAdd(double[][] columns, double[] x, double[] y) {
    multiplyAdd(columns, 0, columns.length, x, y);
  }

  /** Adds x[j] times column j to y, for j from {@code from} up to but excluding {@code to}. */
  public static void multiplyAdd(double[][] columns, int from, int to, double[] x, double[] y) {
    int j = from;
    for (; j + 4 <= to; j += 4) {
      if (x[j] != 0 || x[j + 1] != 0 || x[j + 2] != 0 || x[j + 3] != 0) {
        addFour(columns, j, x, y);
      }
    }
    for (; j < to; j++) {
      addScaled(x[j], columns[j], y);
    }
  }

  /** Adds a x to y. */
  public static void addScaled(double a, double[] x, double[] y) {
    for (int i = 0; i < y.length; i++) {
      y[i] += a * x[i];
    }
  }

  /** Returns a · b. Four partial sums do not wait for each other, as the terms of one must. */
  public static double dot(double[] a, double[] b) {
    double sum0 = 0;
    double sum1 = 0;
    double sum2 = 0;
    double sum3 = 0;
    int i = 0;
    for (; i + 4 <= a.length; i += 4) {
      sum0 += a[i] * b[i];
      sum1 += a[i + 1] * b[i + 1];
      sum2 += a[i + 2] * b[i + 2];
      sum3 += a[i + 3] * b[i + 3];
    }
    for (; i < a.length; i++) {
      sum0 += a[i] * b[i];
    }
    return (sum0 + sum1) + (sum2 + sum3);
  }

  /** Sets y = M x for a wide matrix, which has one array a row. */
  public static void multiplyRows(double[][] rows, double[] x, double[] y) {
    int i = 0;
    for (; i + 4 <= rows.length; i += 4) {
      dotFour(rows, i, x, y);
    }
    for (; i < rows.length; i++) {
      y[i] = dot(rows[i], x);
    }
  }

  private static void addFour(double[][] columns, int j, double[] x, double[] y) {
    double[] c0 = columns[j];
    double[] c1 = columns[j + 1];
    double[] c2 = columns[j + 2];
    double[] c3 = columns[j + 3];
    double x0 = x[j];
    double x1 = x[j + 1];
    double x2 = x[j + 2];
    double x3 = x[j + 3];
    for (int i = 0; i < y.length; i++) {
      y[i] += (x0 * c0[i] + x1 * c1[i]) + (x2 * c2[i] + x3 * c3[i]);
    }
  }

  /** Takes four rows at once, which share the loads of x. */
  private static void dotFour(double[][] rows, int i, double[] x, double[] y) {
    double[] r0 = rows[i];
    double[] r1 = rows[i + 1];
    double[] r2 = rows[i + 2];
    double[] r3 = rows[i + 3];
    double y0 = 0;
    double y1 = 0;
    double y2 = 0;
    double y3 = 0;
    for (int j = 0; j < x.length; j++) {
      y0 += r0[j] * x[j];
      y1 += r1[j] * x[j];
      y2 += r2[j] * x[j];
      y3 += r3[j] * x[j];
    }
    y[i] = y0;
    y[i + 1] = y1;
    y[i + 2] = y2;
    y[i + 3] = y3;
  }
}
