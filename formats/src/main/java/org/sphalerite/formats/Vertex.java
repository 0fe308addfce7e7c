package org.sphalerite.formats;

import java.util.List;

/**
 * A point in an event's history where particles end and others begin: a collision, a branching or a
 * decay. Immutable.
 *
 * @param incoming the particles that end here, by their place in {@link Event#particles}, counted
 *     from 1
 * @param outgoing the particles that begin here, counted likewise
 */
public record Vertex(List<Integer> incoming, List<Integer> outgoing) {

  /** Copies both lists. */
  public Vertex {
    incoming = List.copyOf(incoming);
    outgoing = List.copyOf(outgoing);
  }
}
