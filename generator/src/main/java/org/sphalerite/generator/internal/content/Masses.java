package org.sphalerite.generator.internal.content;

import org.sphalerite.generator.internal.settings.Config;
import org.sphalerite.generator.internal.settings.Keys;

/** The masses of outgoing particles, in GeV. */
public final class Masses {
  private final double[] byCode = new double[Pdg.HIGGS + 1];

  /** Takes the masses from the settings. */
  public Masses(Config config) {
    Keys.MASSES.forEach((code, key) -> byCode[code] = config.get(key));
  }

  /** Returns the mass of a particle or its antiparticle. */
  public double of(int code) {
    return byCode[Math.abs(code)];
  }
}
