package org.sphalerite.formats;

import java.util.Locale;

/**
 * A cross section with its error.
 *
 * @param value the cross section in pb
 * @param error its error in pb, or 0 if unknown
 * @param isStated whether a header or an event states it. If not, it is an estimate from the
 *     weights, and should be shown as one.
 */
public record Sigma(double value, double error, boolean isStated) {

  /** Creates a stated cross section. */
  public Sigma(double value, double error) {
    this(value, error, true);
  }

  /** Returns the sum of two independent cross sections. */
  public Sigma plus(Sigma other) {
    return new Sigma(
        value + other.value, StrictMath.hypot(error, other.error), isStated && other.isStated);
  }

  /** Returns this cross section times an independent factor, such as a cut's efficiency. */
  public Sigma times(double factor, double factorError) {
    return new Sigma(
        value * factor, StrictMath.hypot(error * factor, value * factorError), isStated);
  }

  /** Returns the cross section as messages show it. */
  public String text() {
    return String.format(Locale.ROOT, "σ = %.6g ± %.2g pb", value, error);
  }

  /** Tells whether two cross sections lie more than five errors and a given factor apart. */
  public boolean contradicts(Sigma other, double factor) {
    double ratio = value / other.value;
    return Math.abs(value - other.value) > 5 * StrictMath.hypot(error, other.error)
        && (ratio > factor || ratio < 1 / factor);
  }
}
