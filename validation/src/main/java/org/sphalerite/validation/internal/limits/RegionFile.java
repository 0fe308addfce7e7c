package org.sphalerite.validation.internal.limits;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.sphalerite.formats.UsageException;
import org.sphalerite.support.table.ColumnName;
import org.sphalerite.support.table.ColumnName.Column;
import org.sphalerite.support.table.TableReader;
import org.sphalerite.support.table.TableRow;
import org.sphalerite.support.table.TableRow.Cell;
import org.sphalerite.support.text.SmallText;
import org.sphalerite.support.text.Units;
import org.sphalerite.support.text.Units.Dimension;

/** The values in one table of regions, as it is typed or as HEPData's CSV download gives it. */
public final class RegionFile {
  /** What may surround a cut's name, as in "minimum S_T" or "N ≥". */
  private static final String LEAST = "(min(imum)?|cut|threshold)*";

  /** What may surround a limit's name, as in "95% CL upper limit on σ × A". */
  private static final String LIMIT =
      "(95cl|upper|limits?|ul|on|at|sig(ma)?|σ|crosssection|times|x|acc(eptance)?|a)*";

  private static final String SM = "(exp(ected)?|total)?(background|bkg)";

  static final Column OBSERVED = new Column("observed", LIMIT + "obs(erved)?" + LIMIT);
  static final Column EXPECTED =
      new Column("expected", LIMIT + "(median|(median)?exp(ected)?)" + LIMIT);
  private static final Column OBJECTS =
      new Column("N", LEAST + "(n|n?obj(ect)?s?|(object)?multiplicity)" + LEAST + "(>=)?");
  private static final Column ST = new Column("ST", LEAST + "st" + LEAST + "(>=?)?");
  private static final Column NAME = new Column("region", "(signal)?region|sr|name|label");
  private static final Column NOTE = new Column("note", "|notes?|comments?|remarks?|source");
  static final Column DATA =
      new Column(
          "observed events",
          "obs(erved)?(events|counts?)|eventsobs(erved)?|nobs(erved)?|data(events)?");
  static final Column BACKGROUND = new Column("background", SM + "(events)?");
  static final Column BACKGROUND_ERROR =
      new Column("background error", SM + "(err(or)?|unc(ertainty)?)");
  private static final Column COUNT =
      new Column("count", "(obs(erved)?|exp(ected)?)?(events|background)");
  private static final Column BAND =
      new Column(
          "error",
          "(?!(background|bkg){2}).*([+±-]|[12](σ|sig(ma)?|sd|std).*|err(or)?|unc(ertainty)?)|(68|95)exp.*|exp(ected)?(68|95|up|down|low|high|[+±-][12])");

  /** A limit whose kind a qualifier must give. */
  private static final Column ANY_LIMIT = new Column("limit", LIMIT);

  private static final List<Column> LIMITS = List.of(OBSERVED, EXPECTED);
  private static final List<Column> COUNTS = List.of(DATA, BACKGROUND, BACKGROUND_ERROR);

  private static final List<Column> COLUMNS =
      Stream.of(List.of(OBJECTS, ST), LIMITS, COUNTS, List.of(NAME, NOTE, COUNT, BAND, ANY_LIMIT))
          .flatMap(List::stream)
          .toList();

  /** An S_T outside these bounds, in GeV, has the wrong unit or a separator for thousands. */
  private static final double LEAST_ST = 50;

  private static final double MOST_ST = 1e6;
  private static final int MOST_OBJECTS = 100_000;

  private final String name;
  private final List<Entry> entries = new ArrayList<>();
  private final Set<String> otherCuts = new LinkedHashSet<>();
  private final List<Double> energies;

  /**
   * One value of a region.
   *
   * @param minObjects its region's least N, if the file says
   * @param column what the cell holds
   */
  record Entry(TableRow row, Optional<Integer> minObjects, double minSt, Column column, Cell cell) {

    boolean isCount() {
      return COUNTS.contains(column);
    }

    /** Tells whether the cell says that there is no value. */
    boolean isDash() {
      return cell.text().matches("-*|—");
    }

    /** Returns the cell as a limit in pb, or NaN if it says that there is none. */
    double limit(double luminosity) {
      if (isDash()) {
        return Double.NaN;
      }
      Cell bare = new Cell(cell.name(), cell.text().replaceFirst("^<=? *", ""));
      String quoted = "the limit " + Units.quote(cell.text());
      boolean inEvents = cell.name().unit().equalsIgnoreCase("events");
      if (inEvents && !(luminosity > 0 && Double.isFinite(luminosity))) {
        throw row.error(quoted + " is in events, and so needs the search's --luminosity");
      } else if (cell.name().unit().isEmpty() && Units.isNumber(bare.text())) {
        // Searches publish in fb and in pb alike, so any default would be wrong by 1000 for many.
        throw row.error(
            quoted + " has no unit; name its column like 'observed [fb]' or 'observed [events]'");
      }
      double pb =
          inEvents
              ? row.number(bare) / (luminosity * Selection.FB_PER_PB)
              : row.measure(bare, Dimension.CROSS_SECTION);
      if (pb == 0) {
        throw row.error(quoted + " must be above 0");
      }
      return pb;
    }
  }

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
    List<TableRow> rows = TableReader.read(name, lines, COLUMNS, List.of());
    rows.forEach(row -> add(row, LIMITS));
    // A search's own limits know more than its counts do.
    if (entries.isEmpty()) {
      rows.forEach(row -> add(row, COUNTS));
    } else if (entries.stream().noneMatch(each -> each.column().equals(EXPECTED))
        && rows.get(0).cells().stream().anyMatch(cell -> cell.name().is(BACKGROUND))
        && !Dimension.isAnyUnit(entries.get(0).cell().name().unit())
        && Units.isNumber(entries.get(0).cell().text())) {
      throw rows.get(0)
          .error(
              "the column "
                  + Units.quote(entries.get(0).cell().name().text())
                  + " may hold counts or limits; name counts 'observed events', and give limits an 'expected' column too");
    }
    if (entries.isEmpty()) {
      throw new UsageException(
          name
              + " has no rows of limits under a header that names them, as in 'N, ST [TeV], observed [fb], expected [fb]' or 'N, ST [TeV], observed events, background, background error'");
    }
    energies =
        lines.stream()
            .filter(line -> line.matches("\"?#: keyword cmenergies:.*"))
            .flatMap(line -> Stream.of(line.split("[\\s|:,;\"]+")))
            .filter(word -> word.matches("\\d{1,9}(\\.\\d{1,9})?"))
            .map(Double::valueOf)
            .toList();
  }

  String name() {
    return name;
  }

  List<Entry> entries() {
    return entries;
  }

  /** Returns the cuts, in quotes, that HEPData's qualifiers state besides those on N and S_T. */
  Set<String> otherCuts() {
    return otherCuts;
  }

  /** Returns the collider's energies, in GeV, that HEPData's keywords state. */
  List<Double> energies() {
    return energies;
  }

  private void add(TableRow row, List<Column> wanted) {
    String title = row.title().toLowerCase(Locale.ROOT);
    if (title.contains("exclusive") && !title.contains("inclusive")) {
      throw row.error(
          "the table is described as exclusive, but a region must be inclusive, as N >= 8 is");
    }
    List<Cell> cells = new ArrayList<>(row.cells());
    List<Column> kinds = new ArrayList<>();
    for (Cell qualifier : row.qualifiers()) {
      String stated = (qualifier.name().text() + " " + qualifier.text()).strip();
      Column said = ColumnName.of(qualifier.text(), COLUMNS).column();
      if (qualifier.name().is(OBJECTS) || qualifier.name().is(ST)) {
        cells.add(qualifier);
      } else if (stated.matches("(?i)quantile.*")) {
        kinds.add(stated.matches(".* 0\\.50*") ? EXPECTED : BAND);
      } else if (stated.matches("(?i).*\\b(obs|exp|observed|expected|median)\\b.*")) {
        kinds.add(said == null ? ANY_LIMIT : said);
      } else if (stated.matches("(?i).*(<|(?<!-)>|sphericity).*")) {
        // HEPData writes a reaction as P P --> X.
        otherCuts.add(Units.quote(stated));
      }
    }
    if (kinds.size() > 1) {
      throw row.error(
          "the qualifiers name several kinds of limit; give each its own column, like 'observed [fb]'");
    }
    TableRow whole = new TableRow(row.place(), cells, List.of(), row.title());
    Optional<Integer> objects =
        whole.find(OBJECTS).map(cell -> whole.read(cell, RegionFile::objects));
    for (Cell cell : row.cells()) {
      Column column = cell.name().column();
      if (!kinds.isEmpty() && (cell.name().is(ANY_LIMIT) || cell.name().is(EXPECTED))) {
        column = kinds.get(0);
      }
      if (column == null || column.equals(ANY_LIMIT)) {
        throw row.error(
            "the column "
                + Units.quote(cell.name().text())
                + " is unknown, and may be a cut that cannot be applied. A region has just a least N and a least S_T, and is no bin; --min-sphericity holds for all. Remove the column, or name it 'N', 'ST', 'observed', 'expected', 'observed events', 'background', 'background error' or 'note'");
      } else if (column.equals(NAME)) {
        checkName(row, cell.text(), objects.isPresent());
      } else if (wanted.contains(column)) {
        entries.add(new Entry(whole, objects, st(whole), column, cell));
      } else if (wanted.equals(COUNTS)
          && (column.equals(COUNT) || column.equals(BAND))
          && row.cells().stream().anyMatch(each -> COUNTS.stream().anyMatch(each.name()::is))) {
        throw row.error(
            "the column "
                + Units.quote(cell.name().text())
                + " is unknown; counts are named 'observed events', 'background' and 'background error'. Rename it, or remove it");
      }
    }
  }

  /** A region's name may repeat the cuts of its columns, and can add none. */
  private static void checkName(TableRow row, String name, boolean hasObjects) {
    String rest = name.replaceAll("(?i)\\b(s_?t" + (hasObjects ? "|n" : "") + ") *>", "");
    if (rest.contains("<") || rest.contains(">")) {
      throw row.error(
          "the name "
              + Units.quote(name)
              + " has a cut that cannot be applied; only the columns 'N' and 'ST' give cuts");
    }
  }

  /** Reads the least N from 8, 8+, >=8 or >7. */
  private static int objects(String text) {
    if (text.matches("[=<].*|(>=)? *\\d+ ?- ?\\d+")) {
      throw new UsageException(
          Units.quote(text) + " bounds N from above, but a region must be inclusive, as N >= 8 is");
    }
    long count = Units.whole(text.replaceAll("^>=?|\\+$", "").strip(), 0, MOST_OBJECTS);
    return (int) count + (text.matches(">[^=].*") ? 1 : 0);
  }

  private static double st(TableRow row) {
    Cell cell = row.get(ST);
    String text = cell.text().replaceFirst("^>=? *", "");
    if (text.matches("<.*|[\\d.]+ ?- ?\\d.*")) {
      throw row.error(Units.quote(text) + " bounds S_T from above, but a region must be inclusive");
    }
    double gev = row.measure(new Cell(cell.name(), text), Dimension.ENERGY);
    if (gev > MOST_ST || (gev > 0 && gev < LEAST_ST)) {
      throw row.error(
          "the S_T "
              + Units.quote(text)
              + " is "
              + gev
              + " GeV, which no search uses; name the column like 'ST [TeV]', and write no separator for thousands");
    }
    return gev;
  }
}
