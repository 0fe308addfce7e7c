package org.sphalerite.study.internal.output;

import static org.sphalerite.support.table.Figures.limit;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.sphalerite.study.internal.output.RegionNumbers.Reading;
import org.sphalerite.study.internal.output.ScanDigest.Entry;
import org.sphalerite.support.table.Table;
import org.sphalerite.support.text.Decimal;
import org.sphalerite.support.text.Wording;

/** The rounded table of a scan, for the terminal and for the page. */
public final class SummaryTable {
  private static final int MOST_LINES = 60;
  private static final int MOST_NAMED = 5;

  /** A finished point, with one of its regions if it has any to show. */
  private record Row(Entry entry, Optional<RegionNumbers> region) {}

  private SummaryTable() {}

  /** Returns the finished points in aligned columns. With several regions, the answer leads. */
  public static String text(ScanDigest digest) {
    List<Row> rows = body(digest, MOST_LINES);
    return rows.isEmpty()
        ? ""
        : answer(digest).filter(any -> digest.regions() > 1).map(text -> text + "\n").orElse("")
            + columns(digest, MOST_LINES).text(rows, 2)
            + omitted(digest, MOST_LINES).map(text -> text + "\n").orElse("");
  }

  /** Returns a sentence on where the limit reaches the model, if one region gives that limit. */
  static Optional<String> answer(ScanDigest digest) {
    boolean oneRegion = digest.picksRegion() || digest.regions() == 1;
    List<Row> limited =
        digest.entries().stream()
            .map(entry -> new Row(entry, entry.region(0)))
            .filter(
                row -> row.region().filter(r -> r.sigmaLimit().exists() && !r.tooFew()).isPresent())
            .toList();
    if (!oneRegion || !digest.hasLimits()) {
      return Optional.empty();
    } else if (limited.isEmpty()) {
      return Optional.of("No point has a limit that can be trusted.");
    }
    List<String> reached =
        limited.stream()
            .filter(
                row ->
                    row.region().orElseThrow().sigmaLimit().value() < row.entry().sigma().value())
            .map(row -> row.entry().point().label())
            .toList();
    boolean named =
        !reached.isEmpty() && reached.size() < limited.size() && reached.size() <= MOST_NAMED;
    return Optional.of(
        "The %s limit lies below the model's σ at %s of %s with a limit%s."
            .formatted(
                digest.isProjection() ? "expected" : "observed",
                reached.size(),
                Wording.counted(limited.size(), "point"),
                named ? ": " + String.join("; ", reached) : ""));
  }

  /** Returns the headings, and then at most some rows. */
  static List<List<String>> rows(ScanDigest digest, int most) {
    return columns(digest, most).cells(body(digest, most));
  }

  /** Returns a sentence on what {@link #rows} leaves out, if anything. */
  static Optional<String> omitted(ScanDigest digest, int most) {
    if (!hasRegions(digest, most)) {
      return Optional.of("scan.csv has the " + digest.regions() + " regions of every point.");
    }
    return digest.done() > most
        ? Optional.of("scan.csv has the further points.")
        : Optional.empty();
  }

  private static boolean hasRegions(ScanDigest digest, int most) {
    return digest.picksRegion()
        || digest.regions() <= 1
        || (digest.regionsShown() == digest.regions() && digest.regions() * digest.done() <= most);
  }

  private static List<Row> body(ScanDigest digest, int most) {
    boolean withRegions = hasRegions(digest, most);
    return digest.entries().stream()
        .filter(entry -> entry.sigma().exists())
        .flatMap(
            entry ->
                withRegions && !entry.shown().isEmpty()
                    ? entry.shown().stream().map(region -> new Row(entry, Optional.of(region)))
                    : Stream.of(new Row(entry, Optional.empty())))
        .limit(most)
        .toList();
  }

  private static Table<Row> columns(ScanDigest digest, int most) {
    String sigma = "σ (" + digest.sigmaUnit() + ")";
    double perPb = digest.sigmaUnitsPerPb();
    Table<Row> table = new Table<>();
    List<String> keys = digest.state().outline().keys();
    for (String key : keys) {
      table.add(key, row -> row.entry().point().values().get(keys.indexOf(key)).text());
    }
    table
        .add(sigma, row -> Decimal.brief(perPb * row.entry().sigma().value(), 4))
        .add("lost", row -> row.entry().lost());
    if (!hasRegions(digest, most)) {
      return table;
    }
    table
        .add("N ≥", region(RegionNumbers::minObjects))
        .add("S_T > (TeV)", region(r -> Decimal.rounded(r.minSt() / 1000, 9)))
        .add("acceptance (%)", region(r -> percent(r.acceptance().times(100))));
    if (digest.hasLimits()) {
      String kind = digest.isProjection() ? "expected " : "";
      table.add(kind + sigma + " <", region(r -> limit(perPb * r.sigmaLimit().value())));
      digest
          .prefactor()
          .ifPresent(
              name ->
                  table.add(kind + name + " <", region(r -> limit(r.prefactorLimit().value()))));
      table.addText(
          "",
          row ->
              row.region().map(r -> r.tooFew() ? "too few events" : "").orElse("no event passes"));
    }
    return table;
  }

  private static Table.Cell<Row> region(Function<RegionNumbers, Object> value) {
    return row -> row.region().map(value).orElse("none");
  }

  private static String percent(Reading percent) {
    String format = percent.error() > 0 && percent.error() < 0.2 ? "%.3f ± %.3f" : "%.1f ± %.1f";
    return String.format(Locale.ROOT, format, percent.value(), percent.error())
        .replace("NaN", "n/a");
  }
}
