package org.sphalerite.validation.internal.report;

import java.util.ArrayList;
import java.util.List;
import org.sphalerite.support.page.Axis;
import org.sphalerite.support.page.Axis.Tick;
import org.sphalerite.support.page.Html;
import org.sphalerite.support.page.Svg;
import org.sphalerite.validation.internal.particles.ParticleNames;
import org.sphalerite.validation.internal.report.Binning.Layout;
import org.sphalerite.validation.internal.report.Histogram.Estimate;
import org.sphalerite.validation.internal.report.Histogram.Series;
import org.sphalerite.validation.internal.weights.WeightGroup.Span;

/** Draws a histogram: one line for each file, and below them their ratios to the first. */
final class Plot {
  /** The style sheet has this many colours for files; further files reuse them, dashed. */
  private static final int COLOURS = 7;

  private static final double WIDTH = 430;
  private static final double LEFT = 70;
  private static final double RIGHT = 404;
  private static final double TOP = 8;
  private static final double BOTTOM = 218;
  private static final double RATIO_TOP = 234;
  private static final double RATIO_BOTTOM = 302;
  private static final double AXIS_ROOM = 42;
  private static final double TICK = 4;
  private static final double MOST_DECADES = 7;
  private static final double LARGEST_RATIO = 4;

  private final Histogram histogram;
  private final Observable observable;
  private final Layout layout;
  private final Axis across;
  private final Svg svg;
  private final boolean hasRatio;

  private Plot(Histogram histogram) {
    this.histogram = histogram;
    observable = histogram.observable();
    layout = observable.binning().layout();
    hasRatio = histogram.series().size() > 1;
    List<Double> edges = histogram.edges();
    across =
        new Axis(
            edges.get(0), edges.get(histogram.size()), LEFT, RIGHT, layout == Layout.LOGARITHMIC);
    double height = (hasRatio ? RATIO_BOTTOM : BOTTOM) + AXIS_ROOM;
    svg = new Svg(WIDTH, height, "Histogram: " + Html.plain(observable.title()));
  }

  static String draw(Histogram histogram) {
    Plot plot = new Plot(histogram);
    plot.drawValues();
    if (plot.hasRatio) {
      plot.drawRatios();
    }
    plot.labelAcross(plot.hasRatio ? RATIO_BOTTOM : BOTTOM);
    return plot.svg.finish();
  }

  /** Returns the classes that give a file its look. */
  static String style(int file) {
    return "file" + file % COLOURS + (file >= COLOURS ? " dashed" : "");
  }

  private void drawValues() {
    Axis up = valueAxis();
    frame(up, 6, valueLabel());
    for (int file = histogram.series().size() - 1; file >= 0; file--) {
      List<Estimate> bins = histogram.series().get(file).bins();
      StringBuilder outline = new StringBuilder(Svg.step('M', LEFT, up.place(0)));
      for (int bin = 0; bin < bins.size(); bin++) {
        double y = up.place(bins.get(bin).value());
        outline.append(Svg.step('L', edge(bin), y)).append(Svg.step('L', edge(bin + 1), y));
      }
      outline.append(Svg.step('L', RIGHT, up.place(0)));
      svg.path("area " + style(file), outline);
      drawBand(up, file);
      svg.path("curve " + style(file), outline);
      drawErrors(up, file, bins);
    }
  }

  /** Draws the range from a file's uncertainty weights. */
  private void drawBand(Axis up, int file) {
    Series series = histogram.series().get(file);
    StringBuilder outline = new StringBuilder();
    for (int bin = 0; bin < histogram.size(); bin++) {
      Span span = series.outermost(bin);
      if (span.high() > span.low()) {
        double low = up.place(span.low());
        double high = up.place(span.high());
        outline.append(Svg.step('M', edge(bin), low)).append(Svg.step('L', edge(bin), high));
        outline.append(Svg.step('L', edge(bin + 1), high));
        outline.append(Svg.step('L', edge(bin + 1), low)).append('z');
      }
    }
    svg.path("weights band " + style(file), outline);
  }

  private Axis valueAxis() {
    double highest = 0;
    double lowest = 0;
    double smallest = Double.POSITIVE_INFINITY;
    for (Series series : histogram.series()) {
      for (Estimate bin : series.bins()) {
        highest = Math.max(highest, bin.value() + bin.error());
        lowest = Math.min(lowest, bin.value() < 0 ? bin.value() - bin.error() : 0);
        smallest = bin.value() > 0 ? Math.min(smallest, bin.value()) : smallest;
      }
      for (int bin = 0; bin < histogram.size(); bin++) {
        double top = series.outermost(bin).high();
        highest = top > highest ? top : highest;
      }
    }
    // Spectra fall steeply, and files may differ by orders of magnitude.
    double lowestPeak =
        histogram.series().stream()
            .mapToDouble(s -> s.bins().stream().mapToDouble(Estimate::value).max().orElse(0))
            .filter(peak -> peak > 0)
            .min()
            .orElse(highest);
    boolean steep = !observable.unit().isEmpty() && highest > 100 * smallest;
    if (lowestPeak > 0 && (steep || highest > 30 * lowestPeak)) {
      double floor = Math.max(smallest / 2, lowestPeak / StrictMath.pow(10, MOST_DECADES));
      return new Axis(floor, 2 * highest, BOTTOM, TOP, true);
    }
    return new Axis(1.08 * lowest, highest > 0 ? 1.08 * highest : 1, BOTTOM, TOP, false);
  }

  private String valueLabel() {
    String unit = histogram.valueUnit().isEmpty() ? "" : " (" + histogram.valueUnit() + ")";
    if (layout == Layout.FLAVOUR) {
      return (histogram.absolute() ? "σ × number per event" : "number per event") + unit;
    }
    return (histogram.absolute() ? "dσ/d" : "1/σ dσ/d") + observable.symbol() + unit;
  }

  /** The band is the first file's relative error, and each point has its own file's. */
  private void drawRatios() {
    List<Estimate> reference = histogram.series().get(0).bins();
    List<List<Estimate>> ratios = new ArrayList<>();
    double highest = 1.25;
    for (Series series : histogram.series()) {
      List<Estimate> ratio = new ArrayList<>();
      for (int bin = 0; bin < reference.size(); bin++) {
        double base = reference.get(bin).value();
        Estimate own = series.bins().get(bin);
        ratio.add(new Estimate(own.value() / base, own.error() / Math.abs(base)));
        // Bins that are mostly noise do not set the range.
        boolean precise =
            own.error() < 0.3 * own.value() && reference.get(bin).error() < 0.3 * base;
        highest = precise ? Math.max(highest, 1.15 * own.value() / base) : highest;
      }
      ratios.add(ratio);
    }
    Axis up = ratioAxis(ratios, highest);
    frame(up, 3, "ratio");
    for (int bin = 0; bin < reference.size(); bin++) {
      double error = ratios.get(0).get(bin).error();
      if (Double.isFinite(error)) {
        svg.box(
            "band " + style(0), edge(bin), up.place(1 + error), edge(bin + 1), up.place(1 - error));
      }
    }
    svg.line("unity " + style(0), LEFT, up.place(1), RIGHT, up.place(1));
    for (int file = 1; file < ratios.size(); file++) {
      drawErrors(up, file, ratios.get(file));
      drawPoints(up, file, ratios.get(file));
    }
  }

  private static Axis ratioAxis(List<List<Estimate>> ratios, double highest) {
    double[] positive =
        ratios.stream()
            .skip(1)
            .flatMap(List::stream)
            .mapToDouble(Estimate::value)
            .filter(value -> value > 0 && Double.isFinite(value))
            .sorted()
            .toArray();
    double median = positive.length == 0 ? 1 : positive[positive.length / 2];
    if (highest > LARGEST_RATIO || median > LARGEST_RATIO || median < 0.1) {
      double low = Math.min(0.5, positive[0] / 2);
      double high = Math.max(2, positive[positive.length - 1] * 2);
      return new Axis(low, high, RATIO_BOTTOM, RATIO_TOP, true);
    }
    return new Axis(0, Math.max(2, highest), RATIO_BOTTOM, RATIO_TOP, false);
  }

  private void drawPoints(Axis up, int file, List<Estimate> ratios) {
    for (int bin = 0; bin < ratios.size(); bin++) {
      double ratio = ratios.get(bin).value();
      double x = centre(bin, file);
      if (ratio > up.high()) {
        svg.path("mark " + style(file), Svg.step('M', x, up.end()) + "l3 6h-6z");
      } else if (ratio >= up.low()) {
        svg.dot("mark " + style(file), x, up.place(ratio), 2);
      }
    }
  }

  private void drawErrors(Axis up, int file, List<Estimate> bins) {
    StringBuilder bars = new StringBuilder();
    for (int bin = 0; bin < bins.size(); bin++) {
      Estimate estimate = bins.get(bin);
      if (estimate.error() > 0 && Double.isFinite(estimate.error())) {
        double x = centre(bin, file);
        bars.append(Svg.step('M', x, up.place(estimate.value() - estimate.error())));
        bars.append(Svg.step('L', x, up.place(estimate.value() + estimate.error())));
      }
    }
    svg.path("error " + style(file), bars);
  }

  private void frame(Axis up, int mostTicks, String label) {
    for (Tick tick : up.ticks(mostTicks, 0)) {
      double y = up.place(tick.value());
      svg.line("grid", LEFT, y, RIGHT, y);
      svg.text("tick end", LEFT - 5, y + 4, tick.label());
    }
    for (Tick tick : ticksAcross()) {
      double x = across.place(tick.value());
      svg.line("frame", x, up.start(), x, up.start() + TICK);
    }
    svg.box("frame", LEFT, up.end(), RIGHT, up.start());
    svg.uprightText("label middle", 13, (up.start() + up.end()) / 2, label);
  }

  private void labelAcross(double bottom) {
    for (Tick tick : ticksAcross()) {
      String style = layout == Layout.FLAVOUR ? "label middle" : "tick middle";
      svg.text(style, across.place(tick.value()), bottom + 19, tick.label());
    }
    String unit = observable.unit().isEmpty() ? "" : " (" + observable.unit() + ")";
    svg.text("label middle", (LEFT + RIGHT) / 2, bottom + 36, observable.symbol() + unit);
  }

  private List<Tick> ticksAcross() {
    List<Tick> ticks = new ArrayList<>();
    for (int code : observable.binning().codes()) {
      ticks.add(new Tick(ticks.size(), ParticleNames.of(code)));
    }
    return ticks.isEmpty() ? across.ticks(7, layout == Layout.COUNT ? 1 : 0) : ticks;
  }

  private double edge(int bin) {
    return across.place(histogram.edges().get(bin));
  }

  /** Files' error bars stand a little apart, so that none hides another. */
  private double centre(int bin, int file) {
    double width = edge(bin + 1) - edge(bin);
    int files = histogram.series().size();
    return edge(bin) + width / 2 + (file - (files - 1) / 2.0) * Math.min(2, width / (files + 1));
  }
}
