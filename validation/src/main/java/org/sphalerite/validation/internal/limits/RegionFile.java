package org.sphalerite.validation.internal.limits;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sphalerite.formats.UsageException;
import org.sphalerite.support.table.Cells;
import org.sphalerite.support.text.SmallText;
import org.sphalerite.support.text.Units;
import org.sphalerite.support.text.Units.Dimension;
import org.sphalerite.validation.internal.limits.RegionColumn.Role;

/**
 * The limits in one table of regions. HEPData writes lines of {@code #: key: value} about the
 * table, and then a block for each quantity: its qualifiers as {@code #: name,value}, a header, and
 * rows. A typed table is one such block, with all the quantities.
 */
public final class RegionFile {
  private static final int LONGEST_LINE = 5000;
  private static final String ABOUT_TABLE =
      "(table_doi|name|description|data_\\w+|keyword \\w+):.*";

  private static final String DESCRIPTION = "#: description: ";

  private final String name;
  private final List<Entry> entries = new ArrayList<>();
  private final Set<String> unread = new LinkedHashSet<>();
  private final Set<String> otherCuts = new LinkedHashSet<>();
  private final Set<Double> energies = new LinkedHashSet<>();
  private final StringBuilder title = new StringBuilder();
  private final List<List<String>> qualifiers = new ArrayList<>();
  private List<RegionColumn> header = List.of();
  private boolean headerIsComment;
  private boolean hasRows;

  /**
   * One cell of a limit.
   *
   * @param place its file and line, for messages
   * @param minObjects its region's least N, if the file says
   * @param value the limit in pb, or NaN if the cell says that there is none
   */
  record Entry(
      String place, OptionalInt minObjects, double minSt, RegionColumn column, double value) {}

  /**
   * Reads a file.
   *
   * @throws UsageException with the file and the line, if it cannot be read or understood
   */
  public RegionFile(Path file) {
    this(file.toString(), SmallText.lines(file, "table of regions"));
  }

  RegionFile(String name, List<String> lines) {
    this.name = name;
    int described = 0;
    for (int i = 0; i < lines.size(); i++) {
      String place = name + ", line " + (i + 1);
      String line = lines.get(i);
      try {
        read(i < described ? DESCRIPTION + line : line, place);
        described = line.startsWith(DESCRIPTION) ? endOfDescription(lines, i) : described;
      } catch (UsageException e) {
        UsageException placed = new UsageException(place + ": " + e.getMessage());
        placed.initCause(e);
        throw placed;
      }
    }
    if (entries.isEmpty()) {
      throw new UsageException(
          (name + " has no rows of limits under a header that names them, as in")
              + " 'N, ST [TeV], observed [fb], expected [fb]'"
              + (unread.isEmpty() ? "" : "; its other columns are " + String.join(", ", unread)));
    }
  }

  String name() {
    return name;
  }

  List<Entry> entries() {
    return entries;
  }

  /** Returns the names, in quotes, of the columns that were not understood. */
  Set<String> unread() {
    return unread;
  }

  /** Returns the cuts, in quotes, that HEPData's qualifiers state besides those on N and S_T. */
  Set<String> otherCuts() {
    return otherCuts;
  }

  /** Returns the collider's energies, in GeV, that HEPData's keywords state. */
  Set<Double> energies() {
    return energies;
  }

  /** HEPData leaves the further lines of a description unmarked, and then names the data file. */
  private static int endOfDescription(List<String> lines, int start) {
    int end = start + 1;
    while (end < lines.size() && !lines.get(end).startsWith("#:")) {
      end++;
    }
    return end < lines.size() && lines.get(end).startsWith("#: data_file:") ? end : start;
  }

  private void read(String raw, String place) {
    String text = RegionWords.plain(raw.substring(0, Math.min(raw.length(), LONGEST_LINE)));
    String bare = text.replace("\"", "").strip();
    if (bare.startsWith("#:")) {
      readAbout(bare.substring(2).strip());
      return;
    }
    String line = Cells.unquoted(text);
    String content = Cells.withoutComment(line);
    boolean comment = content.matches("[\\s,;]*");
    if (comment && (hasRows || (!header.isEmpty() && !headerIsComment))) {
      return;
    } else if (!comment && raw.length() > LONGEST_LINE) {
      throw new UsageException("this line has over " + LONGEST_LINE + " characters");
    }
    List<RegionColumn> names =
        RegionColumn.all(comment ? line.replaceFirst("^\\s*(#+|!|//|%) *", "") : content);
    if (isHeader(names)) {
      if (hasRows) {
        qualifiers.clear();
      }
      header = qualified(names);
      headerIsComment = comment;
      hasRows = false;
    } else if (comment || header.isEmpty()) {
      title.append(line).append('\n');
    } else if (hasRows || isRow(content)) {
      readRow(Cells.under(header.size(), content), place);
    } else {
      readUnits(content);
    }
  }

  private void readAbout(String text) {
    if (hasRows) {
      qualifiers.clear();
    }
    header = List.of();
    hasRows = false;
    if (text.matches("(table_doi|name):.*")) {
      title.setLength(0);
    }
    if (text.matches("(name|description):.*")) {
      title.append(text).append('\n');
    } else if (text.startsWith("keyword cmenergies:")) {
      Arrays.stream(text.split("[\\s|:,;]+"))
          .filter(Units::isNumber)
          .map(Units::plain)
          .forEach(energies::add);
    } else if (!text.matches(ABOUT_TABLE)) {
      // A qualifier's name may be empty, and empty cells put its values above their columns.
      qualifiers.add(List.of(text.strip().split("\\s*[,;\t][\\s,;]*", -1)));
    }
  }

  private boolean isHeader(List<RegionColumn> names) {
    return names.size() > 1
        && names.stream().noneMatch(column -> RegionWords.isValue(column.name()))
        && (names.stream().anyMatch(RegionColumn::isKey)
            || names.stream().anyMatch(RegionColumn::isLimit));
  }

  /** Tells a first row, even one with a slip, from a further line of a title. */
  private boolean isRow(String line) {
    return Cells.under(header.size(), line).size() == header.size()
        ? line.matches(".*\\d.*")
        : Arrays.stream(line.split("[\\s,;]+")).filter(RegionWords::isValue).count() > 1;
  }

  /** Gives each quantity its qualifiers. One with a value for each quantity is dealt out. */
  private List<RegionColumn> qualified(List<RegionColumn> names) {
    List<RegionColumn> columns = new ArrayList<>(names);
    int[] quantities =
        IntStream.range(0, names.size())
            .filter(
                i ->
                    !names.get(i).isKey()
                        && !names.get(i).isError()
                        && names.get(i).role() != Role.OTHER_CUT)
            .toArray();
    for (List<String> qualifier : qualifiers) {
      List<String> values = qualifier.stream().skip(1).filter(cell -> !cell.isEmpty()).toList();
      RegionColumn key = RegionColumn.of(qualifier.get(0));
      String stated = (key.name() + " " + String.join(" ", values)).strip();
      boolean applied = key.role() == Role.OBJECTS || key.role() == Role.ST;
      if (key.role() == Role.OTHER_CUT || (!applied && RegionWords.hasOtherCut(stated))) {
        otherCuts.add(Units.quote(stated));
      }
      for (int i = 0; i < quantities.length; i++) {
        String value =
            values.size() == quantities.length ? values.get(i) : String.join(" ", values);
        RegionColumn column = columns.get(quantities[i]);
        columns.set(quantities[i], column.qualified(key, value));
      }
    }
    return columns;
  }

  /** Takes a line of units under the header. Other text there is part of the title. */
  private void readUnits(String line) {
    String separator = line.contains("\t") ? "\t" : Cells.separator(line);
    List<String> cells =
        Arrays.stream(line.split(separator, -1))
            .map(cell -> cell.replaceAll("[\\s\\[\\]()-]", ""))
            .toList();
    if (cells.size() == header.size()
        && cells.stream().allMatch(cell -> cell.isEmpty() || Dimension.isAnyUnit(cell))) {
      List<RegionColumn> above = header;
      header =
          IntStream.range(0, cells.size())
              .mapToObj(i -> above.get(i).withUnit(cells.get(i)))
              .toList();
    } else {
      title.append(line).append('\n');
    }
  }

  private void readRow(List<String> cells, String place) {
    if (cells.size() != header.size()) {
      throw new UsageException(
          ("the header has " + header.size() + " cells, but this row has " + cells.size())
              + "; write decimals with a point, and start a line of text with #");
    }
    if (!hasRows) {
      checkHeader();
    }
    hasRows = true;
    for (int i = 0; i < cells.size(); i++) {
      RegionColumn column = header.get(i);
      if (column.isLimit()) {
        String words = cell(cells, Role.LABEL) + " | " + column.name();
        String cell = cells.get(i);
        double value =
            RegionWords.isMissing(cell) ? Double.NaN : RegionWords.limit(cell, unit(column));
        entries.add(new Entry(place, minObjects(cells, words), minSt(cells, words), column, value));
      }
    }
    String label = cell(cells, Role.LABEL);
    if (RegionWords.hasOtherCut(label)) {
      throw new UsageException(
          ("the region " + Units.quote(label) + " has a cut that cannot be applied: a region has")
              + " just a least N and a least S_T, written as in N >= 8, ST > 6.2 TeV");
    }
  }

  private void checkHeader() {
    String about = title.toString().toLowerCase(Locale.ROOT);
    if (about.contains("exclusive") && !about.contains("inclusive")) {
      throw new UsageException(
          "the table is described as exclusive, but a region must be inclusive, as N >= 8 is");
    }
    for (RegionColumn column : header) {
      String quoted = Units.quote(column.name());
      if (column.role() == Role.OTHER_CUT) {
        throw new UsageException(
            "the column "
                + quoted
                + " cannot be applied: a region has just a least N and a least S_T, and "
                + (column.name().toLowerCase(Locale.ROOT).contains("spher")
                    ? "--min-sphericity holds for all"
                    : "is no bin"));
      } else if (column.role() == Role.UNKNOWN) {
        unread.add(quoted);
      } else if (column.isKey()
          && column.role() != Role.LABEL
          && place(column.role()) != header.lastIndexOf(column)) {
        throw new UsageException(
            "the columns "
                + Units.quote(header.get(place(column.role())).name())
                + " and "
                + quoted
                + " name one cut; leave one");
      }
    }
  }

  private OptionalInt minObjects(List<String> cells, String words) {
    if (place(Role.OBJECTS) >= 0) {
      return OptionalInt.of(RegionWords.objects(cell(cells, Role.OBJECTS)));
    }
    List<String> cuts = RegionWords.objectCuts(words);
    if (!cuts.isEmpty()) {
      return OptionalInt.of(only(cuts.stream().map(RegionWords::objects), "N"));
    }
    // A title's "n = 6" may well count extra dimensions.
    List<String> titled = RegionWords.objectCuts(title.toString());
    return titled.size() == 1 && titled.get(0).startsWith(">")
        ? OptionalInt.of(RegionWords.objects(titled.get(0)))
        : OptionalInt.empty();
  }

  private static <T> T only(Stream<T> cuts, String quantity) {
    List<T> values = cuts.distinct().toList();
    if (values.size() > 1) {
      throw new UsageException("this row names several cuts on " + quantity + "; leave one");
    }
    return values.get(0);
  }

  private double minSt(List<String> cells, String words) {
    if (place(Role.ST) >= 0) {
      return RegionWords.st(cell(cells, Role.ST), header.get(place(Role.ST)).unit());
    }
    List<String> cuts = RegionWords.stCuts(words);
    if (cuts.isEmpty()) {
      throw new UsageException(
          "this row names no threshold of S_T; name its column like 'ST [TeV]'"
              + (unread.isEmpty() ? "" : ", and not " + String.join(" or ", unread)));
    }
    return only(cuts.stream().map(cut -> RegionWords.st(cut, "")), "S_T");
  }

  private String unit(RegionColumn column) {
    List<String> named = RegionWords.areas(title.toString());
    return column.unit().isEmpty() && named.size() == 1 ? named.get(0) : column.unit();
  }

  /** Returns the cells of all columns of a role. */
  private String cell(List<String> cells, Role role) {
    return String.join(
        " | ",
        IntStream.range(0, cells.size())
            .filter(i -> header.get(i).role() == role)
            .mapToObj(cells::get)
            .toList());
  }

  private int place(Role role) {
    return header.stream().map(RegionColumn::role).toList().indexOf(role);
  }
}
