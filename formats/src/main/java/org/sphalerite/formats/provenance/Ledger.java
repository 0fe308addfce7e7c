package org.sphalerite.formats.provenance;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.sphalerite.formats.EventFileException;
import org.sphalerite.formats.RunInfo;
import org.sphalerite.formats.Warning;
import org.sphalerite.formats.provenance.Passage.Stage;
import org.sphalerite.support.stats.WeightAccumulator;

/**
 * What became of a sample after it was generated. Immutable. Its cross sections are those of its
 * {@linkplain Origin origins} times the {@linkplain Shares share} that passed its cuts.
 *
 * <p>A file stands for some original events, of which it holds those that passed. Which of them
 * these were is not kept: a part of it stands for a proportional stretch, which is enough to tell
 * that parts overlap or that one is missing.
 *
 * <p>A file that nothing has happened to has no record. Its run cards serve, or else its events
 * themselves, once {@link #settled} has seen them.
 */
public final class Ledger {
  /** The number of events of a file that has no record of it. */
  static final long UNKNOWN = -1;

  /** A σ that passed through the HepMC3 library has nine digits. */
  private static final double SAME = 1e-7;

  // The classes that read, write and merge a ledger fill these fields before they hand it out.
  List<Card> cards = List.of();
  List<Origin> origins = List.of();
  List<Span> spans = List.of();
  long held = UNKNOWN;
  SortedSet<Condition> cuts = new TreeSet<>();
  List<Passage> passages = List.of();
  List<Warning> caveats = List.of();
  Set<Matching> matching = Set.of();
  Showering shower = Showering.NONE;

  /**
   * How much each origin counts in the cross sections, by its id, where a merge has joined several.
   */
  Map<String, Double> mixture = Map.of();

  /** Whether the cards make this very file again. If not, they are those of its source. */
  boolean ownCards;

  /** Whether the mean weight is made to follow σ through the cuts. */
  boolean scaled;

  /** What the weights have been multiplied by for that. */
  double factor = 1;

  /** The number of original events whose weights add up to σ, where a merge has set it; or 0. */
  double eventsOfSum;

  /** Whether release 1.1.0 wrote the record, which does not always tell the number of events. */
  boolean vague;

  Ledger() {}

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
        return new Ledger().with(new Warning(Warning.Kind.DAMAGED_HISTORY, reason));
      }
      // A program that uses the library may give its files cards of any text.
      List<Card> cards = run.cards().stream().flatMap(text -> Card.lenient(text).stream()).toList();
      return ofCards(run, cards.size() == run.cards().size() ? cards : List.of());
    }
  }

  /** Returns the history of a file that holds the events of some cards. */
  static Ledger ofCards(RunInfo run, List<Card> cards) {
    Ledger ledger = new Ledger();
    if (!cards.isEmpty()) {
      ledger.cards = cards;
      ledger.ownCards = !run.cards().isEmpty();
      ledger.origins = List.of(Origin.ofSphalerite(run));
      ledger.spans = Span.of(cards);
      ledger.held = Span.size(ledger.spans);
    }
    return ledger;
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
    return held != UNKNOWN;
  }

  /** Returns the number of independent events that the file should hold, or −1 if unknown. */
  public long held() {
    return held;
  }

  /** Returns the original events that the file stands for, in its order. */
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
    return shares().of(Rates.ALL).value();
  }

  /** Returns the caveats that the header records. */
  public List<Warning> caveats() {
    List<Passage> showers = passages.stream().filter(each -> each.stage() == Stage.SHOWER).toList();
    double in = Passage.total(showers, each -> each.in(Rates.ALL)).count();
    long lost = Math.round(in - Passage.total(showers, each -> each.out(Rates.ALL)).count());
    String text =
        ("the shower lost " + lost + " of " + Math.round(in) + " events; σ is not corrected")
            + " for them, so distributions and yields are biased unless they were typical";
    return Stream.concat(
            matching.stream().sorted().flatMap(each -> each.caveat().stream()),
            (lost > 0 ? with(new Warning(Warning.Kind.LOST_EVENTS, text)) : this).caveats.stream())
        .toList();
  }

  /** Returns the caveats of a file that has proved to hold some independent events. */
  public List<Warning> caveats(long events) {
    if (held == UNKNOWN || held == events || vague) {
      return caveats();
    }
    return Stream.concat(caveats().stream(), Stream.of(miscount(events))).distinct().toList();
  }

  /** Returns how many events the cuts examined and kept, for people. */
  public String passed() {
    List<Passage> first =
        passages.stream()
            .filter(each -> each.stage() == Stage.CUT && each.before().isEmpty())
            .toList();
    long examined = Math.round(Passage.total(first, each -> each.in(Rates.ALL)).count());
    return "passed by "
        + Math.round(shares().ofEvents() * (double) examined)
        + " of "
        + examined
        + " events";
  }

  /** Returns which events the file stands for, for people, unless those are all of its sample. */
  public Optional<String> part() {
    long size = Span.size(spans);
    long whole = Span.size(whole());
    boolean exact = !cards.isEmpty() || origins.stream().allMatch(Origin::exact);
    if (ownCards || spans.isEmpty() || (exact && size >= whole)) {
      return Optional.empty();
    }
    Span first = spans.get(0);
    boolean placed =
        spans.size() == 1 && origins.size() == 1 && first.sample().equals(first.origin());
    return Optional.of(
        (placed ? "events " + (first.first() + 1) + " to " + first.end() : size + " events")
            + (" of " + (exact ? whole : "a larger sample"))
            + (cuts.isEmpty() ? "" : ", before the cuts"));
  }

  /** Tells whether the weights add up to σ over the whole sample, given its IDWTUP or 0. */
  public boolean sumsToSigma(int strategy) {
    return WeightRule.of(origins, strategy) == WeightRule.SUM;
  }

  /** Returns this history with a caveat. */
  public Ledger with(Warning caveat) {
    Ledger next = copy();
    next.caveats = Stream.concat(caveats.stream(), Stream.of(caveat)).distinct().toList();
    return next;
  }

  /** Returns this history without the caveats of a kind, whose cause has been dealt with. */
  public Ledger without(Warning.Kind kind) {
    Ledger next = copy();
    next.caveats = caveats.stream().filter(each -> each.kind() != kind).toList();
    next.matching =
        Set.copyOf(
            matching.stream()
                .filter(each -> each.caveat().filter(own -> own.kind() == kind).isEmpty())
                .toList());
    return next;
  }

  /** Returns the history of showered events that have lost their record of the shower. */
  public Ledger reduced() {
    Ledger next = copy();
    next.shower = shower.keepingFinalOnly();
    return next;
  }

  /**
   * Returns the history in line with the file's events. Another program may have removed some, or
   * changed the cross sections, and no later step must undo or hide that.
   *
   * @param seen the file's first events
   * @param all whether the file ended after those, and properly
   */
  public Ledger settled(Tally seen, boolean all) {
    Ledger next = copy();
    long events = seen.examined();
    next.origins = origins.isEmpty() ? List.of(seen.origin(all)) : origins;
    next.vague = false;
    String origin = next.origins.get(0).id();
    if (held == UNKNOWN) {
      next.spans = Span.joined(List.of(new Span(origin, 0, events)));
      next.held = events;
    } else if (all ? events != held : events > held) {
      double size = (double) Span.size(spans) * (double) events / (double) Math.max(1, held);
      next = vague ? next : next.with(miscount(events));
      next.spans =
          Span.joined(
              List.of(
                  new Span(origin + "/" + seen.digest(), 0, Math.max(events, Math.round(size)))));
      next.held = events;
      next.ownCards = false;
    }
    return events == 0 ? next : next.stating(seen.stated());
  }

  /** Returns the history of some of the file's independent events. */
  public Ledger part(EventRange places) {
    if (places.first() == 0 && places.count() >= held) {
      return this;
    }
    EventRange all = new EventRange(0, Span.size(spans));
    Ledger next = copy();
    next.spans =
        Span.between(spans, all.boundary(places.first(), held), all.boundary(places.end(), held));
    next.held = places.count();
    next.cards = ownCards ? Card.between(cards, places) : cards;
    return next;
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
    Ledger next = copy();
    next.ownCards = false;
    // A file that is empty already passes any cut, and may join files with or without this one.
    if (tally.examined() == 0) {
      return next;
    }
    next.cuts.addAll(conditions);
    next.pass(Stage.CUT, this, tally);
    if (cuts.isEmpty()
        || given != WeightRule.UNKNOWN
        || origins.get(0).rule() == WeightRule.UNKNOWN) {
      WeightRule rule =
          WeightRule.forCut(origins, run, given, tally.kept() < tally.examined(), file);
      next.origins = origins.stream().map(origin -> origin.following(rule)).toList();
      next.scaled = rule.followsSigma(origins, run);
    }
    next.factor = next.idealFactor();
    return next;
  }

  /** Returns the history after a shower of all of the file's events, which leaves σ as it is. */
  public Ledger showered(List<String> settings, long seed, Tally tally) {
    Ledger next = copy();
    next.ownCards = false;
    next.shower = shower.by(settings, List.of(Long.toString(seed)));
    if (tally.examined() > 0) {
      next.pass(Stage.SHOWER, this, tally);
    }
    return next;
  }

  /**
   * Returns the history after a change of the file's cross sections that is no cut, as when they
   * are supplied.
   *
   * @param larger what the weights were multiplied by, so that their mean is the new σ; or 1
   */
  public Ledger restated(Rates stated, double larger) {
    Ledger next = stating(stated).copy();
    if (larger != 1) {
      next.origins = next.origins.stream().map(Origin::withMeanOfSigma).toList();
      next.scaled = true;
      next.eventsOfSum = 0;
      next.factor = next.idealFactor();
      double uncut = larger * factor / next.factor;
      next.passages = passages.stream().map(passage -> passage.times(uncut)).toList();
    }
    return next;
  }

  /** Tells whether the file is just its origins, whole, so that it needs no record. */
  boolean isPlain() {
    return ownCards
        || !isRecorded()
        || (cards.isEmpty()
            && passages.isEmpty()
            && !shower.isSpecial()
            && origins.stream().allMatch(Origin::exact)
            && new Coverage(spans).lacking(whole()).isEmpty());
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

  Ledger copy() {
    Ledger copy = new Ledger();
    copy.cards = cards;
    copy.origins = origins;
    copy.mixture = mixture;
    copy.spans = spans;
    copy.held = held;
    copy.cuts = new TreeSet<>(cuts);
    copy.passages = passages;
    copy.caveats = caveats;
    copy.matching = matching;
    copy.shower = shower;
    copy.ownCards = ownCards;
    copy.scaled = scaled;
    copy.factor = factor;
    copy.eventsOfSum = eventsOfSum;
    copy.vague = vague;
    return copy;
  }

  private Shares shares() {
    return new Shares(passages, cuts);
  }

  private void pass(Stage stage, Ledger input, Tally tally) {
    Rates rates = before();
    Passage passage =
        new Passage(
            stage,
            input.cuts,
            cuts,
            spans,
            tally.sums(WeightAccumulator::all, rates),
            tally.sums(WeightAccumulator::selected, rates));
    passages = Stream.concat(passages.stream(), Stream.of(passage.times(1 / factor))).toList();
    held = tally.kept();
  }

  /** Returns this history with origins whose cross sections give the stated ones. */
  private Ledger stating(Rates stated) {
    Ledger next = copy();
    next.origins =
        origins.stream().map(each -> each.stating(each.rates().withWeightsOf(stated))).toList();
    Rates implied = next.after();
    boolean same = implied.nominal().keySet().equals(stated.nominal().keySet());
    for (Map.Entry<String, Estimate> entry : stated.table().entrySet()) {
      double value = entry.getValue().value();
      same &=
          Math.abs(value - implied.table().getOrDefault(entry.getKey(), Estimate.NONE).value())
              <= SAME * Math.abs(value);
    }
    if (!same && !stated.table().isEmpty()) {
      Rates before = shares().before(stated.times(1 / shower.branching()), next.before());
      next.origins = origins.stream().map(origin -> origin.stating(before)).toList();
    }
    return next;
  }

  private Warning miscount(long events) {
    String cause =
        events > held
            ? "events were added"
            : shower.settings() == null
                ? "events were removed"
                : "events were removed, or lost by the shower";
    return new Warning(
        Warning.Kind.EVENT_COUNT,
        (cause + ": the file holds " + events + ", but its " + (ownCards ? "run card" : "history"))
            + (" says " + held + "; its cross section may no longer apply"));
  }
}
