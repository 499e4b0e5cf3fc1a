package io.loadsight.internal.records;

import io.loadsight.internal.text.Digits;
import java.util.stream.DoubleStream;

/** The rate that a logger was set to, from a time step that rounded stamps have blurred. */
public final class SampleRate {
  /** Stamps in whole milliseconds move the mean of 127 steps by less than this, up to 200 Hz. */
  private static final double BLUR = 1.5e-3;

  private SampleRate() {}

  /** Returns the roundest rate in Hz, or that of the roundest step, that fits a step in seconds. */
  public static double of(double step) {
    double rate = 1 / step;
    return DoubleStream.of(
            Digits.rounded(rate, 1),
            1 / Digits.rounded(step, 1),
            Digits.rounded(rate, 2),
            Math.rint(rate),
            1 / Digits.rounded(step, 2),
            Digits.rounded(rate, 3))
        .filter(candidate -> Math.abs(candidate * step - 1) <= BLUR)
        .findFirst()
        .orElse(Digits.rounded(rate, 4));
  }
}
