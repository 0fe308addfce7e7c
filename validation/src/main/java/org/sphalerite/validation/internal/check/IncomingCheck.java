package org.sphalerite.validation.internal.check;

import static org.sphalerite.validation.internal.check.Findings.name;
import static org.sphalerite.validation.internal.check.Findings.number;

import java.util.List;
import org.sphalerite.formats.FourMomentum;
import org.sphalerite.formats.Particle;
import org.sphalerite.formats.RunInfo;
import org.sphalerite.validation.FindingKind;
import org.sphalerite.validation.internal.graph.Ints;
import org.sphalerite.validation.internal.graph.ParticleGraph;
import org.sphalerite.validation.internal.particles.PdgCodes;

/** Checks that Pythia can take an LHE event's incoming particles from its beams. */
final class IncomingCheck {
  /** Pythia's limit on the share of its beam that a particle takes. */
  private static final double WHOLE_BEAM = 1.000002;

  /** A larger share than this leaves no room for a remnant. */
  private static final double WITH_REMNANT = 0.9999;

  private static final double NUCLEON_MASS = 0.938;

  private IncomingCheck() {}

  /**
   * Checks an event, and tells whether it has a number of incoming particles that makes sense.
   *
   * @param knownStatuses whether the final particles can be trusted to be all that comes out
   */
  static boolean check(
      List<RunInfo.Beam> beams, ParticleGraph graph, boolean knownStatuses, Findings findings) {
    Ints incoming = graph.initialState();
    int count = incoming.size();
    if (count == 1) {
      findings.add(
          FindingKind.INCOMING,
          "1 particle has status -1; Pythia reads a decay only with ProcessLevel:all = off");
    } else if (count != 2 && count != 4) {
      findings.add(FindingKind.INCOMING, () -> count + " particles have status -1, not 2");
      return false;
    }
    if (count != 2) {
      return true;
    }
    Particle first = graph.particle(incoming.at(0));
    Particle second = graph.particle(incoming.at(1));
    boolean swapped = first.pz() < 0 && second.pz() > 0;
    if (swapped && (first.pdgId() != second.pdgId() || first.colour() != first.anticolour())) {
      findings.add(
          FindingKind.INCOMING_DIRECTION,
          () -> "the first has pz = " + number(first.pz()) + " GeV");
    }
    if (beams.size() == 2 && beams.get(0).energy() > 0 && beams.get(1).energy() > 0) {
      FourMomentum sum = finalMomentum(graph);
      double energy = beams.get(0).energy() + beams.get(1).energy();
      double pz = momentum(beams.get(0)) - momentum(beams.get(1));
      for (int side = 0; side < 2; side++) {
        int sign = 1 - 2 * side;
        double share = knownStatuses ? (sum.energy() + sign * sum.pz()) / (energy + sign * pz) : 0;
        int index = incoming.at(swapped ? 1 - side : side);
        String problem = problem(beams.get(side).pdgId(), graph.code(index), share);
        if (!problem.isEmpty()) {
          findings.add(FindingKind.INCOMING, () -> name(graph, index) + problem);
        }
      }
    }
    return true;
  }

  private static String problem(int beam, int code, double share) {
    if (Math.abs(code) == PdgCodes.TOP) {
      return " is an incoming top quark";
    }
    if (share > WHOLE_BEAM) {
      return " needs more than its beam's momentum, by a share of " + number(share - 1);
    }
    boolean parton = PdgCodes.isQuark(code) || code == PdgCodes.GLUON;
    boolean hadron = PdgCodes.isHadron(beam) && !PdgCodes.isNucleus(beam);
    if ((hadron && !parton && code != PdgCodes.PHOTON) || (beam == PdgCodes.PHOTON && !parton)) {
      return " is not a parton of a beam with code " + beam + " under Pythia's default settings";
    }
    boolean needsRemnant = hadron || (PdgCodes.isLepton(beam) && code != beam);
    return needsRemnant && share > WITH_REMNANT ? " leaves its beam no room for a remnant" : "";
  }

  /** Pythia puts the final particles on their shells, and makes the incoming ones fit them. */
  private static FourMomentum finalMomentum(ParticleGraph graph) {
    Ints finals = graph.finalState();
    double pz = 0;
    double energy = 0;
    for (int i = 0; i < finals.size(); i++) {
      Particle p = graph.particle(finals.at(i));
      pz += p.pz();
      energy +=
          Math.sqrt(p.px() * p.px() + p.py() * p.py() + p.pz() * p.pz() + p.mass() * p.mass());
    }
    return new FourMomentum(0, 0, pz, energy);
  }

  /** Only a nucleon's mass matters, since it may be a target at rest. */
  private static double momentum(RunInfo.Beam beam) {
    double mass = PdgCodes.isBaryon(beam.pdgId()) ? NUCLEON_MASS : 0;
    return Math.sqrt(Math.max(0, beam.energy() * beam.energy() - mass * mass));
  }
}
