package org.sphalerite.validation.internal.objects;

import org.sphalerite.formats.FourMomentum;

/**
 * A jet, or an isolated lepton or photon, before any cut.
 *
 * @param charge a lepton's charge, and 0 for the others
 * @param constituents the number of particles in it, or 0 if that is not known
 */
public record Candidate(Kind kind, int charge, FourMomentum momentum, int constituents) {

  /** What a candidate is taken for. */
  public enum Kind {
    JET,
    ELECTRON,
    MUON,
    PHOTON
  }

  /** Creates one whose particles are not known. */
  public Candidate(Kind kind, int charge, FourMomentum momentum) {
    this(kind, charge, momentum, 0);
  }

  Candidate rounded() {
    FourMomentum p = momentum;
    return new Candidate(
        kind,
        charge,
        new FourMomentum((float) p.px(), (float) p.py(), (float) p.pz(), (float) p.energy()));
  }

  /** Returns it in its place, with its energy multiplied by a factor. */
  Jet scaled(double factor) {
    FourMomentum p = momentum;
    return new Jet(
        new FourMomentum(factor * p.px(), factor * p.py(), factor * p.pz(), factor * p.energy()),
        Directions.rapidity(p),
        Directions.azimuth(p),
        constituents);
  }
}
