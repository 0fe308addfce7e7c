package org.sphalerite.generator.internal.rate;

import java.util.Objects;
import org.sphalerite.generator.PartonCrossSection;
import org.sphalerite.generator.internal.UserCode;
import org.sphalerite.generator.internal.content.Pdg;
import org.sphalerite.generator.internal.settings.Choice;
import org.sphalerite.generator.internal.settings.Config;
import org.sphalerite.generator.internal.settings.Incoming;
import org.sphalerite.generator.internal.settings.Keys;
import org.sphalerite.generator.internal.settings.SigmaTable;
import org.sphalerite.generator.internal.text.Numbers;

/** The parton-level cross section σ̂, in pb: HERBVI's HVSGEN and HUSGEN. */
public final class PartonRate {
  /** (ħc)² in GeV² pb. */
  private static final double HBAR_C_SQUARED = 0.3893793721e9;

  private final PartonCrossSection shape;
  private final String name;
  private final boolean ellisSakurai;
  private final double[] kinks;
  private final boolean smooth;

  /** Picks the shape and the normalisation that the settings name. */
  public PartonRate(Config config) {
    Choice<PartonCrossSection> choice = config.get(Keys.SIGMA_SHAPE);
    double threshold = config.minEnergy();
    double massW = config.get(Objects.requireNonNull(Keys.MASSES.get(24)));
    double sigma0 =
        config
            .get(Keys.SIGMA0)
            .orElse(config.get(Keys.PREFACTOR) * HBAR_C_SQUARED / (massW * massW));
    PartonCrossSection users = choice.model();
    name = choice.brief();
    shape =
        users != null
            ? users
            : switch (name) {
              case "flat" -> energy -> sigma0;
              case "inverse-s" -> energy -> sigma0 * (threshold / energy) * (threshold / energy);
              default -> PartonRate::unitarityBound;
            };
    ellisSakurai = config.get(Keys.SIGMA0).isEmpty() && name.matches("flat|inverse-s");
    kinks = users instanceof SigmaTable table ? table.energies() : new double[0];
    smooth = users == null || users instanceof SigmaTable;
  }

  /** Returns the S-wave unitarity bound 16π/ŝ in pb, for √ŝ in GeV. */
  public static double unitarityBound(double energy) {
    return 16 * Math.PI * HBAR_C_SQUARED / (energy * energy);
  }

  /** Returns σ̂ at √ŝ, before the factor that depends on the flavours. */
  double at(double energy) {
    return UserCode.call(
        () -> shape.at(energy), () -> "the cross section " + name + " at " + Numbers.gev(energy));
  }

  /**
   * Returns the factor on σ̂ for two partons. For Ellis and Sakurai (arXiv:1601.03654) both must be
   * left-handed, and two quarks of one generation must differ in colour.
   */
  double factor(Incoming.Pair pair) {
    if (!ellisSakurai) {
      return 1;
    }
    boolean alike =
        pair.first() * pair.second() > 0
            && Pdg.generation(pair.first()) == Pdg.generation(pair.second());
    return alike ? 1.0 / 6 : 1.0 / 4;
  }

  /** Returns the energies at which σ̂ is known to have a corner. */
  double[] kinks() {
    return kinks;
  }

  /** Returns whether σ̂ is known to be smooth between its kinks. */
  boolean isSmooth() {
    return smooth;
  }
}
