package org.sphalerite.study.internal.output;

import static org.sphalerite.support.page.Frame.LEFT;
import static org.sphalerite.support.page.Frame.LETTER;
import static org.sphalerite.support.page.Frame.RIGHT;

import java.util.ArrayList;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sphalerite.study.internal.output.RegionNumbers.Reading;
import org.sphalerite.support.page.Axis;
import org.sphalerite.support.page.Axis.Tick;
import org.sphalerite.support.page.Frame;
import org.sphalerite.support.page.Frame.Corner;
import org.sphalerite.support.page.Frame.Lettering;
import org.sphalerite.support.page.Frame.Scale;
import org.sphalerite.support.page.Labels;
import org.sphalerite.support.page.Legend;
import org.sphalerite.support.page.Legend.Sign;
import org.sphalerite.support.page.Marker;
import org.sphalerite.support.page.Svg;
import org.sphalerite.validation.Band;

/** Draws some curves against a varied setting, with the legend inside the picture. */
final class CurvePlot {
  private static final double HEIGHT = 250;
  private static final double LINE = 16;
  private static final double COLUMN = 9;

  /**
   * One point of a curve. One whose reading does not exist breaks the curve.
   *
   * @param doubtful whether too few events stand behind it, so that it excludes nothing
   */
  record Dot(double x, Reading y, boolean doubtful) {}

  /**
   * Dots by rising x, with the style sheet's classes for them.
   *
   * @param projection whether its limits are only expected ones, and so exclude nothing
   */
  record Curve(String label, String style, boolean projection, List<Dot> dots) {}

  /**
   * The horizontal axis.
   *
   * @param names if the values are no numbers, their names, which stand at 0, 1 and so on
   */
  record Across(String label, List<Double> values, List<String> names) {}

  /**
   * The words of a plot. Its file may travel without the page, and so names the conditions and the
   * doubts.
   */
  record Captions(String title, String quantity, List<String> conditions, List<String> doubts) {}

  /** How a quantity is shown. */
  enum Kind {
    SHARE,
    RATE,
    UPPER_LIMIT
  }

  /** How far a curve's marks stand from their values, and half the width of a lone one. */
  private record Slot(double shift, double half) {}

  private final Across setting;
  private final Kind kind;
  private final Axis across;
  private final Svg svg;
  private final Frame frame;

  /**
   * Draws the plot.
   *
   * @param guides the model's σ, to compare limits with
   */
  CurvePlot(Captions captions, Across setting, Kind kind, List<Curve> curves, List<Curve> guides) {
    this.setting = setting;
    this.kind = kind;
    List<Curve> all = Stream.concat(curves.stream(), guides.stream()).toList();
    across = acrossAxis();
    List<String> heading =
        captions.conditions().stream()
            .flatMap(line -> Labels.lines(line, Frame.LONGEST_LINE).stream())
            .toList();
    Axis up =
        upAxis(
            all.stream().flatMap(curve -> curve.dots().stream()).map(Dot::y).toList(),
            8 + LINE * heading.size());
    svg = new Svg(Frame.WIDTH, captions.title());
    frame =
        new Frame(
            svg,
            new Scale(across, ticksAcross(), setting.label()),
            new Scale(up, ticksUp(up), captions.quantity()));
    for (int i = 0; i < heading.size(); i++) {
      svg.text("tick", LEFT, LINE * (i + 1), heading.get(i));
    }
    int longest = setting.names().stream().mapToInt(String::length).max().orElse(0);
    boolean crowded = longest * LETTER * setting.names().size() > RIGHT - LEFT;
    frame.labelAcross(crowded ? Lettering.UPRIGHT : Lettering.LEVEL);
    if (kind == Kind.UPPER_LIMIT) {
      for (int i = 0; i < curves.size(); i++) {
        bands(curves.get(i), curves.size() == 1, slot(i, curves.size()));
      }
      shade(curves);
    }
    for (int i = 0; i < guides.size(); i++) {
      line(
          "model " + (guides.size() == 1 ? "file6" : guides.get(i).style()),
          guides.get(i).dots(),
          Reading::value,
          slot(i, guides.size()));
    }
    for (int i = 0; i < curves.size(); i++) {
      draw(curves.get(i), Marker.of(i), slot(i, curves.size()));
    }
    if (curves.stream()
        .flatMap(curve -> curve.dots().stream())
        .noneMatch(dot -> dot.y().exists())) {
      String why = kind == Kind.UPPER_LIMIT ? "there is no limit" : "these points are not done";
      frame.inscribe(Frame.MIDDLE, why);
    }
    frame.rule();
    Legend legend = legend(curves, !guides.isEmpty());
    captions.doubts().forEach(doubt -> legend.add(Sign.NONE, "", doubt + ": see scan.html"));
    legend.drawBelow(svg);
  }

  Svg svg() {
    return svg;
  }

  private Axis acrossAxis() {
    if (!setting.names().isEmpty()) {
      return new Axis(-0.5, setting.names().size() - 0.5, LEFT, RIGHT, false);
    }
    double low = Collections.min(setting.values());
    double high = Collections.max(setting.values());
    if (low > 0 && high >= 100 * low) {
      double margin = StrictMath.pow(high / low, 0.05);
      return new Axis(low / margin, high * margin, LEFT, RIGHT, true);
    }
    double margin = 0.05 * (high - low);
    return new Axis(low - margin, high + margin, LEFT, RIGHT, false);
  }

  private Axis upAxis(List<Reading> readings, double top) {
    double bottom = top + HEIGHT;
    DoubleSummaryStatistics range =
        readings.stream()
            .flatMapToDouble(
                y ->
                    DoubleStream.of(
                        y.value(),
                        y.value() + y.error(),
                        y.low(),
                        y.high(),
                        y.expected(),
                        quantile(y, Band::twoDown),
                        quantile(y, Band::twoUp)))
            .filter(value -> Double.isFinite(value) && (kind == Kind.SHARE || value > 0))
            .summaryStatistics();
    if (kind == Kind.SHARE) {
      double high =
          range.getMax() > 0 ? Math.min(1.15 * range.getMax(), Math.max(105, range.getMax())) : 100;
      return new Axis(Math.min(0, 1.1 * range.getMin()), high, bottom, top, false);
    } else if (range.getCount() == 0) {
      return new Axis(0, 1, bottom, top, false);
    }
    boolean limit = kind == Kind.UPPER_LIMIT;
    return range.getMax() > 4 * range.getMin()
        ? new Axis(range.getMin() / 2, range.getMax() * (limit ? 4 : 2), bottom, top, true)
        : new Axis(0, range.getMax() * (limit ? 1.5 : 1.15), bottom, top, false);
  }

  private static List<Tick> ticksUp(Axis up) {
    boolean spelled = up.logarithmic() && up.low() > 5e-4 && up.high() < 1e4;
    return up.ticks(up.logarithmic() ? 10 : 7, 0).stream()
        .map(tick -> spelled ? new Tick(tick.value(), Axis.number(tick.value(), 6)) : tick)
        .toList();
  }

  private List<Tick> ticksAcross() {
    List<String> names = setting.names();
    if (names.isEmpty()) {
      boolean whole = setting.values().stream().allMatch(value -> value == Math.rint(value));
      // Steps of a half are still wanted between 8 and 10 TeV.
      return across.ticks(7, whole && !setting.label().endsWith(")") ? 1 : 0);
    }
    int stride = 1 + (names.size() - 1) / 25;
    return IntStream.range(0, names.size())
        .filter(i -> i % stride == 0)
        .mapToObj(i -> new Tick(i, names.get(i)))
        .toList();
  }

  /** Named values have no order, so their curves' marks stand side by side, unjoined. */
  private Slot slot(int curve, int curves) {
    if (setting.names().isEmpty()) {
      return new Slot(0, COLUMN);
    }
    double half = Math.min(4 * COLUMN, 0.4 * (RIGHT - LEFT) / setting.names().size() / curves);
    return new Slot((2 * curve - curves + 1) * half, half);
  }

  private static double quantile(Reading y, ToDoubleFunction<Band> which) {
    return y.band().map(which::applyAsDouble).orElse(Double.NaN);
  }

  private static boolean excludes(Curve curve, Dot dot) {
    return !curve.projection() && dot.y().exists() && !dot.doubtful();
  }

  private static boolean hasBands(Curve curve) {
    return curve.dots().stream().anyMatch(dot -> dot.y().band().isPresent());
  }

  private static boolean hasRange(Curve curve) {
    return curve.dots().stream().anyMatch(dot -> dot.y().high() > dot.y().low());
  }

  /** A lone curve's bands have the customary green and yellow, and others their curve's colour. */
  private void bands(Curve curve, boolean alone, Slot slot) {
    for (List<Dot> run : runs(curve.dots(), dot -> dot.y().band().isPresent())) {
      frame.band(
          "two-sigma " + (alone ? "alone" : curve.style()),
          corners(run, y -> quantile(y, Band::twoDown), slot),
          corners(run, y -> quantile(y, Band::twoUp), slot));
      frame.band(
          "one-sigma " + (alone ? "alone" : curve.style()),
          corners(run, y -> quantile(y, Band::oneDown), slot),
          corners(run, y -> quantile(y, Band::oneUp), slot));
    }
  }

  /** Shades from each limit upwards, and writes the word into the widest patch. */
  private void shade(List<Curve> curves) {
    double widest = 0;
    double middle = 0;
    for (int i = 0; i < curves.size(); i++) {
      Slot slot = slot(i, curves.size());
      Curve curve = curves.get(i);
      for (List<Dot> run : runs(curve.dots(), dot -> excludes(curve, dot))) {
        List<Corner> limit = corners(run, Reading::value, slot);
        double left = limit.get(0).x();
        double right = limit.get(limit.size() - 1).x();
        double top = frame.up().high();
        boolean stacked = curves.size() > 1 && setting.names().isEmpty();
        frame.band(
            "excluded " + (stacked ? "faint " : "") + curve.style(),
            limit,
            List.of(new Corner(left, top), new Corner(right, top)));
        if (right - left > widest) {
          widest = right - left;
          middle = (left + right) / 2;
        }
      }
    }
    if (widest > 9 * LETTER) {
      frame.inscribe(middle, "excluded");
    }
  }

  private void draw(Curve curve, Marker marker, Slot slot) {
    String style = curve.style();
    boolean ranged = hasRange(curve);
    // Over the expected limit's bands, a further area could not be told from them.
    String range = (hasBands(curve) ? "outline " : "band ") + style;
    for (List<Dot> run : runs(curve.dots(), dot -> ranged && dot.y().exists())) {
      frame.band(range, corners(run, Reading::low, slot), corners(run, Reading::high, slot));
    }
    line("dashed " + style, curve.dots(), Reading::expected, slot);
    if (!isExpected(curve)) {
      line(style, curve.dots(), Reading::value, slot);
    }
    for (Dot dot : curve.dots()) {
      Reading y = dot.y();
      double x = across.place(dot.x()) + slot.shift();
      if (y.exists()) {
        frame.errorBar(style, x, y.value(), y.error());
        // A value of 0 has no place on a logarithmic axis, and is marked at its foot.
        double value = Math.max(y.value(), frame.up().low());
        marker.draw(
            svg, (dot.doubtful() ? "hollow " : "mark ") + style, x, frame.up().place(value));
      }
    }
  }

  private boolean isExpected(Curve curve) {
    return kind == Kind.UPPER_LIMIT && curve.projection();
  }

  private Legend legend(List<Curve> curves, boolean withModel) {
    Legend legend = new Legend();
    for (int i = 0; i < curves.size(); i++) {
      Curve curve = curves.get(i);
      legend.add(Marker.of(i), (isExpected(curve) ? "dashed " : "") + curve.style(), curve.label());
    }
    List<Dot> dots = curves.stream().flatMap(curve -> curve.dots().stream()).toList();
    String own = curves.size() == 1 ? curves.get(0).style() : "file6";
    if (kind == Kind.UPPER_LIMIT
        && curves.stream()
            .anyMatch(each -> each.dots().stream().anyMatch(dot -> excludes(each, dot)))) {
      legend.add(Sign.LINE, own, "observed limit");
      legend.add(Sign.AREA, "excluded " + own, "excluded, above the observed limit");
    }
    if (dots.stream().anyMatch(dot -> Double.isFinite(dot.y().expected()))) {
      legend.add(Sign.LINE, "dashed " + own, "expected limit");
    }
    if (curves.stream().anyMatch(CurvePlot::hasBands)) {
      String colour = curves.size() == 1 ? "alone" : own;
      legend.add(Sign.AREA, "one-sigma " + colour, "expected ± 1σ (68%)");
      legend.add(Sign.AREA, "two-sigma " + colour, "expected ± 2σ (95%)");
    }
    if (withModel) {
      legend.add(Sign.LINE, "model file6", "the model's σ");
    }
    for (Curve curve : curves) {
      if (hasRange(curve)) {
        legend.add(
            Sign.AREA,
            (hasBands(curve) ? "outline " : "band ") + own,
            "range from the weights or the energy scale");
      }
    }
    if (dots.stream().anyMatch(dot -> dot.y().exists() && dot.doubtful())) {
      legend.add(Sign.DOT, "hollow " + own, "open marker: too few events pass for a limit");
    }
    return legend;
  }

  /** Splits the dots that pass a test into the runs that a line may join. */
  private List<List<Dot>> runs(List<Dot> dots, Predicate<Dot> drawn) {
    List<List<Dot>> runs = new ArrayList<>();
    boolean open = false;
    for (Dot dot : dots) {
      boolean kept = drawn.test(dot);
      if (kept && !open) {
        runs.add(new ArrayList<>());
      }
      if (kept) {
        runs.get(runs.size() - 1).add(dot);
      }
      open = kept && setting.names().isEmpty();
    }
    return runs;
  }

  /** Returns the corners of a line along a run. A lone dot gets a short level line. */
  private List<Corner> corners(List<Dot> run, ToDoubleFunction<Reading> height, Slot slot) {
    List<Corner> corners = new ArrayList<>();
    for (Dot dot : run) {
      double x = across.place(dot.x()) + slot.shift();
      double y = height.applyAsDouble(dot.y());
      if (run.size() == 1) {
        corners.add(new Corner(x - slot.half(), y));
      }
      corners.add(new Corner(run.size() == 1 ? x + slot.half() : x, y));
    }
    return corners;
  }

  private void line(String style, List<Dot> dots, ToDoubleFunction<Reading> height, Slot slot) {
    for (List<Dot> run : runs(dots, dot -> Double.isFinite(height.applyAsDouble(dot.y())))) {
      frame.line("curve " + style, corners(run, height, slot));
    }
  }
}
