package org.sphalerite.formats.provenance;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.sphalerite.formats.EventFileException;
import org.sphalerite.formats.RunInfo;
import org.sphalerite.formats.Sigma;
import org.sphalerite.support.stats.WeightSums;
import org.sphalerite.support.text.Decimal;

/**
 * How weights are normalised, which decides what becomes of them when the number of events changes.
 *
 * <p>No header says this reliably, so the sum of weights is tested against each rule. The
 * thresholds are choices, which {@code WeightRuleTest} holds to fewer than one wrong verdict in 100
 * on seeded samples of known origin. In doubt the verdict is {@link #UNKNOWN}, and the user is
 * asked.
 */
public enum WeightRule {
  /** They are ±1, and stay so. */
  UNIT,
  /** They add up to σ, so that each shrinks as events are added. */
  SUM,
  /** Their mean is σ, in pb or another unit, whatever the number of events. */
  MEAN,
  /** The weights cannot tell between the last two. */
  UNKNOWN;

  /** A rule fits within so many errors, which a true one misses in 0.27% of normal cases. */
  private static final double FITS = 3;

  /**
   * A rule is excluded beyond so many errors: a true one is in fewer than one case in a million.
   */
  private static final double EXCLUDED = 5;

  /**
   * The share by which a sum may miss σ and still be σ, as {@code SampleStatistics} promises. A
   * header's σ comes from an integration of its own, and often states no error.
   */
  private static final double TOLERANCE = 0.02;

  /**
   * Units further apart than this, and than their errors allow, differ. It is ten times {@link
   * #TOLERANCE}, and far below the 1000 between fb and pb.
   */
  private static final double OTHER_UNIT = 1 + 10 * TOLERANCE;

  /**
   * Positive weights that add up to σ on average overshoot it by this factor in at most one sample
   * in so many, whatever their tail (Markov's inequality).
   */
  private static final double FAR = 1000;

  /**
   * A sum within this factor of σ may be σ after a veto or a lost job. It stays clear of 2, which
   * two events with σ as their mean give, and of the 1/2 that half a file gives.
   */
  private static final double NEAR = 1.6;

  /**
   * A sum of unequal weights falls short by more where it has missed their tail. If ln w has a
   * width of 1.8, the median weight is this far below the mean.
   */
  private static final double NEAR_WITH_TAIL = 5;

  /** So many events show a tail that holds 3% of all events, in 95 samples of 100. */
  private static final int MANY = 100;

  /**
   * A sum this near to a whole multiple of the weights' size is one. Unequal weights come as near
   * by chance in two samples of 10,000.
   */
  private static final double WHOLE = 1e-4;

  /**
   * Judges samples together, by how many errors their sum of weights lies from what each rule
   * predicts.
   *
   * @param strategy LHE's IDWTUP, which promises a mean if it is ±1 or ±4; or 0
   */
  static WeightRule of(List<Origin> samples, int strategy) {
    for (Origin sample : samples) {
      if (sample.rule() != UNKNOWN) {
        return sample.rule();
      }
    }
    double sigmas = total(samples, each -> each.sigma().value());
    if (sigmas == 0) {
      return MEAN;
    }
    double asSum = pull(samples, each -> 1);
    double asMean = pull(samples, Origin::events);
    double ratio = total(samples, Origin::sum) / sigmas;
    boolean oneSize = samples.stream().allMatch(WeightRule::hasOneSize);
    // Sums that have missed a long tail fall short, and may pass for parts by chance.
    boolean parts = oneSize || Math.abs(ratio * samples.size() - 1) <= TOLERANCE;
    double unchanged = parts ? Math.min(asMean, asParts(samples)) : asMean;
    // Any sum fits weights that are each far larger than σ.
    boolean uninformative =
        total(samples, WeightRule::errorOfSum) > EXCLUDED * Math.abs(sigmas)
            && Math.abs(ratio - 1) > TOLERANCE;
    // A few unequal weights that do not have σ as their mean may be a sum that missed its tail.
    boolean telling = showTheirTail(samples) || Math.abs(ratio) > FAR;
    if ((uninformative && telling)
        || (isPromised(strategy) && asMean <= Math.min(FITS, asSum))
        || beats(unchanged, asSum)) {
      return MEAN;
    } else if (asSum > EXCLUDED) {
      boolean near = ratio < NEAR && ratio > (oneSize ? 1 / NEAR : 1 / NEAR_WITH_TAIL);
      return (near || !telling) && unchanged > EXCLUDED ? UNKNOWN : MEAN;
    }
    boolean sure = Math.abs(ratio - 1) <= TOLERANCE || showTheirTail(samples);
    return sure && beats(asSum, Math.min(asMean, asParts(samples))) ? SUM : UNKNOWN;
  }

  /** Tells whether the errors can be trusted: a few weights may all miss a long tail. */
  private static boolean showTheirTail(List<Origin> samples) {
    return total(samples, Origin::events) >= MANY
        || (total(samples, Origin::events) > 1
            && samples.stream().allMatch(WeightRule::hasOneSize));
  }

  /** Tells whether an IDWTUP promises that the mean weight is σ in pb. */
  public static boolean isPromised(int strategy) {
    return Math.abs(strategy) == 1 || Math.abs(strategy) == 4;
  }

  /**
   * Returns the rule that one file's weights show as they stand: MEAN only if their mean is σ in
   * pb, and UNKNOWN if they are in another unit.
   */
  public static WeightRule shown(WeightSums weights, boolean signed, Sigma sigma, int strategy) {
    List<Origin> file =
        List.of(
            new Origin("", true, UNKNOWN, weights, signed, new Rates(Map.of(Rates.ALL, sigma))));
    boolean near = Math.abs(weights.sum() / sigma.value() - 1) <= TOLERANCE;
    return weights.count() > 1 && (near || of(file, strategy) == SUM)
        ? SUM
        : fitsMean(file) ? MEAN : UNKNOWN;
  }

  /**
   * Returns the one rule that samples with events follow: the given one, unless that is unknown
   * too.
   *
   * @param names the samples, each with the name of a file
   * @throws EventFileException if they follow different rules, or cannot tell
   */
  static WeightRule agree(Map<Origin, String> names, int strategy, WeightRule given)
      throws EventFileException {
    List<Origin> samples = List.copyOf(names.keySet());
    Function<Origin, WeightRule> alone = sample -> of(List.of(sample), strategy);
    WeightRule rule = given == UNKNOWN ? of(samples, strategy) : given;
    // Another program may have cut a file into parts, whose weights add up to σ only together.
    boolean parts = beats(asParts(samples), pull(samples, each -> 1));
    Origin summing =
        samples.stream()
            .filter(each -> given == UNKNOWN && rule != SUM && !parts)
            .filter(each -> alone.apply(each) == SUM && showTheirTail(List.of(each)))
            .findFirst()
            .orElse(null);
    Origin largest = Collections.max(samples, Comparator.comparingDouble(Origin::events));
    double variance =
        total(samples, each -> Math.pow(errorOfSum(each) / size(each), 2))
            / total(samples, Origin::events);
    for (Origin sample : samples) {
      boolean mixed = summing != null && alone.apply(sample) == MEAN;
      if (mixed
          || (sample.rule() == UNIT) != (largest.rule() == UNIT)
          || (rule != UNKNOWN
              && sample.rule() != UNIT
              && rule.unit(largest, variance)
                  .contradicts(rule.unit(sample, variance), OTHER_UNIT))) {
        Origin other = summing != null && mixed ? summing : largest;
        throw new EventFileException(
            "cannot merge weights that are normalised differently: "
                + (names.get(other) + " has " + alone.apply(other).describe(other))
                + (", but " + names.get(sample) + " has " + alone.apply(sample).describe(sample)));
      }
    }
    if (rule == UNKNOWN) {
      throw undecided(samples.get(0), String.valueOf(names.get(samples.get(0))));
    }
    return largest.rule() == UNIT ? UNIT : rule;
  }

  /** Returns the rule for a cut, which need not be known unless it would change the weights. */
  static WeightRule forCut(
      List<Origin> samples, RunInfo run, WeightRule given, boolean removes, String file)
      throws EventFileException {
    WeightRule found = of(samples, run.declaresProcesses() ? run.weightStrategy() : 0);
    if (found == UNIT || given != UNKNOWN) {
      return found == UNIT ? UNIT : given;
    } else if (found == UNKNOWN && removes && MEAN.followsSigma(samples, run)) {
      throw undecided(samples.get(0), file);
    }
    // Where nothing depends on it yet, a later merge judges all its samples together.
    return run.declaresProcesses() ? found : samples.get(0).rule();
  }

  /**
   * Tells whether the mean weight must shrink with σ: where it is σ, or a shower takes it for that.
   * Weights of ±1 stay, unless both hold, and so do those without an LHE header.
   */
  boolean followsSigma(List<Origin> samples, RunInfo run) {
    boolean promised = isPromised(run.weightStrategy());
    return run.declaresProcesses()
        && (this == MEAN
            ? promised || fitsMean(samples)
            : this == UNIT && promised && fitsMean(samples));
  }

  private static EventFileException undecided(Origin sample, String file) {
    return new EventFileException(
        ("cannot tell how the weights are normalised: " + file + " has " + sample.sigma().text())
            + (", and " + Math.round(sample.events()) + " weights that add up to ")
            + (Decimal.rounded(sample.sum(), 4) + " ± " + Decimal.rounded(errorOfSum(sample), 2))
            + "; give --normalisation sum if each file's weights add up to its σ, or else"
            + " --normalisation mean");
  }

  private String describe(Origin sample) {
    return switch (this) {
      case UNIT -> "weights of ±1";
      case SUM -> "weights that add up to σ";
      case MEAN, UNKNOWN ->
          "a mean weight of " + Decimal.rounded(sample.sum() / sample.events(), 6);
    };
  }

  /**
   * Returns the sum or the mean of the weights, over σ.
   *
   * @param variance that of one weight over σ in all samples, which a small one may underrate
   */
  private Sigma unit(Origin sample, double variance) {
    double sum = Math.abs(sample.sum()) / size(sample);
    double own = Math.max(errorOfSum(sample) / size(sample), sum / sample.events());
    double error = Math.max(own, Math.sqrt(variance * sample.events()));
    double terms = this == SUM ? 1 : sample.events();
    return new Sigma(sum / terms, error / terms);
  }

  private static double size(Origin sample) {
    return sample.sigma().value() == 0 ? 1 : Math.abs(sample.sigma().value());
  }

  private static boolean fitsMean(List<Origin> samples) {
    return pull(samples, Origin::events) <= EXCLUDED;
  }

  /** Tells whether the weights are ±w, so that their sum is a whole multiple of w. */
  private static boolean hasOneSize(Origin sample) {
    double multiple = sample.sum() / Math.sqrt(sample.weights().squares() / sample.events());
    return Math.abs(multiple - Math.rint(multiple)) < WHOLE;
  }

  /** Returns the error of the sum. A few events may all miss a long tail, or the other sign. */
  private static double errorOfSum(Origin sample) {
    double error = sample.events() * sample.weights().errorOfMean();
    return sample.signed() || error > 0
        ? Math.max(error, Math.abs(sample.sum()) / sample.events())
        : 0;
  }

  /** Another program may have cut a file into parts, which then all state one σ. */
  private static double asParts(List<Origin> samples) {
    return samples.size() > 1 && samples.stream().map(Origin::sigma).distinct().count() == 1
        ? pull(samples, each -> 1.0 / samples.size())
        : Double.POSITIVE_INFINITY;
  }

  /** Tells whether a rule fits, and is e^4.5 = 90 times as likely as another or more. */
  private static boolean beats(double pull, double other) {
    return pull <= FITS && other * other - pull * pull >= FITS * FITS;
  }

  /** Returns the distance, in errors, from each sample's sum being some multiple of its σ. */
  private static double pull(List<Origin> samples, ToDoubleFunction<Origin> multiple) {
    double expected = total(samples, each -> multiple.applyAsDouble(each) * each.sigma().value());
    double found = total(samples, Origin::sum);
    // An error of 30% on σ does not let a sum be a hundredth of it: it is an error in the ratio.
    double stated =
        total(samples, each -> multiple.applyAsDouble(each) * each.sigma().error())
            * Math.min(1, Math.abs(found / expected));
    double slack = TOLERANCE / FITS * expected;
    double variance = total(samples, each -> errorOfSum(each) * errorOfSum(each));
    return Math.abs(found - expected) / Math.sqrt(variance + stated * stated + slack * slack);
  }

  private static double total(List<Origin> samples, ToDoubleFunction<Origin> term) {
    return samples.stream().mapToDouble(term).sum();
  }
}
