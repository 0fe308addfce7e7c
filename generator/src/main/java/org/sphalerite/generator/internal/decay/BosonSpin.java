package org.sphalerite.generator.internal.decay;

import org.apache.commons.rng.UniformRandomProvider;
import org.sphalerite.formats.FourMomentum;
import org.sphalerite.generator.internal.math.Draw;
import org.sphalerite.generator.internal.math.Lorentz;

/**
 * The spin of a W or Z that an instanton has made, along its motion in the collision's frame.
 *
 * <p>The zero modes that make B fall exist in the field with <b>E</b> + i<b>B</b> = 0. Its
 * amplitude for a boson is proportional to that boson's <b>E</b> − i<b>B</b>, whose size is E + p,
 * m or E − p for the helicity +1, 0 or −1. So the bosons favour the helicity of the vertex's
 * outgoing fermions. The three squares add up to HERBVI's factor, 4E² − m².
 *
 * @param mass the boson's, in GeV
 * @param collision the total momentum of the collision, as the boson at rest sees it
 */
record BosonSpin(double mass, FourMomentum collision) {

  /** Draws the helicity, given the favoured one. */
  int helicity(UniformRandomProvider random, int favoured) {
    // The collision has the boson's own speed here, so this is (E + p)²/m².
    double sum = collision.energy() + size(collision);
    double ratio = sum * sum / collision.dot(collision);
    return favoured * (1 - Draw.index(random, new double[] {ratio, 1, 1 / ratio}));
  }

  /**
   * Draws a decay at rest, without the terms in the daughters' masses.
   *
   * @param spin the spin of the two daughters along the first one's motion, +1 or −1
   */
  Lorentz.Pair decay(
      UniformRandomProvider random, int helicity, int spin, double first, double second) {
    Lorentz.Pair pair;
    double chance;
    do {
      pair = Lorentz.decay(random, mass, first, second);
      // The collision flies backwards as the boson sees it.
      double cos = -along(pair.first(), collision) / (size(pair.first()) * size(collision));
      double forward = (1 + helicity * spin * cos) / 2;
      chance = helicity == 0 ? 1 - cos * cos : forward * forward;
    } while (random.nextDouble() >= chance);
    return pair;
  }

  private static double size(FourMomentum p) {
    return Math.sqrt(along(p, p));
  }

  private static double along(FourMomentum a, FourMomentum b) {
    return a.px() * b.px() + a.py() * b.py() + a.pz() * b.pz();
  }
}
