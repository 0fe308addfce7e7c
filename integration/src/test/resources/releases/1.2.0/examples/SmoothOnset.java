package org.sphalerite.examples;

import org.sphalerite.generator.PartonCrossSection;

/**
 * A cross section that rises smoothly to 10 pb around 22 TeV. Use it with {@code --sigma-shape
 * class:org.sphalerite.examples.SmoothOnset}.
 */
public final class SmoothOnset implements PartonCrossSection {

  @Override
  public double at(double sqrtSHat) {
    // StrictMath gives the same digits on every machine, and so the same events.
    return 10 / (1 + StrictMath.exp((22000 - sqrtSHat) / 1000));
  }
}
