package org.sphalerite.shower.internal;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.apache.commons.io.function.IOConsumer;
import org.sphalerite.formats.Event;
import org.sphalerite.formats.EventFileException;
import org.sphalerite.formats.EventReader;
import org.sphalerite.formats.Particle;
import org.sphalerite.formats.RunInfo;
import org.sphalerite.formats.Status;
import org.sphalerite.formats.UsageException;
import org.sphalerite.formats.Warning;
import org.sphalerite.formats.exchange.HardEvents;
import org.sphalerite.formats.provenance.EventRange;
import org.sphalerite.formats.provenance.Fingerprint;
import org.sphalerite.formats.provenance.Ledger;
import org.sphalerite.formats.provenance.Restatement;
import org.sphalerite.formats.provenance.Tally;
import org.sphalerite.formats.tools.CrossSectionConflict;
import org.sphalerite.formats.tools.SampleStatistics;
import org.sphalerite.support.text.Decimal;

/**
 * What a first reading tells of the events to be showered, for the history in the output's header.
 * It costs a thousandth of the shower and may save all of it.
 */
final class HardSample {
  private static final int MOST_CODES = 10_000;
  private static final Set<Warning.Kind> FOR_OTHER_SHOWERS =
      Set.of(Warning.Kind.NEEDS_MATCHING, Warning.Kind.OTHER_SHOWER, Warning.Kind.FIXED_ORDER);

  final String name;
  final RunInfo run;
  final Tally taken;
  final Ledger ledger;
  final EventSeeds seeds = new EventSeeds();

  /** The codes of the particles that Pythia may decay, without their signs. */
  final Set<Integer> undecayed = new TreeSet<>();

  /** Those of the particles that the input has decayed. */
  final Set<Integer> decayed = new TreeSet<>();

  /** The reading that has ended. It still gives the header and the events' text for Pythia. */
  final HardEvents events;

  private final SampleStatistics statistics;

  final List<String> warnings = new ArrayList<>();

  /** All the events, or none if they did not fit. */
  private final List<Event> kept = new ArrayList<>();

  /**
   * Reads so many events, and the rest of the last one's group.
   *
   * @param room the bytes in which to keep them
   */
  HardSample(EventReader reader, long most, long room) throws IOException {
    Ledger recorded = Ledger.orDamaged(reader.runInfo(), reader.name());
    if (recorded.showerSettings().isPresent()) {
      throw new EventFileException(reader.name() + " is showered already");
    }
    events = new HardEvents(reader);
    name = reader.name();
    run = events.run();
    taken = new Tally(run);
    statistics = new SampleStatistics(run);
    long bytes = 0;
    for (Event event = events.next();
        event != null;
        event = taken.events() >= most && event.endsGroup() ? null : events.next()) {
      taken.add(event, Fingerprint.of(event), true);
      seeds.see(event);
      statistics.add(event);
      bytes += size(event);
      if (bytes <= room) {
        kept.add(event);
      } else {
        kept.clear();
      }
      for (Particle particle : event.particles()) {
        if (particle.status() == Status.FINAL && undecayed.size() < MOST_CODES) {
          undecayed.add(Math.abs(particle.pdgId()));
        } else if (particle.status() == Status.DECAYED && decayed.size() < MOST_CODES) {
          decayed.add(Math.abs(particle.pdgId()));
        }
      }
    }
    List<Warning> flaws = List.copyOf(reader.warnings());
    Optional<String> truncation = reader.truncation();
    boolean all = taken.events() < most ? truncation.isEmpty() : isAtEnd(reader, statistics);
    ledger = recorded.recounted(taken, all).part(new EventRange(0, taken.attempted()));
    ledger.spans().stream().findFirst().ifPresent(span -> seeds.startAt(span.first()));
    // A shard that a filter has emptied still tells a merge how many events were examined.
    if (taken.events() == 0 && (recorded.acceptedEvents() != 0 || !all)) {
      throw new EventFileException(truncation.orElse(reader.name() + " holds no event"));
    }
    if (all) {
      recorded.requireCount(taken.attempted(), name);
    }
    // Pythia gets the events written anew, so it never meets the layouts that it cannot read.
    (all ? reader.warnings() : flaws)
        .stream()
            .filter(each -> each.kind() != Warning.Kind.PYTHIA_LAYOUT && !each.kind().isCaveat())
            .forEach(each -> warnings.add(each.in(name)));
    truncation.ifPresent(warnings::add);
    if (run.variations().size() < reader.runInfo().variations().size()) {
      warnings.add(
          reader.name() + ": its events do not match its declared weights, which are left out");
    }
  }

  /** Hands over the events again: those that were kept, or else those of a new reading. */
  void forEach(HardSource source, IOConsumer<Event> action) throws IOException {
    if (kept.size() == taken.events()) {
      for (Event event : kept) {
        action.accept(event);
      }
      return;
    }
    try (EventReader reader = source.reopen()) {
      HardEvents reading = new HardEvents(reader);
      for (long left = taken.events(); left > 0; left--) {
        Event event = reading.next();
        if (event == null) {
          throw new EventFileException(name + " changed while it was read");
        }
        action.accept(event);
      }
    }
  }

  /** Returns roughly the bytes that an event takes in memory. */
  private static long size(Event event) {
    return 512 + 128L * event.particles().size() + (long) Double.BYTES * event.weightCount();
  }

  /**
   * Refuses a σ that the weights contradict, a given σ for events that have a sound one, and a
   * branching ratio for events that have none.
   */
  void requireSigmaFits(ShowerPlan plan) throws EventFileException {
    if (plan.crossSection == null) {
      CrossSectionConflict.requireNone(statistics, name, "--cross-section");
    } else if (CrossSectionConflict.ofTotal(statistics).isEmpty()) {
      Restatement.requireMissing(taken.stated().total(), name);
    }
    if (plan.branching != null && lacksSigma(plan)) {
      throw new UsageException(
          name + " has no cross section for --branching-ratio" + howToGiveIt());
    }
  }

  /** Refuses events that were made for another kind of shower, unless the user insists. */
  void requireMatched(ShowerPlan plan, StartedPythia pythia) {
    List<String> lacking = pythia.lacksForMcAtNlo();
    for (Warning caveat : plan.allowsUnmatched ? List.<Warning>of() : ledger.caveats()) {
      String insist = "To shower it all the same, add --allow-unmatched";
      if (FOR_OTHER_SHOWERS.contains(caveat.kind())) {
        throw new UsageException(caveat.in(name) + ". " + insist);
      } else if (caveat.kind() == Warning.Kind.MCATNLO_SETTINGS && !lacking.isEmpty()) {
        throw new UsageException(
            (caveat.in(name) + ". This run lacks these settings:\n  --set '")
                + (String.join("' --set '", lacking) + "'\n  ")
                + "Also choose for your process which emissions recoil globally, with"
                + " TimeShower:globalRecoilMode and its options in Pythia's manual.\n  "
                + insist);
      }
    }
  }

  boolean lacksSigma(ShowerPlan plan) {
    return plan.crossSection == null && !run.statesCrossSection() && taken.events() > 0;
  }

  /** Returns the end of a sentence on a missing σ. */
  String howToGiveIt() {
    double mean = taken.weights().sum() / taken.weights().count();
    return "; give it with --cross-section"
        + (Math.abs(run.weightStrategy()) == 4 && mean > 0 && Double.isFinite(mean)
            ? " (the mean weight of these events, which should estimate it, is "
                + Decimal.rounded(mean, 6)
                + " pb)"
            : "");
  }

  /**
   * Looks one event ahead, or to the end if the weights so far contradict σ, since all may add up
   * to it. A fault there is no concern of the events that are wanted.
   */
  private static boolean isAtEnd(EventReader reader, SampleStatistics statistics)
      throws IOException {
    try {
      Event next = reader.next();
      if (next == null) {
        return reader.truncation().isEmpty();
      } else if (CrossSectionConflict.ofTotal(statistics).isPresent()) {
        for (; next != null; next = reader.next()) {
          statistics.add(next);
        }
      }
      return false;
    } catch (EventFileException beyond) {
      return false;
    }
  }
}
