package org.sphalerite.generator.internal.phasespace;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;

/**
 * The density p f exp(−K) of the kinetic energy K of a thermal particle that has an {@link
 * EnergyFactor} f and the momentum p. All energies are in units of the temperature.
 */
final class Spectrum {
  /** The midpoint rule in √K gives the moments to about 1e-4. They steer only the efficiency. */
  private static final double STEP = 0.3;

  private static final double[] NODES =
      IntStream.range(0, 16).mapToDouble(i -> (i + 0.5) * (i + 0.5) * STEP * STEP).toArray();
  private static final double[] WEIGHTS =
      Arrays.stream(NODES).map(k -> 2 * STEP * Math.sqrt(k) * StrictMath.exp(-k)).toArray();

  /** The density's integral, the mean and variance of K, and the mean of p². */
  record Moments(double volume, double mean, double variance, double meanSquare) {}

  private final EnergyFactor factor;
  private final double mass;
  private final Moments moments;

  /** The tangent p ≤ slope K + offset, which touches near the mean K. */
  private final double slope;

  private final double offset;

  /** The chances that the envelope is a sum of at most one, two and three exponentials. */
  private final double one;

  private final double two;
  private final double three;

  Spectrum(EnergyFactor factor, double mass) {
    this.factor = factor;
    this.mass = mass;
    moments = integrate();
    double a = Math.sqrt(1 + 2 * mass / moments.mean());
    slope = (a + 1 / a) / 2;
    offset = mass / a;

    // The tangent times f is a cubic in K, and Kⁿ exp(−K) is n! times a sum of n + 1 exponentials.
    double constant = factorAt(0);
    double square = factor == EnergyFactor.VECTOR ? 1 : 0;
    double linear =
        switch (factor) {
          case NONE -> 0;
          case FERMION -> 1;
          case VECTOR -> 2 * mass;
        };
    double first = offset * constant;
    double second = first + offset * linear + slope * constant;
    double third = second + 2 * (offset * square + slope * linear);
    double all = third + 6 * slope * square;
    one = first / all;
    two = second / all;
    three = third / all;
  }

  Moments moments() {
    return moments;
  }

  double momentumAt(double kinetic) {
    return Math.sqrt(kinetic * (kinetic + 2 * mass));
  }

  double factorAt(double kinetic) {
    return switch (factor) {
      case NONE -> 1;
      case FERMION -> kinetic + mass;
      case VECTOR -> (kinetic + 0.5 * mass) * (kinetic + 1.5 * mass);
    };
  }

  /** Returns the K at which f exp(−rate K) is largest. */
  double peak(double rate) {
    double energy =
        switch (factor) {
          case NONE -> 0;
          case FERMION -> 1 / rate;
          case VECTOR -> (1 + Math.sqrt(1 + rate * rate * mass * mass / 4)) / rate;
        };
    return Math.max(0, energy - mass);
  }

  /** Returns the largest value of f exp(−rate K). */
  double height(double rate) {
    double kinetic = peak(rate);
    return factorAt(kinetic) * StrictMath.exp(-rate * kinetic);
  }

  /** Draws K exactly, by rejection from the tangent. */
  double draw(UniformRandomProvider random, ContinuousSampler exponential) {
    while (true) {
      long bits = random.nextLong();
      double pick = ThermalGas.high(bits);
      double kinetic = exponential.sample();
      if (pick > one) {
        kinetic += exponential.sample();
        if (pick > two) {
          kinetic += exponential.sample();
          if (pick > three) {
            kinetic += exponential.sample();
          }
        }
      }
      double bound = ThermalGas.low(bits) * (slope * kinetic + offset);
      if (bound * bound < kinetic * (kinetic + 2 * mass)) {
        return kinetic;
      }
    }
  }

  private Moments integrate() {
    double volume = 0;
    double first = 0;
    double second = 0;
    for (int i = 0; i < NODES.length; i++) {
      double kinetic = NODES[i];
      double weight = WEIGHTS[i] * momentumAt(kinetic) * factorAt(kinetic);
      volume += weight;
      first += weight * kinetic;
      second += weight * kinetic * kinetic;
    }
    double mean = first / volume;
    return new Moments(
        volume, mean, second / volume - mean * mean, second / volume + 2 * mass * mean);
  }
}
