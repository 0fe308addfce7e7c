package org.sphalerite.generator.internal.model;

import org.sphalerite.generator.SettingsException;
import org.sphalerite.generator.internal.text.Numbers;

/**
 * The energies of a run, in GeV.
 *
 * @param collider √s
 * @param min the lowest √ŝ, the threshold
 * @param max the highest √ŝ
 */
public record Energies(double collider, double min, double max) {

  /** Checks that the three are in order. */
  public Energies {
    if (min >= collider) {
      throw SettingsException.impossible(
          "the threshold, "
              + Numbers.gev(min)
              + ", is not below the collider energy, "
              + Numbers.gev(collider)
              + "; lower --threshold or raise --energy");
    } else if (max > collider) {
      throw SettingsException.impossible(
          "max-energy, "
              + Numbers.gev(max)
              + ", is above the collider energy, "
              + Numbers.gev(collider)
              + "; lower --max-energy or raise --energy");
    } else if (max <= min) {
      throw SettingsException.impossible(
          "max-energy, "
              + Numbers.gev(max)
              + ", is not above the threshold, "
              + Numbers.gev(min)
              + "; raise --max-energy or lower --threshold");
    }
  }

  static void checkCovered(String table, double[] energies, double min, double max) {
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
