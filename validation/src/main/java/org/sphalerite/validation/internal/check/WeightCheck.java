package org.sphalerite.validation.internal.check;

import static org.sphalerite.validation.internal.check.Findings.number;

import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.sphalerite.formats.Event;
import org.sphalerite.formats.RunInfo;
import org.sphalerite.formats.provenance.DecayWeights;
import org.sphalerite.formats.provenance.Ledger;
import org.sphalerite.formats.tools.CrossSectionConflict;
import org.sphalerite.formats.tools.CrossSectionConflict.Declared;
import org.sphalerite.formats.tools.SampleStatistics;
import org.sphalerite.formats.tools.SampleStatistics.ProcessTotals;
import org.sphalerite.support.stats.BoundedMean;
import org.sphalerite.validation.FindingKind;

/** Checks the events' processes and weights against what the run declares. */
final class WeightCheck {
  static final double SIGNIFICANCE = CrossSectionConflict.SIGNIFICANCE;
  static final double ROUNDING = CrossSectionConflict.ROUNDING;

  /** The spread of |weight|, relative to its mean, beyond which events count as weighted. */
  private static final double LARGEST_SPREAD = 0.1;

  /** The IDWTUP under which a shower takes any weight as it is. */
  private static final int WEIGHTED = 4;

  private final RunInfo run;
  private final int strategy;
  private final Findings findings;
  private final Map<Integer, Declared> processes;
  private long events;
  private double firstSize;
  private double sumOfSizes;
  private double sumOfSquares;
  private double sumAboveMaximum;

  WeightCheck(RunInfo run, Findings findings) {
    this.run = run;
    this.findings = findings;
    // A shower that weights forced decays keeps the IDWTUP of its input, which no reader of HepMC
    // heeds.
    boolean reweighted = DecayWeights.isIn(Ledger.orDamaged(run, ""));
    strategy = reweighted ? WEIGHTED : Math.abs(run.weightStrategy());
    processes = Declared.of(run);
  }

  void check(Event event) {
    double weight = event.weight();
    double size = Math.abs(weight);
    firstSize = events++ == 0 ? size : firstSize;
    sumOfSizes += size;
    sumOfSquares += size * size;
    if (weight < 0 && run.weightStrategy() > 0) {
      // Pythia drops the sign or the event, but under IDWTUP = 4 it takes any weight as it is.
      findings.add(
          strategy == WEIGHTED ? FindingKind.FORMAT : FindingKind.NEGATIVE_WEIGHT,
          () -> "the weight is " + number(weight) + " under IDWTUP = " + strategy);
    }
    if (strategy == 3 && Math.abs(size - firstSize) > ROUNDING * firstSize) {
      findings.add(
          FindingKind.UNEQUAL_WEIGHTS,
          () ->
              "the weight is "
                  + number(weight)
                  + ", but the first event's is "
                  + number(firstSize));
    }
    int code = event.processId();
    // With one process, there is no doubt which cross section an event belongs to.
    int declared = processes.size() == 1 ? run.processes().get(0).id() : code;
    Declared process = processes.get(declared);
    if (code != declared) {
      findings.add(FindingKind.PROCESS_CODE, () -> "the code is " + code + ", not " + declared);
    } else if (process == null && !processes.isEmpty()) {
      findings.add(FindingKind.UNKNOWN_PROCESS, () -> "process " + code);
    }
    if (process != null && strategy <= 2 && size > (1 + ROUNDING) * process.maximum()) {
      sumAboveMaximum += size - process.maximum();
      findings.add(
          FindingKind.WEIGHT_ABOVE_MAXIMUM,
          () -> "the weight is " + number(weight) + ", and XMAXUP " + number(process.maximum()));
    }
  }

  /** Compares the totals of a file that was read to its end. */
  void finish(SampleStatistics sample) {
    double mean = sumOfSizes / events;
    boolean weighted = sumOfSquares / events > mean * mean * (1 + LARGEST_SPREAD * LARGEST_SPREAD);
    if (weighted) {
      findings.reclassify(FindingKind.UNEQUAL_WEIGHTS, FindingKind.IGNORED_WEIGHTS);
      if (strategy == 3) {
        return;
      }
    }
    // Pythia keeps every event that exceeds XMAXUP, which harms none if their weights are equal.
    if (weighted && sumAboveMaximum > LARGEST_SPREAD * sumOfSizes) {
      findings.reclassify(FindingKind.WEIGHT_ABOVE_MAXIMUM, FindingKind.IGNORED_WEIGHTS);
    }
    if (findings.has(FindingKind.UNKNOWN_PROCESS)) {
      return;
    }
    for (CrossSectionConflict conflict : CrossSectionConflict.in(sample)) {
      findings.add(
          conflict.certain() ? FindingKind.CROSS_SECTION : FindingKind.DOUBTFUL_CROSS_SECTION,
          conflict.text());
    }
    if (strategy != 3
        || run.weightStrategy() < 0
        || run.crossSection() <= 0
        || processes.size() < 2) {
      return;
    }
    Set<Integer> seen = new HashSet<>();
    for (ProcessTotals totals : sample.processes()) {
      Declared process = processes.get(totals.id());
      if (process != null && seen.add(totals.id()) && totals.crossSection().isPresent()) {
        compareShare(process, totals, sample.independentEvents());
      }
    }
  }

  private void compareShare(Declared process, ProcessTotals totals, long trials) {
    long count = totals.independentEvents();
    double total = run.crossSection();
    double share = process.crossSection() / total;
    double allSlack = processes.values().stream().mapToDouble(other -> other.slack()).sum();
    double slack = (process.slack() * (1 - share) + (allSlack - process.slack()) * share) / total;
    BoundedMean sample = new BoundedMean(trials, count, count, 0, 1);
    if (share >= 0 && sample.excludes(share, slack, SIGNIFICANCE / processes.size())) {
      findings.add(
          FindingKind.PROCESS_SHARE,
          "process %s has %s of %s events, where its cross section implies %s (p < 1e-6)"
              .formatted(totals.id(), count, trials, number(share * trials)));
    }
  }
}
