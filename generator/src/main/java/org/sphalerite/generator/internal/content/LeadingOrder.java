package org.sphalerite.generator.internal.content;

import org.apache.commons.math3.special.Erf;
import org.sphalerite.generator.BosonMultiplicity;
import org.sphalerite.generator.internal.model.Model;

/**
 * The leading-order multiplicity P(n) ∝ exp(−b (n − a)²). The paper prints it as exp(−(n + a)²/b),
 * which peaks at a negative n. The program takes the integer part of a Gaussian of the printed
 * width, √(b/2), which is some thirty times narrower.
 */
final class LeadingOrder implements BosonMultiplicity {
  /** The fit's b changes sign at 56.6 TeV, so the width is held above this energy. */
  static final double WIDTH_HELD_ABOVE = 40000;

  /** Beyond this argument, the error function is 1 to the last digit. */
  private static final double ERF_IS_ONE = 6;

  /** Ten standard deviations at that width, which the peak must stay below the most bosons. */
  static final int TAIL = 60;

  private final Model.BosonRule rule;

  LeadingOrder(Model.BosonRule rule) {
    this.rule = rule;
  }

  /** Returns a. */
  static double peak(double energy) {
    return -21.497 + 5.90e-3 * energy;
  }

  @Override
  public double probability(int bosons, double sqrtSHat) {
    double b = 0.0483 - 0.854e-6 * Math.min(sqrtSHat, WIDTH_HELD_ABOVE);
    if (rule == Model.BosonRule.PROGRAM) {
      double from = (bosons - peak(sqrtSHat)) / Math.sqrt(b);
      double to = from + 1 / Math.sqrt(b);
      return from > ERF_IS_ONE || to < -ERF_IS_ONE ? 0 : Erf.erf(from, to) / 2;
    }
    double exponent = b * (bosons - peak(sqrtSHat)) * (bosons - peak(sqrtSHat));
    // Beyond ten standard deviations, a term is too small to change the sum.
    return exponent > 50 ? 0 : StrictMath.exp(-exponent);
  }
}
