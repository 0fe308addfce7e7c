package org.sphalerite.generator.internal.settings;

import java.util.List;
import java.util.stream.Stream;
import org.sphalerite.generator.SettingsException;
import org.sphalerite.generator.internal.text.Numbers;
import org.sphalerite.support.text.Units;
import org.sphalerite.support.text.Units.Dimension;

/** A list of energies, written as FROM:TO:STEP or with commas between. */
final class Scan {

  private Scan() {}

  /** Returns the energies in GeV. */
  static List<Double> parse(String text) {
    try {
      String[] items = text.split(text.contains(":") ? ":" : ",", -1);
      List<Double> values = Stream.of(items).map(Scan::energy).toList();
      // A step may well be small.
      for (int i = 0; i < (text.contains(":") ? 2 : items.length); i++) {
        UnitSlips.requireUnit(Keys.THRESHOLD, items[i].strip(), values.get(i));
      }
      if (!text.contains(":")) {
        return values;
      }
      if (values.size() != 3) {
        throw new SettingsException(
            Units.quote(text) + " must be FROM:TO:STEP in rising order, such as 8TeV:10TeV:0.5TeV");
      }
      return Numbers.read(() -> Units.steps(text, values.get(0), values.get(1), values.get(2)));
    } catch (SettingsException e) {
      throw new SettingsException("scan: " + e.getMessage(), e);
    }
  }

  private static double energy(String text) {
    double value = Numbers.measure(text.strip(), Dimension.ENERGY);
    if (value <= 0) {
      throw new SettingsException(Units.quote(text) + " must be above 0");
    }
    return value;
  }
}
