package org.sphalerite.formats.provenance;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedSet;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.sphalerite.formats.Sigma;
import org.sphalerite.support.stats.WeightSums;

/**
 * The share of each process and weight that passes a file's cuts, and so its cross sections.
 *
 * <p>It is the product of each stage's share, where a stage is all steps that start from the same
 * cuts. Once all parts are merged, what comes out of one stage is what goes into the next, so that
 * the share and its error are those of a single cut on the whole sample.
 */
final class Shares {
  /** A sum this far below its terms is what rounding leaves of weights that cancel. */
  private static final double CANCELLED = 1e-6;

  /** The error of a share of which no event tells anything. */
  private static final double UNKNOWN = 0.5;

  /** A ratio this near to 1 is the rounding of its terms. */
  private static final double ROUNDING = 1e-12;

  /**
   * What passes of one process or weight.
   *
   * @param share the share of its weight
   * @param error the error of that
   * @param events the share of its events
   */
  private record Passing(double share, double error, double events) {}

  private final List<List<CutFlowStep>> stages;
  private final SortedSet<Condition> cuts;
  private final Map<String, Passing> known = new HashMap<>();

  Shares(List<CutFlowStep> steps, SortedSet<Condition> cuts) {
    this.cuts = cuts;
    // A cut that was applied again leads back to its start, and comes before those that lead on.
    stages =
        List.copyOf(
            steps.stream()
                .filter(each -> each.stage() == CutFlowStep.Stage.CUT)
                .sorted(
                    Comparator.comparingInt(
                        each -> 2 * each.before().size() + (leadsOn(each) ? 1 : 0)))
                .collect(
                    Collectors.groupingBy(
                        each -> List.of(each.before(), leadsOn(each)),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values());
  }

  /** Returns a ratio, or exactly 1 if only rounding sets it apart from that. */
  static double clean(double ratio) {
    return Math.abs(ratio - 1) < ROUNDING ? 1 : ratio;
  }

  /** Returns the share of the weight that passes, for a key of {@link Rates}. */
  double of(String key) {
    return passing(key).share;
  }

  /** Returns the share of the events that pass. */
  double ofEvents() {
    return passing(Rates.ALL).events;
  }

  /** Returns the cross sections after the cuts, without the processes that are cut out. */
  Rates after(Rates before) {
    if (stages.isEmpty()) {
      return before;
    }
    Map<String, Sigma> nominal = before.nominal();
    boolean pooled = !stages.stream().flatMap(List::stream).allMatch(CutFlowStep::tellsProcesses);
    UnaryOperator<String> sample = key -> pooled ? Rates.ALL : Rates.sumsOf(key);
    Map<String, Double> sizes = new HashMap<>();
    nominal.forEach(
        (key, sigma) -> sizes.merge(sample.apply(key), Math.abs(sigma.value()), Double::sum));
    Map<String, Sigma> table = new LinkedHashMap<>();
    nominal.forEach(
        (key, sigma) -> {
          Passing passing = passing(sumsOf(key, nominal));
          // Lines that share their events share an error, which must add up in quadrature.
          double peers = sizes.getOrDefault(sample.apply(key), 0.0) / Math.abs(sigma.value());
          double error = passing.error * (peers > 1 && sigma.value() != 0 ? Math.sqrt(peers) : 1);
          Sigma left = sigma.times(passing.share, error);
          if (passing.events > 0 || !isExcluded(cuts, sumsOf(key, nominal))) {
            table.put(key, sigma.value() == Rates.UNSTATED ? sigma : left);
          }
        });
    Sigma total = new Rates(table).total();
    double share = total.value() / before.total().value();
    before
        .table()
        .forEach(
            (key, sigma) -> {
              if (Rates.isWeight(key) && Double.isFinite(share)) {
                double value = sigma.value() * share * ratioToNominal(key);
                double relative = Math.abs(value / total.value());
                table.put(
                    key,
                    new Sigma(value, total.error() * (Double.isFinite(relative) ? relative : 1)));
              }
            });
    return new Rates(table);
  }

  /**
   * Returns the cross sections that give some others after the cuts, or old ones where none can.
   */
  Rates before(Rates after, Rates old) {
    if (stages.isEmpty()) {
      return after;
    }
    Map<String, Sigma> table = after.nominal();
    table.replaceAll(
        (key, sigma) -> {
          double value = sigma.value() / of(sumsOf(key, table));
          return sigma.value() == Rates.UNSTATED
              ? sigma
              : Double.isFinite(value)
                  ? new Sigma(value, 0)
                  : old.table().getOrDefault(key, Rates.NONE);
        });
    Rates ofCuts = after(new Rates(table));
    table.replaceAll(
        (key, sigma) -> {
          double variance =
              Math.pow(after.table().getOrDefault(key, sigma).error(), 2)
                  - Math.pow(ofCuts.table().getOrDefault(key, sigma).error(), 2);
          double error = Math.sqrt(Math.max(0, variance)) / Math.abs(of(sumsOf(key, table)));
          return sigma.error() == 0 && Double.isFinite(error)
              ? new Sigma(sigma.value(), error)
              : sigma;
        });
    double share = after.total().value() / new Rates(table).total().value();
    after
        .table()
        .forEach(
            (key, sigma) -> {
              double value = sigma.value() / share / ratioToNominal(key);
              if (Rates.isWeight(key) && Double.isFinite(value)) {
                table.put(key, new Sigma(value, 0));
              }
            });
    return new Rates(table);
  }

  /** A joint process that has lost its parts stands for all that the cuts knew by their codes. */
  private static String sumsOf(String key, Map<String, Sigma> nominal) {
    boolean joint = nominal.size() == 1 && key.equals(Rates.key(Rates.JOINT_PROCESS));
    return joint ? Rates.ALL : Rates.sumsOf(key);
  }

  /** Taken as a ratio, a weight that equals the nominal one gets its σ, process by process. */
  private double ratioToNominal(String weight) {
    double ratio = of(weight) / of(Rates.ALL);
    return Double.isFinite(ratio) ? ratio : 1;
  }

  private Passing passing(String key) {
    return known.computeIfAbsent(key, this::follow);
  }

  /** Follows the weight through the stages, as if each had examined all that reached it. */
  private Passing follow(String key) {
    Map<SortedSet<Condition>, WeightSums> reached = new HashMap<>();
    WeightSums start = WeightSums.of(1);
    double sampling = 0;
    double guessed = 0;
    double grain = 1;
    for (List<CutFlowStep> stage : stages) {
      String own = CutFlowStep.common(stage, key);
      boolean unseen = CutFlowStep.total(stage, each -> each.attempted(own)).squares() == 0;
      // A process too rare to have an event here is taken to pass like the others.
      Function<CutFlowStep, WeightSums> in =
          each -> unseen ? allowed(each, each.attempted()) : each.attempted(own);
      Function<CutFlowStep, WeightSums> out =
          each ->
              !unseen
                  ? each.accepted(own)
                  : isExcluded(each.after(), key)
                      ? WeightSums.NONE
                      : allowed(each, each.accepted());
      WeightSums examined = CutFlowStep.total(stage, in);
      if (stage == stages.get(0) && !unseen) {
        start = examined;
      }
      WeightSums here =
          stage == stages.get(0)
              ? start
              : Objects.requireNonNullElse(reached.remove(stage.get(0).before()), WeightSums.NONE);
      if (here.squares() == 0) {
        continue;
      }
      if (unseen && !stage.stream().allMatch(each -> isCertain(each, key))) {
        guessed = Math.max(guessed, UNKNOWN * Math.abs(here.sum() / start.sum()));
      }
      double more = here.squares() / examined.squares();
      boolean cancels = cancels(examined);
      double larger =
          cancels ? Math.sqrt(more * here.count() / examined.count()) : here.sum() / examined.sum();
      for (CutFlowStep each : stage) {
        WeightSums kept = out.apply(each);
        WeightSums passed =
            examined.squares() == 0
                ? here.times(isExcluded(each.after(), key) ? 0 : 1.0 / stage.size(), 1)
                : new WeightSums(
                    kept.count() * (here.count() / examined.count()),
                    kept.sum() * larger,
                    kept.squares() * more);
        reached.merge(each.after(), passed, WeightSums::plus);
      }
      // A stage that examined only a part of what reached it adds the error of that choice.
      WeightSums kept = CutFlowStep.total(stage, out);
      if (!unseen && clean(more) > 1 && !cancels) {
        double relative = variance(examined, kept) / Math.pow(kept.sum() / examined.sum(), 2);
        sampling += Double.isFinite(relative) && !cancels(kept) ? (1 - 1 / more) * relative : 0;
        grain *= more;
      }
    }
    WeightSums end = stages.isEmpty() ? start : reached.getOrDefault(cuts, WeightSums.NONE);
    double events = end.count() / start.count();
    if (cancels(start)) {
      return new Passing(clean(events) == 1 ? 1 : 0, UNKNOWN, events);
    }
    double share = cancels(end) ? 0 : clean(end.sum() / start.sum());
    double typical =
        DecayWeights.typicalFactor(stages.stream().flatMap(List::stream).toList(), key);
    double spread = typical * typical * variance(start, end.times(1, 1 / typical));
    // With no event left, the error is the weight of one.
    double error =
        end.squares() == 0
            ? typical * Math.min(1, grain * start.squares() / (start.sum() * start.sum()))
            : Math.sqrt(spread + sampling * share * share);
    return new Passing(share, guessed > 0 ? guessed : error, events);
  }

  /** Returns the binomial variance of the share of the weight that is kept. */
  private static double variance(WeightSums all, WeightSums kept) {
    double share = clean(kept.sum() / all.sum());
    double lost = all.squares() * Math.max(0, 1 - clean(kept.squares() / all.squares()));
    return (kept.squares() * (1 - share) * (1 - share) + lost * share * share)
        / (all.sum() * all.sum());
  }

  /** Returns the sums of the processes that a step does not cut out as a whole. */
  private static WeightSums allowed(CutFlowStep step, Map<String, WeightSums> sums) {
    return sums.keySet().stream()
        .filter(key -> step.tellsProcesses() ? Rates.isProcess(key) : key.equals(Rates.ALL))
        .filter(key -> !isExcluded(step.after(), key))
        .map(key -> sums.getOrDefault(key, WeightSums.NONE))
        .reduce(WeightSums.NONE, WeightSums::plus);
  }

  /** Tells whether a process passes, or does not, whatever its events look like. */
  private static boolean isCertain(CutFlowStep step, String key) {
    return isExcluded(step.after(), key)
        || step.after().stream()
            .allMatch(cut -> cut.isOnProcesses() || step.before().contains(cut));
  }

  private static boolean isExcluded(Set<Condition> cuts, String key) {
    return cuts.stream().anyMatch(cut -> cut.excludes(key));
  }

  private static boolean cancels(WeightSums sums) {
    return Math.abs(sums.sum()) < CANCELLED * Math.sqrt(sums.squares());
  }

  private static boolean leadsOn(CutFlowStep step) {
    return !step.before().equals(step.after());
  }
}
