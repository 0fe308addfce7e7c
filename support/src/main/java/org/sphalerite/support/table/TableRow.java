package org.sphalerite.support.table;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sphalerite.formats.UsageException;
import org.sphalerite.support.table.ColumnName.Column;
import org.sphalerite.support.text.Units;
import org.sphalerite.support.text.Units.Dimension;

/**
 * One row of a user's table.
 *
 * @param place its file and line, for messages
 * @param cells one for each column
 * @param qualifiers what HEPData's lines of {@code #: name,value} say of the row's block
 * @param title the text above the block's rows, which can only be a reason to refuse them
 */
public record TableRow(String place, List<Cell> cells, List<Cell> qualifiers, String title) {
  /** After a number, as in "a model for 13.6 TeV", a unit is that number's. */
  private static final Pattern WORD =
      Pattern.compile("(?<![\\p{L}\\d])(?<!\\d )\\p{L}{2,3}(?!\\p{L})");

  /** What is left of "µb" if the file is not in UTF-8. */
  private static final Pattern LOST_MICRO = Pattern.compile("(?<!\\p{L})\uFFFDb(?!\\p{L})");

  /** A cell, under its column's name. */
  public record Cell(ColumnName name, String text) {}

  /** Returns the cell of a column, if the table has that column. */
  public Optional<Cell> find(Column column) {
    List<Cell> found = cells.stream().filter(cell -> cell.name.is(column)).toList();
    if (found.size() > 1) {
      throw error(
          "the columns "
              + Units.quote(found.get(0).name.text())
              + " and "
              + Units.quote(found.get(1).name.text())
              + " both name '"
              + column.name()
              + "'; leave one");
    }
    return found.stream().findFirst();
  }

  /** Returns the cell of a column that the table must have. */
  public Cell get(Column column) {
    List<String> names = cells.stream().map(cell -> Units.quote(cell.name.text())).toList();
    return find(column)
        .orElseThrow(
            () ->
                error(
                    "the header has no column named '"
                        + column.name()
                        + "', only "
                        + String.join(", ", names)
                        + "; rename the one that is meant"));
  }

  /** Reads a cell's text, and adds the place to any complaint. */
  public <T> T read(Cell cell, Function<String, T> parser) {
    if (cell.text.isEmpty()) {
      throw error("a cell is empty");
    } else if (cell.text.matches("[\\d ]*\\d \\d{3}([.,]\\d*)?")) {
      throw error(Units.quote(cell.text) + " has a blank in it; write no separator for thousands");
    }
    try {
      return parser.apply(cell.text);
    } catch (UsageException e) {
      throw (UsageException) error(String.valueOf(e.getMessage())).initCause(e);
    }
  }

  /** Reads a measure, not negative, in the dimension's base unit. */
  public double measure(Cell cell, Dimension dimension) {
    String unit = cell.name.unit();
    if (unit.isEmpty() && Units.isNumber(cell.text)) {
      if (dimension == Dimension.CROSS_SECTION && LOST_MICRO.matcher(title).find()) {
        throw error(
            "the text above the rows has a unit that is not UTF-8; write it in the header, as in '[ub]'");
      }
      for (Matcher word = WORD.matcher(title); word.find(); ) {
        if (dimension.isUnit(word.group()) && dimension.power(word.group()) != 0) {
          throw error(
              "the text above the rows has the unit "
                  + Units.quote(word.group())
                  + ", but the column "
                  + Units.quote(cell.name.text())
                  + " has none; give it one in the header, as in '["
                  + word.group()
                  + "]' or '["
                  + dimension.baseUnit()
                  + "]'");
        }
      }
    }
    return notNegative(
        cell,
        read(
            cell,
            text -> Units.measure(text, dimension, unit.isEmpty() ? 0 : dimension.power(unit))));
  }

  /** Reads a plain number, not negative. */
  public double number(Cell cell) {
    return notNegative(cell, read(cell, Units::plain));
  }

  /** Returns a complaint about this row. */
  public UsageException error(String message) {
    return new UsageException(place + ": " + message);
  }

  private double notNegative(Cell cell, double value) {
    if (value < 0) {
      throw error(Units.quote(cell.text) + " is negative");
    }
    return value + 0.0;
  }
}
