package org.sphalerite.validation.exchange;

/** Where the limits of an acceptance table come from. */
public enum LimitSource {
  /** No limit was asked for. */
  NONE,

  /** One upper limit on signal events, with no expected one. */
  EVENTS,

  /** A table of a search's own observed and expected limits. */
  PUBLISHED,

  /** Backgrounds and observed counts. */
  COUNTS,

  /** Backgrounds alone, so that every limit is an expected one. */
  PROJECTION;

  /** Tells whether the limits are the 95% CLs limits of backgrounds, and so have bands. */
  public boolean hasBackground() {
    return this == COUNTS || this == PROJECTION;
  }

  /** Tells whether there are expected limits. */
  public boolean hasExpected() {
    return this == PUBLISHED || hasBackground();
  }
}
