package org.sphalerite.support.text;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sphalerite.formats.UsageException;

/**
 * Reads numbers and their units as physicists type them, in options, cuts, cards and tables. Text
 * that cannot be read gives a {@link UsageException}, to which the caller adds the place.
 */
public final class Units {
  /** The ways to type the sign between a value and its error. */
  public static final Pattern PLUS_MINUS = Pattern.compile("±|\\+/?-");

  private static final Pattern NUMBER =
      Pattern.compile(
          "([+-]?(?:\\d{1,400}\\.?\\d{0,400}|\\.\\d{1,400}))(?:[eEdD]([+-]?\\d{1,4}))?");
  private static final Pattern COMMA = Pattern.compile("\\d,\\d");

  private static final int MOST_POINTS = 1000;

  private static final int MOST_OBJECTS = 100_000;

  /** As in 138, 138/fb, 138fb-1, 138 fb^-1, 138ifb and 138invfb. */
  private static final Pattern LUMINOSITY =
      Pattern.compile(
          "([-+0-9.e]+) ?(?:(?:/|inv|i)? ?([zafpnuµμm]b) ?(?:\\^?[({]?[-−]1[)}]?|⁻¹|inv)?)?");

  private static final Map<String, Integer> ENERGIES =
      Map.of("ev", -9, "kev", -6, "mev", -3, "gev", 0, "tev", 3, "pev", 6);
  private static final Map<String, Integer> AREAS =
      Map.of("zb", -9, "ab", -6, "fb", -3, "pb", 0, "nb", 3, "ub", 6, "µb", 6, "μb", 6, "mb", 9);

  /** A kind of quantity, with its units as powers of ten of the base unit. */
  public enum Dimension {
    /** In GeV. */
    ENERGY("GeV", "13.6TeV", "eV, keV, MeV, GeV, TeV or PeV"),
    /** In pb. */
    CROSS_SECTION("pb", "1nb", "zb, ab, fb, pb, nb, ub or mb");

    private final String baseUnit;
    private final String example;
    private final String unitNames;

    Dimension(String baseUnit, String example, String unitNames) {
      this.baseUnit = baseUnit;
      this.example = example;
      this.unitNames = unitNames;
    }

    /** Returns the unit of a bare number. */
    public String baseUnit() {
      return baseUnit;
    }

    /** Returns whether a word is a unit of any dimension. */
    public static boolean isAnyUnit(String word) {
      return ENERGY.isUnit(word) || CROSS_SECTION.isUnit(word);
    }

    /** Returns whether a word, in any case, is a unit of this dimension. */
    public boolean isUnit(String word) {
      return units().containsKey(word.toLowerCase(Locale.ROOT));
    }

    /** Returns the power of ten that turns a unit into the base unit. */
    public int power(String unit) {
      Integer power = units().get(unit.toLowerCase(Locale.ROOT));
      if (power == null) {
        throw new UsageException("unknown unit " + quote(unit) + "; use " + unitNames);
      }
      return power;
    }

    private Map<String, Integer> units() {
      return this == ENERGY ? ENERGIES : AREAS;
    }
  }

  private Units() {}

  /** Returns an error's text without the {@link #PLUS_MINUS} that may stand before it. */
  public static String unsigned(String error) {
    return error.strip().replaceFirst("^(" + PLUS_MINUS.pattern() + ")", "");
  }

  /**
   * Reads the error of a value, such as 0.3 or 60%, in the value's own unit.
   *
   * @param percent whether a bare number is a percentage too
   */
  public static double error(String text, double value, boolean percent) {
    String number = text.strip().replaceFirst("%$", "");
    return percent || text.strip().endsWith("%") ? value * plain(number) / 100 : plain(number);
  }

  /** Returns whether a text is a number, with a C or Fortran exponent or none. */
  public static boolean isNumber(String text) {
    return NUMBER.matcher(text).matches();
  }

  /** Reads a plain number, or a ratio such as 1/16. */
  public static double plain(String text) {
    int slash = text.indexOf('/');
    if (slash < 0) {
      return finite(exact(text.strip()), text);
    }
    double ratio =
        finite(exact(text.substring(0, slash).strip()), text)
            / finite(exact(text.substring(slash + 1).strip()), text);
    if (!Double.isFinite(ratio)) {
      throw new UsageException(quote(text) + " is not a finite number");
    }
    return ratio == 0 ? ratio : finite(BigDecimal.valueOf(ratio), text);
  }

  /** Reads a number with an optional unit, and returns it in the dimension's base unit. */
  public static double measure(String text, Dimension dimension) {
    return measure(text, dimension, 0);
  }

  /** Reads a measure for which a bare number stands for 10^barePower base units. */
  public static double measure(String text, Dimension dimension, int barePower) {
    refuseComma(text);
    Matcher number = NUMBER.matcher(text.strip());
    if (!number.lookingAt()) {
      throw new UsageException(
          quote(text) + " is not a finite number; write it like " + dimension.example);
    }
    String unit = text.strip().substring(number.end()).strip();
    int power = unit.isEmpty() ? barePower : dimension.power(unit);
    return finite(exact(number.group()).scaleByPowerOfTen(power), text);
  }

  /** Reads a whole number within limits. Spellings such as 1e6 and 30.0 count. */
  public static long whole(String text, long min, long max) {
    BigDecimal value = exact(text);
    if (value.stripTrailingZeros().scale() > 0
        || value.compareTo(BigDecimal.valueOf(min)) < 0
        || value.compareTo(BigDecimal.valueOf(max)) > 0) {
      throw new UsageException(quote(text) + " must be a whole number from " + min + " to " + max);
    }
    if (text.matches("[+-]?[1-9]\\d{0,2}\\.000")) {
      throw new UsageException(
          quote(text) + " is ambiguous: the point may mark decimals or thousands; leave it out");
    }
    return value.longValue();
  }

  /** Returns the points that a user's text FROM:TO:STEP stands for, given its three values. */
  public static List<Double> steps(String text, double from, double to, double step) {
    if (step <= 0 || to < from) {
      throw new UsageException(quote(text) + " must be FROM:TO:STEP in rising order");
    }
    // Rounding must neither lose the last point, when the step divides the range, nor show in any.
    double steps = Math.floor((to - from) / step + 1e-9);
    if (steps >= MOST_POINTS) {
      throw new UsageException(
          quote(text)
              + " has over "
              + MOST_POINTS
              + " points; take a larger step (a bare energy is in GeV)");
    }
    return IntStream.rangeClosed(0, (int) steps)
        .mapToObj(i -> Double.valueOf(Decimal.rounded(from + i * step, 14)))
        .toList();
  }

  /** Reads a plain upper bound, for which "off" is infinity. */
  public static double bound(String text) {
    return List.of("off", "none", "inf").contains(text.strip().toLowerCase(Locale.ROOT))
        ? Double.POSITIVE_INFINITY
        : plain(text);
  }

  /** Returns an energy in GeV, which is also the unit of a bare number. */
  public static double energy(String text) {
    return measure(text, Dimension.ENERGY);
  }

  /** Returns a cross section and its error in pb, from 2.5, 40fb or 40+-2fb. */
  public static List<Double> crossSection(String text) {
    String[] parts = text.strip().split("\\s*(\\+/?-|±)\\s*", 2);
    String error = parts.length > 1 ? parts[1] : "0";
    String value = isNumber(parts[0]) ? parts[0] + error.replaceFirst("^.*[\\d.]", "") : parts[0];
    String unit = isNumber(error) ? value.replaceFirst("^.*[\\d.]", "") : "";
    return List.of(
        measure(value, Dimension.CROSS_SECTION), measure(error + unit, Dimension.CROSS_SECTION));
  }

  /** Returns an integrated luminosity in fb⁻¹, which is also the unit of a bare number. */
  public static double luminosity(String text) {
    Matcher parts = LUMINOSITY.matcher(text.strip().toLowerCase(Locale.ROOT));
    if (!parts.matches()) {
      throw new UsageException("cannot read " + quote(text) + "; write it like 138/fb or 3ab-1");
    }
    Dimension area = Dimension.CROSS_SECTION;
    int power = parts.group(2) == null ? 0 : area.power("fb") - area.power(parts.group(2));
    return BigDecimal.valueOf(plain(parts.group(1))).scaleByPowerOfTen(power).doubleValue();
  }

  /** Returns the fraction that a percentage stands for: 0.05 for 5 or 5%. */
  public static double percentage(String text) {
    if (!text.matches("(\\d+\\.?\\d*|\\.\\d+) ?%?")) {
      throw new UsageException(quote(text) + " must be a percentage, such as 5");
    }
    return exact(text.replace("%", "").strip()).movePointLeft(2).doubleValue();
  }

  /** Reads whole numbers with commas between, each of which may be FROM:TO or FROM:TO:STEP. */
  public static List<Integer> counts(String text) {
    return grid(text, word -> (double) whole(word.strip(), 0, MOST_OBJECTS), "1")
        .map(Double::intValue)
        .toList();
  }

  /** Reads energies with commas between, each of which may be FROM:TO:STEP. */
  public static List<Double> energies(String text) {
    List<String> words = Stream.of(text.split("[,:]", -1)).map(String::strip).toList();
    boolean bare = words.stream().anyMatch(word -> isNumber(word) && plain(word) != 0);
    // "5,6,7TeV" and "500,1TeV" cannot both mean what they seem to.
    if (bare && words.stream().anyMatch(word -> word.matches("(?i).*[^g]ev"))) {
      throw new UsageException(
          "give every energy its unit, as in 5TeV,6TeV; a bare number is in GeV");
    }
    return grid(text, Units::energy, "").toList();
  }

  private static Stream<Double> grid(
      String text, ToDoubleFunction<String> reader, String defaultStep) {
    return Stream.of(text.split(",", -1))
        .flatMap(item -> range(item, reader, defaultStep).stream());
  }

  private static List<Double> range(
      String text, ToDoubleFunction<String> reader, String defaultStep) {
    String[] parts = text.split(":", -1);
    double from = reader.applyAsDouble(parts[0]);
    if (parts.length == 1) {
      return List.of(from);
    }
    String stepText = parts.length == 3 ? parts[2] : defaultStep;
    double step = parts.length > 3 || stepText.isEmpty() ? 0 : reader.applyAsDouble(stepText);
    return steps(text, from, reader.applyAsDouble(parts[1]), step);
  }

  /** Returns a user's text in quotes, cut to a length that suits a message. */
  public static String quote(String text) {
    String shown = text.length() > 60 ? text.substring(0, 57) + "..." : text;
    return "'" + Wording.printable(shown) + "'";
  }

  private static BigDecimal exact(String text) {
    refuseComma(text);
    Matcher number = NUMBER.matcher(text);
    if (!number.matches()) {
      throw new UsageException(quote(text) + " is not a finite number");
    }
    int exponent = number.group(2) == null ? 0 : Integer.parseInt(number.group(2));
    return new BigDecimal(number.group(1)).scaleByPowerOfTen(exponent);
  }

  private static void refuseComma(String text) {
    if (COMMA.matcher(text).find()) {
      throw new UsageException(
          quote(text)
              + " is ambiguous: the comma may mark decimals or thousands; use a decimal point, and no separator for thousands");
    }
  }

  private static double finite(BigDecimal value, String text) {
    double result = value.doubleValue();
    if (Math.abs(result) > 1e100 || (value.signum() != 0 && Math.abs(result) < 1e-100)) {
      throw new UsageException(quote(text) + " is out of range: sizes run from 1e-100 to 1e100");
    }
    return result;
  }
}
