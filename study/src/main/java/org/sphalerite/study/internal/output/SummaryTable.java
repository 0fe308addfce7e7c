package org.sphalerite.study.internal.output;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.sphalerite.study.internal.output.RegionNumbers.Reading;
import org.sphalerite.study.internal.output.ScanDigest.Entry;
import org.sphalerite.support.page.Svg;
import org.sphalerite.support.text.Decimal;

/** The rounded table of a scan, for the terminal and for the page. */
public final class SummaryTable {
  private static final int MOST_LINES = 60;

  private final ScanDigest digest;
  private final boolean withRegions;
  private final double perPb;

  private SummaryTable(ScanDigest digest, boolean withRegions) {
    this.digest = digest;
    this.withRegions = withRegions;
    perPb = digest.sigmaUnitsPerPb();
  }

  /** Returns the finished points in aligned columns, with their regions if those are few. */
  public static String text(ScanDigest digest) {
    List<List<String>> rows = rows(digest, MOST_LINES);
    StringBuilder out = new StringBuilder();
    int[] widths = new int[rows.get(0).size()];
    for (List<String> row : rows) {
      Arrays.setAll(widths, i -> Math.max(widths[i], row.get(i).length()));
    }
    for (List<String> row : rows) {
      StringJoiner line = new StringJoiner("  ");
      for (int i = 0; i < widths.length; i++) {
        line.add(" ".repeat(widths[i] - row.get(i).length()) + row.get(i));
      }
      out.append(line.toString().stripTrailing()).append('\n');
    }
    return rows.size() == 1
        ? ""
        : out + omitted(digest, MOST_LINES).map(text -> text + "\n").orElse("");
  }

  /** Returns the headings, and then at most some rows. */
  static List<List<String>> rows(ScanDigest digest, int most) {
    SummaryTable table = new SummaryTable(digest, hasRegions(digest, most));
    Stream<List<String>> body =
        digest.entries().stream().filter(entry -> entry.sigma().exists()).flatMap(table::rowsOf);
    return Stream.concat(Stream.of(table.headings()), body.limit(most)).toList();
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

  private List<String> headings() {
    String unit = " (" + digest.sigmaUnit() + ")";
    List<String> cells = new ArrayList<>(digest.state().plan().keys());
    cells.addAll(List.of("σ" + unit, "lost"));
    if (withRegions) {
      cells.addAll(List.of("N ≥", "S_T > (TeV)", "acceptance (%)"));
      if (digest.hasLimits()) {
        cells.add("σ" + unit + " <");
        digest.prefactor().ifPresent(name -> cells.add(name + " <"));
        cells.add("");
      }
    }
    return cells;
  }

  private Stream<List<String>> rowsOf(Entry entry) {
    List<String> start = new ArrayList<>();
    entry.point().values().forEach(value -> start.add(value.text()));
    start.add(Decimal.brief(perPb * entry.sigma().value(), 4));
    start.add(Long.toString(entry.lost()));
    if (!withRegions) {
      return Stream.of(start);
    } else if (entry.shown().isEmpty()) {
      start.addAll(Collections.nCopies(headings().size() - start.size() - 1, "none"));
      start.add("no event passes");
      return Stream.of(start);
    }
    return entry.shown().stream()
        .map(region -> Stream.concat(start.stream(), cells(region).stream()).toList());
  }

  private List<String> cells(RegionNumbers region) {
    Reading percent = region.acceptance().times(100);
    List<String> cells = new ArrayList<>();
    cells.add(Integer.toString(region.minObjects()));
    cells.add(Decimal.rounded(region.minSt() / 1000, 9));
    String format = percent.error() > 0 && percent.error() < 0.2 ? "%.3f ± %.3f" : "%.1f ± %.1f";
    cells.add(Svg.format(format, percent.value(), percent.error()).replace("NaN", "n/a"));
    if (digest.hasLimits()) {
      cells.add(limit(region.sigmaLimit().times(perPb)));
      digest.prefactor().ifPresent(name -> cells.add(limit(region.prefactorLimit())));
      cells.add(region.tooFew() ? "too few events" : "");
    }
    return cells;
  }

  private static String limit(Reading limit) {
    return limit.exists() ? Svg.format("%.3g", limit.value()) : "none";
  }
}
