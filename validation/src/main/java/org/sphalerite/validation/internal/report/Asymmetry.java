package org.sphalerite.validation.internal.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.sphalerite.validation.internal.report.Histogram.Band;
import org.sphalerite.validation.internal.report.Histogram.Estimate;
import org.sphalerite.validation.internal.report.Histogram.Series;
import org.sphalerite.validation.internal.weights.WeightGroup;
import org.sphalerite.validation.internal.weights.WeightGroup.Span;

/**
 * The leptons' charge asymmetry A = (P − M)/(P + M) in a range of pT, from the sums of the positive
 * leptons, the negative ones and both. It is NaN unless P + M is positive.
 */
record Asymmetry(Sums plus, Sums minus, Sums both) {

  /** Returns one file's asymmetries in the bins from first to last, and beyond them. */
  static Series series(PlottedFile sample, long first, long last) {
    List<Band> bands =
        sample.uncertainties().groups().stream().map(g -> new Band(g, new ArrayList<>())).toList();
    List<Estimate> bins = new ArrayList<>();
    for (long bin = first; bin <= last; bin++) {
      Asymmetry asymmetry = between(sample, bin, bin + 1);
      bins.add(asymmetry.estimate(sums -> sums.squares));
      bands.forEach(band -> band.spans().add(asymmetry.range(band.group())));
    }
    return new Series(
        bins,
        between(sample, Long.MIN_VALUE, first).estimate(sums -> sums.fromBelow),
        between(sample, last + 1, Long.MAX_VALUE).estimate(sums -> sums.fromAbove),
        bands);
  }

  private static Asymmetry between(PlottedFile sample, long from, long to) {
    return new Asymmetry(
        sums(sample, Observable.POSITIVE, from, to),
        sums(sample, Observable.NEGATIVE, from, to),
        sums(sample, Observable.ASYMMETRY, from, to));
  }

  private static Sums sums(PlottedFile sample, Observable observable, long from, long to) {
    return Sums.of(
        sample.sums(observable).merged(0).subMap(from, to).values(), sample.uncertainties().size());
  }

  /**
   * An entry that adds p to P and m to M moves A by ((1 − A) p − (1 + A) m)/(P + M). The squares of
   * that are summed, with 2pm = (p + m)² − p² − m², so the leptons of one event stay correlated.
   *
   * <p>That sum is zero where all leptons have one charge, however few they are. So the error is at
   * least 2/(n + 1), the length of Wilson's interval for n effective entries of one kind.
   */
  private Estimate estimate(ToDoubleFunction<Sums> squares) {
    double a = of(plus.weight, minus.weight);
    double pp = squares.applyAsDouble(plus);
    double mm = squares.applyAsDouble(minus);
    double all = squares.applyAsDouble(both);
    double spread = (1 - a) * (1 - a) * pp + (1 + a) * (1 + a) * mm - (1 - a * a) * (all - pp - mm);
    double least = 2 / (both.weight * both.weight / all + 1);
    return new Estimate(a, Math.max(least, Math.sqrt(Math.max(0, spread)) / both.weight));
  }

  private Span range(WeightGroup group) {
    return group.range(of(plus.weight, minus.weight), k -> of(plus.varied[k], minus.varied[k]));
  }

  private static double of(double plus, double minus) {
    return plus + minus > 0 ? (plus - minus) / (plus + minus) : Double.NaN;
  }
}
