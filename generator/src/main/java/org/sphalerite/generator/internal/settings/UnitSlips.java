package org.sphalerite.generator.internal.settings;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.sphalerite.generator.SettingsException;
import org.sphalerite.generator.internal.text.Numbers;
import org.sphalerite.support.text.Units;
import org.sphalerite.support.text.Units.Dimension;

/**
 * Finds the energies and masses that are absurd in GeV, as when their unit was forgotten. One that
 * has no unit is refused. With its unit it gets only a warning, since a study may want it.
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

  private static final List<Key<?>> ENERGIES =
      List.of(Keys.ENERGY, Keys.THRESHOLD, Keys.MAX_ENERGY, Keys.FREEZE_BOSONS, Keys.SCALE);

  /** A number of GeV that was probably meant in another unit. */
  private record Slip(Key<?> key, String size, String number, String unit) {
    String warning() {
      return "%s is %s %s GeV; did you mean %s%s?"
          .formatted(key.name(), size, number, number, unit);
    }
  }

  private UnitSlips() {}

  /** Returns a warning for each such setting. It reads only the values, not the model. */
  static List<String> of(Config config) {
    return Stream.concat(ENERGIES.stream(), Keys.MASSES.values().stream())
        .flatMap(key -> find(key, config.get(key)).stream())
        .map(Slip::warning)
        .toList();
  }

  /** Refuses such a value if its text has no unit. */
  static void requireUnit(Key<?> key, String text, Object value) {
    Slip slip = Units.isNumber(text) ? find(key, value).orElse(null) : null;
    if (slip != null) {
      throw new SettingsException(
          "a bare number is in GeV, and that is hardly meant here; write %s%s, or else %sGeV"
              .formatted(slip.number, slip.unit, slip.number));
    }
  }

  private static Optional<Slip> find(Key<?> key, Object value) {
    Object given = value instanceof Optional<?> maybe ? maybe.orElse(null) : value;
    if (!(given instanceof Double gev)) {
      return Optional.empty();
    }
    double lowest = 0;
    if (Keys.MASSES.containsValue(key)) {
      double usual = Numbers.measure(key.defaultText(), Dimension.ENERGY);
      if (gev > EXCESS * usual) {
        return Optional.of(new Slip(key, "as much as", Numbers.shortest(gev), "MeV"));
      }
      lowest = usual > HEAVY && gev > 0 ? HEAVY : 0;
    } else if (ENERGIES.contains(key)) {
      lowest = key.equals(Keys.SCALE) ? LOWEST_SCALE : LOWEST_ENERGY;
    }
    return lowest > 0 && gev < lowest
        ? Optional.of(new Slip(key, "only", Numbers.shortest(gev), "TeV"))
        : Optional.empty();
  }
}
