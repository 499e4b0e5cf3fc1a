package io.loadsight.calibration.internal.asbuilt;

import io.loadsight.internal.linalg.Kernels;
import io.loadsight.internal.sensors.SensorLayout;
import io.loadsight.internal.text.Digits;
import io.loadsight.loads.Sensor;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A sensor's white noise, from the top of its spectrum, where a turbine's own motion has died away.
 *
 * @param assumed what the estimator was given or took as usual, in SI units
 * @param found NaN where the samples are too slow to show it
 */
record Noise(int input, double assumed, double found) {
  /** The noise that is assumed also covers small errors of the model, so it only ever rises. */
  private static final double TOO_LOW = 1.6;

  private static final double LONGEST_STEP = 0.051;

  /** The fourth difference, whose variance is 70 times that of white noise. */
  private static final double[] DIFFERENCE = {1, -4, 6, -4, 1};

  /** The median of |x| for a standard normal x. */
  private static final double MEDIAN_SIZE = 0.6745;

  /** Measures each sensor's noise, and states it where the assumed one is too low. */
  static List<Noise> settle(Selection data) {
    SensorLayout layout = data.layout();
    List<Sensor> sensors = new ArrayList<>(layout.sensors());
    List<Noise> all = new ArrayList<>();
    for (SensorLayout.Measurement each : layout.measurements()) {
      int input = each.input();
      boolean shows =
          data.step() < LONGEST_STEP && !data.isSlow(input) && !sensors.get(input).recovered();
      Noise noise =
          new Noise(input, each.noise(), shows ? of(data.producing(), input) : Double.NaN);
      if (noise.isRaised()) {
        double inOwnUnit = noise.found / layout.channels().get(input).unit().factor();
        sensors.set(input, sensors.get(input).withNoise(Digits.rounded(inOwnUnit, 2)));
      }
      all.add(noise);
    }
    data.restate(sensors);
    return all;
  }

  boolean isRaised() {
    return found > TOO_LOW * assumed;
  }

  private static double of(List<Stretch> stretches, int input) {
    double[] sizes =
        stretches.stream()
            .map(stretch -> stretch.columns()[input])
            .flatMapToDouble(
                y ->
                    IntStream.rangeClosed(0, y.length - DIFFERENCE.length)
                        .mapToDouble(k -> difference(y, k)))
            .filter(Double::isFinite)
            .sorted()
            .toArray();
    double gain = Math.sqrt(Kernels.dot(DIFFERENCE, DIFFERENCE));
    return sizes.length == 0 ? Double.NaN : sizes[sizes.length / 2] / MEDIAN_SIZE / gain;
  }

  private static double difference(double[] y, int first) {
    return Math.abs(
        Kernels.dot(DIFFERENCE, Arrays.copyOfRange(y, first, first + DIFFERENCE.length)));
  }
}
