package org.sphalerite.validation.internal.check;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.sphalerite.support.text.Decimal;
import org.sphalerite.validation.Finding;
import org.sphalerite.validation.Finding.Occurrence;
import org.sphalerite.validation.FindingKind;
import org.sphalerite.validation.internal.graph.Node;
import org.sphalerite.validation.internal.graph.ParticleGraph;

/** Counts findings by kind, and keeps the first few places of each. */
final class Findings {
  private static final int DIGITS = 6;

  private final int placeLimit;
  // Nearly every event has no finding, and then needs no map.
  private Map<FindingKind, Tally> found = Map.of();
  private long event;
  private long line;

  private static final class Tally {
    final List<Occurrence> places = new ArrayList<>();
    long count;
  }

  Findings(int placeLimit) {
    this.placeLimit = placeLimit;
  }

  /** Returns a number as messages show it. */
  static String number(double value) {
    return Decimal.rounded(value, DIGITS);
  }

  /** Returns how messages name a particle. */
  static String name(ParticleGraph graph, int index) {
    return "particle " + (index + 1) + " (code " + graph.code(index) + ")";
  }

  /** Returns how messages name a vertex, or the two ends of a showered event. */
  static String where(ParticleGraph graph, Node node) {
    boolean whole = graph.isShowered() && node.outgoing().equals(graph.finalState());
    return whole ? "from the beams to the final particles" : "at " + node.describe();
  }

  /** Sets the place of the findings that follow; zeros stand for the file as a whole. */
  void moveTo(long event, long line) {
    this.event = event;
    this.line = line;
  }

  void add(FindingKind kind, String message) {
    add(kind, () -> message);
  }

  /** Counts a finding, and words it only if its place is kept, as every caveat's is. */
  void add(FindingKind kind, Supplier<String> message) {
    Tally tally = tally(kind);
    tally.count++;
    if (tally.places.size() < placeLimit || kind == FindingKind.CAVEAT) {
      tally.places.add(new Occurrence(event, line, message.get()));
    }
  }

  /** Adds what was found after all that is here. */
  void addAll(Findings later) {
    if (!later.found.isEmpty()) {
      later.found.forEach(this::merge);
    }
  }

  private void merge(FindingKind kind, Tally more) {
    Tally tally = tally(kind);
    tally.count += more.count;
    int room = placeLimit - tally.places.size();
    tally.places.addAll(more.places.subList(0, Math.min(room, more.places.size())));
  }

  private Tally tally(FindingKind kind) {
    if (!(found instanceof EnumMap)) {
      found = new EnumMap<>(FindingKind.class);
    }
    return found.computeIfAbsent(kind, unused -> new Tally());
  }

  boolean has(FindingKind kind) {
    return found.containsKey(kind);
  }

  /** Moves findings to another kind, once the whole file has shown what they mean. */
  void reclassify(FindingKind from, FindingKind to) {
    if (has(from)) {
      merge(to, tally(from));
      found.remove(from);
    }
  }

  /** Returns the findings, errors first. */
  List<Finding> list() {
    return found.entrySet().stream()
        .map(each -> new Finding(each.getKey(), each.getValue().count, each.getValue().places))
        .sorted(Comparator.comparing(Finding::severity))
        .toList();
  }
}
