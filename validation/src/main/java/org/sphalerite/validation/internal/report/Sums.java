package org.sphalerite.validation.internal.report;

import java.util.Collection;

/** Sums over the entries of one bin of {@link BinSums}, or of several bins. */
final class Sums {
  /** Of their contributions. */
  double weight;

  /** Of the squares of those. */
  double squares;

  /** Of what the squares gain in the merge that removes this bin's lower edge. */
  double acrossEdge;

  /** Of this bin's part in the squares of all bins up to it, taken as one. */
  double fromBelow;

  /** Of its part in the squares of all bins from it upwards, taken as one. */
  double fromAbove;

  /** Of their contributions under each uncertainty weight. */
  final double[] varied;

  Sums(int weights) {
    varied = new double[weights];
  }

  /** Adds up some bins, whose edges all stay. */
  static Sums of(Collection<Sums> bins, int weights) {
    Sums all = new Sums(weights);
    bins.forEach(bin -> all.addBin(bin, true));
    return all;
  }

  /** Adds an entry's contribution, given what it puts in all lower and in all higher bins. */
  void addEntry(double w, double below, double above) {
    weight += w;
    squares += w * w;
    fromBelow += w * (w + 2 * below);
    fromAbove += w * (w + 2 * above);
  }

  void addVaried(double times, double[] weights) {
    for (int i = 0; i < weights.length; i++) {
      varied[i] += times * weights[i];
    }
  }

  /** Adds another bin, whose lower edge either stays or is removed by the merge. */
  void addBin(Sums other, boolean keepsEdge) {
    weight += other.weight;
    squares += keepsEdge ? other.squares : other.squares + other.acrossEdge;
    acrossEdge += keepsEdge ? other.acrossEdge : 0;
    fromBelow += other.fromBelow;
    fromAbove += other.fromAbove;
    addVaried(1, other.varied);
  }
}
