package org.sphalerite.shower.internal;

/** How much of an event a worker sends. {@code records.py} knows these by their names. */
public enum Keep {
  /** Pythia's whole record. */
  ALL,
  /** The beams, the hard process and the final particles. */
  HARD_AND_FINAL,
  /** The final particles alone, rounded as a file would have them. */
  FINAL_ONLY
}
