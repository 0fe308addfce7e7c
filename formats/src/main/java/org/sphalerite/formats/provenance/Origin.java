package org.sphalerite.formats.provenance;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.sphalerite.formats.RunInfo;
import org.sphalerite.formats.Sigma;
import org.sphalerite.support.stats.WeightSums;

/**
 * A sample as it was generated, before any split or cut. A few of its events tell neither its cross
 * sections nor how its weights are normalised, so every file that comes from it carries this.
 *
 * @param id what tells it from other samples
 * @param exact whether all its events were seen
 * @param rule how its weights are normalised, if that is known
 * @param weights its nominal weights
 * @param signed whether it may have negative weights
 * @param rates the cross sections that it stated
 */
record Origin(
    String id, boolean exact, WeightRule rule, WeightSums weights, boolean signed, Rates rates) {

  /** The id of all Sphalerite's runs of one model, which state one cross section. */
  static final String SPHALERITE = "seed";

  /** Returns the origin of Sphalerite's events. */
  static Origin ofSphalerite(RunInfo run) {
    WeightRule rule =
        WeightRule.isPromised(run.weightStrategy()) ? WeightRule.MEAN : WeightRule.UNIT;
    return new Origin(SPHALERITE, false, rule, WeightSums.of(1), false, Rates.of(run, null));
  }

  /**
   * Returns one origin from what several files say of it. They differ if only some have seen all
   * its events, or if their cross sections were restated.
   */
  static Origin combine(Map<Origin, Double> sizes) {
    Set<Origin> copies = sizes.keySet();
    Origin fullest = Collections.max(copies, Comparator.comparingDouble(Origin::events));
    WeightRule known =
        copies.stream().map(Origin::rule).min(Comparator.naturalOrder()).orElseThrow();
    List<Rates> rates = copies.stream().map(Origin::rates).toList();
    return fullest.following(known).stating(Rates.combine(rates, List.copyOf(sizes.values())));
  }

  Origin following(WeightRule decided) {
    return new Origin(id, exact, decided, weights, signed, rates);
  }

  /** Returns this sample with other cross sections. */
  Origin stating(Rates stated) {
    return new Origin(id, exact, rule, weights, signed, stated);
  }

  /** Returns this sample with its weights scaled so that their mean is its cross section. */
  Origin withMeanOfSigma() {
    double factor = sigma().value() * events() / weights.sum();
    WeightSums scaled = Double.isFinite(factor) ? weights.times(1, factor) : weights;
    return new Origin(id, exact, WeightRule.MEAN, scaled, signed, rates);
  }

  double events() {
    return weights.count();
  }

  double sum() {
    return weights.sum();
  }

  /** Returns the stated cross section, or 0. */
  Sigma sigma() {
    return rates.total();
  }

  /** Returns the number of events whose weights add up to σ, if they are normalised to a sum. */
  double eventsOfSum() {
    double lost = exact ? 1 : sigma().value() / sum();
    return events() * (lost > 1 && Double.isFinite(lost) ? lost : 1);
  }
}
