package org.sphalerite.formats.tools;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sphalerite.formats.CrossSectionEstimate;
import org.sphalerite.formats.Event;
import org.sphalerite.formats.RunInfo;
import org.sphalerite.formats.RunInfo.Subprocess;
import org.sphalerite.formats.provenance.Card;
import org.sphalerite.formats.provenance.Ledger;
import org.sphalerite.formats.provenance.LedgerUnion;
import org.sphalerite.formats.provenance.LedgerUnion.Member;
import org.sphalerite.formats.provenance.Rates;
import org.sphalerite.formats.provenance.Tally;
import org.sphalerite.formats.provenance.WeightRule;
import org.sphalerite.formats.tools.internal.convert.Reweighting;
import org.sphalerite.formats.tools.internal.sample.Compatibility;
import org.sphalerite.formats.tools.internal.sample.Headers;
import org.sphalerite.formats.tools.internal.sample.Repeats;
import org.sphalerite.formats.tools.internal.sample.Segment;
import org.sphalerite.formats.tools.internal.sample.StoredSample;
import org.sphalerite.formats.tools.internal.sample.Survey;

/**
 * Works out a merged file's header, order and weights. Files with cards of their own tell all that
 * it takes. The others are read once beforehand: those of other programs, and those that were cut
 * or showered.
 */
final class Combination {
  private final List<StoredSample> inputs;
  private final List<Survey> surveys = new ArrayList<>();
  private final List<Integer> order;
  private final double[] factors;
  private final Ledger ledger;
  private @Nullable CrossSectionEstimate ofEachEvent;
  private boolean started;
  private long number;

  /** Throws if the files do not fit together. */
  Combination(
      List<StoredSample> inputs, WeightRule given, boolean allowMissing, Consumer<String> notes)
      throws IOException {
    this.inputs = inputs;
    Repeats repeats = new Repeats(inputs.get(0).ledger().hasOwnCards() ? List.of() : inputs);
    // A file must be known as the origin of the parts beside it. Without any, events may look
    // alike.
    boolean recorded = inputs.stream().anyMatch(each -> each.ledger().isRecorded());
    for (int i = 0; i < inputs.size() && !inputs.get(0).ledger().hasOwnCards(); i++) {
      int input = i;
      surveys.add(
          Survey.of(
              inputs.get(i), recorded ? 0 : i, (place, print) -> repeats.add(input, place, print)));
    }
    // Sphalerite's events come in the order of their seeds and numbers, and others as given.
    boolean ours = !inputs.get(0).named().isEmpty();
    order =
        places()
            .sorted(
                ours
                    ? Comparator.comparing(i -> start(inputs.get(i)), Arrays::compare)
                    : Comparator.naturalOrder())
            .toList();
    factors = new double[inputs.size()];
    Arrays.fill(factors, 1);
    ofEachEvent = endOfOneRun();
    if (ofEachEvent != null) {
      repeats.check();
      notes.accept("the inputs' event counts show that they are one run, whose last σ is kept");
      ledger = inputs.get(0).ledger();
      return;
    }
    if (!recorded) {
      repeats.check();
    }

    List<Member> members =
        order.stream()
            .map(i -> new Member(inputs.get(i).name(), ledger(i), inputs.get(i).named()))
            .toList();
    LedgerUnion union = new LedgerUnion(members, inputs.get(0).strategy(), given, notes);
    repeats.check();
    if (!union.isOneSample()) {
      Compatibility.checkSurveyed(surveys, notes);
      notes.accept(
          "the header is that of "
              + Compatibility.leader(inputs).name()
              + "; in its text, only <xsecinfo> and MadGraph's totals are updated");
    }
    for (int i = 0; i < order.size(); i++) {
      factors[order.get(i)] = union.factor(i);
    }
    ledger = union.ledger(allowMissing);
    ofEachEvent = combineLastEstimates();
  }

  /** Returns the inputs' events, in the order of the result. */
  List<Segment> segments() {
    if (!surveys.isEmpty()) {
      return order.stream().map(i -> new Segment(i, 0, surveys.get(i).tally().events())).toList();
    }
    List<Map.Entry<Card, Segment>> slices = new ArrayList<>();
    for (int input : order) {
      long skip = 0;
      for (Card card : ledger(input).cards()) {
        slices.add(Map.entry(card, new Segment(input, skip, card.count())));
        skip += card.count();
      }
    }
    slices.sort(Map.Entry.comparingByKey(Card.ORDER));
    return slices.stream().map(Map.Entry::getValue).toList();
  }

  /** Returns the header of the first events, with the combined cross sections and history. */
  RunInfo run(OptionalInt compressionLevel) throws IOException {
    // HepMC states the variations' σ in its events, of which a shard may have none.
    int leader =
        order.stream()
            .filter(i -> ledger(i).acceptedEvents() > 0)
            .findFirst()
            .orElse(inputs.indexOf(Compatibility.leader(inputs)));
    RunInfo run = inputs.get(leader).header();
    if (!ledger.isRecorded()) {
      return run;
    } else if (run.declaresProcesses() && !ledger.hasOwnCards()) {
      run = ledger.after().writeInto(run.toBuilder().processes(processes()).build());
      if (places()
          .anyMatch(i -> ledger(i).acceptedEvents() > 0 && !ledger(i).before().statesWeights())) {
        run = run.toBuilder().variationCrossSections(List.of()).build();
      }
    }
    run = Headers.scaleFluxAverage(run, ledger.share() / ledger(leader).share());
    return Headers.restate(run, ledger, compressionLevel);
  }

  /** Returns the merged sample's next event, given the one that an input holds. */
  Event next(Event event, int input) {
    // Files may each count from the start, and a number should name one event or group.
    if (event.startsGroup()) {
      number =
          started && !ledger.hasOwnCards() ? Math.max(number + 1, event.number()) : event.number();
    }
    started = true;
    return Reweighting.scale(event, factors[input]).toBuilder()
        .number(number)
        .crossSection(ofEachEvent)
        .build();
  }

  private Stream<Integer> places() {
    return IntStream.range(0, inputs.size()).boxed();
  }

  private Ledger ledger(int input) {
    return surveys.isEmpty() ? inputs.get(input).ledger() : surveys.get(input).ledger();
  }

  /**
   * Returns the seed and the number of the first event that one of Sphalerite's files stands for.
   */
  private static long[] start(StoredSample file) {
    Ledger own = file.ledger();
    return own.spans().stream()
        .limit(1)
        .flatMap(
            span ->
                own.cards().stream()
                    .filter(card -> span.isOf(card.seed()))
                    .map(card -> new long[] {card.seed(), span.first()}))
        .findFirst()
        .orElse(new long[] {own.cards().get(0).seed(), own.cards().get(0).start()});
  }

  /** Returns each process that an input lists, with its largest weight in any. */
  private List<Subprocess> processes() {
    Map<String, Subprocess> lines = new LinkedHashMap<>();
    boolean empty = ledger.acceptedEvents() == 0;
    // The weights of an emptied input were never scaled, so its largest counts only by default.
    for (int input :
        places().sorted(Comparator.comparing(i -> ledger(i).acceptedEvents() == 0)).toList()) {
      boolean counts = empty || ledger(input).acceptedEvents() > 0;
      Rates.lines(inputs.get(input).run())
          .forEach(
              (key, line) ->
                  lines.merge(
                      key,
                      Rates.withWeightsTimes(line, factors[input]),
                      (a, b) -> counts && b.maximumWeight() > a.maximumWeight() ? b : a));
    }
    return List.copyOf(lines.values());
  }

  /**
   * Returns the final estimate of a run that another program spread over the inputs, or null. Each
   * then takes up the count of accepted events where the one before it ends.
   */
  private @Nullable CrossSectionEstimate endOfOneRun() {
    TreeMap<Long, Tally> byCount = new TreeMap<>();
    for (Survey survey : surveys) {
      CrossSectionEstimate last = survey.tally().lastEstimate();
      if (last != null && last.accepted() > 0 && !survey.file().ledger().isRecorded()) {
        byCount.put(last.accepted(), survey.tally());
      }
    }
    boolean follows = byCount.size() == inputs.size() && inputs.size() > 1;
    for (Map.Entry<Long, Tally> next : byCount.entrySet()) {
      Long before = byCount.lowerKey(next.getKey());
      follows &= before == null || next.getKey() - before == next.getValue().attempted();
    }
    return follows ? byCount.lastEntry().getValue().lastEstimate() : null;
  }

  /** Returns what each event of other programs' HepMC files is to state, if they state a σ. */
  private @Nullable CrossSectionEstimate combineLastEstimates() {
    List<CrossSectionEstimate> all = new ArrayList<>();
    // The counts are running totals, which mean nothing in a file that was cut from a longer one.
    boolean counted = true;
    for (Survey survey : surveys) {
      CrossSectionEstimate last = survey.tally().lastEstimate();
      if (last != null) {
        all.add(last);
        counted &= last.accepted() == survey.tally().attempted() && last.attempted() >= 0;
      }
    }
    if (all.isEmpty()) {
      return null;
    } else if (Set.copyOf(all).size() == 1
        && ledger.cuts().isEmpty()
        && (!counted || all.size() == 1)) {
      // Parts repeat their whole's estimate, counts and all.
      return all.get(0);
    }
    return ledger
        .after()
        .asEstimate(
            all.stream().mapToInt(each -> each.values().size()).min().orElse(1),
            Compatibility.leader(inputs).run().variations(),
            counted ? all.stream().mapToLong(CrossSectionEstimate::accepted).sum() : -1,
            counted ? all.stream().mapToLong(CrossSectionEstimate::attempted).sum() : -1);
  }
}
