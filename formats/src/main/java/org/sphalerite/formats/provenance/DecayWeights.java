package org.sphalerite.formats.provenance;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.sphalerite.formats.EventFileException;
import org.sphalerite.formats.RunInfo;
import org.sphalerite.formats.provenance.CutFlowStep.Stage;
import org.sphalerite.support.stats.WeightAccumulator;
import org.sphalerite.support.stats.WeightSums;

/**
 * How a history records forced decays whose probability is a factor in each event's weights. To
 * force a decay is to cut on free decays, so it is a cut that keeps a part of every event's weight.
 */
public final class DecayWeights {
  /** The cut that such a sample has passed. The shower's settings say which decays it keeps. */
  public static final Condition CONDITION = new Condition("forced decays", true);

  private DecayWeights() {}

  /** Tells whether a sample's weights hold the probabilities of forced decays. */
  public static boolean isIn(Ledger ledger) {
    return ledger.cuts.contains(CONDITION);
  }

  /** Returns a sample's cuts, but for that of forced decays. */
  public static List<Condition> filters(Ledger ledger) {
    return ledger.cuts.stream().filter(cut -> !cut.equals(CONDITION)).toList();
  }

  /** Returns the share of the nominal weight that the forced decays have kept, or 1. */
  public static double share(Ledger ledger) {
    List<CutFlowStep> steps = steps(ledger.cutFlow);
    double share =
        CutFlowStep.total(steps, each -> each.accepted(Rates.ALL)).sum()
            / CutFlowStep.total(steps, each -> each.attempted(Rates.ALL)).sum();
    return Double.isFinite(share) ? Shares.clean(share) : 1;
  }

  /** Tells whether release 1.1.0 showered a sample. It left no sign of forced decays. */
  public static boolean wentUnrecorded(Ledger ledger) {
    return ledger.showerSettings().isPresent()
        && ledger.cutFlow.stream().noneMatch(each -> each.stage() == Stage.SHOWER);
  }

  /**
   * Returns the history after the weighting.
   *
   * @param scale what both tallies' weights have been multiplied by since
   */
  static Ledger added(
      Ledger ledger, Tally free, Tally forced, double scale, RunInfo run, String file)
      throws EventFileException {
    LedgerBuilder next = new LedgerBuilder(ledger);
    // As for any first cut, this decides whether the mean weight follows σ from now on.
    Ledger cut = ledger.cut(Set.of(CONDITION), free, run, WeightRule.UNKNOWN, file);
    next.origins = cut.origins;
    next.scaled = cut.scaled;
    next.cuts.add(CONDITION);
    Rates rates = ledger.before();
    CutFlowStep step =
        new CutFlowStep(
            Stage.CUT,
            ledger.cuts,
            new TreeSet<>(next.cuts),
            ledger.spans,
            free.sums(WeightAccumulator::all, rates),
            forced.sums(WeightAccumulator::all, rates));
    next.cutFlow =
        Stream.concat(ledger.cutFlow.stream(), Stream.of(step.times(scale / ledger.factor)))
            .toList();
    next.followSigma();
    return next.build();
  }

  /**
   * Returns the factor f of a typical event that counts, ⟨f²⟩ / ⟨f⟩, or 1. With the kept weights
   * divided by it, the weighting has the variance of a plain cut. That is exact if either the
   * factors or the weights are all equal.
   */
  static double typicalFactor(List<CutFlowStep> cutFlow, String key) {
    List<CutFlowStep> steps = steps(cutFlow);
    String own = CutFlowStep.common(steps, key);
    WeightSums free = CutFlowStep.total(steps, each -> each.attempted(own));
    if (free.squares() == 0 && !key.equals(Rates.ALL)) {
      // A process of which no event reached the shower is taken to decay like the others.
      return typicalFactor(cutFlow, Rates.ALL);
    }
    WeightSums forced = CutFlowStep.total(steps, each -> each.accepted(own));
    double factor = forced.squares() / free.squares() / (forced.sum() / free.sum());
    return factor > 0 && factor < 1 ? factor : 1;
  }

  private static List<CutFlowStep> steps(List<CutFlowStep> cutFlow) {
    return cutFlow.stream()
        .filter(each -> each.after().contains(CONDITION) && !each.before().contains(CONDITION))
        .toList();
  }
}
