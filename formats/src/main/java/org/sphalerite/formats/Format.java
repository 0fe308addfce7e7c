package org.sphalerite.formats;

/** The formats that can be written. */
public enum Format {
  /** Les Houches Event files, version 3.0. */
  LHE,
  /** HepMC3 ASCII. */
  HEPMC3;

  /** The endings that tell an output's format and compression, in words for a message. */
  public static final String ENDINGS =
      ".lhe or .events for LHE, or .hepmc or .hepmc3, optionally followed by .gz, .xz or .bz2";
}
