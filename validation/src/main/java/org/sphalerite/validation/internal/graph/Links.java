package org.sphalerite.validation.internal.graph;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sphalerite.formats.Particle;
import org.sphalerite.formats.Status;
import org.sphalerite.formats.Vertex;

/**
 * Makes the nodes of an event. Vertices that share an incoming particle are joined, as overlapping
 * ranges of mothers are in LHE. While it works, nodes are numbered from 1, and 0 stands for none.
 */
final class Links {
  private final Side incoming;
  private final Side outgoing;
  private int count;

  private Links(int particles) {
    incoming = new Side(particles);
    outgoing = new Side(particles);
  }

  /** Links an LHE event, all of whose incoming particles meet at the first node. */
  static Links ofMothers(Particle[] particles) {
    Links links = new Links(particles.length);
    for (int i = 0; i < particles.length; i++) {
      if (particles[i].status() == Status.INCOMING) {
        links.count = 1;
        links.incoming.attach(i, 1);
      }
    }
    int first = 0;
    int last = 0;
    int node = 0;
    for (int i = 0; i < particles.length; i++) {
      if (particles[i].firstMother() != first || particles[i].lastMother() != last) {
        first = particles[i].firstMother();
        last = particles[i].lastMother();
        int high = Math.max(first, last);
        int low = Math.min(first, last) > 0 ? Math.min(first, last) : high;
        node = high > 0 ? links.after(low - 1, high) : 0;
      }
      if (node > 0) {
        links.outgoing.attach(i, node);
      }
    }
    return links;
  }

  /** Links a HepMC event. */
  static Links ofVertices(int particles, List<Vertex> vertices) {
    Links links = new Links(particles);
    for (int i = 0; i < vertices.size(); i++) {
      links.add(vertices.get(i).incoming(), vertices.get(i).outgoing());
    }
    return links;
  }

  private int after(int from, int to) {
    int node = 0;
    for (int i = from; i < to && node == 0; i++) {
      node = incoming.nodeOf[i];
    }
    node = node == 0 ? ++count : node;
    for (int i = from; i < to; i++) {
      incoming.attach(i, node);
    }
    return node;
  }

  private void add(List<Integer> in, List<Integer> out) {
    int node = 0;
    for (int i = 0; i < in.size() && node == 0; i++) {
      node = incoming.nodeOf[in.get(i) - 1];
    }
    node = node == 0 ? ++count : node;
    for (int i = 0; i < in.size(); i++) {
      incoming.attach(in.get(i) - 1, node);
    }
    for (int i = 0; i < out.size(); i++) {
      outgoing.attach(out.get(i) - 1, node);
    }
  }

  /** Returns the nodes, in the order in which the record first names them. */
  Node[] nodes() {
    Ints[] in = incoming.byNode(count);
    Ints[] out = outgoing.byNode(count);
    Node[] nodes = new Node[count];
    for (int i = 0; i < count; i++) {
      nodes[i] = new Node(in[i], out[i]);
    }
    return nodes;
  }

  @Nullable Node start(Node[] nodes, int particle) {
    return outgoing.nodeOf[particle] == 0 ? null : nodes[outgoing.nodeOf[particle] - 1];
  }

  @Nullable Node end(Node[] nodes, int particle) {
    return incoming.nodeOf[particle] == 0 ? null : nodes[incoming.nodeOf[particle] - 1];
  }

  /** The particles that enter nodes, or those that leave them. */
  private static final class Side {
    private final int[] nodeOf;
    private final int[] order;
    private int attached;

    Side(int particles) {
      nodeOf = new int[particles];
      order = new int[particles];
    }

    void attach(int particle, int node) {
      if (nodeOf[particle] == 0) {
        nodeOf[particle] = node;
        order[attached++] = particle;
      }
    }

    /** A counting sort, which keeps the order within each node. */
    Ints[] byNode(int count) {
      int[] next = new int[count];
      for (int i = 0; i < attached; i++) {
        next[nodeOf[order[i]] - 1]++;
      }
      int[] sorted = new int[attached];
      Ints[] lists = new Ints[count];
      int from = 0;
      for (int node = 0; node < count; node++) {
        lists[node] = new Ints(sorted, from, next[node]);
        next[node] = from;
        from += lists[node].size();
      }
      for (int i = 0; i < attached; i++) {
        sorted[next[nodeOf[order[i]] - 1]++] = order[i];
      }
      return lists;
    }
  }
}
