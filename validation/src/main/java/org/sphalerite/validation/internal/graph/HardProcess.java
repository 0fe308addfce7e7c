package org.sphalerite.validation.internal.graph;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.sphalerite.formats.Particle;
import org.sphalerite.formats.Status;
import org.sphalerite.validation.internal.particles.PdgCodes;

/**
 * The collision itself. Intermediate particles from beyond the Standard Model, such as the junction
 * carriers, are replaced by their daughters, unless they hadronise first; W, Z, H and t are kept,
 * decayed or not.
 *
 * @param graph the event
 * @param nodes the hard vertex, then the vertices at which the replaced particles decay
 * @param outgoing the particles that leave those vertices and are not replaced
 */
public record HardProcess(ParticleGraph graph, List<Node> nodes, Ints outgoing) {
  /** Pythia's status of what leaves a decaying R-hadron. A reduced record has no earlier copy. */
  private static final int OUT_OF_R_HADRON = 106;

  /** Returns an event's hard process, or null if its record has none. */
  public static @Nullable HardProcess of(ParticleGraph graph) {
    Node vertex = hardVertex(graph);
    if (vertex == null) {
      return null;
    }
    List<Node> nodes = new ArrayList<>();
    nodes.add(vertex);
    Ints.Builder outgoing = new Ints.Builder(vertex.outgoing().size() + 8);
    BitSet opened = new BitSet();
    opened.set(vertex.incoming().at(0));
    for (int next = 0; next < nodes.size(); next++) {
      Ints made = nodes.get(next).outgoing();
      for (int i = 0; i < made.size(); i++) {
        int index = made.at(i);
        int code = graph.code(index);
        boolean kept =
            PdgCodes.isStandard(code)
                || PdgCodes.isBookkeeping(code)
                || graph.status(index) == OUT_OF_R_HADRON;
        Node decay = kept ? null : graph.decay(graph.lastCopy(index));
        if (decay == null) {
          // An LHE entry that only documents a resonance, and has no daughters, takes no part.
          if (!graph.isLesHouches()
              || graph.status(index) != Status.DOCUMENTATION
              || graph.end(index) != null) {
            outgoing.add(index);
          }
        } else if (!opened.get(decay.incoming().at(0))) {
          opened.set(decay.incoming().at(0));
          nodes.add(decay);
        }
      }
    }
    return new HardProcess(graph, nodes, outgoing.build());
  }

  /** Takes the vertex that the statuses mark, or else the heaviest collision of two partons. */
  private static @Nullable Node hardVertex(ParticleGraph graph) {
    int mark = graph.isLesHouches() ? Status.INCOMING : Status.HARD_INCOMING;
    Node heaviest = null;
    double largestMass = -1;
    for (Node node : graph.nodes()) {
      Ints incoming = node.incoming();
      boolean pair = incoming.size() == 2;
      if (!incoming.isEmpty()
          && (pair || graph.isLesHouches())
          && graph.status(incoming.at(0)) == mark) {
        return breaksUpHadrons(graph, node) ? null : node;
      }
      if (pair && !graph.isLesHouches() && isCollision(graph, node)) {
        double mass = graph.momentum(incoming).mass();
        if (mass > largestMass) {
          largestMass = mass;
          heaviest = node;
        }
      }
    }
    return heaviest;
  }

  /**
   * A showered event that was converted to LHE has one vertex, from the beams to all final
   * particles. That is no hard process, whereas one from which both beams come out whole is.
   */
  private static boolean breaksUpHadrons(ParticleGraph graph, Node node) {
    IntUnaryOperator hadrons = code -> graph.table().isHadron(code) ? 1 : 0;
    return graph.total(node.incoming(), hadrons) == 2 && graph.total(node.outgoing(), hadrons) != 2;
  }

  private static boolean isCollision(ParticleGraph graph, Node node) {
    boolean collision =
        PdgCodes.isElementary(graph.code(node.incoming().at(0)))
            && PdgCodes.isElementary(graph.code(node.incoming().at(1)));
    for (int i = 0; collision && i < node.outgoing().size(); i++) {
      int code = graph.code(node.outgoing().at(i));
      collision = !PdgCodes.isBookkeeping(code) && !graph.table().isHadron(code);
    }
    return collision;
  }

  /** Returns the colliding particles. */
  public Ints incoming() {
    return nodes.get(0).incoming();
  }

  /**
   * Returns the outgoing particles with the momenta that the collision gave them. Pythia boosts the
   * daughters of a replaced particle along with the recoil that it took in the shower, and that is
   * undone here.
   */
  public Particle[] outgoingParticles() {
    Map<Integer, Particle> restored = new HashMap<>();
    boolean recoils = graph.isShowered() && graph.status(incoming().at(0)) == Status.HARD_INCOMING;
    // A vertex is listed after the one that made its particle.
    for (int n = 0; recoils && n < nodes.size() && nodes.size() > 1; n++) {
      for (int index : nodes.get(n).outgoing()) {
        int last = graph.lastCopy(index);
        Node decay = graph.decay(last);
        if (decay != null && nodes.contains(decay)) {
          Particle made = restored.getOrDefault(index, graph.particle(index));
          for (int daughter : decay.outgoing()) {
            restored.put(
                daughter, Recoil.undo(graph.particle(daughter), graph.particle(last), made));
          }
        }
      }
    }
    Particle[] particles = new Particle[outgoing.size()];
    for (int i = 0; i < particles.length; i++) {
      particles[i] = restored.getOrDefault(outgoing.at(i), graph.particle(outgoing.at(i)));
    }
    return particles;
  }

  /** Returns the energy of the collision in its own rest frame, √ŝ, in GeV. */
  public double energy() {
    return graph.momentum(incoming()).mass();
  }

  /** Returns by how much the collision changes a number that depends on the PDG code. */
  public int change(IntUnaryOperator ofCode) {
    return graph.total(outgoing, ofCode) - graph.total(incoming(), ofCode);
  }

  /** Returns how many outgoing particles have a code that passes a test. */
  public int count(IntPredicate test) {
    int count = 0;
    for (int i = 0; i < outgoing.size(); i++) {
      count += test.test(graph.code(outgoing.at(i))) ? 1 : 0;
    }
    return count;
  }

  /** Returns the colour junctions at this process's vertices. */
  public List<LooseEnds> junctions() {
    List<LooseEnds> junctions = new ArrayList<>();
    for (Node node : nodes) {
      LooseEnds ends = LooseEnds.at(graph, node);
      if (ends.junctionCount() > 0) {
        junctions.add(ends);
      }
    }
    return junctions;
  }
}
