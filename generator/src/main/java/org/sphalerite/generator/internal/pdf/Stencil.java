package org.sphalerite.generator.internal.pdf;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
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
    this(axis, Intervals.find(axis, value), value);
  }

  /** Takes the cubic of the interval that starts at knot i. */
  private Stencil(double[] axis, int i, double value) {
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

  /** Makes the interpolation linear. */
  Stencil linear(double[] axis, double value) {
    double t = Intervals.fraction(axis, knots[1], value);
    System.arraycopy(new double[] {0, 1 - t, t, 0}, 0, weights, 0, 4);
    return this;
  }

  /**
   * Returns the stencils of the Bézier control points of a range: four for each interval that it
   * touches. A cubic never leaves the hull of its control points.
   */
  static List<Stencil> controlPoints(double[] axis, double from, double to, boolean linear) {
    List<Stencil> points = new ArrayList<>();
    for (int i = Intervals.find(axis, from); i <= Intervals.find(axis, to); i++) {
      double low = Math.max(from, axis[i]);
      double high = Math.min(to, axis[i + 1]);
      Stencil[] thirds = new Stencil[4];
      for (int k = 0; k < 4; k++) {
        double value = low + (high - low) * k / 3;
        thirds[k] =
            linear ? new Stencil(axis, i, value).linear(axis, value) : new Stencil(axis, i, value);
      }
      for (int k = 0; k < 4; k++) {
        double a = thirds[0].weights[k];
        double b = thirds[1].weights[k];
        double c = thirds[2].weights[k];
        double d = thirds[3].weights[k];
        thirds[1].weights[k] = (-5 * a + 18 * b - 9 * c + 2 * d) / 6;
        thirds[2].weights[k] = (2 * a - 9 * b + 18 * c - 5 * d) / 6;
      }
      Collections.addAll(points, thirds);
    }
    return points;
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
