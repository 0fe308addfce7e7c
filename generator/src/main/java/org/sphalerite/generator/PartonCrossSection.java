package org.sphalerite.generator;

/**
 * A user's parton-level cross section, HERBVI's HUSGEN. It is called from several threads, and must
 * always give the same answer for the same energy.
 */
@FunctionalInterface
public interface PartonCrossSection {

  /** Returns σ̂ in pb, finite and not negative, at a parton energy √ŝ in GeV. */
  double at(double sqrtSHat);
}
