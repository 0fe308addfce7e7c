package org.sphalerite.study.internal.output;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sphalerite.study.internal.output.CurvePlot.Captions;
import org.sphalerite.study.internal.output.CurvePlot.Curve;
import org.sphalerite.study.internal.output.CurvePlot.Dot;
import org.sphalerite.study.internal.output.CurvePlot.Kind;
import org.sphalerite.study.internal.output.RegionNumbers.Reading;
import org.sphalerite.study.internal.output.ScanDigest.Entry;
import org.sphalerite.support.page.Figure;
import org.sphalerite.support.page.Legend;
import org.sphalerite.support.text.Decimal;

/**
 * Chooses the plots of one scan or of several. Each scan gets a curve for each combination of the
 * settings that do not run along the axis.
 */
final class ScanPlots {
  private static final int MOST_PARTS = 4;

  /** A grid of more regions gets the plots of only one. */
  private static final int MOST_REGIONS = 4;

  private final PlottedScans scans;
  private final List<ScanDigest> digests;
  private final Abscissa axis;
  private final int regions;
  private final double perPb;
  private final String unit;
  private final List<Series> series = new ArrayList<>();
  private final List<Figure> figures = new ArrayList<>();

  /** The points of one curve, along the axis. */
  private record Series(int scan, String label, List<Entry> entries) {}

  ScanPlots(PlottedScans scans) {
    this.scans = scans;
    digests = scans.digests();
    axis = new Abscissa(digests);
    ScanDigest first = digests.get(0);
    regions = scans.size() == 1 && first.regions() <= MOST_REGIONS ? first.regionsShown() : 1;
    ScanDigest largest =
        digests.stream().min(Comparator.comparing(ScanDigest::sigmaUnitsPerPb)).orElseThrow();
    perPb = largest.sigmaUnitsPerPb();
    unit = " (" + largest.sigmaUnit() + ")";
    for (int i = 0; i < scans.size(); i++) {
      ScanDigest scan = digests.get(i);
      Map<String, List<Entry>> byLabel = new LinkedHashMap<>();
      for (Entry entry : scan.entries()) {
        byLabel.computeIfAbsent(axis.others(scan, entry), any -> new ArrayList<>()).add(entry);
      }
      for (Map.Entry<String, List<Entry>> each : byLabel.entrySet()) {
        each.getValue().sort(Comparator.comparing(entry -> axis.place(scan, entry)));
        series.add(new Series(i, each.getKey(), each.getValue()));
      }
    }
    int parts = Math.min(MOST_PARTS, 1 + (series.size() - 1) / Legend.COLOURS);
    for (int part = 0; part < parts && first.done() > 0; part++) {
      draw(
          series.stream().skip((long) part * Legend.COLOURS).limit(Legend.COLOURS).toList(),
          parts > 1 ? "-part" + (part + 1) : "");
    }
  }

  /** Returns the plots, the limits first. An id is a file's name without its ending. */
  List<Figure> figures() {
    return figures;
  }

  /** Returns what the plots of a region, counted from 0, state about the scans. */
  Conditions conditions(int region) {
    return new Conditions(scans, scan -> cuts(digests.get(scan), region));
  }

  /** Returns sentences on what has no plot. */
  List<String> omitted() {
    List<String> omitted = new ArrayList<>();
    int mostCurves = MOST_PARTS * Legend.COLOURS;
    if (series.size() > mostCurves) {
      omitted.add(
          "Only the first " + mostCurves + " of the " + series.size() + " curves are drawn.");
    }
    if (digests.stream().anyMatch(scan -> !scan.picksRegion() && scan.regions() > regions)) {
      omitted.add(
          "Of a grid of regions, only the loosest is drawn. With --regions, each point has the one with the best expected limit.");
    }
    if (scans.prefactors().size() > 1) {
      omitted.add(
          "The points differ in their normalisation, so their limits on p or σ₀ cannot share a plot. scan.csv has them.");
    }
    return omitted;
  }

  private void draw(List<Series> part, String ending) {
    Conditions uncut = new Conditions(scans, any -> "before any cut");
    List<Curve> rates =
        merged(curves(part, uncut, entry -> entry.sigma().times(perPb), any -> false));
    for (int region = 0; region < regions; region++) {
      String end = (regions > 1 ? suffix(region) : "") + ending;
      if (scans.prefactors().size() == 1) {
        limit("limit" + end, scans.prefactors().get(0), part, region, List.of());
      }
      if (digests.stream().anyMatch(ScanDigest::hasLimits)) {
        limit("sigma-limit" + end, "σ" + unit, part, region, rates);
      }
      acceptance("acceptance" + end, part, region);
    }
    add(
        "sigma" + ending,
        captions("Cross section", "σ" + unit, uncut),
        Kind.RATE,
        rates,
        List.of());
  }

  /** Draws the limits on σ if there are the model's curves, and otherwise those on p or σ₀. */
  private void limit(String id, String on, List<Series> part, int region, List<Curve> model) {
    Function<RegionNumbers, Reading> limit =
        model.isEmpty() ? RegionNumbers::prefactorLimit : each -> each.sigmaLimit().times(perPb);
    Conditions conditions = conditions(region);
    List<Curve> curves =
        curves(
            part,
            conditions,
            entry -> entry.region(region).map(limit).orElse(Reading.NONE),
            entry -> entry.region(region).filter(RegionNumbers::tooFew).isPresent());
    boolean expected = digests.stream().allMatch(ScanDigest::isProjection);
    Captions captions =
        captions(
            (expected ? "Expected upper" : "Upper") + " limit on " + on,
            (expected ? "expected " : "") + "upper limit on " + on,
            conditions);
    add(id, captions, Kind.UPPER_LIMIT, curves, model);
  }

  private void acceptance(String id, List<Series> part, int region) {
    Conditions conditions = conditions(region);
    // Where no region could be picked, no event has passed any.
    Function<Entry, Reading> share =
        entry ->
            entry
                .region(region)
                .map(numbers -> numbers.acceptance().times(100))
                .orElse(entry.sigma().exists() ? Reading.plain(0, 0) : Reading.NONE);
    Captions captions = captions("Acceptance", "acceptance (%)", conditions);
    add(id, captions, Kind.SHARE, curves(part, conditions, share, any -> false), List.of());
  }

  private Captions captions(String title, String quantity, Conditions conditions) {
    return new Captions(title, quantity, conditions.shared(), ScanDigest.doubts(digests));
  }

  private void add(String id, Captions captions, Kind kind, List<Curve> curves, List<Curve> model) {
    CurvePlot plot = new CurvePlot(captions, axis.across(), kind, curves, model);
    figures.add(new Figure(id, captions.title(), plot.svg()));
  }

  /** Returns a region of a scan, as each point has it. */
  private static Stream<RegionNumbers> region(ScanDigest scan, int region) {
    return scan.entries().stream().flatMap(entry -> entry.region(region).stream());
  }

  private static String cuts(ScanDigest scan, int region) {
    List<String> cuts = region(scan, region).map(RegionNumbers::label).distinct().toList();
    return cuts.size() == 1 ? cuts.get(0) : "best region at each point";
  }

  private String suffix(int index) {
    RegionNumbers region = region(digests.get(0), index).findFirst().orElseThrow();
    return "-n" + region.minObjects() + "-st" + Decimal.rounded(region.minSt(), 15);
  }

  private List<Curve> curves(
      List<Series> part,
      Conditions conditions,
      Function<Entry, Reading> reading,
      Predicate<Entry> doubtful) {
    List<Curve> curves = new ArrayList<>();
    for (Series each : part) {
      ScanDigest scan = digests.get(each.scan());
      curves.add(
          new Curve(
              Conditions.joined(Stream.of(conditions.name(each.scan()), each.label())),
              Legend.style(curves.size()),
              scan.isProjection(),
              each.entries().stream()
                  .map(at -> new Dot(axis.place(scan, at), reading.apply(at), doubtful.test(at)))
                  .toList()));
    }
    return curves;
  }

  /** A scan's curves that would hide one another, since its other settings leave σ alone, merge. */
  private List<Curve> merged(List<Curve> curves) {
    List<Dot> first = curves.get(0).dots();
    boolean alike = curves.stream().allMatch(curve -> coincide(first, curve.dots()));
    String label = "for each " + String.join(" and ", axis.otherKeys());
    return alike && curves.size() > 1 && scans.size() == 1
        ? List.of(new Curve(label, "file6", false, first))
        : curves;
  }

  private static boolean coincide(List<Dot> a, List<Dot> b) {
    return a.size() == b.size()
        && IntStream.range(0, a.size())
            .allMatch(
                i ->
                    a.get(i).x() == b.get(i).x()
                        && Math.abs(a.get(i).y().value() / b.get(i).y().value() - 1) < 1e-6);
  }
}
