package org.sphalerite.support.table;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.sphalerite.support.text.Units.Dimension;

/** What may part the cells of a line, in the order in which they are tried. */
enum Separator {
  TAB('\t'),
  SEMICOLON(';'),
  COMMA(','),
  BLANKS(' ');

  private static final Pattern VALUE =
      Pattern.compile("(?i)[<>=]* ?[+-]?[.,]?\\d[\\d.,/]*+(?:[ed][+-]?\\d+)?\\+? ?(\\p{L}*)");
  private static final Pattern LATEX =
      Pattern.compile(
          "\\\\(math(rm|it|cal|bf)|text(rm|it|bf)?|rm|it|mbox|left|right)\\b|</?su[bp]>|[${}]");

  private final char mark;

  Separator(char mark) {
    this.mark = mark;
  }

  /** Returns a line's cells as plain text. A line whose quotes do not pair up is one cell. */
  List<String> split(String line) {
    String text = this == BLANKS ? line.strip().replaceAll("\\s+", " ") : line;
    try (CSVParser parser = CSVParser.parse(text, format())) {
      return parser.stream().flatMap(row -> row.stream()).map(Separator::plain).toList();
    } catch (IOException | UncheckedIOException unpaired) {
      return List.of(line);
    }
  }

  /** Counts the lines that the first record takes, or gives 1 if its quotes do not pair up. */
  int span(List<String> lines) {
    try (CSVParser parser = CSVParser.parse(String.join("\n", lines) + "\n", format())) {
      return parser.iterator().hasNext() ? (int) parser.getCurrentLineNumber() : 1;
    } catch (IOException | UncheckedIOException unpaired) {
      return 1;
    }
  }

  private CSVFormat format() {
    return CSVFormat.DEFAULT.builder().setDelimiter(mark).setIgnoreSurroundingSpaces(true).get();
  }

  /** Splits a row, joins each unit to its number, and drops empty cells beyond some columns. */
  List<String> row(String line, int columns) {
    List<String> cells = new ArrayList<>();
    for (String cell : split(line)) {
      int last = cells.size() - 1;
      if (last >= 0 && Dimension.isAnyUnit(cell) && isValue(cells.get(last))) {
        cells.set(last, cells.get(last) + " " + cell);
      } else {
        cells.add(cell);
      }
    }
    while (cells.size() > columns && cells.get(cells.size() - 1).isEmpty()) {
      cells.remove(cells.size() - 1);
    }
    return cells;
  }

  /** Tells whether a cell holds a number, with at most a relation and a unit. */
  static boolean isValue(String cell) {
    var value = VALUE.matcher(cell);
    return value.matches() && (value.group(1).isEmpty() || Dimension.isAnyUnit(value.group(1)));
  }

  /** Drops the marks of LaTeX, which HEPData's tables are full of. */
  private static String plain(String cell) {
    if (cell.chars().allMatch(c -> c < '{' && "\\$<".indexOf(c) < 0)) {
      return cell.strip();
    }
    return LATEX
        .matcher(cell)
        .replaceAll("")
        .replaceAll("\\\\[,;:! ]|~", " ")
        .replaceAll("\\\\ge(q(slant)?)?(?!\\p{L})|[≥⩾]", ">=")
        .replaceAll("\\\\le(q(slant)?)?(?!\\p{L})|≤", "<=")
        .replaceAll("\\\\pm(?!\\p{L})", "±")
        .replaceAll("(?<=\\d) ?(?:\\\\times|×) ?10\\^(?=[-+]?\\d)", "e")
        .replace("\\", "")
        .strip();
  }
}
