package org.sphalerite.formats.tools;

/**
 * A sample's cross section, with what it rests on.
 *
 * @param value the cross section in pb
 * @param error its error in pb, or 0 if unknown
 * @param basis where it comes from
 */
public record Sigma(double value, double error, Basis basis) {

  /** Where a cross section comes from. */
  public enum Basis {
    /** The header states it. */
    HEADER,
    /** The last HepMC event that has one states it. */
    LAST_EVENT,
    /** The file does not state it: it is estimated from the weights. */
    WEIGHTS
  }

  /** Tells whether the file states this value. If not, show it as an estimate. */
  public boolean isStated() {
    return basis != Basis.WEIGHTS;
  }
}
