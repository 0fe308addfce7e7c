package org.sphalerite.formats.provenance;

import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.sphalerite.formats.CrossSectionEstimate;
import org.sphalerite.formats.Event;
import org.sphalerite.formats.RunInfo;
import org.sphalerite.formats.Sigma;
import org.sphalerite.formats.internal.Limits;
import org.sphalerite.support.stats.WeightAccumulator;
import org.sphalerite.support.stats.WeightSums;

/** Adds up a file's events as they pass, or fail, a stage. A group is one entry in each sum. */
public final class Tally {
  /** A sample's id rests on so many events, so that it is known without reading them all. */
  public static final int NAMING_EVENTS = 100;

  private final RunInfo run;
  private final Set<Integer> declared = new HashSet<>();
  private final SortedSet<Integer> codes = new TreeSet<>();
  private final WeightAccumulator[] weights;
  private final Map<Integer, WeightAccumulator> processes = new TreeMap<>();
  private final Set<WeightAccumulator> groupProcesses = new HashSet<>();
  private long events;
  private long hash;
  private long id;
  private boolean unit = true;
  private boolean negative;
  private @Nullable CrossSectionEstimate last;

  public Tally(RunInfo run) {
    this(run, 0);
  }

  /** Starts a tally whose sample gets another id than one with the same events and another salt. */
  public Tally(RunInfo run, long salt) {
    hash = salt;
    this.run = run;
    if (run.declaresProcesses()) {
      run.processes().forEach(process -> declared.add(process.id()));
    }
    codes.addAll(declared);
    weights = new WeightAccumulator[1 + run.variations().size()];
    Arrays.setAll(weights, place -> new WeightAccumulator());
  }

  /** Counts the next event. Whether a group passes is taken from its last member. */
  public void add(Event event, Fingerprint print, boolean passes) {
    events++;
    hash =
        Fingerprint.mix(
            Fingerprint.mix(hash, print.finals()), Float.floatToIntBits((float) event.weight()));
    id = attempted() < NAMING_EVENTS ? hash : id;
    unit &= Math.abs(event.weight()) == 1;
    negative |= event.weight() < 0;
    last = event.crossSection().filter(own -> Rates.isValue(own.values().get(0))).orElse(last);
    if (codes.size() < Limits.ENTRIES) {
      codes.add(event.processId());
    }
    if (codes.contains(event.processId())) {
      WeightAccumulator process =
          processes.computeIfAbsent(event.processId(), code -> new WeightAccumulator());
      process.add(event.weight());
      groupProcesses.add(process);
    }
    for (int i = 0; i < weights.length; i++) {
      // An event that lacks a weight counts with its nominal one.
      weights[i].add(event.weight(i < event.weightCount() ? i : 0));
    }
    if (event.endsGroup()) {
      Arrays.stream(weights).forEach(weight -> endEntry(weight, passes));
      groupProcesses.forEach(process -> endEntry(process, passes));
      groupProcesses.clear();
    }
  }

  /** Returns the number of events, with each member of a group. */
  public long events() {
    return events;
  }

  /** Returns the number of independent events that went in. */
  public long attempted() {
    return (long) weights[0].all().count();
  }

  /** Returns the number of those that passed. */
  public long accepted() {
    return (long) weights[0].selected().count();
  }

  /**
   * Returns the number of independent events with a declared process, by its key of {@link Rates}.
   */
  public double eventsOf(String process) {
    return sums(WeightAccumulator::all, new Rates(Map.of()))
        .getOrDefault(process, WeightSums.NONE)
        .count();
  }

  /** Returns the codes of the processes that the header or an event names. */
  public SortedSet<Integer> codes() {
    return codes;
  }

  /**
   * Returns the last σ in the events of another program's HepMC file, or null. An event's σ is a
   * running estimate or a running sum there, and only the last is the sample's.
   */
  public @Nullable CrossSectionEstimate lastEstimate() {
    return run.declaresProcesses() ? null : last;
  }

  /** Tells whether the weights so far are ±1, or have σ as their mean. */
  public boolean rulesOutASum() {
    Origin own = origin(false);
    Sigma sigma = own.sigma();
    return unit
        || sigma.value() == 0
        || WeightRule.shown(own.weights(), own.signed(), sigma, run.weightStrategy())
            == WeightRule.MEAN;
  }

  /** Returns the nominal weights that went in. */
  public WeightSums weights() {
    return weights[0].all();
  }

  /** Returns those of one process. */
  WeightSums weights(int process) {
    return processes.getOrDefault(process, new WeightAccumulator()).all();
  }

  /** Returns the cross sections that the file states. */
  public Rates stated() {
    return Rates.of(run, last);
  }

  /** Returns a name for just these events. */
  String digest() {
    return "h" + Long.toHexString(hash);
  }

  /** Returns the events as a sample of their own, which they may be all of or not. */
  Origin origin(boolean exact) {
    return new Origin(
        Long.toHexString(id),
        exact,
        unit ? WeightRule.UNIT : WeightRule.UNKNOWN,
        weights[0].all(),
        negative || run.weightStrategy() < 0,
        stated());
  }

  /** Returns the sums that went in, or came out, for each process and for some weights. */
  Map<String, WeightSums> sums(Function<WeightAccumulator, WeightSums> side, Rates stating) {
    Map<String, WeightSums> sums = new LinkedHashMap<>(Map.of(Rates.ALL, side.apply(weights[0])));
    if (codes.size() == declared.size()) {
      processes.forEach((code, each) -> sums.put(Rates.key(code), side.apply(each)));
    }

    for (int i = 1; i < weights.length; i++) {
      String key = Rates.key(run.variations().get(i - 1));
      if (stating.table().containsKey(key)) {
        sums.put(key, side.apply(weights[i]));
      }
    }
    return sums;
  }

  private static void endEntry(WeightAccumulator sums, boolean passes) {
    if (passes) {
      sums.selectEntry();
    }
    sums.endEntry();
  }
}
