package org.sphalerite.validation.internal.analysis;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.sphalerite.validation.internal.graph.HardProcess;
import org.sphalerite.validation.internal.graph.LooseEnds;
import org.sphalerite.validation.internal.graph.Node;
import org.sphalerite.validation.internal.graph.ParticleGraph;
import org.sphalerite.validation.internal.particles.PdgCodes;

/**
 * Finds the final baryons that were made at a hard process's junctions. HepMC does not mark them,
 * so they are inferred from the graph, in four steps. docs/analysis.md says how well that works.
 *
 * <ol>
 *   <li>Find the vertices at which a junction hadronises, and keep those that make baryons if B
 *       rises, or antibaryons if B falls.
 *   <li>Keep at most |ΔB| of them. Prefer those that share colour tags with the hard process's
 *       junctions, and then those whose quarks descend from the hard process.
 *   <li>Pick one baryon from each: the last one of a string with three legs, the one nearest to the
 *       diquark of a plain string, or the daughter of a cluster that holds the baryon number.
 *   <li>Follow its decays to a final baryon.
 * </ol>
 */
final class JunctionBaryons {
  private static final int NONE = -1;

  /** A junction has three legs, so one matching tag outweighs any number of descents. */
  private static final int TAG_SCORE = 4;

  private final ParticleGraph graph;
  private final int sign;
  private final Set<Integer> hardTags = new HashSet<>();
  private final BitSet fromHardProcess;

  private JunctionBaryons(HardProcess hard, int sign) {
    graph = hard.graph();
    this.sign = sign;
    hard.junctions().forEach(junction -> hardTags.addAll(junction.tags()));
    fromHardProcess = graph.descendants(hard.incoming());
  }

  /** Returns at most one final (anti)baryon for each unit of a hard process's ΔB. */
  static List<Integer> of(HardProcess hard, int deltaB) {
    JunctionBaryons search = new JunctionBaryons(hard, Integer.signum(deltaB));
    return hard.graph().nodes().stream()
        .filter(node -> search.closesJunction(node) && search.score(node) > 0)
        .sorted(Comparator.comparingInt(search::score).reversed())
        .limit(Math.abs(deltaB))
        .map(search::finalBaryon)
        .filter(index -> index != NONE)
        .toList();
  }

  /**
   * A junction ends where three colour lines vanish: three quarks become a string or a cluster, or
   * two of them become a diquark.
   */
  private boolean closesJunction(Node node) {
    return node.incoming().size() > 1
        && node.incoming().stream().map(graph::code).allMatch(PdgCodes::isStringPart)
        && node.outgoing().stream().map(graph::code).noneMatch(PdgCodes::isCarrier)
        && !node.outgoing().stream().map(graph::code).allMatch(PdgCodes::isElementary)
        && sign * (lines(node.incoming()) - lines(node.outgoing())) >= 3;
  }

  private int lines(List<Integer> indices) {
    return graph.total(indices, graph.table()::netColourLines);
  }

  /** Beam remnants have junctions too. Ours are those that share its tags, or else its quarks. */
  private int score(Node node) {
    long tags = LooseEnds.at(graph, node).tags().stream().filter(hardTags::contains).count();
    long quarks =
        node.incoming().stream()
            .filter(index -> PdgCodes.isQuark(graph.code(index)) && fromHardProcess.get(index))
            .count();
    return (int) (TAG_SCORE * tags + Math.min(quarks, 3));
  }

  /** Follows the junction's baryon number down to the final particle that carries it. */
  private int finalBaryon(Node junction) {
    // Pythia lists the hadrons of a three-legged string from the legs' ends in to the junction.
    int current = carrierAt(junction, true);
    for (int step = 0; current != NONE && step < graph.size(); step++) {
      Node end = graph.end(current);
      if (end == null) {
        return graph.isFinal(current) && PdgCodes.isBaryon(graph.code(current)) ? current : NONE;
      }
      // It lists those of a plain string in the order of its partons, and a diquark is at one end.
      current = carrierAt(end, end.incoming().get(0) != current);
    }
    return NONE;
  }

  /** Returns the first or last of the outgoing particles that carry most of the baryon number. */
  private int carrierAt(Node node, boolean last) {
    int best = NONE;
    int most = 0;
    for (int index : node.outgoing()) {
      int carried = Math.min(3, sign * threeBaryon(index));
      if (carried > most || (last && carried == most && most > 0)) {
        best = index;
        most = carried;
      }
    }
    return best;
  }

  /** A cluster or a string has the baryon number of the hadrons that it becomes. */
  private int threeBaryon(int index) {
    if (!PdgCodes.isBookkeeping(graph.code(index))) {
      return graph.table().threeBaryon(graph.code(index));
    }
    List<Integer> finals = new ArrayList<>();
    graph.descendants(List.of(index)).stream().filter(graph::isFinal).forEach(finals::add);
    return graph.total(finals, graph.table()::threeBaryon);
  }
}
