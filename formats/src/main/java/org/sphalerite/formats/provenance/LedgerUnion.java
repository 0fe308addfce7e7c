package org.sphalerite.formats.provenance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sphalerite.formats.EventFileException;
import org.sphalerite.formats.Sigma;
import org.sphalerite.formats.Warning;

/**
 * The history of a merged file. Parts of one sample are put together as they are. Different samples
 * are averaged by their sizes, and weights that add up to σ are scaled so that they do again.
 */
public final class LedgerUnion {
  /** Cross sections further apart than this, and than their errors allow, are of other physics. */
  private static final double OTHER_PHYSICS = 1.2;

  private static final int MOST_SHOWN = 20;

  /**
   * One file to merge.
   *
   * @param name what messages call it
   * @param ledger its history, recounted unless it has cards of its own
   * @param named its cards, with any events that it lost when it was truncated
   */
  public record Member(String name, Ledger ledger, List<Card> named) {}

  private final List<Member> members;
  private final Consumer<String> notes;
  private final Coverage covered = new Coverage(List.of());
  private final Shards shards;
  private final LedgerBuilder merged;
  private final List<Span> gaps;
  private final double[] factors;

  /**
   * Joins files that {@code Compatibility} has accepted, given in the order of the result.
   *
   * @param strategy LHE's IDWTUP, or 0
   * @param given the rule that the user gave for the weights, if any
   * @throws EventFileException if events would come twice, or if the files do not fit together
   */
  public LedgerUnion(List<Member> files, int strategy, WeightRule given, Consumer<String> notes)
      throws EventFileException {
    members = withSuppliedCrossSections(files);
    this.notes = notes;
    shards =
        new Shards(
            all(ledger -> ledger.cards).toList(),
            members.stream().flatMap(each -> each.named.stream()).toList());
    requireDisjoint();
    gaps = Gaps.among(members);
    merged = new LedgerBuilder(members.get(0).ledger);
    Map<Origin, String> origins = origins();
    compareCrossSections();
    boolean lacking = !gaps.isEmpty() || !shards.missing().isEmpty();
    WeightRule agreed = agree(origins, strategy, given);
    boolean sums = WeightRule.of(List.copyOf(origins.keySet()), strategy) == WeightRule.SUM;
    WeightRule rule = agreed == WeightRule.UNKNOWN && lacking && sums ? WeightRule.SUM : agreed;
    merged.origins = origins.keySet().stream().map(origin -> origin.following(rule)).toList();
    merged.mixture = mixture();
    merged.spans = Span.joined(all(ledger -> ledger.spans).toList());
    merged.partOf = lacking ? all(ledger -> ledger.partOf).toList() : List.of();
    merged.acceptedEvents =
        members.stream().mapToLong(member -> member.ledger.acceptedEvents).sum();
    merged.cuts = all(ledger -> ledger.cuts).collect(Collectors.toCollection(TreeSet::new));
    merged.caveats = all(ledger -> ledger.caveats).distinct().toList();
    merged.scaled = members.stream().anyMatch(member -> member.ledger.scaled);
    joinShowers();

    double size = (double) Span.size(merged.spans);
    // One sample's weights add up to σ as they are, or once an earlier merge's scale is undone.
    boolean ownScale = origins.size() > 1 || lacking;
    boolean rescales =
        rule == WeightRule.SUM
            && (ownScale || members.stream().anyMatch(each -> each.ledger.eventsOfSum > 0));
    merged.eventsOfSum = rescales && (ownScale || size < eventsOfSum(merged.origins)) ? size : 0;
    factors = new double[members.size()];
    List<CutFlowStep> cutFlow = new ArrayList<>();
    for (int i = 0; i < factors.length; i++) {
      Ledger own = members.get(i).ledger;
      double over = own.eventsOfSum > 0 ? own.eventsOfSum : eventsOfSum(own.origins);
      double scale = rescales && over > 0 ? over / size : 1;
      own.cutFlow.forEach(step -> cutFlow.add(step.times(scale)));
      factors[i] = scale / own.factor;
    }
    merged.cutFlow = CutFlowStep.distinct(cutFlow, covered);
    merged.followSigma();
    Arrays.setAll(factors, i -> Shares.clean(factors[i] * merged.factor));
    if (rescales && Arrays.stream(factors).anyMatch(factor -> factor != 1)) {
      notes.accept("the weights added up to σ; they are scaled so that the result's do too");
    }
  }

  /** Returns what the weights of the member at some place are to be multiplied by. */
  public double factor(int member) {
    return factors[member];
  }

  /** Tells whether all the members are parts of one sample. */
  public boolean isOneSample() {
    return merged.origins.size() == 1;
  }

  /**
   * Returns the history, and notes what is missing from it.
   *
   * @throws EventFileException if shards or parts are missing, unless that is allowed
   */
  public Ledger ledger(boolean allowMissing) throws EventFileException {
    List<String> missing =
        shards.missing().isEmpty()
            ? gaps.stream().map(gap -> "no input has " + gap.text()).toList()
            : shards.missing();
    if (!allowMissing && !missing.isEmpty()) {
      throw refusal(
          "cannot merge: ",
          missing,
          "; give every part, even one in which no event passed a cut, or add --allow-missing to"
              + " merge the rest");
    }
    missing.stream().limit(MOST_SHOWN).forEach(notes);
    merged.cards = shards.joined(notes);
    Ledger result = merged.build();
    long size = result.attemptedEvents();
    long whole =
        Math.max(
            Span.size(result.partOf),
            Span.size(
                result.cards.isEmpty()
                    ? result.whole()
                    : Shards.runs(all(ledger -> ledger.cards).toList())));
    if (size < whole) {
      notes.accept(
          "the inputs stand for " + size + " of the " + whole + " events that they come from");
    }
    return result;
  }

  private static double eventsOfSum(List<Origin> origins) {
    return origins.stream().mapToDouble(Origin::eventsOfSum).sum();
  }

  private <T> Stream<T> all(Function<Ledger, Collection<T>> items) {
    return members.stream().flatMap(member -> items.apply(member.ledger).stream());
  }

  /** A shard that a cut emptied before the shower need not have had it, and has no say. */
  private void joinShowers() {
    List<Ledger> telling = members.stream().map(Member::ledger).filter(LedgerUnion::tells).toList();
    List<Ledger> ledgers =
        telling.isEmpty() ? members.stream().map(Member::ledger).toList() : telling;
    Showering shower =
        ledgers.stream()
            .map(ledger -> ledger.shower)
            .filter(each -> each.settings() != null)
            .findFirst()
            .orElse(Showering.NONE);
    merged.shower =
        shower.by(
            shower.settings(),
            all(Ledger::showerSeeds)
                .distinct()
                .sorted(
                    Comparator.comparingInt(String::length)
                        .thenComparing(Comparator.naturalOrder()))
                .toList());
    merged.matching =
        ledgers.stream().flatMap(ledger -> ledger.matching.stream()).collect(Collectors.toSet());
    if (shower.branching() != 1) {
      merged.caveats = merged.build().without(Warning.Kind.FORCED_DECAY).caveats;
    }
  }

  private static boolean tells(Ledger ledger) {
    return ledger.acceptedEvents > 0 || ledger.cuts.stream().anyMatch(Condition::afterShower);
  }

  /** An emptied shard has no events by which to be given a σ, so it takes that of the others. */
  private static List<Member> withSuppliedCrossSections(List<Member> members) {
    List<Ledger> stating =
        members.stream()
            .map(Member::ledger)
            .filter(each -> each.acceptedEvents > 0 && each.before().total().value() != 0)
            .toList();
    List<Member> supplied = new ArrayList<>();
    for (Member member : members) {
      Ledger own = member.ledger;
      if (own.acceptedEvents == 0 && own.before().total().value() == 0 && !stating.isEmpty()) {
        own = Restatement.like(own, stating);
      }
      supplied.add(new Member(member.name, own, member.named));
    }
    return supplied;
  }

  private void requireDisjoint() throws EventFileException {
    List<String> faults = new ArrayList<>();
    Map<String, String> emptied = new HashMap<>();
    for (Member member : members) {
      OldAttributes.blindRecord(member.ledger)
          .map(record -> emptied.putIfAbsent(record, member.name))
          .ifPresent(
              twin ->
                  notes.accept(
                      twin
                          + " and "
                          + member.name
                          + " are empty and have the same record of release 1.1.0; if one is a copy of the other, σ comes out too small"));
      List<Span> doubled = covered.shared(member.ledger.spans);
      if (!doubled.isEmpty() && faults.size() <= MOST_SHOWN) {
        Coverage first = new Coverage(doubled.subList(0, 1));
        Member other =
            members.stream()
                .filter(each -> !first.shared(each.ledger.spans).isEmpty())
                .findFirst()
                .orElseThrow();
        List<Card> cards = member.ledger.cards;
        boolean twin =
            cards.size() == 1
                && cards.get(0).shards() > 1
                && member.ledger.spans.equals(Span.of(cards));
        faults.add(
            (twin
                    ? "shard "
                        + cards.get(0).shard()
                        + "/"
                        + cards.get(0).shards()
                        + " is doubled; "
                    : "")
                + (doubled.get(0).text() + " would come twice, since ")
                + (other.name + " and " + member.name + " overlap")
                + (member.ledger.cuts.isEmpty() || member.ledger.spans.equals(other.ledger.spans)
                    ? ""
                    : ", as far as parts of cut files can tell"));
      }
      covered.add(member.ledger.spans);
    }
    if (!faults.isEmpty()) {
      faults.addAll(shards.missing());
      throw refusal("cannot merge the same events twice: ", faults, "");
    }
  }

  /** Returns each origin once, with the name of a file that comes from it. */
  private Map<Origin, String> origins() {
    Map<String, Map<Origin, Double>> copies = new LinkedHashMap<>();
    Map<String, String> names = new HashMap<>();
    for (Member member : members) {
      for (Origin origin : member.ledger.origins) {
        names.putIfAbsent(origin.id(), member.name);
        copies
            .computeIfAbsent(origin.id(), id -> new LinkedHashMap<>())
            .merge(origin, (double) member.ledger.attemptedEvents(), Double::sum);
      }
    }
    Map<Origin, String> origins = new LinkedHashMap<>();
    copies.forEach((id, same) -> origins.put(Origin.combine(same), names.get(id)));
    return origins;
  }

  /** Each member counts by the events that it stands for, in its own mixture of origins. */
  private Map<String, Double> mixture() {
    Map<String, Double> first = members.get(0).ledger.mixture;
    if (merged.origins.size() == 1) {
      return Map.of();
    } else if (first.size() > 1
        && members.stream().allMatch(each -> each.ledger.mixture.equals(first))) {
      return first;
    }
    Map<String, Double> mixture = new HashMap<>();
    for (Member member : members) {
      Ledger own = member.ledger;
      double all = own.origins.stream().mapToDouble(own::weightOf).sum();
      double size = (double) own.attemptedEvents();
      own.origins.forEach(
          origin ->
              mixture.merge(
                  origin.id(), all > 0 ? size * own.weightOf(origin) / all : 0, Double::sum));
    }
    return mixture;
  }

  private void compareCrossSections() throws EventFileException {
    List<Member> filled =
        members.stream().filter(member -> !member.ledger.spans.isEmpty()).toList();
    String when =
        members.stream().allMatch(member -> member.ledger.cuts.isEmpty()) ? "" : " before the cuts";
    Sigma one = filled.isEmpty() ? Rates.NONE : filled.get(0).ledger.before().total();
    Function<Sigma, String> text =
        sigma -> sigma.value() == 0 ? "no stated σ" : sigma.text() + when;
    for (Member other : filled) {
      Sigma two = other.ledger.before().total();
      String both =
          filled.get(0).name
              + " has "
              + text.apply(one)
              + ", but "
              + other.name
              + " has "
              + text.apply(two);
      if ((one.value() == 0) != (two.value() == 0)) {
        throw new EventFileException(
            "cannot merge files with and without a cross section: " + both);
      } else if (one.contradicts(two, OTHER_PHYSICS)) {
        throw new EventFileException(
            ("cannot merge different models: " + both)
                + "; merge only the files that agree, or keep each with its own σ");
      }
    }
  }

  private static WeightRule agree(Map<Origin, String> origins, int strategy, WeightRule given)
      throws EventFileException {
    Map<Origin, String> filled = new LinkedHashMap<>(origins);
    filled.keySet().removeIf(origin -> origin.events() == 0);
    if (filled.size() < 2) {
      return (filled.isEmpty() ? origins : filled).keySet().iterator().next().rule();
    }
    // The start of a file cannot show that its weights added up to σ.
    if (filled.keySet().stream().anyMatch(Origin::exact)) {
      filled.keySet().removeIf(origin -> !origin.exact());
    }
    return WeightRule.agree(filled, strategy, given);
  }

  private static EventFileException refusal(String start, List<String> faults, String end) {
    String shown = String.join(";\n  ", faults.subList(0, Math.min(faults.size(), MOST_SHOWN)));
    return new EventFileException(
        start + shown + (faults.size() > MOST_SHOWN ? ";\n  and more" : "") + end);
  }
}
