package org.sphalerite.formats;

import java.util.List;

/**
 * A point where particles end and others begin.
 *
 * @param incoming the particles that end here, by their place in the event, counted from 1
 * @param outgoing the particles that begin here, counted from 1
 */
public record Vertex(List<Integer> incoming, List<Integer> outgoing) {

  /** Copies both lists. */
  public Vertex {
    incoming = List.copyOf(incoming);
    outgoing = List.copyOf(outgoing);
  }
}
