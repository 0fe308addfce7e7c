package org.sphalerite.formats.provenance;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * How a run card is spelt. Sphalerite writes lines of {@code key = value}. People may add comments,
 * and use a colon, comma, semicolon or blank for "=", as spreadsheets and command lines have them.
 */
public final class CardSyntax {
  private static final String EQUALS = " = ";
  private static final Pattern ASSIGNMENT =
      Pattern.compile("[\"']?-{0,2}([^=\"',;:]*?)[\"']?\\s*:?=\\s*(.*)", Pattern.DOTALL);
  private static final Pattern PAIR =
      Pattern.compile("[\"']?-{0,2}([^\\s\"',;:]*)[\"']?\\s*[,;:]?\\s*(.*)", Pattern.DOTALL);

  private CardSyntax() {}

  /**
   * A line that a person wrote.
   *
   * @param text the line without its comment
   * @param assigns whether it has an equals sign; one without may be a title
   */
  public record Statement(String text, String key, String value, boolean assigns) {}

  /** Splits a line that a person wrote, unless it is blank, a comment, a rule or a section mark. */
  public static Optional<Statement> statement(String line) {
    String text = withoutComment(line).replaceAll("^[\\s,;]+|[\\s,;]+$", "");
    Matcher assignment = ASSIGNMENT.matcher(text);
    boolean assigns = assignment.matches();
    Matcher parts = assigns ? assignment : PAIR.matcher(text);
    if (text.matches("(?i)sep=|\\[[^=]*]|[-=*]*") || !parts.matches()) {
      return Optional.empty();
    }
    String value = unquoted(parts.group(2).replaceFirst("^[\\s,;]+", ""));
    // A spreadsheet may hold the unit in a cell of its own.
    value = value.replaceFirst("^([^,;]*[\\d.])[,;]\\s*(\\p{L}{2,3})$", "$1 $2");
    return Optional.of(new Statement(text, parts.group(1), value, assigns));
  }

  /** Returns a value in the form that {@link #statement} reads back unchanged. */
  public static String quoted(String value) {
    return value.matches(".*[#!\"'].*|.*[,;]") ? '"' + value + '"' : value;
  }

  /** Returns a line as Sphalerite writes it, with its line end. */
  public static String line(String key, Object value) {
    return key + EQUALS + value + "\n";
  }

  /** Returns the keys of a card that Sphalerite wrote, in order, with their values as written. */
  public static Map<String, String> entries(String card) {
    Map<String, String> entries = new LinkedHashMap<>();
    for (String line : card.split("\n", -1)) {
      int equals = line.indexOf(EQUALS);
      if (equals > 0) {
        // Thousands of shards repeat the same lines.
        String value = line.substring(equals + EQUALS.length()).stripTrailing();
        entries.put(line.substring(0, equals).intern(), value.intern());
      }
    }
    return entries;
  }

  private static String withoutComment(String line) {
    boolean inQuotes = false;
    for (int i = 0; i < line.length(); i++) {
      char c = line.charAt(i);
      inQuotes ^= c == '"';
      boolean afterBlank = i == 0 || Character.isWhitespace(line.charAt(i - 1));
      if (!inQuotes && (c == '#' || c == '!' || (afterBlank && line.startsWith("// ", i)))) {
        return line.substring(0, i);
      }
    }
    return line.matches("\\s*(//|%|\"#).*") ? "" : line;
  }

  private static String unquoted(String value) {
    return value.matches("\".*\"|'.*'") ? value.substring(1, value.length() - 1).strip() : value;
  }
}
