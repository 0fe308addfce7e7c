package org.sphalerite.formats.provenance;

import java.util.List;
import java.util.Optional;
import org.sphalerite.formats.Warning;
import org.sphalerite.formats.provenance.CutFlowStep.Stage;

/** What people are told of a {@link Ledger}. */
final class Remarks {
  private Remarks() {}

  static Optional<Warning> lostEvents(Ledger ledger) {
    List<CutFlowStep> showers =
        ledger.cutFlow.stream().filter(each -> each.stage() == Stage.SHOWER).toList();
    double attempted = CutFlowStep.total(showers, each -> each.attempted(Rates.ALL)).count();
    long lost =
        Math.round(
            attempted - CutFlowStep.total(showers, each -> each.accepted(Rates.ALL)).count());
    String text =
        ("the shower lost " + lost + " of " + Math.round(attempted) + " events; σ is not corrected")
            + " for them, so distributions and yields are biased unless they were typical";
    return lost > 0 ? Optional.of(new Warning(Warning.Kind.LOST_EVENTS, text)) : Optional.empty();
  }

  /** Returns the caveat of a file that holds another number of events than its ledger says. */
  static Warning miscount(Ledger ledger, long events) {
    String cause =
        events > ledger.acceptedEvents
            ? "events were added"
            : ledger.shower.settings() == null
                ? "events were removed"
                : "events were removed, or lost by the shower";
    return new Warning(
        Warning.Kind.EVENT_COUNT,
        (cause + ": the file holds " + events)
            + (", but its " + (ledger.ownCards ? "run card" : "history"))
            + (" says " + ledger.acceptedEvents + "; its cross section may no longer apply"));
  }

  static String passed(Ledger ledger) {
    List<CutFlowStep> first =
        ledger.cutFlow.stream()
            .filter(each -> each.stage() == Stage.CUT && each.before().isEmpty())
            .toList();
    long attempted =
        Math.round(CutFlowStep.total(first, each -> each.attempted(Rates.ALL)).count());
    long accepted = Math.round(ledger.shares().ofEvents() * (double) attempted);
    return "passed by " + accepted + " of " + attempted + " events";
  }

  static Optional<String> part(Ledger ledger) {
    long size = ledger.attemptedEvents();
    long whole = Math.max(Span.size(ledger.whole()), Span.size(ledger.partOf));
    boolean exact = !ledger.cards.isEmpty() || ledger.origins.stream().allMatch(Origin::exact);
    if (ledger.spans.isEmpty() || (exact && size >= whole)) {
      return Optional.empty();
    }
    Span first = ledger.spans.get(0);
    boolean placed =
        ledger.spans.size() == 1
            && ledger.origins.size() == 1
            && first.sample().equals(first.origin());
    return Optional.of(
        (placed ? "events " + (first.first() + 1) + " to " + first.end() : size + " events")
            + (" of " + (exact ? whole : "a larger sample"))
            + (ledger.cuts.isEmpty() ? "" : ", before the cuts"));
  }
}
