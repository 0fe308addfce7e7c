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
 * @param muR its factor on the renormalisation scale, which is 1 unless stated
 * @param muF its factor on the factorisation scale, likewise
 */
public record WeightLabel(
    Optional<Integer> member, Optional<Integer> lhapdfId, double muR, double muF) {
  private static final Pattern MEMBER =
      Pattern.compile("\\b(?:member ?id|member|mem) ?=? ?(\\d{1,9})\\b");
  private static final Pattern ID =
      Pattern.compile("\\b(?:lhapdf id|lhapdf|pdf ?set|pdf) ?=? ?(\\d{4,9})\\b");
  private static final String FACTOR = " ?=? ?(\\d{1,9}(?:[.p]\\d{0,17})?(?:[ed][+-]?\\d{1,2})?)";
  private static final Pattern MU_R = Pattern.compile("(?:mur|renscfact)" + FACTOR);
  private static final Pattern MU_F = Pattern.compile("(?:muf|facscfact)" + FACTOR);

  static WeightLabel of(RunInfo run, Variation weight) {
    Map<String, String> attributes =
        run.variationAttributes().getOrDefault(weight.name(), Map.of());
    String text = (weight.description() + " " + attributes).toLowerCase(Locale.ROOT);
    String named = text + " " + weight.name().toLowerCase(Locale.ROOT);
    return new WeightLabel(
        find(MEMBER, text).map(Integer::valueOf),
        find(ID, text).map(Integer::valueOf),
        factor(MU_R, named),
        factor(MU_F, named));
  }

  /** Reads one half as 0.5, 0.5d0, 0p5 or 05. */
  private static double factor(Pattern pattern, String text) {
    return find(pattern, text)
        .map(number -> number.replace('p', '.').replace('d', 'e'))
        .map(number -> Double.valueOf(number.replaceFirst("^0(?=\\d+$)", "0.")))
        .orElse(1.0);
  }

  private static Optional<String> find(Pattern pattern, String text) {
    Matcher found = pattern.matcher(text);
    return found.find() ? Optional.of(found.group(1)) : Optional.empty();
  }
}
