package org.sphalerite.validation.internal.history;

import org.sphalerite.formats.Particle;

/** A four-momentum in GeV. */
public record Momentum(double px, double py, double pz, double energy) {

  /** Returns a particle's four-momentum. */
  public static Momentum of(Particle particle) {
    return new Momentum(particle.px(), particle.py(), particle.pz(), particle.energy());
  }

  /** Returns the Minkowski product with another four-momentum. */
  public double dot(Momentum other) {
    return energy * other.energy - px * other.px - py * other.py - pz * other.pz;
  }

  /** Returns the invariant mass, or 0 for a spacelike momentum. */
  public double mass() {
    return Math.sqrt(Math.max(0, dot(this)));
  }

  /** Returns the transverse momentum. */
  public double pt() {
    return Math.sqrt(px * px + py * py);
  }

  /** Returns the largest difference of any component from another four-momentum's. */
  public double distance(Momentum other) {
    return Math.max(
        Math.max(Math.abs(px - other.px), Math.abs(py - other.py)),
        Math.max(Math.abs(pz - other.pz), Math.abs(energy - other.energy)));
  }
}
