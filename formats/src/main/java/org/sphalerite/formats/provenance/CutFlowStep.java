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
 * @param originals the original events that those which went in stand for
 * @param attempted the weights that went in, as they were before any cut, by the keys of {@link
 *     Rates}. Processes are told apart only if the header declares them all.
 * @param accepted the same for those that came out
 */
record CutFlowStep(
    Stage stage,
    SortedSet<Condition> before,
    SortedSet<Condition> after,
    List<Span> originals,
    Map<String, WeightSums> attempted,
    Map<String, WeightSums> accepted) {

  /** What can be done to generated events. */
  enum Stage {
    CUT,
    SHOWER
  }

  /**
   * Returns the steps of a merged file, each event counted once. Those whose events are all within
   * the file can meet no other part of themselves again, and are added up to stay small.
   */
  static List<CutFlowStep> distinct(List<CutFlowStep> all, Coverage file) {
    Map<List<Object>, Coverage> seen = new HashMap<>();
    Map<List<Object>, List<CutFlowStep>> kept = new LinkedHashMap<>();
    List<CutFlowStep> sorted = new ArrayList<>(all);
    sorted.sort(
        Comparator.comparingInt((CutFlowStep each) -> each.before.size())
            .thenComparingInt(each -> each.after.size())
            .thenComparingLong(each -> -Span.size(each.originals)));
    for (CutFlowStep each : sorted) {
      List<Object> kind = List.of(each.stage, each.before, each.after);
      Coverage counted = seen.computeIfAbsent(kind, key -> new Coverage(List.of()));
      if (!counted.lacking(each.originals).isEmpty()) {
        counted.add(each.originals);
        Object pool = file.lacking(each.originals).isEmpty() ? "" : each.originals;
        kept.computeIfAbsent(List.of(kind, pool), key -> new ArrayList<>()).add(each);
      }
    }
    return kept.values().stream().map(CutFlowStep::sum).toList();
  }

  /** Returns the sums that serve for a key in all of some steps, or else the nominal ones. */
  static String common(List<CutFlowStep> steps, String key) {
    boolean known =
        steps.stream()
            .allMatch(
                each ->
                    Rates.isProcess(key) ? each.tellsProcesses() : each.attempted.containsKey(key));
    return known ? key : Rates.ALL;
  }

  static WeightSums total(List<CutFlowStep> steps, Function<CutFlowStep, WeightSums> sums) {
    return steps.stream().map(sums).reduce(WeightSums.NONE, WeightSums::plus);
  }

  private static CutFlowStep sum(List<CutFlowStep> parts) {
    CutFlowStep first = parts.get(0);
    if (parts.size() == 1) {
      return first;
    }
    Coverage originals = new Coverage(List.of());
    Map<String, WeightSums> attempted = new LinkedHashMap<>();
    Map<String, WeightSums> accepted = new LinkedHashMap<>();
    for (CutFlowStep part : parts) {
      originals.add(part.originals);
      part.attempted.forEach((key, sums) -> attempted.merge(key, sums, WeightSums::plus));
      part.accepted.forEach((key, sums) -> accepted.merge(key, sums, WeightSums::plus));
    }
    attempted.keySet().removeIf(key -> !common(parts, key).equals(key));
    accepted.keySet().retainAll(attempted.keySet());
    return new CutFlowStep(
        first.stage, first.before, first.after, originals.spans(), attempted, accepted);
  }

  boolean tellsProcesses() {
    return attempted.keySet().stream().anyMatch(Rates::isProcess);
  }

  WeightSums attempted(String key) {
    return attempted.getOrDefault(key, WeightSums.NONE);
  }

  WeightSums accepted(String key) {
    return accepted.getOrDefault(key, WeightSums.NONE);
  }

  /** Returns this step with every weight multiplied. */
  CutFlowStep times(double factor) {
    UnaryOperator<Map<String, WeightSums>> scale =
        sums -> {
          Map<String, WeightSums> scaled = new LinkedHashMap<>(sums);
          scaled.replaceAll((key, each) -> each.times(1, factor));
          return scaled;
        };
    return new CutFlowStep(
        stage, before, after, originals, scale.apply(attempted), scale.apply(accepted));
  }
}
