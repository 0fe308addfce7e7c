package org.sphalerite.validation.internal.limits;

import static org.sphalerite.support.text.Wording.counted;
import static org.sphalerite.support.text.Wording.printable;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.sphalerite.formats.tools.Sigma;
import org.sphalerite.support.text.Decimal;
import org.sphalerite.validation.AcceptanceTable;
import org.sphalerite.validation.AcceptanceTable.Range;
import org.sphalerite.validation.AcceptanceTable.Region;
import org.sphalerite.validation.Limit;
import org.sphalerite.validation.Prefactor;

/** Lays out acceptance tables for a terminal: one for each file, and one for each of its groups. */
public final class AcceptanceText {
  private static final String UNKNOWN = "n/a";
  private static final double PERCENT = 100;
  private static final double FB = Selection.FB_PER_PB;

  /** A cross section of this many pb or more is not shown in fb. */
  private static final double LEAST_IN_PB = 1;

  private final Selection selection;
  private final AcceptanceTable table;
  private final StringBuilder out;
  private final String unit;
  private final double perPb;

  private record Column(String heading, Function<Region, String> cell) {}

  private AcceptanceText(Selection selection, AcceptanceTable table, StringBuilder out) {
    this.selection = selection;
    this.table = table;
    this.out = out;
    boolean large =
        table.crossSection().filter(s -> Math.abs(s.value()) >= LEAST_IN_PB).isPresent();
    unit = large ? "pb" : "fb";
    perPb = large ? 1 : Selection.FB_PER_PB;
  }

  /** Returns the cuts and the tables. */
  public static String of(Selection selection, List<CountedFile> files) {
    StringBuilder out = new StringBuilder("Objects: ");
    out.append(selection.cuts().toString().replaceFirst("; ", ";\n         ")).append(".\n");
    out.append("S_T includes the missing pT.");
    if (selection.minSphericity() > 0) {
      out.append(" Sphericity > ")
          .append(Decimal.rounded(selection.minSphericity(), 9))
          .append('.');
    }
    out.append(" There is no detector, and errors are statistical.\n");
    for (CountedFile file : files) {
      new AcceptanceText(selection, file.table(), out).write(file);
    }
    List<String> notes = SelectionNotes.of(selection);
    out.append(notes.isEmpty() ? "" : "\n");
    notes.forEach(note -> out.append(printable(note).replaceAll("(.{1,99})(?: |$)", "$1\n")));
    return out.toString();
  }

  private void write(CountedFile file) {
    long effective = Math.round(file.effectiveEvents());
    heading(
        (table.file() + ": " + counted(table.events(), "event"))
            + (effective == table.events() ? "" : " (" + effective + " effective)")
            + (", σ " + table.crossSection().map(this::crossSection).orElse("not stated")));
    if (file.undecayed()) {
      out.append("With undecayed particles, these numbers are not a search's: shower first.\n");
    }
    List<Column> columns = new ArrayList<>();
    columns.add(new Column("events", region -> Long.toString(region.events())));
    columns.add(
        new Column(
            "acceptance A (%)", r -> measured(r.acceptance(), r.acceptanceError(), PERCENT)));
    for (Rate rate : rates()) {
      columns.add(
          new Column(
              rate.heading(),
              r -> measured(r.crossSection(), r.crossSectionError(), rate.factor())));
    }
    print(columns, table.regions());
    if (selection.limits().isAsked()) {
      writeLimits();
    }
    for (int i = 0; i < file.groups().size(); i++) {
      writeRanges(file.groups().get(i).describe(), i);
    }
    selection
        .energyScale()
        .ifPresent(
            share ->
                writeRanges(
                    "the energy scale (±" + Decimal.rounded(PERCENT * share, 9) + "%)",
                    file.groups().size()));
  }

  private void writeLimits() {
    LimitRequest request = selection.limits();
    String observed = request.isListed() ? "observed " : "";
    heading(
        "Upper limits from "
            + (request.isListed()
                ? String.join(", ", request.listed().files())
                : Decimal.rounded(request.events().orElseThrow(), 9)
                    + " signal events in "
                    + Decimal.rounded(selection.luminosity(), 9)
                    + "/fb")
            + table.prefactor().map(AcceptanceText::madeWith).orElse(""));
    List<Column> columns = new ArrayList<>();
    if (request.isListed()) {
      columns.add(limitColumn("expected σ (fb) <", limit -> FB * limit.expectedCrossSection()));
    }
    columns.add(limitColumn(observed + "σ (fb) <", limit -> FB * limit.crossSection()));
    table
        .prefactor()
        .ifPresent(own -> columns.add(limitColumn(observed + label(own) + " <", Limit::prefactor)));
    columns.add(new Column("", this::mark));
    print(columns, table.regions());
    if (request.isListed()) {
      out.append(
          table
              .chosen()
              .map(this::verdict)
              .orElse("No region has an acceptance above 0, so there is no limit.\n"));
    }
  }

  private static Column limitColumn(String heading, ToDoubleFunction<Limit> value) {
    return new Column(heading, region -> digits(value.applyAsDouble(region.limit().orElseThrow())));
  }

  private String mark(Region region) {
    boolean best =
        selection.limits().isListed() && table.chosen().filter(region::equals).isPresent();
    boolean few = region.limit().orElseThrow().tooFewEvents();
    return (best ? "best" : "") + (best && few ? ", " : "") + (few ? "too few events" : "");
  }

  private String verdict(Region best) {
    Limit limit = best.limit().orElseThrow();
    return ("The best expected limit is in "
            + RegionList.describe(best.minObjects(), best.minSt())
            + ".\n")
        + ("Observed there: " + bounds(limit.crossSection(), limit.prefactor()))
        + ("; expected: " + bounds(limit.expectedCrossSection(), limit.expectedPrefactor()) + ".\n")
        + (limit.tooFewEvents() ? "Too few events pass for this limit to mean anything.\n" : "");
  }

  private String bounds(double crossSection, double prefactor) {
    return ("σ < " + digits(FB * crossSection) + " fb")
        + table
            .prefactor()
            .map(own -> ", " + own.name() + " < " + digits(prefactor) + unit(own))
            .orElse("");
  }

  private static String madeWith(Prefactor own) {
    return ("; the sample has " + own.name() + " = " + Decimal.brief(own.value(), 9) + unit(own))
        + (own.convention().isEmpty() ? "" : " in the normalisation " + own.convention());
  }

  private static String label(Prefactor own) {
    return own.name() + (own.convention().isEmpty() ? " (pb)" : "");
  }

  private static String unit(Prefactor own) {
    return own.convention().isEmpty() ? " pb" : "";
  }

  private static String digits(double limit) {
    return Double.isFinite(limit) ? String.format(Locale.ROOT, "%.3g", limit) : "none";
  }

  private void writeRanges(String source, int place) {
    heading("Range from " + source);
    Function<Region, Range> own = region -> region.ranges().get(place);
    List<Column> columns = new ArrayList<>();
    columns.add(
        new Column(
            "acceptance A (%)",
            own.andThen(r -> span(r.acceptanceLow(), r.acceptanceHigh(), PERCENT))));
    for (Rate rate : rates()) {
      columns.add(
          new Column(
              rate.heading(),
              own.andThen(r -> span(r.crossSectionLow(), r.crossSectionHigh(), rate.factor()))));
    }
    if (selection.limits().isAsked()) {
      Function<Region, Limit.Range> limit =
          region -> region.limit().orElseThrow().ranges().get(place);
      columns.add(
          table.prefactor().isPresent()
              ? new Column(
                  "limit on " + label(table.prefactor().get()),
                  limit.andThen(r -> digits(r.prefactorLow()) + " to " + digits(r.prefactorHigh())))
              : new Column(
                  "limit on σ (fb)",
                  limit.andThen(
                      r ->
                          digits(FB * r.crossSectionLow())
                              + " to "
                              + digits(FB * r.crossSectionHigh()))));
    }
    // A published table has hundreds of regions, whose ranges would bury the result.
    print(columns, table.chosen().map(List::of).orElse(table.regions()));
  }

  /** A column that is σ × A in pb times a factor. */
  private record Rate(String heading, double factor) {}

  private List<Rate> rates() {
    if (table.crossSection().isEmpty()) {
      return List.of();
    }
    String mark = table.crossSection().get().isStated() ? "" : ", est.";
    Rate rate = new Rate("σ × A (" + unit + mark + ")", perPb);
    String expected = "expected in " + Decimal.rounded(selection.luminosity(), 9) + "/fb" + mark;
    return Double.isNaN(selection.luminosity())
        ? List.of(rate)
        : List.of(rate, new Rate(expected, selection.expected(1)));
  }

  private String crossSection(Sigma sigma) {
    String value = Decimal.rounded(perPb * sigma.value(), 6);
    String error = sigma.error() > 0 ? " ± " + Decimal.brief(perPb * sigma.error(), 2) : "";
    return sigma.isStated()
        ? "= " + value + error + " " + unit
        : "not stated; the weights give " + value + error + " " + unit + " (an estimate)";
  }

  private void heading(String text) {
    out.append('\n').append(printable(text)).append('\n');
  }

  private void print(List<Column> values, List<Region> regions) {
    List<Column> columns = new ArrayList<>();
    columns.add(new Column("N ≥", region -> Integer.toString(region.minObjects())));
    columns.add(new Column("S_T > (TeV)", region -> Decimal.rounded(region.minSt() / 1000, 9)));
    columns.addAll(values);
    List<StringBuilder> lines =
        Stream.generate(StringBuilder::new).limit(1L + regions.size()).toList();
    for (Column column : columns) {
      List<String> cells =
          Stream.concat(Stream.of(column.heading()), aligned(column, regions).stream()).toList();
      int width = 3 + cells.stream().mapToInt(String::length).max().orElse(0);
      for (int row = 0; row < cells.size(); row++) {
        lines.get(row).append(" ".repeat(width - cells.get(row).length())).append(cells.get(row));
      }
    }
    lines.forEach(line -> out.append(line.substring(1).stripTrailing()).append('\n'));
  }

  /** Pads a column's cells on the right, so that their last blanks stand one above another. */
  private static List<String> aligned(Column column, List<Region> regions) {
    List<String> cells = regions.stream().map(column.cell()).toList();
    if (column.heading().isEmpty()) {
      // A column of remarks is set flush left.
      int widest = cells.stream().mapToInt(String::length).max().orElse(0);
      return cells.stream().map(cell -> cell + " ".repeat(widest - cell.length())).toList();
    }
    int longest = cells.stream().mapToInt(AcceptanceText::tail).max().orElse(0);
    return cells.stream().map(cell -> cell + " ".repeat(longest - tail(cell))).toList();
  }

  private static int tail(String cell) {
    return cell.contains(" ") ? cell.length() - cell.lastIndexOf(' ') : 0;
  }

  /** Rounds a value to the second digit of its error. */
  private static String measured(double value, double error, double factor) {
    return pair(value * factor, " ± ", error * factor, error * factor);
  }

  private static String span(double low, double high, double factor) {
    double size = Math.max(Math.abs(low), Math.abs(high));
    return pair(
        low * factor, " to ", high * factor, Math.max((high - low) / 10, size / 100) * factor);
  }

  private static String pair(double first, String between, double second, double resolution) {
    if (!Double.isFinite(first) || !Double.isFinite(second)) {
      return UNKNOWN;
    }
    double size = Math.max(Math.abs(first), Math.abs(second));
    // Two digits of the resolution but at most six of the larger number, or three if there is none.
    int decimals =
        size == 0
            ? 0
            : 1
                - exponent(
                    resolution > 1e-9 * size ? Math.max(resolution, 1e-4 * size) : size / 10);
    if (decimals > 8 || size >= 1e6) {
      return String.format(Locale.ROOT, "%.3g%s%.3g", first, between, second);
    }
    String format = "%." + Math.max(0, decimals) + "f";
    return String.format(Locale.ROOT, format + between + format, first, second);
  }

  private static int exponent(double value) {
    return (int) Math.floor(StrictMath.log10(value));
  }
}
