package org.sphalerite.validation.internal.check;

import static org.sphalerite.validation.internal.check.Findings.name;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import org.sphalerite.formats.Particle;
import org.sphalerite.formats.Status;
import org.sphalerite.validation.FindingKind;
import org.sphalerite.validation.internal.graph.Ints;
import org.sphalerite.validation.internal.graph.Node;
import org.sphalerite.validation.internal.graph.ParticleGraph;
import org.sphalerite.validation.internal.particles.ParticleTable;

/** Checks an event's statuses, its particle codes and the links between its particles. */
final class StructureCheck {
  /** Pythia's code for a system as a whole, which SuperChic gives to the central one. */
  private static final int SYSTEM = 90;

  private final ParticleGraph graph;
  private final Findings findings;
  private boolean pruned;
  private boolean loop;

  StructureCheck(ParticleGraph graph, Findings findings) {
    this.graph = graph;
    this.findings = findings;
  }

  /** Checks the codes and statuses, and tells whether Pythia understands every status. */
  boolean checkParticles() {
    ParticleTable table = graph.table();
    boolean sound = true;
    for (int i = 0; i < graph.size(); i++) {
      int status = graph.status(i);
      if (!graph.isLesHouches()) {
        // A showered record names many things that nothing declares; only its results matter.
        if (status == Status.FINAL && !table.knows(graph.code(i))) {
          report(FindingKind.UNKNOWN_PARTICLE, i, " is final");
        }
        continue;
      }
      if (!table.isUsable(graph.code(i))) {
        reportCode(i);
      }
      if (status != Status.INCOMING && (status < Status.FINAL || status > Status.DOCUMENTATION)) {
        String what = status == Status.LHE_BEAM ? ": a beam, which must be left out" : "";
        report(FindingKind.STATUS, i, " has status " + status + what);
        sound = false;
      }
    }
    return sound;
  }

  private void reportCode(int index) {
    int code = graph.code(index);
    if (graph.table().knows(code)) {
      report(FindingKind.DECLARATION, index, ": " + graph.table().whyIgnored());
    } else if (code != SYSTEM) {
      findings.add(
          FindingKind.UNDECLARED_PARTICLE, () -> "particle " + (index + 1) + " has code " + code);
    }
  }

  /** Checks the links, and tells whether they are sound enough to check what is conserved. */
  boolean checkLinks() {
    boolean sound = true;
    for (int i = 0; i < graph.size(); i++) {
      String problem = graph.isLesHouches() ? lheProblem(i) : hepMcProblem(i);
      if (!problem.isEmpty()) {
        report(FindingKind.HISTORY, i, problem);
        sound = false;
      }
    }
    if (sound && graph.finalState().isEmpty()) {
      findings.add(FindingKind.HISTORY, "no particle is final");
      return false;
    }
    int looped = sound && !graph.isShowered() && !isInOrder() ? firstBelowALoop() : -1;
    loop = looped >= 0;
    // HepMC allows loops, and Sherpa writes one into every event.
    if (loop && graph.isLesHouches()) {
      report(FindingKind.HISTORY, looped, " descends from a loop of mothers");
      return false;
    }
    return sound && (!graph.isLesHouches() || checkIncomingAreMothers());
  }

  /** Tells whether a decay is missing from a HepMC event. */
  boolean isPruned() {
    return pruned;
  }

  /** Tells whether the graph of a parton-level HepMC event has a loop. */
  boolean hasLoop() {
    return loop;
  }

  private String hepMcProblem(int index) {
    int status = graph.status(index);
    if (status == Status.DECAYED && graph.daughters(index).isEmpty()) {
      report(FindingKind.PRUNED_HISTORY, index, " has status 2, but no daughters");
      pruned = true;
    }
    boolean goesOn = status == Status.FINAL && !graph.daughters(index).isEmpty();
    return goesOn ? " is final, but has daughters" : "";
  }

  private String lheProblem(int index) {
    int status = graph.status(index);
    Particle particle = graph.particle(index);
    if (status == Status.INCOMING) {
      return particle.firstMother() == 0 ? "" : " is incoming, but has a mother";
    }
    if (graph.daughters(index).isEmpty() != (status == Status.FINAL)) {
      return status == Status.FINAL
          ? " is final, but has daughters"
          : " has status " + status + ", but no daughters";
    }
    Ints mothers = graph.mothers(index);
    if (mothers.size() > 1 && graph.status(mothers.at(mothers.size() - 1)) != Status.INCOMING) {
      return " has several mothers, and not only incoming ones";
    }
    if (particle.firstMother() == 0) {
      return particle.lastMother() == 0
          ? " is outgoing, but has no mother"
          : " has a second mother, but no first";
    }
    return "";
  }

  /**
   * Pythia sorts a collision's daughters by their first mother, and then needs those of each
   * incoming particle to follow one another.
   */
  private boolean checkIncomingAreMothers() {
    Ints incoming = graph.initialState();
    Ints daughters = graph.daughters(incoming.at(0));
    if (incoming.size() != 2 || !hasUnusualMothers(graph)) {
      return true;
    }
    List<Integer> sorted = new ArrayList<>(daughters);
    sorted.sort(Comparator.comparingInt(i -> graph.particle(i).firstMother()));
    for (int mother : incoming) {
      List<Integer> own = sorted.stream().filter(i -> names(i, mother)).toList();
      if (own.isEmpty() || Collections.indexOfSubList(sorted, own) < 0) {
        String which = own.isEmpty() ? "no particle has it" : "only scattered particles have it";
        report(FindingKind.HISTORY, mother, " is incoming, but " + which + " as a mother");
        return false;
      }
    }
    return true;
  }

  /** Tells whether any daughter of the collision has other mothers than the usual, as in 1 2. */
  static boolean hasUnusualMothers(ParticleGraph graph) {
    Ints incoming = graph.initialState();
    Ints daughters = graph.daughters(incoming.at(0));
    int first = incoming.at(0) + 1;
    int last = incoming.at(incoming.size() - 1) + 1;
    for (int i = 0; i < daughters.size(); i++) {
      Particle particle = graph.particle(daughters.at(i));
      if (particle.firstMother() != first || particle.lastMother() != last) {
        return true;
      }
    }
    return daughters.isEmpty();
  }

  private boolean names(int daughter, int mother) {
    Particle particle = graph.particle(daughter);
    return particle.firstMother() == mother + 1 || particle.lastMother() == mother + 1;
  }

  /** Tells whether every mother comes before her daughters, which rules out a loop. */
  private boolean isInOrder() {
    for (Node node : graph.nodes()) {
      int last = -1;
      for (int i = 0; i < node.incoming().size(); i++) {
        last = Math.max(last, node.incoming().at(i));
      }
      for (int i = 0; i < node.outgoing().size(); i++) {
        if (node.outgoing().at(i) <= last) {
          return false;
        }
      }
    }
    return true;
  }

  /** Walks down from the particles that have no mother; a loop is what the walk never reaches. */
  private int firstBelowALoop() {
    IdentityHashMap<Node, Integer> waiting = new IdentityHashMap<>();
    List<Integer> reached = new ArrayList<>(graph.select(i -> graph.mothers(i).isEmpty()));
    BitSet seen = new BitSet();
    for (int next = 0; next < reached.size(); next++) {
      seen.set(reached.get(next));
      Node node = graph.end(reached.get(next));
      if (node != null && waiting.merge(node, 1, Integer::sum) == node.incoming().size()) {
        reached.addAll(node.outgoing());
      }
    }
    int first = seen.nextClearBit(0);
    return first < graph.size() ? first : -1;
  }

  private void report(FindingKind kind, int index, String problem) {
    findings.add(kind, () -> name(graph, index) + problem);
  }
}
