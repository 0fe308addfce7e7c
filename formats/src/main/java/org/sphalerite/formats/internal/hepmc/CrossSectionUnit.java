package org.sphalerite.formats.internal.hepmc;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sphalerite.support.text.Decimal;

/**
 * The unit of a HepMC file's cross sections. It is pb, unless the run declares another as NuHepMC
 * has it. The record is always in pb, and a copy goes back to the declared unit.
 */
final class CrossSectionUnit {
  static final String ATTRIBUTE = "NuHepMC.Units.CrossSection.Unit";

  /** Programs spell one unit "1e-38 cm2", "10-38 cm2" and "10^{-38} cm^2". */
  private static final Pattern SPELLING = Pattern.compile("(?:(?:1e|10)([-+]\\d{1,2}))?(\\D.*)");

  private static final Map<String, Integer> POWERS_OF_PB =
      Map.of("ab", -6, "fb", -3, "pb", 0, "nb", 3, "ub", 6, "mb", 9, "b", 12, "cm2", 36, "m2", 40);

  private CrossSectionUnit() {}

  /**
   * Returns the power of ten that turns a run's numbers into pb, or nothing for an unknown unit.
   */
  static OptionalInt shift(Map<String, String> attributes) {
    String unit = attributes.getOrDefault(ATTRIBUTE, "pb").replaceAll("[\\s^{}*]", "");
    Matcher parts = SPELLING.matcher(unit.toLowerCase(Locale.ROOT));
    Integer power = parts.matches() ? POWERS_OF_PB.get(parts.group(2)) : null;
    return power == null
        ? OptionalInt.empty()
        : OptionalInt.of(power + (parts.group(1) == null ? 0 : Integer.parseInt(parts.group(1))));
  }

  /** Returns a value in pb in the file's unit, with the same digits. */
  static double fromPb(double value, int shift) {
    return shift == 0 || !Double.isFinite(value)
        ? value
        : new BigDecimal(Decimal.shortest(value)).scaleByPowerOfTen(-shift).doubleValue();
  }
}
