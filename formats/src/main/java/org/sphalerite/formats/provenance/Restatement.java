package org.sphalerite.formats.provenance;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.sphalerite.formats.EventFileException;
import org.sphalerite.formats.RunInfo;
import org.sphalerite.formats.RunInfo.Subprocess;
import org.sphalerite.formats.Sigma;
import org.sphalerite.formats.UsageException;
import org.sphalerite.formats.Warning;
import org.sphalerite.support.stats.WeightSums;

/**
 * A change of a sample's cross sections that is no cut. The header, the history and the weights
 * must change together, so that later cuts and merges stay right.
 *
 * @param ledger the history after the change
 * @param run the header with the new cross sections, but not yet with that history
 * @param weightFactor what every weight of every event is to be multiplied by
 */
public record Restatement(Ledger ledger, RunInfo run, double weightFactor) {
  /** Ends the refusal of a file whose σ is in doubt. */
  public static final String WAY_ON =
      "; state the σ of its events with 'sphalerite convert --cross-section'";

  /** The caveats that a user answers by giving σ. */
  private static final Set<Warning.Kind> DOUBTS =
      Set.of(Warning.Kind.EVENT_COUNT, Warning.Kind.FORCED_DECAY);

  /** The HepMC3 library prints a cross section with nine digits. */
  private static final double SAME = 1e-9;

  /** Starts from a header that declares its processes, and changes nothing yet. */
  public static Restatement of(Ledger ledger, RunInfo run) {
    return new Restatement(ledger, run, 1);
  }

  /** Returns what a user gives as {@code --cross-section}, unless it is impossible. */
  public static Sigma given(double value, double error) {
    if (!(value > 0 && error >= 0 && Double.isFinite(value + error))) {
      throw new UsageException("--cross-section must be positive, and its error not negative");
    }
    return new Sigma(value, error);
  }

  /** Refuses {@code --cross-section} for a file whose own is not in doubt. */
  public static void requireMissing(Sigma stated, String file) {
    if (stated.value() != 0) {
      throw new UsageException(
          file
              + " states "
              + stated.text()
              + "; --cross-section only supplies a missing one, or settles one that the weights contradict");
    }
  }

  /** Tells whether a given σ would answer one of some caveats. */
  public static boolean settles(List<Warning> caveats) {
    return caveats.stream().map(Warning::kind).anyMatch(DOUBTS::contains);
  }

  /** Returns a history without the caveats that a given σ answers. */
  public static Ledger settled(Ledger ledger) {
    Ledger left = ledger;
    for (Warning.Kind kind : DOUBTS) {
      left = left.without(kind);
    }
    return left;
  }

  /** Returns the header to write. */
  public RunInfo header() {
    return ledger.writeInto(run);
  }

  /**
   * Supplies the σ of a file that states none, or a wrong one. Its processes share it by their
   * weights. A file without events stays as it is, and takes its σ from the others in a merge.
   *
   * @param seen the file's events, with the weights that they have there
   * @throws EventFileException if the weights must have σ as their mean, and no factor can do that
   */
  public Restatement supplying(Sigma sigma, Tally seen, String file) throws EventFileException {
    if (seen.attempted() == 0) {
      return this;
    }
    double factor = 1;
    if (WeightRule.isPromised(run.weightStrategy())) {
      // A shower then takes the mean weight as the cross section in pb.
      WeightSums all = seen.weights();
      factor = sigma.value() * all.count() / all.sum();
      if (!(factor > 0 && Double.isFinite(factor * Math.sqrt(all.squares())))) {
        throw new EventFileException(
            file
                + ": LHE needs weights whose mean is the cross section, but they sum to "
                + all.sum());
      }
      factor = Math.abs(factor - 1) > SAME ? factor : 1;
    }
    double change = run.statesCrossSection() ? sigma.value() / run.crossSection() : 1;
    RunInfo stated =
        run.toBuilder()
            .processes(shared(sigma, seen, factor))
            .variationCrossSections(
                run.variationCrossSections().stream().map(each -> change * each).toList())
            .build();
    return new Restatement(
        ledger.isRecorded() ? ledger.restated(Rates.of(stated, null), factor) : ledger,
        stated,
        weightFactor * factor);
  }

  /**
   * Multiplies σ, and each weight's σ, by the branching ratio of forced decays, and clears their
   * caveat. The weights follow, unless they are ±1 and the header does not promise σ as their mean.
   * The history must be {@linkplain Ledger#recounted recounted}.
   */
  public Restatement branching(double ratio) {
    boolean unit =
        !WeightRule.isPromised(run.weightStrategy())
            && ledger.origins.stream().allMatch(origin -> origin.rule() == WeightRule.UNIT);
    double factor = unit ? 1 : ratio;
    LedgerBuilder next = new LedgerBuilder(ledger.without(Warning.Kind.FORCED_DECAY));
    next.shower = ledger.shower.times(ratio, factor);
    next.factor *= factor;
    RunInfo scaled =
        run.toBuilder()
            .processes(
                run.processes().stream().map(line -> Rates.withWeightsTimes(line, factor)).toList())
            .build();
    return new Restatement(
        next.build(), Rates.of(run, null).times(ratio).writeInto(scaled), weightFactor * factor);
  }

  /**
   * Takes in the probabilities of forced decays, which differ from event to event. Each cross
   * section shrinks by the share of its own weight that is left. The history must be {@linkplain
   * Ledger#recounted recounted}.
   *
   * @param free the file's events, with the weights that they have there
   * @param forced the same, with each event's weights multiplied by its probability. They are to be
   *     multiplied by {@link #weightFactor} as well.
   * @throws EventFileException if the weights cannot follow σ
   */
  public Restatement weightingDecays(Tally free, Tally forced, String file)
      throws EventFileException {
    if (free.attempted() == 0) {
      return this;
    }
    Ledger next = DecayWeights.added(ledger, free, forced, weightFactor, run, file);
    double factor = Shares.clean(next.factor / ledger.factor);
    List<Subprocess> lines =
        run.processes().stream().map(line -> Rates.withWeightsTimes(line, factor)).toList();
    RunInfo stated = next.after().writeInto(run.toBuilder().processes(lines).build());
    return new Restatement(next, stated, weightFactor * factor);
  }

  /** Returns the history of an emptied shard without a σ, given others that were supplied one. */
  static Ledger like(Ledger emptied, List<Ledger> others) {
    LedgerBuilder next = new LedgerBuilder(emptied);
    List<Origin> known = others.stream().flatMap(other -> other.origins.stream()).toList();
    List<Origin> origins = new ArrayList<>();
    double larger = 1;
    for (Origin own : emptied.origins) {
      Origin model =
          known.stream()
              .filter(each -> each.id().equals(own.id()))
              .findFirst()
              .orElse(known.get(0));
      // The others' weights may have been scaled to their σ, and the sums of its cuts must follow.
      larger = model.sum() / model.events() / (own.sum() / own.events());
      larger =
          model.rule() == WeightRule.MEAN && larger > 0 && Double.isFinite(larger) ? larger : 1;
      origins.add(
          new Origin(
              own.id(),
              own.exact(),
              model.rule(),
              own.weights().times(1, larger),
              own.signed(),
              model.rates()));
    }
    double scale = larger;
    next.origins = origins;
    next.cutFlow = emptied.cutFlow.stream().map(step -> step.times(scale)).toList();
    return next.build();
  }

  /** Shares the cross section by the sums of weights, with errors that add up in quadrature. */
  private List<Subprocess> shared(Sigma sigma, Tally seen, double factor) {
    Map<Integer, Subprocess> lines = new LinkedHashMap<>();
    run.processes().forEach(line -> lines.putIfAbsent(line.id(), line));
    seen.codes()
        .forEach(code -> lines.putIfAbsent(code, new Subprocess(code, 0, 0, Rates.UNSTATED)));
    WeightSums all = seen.weights();
    ToDoubleFunction<Integer> share =
        code ->
            all.sum() != 0
                ? seen.weights(code).sum() / all.sum()
                : seen.weights(code).count() / all.count();
    double magnitude = lines.keySet().stream().mapToDouble(share).map(Math::abs).sum();
    List<Subprocess> processes = new ArrayList<>();
    lines.forEach(
        (code, line) -> {
          double part = share.applyAsDouble(code);
          double error = sigma.error() * Math.sqrt(Math.abs(part) / magnitude);
          processes.add(
              Rates.withWeightsTimes(
                  new Subprocess(code, sigma.value() * part, error, line.maximumWeight()), factor));
        });
    return processes;
  }
}
