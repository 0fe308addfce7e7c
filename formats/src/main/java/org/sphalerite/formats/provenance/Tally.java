package org.sphalerite.formats.provenance;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.sphalerite.formats.CrossSectionEstimate;
import org.sphalerite.formats.Event;
import org.sphalerite.formats.RunInfo;
import org.sphalerite.formats.internal.Limits;

/** Adds up a file's events as they pass, or fail, a stage. A group is one entry in each sum. */
public final class Tally {
  /** A sample's id rests on so many events, so that it is known without reading them all. */
  public static final int NAMING_EVENTS = 100;

  private final RunInfo run;
  private final Set<Integer> declared = new HashSet<>();
  private final SortedSet<Integer> codes = new TreeSet<>();
  private final double[] groupWeights;
  private final Map<Integer, Double> groupProcesses = new HashMap<>();
  private final WeightSums[] weightsIn;
  private final WeightSums[] weightsOut;
  private final Map<Integer, WeightSums> processesIn = new TreeMap<>();
  private final Map<Integer, WeightSums> processesOut = new TreeMap<>();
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
    groupWeights = new double[1 + run.variations().size()];
    weightsIn = new WeightSums[groupWeights.length];
    Arrays.fill(weightsIn, WeightSums.NONE);
    weightsOut = weightsIn.clone();
  }

  /** Counts the next event. Whether a group passes is taken from its last member. */
  public void add(Event event, Fingerprint print, boolean passes) {
    events++;
    hash =
        Fingerprint.mix(
            Fingerprint.mix(hash, print.finals()), Float.floatToIntBits((float) event.weight()));
    id = examined() < NAMING_EVENTS ? hash : id;
    unit &= Math.abs(event.weight()) == 1;
    negative |= event.weight() < 0;
    last = event.crossSection().filter(own -> Rates.isValue(own.values().get(0))).orElse(last);
    if (codes.size() < Limits.ENTRIES) {
      codes.add(event.processId());
    }
    if (codes.contains(event.processId())) {
      groupProcesses.merge(event.processId(), event.weight(), Double::sum);
    }
    for (int i = 0; i < groupWeights.length; i++) {
      // An event that lacks a weight counts with its nominal one.
      groupWeights[i] += event.weight(i < event.weightCount() ? i : 0);
    }
    if (event.endsGroup()) {
      endGroup(passes);
    }
  }

  /** Returns the number of events, with each member of a group. */
  public long events() {
    return events;
  }

  /** Returns the number of independent events. */
  public long examined() {
    return (long) weightsIn[0].count();
  }

  /** Returns the number of those that passed. */
  public long kept() {
    return (long) weightsOut[0].count();
  }

  /**
   * Returns the number of independent events with a declared process, by its key of {@link Rates}.
   */
  public double eventsOf(String process) {
    return sums(false, new Rates(Map.of())).getOrDefault(process, WeightSums.NONE).count();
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
    Estimate sigma = own.sigma();
    return unit
        || sigma.value() == 0
        || WeightRule.shown(own.weights(), own.signed(), sigma, run.weightStrategy())
            == WeightRule.MEAN;
  }

  /** Returns the nominal weights that went in. */
  public WeightSums weights() {
    return weightsIn[0];
  }

  /** Returns those of one process. */
  WeightSums weights(int process) {
    return processesIn.getOrDefault(process, WeightSums.NONE);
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
        weightsIn[0],
        negative || run.weightStrategy() < 0,
        stated());
  }

  /** Returns the sums that went in, or came out, for each process and for some weights. */
  Map<String, WeightSums> sums(boolean out, Rates stating) {
    WeightSums[] weights = out ? weightsOut : weightsIn;
    Map<String, WeightSums> sums = new LinkedHashMap<>(Map.of(Rates.ALL, weights[0]));
    if (codes.size() == declared.size()) {
      (out ? processesOut : processesIn).forEach((code, each) -> sums.put(Rates.key(code), each));
    }

    for (int i = 1; i < weights.length; i++) {
      String key = Rates.key(run.variations().get(i - 1));
      if (stating.table().containsKey(key)) {
        sums.put(key, weights[i]);
      }
    }
    return sums;
  }

  private void endGroup(boolean passes) {
    for (int i = 0; i < groupWeights.length; i++) {
      WeightSums entry = WeightSums.of(groupWeights[i]);
      weightsIn[i] = weightsIn[i].plus(entry);
      weightsOut[i] = passes ? weightsOut[i].plus(entry) : weightsOut[i];
      groupWeights[i] = 0;
    }
    groupProcesses.forEach(
        (code, weight) -> {
          processesIn.merge(code, WeightSums.of(weight), WeightSums::plus);
          processesOut.merge(
              code, passes ? WeightSums.of(weight) : WeightSums.NONE, WeightSums::plus);
        });
    groupProcesses.clear();
  }
}
