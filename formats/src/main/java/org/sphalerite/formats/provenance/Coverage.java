package org.sphalerite.formats.provenance;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/** A growing set of original events, which tells what is doubled and what is missing. */
final class Coverage {
  /** For each sample, the end of each stretch by its start. No two stretches touch. */
  private final Map<String, TreeMap<Long, Long>> samples = new LinkedHashMap<>();

  Coverage(List<Span> spans) {
    add(spans);
  }

  void add(List<Span> spans) {
    for (Span span : spans) {
      TreeMap<Long, Long> ends = samples.computeIfAbsent(span.sample(), name -> new TreeMap<>());
      long first = span.first();
      long end = span.end();
      for (Map.Entry<Long, Long> near = ends.floorEntry(end);
          near != null && near.getValue() >= first;
          near = ends.floorEntry(end)) {
        first = Math.min(first, near.getKey());
        end = Math.max(end, near.getValue());
        ends.remove(near.getKey());
      }
      ends.put(first, end);
    }
  }

  boolean covers(List<Span> spans) {
    return lacking(spans).isEmpty();
  }

  /** Returns the events of some spans that are not in this set. */
  List<Span> lacking(List<Span> spans) {
    List<Span> gaps = new ArrayList<>();
    for (Span span : spans) {
      long next = span.first();
      for (Span present : shared(List.of(span))) {
        gaps.add(span.between(next, present.first()));
        next = present.end();
      }
      gaps.add(span.between(next, span.end()));
    }
    return Span.joined(gaps);
  }

  /** Returns the events of some spans that are in this set. */
  List<Span> shared(List<Span> spans) {
    List<Span> both = new ArrayList<>();
    for (Span span : spans) {
      TreeMap<Long, Long> ends = samples.getOrDefault(span.sample(), new TreeMap<>());
      long from = Objects.requireNonNullElse(ends.floorKey(span.first()), span.first());
      ends.subMap(from, span.end())
          .forEach(
              (first, end) ->
                  both.add(span.between(Math.max(first, span.first()), Math.min(end, span.end()))));
    }
    return both.stream().filter(span -> span.count() > 0).toList();
  }

  /** Returns the set, each sample's events in their order. */
  List<Span> spans() {
    List<Span> spans = new ArrayList<>();
    samples.forEach(
        (name, ends) ->
            ends.forEach((first, end) -> spans.add(new Span(name, first, end - first))));
    return Span.joined(spans);
  }
}
