package org.sphalerite.validation.internal.graph;

import java.util.ArrayList;
import java.util.List;
import org.sphalerite.formats.Particle;
import org.sphalerite.validation.internal.particles.Species;

/**
 * The colour tags that do not pair up at a vertex. An incoming particle counts as its outgoing
 * antiparticle. Three loose colours make a junction, and three loose anticolours an antijunction.
 *
 * @param colours the outgoing colours and incoming anticolours that are left over
 * @param anticolours the outgoing anticolours and incoming colours that are left over
 */
public record LooseEnds(Ints colours, Ints anticolours) {

  /** Returns the tags that are left at a vertex once the pairs are taken out. */
  public static LooseEnds at(ParticleGraph graph, Node node) {
    return unpaired(graph, node).withoutPairs();
  }

  /** Returns all the tags at a vertex, with no pair taken out. */
  public static LooseEnds unpaired(ParticleGraph graph, Node node) {
    Ints.Builder colours = new Ints.Builder(12);
    Ints.Builder anticolours = new Ints.Builder(12);
    add(graph, node.incoming(), anticolours, colours);
    add(graph, node.outgoing(), colours, anticolours);
    return new LooseEnds(colours.build(), anticolours.build());
  }

  /**
   * A sextet's second colour is written as a negative anticolour, and the other way round. Like
   * Pythia, this ignores a tag that its particle cannot carry.
   */
  private static void add(
      ParticleGraph graph, Ints indices, Ints.Builder colours, Ints.Builder anticolours) {
    for (int i = 0; i < indices.size(); i++) {
      Particle particle = graph.particle(indices.at(i));
      if ((particle.colour() | particle.anticolour()) == 0) {
        continue;
      }
      Species species = graph.species(indices.at(i));
      if (particle.colour() != 0 && (species == null || species.takesColourTag())) {
        (particle.colour() > 0 ? colours : anticolours).add(Math.abs(particle.colour()));
      }
      if (particle.anticolour() != 0 && (species == null || species.takesAnticolourTag())) {
        (particle.anticolour() > 0 ? anticolours : colours).add(Math.abs(particle.anticolour()));
      }
    }
  }

  /** Returns these tags without those that are both a colour and an anticolour. */
  public LooseEnds withoutPairs() {
    if (colours.isEmpty() || anticolours.isEmpty()) {
      return this;
    }
    Ints.Builder left = new Ints.Builder(colours.size());
    Ints.Builder right = new Ints.Builder(anticolours.size());
    for (int i = 0; i < anticolours.size(); i++) {
      right.add(anticolours.at(i));
    }
    for (int i = 0; i < colours.size(); i++) {
      if (!right.remove(colours.at(i))) {
        left.add(colours.at(i));
      }
    }
    return new LooseEnds(left.build(), right.build());
  }

  /** Returns a tag that is among the colours twice, or among the anticolours twice, or else 0. */
  public int repeatedTag() {
    int tag = repeated(colours);
    return tag != 0 ? tag : repeated(anticolours);
  }

  private static int repeated(Ints tags) {
    // Tags are mostly consecutive, so their last six bits spare nearly every search.
    long seen = 0;
    for (int i = 0; i < tags.size(); i++) {
      long bit = 1L << (tags.at(i) & 63);
      for (int before = 0; (seen & bit) != 0 && before < i; before++) {
        if (tags.at(before) == tags.at(i)) {
          return tags.at(i);
        }
      }
      seen |= bit;
    }
    return 0;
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

  /** Returns the colours, then the anticolours. */
  public List<Integer> tags() {
    List<Integer> tags = new ArrayList<>(colours);
    tags.addAll(anticolours);
    return tags;
  }
}
