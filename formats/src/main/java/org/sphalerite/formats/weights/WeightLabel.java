package org.sphalerite.formats.weights;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sphalerite.formats.RunInfo;
import org.sphalerite.formats.RunInfo.Variation;

/**
 * The numbers in a weight's declaration.
 *
 * @param member its number in a set of parton densities
 * @param lhapdfId its LHAPDF id
 */
public record WeightLabel(Optional<Integer> member, Optional<Integer> lhapdfId) {
  private static final Pattern MEMBER =
      Pattern.compile("\\b(?:member ?id|member|mem) ?=? ?(\\d{1,9})\\b");
  private static final Pattern ID =
      Pattern.compile("\\b(?:lhapdf id|lhapdf|pdf ?set|pdf) ?=? ?(\\d{4,9})\\b");

  static WeightLabel of(RunInfo run, Variation weight) {
    Map<String, String> attributes =
        run.variationAttributes().getOrDefault(weight.name(), Map.of());
    String text = (weight.description() + " " + attributes).toLowerCase(Locale.ROOT);
    return new WeightLabel(find(MEMBER, text), find(ID, text));
  }

  private static Optional<Integer> find(Pattern pattern, String text) {
    Matcher found = pattern.matcher(text);
    return found.find() ? Optional.of(Integer.valueOf(found.group(1))) : Optional.empty();
  }
}
