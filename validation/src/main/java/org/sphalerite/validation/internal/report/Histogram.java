package org.sphalerite.validation.internal.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.sphalerite.validation.internal.report.Binning.Layout;
import org.sphalerite.validation.internal.weights.Uncertainties;
import org.sphalerite.validation.internal.weights.WeightGroup;
import org.sphalerite.validation.internal.weights.WeightGroup.Span;

/**
 * One observable of the files that can show it, in common bins.
 *
 * @param observable what is plotted
 * @param absolute whether values are in pb, or else per event
 * @param edges the edges of the bins, one more than there are bins
 * @param files the place of each of those files in the report, counted from 0
 * @param series one for each of them
 */
record Histogram(
    Observable observable,
    boolean absolute,
    List<Double> edges,
    List<Integer> files,
    List<Series> series) {
  /** The share of a file's weight that may fall beyond each end of the range. */
  private static final double TAIL = 5e-4;

  private static final int FEWEST_BINS = 14;
  private static final int MOST_BINS = 48;
  private static final int MOST_COUNT_BINS = 64;

  /** A value and its statistical error. */
  record Estimate(double value, double error) {}

  /**
   * One file's histogram.
   *
   * @param bins each bin's content, divided by its width; or its {@link Asymmetry}
   * @param underflow what lies below the range, not divided by any width
   * @param overflow what lies above the range
   * @param bands for each group of uncertainty weights, the range of each bin's content
   */
  record Series(List<Estimate> bins, Estimate underflow, Estimate overflow, List<Band> bands) {

    /** Returns the range of a bin that holds those of all groups, and the bin's own value. */
    Span outermost(int bin) {
      double low = bins.get(bin).value();
      double high = low;
      for (Band band : bands) {
        low = Math.min(low, band.spans().get(bin).low());
        high = Math.max(high, band.spans().get(bin).high());
      }
      return new Span(low, high);
    }
  }

  /** The range that one group of weights gives for each bin. */
  record Band(WeightGroup group, List<Span> spans) {}

  /** Bins the files alike, unless none has an entry. */
  static Optional<Histogram> of(Observable observable, List<PlottedFile> all, boolean absolute) {
    List<Integer> files =
        IntStream.range(0, all.size()).filter(i -> all.get(i).shows(observable)).boxed().toList();
    List<PlottedFile> samples = files.stream().map(all::get).toList();
    Binning binning = observable.binning();
    int level = samples.stream().mapToInt(s -> s.sums(observable).level()).max().orElse(0);
    long first = Long.MAX_VALUE;
    long last = Long.MIN_VALUE;
    for (PlottedFile sample : samples) {
      NavigableMap<Long, Sums> bins = sample.sums(observable).merged(level);
      if (!binning.isMergeable()) {
        long limit = Binning.FARTHEST_PARTICLE_BIN;
        bins = bins.subMap(-limit, false, limit, false);
      }
      if (!bins.isEmpty()) {
        first = Math.min(first, endOfTail(bins));
        last = Math.max(last, endOfTail(bins.descendingMap()));
      }
    }
    if (first > last) {
      return Optional.empty();
    }
    if (binning.layout() == Layout.FLAVOUR) {
      return Optional.of(
          cut(observable, files, samples, absolute, 0, 0, binning.codes().size() - 1));
    }
    int most = mostBins(binning, samples);
    // A quantity that hardly varies still gets bins whose edges can be told apart.
    while (binning.isMergeable()
        && (last - first >= most || (binning.layout() == Layout.PER_EVENT && last > 1000))) {
      level++;
      first >>= 1;
      last >>= 1;
    }
    // An empty bin at each end shows where the distribution stops; none is below a natural zero.
    boolean fromZero = binning.isMergeable() && first == 0;
    return Optional.of(
        cut(observable, files, samples, absolute, level, fromZero ? 0 : first - 1, last + 1));
  }

  private static int mostBins(Binning binning, List<PlottedFile> samples) {
    double events =
        samples.stream().mapToDouble(s -> s.statistics().effectiveEvents()).min().orElse(0);
    int affordable = Math.max(FEWEST_BINS, Math.min(MOST_BINS, (int) Math.sqrt(events)));
    return binning.layout() == Layout.COUNT
        ? Math.min(MOST_COUNT_BINS, 2 * affordable)
        : affordable;
  }

  /** Returns the first bin, in the map's order, that is not wholly in the tail. */
  private static long endOfTail(NavigableMap<Long, Sums> bins) {
    double total = bins.values().stream().mapToDouble(sums -> Math.abs(sums.weight)).sum();
    double passed = 0;
    for (Map.Entry<Long, Sums> bin : bins.entrySet()) {
      passed += Math.abs(bin.getValue().weight);
      if (passed >= TAIL * total) {
        return bin.getKey();
      }
    }
    return bins.firstKey();
  }

  private static Histogram cut(
      Observable observable,
      List<Integer> files,
      List<PlottedFile> samples,
      boolean absolute,
      int level,
      long first,
      long last) {
    List<Double> edges =
        LongStream.rangeClosed(first, last + 1)
            .mapToObj(bin -> observable.binning().edge(bin << level))
            .toList();
    List<Series> series = new ArrayList<>();
    for (PlottedFile sample : samples) {
      series.add(
          observable.isAsymmetry()
              ? Asymmetry.series(sample, first, last)
              : series(sample, sample.sums(observable).merged(level), absolute, first, edges));
    }
    return new Histogram(observable, absolute && !observable.isAsymmetry(), edges, files, series);
  }

  private static Series series(
      PlottedFile sample,
      NavigableMap<Long, Sums> sums,
      boolean absolute,
      long first,
      List<Double> edges) {
    double total = absolute ? sample.statistics().crossSection().orElseThrow().value() : 1;
    double scale = share(total, sample.statistics().sumOfWeights());
    Uncertainties weights = sample.uncertainties();
    List<Band> bands = weights.groups().stream().map(g -> new Band(g, new ArrayList<>())).toList();
    List<Estimate> bins = new ArrayList<>();
    for (int i = 0; i + 1 < edges.size(); i++) {
      double width = edges.get(i + 1) - edges.get(i);
      Sums bin = sums.getOrDefault(first + i, new Sums(weights.size()));
      Estimate estimate = estimate(bin.weight, bin.squares, scale / width);
      bins.add(estimate);
      // A shape is divided by each weight's own total, so that only its form varies.
      IntToDoubleFunction varied =
          k -> bin.varied[k] * (absolute ? scale : share(1, weights.total(k))) / width;
      bands.forEach(band -> band.spans().add(band.group().range(estimate.value(), varied)));
    }
    Sums below = Sums.of(sums.headMap(first).values(), weights.size());
    Sums above = Sums.of(sums.tailMap(first + bins.size()).values(), weights.size());
    return new Series(
        bins,
        estimate(below.weight, below.fromBelow, scale),
        estimate(above.weight, above.fromAbove, scale),
        bands);
  }

  private static double share(double total, double sumOfWeights) {
    return sumOfWeights == 0 ? 0 : total / sumOfWeights;
  }

  private static Estimate estimate(double weight, double squares, double scale) {
    // Counter-events can cancel so well that rounding leaves a negative rest.
    return new Estimate(scale * weight, Math.abs(scale) * Math.sqrt(Math.max(0, squares)));
  }

  /** Tells whether there are ratios, which are only ever taken to the report's first file. */
  boolean hasRatios() {
    return files.size() > 1 && files.get(0) == 0;
  }

  int size() {
    return edges.size() - 1;
  }

  /** Returns the unit of the bins' values, which is empty for a pure number. */
  String valueUnit() {
    String unit = observable.isAsymmetry() ? "" : observable.unit();
    return unit.isEmpty() ? (absolute ? "pb" : "") : (absolute ? "pb/" : "1/") + unit;
  }
}
