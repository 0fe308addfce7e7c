package org.sphalerite.formats;

/**
 * A four-momentum in GeV, which need not be on shell. Immutable.
 *
 * @param px the momentum along x, across the beams
 * @param py the momentum along y, across the beams
 * @param pz the momentum along the first beam
 * @param energy the time component
 */
public record FourMomentum(double px, double py, double pz, double energy) {
  /** The sum of no momenta. */
  public static final FourMomentum ZERO = new FourMomentum(0, 0, 0, 0);

  /** Returns the sum with another. */
  public FourMomentum plus(FourMomentum other) {
    return new FourMomentum(px + other.px, py + other.py, pz + other.pz, energy + other.energy);
  }

  /** Returns the difference from another. */
  public FourMomentum minus(FourMomentum other) {
    return new FourMomentum(px - other.px, py - other.py, pz - other.pz, energy - other.energy);
  }

  /** Returns the Minkowski product with another in GeV², with the metric (+, −, −, −). */
  public double dot(FourMomentum other) {
    return energy * other.energy - px * other.px - py * other.py - pz * other.pz;
  }

  /** Returns the invariant mass in GeV, or 0 for a spacelike momentum. */
  public double mass() {
    return Math.sqrt(Math.max(0, dot(this)));
  }

  /** Returns the momentum transverse to the beams, √(px² + py²), in GeV. */
  public double pt() {
    return Math.sqrt(px * px + py * py);
  }
}
