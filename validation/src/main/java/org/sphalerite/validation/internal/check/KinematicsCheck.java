package org.sphalerite.validation.internal.check;

import static org.sphalerite.validation.internal.check.Findings.number;

import java.util.List;
import org.sphalerite.formats.Particle;
import org.sphalerite.validation.internal.history.History;
import org.sphalerite.validation.internal.history.Momentum;
import org.sphalerite.validation.internal.history.Node;

/** Checks mass shells and the conservation of momentum. */
final class KinematicsCheck {
  /** Pythia itself accepts a showered event that is off by this share of its energy. */
  private static final double SHOWER_TOLERANCE = 1e-4;

  /** Files with fewer digits are taken to hold round numbers, not rounded ones. */
  private static final int FEWEST_DIGITS = 4;

  /** Programs differ on whether an electron is massless, so this much, in GeV, is let pass. */
  private static final double NEGLIGIBLE_ENERGY = 1e-4;

  private final double tolerance;
  private final Findings findings;

  KinematicsCheck(double tolerance, Findings findings) {
    this.tolerance = tolerance;
    this.findings = findings;
  }

  void checkMassShells(History history) {
    double allowed = allowedShare(history);
    for (int i = 0; i < history.size(); i++) {
      Particle particle = history.particle(i);
      if (!isOnShell(history, particle.status())) {
        continue;
      }
      // A negative mass marks a spacelike momentum.
      double squared =
          particle.mass() * Math.abs(particle.mass())
              + particle.px() * particle.px()
              + particle.py() * particle.py()
              + particle.pz() * particle.pz();
      double expected = Math.sqrt(Math.max(0, squared));
      if (Math.abs(particle.energy() - expected) > allowed * expected + NEGLIGIBLE_ENERGY
          || Double.isInfinite(expected)) {
        findings.add(
            Kind.MASS_SHELL,
            "%s has an energy of %s GeV, which is %s GeV off for its mass of %s GeV"
                .formatted(
                    StructureCheck.name(history, i),
                    number(particle.energy()),
                    number(particle.energy() - expected),
                    number(particle.mass())));
      }
    }
  }

  private static boolean isOnShell(History history, int status) {
    return status == History.FINAL
        || status == History.DECAYED
        || status == History.INCOMING
        || (!history.isLesHouches() && !history.isShowered());
  }

  void checkMomentum(History history, Node node, String where) {
    List<Integer> incoming = node.incoming();
    Momentum in = history.momentum(incoming);
    Momentum out = history.momentum(node.outgoing());
    double energy = Math.max(Math.abs(in.energy()), Math.abs(out.energy()));
    double distance = in.distance(out);
    if (!(distance <= allowedShare(history) * energy + NEGLIGIBLE_ENERGY)) {
      boolean decay = history.isShowered() && incoming.size() == 1;
      findings.add(
          decay ? Kind.DECAY_MOMENTUM : Kind.MOMENTUM,
          "%s, (px, py, pz, E) changes by (%s, %s, %s, %s) GeV"
              .formatted(
                  where,
                  number(out.px() - in.px()),
                  number(out.py() - in.py()),
                  number(out.pz() - in.pz()),
                  number(out.energy() - in.energy())));
    }
  }

  /** Rounding to d digits moves each side of a comparison by at most 5 × 10^−d of its energy. */
  private double allowedShare(History history) {
    int digits = history.event().extras().digits();
    double rounding = digits < FEWEST_DIGITS ? 0 : Math.pow(10, 1 - digits);
    return Math.max(tolerance, history.isShowered() ? SHOWER_TOLERANCE : 0) + rounding;
  }
}
