package org.sphalerite.validation;

import java.util.Locale;

/** How much a finding matters. */
public enum Severity {
  /** A shower would refuse the file or some events, or results from it would be wrong. */
  ERROR,
  /** The file is unusual, or needs care, but may be as its author meant it. */
  WARNING;

  /** Returns the name in text and JSON. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }
}
