package org.sphalerite.support.table;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.sphalerite.support.text.Units.Dimension;

/**
 * What a header says of one column.
 *
 * @param text the name as it was written
 * @param column the column that has this name, or null if none has
 * @param unit what stands in square brackets, or a known unit at the end, or an empty text
 */
public record ColumnName(String text, @Nullable Column column, String unit) {
  private static final int LONGEST = 200;
  private static final Pattern BRACKETS = Pattern.compile("([^\\[]*)\\[([^]]*)]'?");
  private static final Pattern SUFFIX =
      Pattern.compile("(?i)(.+?)(?: in | ?[(/_] ?| )(\\p{L}{2,3}) ?\\)?");

  /** Blanks and punctuation, but no relation and no sign. */
  private static final Pattern MARKS = Pattern.compile("[^\\p{L}\\d√±<>=+-]|-(?=\\p{L})");

  /**
   * A column that a kind of table may have.
   *
   * @param name its documented name
   * @param spellings all its names, in lower case and without unit, blanks and punctuation
   */
  public record Column(String name, Pattern spellings) {
    /** Takes the spellings as a regular expression. */
    public Column(String name, String spellings) {
      this(name, Pattern.compile(spellings));
    }
  }

  /** Reads a name. If several columns have it, the first is meant. */
  public static ColumnName of(String text, List<Column> known) {
    if (text.length() > LONGEST) {
      return new ColumnName(text, null, "");
    }
    Matcher brackets = BRACKETS.matcher(text);
    Matcher suffix = SUFFIX.matcher(text);
    Matcher parts =
        brackets.matches()
            ? brackets
            : suffix.matches() && Dimension.isAnyUnit(suffix.group(2)) ? suffix : null;
    String name = (parts == null ? text : parts.group(1)).toLowerCase(Locale.ROOT);
    String key = MARKS.matcher(name).replaceAll("");
    Column column =
        known.stream()
            .filter(each -> each.spellings.matcher(key).matches())
            .findFirst()
            .orElse(null);
    return new ColumnName(text, column, parts == null ? "" : parts.group(2).strip());
  }

  /** Tells whether this names a column. */
  public boolean is(Column other) {
    return other.equals(column);
  }
}
