package org.sphalerite.generator.internal.math;

/** Look-ups in arrays of rising numbers. */
public final class Intervals {
  private Intervals() {}

  /** Returns the last i, from 0 to length − 2, with knots[i] ≤ value; 0 if there is none. */
  public static int find(double[] knots, double value) {
    int low = 0;
    int high = knots.length - 1;
    while (high - low > 1) {
      int middle = (low + high) >>> 1;
      if (knots[middle] <= value) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** Returns how far a value lies from knots[i] towards knots[i + 1], held within 0 and 1. */
  public static double fraction(double[] knots, int i, double value) {
    double width = knots[i + 1] - knots[i];
    return width > 0 ? Math.max(0, Math.min(1, (value - knots[i]) / width)) : 0;
  }
}
