package org.sphalerite.validation;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** How a table is written. */
public enum TableFormat {
  /** Comma-separated values under a line of column names. */
  CSV,
  /** JSON Lines: one object for each row. */
  JSONL;

  /** Returns the format that a file's name asks for, with or without a closing {@code .gz}. */
  public static Optional<TableFormat> ofName(String name) {
    String lower = name.toLowerCase(Locale.ROOT).replaceFirst("\\.gz$", "");
    return Arrays.stream(values())
        .filter(format -> lower.endsWith("." + format.name().toLowerCase(Locale.ROOT)))
        .findFirst();
  }
}
