package org.sphalerite.validation.internal.objects;

import java.util.Arrays;

/**
 * The logarithm and the angle that every particle and every step of a clustering need. They are
 * good to the last two bits and the same on every machine, and save StrictMath's call out of Java.
 */
final class QuickFunctions {
  private static final int STEPS = 32;
  private static final double LN_2 = StrictMath.log(2);
  private static final long ROOT_OF_HALF = Double.doubleToRawLongBits(Math.sqrt(0.5));
  private static final double[] ARCTANGENTS = new double[STEPS + 1];

  // By octant: bit 0 is set if |y| > |x|, and bit 1 if x is negative.
  private static final double[] OFFSETS = {0, Math.PI / 2, Math.PI, Math.PI / 2};
  private static final double[] SIGNS = {1, -1, -1, 1};

  static {
    Arrays.setAll(ARCTANGENTS, step -> StrictMath.atan((double) step / STEPS));
  }

  private QuickFunctions() {}

  /** With x = 2ᵏ m and s = (m − 1)/(m + 1), ln x is k ln 2 + 2 (s + s³/3 + …). */
  static double log(double x) {
    if (!(x >= Double.MIN_NORMAL && x <= Double.MAX_VALUE)) {
      return StrictMath.log(x);
    }
    long bits = Double.doubleToRawLongBits(x);
    long k = (bits - ROOT_OF_HALF) >> 52;
    double m = Double.longBitsToDouble(bits - (k << 52));
    double s = (m - 1) / (m + 1);
    double s2 = s * s;
    double s4 = s2 * s2;
    double odd = 1.0 / 3 + s4 * (1.0 / 7 + s4 * (1.0 / 11 + s4 * (1.0 / 15 + s4 * (1.0 / 19))));
    double even = 1.0 / 5 + s4 * (1.0 / 9 + s4 * (1.0 / 13 + s4 * (1.0 / 17)));
    return (double) k * LN_2 + 2 * (s + s * (s2 * odd + s4 * even));
  }

  /** Turns by the nearest tabulated angle, and sums the series for the small rest. */
  static double atan2(double y, double x) {
    double excess = Math.abs(x) - Math.abs(y);
    double tangent = Math.min(Math.abs(x), Math.abs(y)) / Math.max(Math.abs(x), Math.abs(y));
    if (Double.isNaN(tangent)) {
      return StrictMath.atan2(y, x);
    }
    int step = (int) (tangent * STEPS + 0.5);
    double near = step * (1.0 / STEPS);
    double u = (tangent - near) / (1 + tangent * near);
    double u2 = u * u;
    double rest = u - u * u2 * (1.0 / 3 - u2 * (1.0 / 5 - u2 * (1.0 / 7 - u2 * (1.0 / 9))));
    int octant = signBit(excess) + 2 * signBit(x);
    return Math.copySign(OFFSETS[octant] + SIGNS[octant] * (ARCTANGENTS[step] + rest), y);
  }

  private static int signBit(double value) {
    return (int) (Double.doubleToRawLongBits(value) >>> 63);
  }
}
