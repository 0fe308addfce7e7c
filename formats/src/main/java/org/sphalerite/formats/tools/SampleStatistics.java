package org.sphalerite.formats.tools;

import java.io.IOException;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.sphalerite.formats.CrossSectionEstimate;
import org.sphalerite.formats.Event;
import org.sphalerite.formats.EventReader;
import org.sphalerite.formats.Input;
import org.sphalerite.formats.RunInfo;
import org.sphalerite.formats.RunInfo.Subprocess;
import org.sphalerite.formats.Sigma;
import org.sphalerite.formats.internal.Limits;
import org.sphalerite.formats.provenance.Rates;
import org.sphalerite.formats.provenance.WeightRule;
import org.sphalerite.support.stats.WeightAccumulator;
import org.sphalerite.support.stats.WeightSums;

/**
 * A sample's cross section, its error, and how its weights are normalised. The events of a group
 * are correlated, so their summed weight is one entry in every error. Not thread-safe.
 *
 * <pre>{@code
 * SampleStatistics sample = SampleStatistics.of(Input.of(Path.of("events.lhe.gz")));
 * double pbPerWeight = sample.crossSection().orElseThrow().value() / sample.sumOfWeights();
 * }</pre>
 */
public final class SampleStatistics {

  /** How the nominal weights relate to the cross section. */
  public enum Normalisation {
    /** Every weight is 1 or −1. */
    UNIT,
    /** Their mean is σ in pb, within 2% or five errors. */
    MEAN,
    /** Their sum is σ in pb, within 2% or its statistical error, as in older MadGraph files. */
    SUM,
    /** They are in some other unit, or σ is unknown. */
    OTHER
  }

  /**
   * One process's part of the sample.
   *
   * @param id its code
   * @param crossSection what the header states for it
   * @param events the number of its events
   * @param sumOfWeights the sum of their nominal weights
   * @param largestWeight the largest magnitude among these, or 0
   * @param independentEvents its events, where a group counts once, for its last member's process
   * @param sumOfSquaredWeights the sum of the squared weights of those
   * @param largestGroupWeight the largest magnitude among those, or 0
   */
  public record ProcessTotals(
      int id,
      Optional<Sigma> crossSection,
      long events,
      double sumOfWeights,
      double largestWeight,
      long independentEvents,
      double sumOfSquaredWeights,
      double largestGroupWeight) {}

  private record ProcessWeights(
      int id,
      @Nullable Subprocess declared,
      DoubleSummaryStatistics weights,
      DoubleSummaryStatistics squares) {}

  private final RunInfo run;
  private final List<ProcessWeights> processes = new ArrayList<>();
  private final Map<Integer, ProcessWeights> byCode = new HashMap<>();
  private final DoubleSummaryStatistics weights = new DoubleSummaryStatistics();
  private final DoubleSummaryStatistics squares = new DoubleSummaryStatistics();

  /** Each selects all events under its own weight. */
  private final WeightAccumulator[] variations;

  private double groupWeight;
  private long particles;
  private long negativeWeights;
  private boolean unitWeights = true;
  private boolean allVaried = true;
  private @Nullable CrossSectionEstimate latest;

  /** Starts with no events. */
  public SampleStatistics(RunInfo run) {
    this.run = run;
    variations =
        run.variations().stream()
            .map(each -> new WeightAccumulator())
            .toArray(WeightAccumulator[]::new);
    if (run.declaresProcesses()) {
      run.processes().forEach(process -> addProcess(process.id(), process));
    }
  }

  /**
   * Reads a whole sample.
   *
   * @throws IOException if the file cannot be read, or is truncated or damaged
   */
  public static SampleStatistics of(Input input) throws IOException {
    try (EventReader reader = EventReader.open(input)) {
      return of(reader, event -> {});
    }
  }

  /**
   * Reads to the end, and shows each event to an observer. The reader stays open.
   *
   * @throws IOException if the file cannot be read, or is truncated or damaged
   */
  public static SampleStatistics of(EventReader reader, Consumer<Event> observer)
      throws IOException {
    SampleStatistics sample = new SampleStatistics(reader.runInfo());
    for (Event event = reader.next(); event != null; event = reader.next()) {
      sample.add(event);
      if (sample.byCode.size() > Limits.ENTRIES) {
        throw reader.refusal("past the limit of " + Limits.ENTRIES + " process codes");
      }
      observer.accept(event);
    }
    return sample;
  }

  /** Counts the sample's next event. A group enters the errors with its last member. */
  public void add(Event event) {
    double weight = event.weight();
    weights.accept(weight);
    groupWeight += weight;
    negativeWeights += weight < 0 ? 1 : 0;
    unitWeights &= Math.abs(weight) == 1;
    particles += event.particles().size();
    int varied = Math.min(event.weightCount() - 1, variations.length);
    allVaried &= varied == variations.length;
    for (int i = 0; i < varied; i++) {
      variations[i].select(event.weight(i + 1));
    }
    ProcessWeights process = byCode.get(event.processId());
    process = process != null ? process : addProcess(event.processId(), null);
    process.weights.accept(weight);
    if (event.endsGroup()) {
      squares.accept(groupWeight * groupWeight);
      process.squares.accept(groupWeight * groupWeight);
      for (WeightAccumulator variation : variations) {
        variation.add(groupWeight);
        variation.endEntry();
      }
      groupWeight = 0;
    }
    latest = event.crossSection().filter(own -> Rates.isValue(own.values().get(0))).orElse(latest);
  }

  /**
   * Returns the cross section: the header's, or else, in another program's HepMC, the last that an
   * event states. A value of −1 or 0 states nothing. Then the mean weight stands in, marked as an
   * estimate, if LHE's IDWTUP is ±1 or ±4 and the weights are not just ±1.
   */
  public Optional<Sigma> crossSection() {
    if (!run.declaresProcesses()) {
      return Optional.ofNullable(latest)
          .map(last -> new Sigma(last.values().get(0), Math.max(last.errors().get(0), 0)));
    }
    if (run.statesCrossSection()) {
      return Optional.of(new Sigma(run.crossSection(), run.crossSectionError()));
    }
    return WeightRule.isPromised(run.weightStrategy()) && !unitWeights && independentEvents() > 0
        ? Optional.of(new Sigma(meanWeight(), meanWeightError(), false))
        : Optional.empty();
  }

  /**
   * Returns the cross section under a variation: the stated one, or else the nominal one times the
   * ratio of the sums of weights, if every event has that weight.
   *
   * @param variation its place in {@link RunInfo#variations()}
   */
  public Optional<Sigma> variationCrossSection(int variation) {
    WeightAccumulator sums = variations[variation];
    Sigma nominal = crossSection().orElse(null);
    if (nominal == null) {
      return Optional.empty();
    }
    Sigma stated = Rates.of(run, latest).table().get(Rates.key(run.variations().get(variation)));
    if (stated != null) {
      // A header gives a variation no error of its own.
      double relative = nominal.error() * Math.abs(stated.value() / nominal.value());
      double error = run.declaresProcesses() ? relative : stated.error();
      return Optional.of(new Sigma(stated.value(), error, nominal.isStated()));
    }
    if (!allVaried || sumOfWeights() == 0) {
      return Optional.empty();
    }
    if (!nominal.isStated()) {
      double mean = sums.selected().sum() / (double) independentEvents();
      return Optional.of(new Sigma(mean, sums.errorOfSelectedMean(), false));
    }
    double ratio = sums.ratio();
    double error = StrictMath.hypot(ratio * nominal.error(), sums.errorOfRatio() * nominal.value());
    return Optional.of(new Sigma(ratio * nominal.value(), error, false));
  }

  /** Returns how the nominal weights relate to {@link #crossSection()}. */
  public Normalisation normalisation() {
    Sigma sigma = crossSection().orElse(null);
    if (unitWeights || sigma == null) {
      return unitWeights ? Normalisation.UNIT : Normalisation.OTHER;
    }
    WeightRule rule =
        WeightRule.shown(
            sums(),
            negativeWeights > 0 || run.weightStrategy() < 0,
            sigma,
            run.declaresProcesses() ? run.weightStrategy() : 0);
    return rule == WeightRule.UNKNOWN ? Normalisation.OTHER : Normalisation.valueOf(rule.name());
  }

  /** Returns the number of events, with each member of a group. */
  public long events() {
    return weights.getCount();
  }

  /** Returns the number of events, with a group counted once. */
  public long independentEvents() {
    return squares.getCount();
  }

  /** Returns how many events of equal weight would give the same statistical error. */
  public double effectiveEvents() {
    return sums().effectiveCount();
  }

  /** Returns the number of particles in all events, of any status. */
  public long particles() {
    return particles;
  }

  /** Returns the number of events whose nominal weight is negative. */
  public long negativeWeights() {
    return negativeWeights;
  }

  /** Returns the sum of the nominal weights. */
  public double sumOfWeights() {
    return weights.getSum();
  }

  /** Returns the sum of the squared nominal weights, where a group's weights are added first. */
  public double sumOfSquaredWeights() {
    return squares.getSum();
  }

  /** Returns the sum of one variation's weights, over the events that have it. */
  public double variationSum(int variation) {
    return variations[variation].selected().sum();
  }

  /** Returns the nominal weight per independent event, or NaN with no events. */
  public double meanWeight() {
    return sumOfWeights() / (double) independentEvents();
  }

  /** Returns the standard error of {@link #meanWeight()}. One event gives an error of 100%. */
  double meanWeightError() {
    return sums().errorOfMean();
  }

  /** Returns the lowest nominal weight, or +∞ with no events. */
  public double minimumWeight() {
    return weights.getMin();
  }

  /** Returns the highest nominal weight, or −∞ with no events. */
  public double maximumWeight() {
    return weights.getMax();
  }

  /** Returns the declared processes, and then any others that events name. */
  public List<ProcessTotals> processes() {
    boolean stated = run.statesCrossSection();
    List<ProcessTotals> totals = new ArrayList<>();
    for (ProcessWeights process : processes) {
      Optional<Sigma> sigma =
          Optional.ofNullable(process.declared)
              .filter(own -> stated || Rates.isValue(own.crossSection()))
              .map(own -> new Sigma(own.crossSection(), Math.max(own.error(), 0)));
      DoubleSummaryStatistics own = process.weights;
      double largest = Math.max(0, Math.max(own.getMax(), -own.getMin()));
      totals.add(
          new ProcessTotals(
              process.id,
              sigma,
              own.getCount(),
              own.getSum(),
              largest,
              process.squares.getCount(),
              process.squares.getSum(),
              Math.sqrt(Math.max(0, process.squares.getMax()))));
    }
    return totals;
  }

  RunInfo run() {
    return run;
  }

  /** Returns the rule that a user states. */
  static WeightRule rule(Normalisation stated) {
    return stated == Normalisation.SUM ? WeightRule.SUM : WeightRule.MEAN;
  }

  private ProcessWeights addProcess(int id, @Nullable Subprocess declared) {
    ProcessWeights process =
        new ProcessWeights(
            id, declared, new DoubleSummaryStatistics(), new DoubleSummaryStatistics());
    // A damaged file with a new code in each event must not fill the memory.
    if (byCode.size() <= Limits.ENTRIES) {
      processes.add(process);
      byCode.putIfAbsent(id, process);
    }
    return process;
  }

  /** The JDK compensates these sums, so that many equal weights still show no spread. */
  private WeightSums sums() {
    return new WeightSums((double) independentEvents(), sumOfWeights(), sumOfSquaredWeights());
  }
}
