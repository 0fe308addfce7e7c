package org.sphalerite.formats.provenance;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.sphalerite.formats.EventFileException;
import org.sphalerite.formats.RunInfo;
import org.sphalerite.formats.Sigma;
import org.sphalerite.formats.Warning;
import org.sphalerite.formats.provenance.CutFlowStep.Stage;
import org.sphalerite.support.stats.WeightAccumulator;

/**
 * What became of a sample after it was generated. Immutable. Its cross sections are those of its
 * {@linkplain Origin origins} times the {@linkplain Shares share} that passed its cuts.
 *
 * <p>As in HepMC3's {@code GenCrossSection}, a file holds the accepted ones of some attempted
 * events: the original ones that it stands for. Which were accepted is not kept: a part of it
 * stands for a proportional stretch, which is enough to tell that parts overlap or that one is
 * missing.
 *
 * <p>A file that nothing has happened to has no record. Its run cards serve, or else its events
 * themselves, once {@link #recounted} has seen them.
 */
public final class Ledger {
  /** The number of events of a file that has no record of it. */
  static final long UNKNOWN = -1;

  /** A σ that passed through the HepMC3 library has nine digits. */
  private static final double SAME = 1e-7;

  final List<Card> cards;
  final List<Origin> origins;

  /** The attempted events. */
  final List<Span> spans;

  /** The events that a merge must find, if the file is one of their parts; or else none. */
  final List<Span> partOf;

  final long acceptedEvents;
  final SortedSet<Condition> cuts;
  final List<CutFlowStep> cutFlow;
  final List<Warning> caveats;
  final Set<Matching> matching;
  final Showering shower;

  /**
   * How much each origin counts in the cross sections, by its id, where a merge has joined several.
   */
  final Map<String, Double> mixture;

  /** Whether the cards make this very file again. If not, they are those of its source. */
  final boolean ownCards;

  /** Whether the mean weight is made to follow σ through the cuts. */
  final boolean scaled;

  /** What the weights have been multiplied by for that. */
  final double factor;

  /** The number of original events whose weights add up to σ, where a merge has set it; or 0. */
  final double eventsOfSum;

  /** Whether release 1.1.0 wrote the record, which does not always tell the number of events. */
  final boolean countIsApproximate;

  Ledger(LedgerBuilder built) {
    cards = List.copyOf(built.cards);
    origins = List.copyOf(built.origins);
    spans = List.copyOf(built.spans);
    partOf =
        built.partOf.isEmpty() || new Coverage(spans).covers(built.partOf)
            ? List.of()
            : new Coverage(built.partOf).spans();
    acceptedEvents = built.acceptedEvents;
    cuts = Collections.unmodifiableSortedSet(new TreeSet<>(built.cuts));
    cutFlow = List.copyOf(built.cutFlow);
    caveats = List.copyOf(built.caveats);
    matching = Set.copyOf(built.matching);
    shower = built.shower;
    mixture = Map.copyOf(built.mixture);
    ownCards = built.ownCards;
    scaled = built.scaled;
    factor = built.factor;
    eventsOfSum = built.eventsOfSum;
    countIsApproximate = built.countIsApproximate;
  }

  /**
   * Returns the history that a header records.
   *
   * @throws EventFileException with the file's name, if a card or the record is damaged
   */
  public static Ledger of(RunInfo run, String file) throws EventFileException {
    return LedgerText.read(run, file);
  }

  /** Returns that history for a command that only shows it, with any damage as a caveat. */
  public static Ledger orDamaged(RunInfo run, String file) {
    try {
      return of(run, file);
    } catch (EventFileException damage) {
      if (run.cards().isEmpty()) {
        String reason = damage.getMessage() + ", so its cuts and losses are not known";
        return new LedgerBuilder().build().with(new Warning(Warning.Kind.DAMAGED_HISTORY, reason));
      }
      // A program that uses the library may give its files cards of any text.
      List<Card> cards = run.cards().stream().flatMap(text -> Card.lenient(text).stream()).toList();
      return ofCards(run, cards.size() == run.cards().size() ? cards : List.of());
    }
  }

  /** Returns the history of a file that holds the events of some cards. */
  static Ledger ofCards(RunInfo run, List<Card> cards) {
    LedgerBuilder ledger = new LedgerBuilder();
    if (!cards.isEmpty()) {
      ledger.cards = cards;
      ledger.ownCards = !run.cards().isEmpty();
      ledger.origins = List.of(Origin.ofSphalerite(run));
      ledger.spans = Span.of(cards);
      ledger.acceptedEvents = Span.size(ledger.spans);
    }
    return ledger.build();
  }

  /** Returns a header with this history in place of its own. Cross sections are not touched. */
  public RunInfo writeInto(RunInfo run) {
    return LedgerText.write(this, run);
  }

  /** Returns the cards of the runs that the events come from: the file's own, or its source's. */
  public List<Card> cards() {
    return cards;
  }

  /** Returns the text of the cards, unless they are the file's own. */
  public List<String> sourceCards() {
    return ownCards ? List.of() : cards.stream().map(Card::text).toList();
  }

  /** Tells whether the cards make this very file again. */
  public boolean hasOwnCards() {
    return ownCards;
  }

  /** Tells whether the header says which events the file stands for. */
  public boolean isRecorded() {
    return acceptedEvents != UNKNOWN;
  }

  /** Tells whether a merge has averaged the cross sections of several samples. */
  public boolean isAveraged() {
    return origins.size() > 1;
  }

  /** Returns the number of independent events that the file should hold, or −1 if unknown. */
  public long acceptedEvents() {
    return acceptedEvents;
  }

  /** Returns the number of original events that the file stands for, before any cut or loss. */
  public long attemptedEvents() {
    return Span.size(spans);
  }

  /** Returns those events, in the file's order. */
  public List<Span> spans() {
    return spans;
  }

  public SortedSet<Condition> cuts() {
    return cuts;
  }

  /** Returns the lines that Pythia was given, if the events are showered. */
  public Optional<List<String>> showerSettings() {
    return Optional.ofNullable(shower.settings());
  }

  public List<String> showerSeeds() {
    return shower.seeds();
  }

  /** Tells whether the shower kept only the beams, the hard process and the final particles. */
  public boolean isReduced() {
    return shower.finalOnly();
  }

  /** Returns the branching ratio that the cross sections include for forced decays, or 1. */
  public double branchingRatio() {
    return shower.branching();
  }

  /** Returns what the weights have been multiplied by, so that their mean follows σ. */
  public double factor() {
    return factor;
  }

  /** Returns the cross sections before any cut or branching ratio. */
  public Rates before() {
    return Rates.combine(
        origins.stream().map(Origin::rates).toList(),
        origins.stream().map(this::weightOf).toList());
  }

  /** Returns the cross sections of the file. */
  public Rates after() {
    return shares().after(before()).times(shower.branching());
  }

  /** Returns the share of the nominal weight that has passed the cuts. */
  public double share() {
    return shares().of(Rates.ALL);
  }

  /** Returns the caveats that the header records. */
  public List<Warning> caveats() {
    return Stream.concat(
            matching.stream().sorted().flatMap(each -> each.caveat().stream()),
            Remarks.lostEvents(this).map(this::with).orElse(this).caveats.stream())
        .toList();
  }

  /** Returns the caveats of a file that has proved to hold some independent events. */
  public List<Warning> caveats(long events) {
    if (acceptedEvents == UNKNOWN || acceptedEvents == events || countIsApproximate) {
      return caveats();
    }
    return Stream.concat(caveats().stream(), Stream.of(Remarks.miscount(this, events)))
        .distinct()
        .toList();
  }

  /**
   * Refuses a file that another program has taken events from, or added some to, since its σ would
   * go into the result. A showered one may have lost them in a pipe, and keeps its caveat.
   */
  public void requireCount(long events, String file) throws EventFileException {
    if (isRecorded()
        && events != acceptedEvents
        && !countIsApproximate
        && shower.settings() == null) {
      throw new EventFileException(Remarks.miscount(this, events).in(file) + Restatement.WAY_ON);
    }
  }

  /** Returns how many events the cuts examined and kept, for people. */
  public String passed() {
    return Remarks.passed(this);
  }

  /** Returns which events the file stands for, for people, unless those are all of its sample. */
  public Optional<String> part() {
    return Remarks.part(this);
  }

  /** Tells whether the weights add up to σ over the whole sample, given its IDWTUP or 0. */
  public boolean sumsToSigma(int strategy) {
    return WeightRule.of(origins, strategy) == WeightRule.SUM;
  }

  /** Returns this history with a caveat. */
  public Ledger with(Warning caveat) {
    LedgerBuilder next = new LedgerBuilder(this);
    next.caveats = Stream.concat(caveats.stream(), Stream.of(caveat)).distinct().toList();
    return next.build();
  }

  /** Returns this history without the caveats of a kind, whose cause has been dealt with. */
  public Ledger without(Warning.Kind kind) {
    LedgerBuilder next = new LedgerBuilder(this);
    next.caveats = caveats.stream().filter(each -> each.kind() != kind).toList();
    next.matching =
        Set.copyOf(
            matching.stream()
                .filter(each -> each.caveat().filter(own -> own.kind() == kind).isEmpty())
                .toList());
    return next.build();
  }

  /** Returns the history of showered events that have lost their record of the shower. */
  public Ledger reduced() {
    LedgerBuilder next = new LedgerBuilder(this);
    next.shower = shower.keepingFinalOnly();
    return next.build();
  }

  /**
   * Returns the history in line with the file's events. Another program may have removed some, or
   * changed the cross sections, and no later step must undo or hide that.
   *
   * @param seen the file's first events
   * @param all whether the file ended after those, and properly
   */
  public Ledger recounted(Tally seen, boolean all) {
    LedgerBuilder next = new LedgerBuilder(this);
    long events = seen.attempted();
    next.origins = origins.isEmpty() ? List.of(seen.origin(all)) : origins;
    next.countIsApproximate = false;
    String origin = next.origins.get(0).id();
    if (acceptedEvents == UNKNOWN) {
      next.spans = Span.joined(List.of(new Span(origin, 0, events)));
      next.acceptedEvents = events;
    } else if (all ? events != acceptedEvents : events > acceptedEvents) {
      double size =
          (double) attemptedEvents() * (double) events / (double) Math.max(1, acceptedEvents);
      next.caveats = countIsApproximate ? caveats : with(Remarks.miscount(this, events)).caveats;
      next.spans =
          Span.joined(
              List.of(
                  new Span(origin + "/" + seen.digest(), 0, Math.max(events, Math.round(size)))));
      next.acceptedEvents = events;
      next.ownCards = false;
    }
    return events == 0 ? next.build() : next.build().stating(seen.stated());
  }

  /** Returns the history of some of the file's independent events. */
  public Ledger part(EventRange places) {
    if (places.first() == 0 && places.count() >= acceptedEvents) {
      return this;
    }
    EventRange all = new EventRange(0, attemptedEvents());
    LedgerBuilder next = new LedgerBuilder(this);
    next.spans =
        Span.between(
            spans,
            all.boundary(places.first(), acceptedEvents),
            all.boundary(places.end(), acceptedEvents));
    next.acceptedEvents = places.count();
    next.cards = ownCards ? Card.between(cards, places) : cards;
    return next.build();
  }

  /** Returns the history of one part of a split, whose fellows a merge will ask for. */
  public Ledger splitOff(EventRange places) {
    LedgerBuilder next = new LedgerBuilder(part(places));
    next.partOf =
        Stream.of(partOf, spans, ownCards ? Shards.runs(cards) : List.<Span>of())
            .flatMap(List::stream)
            .toList();
    return next.build();
  }

  /**
   * Returns the history after a cut on all of the file's events.
   *
   * @param run the file's header
   * @param given the rule that the user gave for the weights, if any
   * @throws EventFileException if the weights must follow σ under one rule, and cannot tell theirs
   */
  public Ledger cut(
      Set<Condition> conditions, Tally tally, RunInfo run, WeightRule given, String file)
      throws EventFileException {
    LedgerBuilder next = new LedgerBuilder(this);
    next.ownCards = false;
    // A file that is empty already passes any cut, and may join files with or without this one.
    if (tally.attempted() == 0) {
      return next.build();
    }
    next.cuts.addAll(conditions);
    addStep(next, Stage.CUT, tally);
    if (cuts.isEmpty()
        || given != WeightRule.UNKNOWN
        || origins.get(0).rule() == WeightRule.UNKNOWN) {
      WeightRule rule =
          WeightRule.forCut(origins, run, given, tally.accepted() < tally.attempted(), file);
      next.origins = origins.stream().map(origin -> origin.following(rule)).toList();
      next.scaled = rule.followsSigma(origins, run);
    }
    next.followSigma();
    return next.build();
  }

  /** Returns the history after a shower of all of the file's events, which leaves σ as it is. */
  public Ledger showered(List<String> settings, long seed, Tally tally) {
    LedgerBuilder next = new LedgerBuilder(this);
    next.ownCards = false;
    next.shower = shower.by(settings, List.of(Long.toString(seed)));
    if (tally.attempted() > 0) {
      addStep(next, Stage.SHOWER, tally);
    }
    return next.build();
  }

  /**
   * Returns the history after a change of the file's cross sections that is no cut, as when they
   * are supplied.
   *
   * @param larger what the weights were multiplied by, so that their mean is the new σ; or 1
   */
  public Ledger restated(Rates stated, double larger) {
    LedgerBuilder next = new LedgerBuilder(stating(stated));
    if (larger != 1) {
      next.origins = next.origins.stream().map(Origin::withMeanOfSigma).toList();
      next.scaled = true;
      next.eventsOfSum = 0;
      next.followSigma();
      double uncut = larger * factor / next.factor;
      next.cutFlow = cutFlow.stream().map(step -> step.times(uncut)).toList();
    }
    return next.build();
  }

  /** Tells whether the file is just its origins, whole, so that it needs no record. */
  boolean isPlain() {
    return ownCards
        || !isRecorded()
        || (cards.isEmpty()
            && cutFlow.isEmpty()
            && !shower.isSpecial()
            && origins.stream().allMatch(Origin::exact)
            && new Coverage(spans).covers(whole()));
  }

  /** Returns all the events of the samples that the file comes from, as far as they are known. */
  List<Span> whole() {
    return cards.isEmpty()
        ? origins.stream().map(origin -> new Span(origin.id(), 0, (long) origin.events())).toList()
        : new Coverage(Span.of(cards)).spans();
  }

  /**
   * Returns the factor that keeps the ratio of the mean weight to σ. With one process, that is the
   * share of the events that passed.
   */
  double idealFactor() {
    Shares shares = shares();
    if (!scaled || shares.ofEvents() == 0) {
      return shower.weightFactor();
    }
    double drift = shares.after(before()).total().value() / before().total().value() / share();
    return shower.weightFactor()
        * Shares.clean(
            shares.ofEvents() * (drift > 0 && Double.isFinite(drift) ? Shares.clean(drift) : 1));
  }

  double weightOf(Origin origin) {
    return mixture.getOrDefault(origin.id(), 1.0);
  }

  Shares shares() {
    return new Shares(cutFlow, cuts);
  }

  private void addStep(LedgerBuilder next, Stage stage, Tally tally) {
    Rates rates = before();
    CutFlowStep step =
        new CutFlowStep(
            stage,
            cuts,
            next.build().cuts,
            spans,
            tally.sums(WeightAccumulator::all, rates),
            tally.sums(WeightAccumulator::selected, rates));
    next.cutFlow = Stream.concat(cutFlow.stream(), Stream.of(step.times(1 / factor))).toList();
    next.acceptedEvents = tally.accepted();
  }

  /** Returns this history with origins whose cross sections give the stated ones. */
  private Ledger stating(Rates stated) {
    LedgerBuilder next = new LedgerBuilder(this);
    next.origins =
        origins.stream().map(each -> each.stating(each.rates().withWeightsOf(stated))).toList();
    Rates implied = next.build().after();
    boolean same = implied.nominal().keySet().equals(stated.nominal().keySet());
    for (Map.Entry<String, Sigma> entry : stated.table().entrySet()) {
      double value = entry.getValue().value();
      same &=
          Math.abs(value - implied.table().getOrDefault(entry.getKey(), Rates.NONE).value())
              <= SAME * Math.abs(value);
    }
    if (!same && !stated.table().isEmpty()) {
      Rates before = shares().before(stated.times(1 / shower.branching()), next.build().before());
      next.origins = origins.stream().map(origin -> origin.stating(before)).toList();
    }
    return next.build();
  }
}
