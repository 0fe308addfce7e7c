package org.sphalerite.formats;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Infers the vertices and junctions for which LHE has no record, as the showers do. */
final class Topology {
  private static final int FEW = 16;

  private Topology() {}

  /** Returns one vertex for each distinct range of mothers. */
  static List<Vertex> vertices(List<Particle> particles) {
    Map<List<Integer>, List<Integer>> daughters = new LinkedHashMap<>();
    for (int i = 0; i < particles.size(); i++) {
      int first = particles.get(i).firstMother();
      int last = particles.get(i).lastMother();
      int high = Math.max(first, last);
      int low = Math.min(first, last) > 0 ? Math.min(first, last) : high;
      if (high > 0) {
        daughters.computeIfAbsent(List.of(low, high), key -> new ArrayList<>()).add(i + 1);
      }
    }
    List<Vertex> vertices = new ArrayList<>();
    daughters.forEach(
        (range, outgoing) ->
            vertices.add(
                new Vertex(
                    IntStream.rangeClosed(range.get(0), range.get(1)).boxed().toList(), outgoing)));
    return List.copyOf(vertices);
  }

  /** Returns a junction for each vertex at which exactly three like colour lines end. */
  static List<Junction> junctions(List<Particle> particles, List<Vertex> vertices) {
    List<Junction> junctions = new ArrayList<>();
    for (Vertex vertex : vertices) {
      List<Integer> coloursIn = tags(particles, vertex.incoming(), true);
      List<Integer> anticoloursIn = tags(particles, vertex.incoming(), false);
      List<Integer> coloursOut = tags(particles, vertex.outgoing(), true);
      List<Integer> anticoloursOut = tags(particles, vertex.outgoing(), false);
      cancel(coloursIn, coloursOut);
      cancel(anticoloursIn, anticoloursOut);
      cancel(coloursIn, anticoloursIn);
      cancel(coloursOut, anticoloursOut);
      addJunction(junctions, 1, anticoloursIn, coloursOut);
      addJunction(junctions, 2, coloursIn, anticoloursOut);
    }
    return List.copyOf(junctions);
  }

  private static List<Integer> tags(List<Particle> particles, List<Integer> at, boolean colour) {
    List<Integer> tags = new ArrayList<>();
    for (int index : at) {
      Particle particle = particles.get(index - 1);
      int tag = colour ? particle.colour() : particle.anticolour();
      if (tag != 0) {
        tags.add(tag);
      }
    }
    return tags;
  }

  /** Removes the tags that both lists have, pair by pair. */
  private static void cancel(List<Integer> left, List<Integer> right) {
    if (left.size() <= FEW || right.size() <= FEW) {
      left.removeIf(right::remove);
      return;
    }
    Map<Integer, Integer> inLeft = counts(left);
    Map<Integer, Integer> inRight = counts(right);
    left.removeIf(tag -> inRight.merge(tag, -1, Integer::sum) >= 0);
    right.removeIf(tag -> inLeft.merge(tag, -1, Integer::sum) >= 0);
  }

  private static Map<Integer, Integer> counts(List<Integer> tags) {
    Map<Integer, Integer> counts = new HashMap<>();
    tags.forEach(tag -> counts.merge(tag, 1, Integer::sum));
    return counts;
  }

  private static void addJunction(
      List<Junction> junctions, int baseKind, List<Integer> incoming, List<Integer> outgoing) {
    if (incoming.size() + outgoing.size() == 3 && !outgoing.isEmpty()) {
      List<Integer> legs = new ArrayList<>(incoming);
      legs.addAll(outgoing);
      junctions.add(
          new Junction(baseKind + 2 * incoming.size(), legs.get(0), legs.get(1), legs.get(2)));
    }
  }
}
