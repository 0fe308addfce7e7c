package org.sphalerite.validation.internal.graph;

import java.util.BitSet;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.sphalerite.validation.internal.particles.PdgCodes;

/**
 * The two sides between which an event's ΔB and ΔL are counted. After a shower they are the beams
 * and all final particles. Before it they are the colliding partons and all that they end as, since
 * a parton-level record need not say what is left of the beams. Whatever joins them on the way
 * counts too: Sherpa's hard process lies on a loop, which the beams' partons enter further on.
 *
 * @param graph the event
 * @param before the particles on the first side; empty if the record has none
 * @param after the particles on the second side
 */
public record Balance(ParticleGraph graph, Ints before, Ints after) {

  /** Finds the two sides of an event. */
  public static Balance of(ParticleGraph graph, @Nullable HardProcess hard) {
    // Only kept beams give an LHE event particles that the collision did not make.
    if (hard == null
        || graph.isShowered()
        || (graph.isLesHouches() && graph.mothers(hard.incoming().at(0)).isEmpty())) {
      return new Balance(graph, graph.initialState(), graph.finalState());
    }
    BitSet seen = graph.descendants(hard.incoming());
    Ints.Builder before = new Ints.Builder(2);
    Ints.Builder after = new Ints.Builder(graph.finalState().size());
    for (int i = 0; i < graph.size(); i++) {
      Ints daughters = graph.daughters(i);
      if (seen.get(i) && graph.isFinal(i)) {
        after.add(i);
      } else if (!seen.get(i) && !daughters.isEmpty() && seen.get(daughters.at(0))) {
        if (PdgCodes.isNuclearRemnant(graph.code(i))) {
          // It gives up nucleons, and its code does not say how many it has.
          return new Balance(graph, hard.incoming(), hard.outgoing());
        }
        before.add(i);
      }
    }
    return new Balance(graph, before.build(), after.build());
  }

  /** Returns by how much the event changes a number that depends on the PDG code. */
  public int change(IntUnaryOperator ofCode) {
    return graph.total(after, ofCode) - graph.total(before, ofCode);
  }

  /** Returns three times ΔB. */
  public int threeDeltaB() {
    return change(graph.table()::threeBaryon);
  }

  /** Returns ΔL. */
  public int deltaL() {
    return change(graph.table()::lepton);
  }
}
