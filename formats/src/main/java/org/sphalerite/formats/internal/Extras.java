package org.sphalerite.formats.internal;

/**
 * What a file holds beyond the common record, such as comments, unknown tags and attributes. A
 * reader attaches it, so that a writer of the same format can put it back.
 */
public interface Extras {

  /** Nothing beyond the common record. */
  Extras NONE = new Extras() {};

  /**
   * Returns how many significant digits keep every number as the source had it: at most 17, or 0 if
   * there is no source. A conversion to fewer digits reports that it rounds.
   */
  default int digits() {
    return 0;
  }
}
