package org.sphalerite.support.table;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sphalerite.support.text.Units.Dimension;

/**
 * Splits the lines of a user's table, whose cells are parted by blanks, tabs, commas or semicolons.
 */
public final class Cells {
  private static final Pattern QUOTED = Pattern.compile("\"[^\"]*\"");

  /** A failed formula, whose mark must not turn its row into a comment. */
  private static final Pattern SPREADSHEET_ERROR =
      Pattern.compile("#(N/A|DIV/0|VALUE|REF|NUM|NAME|NULL)(?:[!?]|(?<=N/A))");

  /** The separator of a line that has no other. */
  public static final String BLANKS = "\\s+";

  private Cells() {}

  /** Drops the quotes of a spreadsheet, and the separators in a quoted cell that holds words. */
  public static String unquoted(String line) {
    return QUOTED
        .matcher(SPREADSHEET_ERROR.matcher(line).replaceAll("$1"))
        .replaceAll(
            cell ->
                Matcher.quoteReplacement(
                    cell.group().length() < line.strip().length()
                            && cell.group().matches("\"(\\p{L}|.*\\p{L}{4}).*")
                        ? cell.group().replaceAll("[,;#!]", " ")
                        : cell.group()))
        .replace("\"", "");
  }

  /** Returns a line up to its comment. */
  public static String withoutComment(String line) {
    return line.replaceFirst("(#|!|//|^\\s*%).*", "");
  }

  /** Splits a row under some named columns, where cells may be empty or hold words. */
  public static List<String> under(int columns, String line) {
    String separator = separator(line.strip());
    List<String> cells = split(separator.equals(BLANKS) ? line.strip() : line, separator, columns);
    return cells.size() != columns && line.contains("\t") ? split(line, "\t", columns) : cells;
  }

  /** Splits a row, joins each unit to its number, and drops empty cells beyond some columns. */
  public static List<String> split(String line, String separator, int columns) {
    List<String> cells = new ArrayList<>();
    for (String cell : line.split(separator, -1)) {
      if (Dimension.isAnyUnit(cell.strip()) && !cells.isEmpty()) {
        cells.set(cells.size() - 1, cells.get(cells.size() - 1) + " " + cell.strip());
      } else {
        cells.add(cell.strip());
      }
    }
    while (cells.size() > columns && cells.get(cells.size() - 1).isEmpty()) {
      cells.remove(cells.size() - 1);
    }
    return cells;
  }

  /**
   * Returns the pattern that parts the cells of a line: a semicolon, a comma or {@link #BLANKS}.
   */
  public static String separator(String content) {
    return content.contains(";")
        ? ";"
        : content.contains(",") && !content.matches(".*[^,\\s]\t+[^,\\s].*") ? "," : BLANKS;
  }
}
