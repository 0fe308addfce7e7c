package org.sphalerite.generator.internal.math;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.XoShiRo256PlusPlus;

/** Random streams, and the discrete draws that the model makes from them. */
public final class Draw {
  private static final long GOLDEN = 0x9e3779b97f4a7c15L;

  private Draw() {}

  /** Returns the stream of one event. No two pairs of seed and index share a starting state. */
  public static UniformRandomProvider stream(long seed, long index) {
    long run = mix(seed + GOLDEN);
    long event = mix(run + index * GOLDEN);
    long second = mix(event + GOLDEN);
    long third = mix(second + GOLDEN);
    return new XoShiRo256PlusPlus(event, second ^ run, third, mix(third + GOLDEN));
  }

  /** Returns an index in proportion to its weight. A weight of 0 is never drawn. */
  public static int index(UniformRandomProvider random, double[] weights) {
    double total = 0;
    for (double weight : weights) {
      total += weight;
    }
    double rest = random.nextDouble() * total;
    int last = -1;
    for (int i = 0; i < weights.length; i++) {
      if (weights[i] > 0) {
        last = i;
        rest -= weights[i];
        if (rest < 0) {
          break;
        }
      }
    }
    return last;
  }

  /** Returns the number of successes in some trials: HERBVI's HVRBIN. */
  public static int binomial(UniformRandomProvider random, int trials, double probability) {
    int successes = 0;
    for (int i = 0; i < trials; i++) {
      successes += random.nextDouble() < probability ? 1 : 0;
    }
    return successes;
  }

  /** Stafford's "variant 13" one-to-one mixer. */
  private static long mix(long value) {
    long z = (value ^ (value >>> 30)) * 0xbf58476d1ce4e5b9L;
    z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
    return z ^ (z >>> 31);
  }
}
