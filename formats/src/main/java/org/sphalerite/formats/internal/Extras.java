package org.sphalerite.formats.internal;

/**
 * What a file holds beyond the common record, such as comments, unknown tags and attributes. A
 * reader attaches it, so that a writer of the same format can put it back.
 */
public interface Extras {

  /** Nothing beyond the common record. */
  Extras NONE = new Extras() {};
}
