package org.sphalerite.validation.internal.check;

import static org.sphalerite.validation.internal.particles.Species.thirds;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.sphalerite.formats.Junction;
import org.sphalerite.validation.FindingKind;
import org.sphalerite.validation.internal.graph.Balance;
import org.sphalerite.validation.internal.graph.HardProcess;
import org.sphalerite.validation.internal.graph.Ints;
import org.sphalerite.validation.internal.graph.LooseEnds;
import org.sphalerite.validation.internal.graph.Node;
import org.sphalerite.validation.internal.graph.ParticleGraph;
import org.sphalerite.validation.internal.particles.ParticleTable;
import org.sphalerite.validation.internal.particles.PdgCodes;
import org.sphalerite.validation.internal.particles.Species;

/** Checks the junctions against the colour tags, and ΔB against the junctions. */
final class JunctionCheck {
  private final Findings findings;

  JunctionCheck(Findings findings) {
    this.findings = findings;
  }

  /**
   * Checks a parton-level event: in HepMC one whose colour lines are whole at some vertices, and in
   * LHE one with no tags. Whole lines in LHE imply the right junctions.
   */
  void checkPartons(ParticleGraph graph, @Nullable HardProcess hard, List<Node> nodes) {
    int junctions = 0;
    if (!graph.isLesHouches()) {
      List<Junction> listed = graph.event().junctions();
      for (Junction junction : listed) {
        junctions += junction.baryonNumber();
      }
      compare(graph, nodes, listed);
    }
    Balance balance = Balance.of(graph, hard);
    if (!countsBaryons(graph, balance.before()) || !countsBaryons(graph, balance.after())) {
      return;
    }
    // Hadrons and diquarks hold junctions of their own: count only the baryon number on open lines.
    int onLines = balance.change(graph.table()::netColourLines);
    if (onLines != 3 * junctions) {
      findings.add(
          FindingKind.BARYON_NUMBER,
          "ΔB is " + thirds(balance.threeDeltaB()) + ", but the junctions make " + junctions);
    }
  }

  /** Checks that the shower handed on the baryon number of the hard process and its decays. */
  void checkShower(ParticleGraph graph, HardProcess hard) {
    Balance balance = Balance.of(graph, hard);
    OptionalInt inDecays = threeDeltaBInDecays(graph, hard);
    if (inDecays.isEmpty()
        || !countsBaryons(graph, balance.before())
        || !countsBaryons(graph, balance.after())
        || !countsBaryons(graph, hard.incoming())
        || !countsBaryons(graph, hard.outgoing())) {
      return;
    }
    int expected = hard.change(graph.table()::threeBaryon) + inDecays.getAsInt();
    if (balance.threeDeltaB() != expected) {
      String where = "in the hard process" + (inDecays.getAsInt() == 0 ? "" : " and its decays");
      findings.add(
          FindingKind.BARYON_NUMBER,
          "ΔB is %s from the beams to the final particles, but %s %s"
              .formatted(thirds(balance.threeDeltaB()), thirds(expected), where));
    }
  }

  /**
   * Sums ΔB over the decays of the heavy particles that the hard process has not replaced, or gives
   * nothing if one is not in the record, or makes an unknown particle. A declared particle's
   * unknown B cancels between its birth and its decay.
   */
  private static OptionalInt threeDeltaBInDecays(ParticleGraph graph, HardProcess hard) {
    ParticleTable table = graph.table();
    int sum = 0;
    for (int i = 0; i < graph.size(); i++) {
      if (decaysUnseen(graph, i)) {
        return OptionalInt.empty();
      }
      Node decay = isHeavy(graph, i) && graph.start(i) != null ? graph.decay(i) : null;
      if (decay != null && !hard.nodes().contains(decay)) {
        if (decay.outgoing().stream().anyMatch(daughter -> graph.species(daughter) == null)) {
          return OptionalInt.empty();
        }
        sum += graph.total(decay.outgoing(), table::threeBaryon);
        sum -= table.threeBaryon(graph.code(i));
      }
    }
    // Colour allows no fraction, so one shows a record that lists only some of the daughters.
    return OptionalInt.of(sum % 3 == 0 ? sum : 0);
  }

  /** Tells whether a new particle enters the shower of a reduced record, and none comes out. */
  private static boolean decaysUnseen(ParticleGraph graph, int index) {
    int code = graph.code(index);
    return graph.hasUnknownFate(index)
        && !PdgCodes.isStandard(code)
        && graph.finalState().stream().noneMatch(last -> graph.code(last) == code);
  }

  /** Tells whether a particle is a τ, t, Z, W or H, or a known new one. */
  private static boolean isHeavy(ParticleGraph graph, int index) {
    int id = Math.abs(graph.code(index));
    if (PdgCodes.isElementary(id)) {
      return id == PdgCodes.TOP || id == PdgCodes.TAU || id > PdgCodes.PHOTON;
    }
    return !graph.table().isHadron(graph.code(index))
        && !PdgCodes.isDiquark(id)
        && graph.species(index) != null;
  }

  private void compare(ParticleGraph graph, List<Node> nodes, List<Junction> listed) {
    // Legs are signed by the junction's baryon number. Where several junctions share a vertex, the
    // tags do not say how the legs group, so each listed junction need only lie at one vertex.
    List<List<Integer>> free = new ArrayList<>();
    for (Node node : nodes) {
      LooseEnds ends = LooseEnds.at(graph, node);
      List<Integer> legs = new ArrayList<>(ends.colours());
      ends.anticolours().forEach(tag -> legs.add(-tag));
      free.add(legs);
    }
    for (Junction junction : listed) {
      int sign = junction.baryonNumber();
      List<Integer> legs =
          List.of(sign * junction.tag1(), sign * junction.tag2(), sign * junction.tag3());
      boolean found = false;
      for (int i = 0; i < free.size() && !found; i++) {
        found = free.get(i).containsAll(legs) && free.get(i).removeAll(legs);
      }
      if (!found) {
        List<Integer> tags = List.of(junction.tag1(), junction.tag2(), junction.tag3());
        findings.add(
            FindingKind.JUNCTION_RECORD,
            "no vertex has a junction of kind " + junction.kind() + " with tags " + tags);
        return;
      }
    }
    List<Integer> left = new ArrayList<>();
    free.forEach(ends -> ends.forEach(leg -> left.add(Math.abs(leg))));
    Collections.sort(left);
    if (!left.isEmpty()) {
      findings.add(FindingKind.JUNCTION_RECORD, "tags " + left + " end at no listed junction");
    }
  }

  private static boolean countsBaryons(ParticleGraph graph, Ints indices) {
    for (int i = 0; i < indices.size(); i++) {
      Species species = graph.species(indices.at(i));
      if (species == null || !species.hasNumbers()) {
        return false;
      }
    }
    return !indices.isEmpty();
  }
}
