package org.sphalerite.generator;

/**
 * A user's parton-level cross section, HERBVI's HUSGEN. It is called from several threads, and must
 * always give the same answer for the same energy.
 */
@FunctionalInterface
public interface PartonCrossSection {

  /**
   * Returns the parton cross section σ̂ in pb. A negative or non-finite value ends the run with a
   * {@link SettingsException}.
   *
   * @param sqrtSHat the parton energy √ŝ in GeV
   */
  double at(double sqrtSHat);
}
