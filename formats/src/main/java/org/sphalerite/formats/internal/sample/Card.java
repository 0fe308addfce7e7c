package org.sphalerite.formats.internal.sample;

import org.jspecify.annotations.Nullable;

/** A run card. */
public final class Card {
  /** The key of the significant digits. */
  public static final String DIGITS = "digits";

  /** The key of the compression level. */
  public static final String COMPRESSION_LEVEL = "compression-level";

  private Card() {}

  /** Returns the value of a key in a card's text, or null. */
  public static @Nullable String value(String card, String key) {
    for (String line : card.split("\n", -1)) {
      if (line.startsWith(key + " = ")) {
        return line.substring(key.length() + 3);
      }
    }
    return null;
  }
}
