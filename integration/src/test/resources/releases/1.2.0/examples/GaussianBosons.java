package org.sphalerite.examples;

import org.sphalerite.generator.BosonMultiplicity;

/**
 * One gauge boson for each TeV, give or take three. Use it with {@code --bosons
 * class:org.sphalerite.examples.GaussianBosons}.
 */
public final class GaussianBosons implements BosonMultiplicity {

  @Override
  public double probability(int bosons, double sqrtSHat) {
    double pull = (bosons - sqrtSHat / 1000) / 3;
    return StrictMath.exp(-pull * pull / 2);
  }
}
