package org.sphalerite.formats.internal.read;

import java.util.ArrayList;
import java.util.List;
import org.sphalerite.formats.Vertex;
import org.sphalerite.formats.internal.read.HepMcEvent.Entry;

/** Turns the vertices that each particle names into the particles of each vertex. */
final class VertexList {
  /** Slot 2v gathers the particles that end at vertex v, and slot 2v + 1 those that begin there. */
  private final List<List<Integer>> slots;

  private VertexList(int count) {
    slots = new ArrayList<>(2 * count + 2);
    for (int slot = 0; slot < 2 * count + 2; slot++) {
      slots.add(new ArrayList<>(2));
    }
  }

  static List<Vertex> of(Entry[] entries, int count) {
    VertexList list = new VertexList(count);
    for (int i = 0; i < entries.length; i++) {
      list.add(2 * entries[i].end, i + 1);
      list.add(2 * entries[i].production + 1, i + 1);
    }
    return list.vertices();
  }

  private void add(int slot, int particle) {
    if (slot > 1) {
      slots.get(slot).add(particle);
    }
  }

  private List<Vertex> vertices() {
    List<Vertex> vertices = new ArrayList<>(slots.size() / 2);
    for (int slot = 2; slot < slots.size(); slot += 2) {
      vertices.add(new Vertex(slots.get(slot), slots.get(slot + 1)));
    }
    return vertices;
  }
}
