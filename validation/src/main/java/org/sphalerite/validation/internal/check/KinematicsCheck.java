package org.sphalerite.validation.internal.check;

import static org.sphalerite.validation.internal.check.Findings.name;
import static org.sphalerite.validation.internal.check.Findings.number;

import java.util.List;
import org.sphalerite.formats.FourMomentum;
import org.sphalerite.formats.Particle;
import org.sphalerite.formats.RunInfo;
import org.sphalerite.formats.Status;
import org.sphalerite.support.text.Decimal;
import org.sphalerite.validation.FindingKind;
import org.sphalerite.validation.internal.graph.Node;
import org.sphalerite.validation.internal.graph.ParticleGraph;
import org.sphalerite.validation.internal.particles.PdgCodes;

/** Checks mass shells and the conservation of momentum, in one event. */
final class KinematicsCheck {
  /** Pythia's Check:epTolErr: the share of the beams' energy by which an event may be off. */
  private static final double SHOWER_TOLERANCE = 1e-4;

  /** Radiation turns an imbalance, so that Pythia loses some events a little below its limit. */
  private static final double MARGIN = 0.9;

  /** What Pythia changes by more than this share of its energy counts as a wrong result. */
  private static final double LARGEST_REPAIR = 0.01;

  /** Files with fewer digits are taken to hold round numbers, not rounded ones. */
  private static final int FEWEST_DIGITS = 6;

  private static final int ALL_DIGITS = 15;

  /** Programs differ on whether an electron is massless, so this much, in GeV, is let pass. */
  private static final double NEGLIGIBLE_ENERGY = 1e-4;

  /** Pythia decays no W, Z or H that is lighter than this, in GeV, and no top without a real W. */
  private static final double LIGHTEST_BOSON = 0.1;

  private static final double LIGHTEST_TOP = 80.5;

  private final List<RunInfo.Beam> beams;
  private final ParticleGraph graph;
  private final double tolerance;
  private final Findings findings;
  private int digits;

  KinematicsCheck(RunInfo run, ParticleGraph graph, double tolerance, Findings findings) {
    beams = run.beams();
    this.graph = graph;
    this.tolerance = Math.max(tolerance, graph.isShowered() ? SHOWER_TOLERANCE : 0);
    this.findings = findings;
  }

  void checkMassShells() {
    boolean lesHouches = graph.isLesHouches();
    boolean all = !lesHouches && !graph.isShowered();
    for (int i = 0; i < graph.size(); i++) {
      int status = graph.status(i);
      if (all || status == Status.FINAL || status == Status.DECAYED || status == Status.INCOMING) {
        Particle p = graph.particle(i);
        // A negative mass marks a spacelike momentum, but Pythia squares it.
        double squared = p.mass() * (lesHouches && status > 0 ? p.mass() : Math.abs(p.mass()));
        squared += p.px() * p.px() + p.py() * p.py() + p.pz() * p.pz();
        double expected = squared > 0 ? Math.sqrt(squared) : 0;
        if (!isTolerable(Math.abs(p.energy() - expected), expected)) {
          reportMassShell(i, expected);
        }
        if (lesHouches && status == Status.FINAL && p.mass() < lightest(p.pdgId())) {
          int index = i;
          findings.add(
              FindingKind.MASS_SHELL,
              () ->
                  name(graph, index) + " cannot decay with a mass of " + number(p.mass()) + " GeV");
        }
      }
    }
  }

  private void reportMassShell(int index, double expected) {
    Particle particle = graph.particle(index);
    // HepMC2 writes a mass of 0 for one that was never set.
    boolean inner = !graph.isLesHouches() && particle.status() != Status.FINAL;
    if (PdgCodes.isBookkeeping(particle.pdgId())
        || (inner && (particle.mass() == 0 || hasNuclearTarget()))) {
      return;
    }
    double off = particle.energy() - expected;
    // Pythia makes the incoming particles anew, whatever their masses.
    boolean wrong = particle.status() != Status.INCOMING && isWrong(Math.abs(off), expected);
    findings.add(
        wrong ? FindingKind.MASS_SHELL : FindingKind.SMALL_IMBALANCE,
        () ->
            "%s has an energy of %s GeV, which is %s GeV off for its mass of %s GeV"
                .formatted(
                    name(graph, index),
                    number(particle.energy()),
                    number(off),
                    number(particle.mass())));
  }

  private static double lightest(int code) {
    return switch (Math.abs(code)) {
      case PdgCodes.TOP -> LIGHTEST_TOP;
      case PdgCodes.Z, PdgCodes.W, PdgCodes.HIGGS -> LIGHTEST_BOSON;
      default -> Double.NEGATIVE_INFINITY;
    };
  }

  void checkMomentum(Node node) {
    FourMomentum in = graph.momentum(node.incoming());
    FourMomentum out = graph.momentum(node.outgoing());
    double energy = Math.max(Math.abs(in.energy()), Math.abs(out.energy()));
    double distance = ParticleGraph.distance(in, out);
    if (!isTolerable(distance, energy) && !hasNuclearTarget()) {
      FourMomentum change = out.minus(in);
      FindingKind kind = FindingKind.SMALL_IMBALANCE;
      if (graph.isShowered() && node.incoming().size() == 1) {
        kind = FindingKind.DECAY_MOMENTUM;
      } else if (isWrong(distance, energy)
          || (graph.isShowered() && distance > showerTolerance())
          || (isRefused(change) && isRefused(graph.momentum(graph.finalState())))) {
        kind = FindingKind.MOMENTUM;
      }
      findings.add(
          kind,
          () ->
              "%s, (px, py, pz, E) changes by (%s, %s, %s, %s) GeV"
                  .formatted(
                      Findings.where(graph, node),
                      number(change.px()),
                      number(change.py()),
                      number(change.pz()),
                      number(change.energy())));
    }
  }

  /** Pythia drops the incoming partons' pT, and adds up the imbalances of all vertices. */
  void checkTransverseSum() {
    FourMomentum sum = graph.momentum(graph.finalState());
    if (isRefused(sum)
        && graph.initialState().size() > 1
        && !findings.has(FindingKind.MOMENTUM)
        && !isTolerable(sum.pt(), sum.energy())) {
      findings.add(
          FindingKind.MOMENTUM,
          () ->
              "the final particles have (px, py) = (%s, %s) GeV, and the beams none"
                  .formatted(number(sum.px()), number(sum.py())));
    }
  }

  private boolean isRefused(FourMomentum change) {
    return Math.abs(change.px()) + Math.abs(change.py()) > MARGIN * showerTolerance();
  }

  private boolean isWrong(double difference, double energy) {
    return difference > showerTolerance() && difference >= LARGEST_REPAIR * energy;
  }

  /** Returns by how much Pythia lets its own events be off, in GeV. */
  private double showerTolerance() {
    double energy = beams.size() == 2 ? beams.get(0).energy() + beams.get(1).energy() : 0;
    return SHOWER_TOLERANCE
        * (energy > 0 ? energy : Math.abs(graph.momentum(graph.initialState()).energy()));
  }

  /** A nucleus binds its nucleons off their shells, and takes a recoil that need not be listed. */
  private boolean hasNuclearTarget() {
    return !graph.isLesHouches()
        && graph.initialState().stream()
            .anyMatch(i -> PdgCodes.isNucleus(graph.code(i)) && graph.particle(i).pz() == 0);
  }

  /** Rounding to d digits moves each side of a comparison by at most 5 × 10^−d of its energy. */
  private boolean isTolerable(double difference, double energy) {
    double excess = difference - tolerance * energy - NEGLIGIBLE_ENERGY;
    return excess <= 0 || isRounding(excess, energy);
  }

  private boolean isRounding(double excess, double energy) {
    return excess <= Math.pow(10, 1 - FEWEST_DIGITS) * energy
        && excess <= Math.pow(10, 1 - digits()) * energy;
  }

  /** Returns the fewest significant digits that hold the momenta of all the final particles. */
  private int digits() {
    if (digits == 0) {
      digits = FEWEST_DIGITS;
      for (int index : graph.finalState()) {
        Particle p = graph.particle(index);
        for (double value : new double[] {p.px(), p.py(), p.pz(), p.energy()}) {
          while (digits < ALL_DIGITS
              && Double.parseDouble(Decimal.rounded(value, digits)) != value) {
            digits++;
          }
        }
      }
    }
    return digits;
  }
}
