package org.sphalerite.generator.internal.phasespace;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/** Draws independent momenta from d³k/(2k⁰) exp(−k⁰/T), the first step of MAMBO. */
final class ThermalGas {
  private final UniformRandomProvider random;
  private final ContinuousSampler exponential;
  private final double[] masses;
  private final double temperature;

  ThermalGas(UniformRandomProvider random, double[] masses, double temperature) {
    this.random = random;
    this.exponential = ZigguratSampler.Exponential.of(random);
    this.masses = masses;
    this.temperature = temperature;
  }

  /** Draws the kᵢ of all particles. */
  void draw(Momenta k) {
    double mass = -1;
    double z = 0;
    double slope = 0;
    double offset = 0;
    double twoShare = 0;
    for (int i = 0; i < masses.length; i++) {
      // In units of T, the kinetic energy K has the density √(K (K + 2z)) exp(−K). For any a, the
      // root is at most (aK + (K + 2z)/a)/2, and this a accepts over 88% at every mass.
      if (masses[i] != mass) {
        mass = masses[i];
        z = mass / temperature;
        double a = Math.sqrt(1 + 2 * z);
        slope = (a + 1 / a) / 2;
        offset = z / a;
        twoShare = slope / a;
      }
      double kinetic;
      double square;
      double bound;
      do {
        // The envelope is a mixture of one exponential and the sum of two. Rounding down picks
        // between them without a branch, which the processor could not predict.
        long bits = random.nextLong();
        int second = (int) (high(bits) + twoShare);
        kinetic = exponential.sample() + second * exponential.sample();
        square = kinetic * (kinetic + 2 * z);
        bound = low(bits) * (slope * kinetic + offset);
      } while (bound * bound >= square);
      point(random, k, i, temperature * Math.sqrt(square), mass + temperature * kinetic);
    }
  }

  /** Sets a particle's momentum, in a random direction. Marsaglia's needs no sine or cosine. */
  static void point(
      UniformRandomProvider random, Momenta k, int i, double momentum, double energy) {
    double u;
    double v;
    double disc;
    do {
      long bits = random.nextLong();
      u = 2 * high(bits) - 1;
      v = 2 * low(bits) - 1;
      disc = u * u + v * v;
    } while (disc >= 1);
    double transverse = 2 * momentum * Math.sqrt(1 - disc);
    k.set(i, transverse * u, transverse * v, momentum * (1 - 2 * disc), energy);
  }

  /** Returns a uniform number between 0 and 1 from the upper half of some random bits. */
  static double high(long bits) {
    return low(bits >>> 32);
  }

  /** Returns such a number from the lower half. */
  static double low(long bits) {
    return ((double) (bits & 0xffffffffL) + 0.5) * 0x1p-32;
  }
}
