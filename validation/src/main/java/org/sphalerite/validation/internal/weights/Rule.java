package org.sphalerite.validation.internal.weights;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.math3.special.Erf;
import org.sphalerite.support.text.Decimal;

/**
 * How a group's weights make a range. The rules for parton densities are those of LHAPDF's {@code
 * PDFSet::uncertainty}.
 *
 * @param kind the rule for the members
 * @param parameters what follows it, such as "+as": each has a pair of weights at the group's end
 * @param confidence the members' confidence level in percent, or NaN if it is not stated
 */
record Rule(Kind kind, String parameters, double confidence) {
  private static final Pattern FORM =
      Pattern.compile(
          "([a-z]+)((?:\\+[a-z0-9_]{1,20}){0,20})(?:[ ,:]+([0-9.]{1,12}) ?%?(?: ?cl)?)?");
  private static final Map<String, Kind> SPELLINGS =
      Map.of(
          "envelope", Kind.ENVELOPE,
          "replicas", Kind.REPLICAS,
          "replica", Kind.REPLICAS,
          "gaussian", Kind.REPLICAS,
          "hessian", Kind.HESSIAN,
          "symmhessian", Kind.SYMMHESSIAN);

  /** LHAPDF's sets write one standard deviation as 68, 68.27 or 68.268949. */
  private static final double ONE_SIGMA = 68.27;

  enum Kind {
    ENVELOPE,
    REPLICAS,
    HESSIAN,
    SYMMHESSIAN
  }

  /** Reads a rule such as "symmhessian+as" or "hessian 90%", unless it is unknown. */
  static Optional<Rule> parse(String text) {
    Matcher form = FORM.matcher(text.strip().toLowerCase(Locale.ROOT));
    Kind kind = form.matches() ? SPELLINGS.get(form.group(1)) : null;
    if (kind == null || (kind == Kind.ENVELOPE && form.end(1) < form.end())) {
      return Optional.empty();
    }
    double confidence = form.group(3) == null ? Double.NaN : percent(form.group(3));
    return form.group(3) != null && (Double.isNaN(confidence) || kind == Kind.REPLICAS)
        ? Optional.empty()
        : Optional.of(new Rule(kind, form.group(2), confidence));
  }

  /** Reads a confidence level, or gives NaN if the text is none. */
  static double percent(String text) {
    double value = text.matches("\\d{2}(\\.\\d*)?") ? Double.parseDouble(text) : Double.NaN;
    return value >= 10 ? value : Double.NaN;
  }

  boolean isHessian() {
    return kind == Kind.HESSIAN || kind == Kind.SYMMHESSIAN;
  }

  int parameterWeights() {
    return 2 * (int) parameters.chars().filter(letter -> letter == '+').count();
  }

  /** Returns how many standard deviations the members stand for. */
  double deviations() {
    return isScaled() ? Math.sqrt(2) * Erf.erfInv(confidence / 100) : 1;
  }

  private boolean isScaled() {
    return isHessian() && Math.abs(confidence - ONE_SIGMA) > 0.3;
  }

  /** Returns the rule as LHAPDF and LHE spell it. */
  String name() {
    return kind.name().toLowerCase(Locale.ROOT) + parameters;
  }

  /** Returns the rule with what its range stands for. */
  String describe() {
    if (kind == Kind.ENVELOPE) {
      return name();
    } else if (isScaled()) {
      return name() + ", scaled from " + Decimal.rounded(confidence, 6) + "% to 68% CL";
    }
    boolean unstated = isHessian() && Double.isNaN(confidence);
    return name() + (unstated ? ", at a confidence level that is not stated" : ", 68% CL");
  }
}
