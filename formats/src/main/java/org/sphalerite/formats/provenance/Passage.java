package org.sphalerite.formats.provenance;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.sphalerite.support.stats.WeightSums;

/**
 * One run of a cut or a shower, with the sums of what went in and what came out. Every part of its
 * output inherits it.
 *
 * @param stage what was done
 * @param before the cuts that the events had passed
 * @param after the cuts that those which came out have passed
 * @param examined the original events that those which went in stand for
 * @param in the weights that went in, as they were before any cut, by the keys of {@link Rates}.
 *     Processes are told apart only if the header declares them all.
 * @param out the same for those that came out
 */
record Passage(
    Stage stage,
    SortedSet<Condition> before,
    SortedSet<Condition> after,
    List<Span> examined,
    Map<String, WeightSums> in,
    Map<String, WeightSums> out) {

  /** What can be done to generated events. */
  enum Stage {
    CUT,
    SHOWER
  }

  /**
   * Returns the passages of a merged file, each event counted once. Those whose events are all
   * within the file can meet no other part of themselves again, and are added up to stay small.
   */
  static List<Passage> distinct(List<Passage> all, Coverage file) {
    Map<List<Object>, Coverage> seen = new HashMap<>();
    Map<List<Object>, List<Passage>> kept = new LinkedHashMap<>();
    List<Passage> sorted = new ArrayList<>(all);
    sorted.sort(
        Comparator.comparingInt((Passage each) -> each.before.size())
            .thenComparingInt(each -> each.after.size())
            .thenComparingLong(each -> -Span.size(each.examined)));
    for (Passage each : sorted) {
      List<Object> kind = List.of(each.stage, each.before, each.after);
      Coverage counted = seen.computeIfAbsent(kind, key -> new Coverage(List.of()));
      if (!counted.lacking(each.examined).isEmpty()) {
        counted.add(each.examined);
        Object pool = file.lacking(each.examined).isEmpty() ? "" : each.examined;
        kept.computeIfAbsent(List.of(kind, pool), key -> new ArrayList<>()).add(each);
      }
    }
    return kept.values().stream().map(Passage::sum).toList();
  }

  /** Returns the sums that serve for a key in all of some passages, or else the nominal ones. */
  static String common(List<Passage> passages, String key) {
    boolean known =
        passages.stream()
            .allMatch(
                each -> Rates.isProcess(key) ? each.tellsProcesses() : each.in.containsKey(key));
    return known ? key : Rates.ALL;
  }

  static WeightSums total(List<Passage> passages, Function<Passage, WeightSums> sums) {
    return passages.stream().map(sums).reduce(WeightSums.NONE, WeightSums::plus);
  }

  private static Passage sum(List<Passage> parts) {
    Passage first = parts.get(0);
    if (parts.size() == 1) {
      return first;
    }
    Coverage examined = new Coverage(List.of());
    Map<String, WeightSums> in = new LinkedHashMap<>();
    Map<String, WeightSums> out = new LinkedHashMap<>();
    for (Passage part : parts) {
      examined.add(part.examined);
      part.in.forEach((key, sums) -> in.merge(key, sums, WeightSums::plus));
      part.out.forEach((key, sums) -> out.merge(key, sums, WeightSums::plus));
    }
    in.keySet().removeIf(key -> !common(parts, key).equals(key));
    out.keySet().retainAll(in.keySet());
    return new Passage(first.stage, first.before, first.after, examined.spans(), in, out);
  }

  boolean tellsProcesses() {
    return in.keySet().stream().anyMatch(Rates::isProcess);
  }

  WeightSums in(String key) {
    return in.getOrDefault(key, WeightSums.NONE);
  }

  WeightSums out(String key) {
    return out.getOrDefault(key, WeightSums.NONE);
  }

  /** Returns this passage with every weight multiplied. */
  Passage times(double factor) {
    UnaryOperator<Map<String, WeightSums>> scale =
        sums -> {
          Map<String, WeightSums> scaled = new LinkedHashMap<>(sums);
          scaled.replaceAll((key, each) -> each.times(1, factor));
          return scaled;
        };
    return new Passage(stage, before, after, examined, scale.apply(in), scale.apply(out));
  }
}
