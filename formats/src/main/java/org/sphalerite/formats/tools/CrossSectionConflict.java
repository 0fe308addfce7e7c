package org.sphalerite.formats.tools;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sphalerite.formats.EventFileException;
import org.sphalerite.formats.RunInfo;
import org.sphalerite.formats.Sigma;
import org.sphalerite.formats.UsageException;
import org.sphalerite.formats.provenance.Ledger;
import org.sphalerite.formats.provenance.Rates;
import org.sphalerite.formats.provenance.Restatement;
import org.sphalerite.formats.tools.SampleStatistics.Normalisation;
import org.sphalerite.formats.tools.SampleStatistics.ProcessTotals;
import org.sphalerite.support.stats.BoundedMean;
import org.sphalerite.support.text.Decimal;

/**
 * A process whose weights rule out the cross section that its header declares, although the header
 * promises their mean as that (IDWTUP = ±4).
 *
 * @param text names both values
 * @param certain false if rare large weights that are not in the file could explain it
 */
public record CrossSectionConflict(String text, boolean certain) {
  /** The largest probability that a correct file is faulted. */
  public static final double SIGNIFICANCE = 1e-6;

  /** Weights and cross sections are often written with as few as five digits. */
  public static final double ROUNDING = 1e-4;

  private static final int DIGITS = 6;

  /** How many of its own declared errors a cross section may be off. */
  private static final double DECLARED_ERRORS = 5;

  /**
   * What a run declares for one process code.
   *
   * @param crossSection in pb
   * @param slack by how much that may be off
   * @param maximum the largest weight
   */
  public record Declared(double crossSection, double slack, double maximum) {
    /** Returns the declarations by their codes. Those of one code are added. */
    public static Map<Integer, Declared> of(RunInfo run) {
      Map<Integer, Declared> processes = new LinkedHashMap<>();
      for (RunInfo.Subprocess line : run.processes()) {
        double sigma = line.crossSection();
        double slack = DECLARED_ERRORS * Math.abs(line.error()) + ROUNDING * Math.abs(sigma);
        Declared process = new Declared(sigma, slack, Math.abs(line.maximumWeight()));
        processes.merge(line.id(), process, Declared::plus);
      }
      return processes;
    }

    private Declared plus(Declared twin) {
      return new Declared(
          crossSection + twin.crossSection, slack + twin.slack, Math.max(maximum, twin.maximum));
    }
  }

  /** Returns the conflicts of a sample's processes. */
  public static List<CrossSectionConflict> in(SampleStatistics sample) {
    RunInfo run = sample.run();
    if (!run.declaresProcesses() || Math.abs(run.weightStrategy()) != 4) {
      return List.of();
    }
    Map<Integer, Declared> processes = Declared.of(run);
    int count = processes.size();
    List<CrossSectionConflict> found = new ArrayList<>();
    for (ProcessTotals totals : count == 1 ? List.of(asOne(sample)) : sample.processes()) {
      Declared process = processes.remove(totals.id());
      // A σ of 0 beside other processes' stated ones may still stand for one that was not known.
      if (process != null && totals.crossSection().isPresent() && process.crossSection != 0) {
        compare(process, totals, sample, SIGNIFICANCE / count).ifPresent(found::add);
      }
    }
    return found;
  }

  /**
   * Returns a conflict that leaves a sample's σ in doubt. None does if the weights are just ±1, or
   * if their sum or their mean is the total σ.
   */
  public static Optional<CrossSectionConflict> ofTotal(SampleStatistics sample) {
    Optional<CrossSectionConflict> first = in(sample).stream().findFirst();
    if (first.isEmpty() || sample.normalisation() != Normalisation.OTHER) {
      return Optional.empty();
    }
    // A part's weights add up to σ only with those of the other parts, which its history knows.
    Ledger ledger = Ledger.orDamaged(sample.run(), "");
    return ledger.isRecorded() && ledger.sumsToSigma(sample.run().weightStrategy())
        ? Optional.empty()
        : first;
  }

  /**
   * Stops a job that needs a sample's σ while that is in doubt.
   *
   * @param wayOn how to give σ, such as "--cross-section"
   * @throws EventFileException naming both values
   */
  public static void requireNone(SampleStatistics sample, String file, String wayOn)
      throws EventFileException {
    Optional<CrossSectionConflict> conflict = ofTotal(sample);
    if (conflict.isPresent()) {
      throw new EventFileException(
          (file + ": " + conflict.get().text + ", though IDWTUP = ±4 promises that they agree;")
              + (" give the right cross section with " + wayOn));
    }
  }

  /** Does the same for a job that cannot be given a σ. */
  public static void requireNone(SampleStatistics sample, String file) throws EventFileException {
    requireNone(sample, file, "'sphalerite convert --cross-section'");
  }

  /**
   * Checks a sample's σ for a job that takes {@code --cross-section}.
   *
   * @param given whether the user has given one
   * @throws EventFileException if σ is in doubt, and none is given
   * @throws UsageException if one is given, and the sample states a sound one
   */
  public static void requireSettled(SampleStatistics sample, boolean given, String file)
      throws EventFileException {
    if (!given) {
      requireNone(sample, file, "--cross-section");
    } else if (ofTotal(sample).isEmpty()) {
      Restatement.requireMissing(
          sample.crossSection().filter(Sigma::isStated).orElse(Rates.NONE), file);
    }
  }

  /** Counts every event for the one declared process, whatever its code. */
  private static ProcessTotals asOne(SampleStatistics sample) {
    List<ProcessTotals> all = sample.processes();
    return new ProcessTotals(
        all.get(0).id(),
        all.get(0).crossSection(),
        sample.events(),
        sample.sumOfWeights(),
        all.stream().mapToDouble(ProcessTotals::largestWeight).max().orElse(0),
        sample.independentEvents(),
        sample.sumOfSquaredWeights(),
        all.stream().mapToDouble(ProcessTotals::largestGroupWeight).max().orElse(0));
  }

  /** A process's σ is the mean over all trials of a value that is its weight, or else 0. */
  private static Optional<CrossSectionConflict> compare(
      Declared process, ProcessTotals totals, SampleStatistics all, double significance) {
    double declared = (1 + ROUNDING) * process.maximum;
    boolean bounded = totals.largestGroupWeight() <= declared;
    double high =
        bounded ? declared : Math.max(totals.largestGroupWeight(), 2 * process.crossSection);
    double low = all.run().weightStrategy() < 0 || all.negativeWeights() > 0 ? -high : 0;
    BoundedMean sample =
        new BoundedMean(
            all.independentEvents(),
            totals.sumOfWeights(),
            totals.sumOfSquaredWeights(),
            low,
            high);
    if (!sample.excludes(process.crossSection, process.slack, significance)) {
      return Optional.empty();
    }
    String text =
        "process %s declares %s pb, but its weights give %s ± %s pb (p < 1e-6)%s"
            .formatted(
                totals.id(),
                Decimal.rounded(process.crossSection, DIGITS),
                Decimal.rounded(sample.mean(), DIGITS),
                Decimal.rounded(sample.error(), DIGITS),
                all.normalisation() == Normalisation.SUM
                    ? "; their sum, not their mean, is the cross section"
                    : "");
    // Unseen large weights can only raise the mean of weights that are all positive.
    return Optional.of(
        new CrossSectionConflict(
            text, bounded || (low == 0 && sample.mean() > process.crossSection)));
  }
}
