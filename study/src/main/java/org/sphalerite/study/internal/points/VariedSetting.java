package org.sphalerite.study.internal.points;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.sphalerite.formats.UsageException;
import org.sphalerite.generator.Settings;
import org.sphalerite.support.text.Decimal;
import org.sphalerite.support.text.Spelling;
import org.sphalerite.support.text.Units;
import org.sphalerite.support.text.Units.Dimension;

/**
 * One setting of a scan and its values, each as a card would spell it.
 *
 * @param key a setting of the generator, "preset", "tune", or a setting of Pythia with its colon
 */
public record VariedSetting(String key, List<String> texts) {
  static final String PRESET = "preset";
  static final String TUNE = "tune";

  private static final Pattern MEASURE = Pattern.compile("[-+.\\d][-+./\\deEdD]*\\s*\\p{L}*");

  /** Reads a list whose items may be ranges. Semicolons part values that hold commas. */
  public static VariedSetting parse(String name, String values) {
    String key = key(name.strip());
    try {
      List<String> items =
          Stream.of(values.contains(";") ? values.split(";") : values.split(",", -1))
              .map(String::strip)
              .toList();
      if (items.isEmpty() || items.contains("")) {
        throw new UsageException("a value is empty; write a list such as 0,0.5,1, or FROM:TO:STEP");
      }
      Optional<Dimension> dimension = dimension(key);
      dimension.ifPresent(each -> requireUnits(items, each));
      return new VariedSetting(
          key, items.stream().flatMap(item -> expand(key, item, dimension)).toList());
    } catch (UsageException e) {
      throw new UsageException("--vary " + key + ": " + e.getMessage());
    }
  }

  /** Tells whether this is a setting of the generator's cards. */
  boolean isOfCard() {
    return !isOfPythia() && !key.equals(PRESET) && !key.equals(TUNE);
  }

  boolean isOfPythia() {
    return key.contains(":");
  }

  private static String key(String name) {
    if (name.contains(":")) {
      return name;
    }
    String key = name.replaceFirst("^--", "").toLowerCase(Locale.ROOT).replaceAll("[_\\s]+", "-");
    Set<String> known = new LinkedHashSet<>(List.of(PRESET, TUNE));
    Settings.definitions().forEach(setting -> known.add(setting.key()));
    if (key.equals("shard") || key.equals("version")) {
      throw new UsageException("--vary: " + key + " is no setting of the model, and cannot vary");
    } else if (!known.contains(key)) {
      String nearest = Spelling.nearest(key, known);
      throw new UsageException(
          "--vary: unknown setting "
              + Units.quote(name)
              + (Spelling.distance(key, nearest) <= key.length() / 3
                  ? "; did you mean '" + nearest + "'?"
                  : "; the generator's settings can vary, and the preset, the tune and Pythia's, but"
                      + " not the search's options"));
    }
    return key;
  }

  private static String placeholder(String key) {
    return Settings.definitions().stream()
        .filter(setting -> setting.key().equals(key))
        .map(Settings.Definition::placeholder)
        .findFirst()
        .orElse("");
  }

  private static Optional<Dimension> dimension(String key) {
    return switch (placeholder(key)) {
      case "E", "M" -> Optional.of(Dimension.ENERGY);
      case "SIGMA" -> Optional.of(Dimension.CROSS_SECTION);
      default -> Optional.empty();
    };
  }

  /** In "8,9,10TeV" the first two would be GeV, which nobody means. */
  private static void requireUnits(List<String> items, Dimension dimension) {
    List<String> words =
        items.stream().flatMap(item -> Stream.of(item.split("\\s*:\\s*"))).toList();
    boolean bare = words.stream().anyMatch(word -> Units.isNumber(word) && Units.plain(word) != 0);
    for (String word : words) {
      String unit = word.replaceFirst("^.*[\\d.]\\s*", "");
      if (bare && dimension.isUnit(unit) && dimension.power(unit) != 0) {
        throw new UsageException(
            "give every value its unit, as %s has; a bare number is in %s"
                .formatted(Units.quote(word), dimension.baseUnit()));
      }
    }
  }

  private static Stream<String> expand(String key, String item, Optional<Dimension> dimension) {
    List<String> parts = Stream.of(item.split(":", -1)).map(String::strip).toList();
    // The pair of partons 2:1 is one value.
    if (parts.size() == 1
        || key.equals("incoming")
        || !parts.stream().allMatch(MEASURE.asMatchPredicate())) {
      return Stream.of(item);
    }
    boolean counted = parts.size() == 2 && placeholder(key).equals("N");
    if (parts.size() != 3 && !counted) {
      throw new UsageException(Units.quote(item) + " must be FROM:TO:STEP");
    }
    List<Double> ends =
        parts.stream()
            .map(
                part ->
                    dimension.isPresent()
                        ? Units.measure(part, dimension.get())
                        : Units.plain(part))
            .toList();
    List<Double> values = Units.steps(item, ends.get(0), ends.get(1), counted ? 1 : ends.get(2));
    // Other programs spell a range FROM:STEP:TO, or FROM:TO:COUNT.
    if (values.size() == 1 && ends.get(0) < ends.get(1)) {
      throw new UsageException(
          Units.quote(item) + " must be FROM:TO:STEP, but its step is longer than its range");
    }
    // Pythia refuses "2.0" for a whole number.
    return values.stream().map(value -> Decimal.shortest(value).replaceFirst("\\.0$", ""));
  }
}
