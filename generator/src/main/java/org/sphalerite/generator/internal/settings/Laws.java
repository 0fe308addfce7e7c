package org.sphalerite.generator.internal.settings;

import java.math.BigDecimal;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sphalerite.generator.SettingsException;
import org.sphalerite.generator.internal.model.BosonCount;
import org.sphalerite.generator.internal.model.MultiplicityLaw;
import org.sphalerite.generator.internal.model.MultiplicityLaw.Linear;
import org.sphalerite.generator.internal.text.Numbers;
import org.sphalerite.support.text.Units;
import org.sphalerite.support.text.Units.Dimension;

/** Reads and spells the multiplicities poisson:MEAN and gaussian:MEAN,VARIANCE. */
final class Laws {
  private static final Pattern LAW = Pattern.compile("(?i)(poisson|gauss(?:ian)?)\\b\\s*:?(.*)");
  private static final String NUMBER = "[\\d.]{1,40}(?:[eEdD][+-]?\\d{1,4})?";
  private static final Pattern SLOPED =
      Pattern.compile("(?:([+-]?" + NUMBER + ")(?=[+-]))?([+-]?" + NUMBER + ")/(\\p{L}+)");

  private Laws() {}

  /** Returns whether a text starts with the name of a law. */
  static boolean names(String text) {
    return LAW.matcher(text).matches();
  }

  static Choice<BosonCount> parse(String text) {
    Matcher parts = LAW.matcher(text);
    boolean poisson = parts.matches() && parts.group(1).equalsIgnoreCase("poisson");
    List<Linear> values =
        Stream.of(parts.group(2).split("[,:;]", -1)).map(cell -> linear(cell, text)).toList();
    if (values.size() != (poisson ? 1 : 2)) {
      throw misspelt(text);
    }
    String spelling =
        values.stream()
            .map(Laws::spell)
            .collect(Collectors.joining(",", poisson ? "poisson:" : "gaussian:", ""));
    MultiplicityLaw law =
        poisson
            ? new MultiplicityLaw.Poisson(values.get(0))
            : new MultiplicityLaw.Gaussian(values.get(0), values.get(1));
    return new Choice<>(spelling, new BosonCount.Distributed(spelling, law));
  }

  /** Reads A, B/TeV or A+B/TeV. The slope must name its unit, since both GeV and TeV are usual. */
  private static Linear linear(String cell, String whole) {
    String text = cell.strip().replaceAll("\\s*([+/-])\\s*", "$1");
    if (Units.isNumber(text)) {
      return new Linear(Numbers.plain(text), 0);
    }
    Matcher parts = SLOPED.matcher(text);
    if (!parts.matches()) {
      throw misspelt(whole);
    }
    int toTeV = 3 - Numbers.read(() -> Dimension.ENERGY.power(parts.group(3)));
    return new Linear(
        parts.group(1) == null ? 0 : Numbers.plain(parts.group(1)),
        BigDecimal.valueOf(Numbers.plain(parts.group(2))).scaleByPowerOfTen(toTeV).doubleValue());
  }

  private static String spell(Linear value) {
    String constant = Numbers.shortest(value.constant());
    return value.perTeV() == 0
        ? constant
        : constant + (value.perTeV() > 0 ? "+" : "") + Numbers.shortest(value.perTeV()) + "/TeV";
  }

  private static SettingsException misspelt(String text) {
    return new SettingsException(
        Units.quote(text)
            + " must be poisson:MEAN or gaussian:MEAN,VARIANCE, where each is a number such as 30.5, or is linear in the parton energy, such as -20+6/TeV");
  }
}
