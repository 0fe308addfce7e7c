package org.sphalerite.validation.internal.graph;

/**
 * A vertex of a {@link ParticleGraph}. Particles are named by their index in the event, counted
 * from 0.
 *
 * @param incoming the particles that end here
 * @param outgoing the particles that begin here, in the order of the record
 */
public record Node(Ints incoming, Ints outgoing) {

  /** Returns how messages name this vertex, with particles counted from 1. */
  public String describe() {
    return switch (incoming.size()) {
      case 0 -> "a vertex with no incoming particle";
      case 1 -> "the vertex after particle " + (incoming.at(0) + 1);
      case 2 ->
          "the vertex after particles " + (incoming.at(0) + 1) + " and " + (incoming.at(1) + 1);
      default -> "the vertex after particle " + (incoming.at(0) + 1) + " and others";
    };
  }
}
