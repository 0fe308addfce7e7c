package org.sphalerite.validation.internal.graph;

import org.sphalerite.formats.FourMomentum;
import org.sphalerite.formats.Particle;

/** The boost by which Pythia lets a decay follow its mother through the shower. */
final class Recoil {
  /** Copies of a particle whose masses differ by more than this share are related by no boost. */
  private static final double SAME_MASS = 1e-4;

  private Recoil() {}

  /** Returns a daughter after the pure boost that takes its mother's last copy to the first. */
  static Particle undo(Particle daughter, Particle last, Particle first) {
    if (!(Math.abs(last.mass() - first.mass()) < SAME_MASS * first.mass())) {
      return daughter;
    }
    // This is the velocity of half of the boost, in whose frame the two copies are mirror images.
    double sum = first.energy() + last.energy();
    double x = (first.px() - last.px()) / sum;
    double y = (first.py() - last.py()) / sum;
    double z = (first.pz() - last.pz()) / sum;
    double squared = x * x + y * y + z * z;
    double along = x * daughter.px() + y * daughter.py() + z * daughter.pz();
    double shift = 2 * (along + daughter.energy()) / (1 - squared);
    FourMomentum moved =
        new FourMomentum(
            daughter.px() + shift * x,
            daughter.py() + shift * y,
            daughter.pz() + shift * z,
            shift - daughter.energy());
    return Particle.of(daughter.pdgId(), daughter.status(), moved, daughter.mass());
  }
}
