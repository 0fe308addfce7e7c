package org.sphalerite.study.internal.output;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sphalerite.study.internal.output.CurvePlot.Across;
import org.sphalerite.study.internal.output.CurvePlot.Curve;
import org.sphalerite.study.internal.output.CurvePlot.Dot;
import org.sphalerite.study.internal.output.CurvePlot.Kind;
import org.sphalerite.study.internal.output.RegionNumbers.Reading;
import org.sphalerite.study.internal.output.ScanDigest.Entry;
import org.sphalerite.study.internal.points.SettingValue;
import org.sphalerite.support.page.Figure;
import org.sphalerite.support.page.Legend;
import org.sphalerite.support.text.Decimal;

/**
 * Chooses a scan's plots. The first setting that takes several numbers runs along the axis, or else
 * the first that takes several names. Each combination of the others gets a curve.
 */
final class ScanPlots {
  private static final int MOST_PARTS = 4;

  private final ScanDigest digest;
  private final List<String> keys;
  private final int along;
  private final Across across;
  private final Map<Integer, Double> places = new HashMap<>();
  private final List<Map.Entry<String, List<Entry>>> series;
  private final List<Figure> figures = new ArrayList<>();

  ScanPlots(ScanDigest digest) {
    this.digest = digest;
    keys = digest.state().outline().keys();
    along =
        IntStream.range(0, keys.size())
            .boxed()
            .min(Comparator.comparing(i -> isNumeric(i) ? 0 : values(i).size() > 1 ? 1 : 2))
            .orElse(-1);
    across = along >= 0 && isNumeric(along) ? numbers() : names();
    Map<String, List<Entry>> byLabel = new LinkedHashMap<>();
    digest
        .entries()
        .forEach(
            entry -> byLabel.computeIfAbsent(others(entry), any -> new ArrayList<>()).add(entry));
    byLabel.values().forEach(entries -> entries.sort(Comparator.comparing(this::place)));
    series = List.copyOf(byLabel.entrySet());
    if (digest.done() > 0) {
      draw();
    }
  }

  /** Returns the plots, each with the name of its file for its id. */
  List<Figure> figures() {
    return figures;
  }

  /** Returns sentences on what has no plot. */
  List<String> omitted() {
    List<String> omitted = new ArrayList<>();
    int mostCurves = MOST_PARTS * Legend.COLOURS;
    if (series.size() > mostCurves) {
      omitted.add(
          "Only the first " + mostCurves + " of the " + series.size() + " curves are drawn.");
    }
    if (!digest.picksRegion() && digest.regionsShown() < digest.regions()) {
      omitted.add(
          "Only the first "
              + digest.regionsShown()
              + " of the "
              + digest.regions()
              + " regions are drawn.");
    }
    if (digest.mixesPrefactors()) {
      omitted.add(
          "The points differ in their normalisation, so their limits on p or σ₀ cannot share a plot. scan.csv has them.");
    }
    return omitted;
  }

  private List<SettingValue> values(int setting) {
    return digest.entries().stream()
        .map(entry -> entry.point().values().get(setting))
        .distinct()
        .toList();
  }

  private boolean isNumeric(int setting) {
    List<SettingValue> values = values(setting);
    return values.stream().allMatch(SettingValue::isNumber)
        && values.stream().map(SettingValue::number).distinct().count() > 1;
  }

  private Across numbers() {
    List<SettingValue> values = values(along);
    boolean tev =
        values.stream().anyMatch(value -> value.unit().equals("GeV") && value.number() >= 2000);
    String unit = tev ? "TeV" : values.get(0).unit();
    for (Entry entry : digest.entries()) {
      places.put(
          entry.point().index(), entry.point().values().get(along).number() / (tev ? 1000 : 1));
    }
    String label = keys.get(along) + (unit.isEmpty() ? "" : " (" + unit + ")");
    return new Across(label, List.copyOf(places.values()), List.of());
  }

  private Across names() {
    if (along < 0) {
      places.put(0, 0.0);
      return new Across("the only point", List.of(), List.of(""));
    }
    Map<String, Double> names = new LinkedHashMap<>();
    for (Entry entry : digest.entries()) {
      String name = entry.point().values().get(along).text();
      names.putIfAbsent(name, (double) names.size());
      places.put(entry.point().index(), names.get(name));
    }
    return new Across(keys.get(along), List.of(), List.copyOf(names.keySet()));
  }

  private String others(Entry entry) {
    return IntStream.range(0, keys.size())
        .filter(i -> i != along)
        .mapToObj(i -> keys.get(i) + " = " + entry.point().values().get(i).text())
        .collect(Collectors.joining(", "));
  }

  private void draw() {
    double perPb = digest.sigmaUnitsPerPb();
    String unit = " (" + digest.sigmaUnit() + ")";
    Function<Entry, Reading> sigma = entry -> entry.sigma().times(perPb);
    int parts = Math.min(MOST_PARTS, 1 + (series.size() - 1) / Legend.COLOURS);
    for (int part = 0; part < parts; part++) {
      String ending = (parts > 1 ? "-part" + (part + 1) : "") + ".svg";
      List<Curve> rates =
          merged(curves(part, entry -> new Dot(place(entry), sigma.apply(entry), false)));
      add(
          "sigma" + ending,
          "Cross section, before any cut",
          "σ" + unit,
          Kind.RATE,
          rates,
          List.of());
      List<Curve> model =
          rates.stream()
              .map(
                  curve ->
                      rates.size() == 1
                          ? new Curve("the model's σ", "model file6", curve.dots())
                          : new Curve(
                              "σ at " + curve.label(), "model " + curve.style(), curve.dots()))
              .toList();
      for (int region = 0; region < digest.regionsShown(); region++) {
        String title =
            digest.picksRegion()
                ? "In the region with the best expected limit"
                : sample(region).label();
        String end = (digest.regionsShown() > 1 ? suffix(sample(region)) : "") + ending;
        List<Curve> shares =
            curves(part, region, false, numbers -> numbers.acceptance().times(100));
        add("acceptance" + end, title, "acceptance (%)", Kind.SHARE, shares, List.of());
        if (digest.prefactor().isPresent()) {
          List<Curve> limits = curves(part, region, true, RegionNumbers::prefactorLimit);
          add(
              "limit" + end,
              title,
              "upper limit on " + digest.prefactor().get(),
              Kind.UPPER_LIMIT,
              limits,
              List.of());
        }
        if (digest.hasLimits()) {
          List<Curve> limits =
              curves(part, region, true, numbers -> numbers.sigmaLimit().times(perPb));
          add(
              "sigma-limit" + end,
              title,
              "upper limit on σ" + unit,
              Kind.UPPER_LIMIT,
              limits,
              model);
        }
      }
    }
  }

  private void add(
      String file,
      String title,
      String quantity,
      Kind kind,
      List<Curve> curves,
      List<Curve> guides) {
    CurvePlot.Captions captions = new CurvePlot.Captions(title, quantity, digest.doubts());
    figures.add(
        new Figure(file, file, new CurvePlot(captions, across, kind, curves, guides).svg()));
  }

  /** Returns a region of the grid, at any point. */
  private RegionNumbers sample(int region) {
    return digest.entries().stream()
        .filter(entry -> !entry.shown().isEmpty())
        .findFirst()
        .orElseThrow()
        .shown()
        .get(region);
  }

  private static String suffix(RegionNumbers region) {
    return "-n" + region.minObjects() + "-st" + Decimal.rounded(region.minSt(), 15);
  }

  private double place(Entry entry) {
    return Objects.requireNonNull(places.get(entry.point().index()));
  }

  private List<Curve> curves(
      int part, int region, boolean isLimit, Function<RegionNumbers, Reading> quantity) {
    return curves(
        part,
        entry -> {
          if (entry.shown().isEmpty()) {
            // Where no region could be picked, no event has passed any.
            boolean nothing = entry.sigma().exists() && !isLimit;
            return new Dot(place(entry), nothing ? Reading.plain(0, 0) : Reading.NONE, false);
          }
          RegionNumbers numbers = entry.shown().get(region);
          return new Dot(place(entry), quantity.apply(numbers), isLimit && numbers.tooFew());
        });
  }

  private List<Curve> curves(int part, Function<Entry, Dot> dot) {
    List<Curve> curves = new ArrayList<>();
    series.stream()
        .skip((long) part * Legend.COLOURS)
        .limit(Legend.COLOURS)
        .forEach(
            each ->
                curves.add(
                    new Curve(
                        each.getKey(),
                        Legend.style(curves.size()),
                        each.getValue().stream().map(dot).toList())));
    return curves;
  }

  /** Curves that would hide one another, since the other settings leave σ alone, become one. */
  private List<Curve> merged(List<Curve> curves) {
    List<Dot> first = curves.get(0).dots();
    boolean alike = curves.stream().allMatch(curve -> coincide(first, curve.dots()));
    String others =
        keys.stream()
            .filter(key -> !key.equals(keys.get(along)))
            .collect(Collectors.joining(" and "));
    return alike && curves.size() > 1
        ? List.of(new Curve("for each " + others, "file6", first))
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
