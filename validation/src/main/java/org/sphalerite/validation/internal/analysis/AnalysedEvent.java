package org.sphalerite.validation.internal.analysis;

import java.util.BitSet;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.sphalerite.formats.Particle;
import org.sphalerite.validation.internal.graph.Balance;
import org.sphalerite.validation.internal.graph.HardProcess;
import org.sphalerite.validation.internal.graph.ParticleGraph;
import org.sphalerite.validation.internal.objects.DoubtfulParticles;
import org.sphalerite.validation.internal.objects.FinalState;
import org.sphalerite.validation.internal.objects.ObjectFinder;
import org.sphalerite.validation.internal.objects.SearchObjects;
import org.sphalerite.validation.internal.particles.PdgCodes;

/**
 * What the paper's HVANAL (hep-ph/9504232, section 3.7) finds in an event, and what a search would.
 * Each part is worked out when it is first asked for, so one thread at a time may use it.
 */
public final class AnalysedEvent {
  private final ParticleGraph graph;
  private final @Nullable HardProcess hard;
  private final ObjectFinder finder;
  private @Nullable Balance balance;
  private @Nullable FinalState finalState;
  private @Nullable SearchObjects objects;
  private @Nullable BitSet primaries;

  /** Analyses an event. */
  public AnalysedEvent(ParticleGraph graph, ObjectFinder finder) {
    this.graph = graph;
    hard = HardProcess.of(graph);
    this.finder = finder;
  }

  /** Returns the event. */
  public ParticleGraph graph() {
    return graph;
  }

  /** Returns the hard process, or null if the record has none. */
  public @Nullable HardProcess hardProcess() {
    return hard;
  }

  /** Returns ΔB, or NaN if the record has no initial state. */
  public double deltaB() {
    return balance().before().isEmpty() ? Double.NaN : balance().threeDeltaB() / 3.0;
  }

  /** Returns ΔL, or NaN if the record has no initial state. */
  public double deltaL() {
    return balance().before().isEmpty() ? Double.NaN : balance().deltaL();
  }

  /** Tells whether the event has primary particles, but not the graph that shows which. */
  public boolean hidesPrimaries() {
    return hard == null ? Math.abs(deltaB()) >= 1 : graph.isReduced() && hardDeltaB() != 0;
  }

  private int hardDeltaB() {
    return hard == null ? 0 : hard.change(graph.table()::threeBaryon) / 3;
  }

  /**
   * Returns the final leptons and photons of the BLNV vertex, and its junctions' baryons, or null
   * if the record hides them.
   */
  @Nullable BitSet primaries() {
    if (primaries == null && !hidesPrimaries()) {
      primaries = findPrimaries();
    }
    return primaries;
  }

  /** Returns the primary particles of some kind, or null if the record hides them. */
  public Particle @Nullable [] primaries(IntPredicate kind) {
    BitSet all = primaries();
    return all == null
        ? null
        : all.stream()
            .filter(index -> kind.test(graph.code(index)))
            .mapToObj(graph::particle)
            .toArray(Particle[]::new);
  }

  private BitSet findPrimaries() {
    BitSet found = new BitSet();
    int deltaB = hardDeltaB();
    if (hard == null || deltaB == 0) {
      return found;
    }
    for (int index : hard.outgoing()) {
      int code = graph.code(index);
      if (PdgCodes.isLepton(code) || code == PdgCodes.PHOTON) {
        // A tau that decays, or a photon that splits, leaves no final copy.
        int last = graph.lastCopy(index);
        found.set(last, graph.isFinal(last));
      }
    }
    if (graph.isShowered()) {
      JunctionBaryons.of(hard, deltaB).forEach(found::set);
    }
    return found;
  }

  /** Returns the final particles, seen and unseen. */
  public FinalState finalState() {
    if (finalState == null) {
      finalState = new FinalState(graph.event(), graph.table());
    }
    return finalState;
  }

  /** Returns what a search sees. */
  public SearchObjects objects() {
    if (objects == null) {
      objects = finder.find(finalState());
    }
    return objects;
  }

  /** Returns why a search would see something else. */
  public DoubtfulParticles doubts() {
    return DoubtfulParticles.of(finalState(), graph.table());
  }

  private Balance balance() {
    if (balance == null) {
      balance = Balance.of(graph, hard);
    }
    return balance;
  }
}
