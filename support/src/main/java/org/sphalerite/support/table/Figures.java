package org.sphalerite.support.table;

import java.util.Locale;

/** Rounds results for the tables that people read. */
public final class Figures {
  private Figures() {}

  /** Returns an upper limit to three digits, or "none". */
  public static String limit(double limit) {
    return Double.isFinite(limit) ? String.format(Locale.ROOT, "%.3g", limit) : "none";
  }

  /** Rounds a value to the second digit of its error, both times a factor. */
  public static String measured(double value, double error, double factor) {
    return pair(value * factor, " ± ", error * factor, error * factor);
  }

  /** Rounds the ends of a range, times a factor, so that they can be told apart. */
  public static String span(double low, double high, double factor) {
    double size = Math.max(Math.abs(low), Math.abs(high));
    return pair(
        low * factor, " to ", high * factor, Math.max((high - low) / 10, size / 100) * factor);
  }

  private static String pair(double first, String between, double second, double resolution) {
    if (!Double.isFinite(first) || !Double.isFinite(second)) {
      return "n/a";
    }
    double size = Math.max(Math.abs(first), Math.abs(second));
    // Two digits of the resolution but at most six of the larger number, or three if there is none.
    int decimals =
        size == 0
            ? 0
            : 1
                - exponent(
                    resolution > 1e-9 * size ? Math.max(resolution, 1e-4 * size) : size / 10);
    if (decimals > 8 || size >= 1e6) {
      return String.format(Locale.ROOT, "%.3g%s%.3g", first, between, second);
    }
    String format = "%." + Math.max(0, decimals) + "f";
    return String.format(Locale.ROOT, format + between + format, first, second);
  }

  private static int exponent(double value) {
    return (int) Math.floor(StrictMath.log10(value));
  }
}
