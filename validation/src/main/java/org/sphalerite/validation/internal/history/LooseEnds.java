package org.sphalerite.validation.internal.history;

import java.util.ArrayList;
import java.util.List;
import org.sphalerite.formats.Particle;

/**
 * The colour tags that do not pair up at a vertex. An incoming particle counts as its outgoing
 * antiparticle. Three loose colours make a junction, and three loose anticolours an antijunction.
 *
 * @param colours the outgoing colours and incoming anticolours that are left over
 * @param anticolours the outgoing anticolours and incoming colours that are left over
 */
public record LooseEnds(List<Integer> colours, List<Integer> anticolours) {

  /** Returns the tags that are left at a vertex once the pairs are taken out. */
  public static LooseEnds at(History history, Node node) {
    LooseEnds ends = unpaired(history, node);
    ends.colours.removeIf(ends.anticolours::remove);
    return ends;
  }

  /** Returns all the tags at a vertex, with no pair taken out. */
  public static LooseEnds unpaired(History history, Node node) {
    LooseEnds ends = new LooseEnds(new ArrayList<>(), new ArrayList<>());
    for (int index : node.incoming()) {
      add(history.particle(index), ends.anticolours, ends.colours);
    }
    for (int index : node.outgoing()) {
      add(history.particle(index), ends.colours, ends.anticolours);
    }
    return ends;
  }

  /** A sextet's second colour is written as a negative anticolour, and the other way round. */
  private static void add(Particle particle, List<Integer> colours, List<Integer> anticolours) {
    if (particle.colour() != 0) {
      (particle.colour() > 0 ? colours : anticolours).add(Math.abs(particle.colour()));
    }
    if (particle.anticolour() != 0) {
      (particle.anticolour() > 0 ? anticolours : colours).add(Math.abs(particle.anticolour()));
    }
  }

  /** Tells whether no tag is left over. */
  public boolean isEmpty() {
    return colours.isEmpty() && anticolours.isEmpty();
  }

  /** Returns how many junctions and antijunctions take up all the tags, or 0 if none can. */
  public int junctionCount() {
    boolean triples = colours.size() % 3 == 0 && anticolours.size() % 3 == 0;
    return triples ? (colours.size() + anticolours.size()) / 3 : 0;
  }

  /** Returns the junctions minus the antijunctions. */
  public int baryonNumber() {
    return (colours.size() - anticolours.size()) / 3;
  }

  /** Returns the colours, then the anticolours. */
  public List<Integer> tags() {
    List<Integer> tags = new ArrayList<>(colours);
    tags.addAll(anticolours);
    return tags;
  }
}
