package org.sphalerite.formats.provenance;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.sphalerite.formats.CrossSectionEstimate;
import org.sphalerite.formats.RunInfo;
import org.sphalerite.formats.RunInfo.Subprocess;
import org.sphalerite.formats.RunInfo.Variation;
import org.sphalerite.formats.Sigma;
import org.sphalerite.formats.weights.WeightNames;

/**
 * The cross sections that a sample states. Their keys also name the sums of a {@link CutFlowStep}.
 *
 * @param table the σ of each line of the header, as {@code process CODE}, with the line's place
 *     after it if the code repeats; or of {@link #ALL}, where there are no such lines; and of each
 *     {@code weight NAME} that has one
 */
public record Rates(Map<String, Sigma> table) {
  /** The key of all processes together. */
  static final String ALL = "all";

  /** The code of the one process that our weighted LHE files declare in place of several. */
  public static final int JOINT_PROCESS = 7999;

  /** What a program writes that does not know its cross section. It is no number to average. */
  static final double UNSTATED = -1;

  /** What stands for a cross section that is not stated. */
  public static final Sigma NONE = new Sigma(0, 0);

  static final String PROCESS = "process ";
  static final String WEIGHT = "weight ";

  /** Returns what a header states, or else the last event of another program's HepMC file. */
  public static Rates of(RunInfo run, @Nullable CrossSectionEstimate last) {
    Map<String, Sigma> table = new LinkedHashMap<>();
    List<Double> varied = run.statesCrossSection() ? run.variationCrossSections() : List.of();
    if (run.declaresProcesses()) {
      lines(run)
          .forEach((key, line) -> table.put(key, estimate(line.crossSection(), line.error())));
      for (int i = 0; i < Math.min(varied.size(), run.variations().size()); i++) {
        table.put(key(run.variations().get(i)), new Sigma(varied.get(i), 0));
      }
    } else if (last != null) {
      table.put(ALL, estimate(last.values().get(0), last.errors().get(0)));
      // The HepMC3 library repeats the nominal value for each weight, unless it is told others.
      boolean told =
          last.values().size() == 1 + run.variations().size()
              && last.values().stream().distinct().count() > 1;
      for (int i = 1; told && i < last.values().size(); i++) {
        table.put(
            key(run.variations().get(i - 1)), estimate(last.values().get(i), last.errors().get(i)));
      }
    }
    return new Rates(table);
  }

  /** Tells whether a number is a cross section: programs write 0 or −1 if they know none. */
  public static boolean isValue(double crossSection) {
    return crossSection != 0 && crossSection != UNSTATED;
  }

  /**
   * Returns the means of several samples' cross sections, weighted by their sizes. A process that
   * one does not list has no cross section there, which keeps the total at the mean of the totals.
   */
  static Rates combine(List<Rates> samples, List<Double> sizes) {
    Map<String, Sigma> table = new LinkedHashMap<>();
    samples.forEach(sample -> sample.table.keySet().forEach(key -> table.put(key, NONE)));
    table.replaceAll(
        (key, none) -> {
          List<Sigma> stated = new ArrayList<>();
          for (int i = 0; i < samples.size(); i++) {
            Rates sample = samples.get(i);
            Sigma own = sample.table.getOrDefault(key, isWeight(key) ? sample.total() : none);
            if (own.value() == UNSTATED && sizes.get(i) > 0) {
              return own;
            }
            stated.add(own);
          }
          return mean(stated, sizes);
        });
    return new Rates(table);
  }

  /** Returns a header's processes by their keys. */
  public static Map<String, Subprocess> lines(RunInfo run) {
    Map<Integer, Integer> seen = new HashMap<>();
    Map<String, Subprocess> lines = new LinkedHashMap<>();
    for (Subprocess line : run.processes()) {
      int place = seen.merge(line.id(), 1, Integer::sum);
      lines.put(key(line.id()) + (place == 1 ? "" : " " + place), line);
    }
    return lines;
  }

  /** Returns a process whose weights are all multiplied. A maximum of −1 is an unknown one. */
  public static Subprocess withWeightsTimes(Subprocess process, double factor) {
    double maximum = process.maximumWeight();
    return new Subprocess(
        process.id(),
        process.crossSection(),
        process.error(),
        maximum == UNSTATED ? maximum : factor * maximum);
  }

  static String key(int process) {
    return PROCESS + process;
  }

  public static String key(Variation weight) {
    return WEIGHT + WeightNames.key(weight.name());
  }

  /** Returns the key of the sums that belong to a cross section: lines of one code share theirs. */
  static String sumsOf(String key) {
    int place = key.indexOf(' ', PROCESS.length());
    return isProcess(key) && place > 0 ? key.substring(0, place) : key;
  }

  static boolean isProcess(String key) {
    return key.startsWith(PROCESS);
  }

  static boolean isWeight(String key) {
    return key.startsWith(WEIGHT);
  }

  /** Returns the cross sections of the nominal weight, which add up to the total. */
  public Map<String, Sigma> nominal() {
    Map<String, Sigma> nominal = new LinkedHashMap<>(table);
    nominal.keySet().removeIf(Rates::isWeight);
    return nominal;
  }

  /** Returns the cross section of all processes, or 0 if it is not stated. */
  public Sigma total() {
    Sigma total = NONE;
    for (Sigma part : nominal().values()) {
      if (part.value() == UNSTATED) {
        return NONE;
      }
      total = total.plus(part);
    }
    return total;
  }

  /** Returns all these cross sections multiplied. One that is not stated stays so. */
  Rates times(double factor) {
    Map<String, Sigma> scaled = new LinkedHashMap<>(table);
    scaled.replaceAll(
        (key, sigma) ->
            sigma.value() == UNSTATED
                ? sigma
                : new Sigma(factor * sigma.value(), factor * sigma.error()));
    return new Rates(scaled);
  }

  /** Tells whether the weights have cross sections of their own. */
  public boolean statesWeights() {
    return table.keySet().stream().anyMatch(Rates::isWeight);
  }

  /** Returns a weight's cross section. One that has none, as a shower adds them, has the total. */
  Sigma of(Variation weight) {
    Sigma own = table.get(key(weight));
    return own != null ? own : total();
  }

  /** Returns these cross sections, with the total for each of another's weights that they lack. */
  Rates withWeightsOf(Rates other) {
    Map<String, Sigma> more = new LinkedHashMap<>(table);
    Sigma total = total();
    other.table.keySet().stream()
        .filter(Rates::isWeight)
        .forEach(key -> more.putIfAbsent(key, total));
    return new Rates(more);
  }

  /** Returns a header with these cross sections, and without the processes that they lack. */
  public RunInfo writeInto(RunInfo run) {
    Map<String, Subprocess> lines = lines(run);
    List<Subprocess> processes = new ArrayList<>();
    table.forEach(
        (key, sigma) -> {
          Subprocess line = lines.get(key);
          if (line != null) {
            processes.add(
                new Subprocess(line.id(), sigma.value(), sigma.error(), line.maximumWeight()));
          }
        });

    return run.toBuilder()
        .processes(processes)
        .variationCrossSections(
            statesWeights()
                ? run.variations().stream().map(weight -> of(weight).value()).toList()
                : run.variationCrossSections())
        .build();
  }

  /**
   * Returns these cross sections as a HepMC event states them, in so many values, and with its
   * counts.
   */
  public CrossSectionEstimate asEstimate(
      int width, List<Variation> weights, long accepted, long attempted) {
    List<Sigma> all = new ArrayList<>(List.of(total()));
    if (width == 1 + weights.size()) {
      weights.forEach(weight -> all.add(of(weight)));
    }
    return new CrossSectionEstimate(
        all.stream().map(Sigma::value).toList(),
        all.stream().map(Sigma::error).toList(),
        accepted,
        attempted);
  }

  /**
   * Returns the mean of several samples' estimates, each weighted by its number of events, which is
   * what the mean of all their weights gives too.
   *
   * <p>Equal estimates come from one integration and count as one: their error does not shrink.
   */
  private static Sigma mean(List<Sigma> estimates, List<Double> events) {
    boolean empty = events.stream().allMatch(count -> count == 0);
    Map<Sigma, Double> independent = new LinkedHashMap<>();
    for (int i = 0; i < estimates.size(); i++) {
      independent.merge(estimates.get(i), empty ? 1 : events.get(i), Double::sum);
    }
    double total = independent.values().stream().mapToDouble(Double::doubleValue).sum();
    double value = 0;
    double error = 0;
    for (Map.Entry<Sigma, Double> entry : independent.entrySet()) {
      double share = entry.getValue() / total;
      value += share * entry.getKey().value();
      error = StrictMath.hypot(error, share * entry.getKey().error());
    }
    return new Sigma(value, error);
  }

  private static Sigma estimate(double value, double error) {
    // An error of −1 is an unknown one.
    return new Sigma(value, value == UNSTATED ? error : Math.max(error, 0));
  }
}
