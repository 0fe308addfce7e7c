package org.sphalerite.formats;

/** The formats that can be written. */
public enum Format {
  /** Les Houches Event files, version 3.0. */
  LHE,
  /** HepMC3 ASCII. */
  HEPMC3
}
