package org.sphalerite.generator.internal.text;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sphalerite.generator.SettingsException;
import org.sphalerite.generator.internal.text.ColumnName.Quantity;
import org.sphalerite.support.table.Cells;
import org.sphalerite.support.text.Units;
import org.sphalerite.support.text.Units.Dimension;

/**
 * A user's table of numbers. Blanks, tabs, commas or semicolons part the cells. Text above the
 * first row is a heading, and units named there hold for the bare numbers below. If a line of it
 * names the columns, they may come in any order, and those that are not read may hold anything.
 */
public final class TextTable {
  private static final Pattern STARTS_WITH_NUMBER = Pattern.compile("[+-]?\\.?\\d.*");
  private static final Pattern HEADING_WORD = Pattern.compile("(\\d ?)?(\\p{L}+)");

  private static final int MAX_READINGS = 20;

  private final String name;
  private final List<String> headings = new ArrayList<>();
  private final List<Row> rows = new ArrayList<>();
  private final Map<Dimension, Integer> barePowers = new EnumMap<>(Dimension.class);
  private List<ColumnName> names = List.of();

  /** One row and its line number. */
  public record Row(int line, List<String> cells) {}

  /** Splits lines into cells. {@code name} stands for the table in messages. */
  public TextTable(String name, List<String> lines) {
    this.name = name;
    List<List<ColumnName>> readings = new ArrayList<>();
    for (int i = 0; i < lines.size(); i++) {
      String line = Cells.unquoted(lines.get(i));
      String uncommented = Cells.withoutComment(line);
      String content = uncommented.replaceAll("^[\\s,;]+|[\\s,;]+$", "");
      if (rows.isEmpty() && !content.isEmpty()) {
        names =
            readings.stream()
                .filter(reading -> isRowOf(reading, uncommented))
                .findFirst()
                .orElse(List.of());
      }
      if (rows.isEmpty() && names.isEmpty() && isHeading(content)) {
        if (!content.isEmpty() && !readings.isEmpty() && looksLikeRow(readings.get(0), line)) {
          throw error(
              i + 1,
              "this row does not fit the "
                  + readings.get(0).size()
                  + " columns of the header; put text with a separator, # or ! in double quotes, or start a line of text with #");
        }
        headings.add(line);
        // The nearest line comes first, and only a few are near enough to be the header.
        readings.addAll(0, ColumnName.readings(line));
        readings.subList(Math.min(readings.size(), MAX_READINGS), readings.size()).clear();
      } else if (!content.isEmpty()) {
        rows.add(
            new Row(
                i + 1,
                names.isEmpty() ? cells(content, i + 1) : Cells.under(names.size(), uncommented)));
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
      } else if (row.cells().stream()
          .anyMatch(cell -> cell.matches("(?i)(grand )?(total|sum):?"))) {
        throw error(row.line(), "this row is a total; remove it, or start it with #");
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

  /** Returns the names of the columns, or none if no line names them. */
  public List<ColumnName> names() {
    return names;
  }

  /** Returns the column that is named as a quantity, if there is one. */
  public OptionalInt column(Quantity quantity) {
    List<ColumnName> all = names.stream().filter(column -> column.quantity() == quantity).toList();
    List<ColumnName> certain = all.stream().filter(ColumnName::certain).toList();
    List<ColumnName> found = certain.isEmpty() ? all : certain;
    if (found.size() > 1) {
      throw new SettingsException(
          name
              + " is ambiguous: its columns "
              + Units.quote(found.get(0).text())
              + " and "
              + Units.quote(found.get(1).text())
              + " may both be meant; name one of them '"
              + quantity.word()
              + "', and only one");
    }
    return found.stream().mapToInt(names::indexOf).findFirst();
  }

  /** Returns whether there is one column for each quantity, and no name puts one elsewhere. */
  public boolean mayBeInOrder(Quantity... order) {
    List<Quantity> wanted = List.of(order);
    return columns() == order.length
        && IntStream.range(0, names.size())
            .allMatch(
                i ->
                    names.get(i).quantity() == order[i]
                        || !(wanted.contains(names.get(i).quantity()) || names.get(i).isError()));
  }

  /** Returns the column that is named as a quantity. */
  public int requiredColumn(Quantity quantity) {
    return column(quantity)
        .orElseThrow(
            () ->
                new SettingsException(
                    name
                        + " has no column named '"
                        + quantity.word()
                        + "'; name one so in its header"));
  }

  /** Returns the line of text just above the rows, in lower case, or an empty text. */
  public String lastHeading() {
    return headings.stream()
        .filter(line -> !line.isBlank())
        .reduce("", (a, b) -> b)
        .toLowerCase(Locale.ROOT);
  }

  /** Reads a cell that holds a measure, not negative, in the dimension's base unit. */
  public double measure(Row row, int column, Dimension dimension) {
    int power = barePowers.computeIfAbsent(dimension, unused -> barePower(column, dimension));
    return cell(row, column, text -> Numbers.read(() -> Units.measure(text, dimension, power)));
  }

  /** Reads a cell, which must not be negative, and adds its place to any complaint. */
  public double cell(Row row, int column, ToDoubleFunction<String> parser) {
    String text = row.cells().get(column);
    if (text.isEmpty()) {
      throw error(row.line(), "a cell is empty");
    }
    double value;
    try {
      value = parser.applyAsDouble(text);
    } catch (SettingsException e) {
      throw error(row.line(), String.valueOf(e.getMessage()));
    }
    if (value < 0) {
      throw error(row.line(), Units.quote(text) + " is negative");
    }
    return value;
  }

  /** Returns a complaint about a line. */
  public SettingsException error(int line, String message) {
    return new SettingsException(name + ", line " + line + ": " + message);
  }

  /** Returns whether a line has a cell for each name, and a number in one that a model reads. */
  private static boolean isRowOf(List<ColumnName> names, String line) {
    List<String> cells = Cells.under(names.size(), line);
    return cells.size() == names.size()
        && IntStream.range(0, cells.size())
            .anyMatch(
                i ->
                    !names.get(i).quantity().word().isEmpty()
                        && STARTS_WITH_NUMBER.matcher(cells.get(i)).matches()
                        && cells.get(i).matches("\\S+( \\p{L}{2,3})?"));
  }

  /** A first row that fits no header must not pass for a heading, and so be lost. */
  private static boolean looksLikeRow(List<ColumnName> header, String line) {
    boolean sure = header.stream().noneMatch(column -> column.quantity() == Quantity.UNKNOWN);
    return Stream.of(line.split(sure ? "[,;\\s]" : "[,;\\t]"))
            .filter(cell -> Units.isNumber(cell.strip()))
            .count()
        >= 2;
  }

  /** Returns the power of ten of a bare number: by its column's name, or else by the heading. */
  private int barePower(int column, Dimension dimension) {
    if (names.isEmpty()) {
      return headingPower(dimension);
    }
    ColumnName named = names.get(column);
    try {
      String unit = named.strangeUnit().orElse(named.unit());
      if (!unit.isEmpty()) {
        return Numbers.read(() -> dimension.power(unit));
      }
    } catch (SettingsException e) {
      throw new SettingsException(
          name + ", column " + Units.quote(named.text()) + ": " + e.getMessage(), e);
    }
    for (ColumnName other : names) {
      if (dimension.isUnit(other.unit()) && dimension.power(other.unit()) != 0) {
        throw new SettingsException(
            name
                + " is ambiguous: the column "
                + Units.quote(other.text())
                + " has a unit, but "
                + Units.quote(named.text())
                + " has none; give it one");
      }
    }
    return headingPower(dimension);
  }

  /** A first row with a slip in one cell must not pass for a heading, and so be lost. */
  private static boolean isHeading(String content) {
    List<String> words = List.of(content.split("[\\s,;]+"));
    long numbers = words.stream().filter(STARTS_WITH_NUMBER.asMatchPredicate()).count();
    long text =
        words.stream()
            .filter(word -> word.matches("(?!(?i:nan|inf))[^\\d]+") && !Dimension.isAnyUnit(word))
            .count();
    return numbers == 0
        || text >= 2
        || (text == 1 && !STARTS_WITH_NUMBER.matcher(words.get(0)).matches());
  }

  private List<String> cells(String content, int line) {
    String separator = Cells.separator(content);
    List<String> cells = Cells.split(content, separator, 0);
    for (String cell : cells) {
      if (cell.isEmpty()) {
        throw error(line, "a cell is empty");
      } else if (separator.equals(",") && cell.matches(".*\\d\\s+[\\d.].*")) {
        throw error(
            line,
            Units.quote(content)
                + " is ambiguous: the comma may part cells or mark decimals; use a decimal point and one kind of separator");
      }
    }
    return cells;
  }

  /**
   * A unit names a column's when it is marked, as in "[fb]", "E/TeV", "sigma_fb" or "in fb", or
   * when its line holds units alone. After a number, as in "a model for 13.6 TeV", it is prose.
   */
  private int headingPower(Dimension dimension) {
    Map<Integer, String> found = new TreeMap<>();
    for (String heading : headings) {
      boolean onlyUnits =
          Stream.of(heading.split("\\P{L}+")).allMatch(w -> w.isEmpty() || Dimension.isAnyUnit(w));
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
                  + Units.quote(word.group(2))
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
