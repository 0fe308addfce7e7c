package org.sphalerite.study.internal.points;

import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The value of a varied setting at one point.
 *
 * @param text how the table names it: a number with its unit, or what the user typed
 * @param number that number, or NaN for a name
 * @param unit GeV, pb or nothing
 */
public record SettingValue(String text, double number, String unit) {
  private static final Pattern MEASURE =
      Pattern.compile("(-?\\d+(?:\\.\\d+)?(?:[eE][-+]?\\d+)?)(?: (GeV|pb))?");

  /** A card's spelling is preferred for numbers and switches; that of a table is all its rows. */
  public static SettingValue of(String typed, String inCard) {
    Matcher measure = MEASURE.matcher(inCard);
    if (measure.matches()) {
      return new SettingValue(
          inCard,
          Double.parseDouble(measure.group(1)),
          Objects.requireNonNullElse(measure.group(2), ""));
    }
    return new SettingValue(inCard.matches("on|off") ? inCard : typed, Double.NaN, "");
  }

  public boolean isNumber() {
    return !Double.isNaN(number);
  }
}
