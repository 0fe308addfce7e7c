package org.sphalerite.validation.internal.weights;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sphalerite.formats.UsageException;
import org.sphalerite.formats.weights.WeightSet;

/** The rules that a user gives to groups of weights, by their names, in place of a file's own. */
public final class StatedRules {
  private static final Pattern CONFIDENCE =
      Pattern.compile("(?i)(?<![0-9.])([0-9.]{2,12}) ?% ?C\\.?L\\b");

  final Map<String, Rule> byGroup = new LinkedHashMap<>();

  /**
   * Reads the rules.
   *
   * @throws UsageException if one is unknown
   */
  public StatedRules(Map<String, String> texts) {
    texts.forEach((group, text) -> byGroup.put(group, parse(group, text)));
  }

  /** Returns the user's rule or else the file's, with the confidence level that either states. */
  Optional<Rule> rule(WeightSet set) {
    Matcher level = CONFIDENCE.matcher(set.first().description());
    double confidence = level.find() ? Rule.percent(level.group(1)) : Double.NaN;
    return Optional.ofNullable(byGroup.get(set.name()))
        .or(() -> Rule.parse(set.rule()))
        .map(
            rule ->
                rule.isHessian() && Double.isNaN(rule.confidence())
                    ? new Rule(rule.kind(), rule.parameters(), confidence)
                    : rule);
  }

  @Override
  public String toString() {
    return byGroup.toString();
  }

  private static Rule parse(String group, String text) {
    return Rule.parse(text)
        .orElseThrow(
            () ->
                new UsageException(
                    ("--combine " + group + "=" + text + ": the rule must be envelope, replicas,")
                        + " hessian or symmhessian, as in replicas+as or 'hessian 90%'"));
  }
}
