package org.sphalerite.generator.internal.settings;

import java.util.ArrayList;
import java.util.List;
import org.sphalerite.generator.SettingsException;
import org.sphalerite.generator.internal.text.Numbers;

/** What settings demand of each other. */
final class ConfigRules {
  private ConfigRules() {}

  static void check(Config config) {
    double collider = config.get(Keys.ENERGY);
    double min = config.minEnergy();
    double max = config.maxEnergy();
    if (min >= collider) {
      throw new SettingsException(
          "the threshold, "
              + Numbers.gev(min)
              + ", is not below the collider energy, "
              + Numbers.gev(collider)
              + "; lower --threshold or raise --energy (a bare number is in GeV)");
    } else if (max > collider) {
      throw new SettingsException(
          "max-energy, "
              + Numbers.gev(max)
              + ", is above the collider energy, "
              + Numbers.gev(collider)
              + "; lower --max-energy or raise --energy");
    } else if (max <= min) {
      throw new SettingsException(
          "max-energy, "
              + Numbers.gev(max)
              + ", is not above the threshold, "
              + Numbers.gev(min)
              + "; raise --max-energy or lower --threshold");
    }
    if (config.get(Keys.SIGMA_SHAPE).model() instanceof SigmaTable table) {
      checkCovered("cross section", table.energies(), min, max);
    }
    if (config.get(Keys.BOSONS).model() instanceof MultiplicityTable table) {
      checkCovered("boson", table.energies(), min, max);
    }
    if (config.isSeedPicked() && config.get(Keys.SHARD).count() > 1) {
      throw new SettingsException("the shards of a sample must share one seed; give --seed");
    }
    if (config.get(Keys.UNWEIGHT) && config.get(Keys.WEIGHTED)) {
      throw new SettingsException("weighted and unweight contradict each other; leave one");
    }
  }

  /** Returns a remark for each setting that was changed but that another one makes idle. */
  static List<String> idleSettings(Config config) {
    boolean usesSigma0 = config.text(Keys.SIGMA_SHAPE).matches("flat|inverse-s");
    boolean hasBlnv = config.get(Keys.PROCESS) != Reaction.MULTI_W;
    boolean hasElement = !config.isDefault(Keys.MATRIX_ELEMENT);
    List<String> notes = new ArrayList<>();
    idle(config, Keys.SIGMA0, usesSigma0, "sigma-shape = flat or inverse-s", notes);
    idle(
        config, Keys.PREFACTOR, config.get(Keys.SIGMA0).isEmpty(), "sigma0 = ellis-sakurai", notes);
    idle(
        config,
        Keys.BLNV_FRACTION,
        config.get(Keys.PROCESS) == Reaction.MIXED,
        "process = mixed",
        notes);
    idle(config, Keys.POSITIVE_FRACTION, hasBlnv, "BLNV events", notes);
    idle(config, Keys.HIGGS_RATIO, config.get(Keys.HIGGS), "higgs = on", notes);
    idle(
        config,
        Keys.CKM_MATRIX,
        config.get(Keys.CKM) && hasBlnv,
        "ckm = on and BLNV events",
        notes);
    idle(config, Keys.UNWEIGHT, hasElement, "a matrix-element", notes);
    idle(
        config,
        Keys.MATRIX_ELEMENT_MAX,
        hasElement && config.get(Keys.UNWEIGHT),
        "a matrix-element and unweight = on",
        notes);
    return notes;
  }

  private static void idle(
      Config config, Key<?> key, boolean used, String needs, List<String> notes) {
    if (!used && !config.isDefault(key)) {
      notes.add(key.name() + " has no effect without " + needs);
    }
  }

  private static void checkCovered(String table, double[] energies, double min, double max) {
    double last = energies[energies.length - 1];
    if (min < energies[0] || max > last) {
      throw new SettingsException(
          "the "
              + table
              + " table runs from "
              + Numbers.gev(energies[0])
              + " to "
              + Numbers.gev(last)
              + ", but the run needs "
              + Numbers.gev(min)
              + " to "
              + Numbers.gev(max)
              + "; extend the table, check its units, or set --threshold and --max-energy");
    }
  }
}
