package org.sphalerite.formats.internal.text;

import java.util.List;
import org.sphalerite.formats.Particle;
import org.sphalerite.formats.Status;
import org.sphalerite.support.text.Decimal;

/** Keeps a strongly boosted event as well balanced, relative to √ŝ, as one at rest. */
public final class Precision {
  private static final int MOST_ADDED_UP_TO = 15;

  private Precision() {}

  /**
   * Returns the digits for a Les Houches event's momenta.
   *
   * <p>Rounding to d digits changes a sum of momenta by at most 10^(1−d) E, where E is the incoming
   * energy. So 11 digits balance to 10⁻⁹ √ŝ while E is below 10 √ŝ, and each further factor of ten
   * takes one more.
   */
  public static int digits(List<Particle> particles, int digits) {
    if (digits == Decimal.EXACT_DIGITS || particles.size() < 2) {
      return digits;
    }
    Particle first = particles.get(0);
    Particle second = particles.get(1);
    if (first.status() != Status.INCOMING || second.status() != Status.INCOMING) {
      return digits;
    }
    double energy = first.energy() + second.energy();
    double pz = first.pz() + second.pz();
    double limit = 100 * (energy - pz) * (energy + pz);
    int result = digits;
    for (; energy * energy > limit && result < MOST_ADDED_UP_TO; limit *= 100) {
      result++;
    }
    return result;
  }
}
