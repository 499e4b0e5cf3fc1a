package io.loadsight.internal.text;

import java.math.BigDecimal;
import java.math.MathContext;

/** Rounds figures that people will read. */
public final class Digits {
  private Digits() {}

  /** Rounds to so many significant digits. A value that is not finite stays as it is. */
  public static double rounded(double value, int digits) {
    return Double.isFinite(value)
        ? BigDecimal.valueOf(value).round(new MathContext(digits)).doubleValue()
        : value;
  }

  /** Returns the same as text, without an exponent or trailing zeros. */
  public static String text(double value, int digits) {
    return Double.isFinite(value)
        ? BigDecimal.valueOf(rounded(value, digits)).stripTrailingZeros().toPlainString()
        : String.valueOf(value);
  }
}
