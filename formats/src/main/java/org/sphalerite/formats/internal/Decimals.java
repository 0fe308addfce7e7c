package org.sphalerite.formats.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Numbers as text for people and JSON, the same in every locale and Java version. */
public final class Decimals {
  private Decimals() {}

  /** Returns a short text that reads back as exactly this number. */
  public static String shortest(double value) {
    if (value == 0 || !Double.isFinite(value)) {
      return Double.toString(value);
    }
    // Double.toString gives other digits from Java 19 on.
    BigDecimal exact = new BigDecimal(value);
    int digits = 15;
    while (digits < 17 && round(exact, digits).doubleValue() != value) {
      digits++;
    }
    String text = text(round(exact, digits));
    return text.indexOf('.') < 0 && text.indexOf('e') < 0 ? text + ".0" : text;
  }

  /** Returns a number rounded to some significant digits, with no trailing zeros. */
  public static String rounded(double value, int digits) {
    return Double.isFinite(value)
        ? text(round(new BigDecimal(value), digits))
        : Double.toString(value);
  }

  private static BigDecimal round(BigDecimal exact, int digits) {
    return exact.round(new MathContext(digits, RoundingMode.HALF_EVEN)).stripTrailingZeros();
  }

  private static String text(BigDecimal number) {
    int exponent = number.precision() - number.scale() - 1;
    return exponent >= -4 && exponent < 15
        ? number.toPlainString()
        : number.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
  }
}
