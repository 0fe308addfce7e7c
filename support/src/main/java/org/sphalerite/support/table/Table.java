package org.sphalerite.support.table;

import java.io.IOException;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.QuoteMode;
import org.apache.commons.io.function.Uncheck;
import org.jspecify.annotations.Nullable;
import org.sphalerite.support.text.Decimal;
import org.sphalerite.support.text.Json;
import org.sphalerite.support.text.Wording;

/**
 * The columns of a table, which prints rows as text, CSV or JSON. A cell is a number, a truth value
 * or a text. One that is null or not finite is empty, and null in JSON.
 *
 * @param <R> what a row's cells are taken from
 */
public final class Table<R> {
  private static final CSVFormat BARE = CSVFormat.DEFAULT;
  private static final CSVFormat QUOTED = BARE.builder().setQuoteMode(QuoteMode.ALL).get();
  private static final Pattern WORD = Pattern.compile("\\w[\\w-]*");
  private static final Pattern WORD_START = Pattern.compile("_(.)");

  /** A longer text pushes the rest of its own row aside, and no other. */
  private static final int WIDEST_TEXT = 24;

  private final List<Column<R>> columns = new ArrayList<>();

  /** Takes one column's value from a row. */
  public interface Cell<R> {
    @Nullable Object of(R row);
  }

  private record Column<R>(String name, Cell<R> cell, boolean isText) {
    String shown(R row) {
      return Wording.printable(spelled(cell.of(row)));
    }
  }

  /** Adds a column of numbers, truth values or the program's own words, set flush right. */
  public Table<R> add(String name, Cell<R> cell) {
    columns.add(new Column<>(name, cell, false));
    return this;
  }

  /** Adds such a column if it is wanted. */
  public Table<R> addIf(boolean wanted, String name, Cell<R> cell) {
    return wanted ? add(name, cell) : this;
  }

  /** Adds a column of free text, set flush left. No spreadsheet takes its CSV for a formula. */
  public Table<R> addText(String name, Cell<R> cell) {
    columns.add(new Column<>(name, cell, true));
    return this;
  }

  /** Adds the columns that another table has for a part of each row. */
  public <P> Table<R> addAll(Table<P> other, Function<R, P> part) {
    return addAll(other, name -> name, part);
  }

  /** Adds them under other names. */
  public <P> Table<R> addAll(Table<P> other, UnaryOperator<String> rename, Function<R, P> part) {
    for (Column<P> column : other.columns) {
      Cell<R> cell = row -> column.cell().of(part.apply(row));
      columns.add(new Column<>(rename.apply(column.name()), cell, column.isText()));
    }
    return this;
  }

  /** Adds the columns of a part that some rows lack, whose cells are then empty. */
  public <P> Table<R> addAllIfPresent(Table<P> other, Function<R, Optional<P>> part) {
    for (Column<P> column : other.columns) {
      Cell<R> cell = row -> part.apply(row).map(column.cell()::of).orElse(null);
      columns.add(new Column<>(column.name(), cell, column.isText()));
    }
    return this;
  }

  /** Returns a row as an object, in which the column sigma_pb has the key sigmaPb. */
  public Json json(R row) {
    Json json = Json.object();
    for (Column<R> column : columns) {
      String key =
          WORD_START.matcher(column.name()).replaceAll(at -> at.group(1).toUpperCase(Locale.ROOT));
      json.put(key, column.cell().of(row));
    }
    return json;
  }

  /** Returns the names and the rows as CSV, with numbers that read back exactly. */
  public String csv(Stream<R> rows) {
    StringWriter out = new StringWriter();
    Uncheck.run(() -> csv(rows, out));
    return out.toString();
  }

  /** Writes that CSV, and holds one row at a time. */
  public void csv(Stream<R> rows, Appendable out) throws IOException {
    for (int i = 0; i < columns.size(); i++) {
      String name = columns.get(i).name();
      print(name, !WORD.matcher(name).matches(), i, out);
    }
    out.append('\n');
    for (var each = rows.iterator(); each.hasNext(); ) {
      R row = each.next();
      for (int i = 0; i < columns.size(); i++) {
        Object value = columns.get(i).cell().of(row);
        print(spelled(value), columns.get(i).isText() && value instanceof String, i, out);
      }
      out.append('\n');
    }
  }

  /** Returns the names and then each row's cells, for a page to lay out. */
  public List<List<String>> cells(List<R> rows) {
    return Stream.concat(
            Stream.of(columns.stream().map(Column::name).toList()),
            rows.stream().map(row -> columns.stream().map(column -> column.shown(row)).toList()))
        .toList();
  }

  /**
   * Returns aligned lines for a terminal, with some blanks between the columns. A column that is
   * empty in every row is left out, and so is a line of names that are all empty.
   */
  public String text(List<R> rows, int gap) {
    List<StringBuilder> lines =
        Stream.generate(StringBuilder::new).limit(1L + rows.size()).toList();
    for (Column<R> column : columns) {
      List<String> cells = rows.stream().map(column::shown).toList();
      if (cells.stream().allMatch(String::isEmpty)) {
        continue;
      }
      List<String> all = new ArrayList<>(column.isText() ? cells : aligned(cells));
      all.add(0, column.name());
      int most = column.isText() ? WIDEST_TEXT : Integer.MAX_VALUE;
      int width = all.stream().mapToInt(String::length).filter(n -> n <= most).max().orElse(0);
      for (int i = 0; i < all.size(); i++) {
        String padding = " ".repeat(Math.max(0, width - all.get(i).length()));
        lines.get(i).append(column.isText() ? all.get(i) + padding : padding + all.get(i));
        lines.get(i).append(" ".repeat(gap));
      }
    }
    StringBuilder out = new StringBuilder();
    lines.stream()
        .skip(lines.get(0).toString().isBlank() ? 1 : 0)
        .forEach(line -> out.append(line.toString().stripTrailing()).append('\n'));
    return out.toString();
  }

  private static String spelled(@Nullable Object value) {
    if (value instanceof Double real) {
      return Double.isFinite(real) ? Decimal.shortest(real) : "";
    }
    return Objects.toString(value, "");
  }

  private static void print(String cell, boolean isText, int place, Appendable out)
      throws IOException {
    boolean formula = isText && !cell.isEmpty() && "=+-@\t\r".indexOf(cell.charAt(0)) >= 0;
    (isText ? QUOTED : BARE).print(formula ? "'" + cell : cell, out, place == 0);
  }

  /** Pads cells such as "1.5 ± 0.2" on the right, so that their last blanks stand in one line. */
  private static List<String> aligned(List<String> cells) {
    int longest = cells.stream().mapToInt(Table::tail).max().orElse(0);
    return cells.stream().map(cell -> cell + " ".repeat(longest - tail(cell))).toList();
  }

  private static int tail(String cell) {
    return cell.contains(" ") ? cell.length() - cell.lastIndexOf(' ') : 0;
  }
}
