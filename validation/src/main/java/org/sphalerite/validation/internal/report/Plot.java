package org.sphalerite.validation.internal.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.sphalerite.support.page.Axis;
import org.sphalerite.support.page.Axis.Tick;
import org.sphalerite.support.page.Figure;
import org.sphalerite.support.page.Frame;
import org.sphalerite.support.page.Frame.Corner;
import org.sphalerite.support.page.Frame.Lettering;
import org.sphalerite.support.page.Frame.Scale;
import org.sphalerite.support.page.Legend;
import org.sphalerite.support.page.Svg;
import org.sphalerite.validation.internal.particles.ParticleNames;
import org.sphalerite.validation.internal.report.Binning.Layout;
import org.sphalerite.validation.internal.report.Histogram.Estimate;
import org.sphalerite.validation.internal.report.Histogram.Series;
import org.sphalerite.validation.internal.weights.WeightGroup.Span;

/** Draws a histogram: one line for each file, and below them their ratios to the first. */
final class Plot {
  private static final double TOP = 8;
  private static final double BOTTOM = 218;
  private static final double RATIO_TOP = 234;
  private static final double RATIO_BOTTOM = 302;
  private static final double MOST_DECADES = 7;
  private static final double LARGEST_RATIO = 4;

  private final Histogram histogram;
  private final Observable observable;
  private final Layout layout;
  private final Scale across;
  private final Svg svg;

  private Plot(Histogram histogram) {
    this.histogram = histogram;
    observable = histogram.observable();
    layout = observable.binning().layout();
    across = across();
    svg = new Svg(Frame.WIDTH, "Histogram: " + observable.title());
  }

  static Figure draw(Histogram histogram) {
    Plot plot = new Plot(histogram);
    Frame lowest;
    if (plot.observable.isAsymmetry()) {
      lowest = plot.drawAsymmetries();
    } else {
      Frame values = plot.drawValues();
      lowest = histogram.hasRatios() ? plot.drawRatios() : values;
    }
    lowest.labelAcross(plot.layout == Layout.FLAVOUR ? Lettering.LARGE : Lettering.LEVEL);
    return new Figure(plot.observable.id(), plot.observable.title(), plot.svg);
  }

  private Scale across() {
    double low = histogram.edges().get(0);
    double high = histogram.edges().get(histogram.size());
    Axis axis = new Axis(low, high, Frame.LEFT, Frame.RIGHT, layout == Layout.LOGARITHMIC);
    List<Tick> names = new ArrayList<>();
    for (int code : observable.binning().codes()) {
      names.add(new Tick(names.size(), ParticleNames.of(code)));
    }
    String unit = observable.unit().isEmpty() ? "" : " (" + observable.unit() + ")";
    return new Scale(
        axis,
        names.isEmpty() ? axis.ticks(7, layout == Layout.COUNT ? 1 : 0) : names,
        observable.symbol() + unit);
  }

  private Frame drawValues() {
    Axis up = valueAxis();
    Frame frame = new Frame(svg, across, new Scale(up, up.ticks(6, 0), valueLabel()));
    for (int file = histogram.series().size() - 1; file >= 0; file--) {
      Series series = histogram.series().get(file);
      List<Estimate> bins = series.bins();
      String style = style(file);
      List<Corner> outline = steps(bin -> bins.get(bin).value());
      outline.add(0, new Corner(Frame.LEFT, 0));
      outline.add(new Corner(Frame.RIGHT, 0));
      frame.line("area " + style, outline);
      // The range from the file's uncertainty weights.
      List<Span> spans = IntStream.range(0, bins.size()).mapToObj(series::outermost).toList();
      if (spans.stream().anyMatch(span -> span.high() > span.low())) {
        frame.band(
            "weights band " + style,
            steps(bin -> spans.get(bin).low()),
            steps(bin -> spans.get(bin).high()));
      }
      frame.line("curve " + style, outline);
      for (int bin = 0; bin < bins.size(); bin++) {
        frame.errorBar(style, centre(bin, file), bins.get(bin).value(), bins.get(bin).error());
      }
    }
    return frame;
  }

  /** A ratio of asymmetries says nothing, so they take the room of both panels. */
  private Frame drawAsymmetries() {
    Axis up =
        new Axis(-1.1, 1.1, histogram.series().size() > 1 ? RATIO_BOTTOM : BOTTOM, TOP, false);
    Frame frame = new Frame(svg, across, new Scale(up, up.ticks(6, 0), "(N₊ − N₋)/(N₊ + N₋)"));
    for (int file = histogram.series().size() - 1; file >= 0; file--) {
      Series series = histogram.series().get(file);
      String style = style(file);
      for (int bin = 0; bin < histogram.size(); bin++) {
        Span span = series.outermost(bin);
        if (span.high() > span.low()) {
          frame.band("weights band " + style, step(bin, span.low()), step(bin, span.high()));
        }
        Estimate point = series.bins().get(bin);
        if (Double.isFinite(point.value())) {
          frame.line("curve " + style, step(bin, point.value()));
          frame.errorBar(style, centre(bin, file), point.value(), point.error());
          frame.mark("mark " + style, centre(bin, file), point.value(), 2);
        }
      }
    }
    return frame;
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
  private Frame drawRatios() {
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
    Frame frame = new Frame(svg, across, new Scale(up, up.ticks(3, 0), "ratio"));
    double[] errors =
        ratios.get(0).stream()
            .mapToDouble(Estimate::error)
            .map(e -> Double.isFinite(e) ? e : 0)
            .toArray();
    frame.band(
        "band " + Legend.style(0), steps(bin -> 1 - errors[bin]), steps(bin -> 1 + errors[bin]));
    frame.level("unity " + Legend.style(0), 1);
    for (int file = 1; file < ratios.size(); file++) {
      for (int bin = 0; bin < reference.size(); bin++) {
        Estimate ratio = ratios.get(file).get(bin);
        frame.errorBar(style(file), centre(bin, file), ratio.value(), ratio.error());
        frame.mark("mark " + style(file), centre(bin, file), ratio.value(), 2);
      }
    }
    return frame;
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

  /** A file keeps its colour where others are left out. */
  private String style(int series) {
    return Legend.style(histogram.files().get(series));
  }

  /** Returns a line that is level in each bin. */
  private List<Corner> steps(IntToDoubleFunction height) {
    List<Corner> corners = new ArrayList<>();
    for (int bin = 0; bin < histogram.size(); bin++) {
      corners.addAll(step(bin, height.applyAsDouble(bin)));
    }
    return corners;
  }

  private List<Corner> step(int bin, double height) {
    return List.of(new Corner(edge(bin), height), new Corner(edge(bin + 1), height));
  }

  private double edge(int bin) {
    return across.axis().place(histogram.edges().get(bin));
  }

  /** Files' error bars stand a little apart, so that none hides another. */
  private double centre(int bin, int file) {
    double width = edge(bin + 1) - edge(bin);
    int files = histogram.series().size();
    return edge(bin) + width / 2 + (file - (files - 1) / 2.0) * Math.min(2, width / (files + 1));
  }
}
