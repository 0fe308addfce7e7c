package org.sphalerite.validation.internal.check;

import static org.sphalerite.validation.internal.particles.Species.thirds;

import java.util.ArrayList;
import java.util.List;
import org.sphalerite.validation.FindingKind;
import org.sphalerite.validation.internal.graph.Ints;
import org.sphalerite.validation.internal.graph.Node;
import org.sphalerite.validation.internal.graph.ParticleGraph;
import org.sphalerite.validation.internal.particles.PdgCodes;
import org.sphalerite.validation.internal.particles.Species;

/** Checks that an event conserves electric charge and B − L. */
final class ChargeCheck {
  private final ParticleGraph graph;
  private final boolean ownFile;
  private final Findings findings;
  private boolean skipped;
  private int threeBaryon;
  private int lepton;

  ChargeCheck(ParticleGraph graph, boolean ownFile, Findings findings) {
    this.graph = graph;
    this.ownFile = ownFile;
    this.findings = findings;
  }

  void checkCharge(Node node) {
    int in = charge(node.incoming());
    int out = charge(node.outgoing());
    if (in == Integer.MIN_VALUE || out == Integer.MIN_VALUE) {
      skipped = true;
    } else if (in != out) {
      findings.add(FindingKind.CHARGE, () -> goes(node, "charge", in, out));
    }
  }

  /** Tells whether some vertex had a particle of unknown charge. */
  boolean skippedAVertex() {
    return skipped;
  }

  /** Returns three times the charge, or the least integer if it is not known. */
  private int charge(Ints indices) {
    int sum = 0;
    for (int i = 0; i < indices.size(); i++) {
      Species species = graph.species(indices.at(i));
      if (species == null) {
        return Integer.MIN_VALUE;
      }
      sum += species.threeCharge();
    }
    return sum;
  }

  /**
   * A carrier has no B or L of its own, so it counts as its daughters. Its decay vertex is thereby
   * checked together with the vertex that made it.
   */
  void checkBMinusL(Node node) {
    if (!count(node.incoming(), false)) {
      return;
    }
    int baryonsIn = threeBaryon;
    int in = threeBaryon - 3 * lepton;
    if (count(node.outgoing(), true) && in != threeBaryon - 3 * lepton) {
      int out = threeBaryon - 3 * lepton;
      // A Majorana neutrino changes L alone, and need not be in the record to do so.
      boolean wrong = (ownFile || threeBaryon != baryonsIn) && !hasNewParticles();
      findings.add(
          wrong ? FindingKind.B_MINUS_L : FindingKind.B_MINUS_L_NEW_PHYSICS,
          () -> goes(node, "B − L", in, out));
    }
  }

  /** Sums B and L into the fields, and tells whether all of them are known. */
  private boolean count(Ints first, boolean open) {
    threeBaryon = 0;
    lepton = 0;
    List<Ints> pending = new ArrayList<>();
    pending.add(first);
    // The bound ends the walk in a record whose graph is a loop.
    for (int next = 0; next < pending.size() && next <= graph.size(); next++) {
      Ints indices = pending.get(next);
      for (int i = 0; i < indices.size(); i++) {
        Species species = graph.species(indices.at(i));
        if (species != null && species.hasNumbers()) {
          threeBaryon += species.threeBaryon();
          lepton += species.lepton();
          continue;
        }
        Node decay = graph.end(indices.at(i));
        if (!open || decay == null || decay.incoming().size() != 1) {
          return false;
        }
        pending.add(decay.outgoing());
      }
    }
    return pending.size() <= graph.size();
  }

  private String goes(Node node, String what, int in, int out) {
    return "%s, %s goes from %s to %s"
        .formatted(Findings.where(graph, node), what, thirds(in), thirds(out));
  }

  private boolean hasNewParticles() {
    for (int i = 0; i < graph.size(); i++) {
      int code = graph.code(i);
      if (graph.table().knows(code) && !PdgCodes.isStandard(code) && !PdgCodes.isCarrier(code)) {
        return true;
      }
    }
    return false;
  }
}
