package org.sphalerite.benchmarks;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/** Named figures, each measured once in every round, since a machine's pace drifts. */
final class Rounds {
  static final int COUNT = 3;

  private final Map<String, List<Double>> figures = new HashMap<>();

  void add(String name, double value) {
    figures.computeIfAbsent(name, key -> new ArrayList<>()).add(value);
  }

  double median(String name) {
    return of(name).stream().sorted().toList().get(COUNT / 2);
  }

  /** Returns the median of two figures' ratio within a round, and its range. */
  String ratio(String above, String below) {
    double[] ratios =
        IntStream.range(0, COUNT)
            .mapToDouble(round -> of(above).get(round) / of(below).get(round))
            .sorted()
            .toArray();
    return String.format(
        Locale.ROOT, "**%.2f** (%.2f to %.2f)", ratios[COUNT / 2], ratios[0], ratios[COUNT - 1]);
  }

  private List<Double> of(String name) {
    return Objects.requireNonNull(figures.get(name), name);
  }
}
