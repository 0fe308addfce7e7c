package org.sphalerite.formats.provenance;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import org.sphalerite.formats.Warning;

/** A {@link Ledger} while it is being read, changed or merged. The ledger describes the fields. */
final class LedgerBuilder {
  List<Card> cards = List.of();
  List<Origin> origins = List.of();
  List<Span> spans = List.of();
  List<Span> partOf = List.of();
  long acceptedEvents = Ledger.UNKNOWN;
  SortedSet<Condition> cuts = new TreeSet<>();
  List<CutFlowStep> cutFlow = List.of();
  List<Warning> caveats = List.of();
  Set<Matching> matching = Set.of();
  Showering shower = Showering.NONE;
  Map<String, Double> mixture = Map.of();
  boolean ownCards;
  boolean scaled;
  double factor = 1;
  double eventsOfSum;
  boolean countIsApproximate;

  LedgerBuilder() {}

  LedgerBuilder(Ledger ledger) {
    cards = ledger.cards;
    origins = ledger.origins;
    spans = ledger.spans;
    partOf = ledger.partOf;
    acceptedEvents = ledger.acceptedEvents;
    cuts = new TreeSet<>(ledger.cuts);
    cutFlow = ledger.cutFlow;
    caveats = ledger.caveats;
    matching = ledger.matching;
    shower = ledger.shower;
    mixture = ledger.mixture;
    ownCards = ledger.ownCards;
    scaled = ledger.scaled;
    factor = ledger.factor;
    eventsOfSum = ledger.eventsOfSum;
    countIsApproximate = ledger.countIsApproximate;
  }

  Ledger build() {
    return new Ledger(this);
  }

  /** Sets the factor that keeps the mean weight in step with σ, given the other fields. */
  void followSigma() {
    factor = build().idealFactor();
  }
}
