package org.sphalerite.validation.internal.report;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.sphalerite.formats.Particle;
import org.sphalerite.formats.RunInfo;
import org.sphalerite.validation.internal.analysis.AnalysedEvent;
import org.sphalerite.validation.internal.graph.HardProcess;
import org.sphalerite.validation.internal.particles.PdgCodes;

/** An event with its particles sorted, once, into the kinds that the histograms show. */
final class BinnedEvent {
  private final AnalysedEvent analysed;
  private final RunInfo run;
  private final Particle[] outgoing;
  private final Particle[] fermions;
  private final Particle[] bosons;

  BinnedEvent(AnalysedEvent analysed, RunInfo run) {
    this.analysed = analysed;
    this.run = run;
    HardProcess hard = analysed.hardProcess();
    outgoing = hard == null ? new Particle[0] : hard.outgoingParticles();
    Particle[] someFermions = new Particle[outgoing.length];
    Particle[] someBosons = new Particle[outgoing.length];
    int fermionCount = 0;
    int bosonCount = 0;
    for (Particle particle : outgoing) {
      if (PdgCodes.isFermion(particle.pdgId())) {
        someFermions[fermionCount++] = particle;
      } else if (PdgCodes.isElectroweakBoson(particle.pdgId())) {
        someBosons[bosonCount++] = particle;
      }
    }
    fermions = Arrays.copyOf(someFermions, fermionCount);
    bosons = Arrays.copyOf(someBosons, bosonCount);
  }

  AnalysedEvent analysed() {
    return analysed;
  }

  RunInfo run() {
    return run;
  }

  /** Returns what leaves the hard process. */
  Particle[] outgoing() {
    return outgoing;
  }

  /** Returns the hard process's quarks and leptons. */
  Particle[] fermions() {
    return fermions;
  }

  /** Returns the hard process's γ, Z, W and H. */
  Particle[] bosons() {
    return bosons;
  }

  /** Returns the final leptons of a BLNV vertex, or null if the record hides them. */
  Particle @Nullable [] primaryLeptons() {
    return analysed.primaries(PdgCodes::isLepton);
  }

  /** Returns the baryons of its junctions, or null if they are hidden or not yet made. */
  Particle @Nullable [] primaryBaryons() {
    return analysed.graph().isShowered() ? analysed.primaries(PdgCodes::isBaryon) : null;
  }

  Particle[] finals() {
    return analysed.finalState().all();
  }
}
