package org.sphalerite.support.text;

import java.util.Locale;
import java.util.regex.Pattern;

/** The cells of the small tables that histograms and acceptances are saved as. */
public final class Csv {
  private static final Pattern WORD_START = Pattern.compile("_(.)");

  private Csv() {}

  /** Returns the key that JSON has for a column, as sigmaPb for sigma_pb. */
  public static String jsonKey(String column) {
    return WORD_START.matcher(column).replaceAll(start -> start.group(1).toUpperCase(Locale.ROOT));
  }

  /** Quotes a text, and keeps a spreadsheet from taking it for a formula. */
  public static String text(String text) {
    boolean formula = !text.isEmpty() && "=+-@\t\r".indexOf(text.charAt(0)) >= 0;
    return (formula ? "\"'" : "\"") + text.replace("\"", "\"\"") + "\"";
  }

  /** Returns a number that reads back exactly, or an empty cell if it is not finite. */
  public static String number(double value) {
    return Double.isFinite(value) ? Decimal.shortest(value) : "";
  }
}
