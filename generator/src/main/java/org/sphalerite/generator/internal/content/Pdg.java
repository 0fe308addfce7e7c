package org.sphalerite.generator.internal.content;

/** Particle Data Group codes of the Standard Model's fermions and bosons. */
public final class Pdg {
  static final int PHOTON = 22;
  static final int Z = 23;
  static final int W = 24;
  static final int HIGGS = 25;
  static final int TOP = 6;
  static final int BOTTOM = 5;

  private Pdg() {}

  /** Returns the generation of a quark or antiquark, from 1 to 3. */
  public static int generation(int quark) {
    return (Math.abs(quark) + 1) / 2;
  }

  /** Returns three times the charge of a quark or lepton, or of its antiparticle. */
  public static int threeCharge(int fermion) {
    boolean upper = fermion % 2 == 0;
    int charge = Math.abs(fermion) <= TOP ? (upper ? 2 : -1) : (upper ? 0 : -3);
    return fermion > 0 ? charge : -charge;
  }
}
