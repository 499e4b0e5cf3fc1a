package io.loadsight.health.internal.order;

import java.util.Arrays;
import org.hipparchus.complex.Complex;
import org.hipparchus.util.MathUtils;

/**
 * One channel over one {@link Block}, weighted by azimuth, in the channel's unit.
 *
 * @param sectors the mean in each of {@link #SECTORS} equal sectors, from azimuth zero
 * @param meanSquare of the samples themselves, with what the average removes
 * @param step the mean azimuth between samples, rad
 */
public record SynchronousAverage(double[] sectors, double meanSquare, double step) {
  /** Sectors in a revolution: a multiple of three, so that blades lie whole sectors apart. */
  public static final int SECTORS = 72;

  static final double SECTOR = MathUtils.TWO_PI / SECTORS;

  /** Tells whether the channel had a value at every sample. If not, the results are NaN. */
  public boolean isComplete() {
    return Double.isFinite(meanSquare);
  }

  /** Returns the mean. */
  public double mean() {
    return Arrays.stream(sectors).sum() / SECTORS;
  }

  /** Returns A·e^(iφ) of the component A cos(order · azimuth - φ). */
  public Complex harmonic(int order) {
    double real = 0;
    double imaginary = 0;
    for (int i = 0; i < SECTORS; i++) {
      double angle = order * (i + 0.5) * SECTOR;
      real += sectors[i] * Math.cos(angle);
      imaginary += sectors[i] * Math.sin(angle);
    }
    // A sector's mean has the gain sinc(k w / 2), and the line through samples sinc²(k Δψ / 2).
    double gain = sinc(order * SECTOR / 2) * Math.pow(sinc(order * step / 2), 2);
    return new Complex(real, imaginary).multiply(2 / (SECTORS * gain));
  }

  /** Returns the average against the azimuth of a blade, counted from 0, instead of the first's. */
  SynchronousAverage onBlade(int blade) {
    return new SynchronousAverage(turn(sectors, blade), meanSquare, step);
  }

  static double[] turn(double[] sectors, int blade) {
    double[] turned = new double[SECTORS];
    Arrays.setAll(turned, i -> sectors[Math.floorMod(i - blade * SECTORS / 3, SECTORS)]);
    return turned;
  }

  private static double sinc(double x) {
    return x == 0 ? 1 : Math.sin(x) / x;
  }
}
