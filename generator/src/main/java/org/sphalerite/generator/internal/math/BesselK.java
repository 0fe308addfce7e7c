package org.sphalerite.generator.internal.math;

import org.apache.commons.math3.special.Gamma;

/** The modified Bessel function of the second kind, of order 1. */
public final class BesselK {
  private BesselK() {}

  /**
   * Returns z e^z K1(z) for z ≥ 0, to about 1e-13. In this form it is 1 at z = 0 and never
   * underflows.
   */
  public static double scaledK1(double z) {
    if (z == 0) {
      return 1;
    }
    return z <= 2 ? StrictMath.exp(z) * series(z) : z * integral(z);
  }

  /** z K1(z) from its power series, Abramowitz and Stegun 9.6.11. */
  private static double series(double z) {
    double quarter = z * z / 4;
    double bracket = 2 * (StrictMath.log(z / 2) + Gamma.GAMMA) - 1;
    double term = quarter;
    double sum = 1;
    for (int k = 1; term > 1e-19; k++) {
      sum += term * bracket;
      bracket -= 1.0 / k + 1.0 / (k + 1);
      term *= quarter / (k * (k + 1.0));
    }
    return sum;
  }

  /**
   * e^z K1(z) = ∫ exp(−z (cosh t − 1)) cosh t dt (9.6.24). With v² = z (cosh t − 1) the integrand
   * is a smooth Gaussian, on which the trapezoid rule converges exponentially.
   */
  private static double integral(double z) {
    double step = 0.3;
    double sum = 0;
    for (int k = 0; k <= 21; k++) {
      double square = k * step * k * step;
      sum +=
          (k == 0 ? 1 : 2) * StrictMath.exp(-square) * (1 + square / z) / Math.sqrt(square + 2 * z);
    }
    return sum * step;
  }
}
