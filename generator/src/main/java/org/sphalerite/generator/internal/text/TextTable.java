package org.sphalerite.generator.internal.text;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.sphalerite.generator.SettingsException;

/**
 * A user's table of numbers. Blanks, tabs, commas or semicolons part the cells. Text above the
 * first row is a heading, and units named there hold for the bare numbers below.
 */
public final class TextTable {
  private static final Pattern STARTS_WITH_NUMBER = Pattern.compile("[+-]?\\.?\\d.*");
  private static final Pattern HEADING_WORD = Pattern.compile("(\\d ?)?(\\p{L}+)");

  private final String name;
  private final List<String> headings = new ArrayList<>();
  private final List<Row> rows = new ArrayList<>();
  private final Map<Dimension, Integer> barePowers = new EnumMap<>(Dimension.class);

  /** One row and its line number. */
  public record Row(int line, List<String> cells) {}

  /** Splits lines into cells. {@code name} stands for the table in messages. */
  public TextTable(String name, List<String> lines) {
    this.name = name;
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i).replace("\"", "");
      String content =
          line.replaceFirst("(#|!|//|^\\s*%).*", "").replaceAll("^[\\s,;]+|[\\s,;]+$", "");
      if (rows.isEmpty() && isHeading(content)) {
        headings.add(line);
      } else if (!content.isEmpty()) {
        rows.add(new Row(i + 1, cells(content, i + 1)));
      }
    }
    if (rows.isEmpty()) {
      throw new SettingsException(name + " has no rows of numbers");
    }
    for (Row row : rows) {
      if (row.cells().size() != columns()) {
        throw error(
            row.line(),
            "this row has "
                + row.cells().size()
                + " cells, but line "
                + rows.get(0).line()
                + " has "
                + columns()
                + "; start a line of text with #");
      }
    }
  }

  /** Returns the rows, of which there is at least one. */
  public List<Row> rows() {
    return rows;
  }

  /** Returns the number of cells in each row. */
  public int columns() {
    return rows.get(0).cells().size();
  }

  /** Returns the line of text just above the rows, in lower case, or an empty text. */
  public String columnNames() {
    return headings.stream()
        .filter(line -> !line.isBlank())
        .reduce("", (a, b) -> b)
        .toLowerCase(Locale.ROOT);
  }

  /** Reads a cell that holds a measure, not negative, in the dimension's base unit. */
  public double measure(Row row, int column, Dimension dimension) {
    int power = barePowers.computeIfAbsent(dimension, this::headingPower);
    return cell(row, column, text -> Numbers.measure(text, dimension, power));
  }

  /** Reads a cell, which must not be negative, and adds its place to any complaint. */
  public double cell(Row row, int column, ToDoubleFunction<String> parser) {
    String text = row.cells().get(column);
    double value;
    try {
      value = parser.applyAsDouble(text);
    } catch (SettingsException e) {
      throw error(row.line(), String.valueOf(e.getMessage()));
    }
    if (value < 0) {
      throw error(row.line(), Numbers.quote(text) + " is negative");
    }
    return value;
  }

  /** Returns a complaint about a line. */
  public SettingsException error(int line, String message) {
    return new SettingsException(name + ", line " + line + ": " + message);
  }

  /** A first row with a slip in one cell must not pass for a heading, and so be lost. */
  private static boolean isHeading(String content) {
    List<String> words = List.of(content.split("[\\s,;]+"));
    long numbers = words.stream().filter(STARTS_WITH_NUMBER.asMatchPredicate()).count();
    long text =
        words.stream()
            .filter(word -> word.matches("(?!(?i:nan|inf))[^\\d]+") && !isUnit(word))
            .count();
    return numbers == 0
        || text >= 2
        || (text == 1 && !STARTS_WITH_NUMBER.matcher(words.get(0)).matches());
  }

  private List<String> cells(String content, int line) {
    String separator =
        content.contains(";")
            ? ";"
            : content.contains(",") && !content.matches(".*[^,\\s]\t+[^,\\s].*") ? "," : "\\s+";
    List<String> cells = new ArrayList<>();
    for (String cell : content.split(separator, -1)) {
      String text = cell.strip();
      if (text.isEmpty()) {
        throw error(line, "a cell is empty");
      } else if (separator.equals(",") && text.matches(".*\\d\\s+[\\d.].*")) {
        throw error(
            line,
            Numbers.quote(content)
                + " is ambiguous: the comma may part cells or mark decimals; use a decimal point and one kind of separator");
      } else if (isUnit(text) && !cells.isEmpty()) {
        cells.set(cells.size() - 1, cells.get(cells.size() - 1) + " " + text);
      } else {
        cells.add(text);
      }
    }
    return cells;
  }

  private static boolean isUnit(String word) {
    return Dimension.ENERGY.isUnit(word) || Dimension.CROSS_SECTION.isUnit(word);
  }

  /**
   * A unit names a column's when it is marked, as in "[fb]", "E/TeV", "sigma_fb" or "in fb", or
   * when its line holds units alone. After a number, as in "a model for 13.6 TeV", it is prose.
   */
  private int headingPower(Dimension dimension) {
    Map<Integer, String> found = new TreeMap<>();
    for (String heading : headings) {
      boolean onlyUnits =
          Stream.of(heading.split("\\P{L}+")).allMatch(w -> w.isEmpty() || isUnit(w));
      Matcher word = HEADING_WORD.matcher(heading);
      while (word.find()) {
        if (word.group(1) != null || !dimension.isUnit(word.group(2))) {
          continue;
        }
        int power = dimension.power(word.group(2));
        if (power != 0
            && !onlyUnits
            && !heading.substring(0, word.start()).matches("(?i).*([\\[(/_]|\\bin )\\s*")) {
          throw new SettingsException(
              name
                  + " is ambiguous: "
                  + Numbers.quote(word.group(2))
                  + " in its heading may be a unit; if it is, write ["
                  + word.group(2)
                  + "], and else reword it");
        }
        found.put(power, word.group(2));
      }
    }
    if (found.size() > 1) {
      throw new SettingsException(
          name
              + " is ambiguous: its heading names the units "
              + String.join(" and ", found.values())
              + "; leave one");
    }
    return found.isEmpty() ? 0 : found.keySet().iterator().next();
  }
}
