package org.sphalerite.validation.internal.limits;

import static org.sphalerite.support.table.Figures.limit;
import static org.sphalerite.support.table.Figures.measured;
import static org.sphalerite.support.table.Figures.span;
import static org.sphalerite.support.text.Wording.counted;
import static org.sphalerite.support.text.Wording.printable;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.sphalerite.formats.Sigma;
import org.sphalerite.support.table.Table;
import org.sphalerite.support.text.Decimal;
import org.sphalerite.support.text.Note;
import org.sphalerite.validation.AcceptanceTable;
import org.sphalerite.validation.AcceptanceTable.Range;
import org.sphalerite.validation.AcceptanceTable.Region;
import org.sphalerite.validation.Band;
import org.sphalerite.validation.Counts;
import org.sphalerite.validation.EventLimit;
import org.sphalerite.validation.Limit;
import org.sphalerite.validation.Prefactor;
import org.sphalerite.validation.exchange.LimitSource;

/** Lays out acceptance tables for a terminal: one for each file, and one for each of its groups. */
public final class AcceptanceText {
  private static final double PERCENT = 100;
  private static final double FB = Selection.FB_PER_PB;

  /** A cross section of this many pb or more is not shown in fb. */
  private static final double LEAST_IN_PB = 1;

  private final Selection selection;
  private final AcceptanceTable table;
  private final StringBuilder out;
  private final String unit;
  private final double perPb;
  private boolean hasLimits;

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
    out.append(selection.objectsText().replaceFirst("; ", ";\n         ")).append(".\n");
    out.append("S_T includes the missing pT.");
    if (selection.minSphericity() > 0) {
      out.append(" Sphericity > ")
          .append(Decimal.rounded(selection.minSphericity(), 9))
          .append('.');
    }
    out.append(
        selection.detector().isEmpty()
            ? " There is no detector"
            : " The detector is " + printable(selection.detectorName()));
    out.append(", and errors are statistical.\n");
    for (CountedFile file : files) {
      new AcceptanceText(selection, file.table(), out).write(file);
    }
    List<String> notes = SelectionNotes.of(selection);
    out.append(notes.isEmpty() ? "" : "\n");
    notes.forEach(note -> out.append(wrapped(note)));
    return out.toString();
  }

  private static String wrapped(String text) {
    return printable(text).replaceAll("(.{1,99})(?: |$)", "$1\n");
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
    Table<Region> columns =
        cuts()
            .add("events", Region::events)
            .add("acceptance A (%)", r -> measured(r.acceptance(), r.acceptanceError(), PERCENT));
    for (Rate rate : rates()) {
      columns.add(
          rate.heading(), r -> measured(r.crossSection(), r.crossSectionError(), rate.factor()));
    }
    print(columns, table.regions());
    Optional<Note> withheld =
        file.remarks().stream()
            .filter(note -> note.topic().equals(SampleLimits.NO_LIMIT))
            .findFirst();
    hasLimits = selection.limits().isAsked() && withheld.isEmpty();
    withheld.ifPresent(
        note -> out.append('\n').append(wrapped("T" + note.text().substring(1) + ".")));
    if (hasLimits) {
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
    LimitSource source = request.source();
    boolean projection = request.isProjection();
    heading(title(request) + table.prefactor().map(AcceptanceText::madeWith).orElse(""));
    Table<Limit> limits = new Table<>();
    if (source.hasBackground() && request.isListed()) {
      limits
          .add("background", l -> background(events(l).counts()))
          .addIf(!projection, "data", l -> events(l).counts().observed().orElseThrow());
    }
    String kind = source.hasExpected() ? "observed " : "";
    limits
        .addIf(source.hasExpected(), "expected σ (fb) <", l -> limit(FB * l.expectedCrossSection()))
        .addIf(!projection, kind + "σ (fb) <", l -> limit(FB * l.crossSection()));
    table
        .prefactor()
        .ifPresent(
            own ->
                limits.add(
                    (projection ? "expected " : kind) + label(own) + " <",
                    l -> limit(projection ? l.expectedPrefactor() : l.prefactor())));
    Table<Region> columns =
        cuts().addAll(limits, region -> region.limit().orElseThrow()).addText("", this::mark);
    print(columns, table.regions());
    if (request.isListed()) {
      out.append(
          table
              .chosen()
              .map(this::verdict)
              .orElse("No region has an acceptance above 0, so there is no limit.\n"));
    }
    if (source.hasBackground() && table.chosen().isPresent()) {
      writeBands(table.chosen().flatMap(Region::limit).orElseThrow());
    }
  }

  private String title(LimitRequest request) {
    String files = String.join(", ", request.listed().files());
    String in = " in " + Decimal.rounded(selection.luminosity(), 9) + "/fb";
    if (!request.source().hasBackground()) {
      return "Upper limits from "
          + (request.isListed()
              ? files
              : Decimal.rounded(request.events().orElseThrow(), 9) + " signal events" + in);
    }
    String from =
        request
            .fromCounts()
            .map(EventLimit::counts)
            .map(
                counts ->
                    counts.observed().map(n -> counted(n, "event") + " over ").orElse("")
                        + ("a background of " + background(counts)))
            .orElse(files);
    return (request.isProjection() ? "Expected upper" : "Upper")
        + " limits at 95% CL from "
        + from
        + in;
  }

  /** One line of the limits with their bands. */
  private record Bands(String name, double observed, Band expected, double factor) {
    String span(double low, double high) {
      return limit(factor * low) + " to " + limit(factor * high);
    }
  }

  /** Prints the limits on events and on the sample, in the region that stands for it. */
  private void writeBands(Limit own) {
    List<Bands> rows = new ArrayList<>();
    rows.add(new Bands("signal events", events(own).observed(), events(own).expected(), 1));
    own.crossSectionBand()
        .ifPresent(band -> rows.add(new Bands("σ (fb)", own.crossSection(), band, FB)));
    own.prefactorBand()
        .ifPresent(
            band ->
                rows.add(
                    new Bands(label(table.prefactor().orElseThrow()), own.prefactor(), band, 1)));
    Table<Bands> columns =
        new Table<Bands>()
            .addText("limit on", Bands::name)
            .addIf(
                !selection.limits().isProjection(),
                "observed",
                row -> limit(row.factor * row.observed))
            .add("expected", row -> limit(row.factor * row.expected.median()))
            .add("68% band", row -> row.span(row.expected.oneDown(), row.expected.oneUp()))
            .add("95% band", row -> row.span(row.expected.twoDown(), row.expected.twoUp()));
    out.append('\n').append(columns.text(rows, 3).indent(2));
  }

  private static EventLimit events(Limit limit) {
    return limit.fromCounts().orElseThrow();
  }

  private static String background(Counts counts) {
    return Decimal.brief(counts.background(), 6)
        + " ± "
        + Decimal.brief(counts.backgroundError(), 4);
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
        + (limit.isProjection()
            ? "Expected there: "
            : "Observed there: " + bounds(limit.crossSection(), limit.prefactor()) + "; expected: ")
        + (bounds(limit.expectedCrossSection(), limit.expectedPrefactor()) + ".\n")
        + (limit.tooFewEvents() ? "Too few events pass for this limit to mean anything.\n" : "");
  }

  private String bounds(double crossSection, double prefactor) {
    return ("σ < " + limit(FB * crossSection) + " fb")
        + table
            .prefactor()
            .map(own -> ", " + own.name() + " < " + limit(prefactor) + unit(own))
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

  private void writeRanges(String source, int place) {
    heading("Range from " + source);
    Table<Range> ranges =
        new Table<Range>()
            .add("acceptance A (%)", r -> span(r.acceptanceLow(), r.acceptanceHigh(), PERCENT));
    for (Rate rate : rates()) {
      ranges.add(
          rate.heading(), r -> span(r.crossSectionLow(), r.crossSectionHigh(), rate.factor()));
    }
    Table<Region> columns = cuts().addAll(ranges, region -> region.ranges().get(place));
    columns.addIf(
        hasLimits,
        (selection.limits().isProjection() ? "expected " : "")
            + "limit on "
            + table.prefactor().map(AcceptanceText::label).orElse("σ (fb)"),
        region -> ends(region.limit().orElseThrow().ranges().get(place)));
    // A published table has hundreds of regions, whose ranges would bury the result.
    print(columns, table.chosen().map(List::of).orElse(table.regions()));
  }

  private String ends(Limit.Range range) {
    return table.prefactor().isPresent()
        ? limit(range.prefactorLow()) + " to " + limit(range.prefactorHigh())
        : limit(FB * range.crossSectionLow()) + " to " + limit(FB * range.crossSectionHigh());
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

  private static Table<Region> cuts() {
    return new Table<Region>()
        .add("N ≥", Region::minObjects)
        .add("S_T > (TeV)", region -> Decimal.rounded(region.minSt() / 1000, 9));
  }

  private void print(Table<Region> columns, List<Region> regions) {
    out.append(columns.text(regions, 3).indent(2));
  }
}
