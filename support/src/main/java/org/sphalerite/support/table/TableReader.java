package org.sphalerite.support.table;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sphalerite.formats.UsageException;
import org.sphalerite.support.table.ColumnName.Column;
import org.sphalerite.support.table.TableRow.Cell;
import org.sphalerite.support.text.Units;
import org.sphalerite.support.text.Units.Dimension;

/**
 * Reads a user's table: a title, a header and rows. HEPData's CSV repeats these in a block for each
 * quantity, under lines of {@code #: name,value}. A column is known by its name alone, or by its
 * place if there is no header.
 */
public final class TableReader {
  private static final int LONGEST_LINE = 5000;
  private static final int TALLEST_ROW = 50;
  private static final int NAMES_SHOWN = 4;
  private static final int LONGEST_PHRASE = 3;

  /** A failed formula of a spreadsheet, or a symbol of ROOT, starts no comment. */
  private static final String HASH = "#(?!N/A|DIV/0|VALUE!|REF!|NUM!|NAME\\?|NULL!)";

  private static final Pattern COMMENT =
      Pattern.compile("\\s*\"?(?:" + HASH + "#*|!|//|%) *(?i:columns? *:)?");
  private static final Pattern CONTENT =
      Pattern.compile("(?:\"[^\"]*+\"|#(?:sigma|times|ge|pm)|(?!" + HASH + "|\\s(?:!|//)).)*+");
  private static final Pattern ABOUT =
      Pattern.compile("\"?#: *(table_doi|name|description|data_\\w+|keyword \\w+):.*");
  private static final Pattern PROSE =
      Pattern.compile("(?i)vs\\.?|versus|against|of|and|for|as|at|by|the|per|with");
  private static final Pattern DECIMAL_COMMA = Pattern.compile("[^,.]*\\d,\\d[^,.]*");
  private static final Pattern THOUSANDS = Pattern.compile("\\D*[1-9]\\d{0,2},\\d{3}\\D*");

  private final List<Column> known;
  private final List<List<Column>> orders;
  private final List<TableRow> rows = new ArrayList<>();

  // The block that is being read. Each of its headers is one way to split the same line.
  private final List<String> title = new ArrayList<>();
  private final Set<String> comments = new HashSet<>();
  private final List<Cell> qualifiers = new ArrayList<>();
  private final List<Line> body = new ArrayList<>();
  private List<List<ColumnName>> headers = List.of();
  private boolean headerIsComment;

  private record Line(String place, String text) {}

  private TableReader(List<Column> known, List<List<Column>> orders) {
    this.known = known;
    this.orders = orders;
  }

  /**
   * Returns the rows of a table, of which there is at least one.
   *
   * @param name stands for the table in messages
   * @param known the columns that the table may have, with the usual ones first
   * @param orders the columns that a table with no header may have, each of another length
   * @throws UsageException with the place, if the table cannot be understood
   */
  public static List<TableRow> read(
      String name, List<String> lines, List<Column> known, List<List<Column>> orders) {
    if (lines.stream().anyMatch(line -> line.matches("(in)?dependent_variables:.*"))) {
      throw new UsageException(name + " is HEPData's YAML; download the table as CSV instead");
    }
    TableReader reader = new TableReader(known, orders);
    for (int from = 0, to; from < lines.size(); from = to) {
      to = from + span(lines.subList(from, Math.min(from + TALLEST_ROW, lines.size())));
      reader.add(name + ", line " + (from + 1), String.join(" ", lines.subList(from, to)));
    }
    reader.endBlock();
    if (reader.rows.isEmpty()) {
      throw new UsageException(
          name + " has no rows of numbers under a header such as '" + reader.usual() + "'");
    }
    return reader.rows;
  }

  /**
   * Counts the lines of the first row, whose quoted cells may hold line breaks. Quotes around rows
   * of numbers, such as two ditto marks, join nothing, since those rows would be lost.
   */
  private static int span(List<String> lines) {
    String first = lines.get(0);
    if (!first.contains("\"")
        || first.length() > LONGEST_LINE
        || !content(first).contains("\"")
        || (COMMENT.matcher(first).lookingAt() && !first.startsWith("\""))) {
      return 1;
    }
    int span =
        Stream.of(Separator.TAB, Separator.SEMICOLON, Separator.COMMA)
            .mapToInt(separator -> separator.span(lines))
            .reduce(1, Math::max);
    return lines.subList(1, span).stream().anyMatch(line -> isRow(line.split("\"", 2)[0]))
        ? 1
        : span;
  }

  private void add(String place, String line) {
    Matcher comment = COMMENT.matcher(line);
    if (line.startsWith("#:") || line.startsWith("\"#:")) {
      endBlock();
      headers = List.of();
      qualify(line);
    } else if (comment.lookingAt()) {
      if (body.isEmpty() && (headers.isEmpty() || headerIsComment)) {
        String text = content(line.substring(comment.end()));
        List<List<ColumnName>> named = headers(text, 2);
        if (!named.isEmpty()
            && (headers.isEmpty() || score(named.get(0)) >= score(headers.get(0)))) {
          headers = named;
          headerIsComment = true;
        }
      }
      if (body.isEmpty()) {
        title.add(line.substring(comment.end()));
        comments.add(line.substring(comment.end()));
      } else if (line.length() <= LONGEST_LINE) {
        refuseOtherHeader(place, content(line.substring(comment.end())));
      }
    } else if (line.length() > LONGEST_LINE) {
      throw new UsageException(place + ": this line has over " + LONGEST_LINE + " characters");
    } else if (!content(line).matches("[\\s,;\"=-]*|```\\w*")) {
      addText(new Line(place, content(line)));
    }
  }

  /** Tables that were joined may differ in their units, which only such a comment tells. */
  private void refuseOtherHeader(String place, String comment) {
    List<List<ColumnName>> inUse =
        headers.isEmpty() ? orders.stream().map(TableReader::unnamed).toList() : headers;
    List<List<ColumnName>> rivals =
        headers(comment, 2).stream()
            .filter(names -> inUse.stream().anyMatch(each -> each.size() == names.size()))
            .toList();
    if (!rivals.isEmpty()
        && rivals.stream()
            .noneMatch(names -> inUse.stream().anyMatch(each -> agree(each, names)))) {
      throw new UsageException(
          place
              + ": this comment names other columns or units than the rows above it have; give all rows one header");
    }
  }

  private static boolean agree(List<ColumnName> one, List<ColumnName> other) {
    return one.size() == other.size()
        && IntStream.range(0, one.size())
            .allMatch(
                i ->
                    Objects.equals(one.get(i).column(), other.get(i).column())
                        && one.get(i).unit().equalsIgnoreCase(other.get(i).unit()));
  }

  private void addText(Line line) {
    List<List<ColumnName>> named = isRow(line.text) ? List.of() : headers(line.text, 1);
    if (!named.isEmpty()) {
      if (headers.isEmpty() && !body.isEmpty()) {
        throw new UsageException(
            body.get(0).place
                + ": these numbers stand above the header; start a line of text with #");
      }
      endBlock();
      headers = named;
      headerIsComment = false;
      title.add(line.text);
    } else if (headers.isEmpty() && body.isEmpty() && !isRow(line.text)) {
      title.add(line.text);
    } else if (!body.isEmpty() || !takeUnits(line.text)) {
      body.add(line);
    }
  }

  private static String content(String line) {
    Matcher content = CONTENT.matcher(line);
    return content.lookingAt() ? content.group() : line;
  }

  /** Tells whether a line's first two cells are numbers, or else most of them. */
  private static boolean isRow(String line) {
    return Stream.of(Separator.values()).anyMatch(separator -> isRow(separator.row(line, 0)));
  }

  private static boolean isRow(List<String> cells) {
    return 2 * cells.stream().filter(Separator::isValue).count() > Math.max(cells.size(), 2)
        || (cells.size() > 1 && cells.stream().limit(2).allMatch(Separator::isValue));
  }

  private void qualify(String line) {
    if (ABOUT.matcher(line).matches()) {
      title.add(line);
      return;
    }
    String text = line.replaceFirst("#: *", "");
    List<String> cells =
        Stream.of(Separator.values())
            .map(each -> each.split(text))
            .filter(each -> each.size() > 1)
            .findFirst()
            .orElse(List.of(text));
    cells.stream()
        .skip(1)
        .filter(value -> !value.isEmpty())
        .distinct()
        .forEach(value -> qualifiers.add(new Cell(ColumnName.of(cells.get(0), known), value)));
  }

  /** Returns the ways to split a line as a header. Its rows tell which is meant. */
  private List<List<ColumnName>> headers(String line, int least) {
    Stream<List<ColumnName>> parted =
        Stream.of(Separator.TAB, Separator.SEMICOLON, Separator.COMMA)
            .map(separator -> names(separator.row(line, 0)))
            .filter(names -> score(names) >= least);
    Stream<List<ColumnName>> spaced =
        Stream.of(words(line), phrases(words(line)))
            .map(this::names)
            .filter(names -> score(names) >= 2);
    return Stream.concat(parted, spaced)
        .filter(names -> names.size() > 1)
        .filter(
            names ->
                names.stream()
                    .map(ColumnName::text)
                    .noneMatch(text -> Separator.isValue(text) || PROSE.matcher(text).matches()))
        .toList();
  }

  private static long score(List<ColumnName> names) {
    return names.stream()
        .filter(each -> each.column() != null && !each.text().isEmpty())
        .map(ColumnName::column)
        .distinct()
        .count();
  }

  /** A column of units is none of its own, since its cells are joined to their numbers. */
  private List<ColumnName> names(List<String> cells) {
    return cells.stream()
        .filter(cell -> !cell.matches("(?i)units?"))
        .map(cell -> ColumnName.of(cell, known))
        .toList();
  }

  /** Splits a header at blanks, but keeps a unit or a relation with its name. */
  private List<String> words(String line) {
    List<String> words = new ArrayList<>();
    for (String word : Separator.BLANKS.split(line)) {
      boolean unit = Dimension.isAnyUnit(word) && !isKnown(word);
      if (!words.isEmpty() && (unit || word.matches("[\\[(/<>=].*|[^\\[(]*[\\])]|in"))) {
        words.add(words.remove(words.size() - 1) + " " + word);
      } else {
        words.add(word);
      }
    }
    return words;
  }

  /** Joins the words of each known name, such as "cross section". */
  private List<String> phrases(List<String> words) {
    List<String> phrases = new ArrayList<>();
    for (int from = 0, to; from < words.size(); from = to) {
      to = Math.min(from + LONGEST_PHRASE, words.size());
      while (to > from + 1 && !isKnown(String.join(" ", words.subList(from, to)))) {
        to--;
      }
      phrases.add(String.join(" ", words.subList(from, to)));
    }
    return phrases;
  }

  private boolean isKnown(String text) {
    return ColumnName.of(text, known).column() != null;
  }

  /** Takes a line of units under the header, if this is one. */
  private boolean takeUnits(String line) {
    for (List<ColumnName> names : headers) {
      for (Separator separator : Separator.values()) {
        List<String> units = separator.split(line.replaceAll("[\\[\\]()-]", ""));
        if (units.size() == names.size()
            && units.stream().allMatch(unit -> unit.isEmpty() || Dimension.isAnyUnit(unit))
            && names.stream().allMatch(each -> each.unit().isEmpty())) {
          headers =
              List.of(
                  IntStream.range(0, units.size())
                      .mapToObj(
                          i ->
                              new ColumnName(
                                  names.get(i).text(), names.get(i).column(), units.get(i)))
                      .toList());
          return true;
        }
      }
    }
    return false;
  }

  /** Turns the block's lines into rows. What has no number under it was a title after all. */
  private void endBlock() {
    if (body.stream().noneMatch(line -> isRow(line.text) || fit(line) != null)) {
      body.forEach(line -> title.add(line.text));
      body.clear();
      return;
    }
    Line first = body.get(0);
    Separator own = separatorOf(first.text);
    Layout layout =
        headers.isEmpty()
            ? new Layout(byPlace(first, own), own)
            : Objects.requireNonNullElse(fit(first), new Layout(headers.get(0), own));
    List<List<Cell>> cells = body.stream().map(layout::cells).toList();
    boolean commas = layout.separator != Separator.BLANKS && hasDecimalCommas(cells);
    String above = String.join("\n", title);
    List<Cell> stated = List.copyOf(qualifiers);
    for (int i = 0; i < cells.size(); i++) {
      List<Cell> row =
          cells.get(i).stream()
              .map(
                  cell ->
                      commas && Separator.isValue(cell.text())
                          ? new Cell(cell.name(), cell.text().replace(',', '.'))
                          : cell)
              .toList();
      rows.add(new TableRow(body.get(i).place, row, stated, above));
    }
    body.clear();
    title.clear();
    comments.clear();
    qualifiers.clear();
  }

  /** Returns the header and the separator that give a line a number under a known name. */
  private @Nullable Layout fit(Line line) {
    for (List<ColumnName> names : headers) {
      for (Separator separator : Separator.values()) {
        List<String> cells = separator.row(line.text, names.size());
        if (cells.size() == names.size()
            && IntStream.range(0, cells.size())
                .anyMatch(i -> names.get(i).column() != null && Separator.isValue(cells.get(i)))) {
          return new Layout(names, separator);
        }
      }
    }
    return null;
  }

  private static Separator separatorOf(String row) {
    return Stream.of(Separator.values())
        .filter(each -> isRow(each.row(row, 0)))
        .findFirst()
        .orElse(Separator.BLANKS);
  }

  /** Names the columns by their places, unless the line above them may mean something else. */
  private List<ColumnName> byPlace(Line first, Separator separator) {
    int count = separator.row(first.text, 0).size();
    List<Column> columns =
        orders.stream()
            .filter(order -> order.size() == count)
            .findFirst()
            .orElseThrow(
                () ->
                    new UsageException(
                        first.place
                            + ": rows of "
                            + count
                            + " cells need a header that names each column, such as '"
                            + usual()
                            + "'"));
    String last = title.stream().filter(line -> !line.isBlank()).reduce("", (a, b) -> b);
    List<Column> mentioned =
        names(phrases(words(last))).stream()
            .map(ColumnName::column)
            .filter(Objects::nonNull)
            .toList();
    for (String above : title) {
      if (mayBeHeader(above, count)
          || (above.equals(last) && mentioned.size() > 1 && !mentioned.equals(columns))) {
        throw new UsageException(
            first.place
                + ": the line above, "
                + Units.quote(above)
                + ", does not name the columns; put a header such as '"
                + usual()
                + "' over the rows"
                + (comments.contains(above) ? "" : ", or # before a title"));
      }
    }
    return unnamed(columns);
  }

  private static List<ColumnName> unnamed(List<Column> order) {
    return order.stream().map(column -> new ColumnName(column.name(), column, "")).toList();
  }

  /** A line may be one if it has a cell for each column. A comment must also hint at a column. */
  private boolean mayBeHeader(String line, int count) {
    return Stream.concat(
            Stream.of(Separator.TAB, Separator.SEMICOLON, Separator.COMMA)
                .map(separator -> separator.row(line, 0)),
            Stream.of(phrases(words(line)), List.of(line.strip().split("\\s{2,}"))))
        .filter(cells -> cells.size() == count)
        .anyMatch(cells -> !comments.contains(line) || cells.stream().anyMatch(this::hints));
  }

  /** Tells whether a cell has a unit, or a column's name within it, as "xs_parton" has. */
  private boolean hints(String cell) {
    return !Separator.isValue(cell)
        && (isKnown(cell)
            || !ColumnName.of(cell, known).unit().isEmpty()
            || Stream.of(cell.split("[_ ()/]")).anyMatch(this::isKnown));
  }

  private String usual() {
    return known.stream().limit(NAMES_SHOWN).map(Column::name).collect(Collectors.joining(", "));
  }

  /** Commas mark decimals if no number has a point, and one of them cannot mark thousands. */
  private static boolean hasDecimalCommas(List<List<Cell>> rows) {
    List<String> numbers =
        rows.stream()
            .flatMap(List::stream)
            .filter(cell -> cell.name().column() != null)
            .map(Cell::text)
            .filter(Separator::isValue)
            .toList();
    return numbers.stream().noneMatch(text -> text.contains("."))
        && numbers.stream()
            .anyMatch(DECIMAL_COMMA.asMatchPredicate().and(THOUSANDS.asMatchPredicate().negate()));
  }

  private record Layout(List<ColumnName> names, Separator separator) {
    List<Cell> cells(Line line) {
      List<String> cells = separator.row(line.text, names.size());
      if (cells.size() != names.size()) {
        throw new UsageException(
            line.place
                + ": this row has "
                + cells.size()
                + " cells, but the table has "
                + names.size()
                + " columns; put text with a separator or # in double quotes, and start a line of text with #");
      } else if (cells.stream().anyMatch(cell -> cell.matches("(?i)(grand )?(total|sum):?"))) {
        throw new UsageException(
            line.place + ": this row is a total; remove it, or start it with #");
      }
      return IntStream.range(0, cells.size())
          .mapToObj(i -> new Cell(names.get(i), cells.get(i)))
          .toList();
    }
  }
}
