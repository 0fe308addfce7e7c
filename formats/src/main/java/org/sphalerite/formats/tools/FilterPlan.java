package org.sphalerite.formats.tools;

import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sphalerite.formats.CrossSectionEstimate;
import org.sphalerite.formats.Event;
import org.sphalerite.formats.EventFileException;
import org.sphalerite.formats.EventReader;
import org.sphalerite.formats.RunInfo;
import org.sphalerite.formats.RunInfo.Subprocess;
import org.sphalerite.formats.UsageException;
import org.sphalerite.formats.provenance.Condition;
import org.sphalerite.formats.provenance.EventRange;
import org.sphalerite.formats.provenance.Ledger;
import org.sphalerite.formats.provenance.Rates;
import org.sphalerite.formats.provenance.Tally;
import org.sphalerite.formats.provenance.WeightRule;
import org.sphalerite.formats.tools.internal.convert.Reweighting;
import org.sphalerite.formats.tools.internal.sample.CutScope;
import org.sphalerite.formats.tools.internal.sample.EventCuts;
import org.sphalerite.formats.tools.internal.sample.Headers;
import org.sphalerite.formats.tools.internal.sample.ParticleCut;
import org.sphalerite.formats.tools.internal.sample.StoredSample;
import org.sphalerite.formats.tools.internal.sample.Survey;
import org.sphalerite.formats.tools.internal.sample.WeightChoice;
import org.sphalerite.support.text.Decimal;

/** Works out a filtered file's header and weights, with a first pass where that takes one. */
final class FilterPlan {
  private final EventCuts selection;
  private final EventRange wanted;
  private final Outcome outcome;
  private final StoredSample file;
  private final Survey survey;
  private final Tally examined;
  private final List<ParticleCut> onPartons;
  private RunInfo run;
  private Ledger ledger;
  private double factor = 1;
  private @Nullable CrossSectionEstimate estimate;

  FilterPlan(StoredSample file, RunInfo run, EventCuts selection, Outcome outcome) {
    this.file = file;
    this.run = run;
    this.selection = selection.on(file.ledger());
    this.outcome = outcome;
    wanted = selection.examined();
    ledger = file.ledger();
    survey = new Survey(file);
    examined = new Tally(file.run());
    onPartons = selection.particles().stream().filter(CutScope::namesPartons).toList();
    for (ParticleCut cut : selection.particles()) {
      if (ledger.isReduced() && !CutScope.needsOnlyFinals(cut, ledger)) {
        throw new UsageException(
            ("the cut '"
                    + cut.text()
                    + "' names particles that may have decayed, and "
                    + file.name())
                + " has lost the shower's history to --keep final; make the cut on the file before"
                + " the shower, or on a full record");
      } else if (!file.hepMc()
          && ledger.showerSettings().isPresent()
          && !CutScope.needsOnlyFinals(cut, ledger)) {
        throw new UsageException(
            ("the cut '"
                    + cut.text()
                    + "' names particles that may have decayed, and "
                    + file.name())
                + " has kept only the shower's final particles; make the cut on the file before the shower, or on the HepMC file");
      }
    }
  }

  /** Returns the cuts as they apply to this file. */
  EventCuts selection() {
    return selection;
  }

  /** Tells whether the header depends on the events. */
  boolean needsPass() {
    return selection.cuts()
        || (file.ledger().isRecorded() && file.input().isRescuing())
        || (!file.ledger().hasOwnCards() && !selection.equals(EventCuts.ALL));
  }

  /** Plans from the header alone. */
  void fromHeader() {
    ledger = ledger.hasOwnCards() ? ledger.part(clip(ledger.acceptedEvents())) : ledger;
  }

  /** Plans from as many events as it takes. */
  void fromEvents(EventReader reader, WeightRule given) throws IOException {
    GroupPass pass = new GroupPass(selection, this::visit);
    boolean ended = pass.read(reader, survey);
    if (ended
        && reader.truncation().isEmpty()
        && ledger.hasOwnCards()
        && pass.groups() != ledger.acceptedEvents()) {
      throw file.miscounted(pass.groups() < ledger.acceptedEvents() ? "fewer" : "more");
    }
    survey.end(reader, ended);
    ledger = survey.ledger().part(clip(pass.groups()));
    estimate = survey.tally().lastEstimate();
    if (selection.cuts()) {
      cut(given);
      if (selection.hardOnly()) {
        outcome.note(
            "before the shower a t, W or Z counts as itself, and its decay products do not; to select"
                + " those, cut after the shower");
      }
    } else if (ledger.part().isPresent() && ledger.sumsToSigma(file.strategy())) {
      outcome.note("the weights add up to σ over the whole sample, not within this range");
    }
  }

  /** Returns the header. */
  RunInfo run(OptionalInt compressionLevel) {
    return events() < 0 ? run : Headers.restate(run, ledger, compressionLevel);
  }

  /** Returns the number of independent events to write, or −1 for all. */
  long events() {
    return needsPass() || ledger.hasOwnCards() ? ledger.acceptedEvents() : -1;
  }

  /** Returns a kept event with its weights and cross section as the header needs them. */
  Event apply(Event event, @Nullable WeightChoice choice) throws EventFileException {
    Event stating =
        run.declaresProcesses() || estimate != null
            ? event.toBuilder().crossSection(estimate).build()
            : event;
    return Reweighting.scale(choice == null ? stating : choice.apply(stating), factor);
  }

  private boolean visit(long place, List<Survey.Sighted> group, boolean passes) {
    for (Survey.Sighted sighted : group) {
      survey.add(sighted);
      if (place >= wanted.first() && place < wanted.end()) {
        examined.add(sighted.event(), sighted.print(), passes);
        requirePartons(sighted.event());
      }
    }
    return place + 1 < wanted.end() || !knowsEnough(place + 1);
  }

  /** The rest of a file matters for a σ in its last event, and for weights that add up to σ. */
  private boolean knowsEnough(long read) {
    if (ledger.isRecorded()) {
      return read < ledger.acceptedEvents();
    }
    return run.declaresProcesses()
        && read % Tally.NAMING_EVENTS == 0
        && survey.tally().rulesOutASum();
  }

  private EventRange clip(long size) {
    if (wanted.first() > 0 && wanted.first() >= size) {
      throw new UsageException(
          ("the range starts at event " + (wanted.first() + 1))
              + (", but " + file.name() + " holds " + size));
    } else if (wanted.end() > size && wanted.end() < Long.MAX_VALUE) {
      outcome.note(file.name() + " holds only " + size + " events");
    }
    return new EventRange(wanted.first(), Math.min(wanted.end(), size) - wanted.first());
  }

  /** A veto would pass every hadronised event, and any other cut on partons none. */
  private void requirePartons(Event event) {
    if (!onPartons.isEmpty() && CutScope.isHadronised(event)) {
      throw new UsageException(
          ("the cut '" + onPartons.get(0).text() + "' names quarks or gluons, and " + file.name())
              + " is hadronised, so it has none; make the cut on the file before the shower, or"
              + " name hadrons by their PDG codes");
    }
  }

  private void cut(WeightRule given) throws EventFileException {
    for (int code : selection.processes()) {
      if (!examined.codes().contains(code)) {
        String text = file.name() + " has no process " + code + ", only " + examined.codes();
        if (run.declaresProcesses()
            && Collections.disjoint(selection.processes(), examined.codes())) {
          throw new UsageException(text);
        }
        outcome.note(text);
      }
    }
    Set<Condition> conditions = selection.conditions(ledger.showerSettings().isPresent());
    Ledger cut = ledger.cut(conditions, examined, run, given, file.name());
    factor = cut.factor() / ledger.factor();
    double share = cut.share() / ledger.share();
    if (run.declaresProcesses()) {
      List<Subprocess> scaled =
          run.processes().stream().map(p -> Rates.withWeightsTimes(p, factor)).toList();
      run = cut.after().writeInto(run.toBuilder().processes(scaled).build());
    } else if (estimate != null) {
      estimate = cut.after().asEstimate(estimate.values().size(), run.variations(), -1, -1);
    }
    run = Headers.scaleFluxAverage(run, share);
    ledger = cut.part(new EventRange(0, Math.min(cut.acceptedEvents(), selection.most())));

    outcome.note(
        examined.accepted()
            + " of "
            + examined.attempted()
            + " events pass the cut '"
            + Condition.describe(conditions)
            + "'");
    if (cut.before().total().value() == 0 && Double.isFinite(share)) {
      outcome.note("no σ is stated; the cut keeps " + Decimal.rounded(share, 6) + " of the weight");
    }
    if (cut.cards().isEmpty() && !file.hepMc()) {
      outcome.note(
          "the header's text is copied, and only <xsecinfo> and MadGraph's totals are updated");
    }
    if (factor != 1 && cut.acceptedEvents() > 0) {
      outcome.note(
          "the weights are multiplied by "
              + Decimal.rounded(factor, 6)
              + ", so that their mean follows σ");
    }
  }
}
