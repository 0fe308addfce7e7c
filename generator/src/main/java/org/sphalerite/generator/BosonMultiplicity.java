package org.sphalerite.generator;

/**
 * A user's distribution of the number of gauge bosons, HERBVI's HURBOS. Sphalerite normalises it at
 * each energy, adds the Higgs bosons and conserves charge. It is called from several threads, and
 * must always give the same answer for the same arguments.
 */
@FunctionalInterface
public interface BosonMultiplicity {

  /**
   * Returns the relative probability, finite and not negative, of a number of gauge bosons.
   *
   * @param bosons the number of W, Z and γ together, from 0 to what the energy allows
   * @param sqrtSHat the parton energy √ŝ in GeV
   */
  double probability(int bosons, double sqrtSHat);
}
