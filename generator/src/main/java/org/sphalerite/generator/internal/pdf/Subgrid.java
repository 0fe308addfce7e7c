package org.sphalerite.generator.internal.pdf;

import java.util.Arrays;
import org.sphalerite.generator.internal.math.Intervals;

/** The values of x f(x, Q) for the quarks and antiquarks of five flavours, on one range of Q. */
final class Subgrid {
  /** The values at each knot, by PDG code + 5. */
  static final int SLOTS = 11;

  final double[] logX;
  final double[] logQ;
  private final double[] values;

  Subgrid(double[] logX, double[] logQ, double[] values) {
    this.logX = logX;
    this.logQ = logQ;
    this.values = values;
  }

  /** Interpolates some flavours, and stores each at its PDG code + 5. */
  void interpolate(double atLogX, double atLogQ, int[] flavours, double[] result) {
    Stencil x = new Stencil(logX, atLogX);
    Stencil q = new Stencil(logQ, atLogQ);
    if (logQ.length == 2) {
      // With only two knots in Q, LHAPDF is linear in x too.
      double t = Intervals.fraction(logX, x.knots[1], atLogX);
      System.arraycopy(new double[] {0, 1 - t, t, 0}, 0, x.weights, 0, 4);
    }
    for (int flavour : flavours) {
      double sum = 0;
      for (int i = 0; i < 4; i++) {
        int row = x.knots[i] * logQ.length;
        double alongQ = 0;
        for (int j = 0; j < 4; j++) {
          alongQ += q.weights[j] * values[(row + q.knots[j]) * SLOTS + flavour + 5];
        }
        sum += x.weights[i] * alongQ;
      }
      result[flavour + 5] = sum;
    }
  }

  int fingerprint() {
    return 31 * (31 * Arrays.hashCode(logX) + Arrays.hashCode(logQ)) + Arrays.hashCode(values);
  }
}
