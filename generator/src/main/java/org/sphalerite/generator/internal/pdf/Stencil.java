package org.sphalerite.generator.internal.pdf;

import org.sphalerite.generator.internal.math.Intervals;

/**
 * The weights of up to four knots in LHAPDF's cubic interpolation along one axis: a Hermite cubic
 * whose slope at a knot is the mean of the slopes on its two sides, or the one slope at an edge. A
 * repeated knot is an edge.
 */
final class Stencil {
  /** The four knots. At an edge, one is repeated with weight 0. */
  final int[] knots = new int[4];

  final double[] weights = new double[4];

  Stencil(double[] axis, double value) {
    int i = Intervals.find(axis, value);
    double t = Intervals.fraction(axis, i, value);
    double width = axis[i + 1] - axis[i];
    knots[0] = Math.max(i - 1, 0);
    knots[1] = i;
    knots[2] = i + 1;
    knots[3] = Math.min(i + 2, axis.length - 1);
    double before = axis[i] - axis[knots[0]];
    double after = axis[knots[3]] - axis[i + 1];

    double upper = t * t * (3 - 2 * t);
    double lowSlope = t * (1 - t) * (1 - t);
    double highSlope = t * t * (t - 1);
    // The weights of the three differences: before, across and after the interval.
    double onBefore = before > 0 ? lowSlope / 2 * width / before : 0;
    double onAfter = after > 0 ? highSlope / 2 * width / after : 0;
    double across =
        upper + (before > 0 ? lowSlope / 2 : lowSlope) + (after > 0 ? highSlope / 2 : highSlope);
    weights[0] = -onBefore;
    weights[1] = 1 + onBefore - across;
    weights[2] = across - onAfter;
    weights[3] = onAfter;
  }

  /** Returns the interpolation of values given at the knots. */
  double apply(double[] values) {
    double sum = 0;
    for (int k = 0; k < 4; k++) {
      sum += weights[k] * values[knots[k]];
    }
    return sum;
  }
}
