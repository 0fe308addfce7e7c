package org.sphalerite.study.internal.output;

import java.util.ArrayList;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sphalerite.study.internal.output.RegionNumbers.Reading;
import org.sphalerite.support.page.Axis;
import org.sphalerite.support.page.Axis.Tick;
import org.sphalerite.support.page.Html;
import org.sphalerite.support.page.Svg;

/** Draws some curves against a varied setting, with the legend inside the picture. */
final class CurvePlot {
  /** The style sheet has this many colours. */
  static final int MOST_CURVES = 7;

  private static final double WIDTH = 430;
  private static final double LEFT = 70;
  private static final double RIGHT = 404;
  private static final double TOP = 28;
  private static final double BOTTOM = 258;
  private static final double LINE = 16;
  private static final double LETTER = 6.6;
  private static final double COLUMN = 9;
  private static final int LONGEST_ENTRY = 52;

  /**
   * One point of a curve. One whose reading does not exist breaks the curve.
   *
   * @param doubtful whether too few events stand behind it, so that it excludes nothing
   */
  record Dot(double x, Reading y, boolean doubtful) {}

  /** Dots by rising x, with the style sheet's classes for them. */
  record Curve(String label, String style, List<Dot> dots) {}

  /**
   * The horizontal axis.
   *
   * @param names if the values are no numbers, their names, which stand at 0, 1 and so on
   */
  record Across(String label, List<Double> values, List<String> names) {}

  /** The words of a plot. Its file may travel without the page, and so names the doubts. */
  record Captions(String title, String quantity, List<String> doubts) {}

  /** How a quantity is shown. */
  enum Kind {
    SHARE,
    RATE,
    UPPER_LIMIT
  }

  private record Corner(double x, double y) {}

  /** How far a curve's marks stand from their values, and half the width of a lone one. */
  private record Slot(double shift, double half) {}

  private final Across setting;
  private final Kind kind;
  private final Axis across;
  private final Axis up;
  private final Svg svg;
  private final double legendTop;
  private final boolean upright;

  /**
   * Draws the plot.
   *
   * @param guides lines without marks, to compare the curves with
   */
  CurvePlot(Captions captions, Across setting, Kind kind, List<Curve> curves, List<Curve> guides) {
    this.setting = setting;
    this.kind = kind;
    List<Curve> all = Stream.concat(curves.stream(), guides.stream()).toList();
    across = acrossAxis();
    up = upAxis(all.stream().flatMap(curve -> curve.dots().stream()).map(Dot::y).toList());
    int longest = setting.names().stream().mapToInt(String::length).max().orElse(0);
    upright = longest * LETTER > (RIGHT - LEFT) / Math.max(1, setting.names().size());
    legendTop = BOTTOM + 42 + (upright ? LETTER * Math.min(longest, 16) : 0);
    Map<String, String> legend = legend(curves, guides);
    captions.doubts().forEach(doubt -> legend.put(doubt + ": see scan.html", ""));
    svg = new Svg(WIDTH, legendTop + LINE * legend.size() + 4, Html.plain(captions.title()));
    frame(captions.title(), captions.quantity());
    if (kind == Kind.UPPER_LIMIT) {
      shade(curves);
    }
    for (int i = 0; i < guides.size(); i++) {
      line(guides.get(i).style(), guides.get(i).dots(), Reading::value, slot(i, guides.size()));
    }
    for (int i = 0; i < curves.size(); i++) {
      draw(curves.get(i), slot(i, curves.size()));
    }
    if (curves.stream()
        .flatMap(curve -> curve.dots().stream())
        .noneMatch(dot -> dot.y().exists())) {
      String why = kind == Kind.UPPER_LIMIT ? "there is no limit" : "these points are not done";
      svg.text("label middle", (LEFT + RIGHT) / 2, TOP + 24, why);
    }
    drawLegend(legend);
  }

  Svg svg() {
    return svg;
  }

  /** Shortens a user's text to some letters, and keeps its end, where values differ. */
  static String shortened(String text, int most) {
    int length = text.codePointCount(0, text.length());
    return length <= most
        ? text
        : "…" + text.substring(text.offsetByCodePoints(0, length - most + 1));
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

  private Axis upAxis(List<Reading> readings) {
    DoubleSummaryStatistics range =
        readings.stream()
            .flatMapToDouble(
                y ->
                    DoubleStream.of(
                        y.value(), y.value() + y.error(), y.low(), y.high(), y.expected()))
            .filter(value -> Double.isFinite(value) && (kind == Kind.SHARE || value > 0))
            .summaryStatistics();
    if (kind == Kind.SHARE) {
      double high =
          range.getMax() > 0 ? Math.min(1.15 * range.getMax(), Math.max(105, range.getMax())) : 100;
      return new Axis(Math.min(0, 1.1 * range.getMin()), high, BOTTOM, TOP, false);
    } else if (range.getCount() == 0) {
      return new Axis(0, 1, BOTTOM, TOP, false);
    }
    boolean limit = kind == Kind.UPPER_LIMIT;
    return range.getMax() > 4 * range.getMin()
        ? new Axis(range.getMin() / 2, range.getMax() * (limit ? 4 : 2), BOTTOM, TOP, true)
        : new Axis(0, range.getMax() * (limit ? 1.5 : 1.15), BOTTOM, TOP, false);
  }

  private void frame(String title, String quantity) {
    svg.text("label middle", (LEFT + RIGHT) / 2, TOP - 10, title);
    boolean spelled = up.logarithmic() && up.low() > 5e-4 && up.high() < 1e4;
    for (Tick tick : up.ticks(up.logarithmic() ? 10 : 7, 0)) {
      double y = up.place(tick.value());
      svg.line("grid", LEFT, y, RIGHT, y);
      svg.text("tick end", LEFT - 5, y + 4, spelled ? Axis.number(tick.value(), 6) : tick.label());
    }
    for (Tick tick : ticksAcross()) {
      double x = across.place(tick.value());
      svg.line("frame", x, BOTTOM, x, BOTTOM + 4);
      if (upright) {
        svg.uprightText("tick end", x + 4, BOTTOM + 7, shortened(tick.label(), 16));
      } else {
        svg.text("tick middle", x, BOTTOM + 19, tick.label());
      }
    }
    svg.box("frame", LEFT, TOP, RIGHT, BOTTOM);
    svg.uprightText("label middle", 13, (TOP + BOTTOM) / 2, quantity);
    svg.text(
        "label middle",
        (LEFT + RIGHT) / 2,
        legendTop - 5,
        shortened(setting.label(), LONGEST_ENTRY));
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

  /** Shades from each limit upwards, and writes the word into the widest patch. */
  private void shade(List<Curve> curves) {
    double widest = 0;
    double middle = 0;
    for (int i = 0; i < curves.size(); i++) {
      Slot slot = slot(i, curves.size());
      for (List<Dot> run : runs(curves.get(i).dots(), dot -> dot.y().exists() && !dot.doubtful())) {
        List<Corner> limit = corners(run, Reading::value, slot);
        double left = limit.get(0).x();
        double right = limit.get(limit.size() - 1).x();
        String top = Svg.step('L', right, TOP) + Svg.step('L', left, TOP) + "z";
        boolean stacked = curves.size() > 1 && setting.names().isEmpty();
        svg.path(
            "excluded " + (stacked ? "faint file6" : curves.get(i).style()),
            steps('M', limit) + top);
        if (right - left > widest) {
          widest = right - left;
          middle = (left + right) / 2;
        }
      }
    }
    if (widest > 9 * LETTER) {
      svg.text("label middle", middle, TOP + 18, "excluded");
    }
  }

  private void draw(Curve curve, Slot slot) {
    String style = curve.style();
    boolean ranged = curve.dots().stream().anyMatch(dot -> dot.y().high() > dot.y().low());
    for (List<Dot> run : runs(curve.dots(), dot -> ranged && dot.y().exists())) {
      List<Corner> back = corners(run, Reading::high, slot);
      Collections.reverse(back);
      svg.path(
          "band " + style, steps('M', corners(run, Reading::low, slot)) + steps('L', back) + "z");
    }
    line("dashed " + style, curve.dots(), Reading::expected, slot);
    line(style, curve.dots(), Reading::value, slot);
    for (Dot dot : curve.dots()) {
      Reading y = dot.y();
      double x = across.place(dot.x()) + slot.shift();
      if (y.error() > 0) {
        svg.line(
            "error " + style,
            x,
            up.place(y.value() - y.error()),
            x,
            up.place(y.value() + y.error()));
      }
      if (y.exists()) {
        svg.dot((dot.doubtful() ? "hollow " : "mark ") + style, x, up.place(y.value()), 2.8);
      }
    }
  }

  /** Returns the style of each entry's sign, by its words. */
  private Map<String, String> legend(List<Curve> curves, List<Curve> guides) {
    Map<String, String> legend = new LinkedHashMap<>();
    for (Curve curve : Stream.concat(curves.stream(), guides.stream()).toList()) {
      if (!curve.label().isEmpty()) {
        legend.putIfAbsent(curve.label(), "curve " + curve.style());
      }
    }
    List<Dot> dots = curves.stream().flatMap(curve -> curve.dots().stream()).toList();
    String own = curves.size() == 1 ? curves.get(0).style() : "file6";
    if (kind == Kind.UPPER_LIMIT
        && dots.stream().anyMatch(dot -> dot.y().exists() && !dot.doubtful())) {
      legend.put("excluded, above the limit", "excluded " + own);
    }
    if (dots.stream().anyMatch(dot -> Double.isFinite(dot.y().expected()))) {
      legend.put("expected limit", "curve dashed " + own);
    }
    if (dots.stream().anyMatch(dot -> dot.y().high() > dot.y().low())) {
      legend.put("range from the weights or the energy scale", "band file0");
    }
    if (dots.stream().anyMatch(dot -> dot.y().exists() && dot.doubtful())) {
      legend.put("too few events pass for a limit", "hollow " + own);
    }
    return legend;
  }

  private void drawLegend(Map<String, String> legend) {
    double y = legendTop + LINE / 2;
    for (Map.Entry<String, String> entry : legend.entrySet()) {
      String style = entry.getValue();
      if (style.startsWith("curve")) {
        svg.line(style, LEFT, y, LEFT + 20, y);
      } else if (style.startsWith("hollow")) {
        svg.dot(style, LEFT + 10, y, 2.8);
      } else if (!style.isEmpty()) {
        svg.box(style, LEFT, y - 5, LEFT + 20, y + 5);
      }
      svg.text("tick", LEFT + 27, y + 4, shortened(entry.getKey(), LONGEST_ENTRY));
      y += LINE;
    }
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
      double y = up.place(height.applyAsDouble(dot.y()));
      if (run.size() == 1) {
        corners.add(new Corner(x - slot.half(), y));
      }
      corners.add(new Corner(run.size() == 1 ? x + slot.half() : x, y));
    }
    return corners;
  }

  private static String steps(char first, List<Corner> corners) {
    StringBuilder steps = new StringBuilder();
    corners.forEach(
        corner -> steps.append(Svg.step(steps.isEmpty() ? first : 'L', corner.x(), corner.y())));
    return steps.toString();
  }

  private void line(String style, List<Dot> dots, ToDoubleFunction<Reading> height, Slot slot) {
    for (List<Dot> run : runs(dots, dot -> Double.isFinite(height.applyAsDouble(dot.y())))) {
      svg.path("curve " + style, steps('M', corners(run, height, slot)));
    }
  }
}
