package org.sphalerite.generator.internal.content;

import java.util.Arrays;
import org.sphalerite.generator.internal.math.Intervals;
import org.sphalerite.generator.internal.settings.Config;
import org.sphalerite.generator.internal.settings.Incoming;
import org.sphalerite.generator.internal.settings.Keys;

/**
 * The energy that the outgoing masses need. The numbers of W, Z and H vary from event to event, so
 * it is the mean plus three standard deviations, or the heaviest case if that is less.
 */
final class MassBudget {
  private final double[] needed = new double[Keys.MAX_BOSONS + 1];

  MassBudget(Config config, Masses masses) {
    double w = masses.of(Pdg.W);
    double z = masses.of(Pdg.Z);
    double higgs = masses.of(Pdg.HIGGS);
    double zShare = (1 - config.get(Keys.SIN2_THETA_W)) / 3;
    double ratio = BosonChooser.higgsRatio(config);
    double gauge = 2 * w / 3 + zShare * z;
    double variance =
        Math.max(0, 2 * w * w / 3 + zShare * z * z - gauge * gauge)
            + ratio * (1 - ratio) * higgs * higgs;
    double heaviest = Math.max(w, z) + (ratio > 0 ? higgs : 0);
    double fermions = heaviestFermions(config, masses);
    Arrays.setAll(
        needed,
        n ->
            fermions
                + Math.min(
                    n * heaviest, n * (gauge + ratio * higgs) + 3 * Math.sqrt(n * variance)));
  }

  double needed(int bosons) {
    return needed[bosons];
  }

  /** Returns the most gauge bosons that an energy allows, or −1 if not even the fermions fit. */
  int mostBosons(double energy) {
    double usable = energy * (1 - 1e-4);
    if (usable < needed[0]) {
      return -1;
    }
    return usable >= needed[Keys.MAX_BOSONS] ? Keys.MAX_BOSONS : Intervals.find(needed, usable);
  }

  private static double heaviestFermions(Config config, Masses masses) {
    boolean hasBlnv = Channel.MULTI_W.share(config) < 1;
    double passing = 0;
    for (Incoming.Pair pair : config.get(Keys.INCOMING).pairs()) {
      passing = Math.max(passing, doublet(masses, pair.first()) + doublet(masses, pair.second()));
    }
    if (!hasBlnv) {
      return passing;
    }
    double down =
        config.get(Keys.CKM) ? Math.max(masses.of(1), Math.max(masses.of(3), masses.of(5))) : 0;
    double sum = passing;
    for (int generation = 1; generation <= 3; generation++) {
      sum += 3 * Math.max(down, doublet(masses, 2 * generation)) + masses.of(9 + 2 * generation);
    }
    return sum;
  }

  private static double doublet(Masses masses, int quark) {
    int upper = 2 * Pdg.generation(quark);
    return Math.max(masses.of(upper), masses.of(upper - 1));
  }
}
