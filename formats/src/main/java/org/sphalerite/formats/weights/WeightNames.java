package org.sphalerite.formats.weights;

import java.util.Arrays;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.sphalerite.formats.RunInfo.Variation;

/** A user's pattern for the names of weights or of their groups, in which * is any text. */
public final class WeightNames {
  private final String text;
  private final Predicate<String> glob;

  public WeightNames(String text) {
    this.text = text;
    glob =
        Pattern.compile(
                Arrays.stream(key(text).split("\\*+", -1))
                    .map(Pattern::quote)
                    .collect(Collectors.joining(".*")))
            .asMatchPredicate();
  }

  /** Returns what a weight's name is in both formats, of which HepMC allows no blank. */
  public static String key(String name) {
    return name.replaceAll("\\s", "_");
  }

  /** Tells whether the pattern fits a weight's name or that of its group. */
  public boolean includes(Variation weight) {
    return fits(weight.name()) || fits(weight.group());
  }

  boolean fits(String name) {
    return !text.isEmpty() && glob.test(key(name));
  }

  String text() {
    return text;
  }
}
