package org.sphalerite.generator.internal.content;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.sphalerite.generator.internal.math.Draw;
import org.sphalerite.generator.internal.model.Model;
import org.sphalerite.generator.internal.model.Pdg;

/** Splits the gauge bosons into W+, W−, Z and γ, and adds Higgs bosons: HERBVI's HVRBOS. */
final class BosonChooser {
  /** Under the program's rule, a pair of Higgs bosons takes the place of so many gauge bosons. */
  private static final int REPLACED = 4;

  private final Model.BosonRule rule;
  private final double photonShare;
  private final double higgsRatio;

  BosonChooser(Model.Bosons bosons) {
    rule = bosons.rule();
    photonShare = bosons.sin2ThetaW();
    higgsRatio = bosons.higgsRatio();
  }

  /** Returns the codes of the bosons for a number n_B and a total charge that it can carry. */
  int[] draw(UniformRandomProvider random, int count, int charge) {
    return switch (rule) {
      case PAPER -> byPaper(random, count, charge);
      case PROGRAM -> byProgram(random, count, charge);
    };
  }

  private int[] byPaper(UniformRandomProvider random, int count, int charge) {
    // The charge fixes n(W+) − n(W−). The other gauge bosons are W pairs, photons or Z.
    int excess = Math.abs(charge);
    int pairs = Draw.index(random, pairWeights(count, excess));
    int neutral = count - excess - 2 * pairs;
    int photons = Draw.binomial(random, neutral, photonShare);
    // The Higgs bosons come on top of the n_B.
    int higgs = Draw.binomial(random, count, higgsRatio);
    return codes(pairs, charge, neutral - photons, photons, higgs);
  }

  /** With few bosons, a step that would leave too few of some kind is not taken. */
  private int[] byProgram(UniformRandomProvider random, int count, int charge) {
    int excess = Math.abs(charge);
    int gauge = count;
    int higgs = 0;
    while (gauge - REPLACED >= excess && random.nextDouble() < higgsRatio) {
      gauge -= REPLACED;
      higgs += 2;
    }
    int pairs = gauge / 3;
    int neutral = gauge - 2 * pairs;
    // Each unit of charge turns a neutral boson into a W, or a W of the other sign into one.
    for (int unit = 0; unit < excess; unit++) {
      if (pairs == 0 || (neutral > 0 && random.nextBoolean())) {
        neutral--;
      } else {
        pairs--;
        neutral++;
      }
    }
    int photons = Draw.binomial(random, neutral, photonShare);
    return codes(pairs, charge, neutral - photons, photons, higgs);
  }

  /** Lists the W+, W−, Z, photons and Higgs bosons. The charge is carried by unpaired W. */
  private static int[] codes(int pairs, int charge, int z, int photons, int higgs) {
    int positive = pairs + Math.max(charge, 0);
    int charged = 2 * pairs + Math.abs(charge);
    int gauge = charged + z + photons;
    int[] codes = new int[gauge + higgs];
    Arrays.fill(codes, 0, positive, Pdg.W);
    Arrays.fill(codes, positive, charged, -Pdg.W);
    Arrays.fill(codes, charged, charged + z, Pdg.Z);
    Arrays.fill(codes, charged + z, gauge, Pdg.PHOTON);
    Arrays.fill(codes, gauge, codes.length, Pdg.HIGGS);
    return codes;
  }

  /**
   * Each boson is W+, W− or neutral with equal chance. Given the excess d of one charge, k pairs
   * then have the weight 1 / (k! (k + d)! (n − d − 2k)!). It is built outwards from near its peak,
   * so that it cannot overflow.
   */
  private static double[] pairWeights(int count, int excess) {
    int free = count - excess;
    double[] weights = new double[free / 2 + 1];
    int peak = free / 3;
    weights[peak] = 1;
    for (int k = peak; k + 1 < weights.length; k++) {
      weights[k + 1] = weights[k] * ratio(k, free, excess);
    }
    for (int k = peak - 1; k >= 0; k--) {
      weights[k] = weights[k + 1] / ratio(k, free, excess);
    }
    return weights;
  }

  private static double ratio(int k, int free, int excess) {
    return (free - 2.0 * k) * (free - 2.0 * k - 1) / ((k + 1.0) * (k + 1.0 + excess));
  }
}
