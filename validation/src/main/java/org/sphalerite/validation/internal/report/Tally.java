package org.sphalerite.validation.internal.report;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** One file's weights in the bins of one observable. Its memory is bounded. */
final class Tally {
  private static final int MOST_BINS = 4096;

  private final Binning binning;
  private Map<Long, Sums> bins = new HashMap<>();
  private int level;

  /** The sum of the events' contributions to a bin, and the sum of their squares. */
  record Sums(double weight, double squares) {
    static final Sums ZERO = new Sums(0, 0);

    Sums plus(Sums other) {
      return new Sums(weight + other.weight, squares + other.squares);
    }
  }

  Tally(Binning binning) {
    this.binning = binning;
  }

  /** Adds an event's values. Those that share a bin are one contribution, since they correlate. */
  void fill(double[] values, double weight) {
    long[] places = new long[values.length];
    Arrays.setAll(places, i -> binning.bin(values[i]) >> level);
    Arrays.sort(places);
    int first = 0;
    for (int i = 1; i <= places.length; i++) {
      if (i == places.length || places[i] != places[first]) {
        double contribution = (i - first) * weight;
        bins.merge(places[first], new Sums(contribution, contribution * contribution), Sums::plus);
        first = i;
      }
    }
    while (bins.size() > MOST_BINS) {
      bins = new HashMap<>(merged(level + 1));
      level++;
    }
  }

  /** Returns how many times the bins have been merged in pairs. */
  int level() {
    return level;
  }

  /** Returns the bins as they are after a given number of such merges in all. */
  NavigableMap<Long, Sums> merged(int wanted) {
    NavigableMap<Long, Sums> result = new TreeMap<>();
    new TreeMap<>(bins)
        .forEach((bin, sums) -> result.merge(bin >> (wanted - level), sums, Sums::plus));
    return result;
  }
}
