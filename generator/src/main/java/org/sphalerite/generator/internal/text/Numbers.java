package org.sphalerite.generator.internal.text;

import java.util.function.Supplier;
import org.sphalerite.formats.UsageException;
import org.sphalerite.generator.SettingsException;
import org.sphalerite.support.text.Decimal;
import org.sphalerite.support.text.Units;
import org.sphalerite.support.text.Units.Dimension;

/** Spells numbers for cards and messages, and makes a refusal of {@link Units} a setting's. */
public final class Numbers {
  private Numbers() {}

  /** Reads a plain number, or a ratio such as 1/16. */
  public static double plain(String text) {
    return read(() -> Units.plain(text));
  }

  /** Reads a number with an optional unit, and returns it in the dimension's base unit. */
  public static double measure(String text, Dimension dimension) {
    return read(() -> Units.measure(text, dimension));
  }

  /** Reads a whole number within limits. */
  public static long whole(String text, long min, long max) {
    return read(() -> Units.whole(text, min, max));
  }

  /** Returns what a call of {@link Units} gives, or throws a {@link SettingsException}. */
  public static <T> T read(Supplier<T> reading) {
    try {
      return reading.get();
    } catch (UsageException e) {
      throw new SettingsException(String.valueOf(e.getMessage()), e);
    }
  }

  /** Returns the shortest text that reads back as exactly this value. */
  public static String shortest(double value) {
    // Fewer digits than 15 would give the same text, as trailing zeros are dropped.
    int digits = 15;
    while (Double.parseDouble(Decimal.brief(value, digits)) != value) {
      digits++;
    }
    return Decimal.brief(value, digits);
  }

  /** Returns an energy with its unit, for messages. */
  public static String gev(double value) {
    return Decimal.brief(value, 6) + " GeV";
  }
}
