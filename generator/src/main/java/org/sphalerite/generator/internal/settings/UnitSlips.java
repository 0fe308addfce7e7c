package org.sphalerite.generator.internal.settings;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.sphalerite.generator.internal.text.Numbers;
import org.sphalerite.support.text.Units.Dimension;

/**
 * Finds the energies and masses that are absurd in GeV, as when their unit was forgotten. They are
 * not refused, since a study may want them, and since every released card must still run.
 */
final class UnitSlips {
  /** In GeV, as are the next two. No process of this model happens below it. */
  private static final double LOWEST_ENERGY = 1000;

  /** The scale may well be the mass of the W, but hardly less. */
  private static final double LOWEST_SCALE = 50;

  /** The W, Z, H and t are far heavier than this, and the other particles lighter. */
  private static final double HEAVY = 10;

  /** A mass of this many times the default was probably meant in MeV. */
  private static final double EXCESS = 100;

  private UnitSlips() {}

  /** Returns a warning for each such setting. It reads only the values, not the model. */
  static List<String> of(Config config) {
    List<String> slips = new ArrayList<>();
    below(LOWEST_ENERGY, Keys.ENERGY, Optional.of(config.get(Keys.ENERGY)), slips);
    for (Key<Optional<Double>> key : List.of(Keys.THRESHOLD, Keys.MAX_ENERGY, Keys.FREEZE_BOSONS)) {
      below(LOWEST_ENERGY, key, config.get(key), slips);
    }
    below(LOWEST_SCALE, Keys.SCALE, config.get(Keys.SCALE), slips);
    for (Key<Double> key : Keys.MASSES.values()) {
      double usual = Numbers.measure(key.defaultText(), Dimension.ENERGY);
      double mass = config.get(key);
      if (mass > EXCESS * usual) {
        slips.add(slip(key, "as much as", mass, "MeV"));
      } else if (usual > HEAVY && mass > 0) {
        below(HEAVY, key, Optional.of(mass), slips);
      }
    }
    return slips;
  }

  private static void below(double limit, Key<?> key, Optional<Double> gev, List<String> slips) {
    gev.filter(value -> value < limit).ifPresent(v -> slips.add(slip(key, "only", v, "TeV")));
  }

  private static String slip(Key<?> key, String size, double value, String unit) {
    String number = Numbers.shortest(value);
    return "%s is %s %s GeV (a bare number is in GeV); did you mean %s%s?"
        .formatted(key.name(), size, number, number, unit);
  }
}
