package org.sphalerite.validation.internal.limits;

import static org.sphalerite.support.text.Wording.counted;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.sphalerite.formats.Event;
import org.sphalerite.formats.EventFileException;
import org.sphalerite.formats.EventReader;
import org.sphalerite.formats.Particle;
import org.sphalerite.formats.RunInfo;
import org.sphalerite.formats.Status;
import org.sphalerite.formats.UsageException;
import org.sphalerite.formats.Warning;
import org.sphalerite.formats.provenance.Ledger;
import org.sphalerite.support.text.Decimal;
import org.sphalerite.validation.internal.graph.ParticleGraph;
import org.sphalerite.validation.internal.particles.ParticleTable;

/**
 * Finds, for each event that another program showered, the Les Houches event that it was made from.
 * A shower's record keeps the particles of the hard process with their momenta, and these tell each
 * event from all others. The showered file's σ and the names of its weights tell nothing: each
 * shower estimates the one anew, and renames, sorts and rescales the others.
 */
public final class HardEventMatcher {
  /** A shower on several threads writes events out of order, by fewer places than this. */
  private static final int WINDOW = 1000;

  /** The share of its energy by which a shower may move a particle to put it on its mass shell. */
  private static final double MOVED = 1e-3;

  /** Some programs write weights and energies with six digits. */
  private static final double SAME = 1e-4;

  /** Showers fail on fewer events than this share, so more are missing only after a filter. */
  private static final double MOST_LOST = 0.05;

  private final EventReader hard;
  private final EventReader showered;
  private final Deque<Hard> skipped = new ArrayDeque<>();
  private final DecayCensus decays = new DecayCensus();
  private final ParticleTable table;

  /** Herwig divides the weights of each process by a number of its own. */
  private final Map<Integer, Double> weightRatios = new HashMap<>();

  private long read;
  private long matched;
  private long first = Long.MAX_VALUE;
  private long last;

  /** An event with its place in the file, from 1, and what leaves its hard vertex. */
  private record Hard(long place, Event event, List<Particle> outgoing) {
    boolean isIn(Event other) {
      return !outgoing.isEmpty()
          && outgoing.stream()
              .allMatch(own -> other.particles().stream().anyMatch(each -> isCopy(own, each)));
    }
  }

  /**
   * Takes two files from which no event has been read.
   *
   * @throws UsageException if the showered file has a record of its own, which would be ignored
   */
  public HardEventMatcher(EventReader hard, EventReader showered) {
    this.hard = hard;
    this.showered = showered;
    table = new ParticleTable(hard.runInfo().slha());
    Ledger own = Ledger.orDamaged(showered.runInfo(), showered.name());
    if (!own.cards().isEmpty() || own.showerSettings().isPresent()) {
      throw new UsageException(
          showered.name() + " holds its own record of how it was made, so leave out --lhe");
    } else if (!own.cuts().isEmpty()) {
      throw new UsageException(
          showered.name() + " was filtered after its shower; with --lhe, give the uncut file");
    }
  }

  /**
   * Returns the hard event of the showered file's next event.
   *
   * @throws IOException if there is none, or the shower has changed its beams or its weight
   */
  public Event match(Event event) throws IOException {
    if (matched == 0) {
      requireBeams(event);
    }
    Hard found = find(event);
    matched++;
    first = Math.min(first, found.place);
    last = Math.max(last, found.place);
    double weight = found.event.weight();
    double due =
        weight == 0
            ? 0
            : weight
                * weightRatios.computeIfAbsent(
                    found.event.processId(), id -> event.weight() / weight);
    if (!(Math.abs(event.weight() - due) <= SAME * Math.abs(due))) {
      throw misfit(
          ("the weight of its event "
                  + matched
                  + " is not in proportion to that of the hard event;")
              + " a shower that reweights events, as for forced decays, changes σ too");
    }
    countDecays(found, event);
    return found.event;
  }

  /**
   * Reads the hard events to their end, and returns what the showered ones inherit from them or
   * have added.
   *
   * @throws IOException if so many are missing that the rest may not stand for the sample
   */
  public List<Warning> finish() throws IOException {
    while (hard.next() != null) {
      read++;
    }
    List<Warning> caveats = new ArrayList<>(hard.caveats());
    caveats.addAll(showered.caveats());
    decays.caveat().ifPresent(caveats::add);
    // Any stretch of one run stands for it, but a merged file may hold its runs one by one.
    boolean merged = Ledger.orDamaged(hard.runInfo(), hard.name()).cards().size() > 1;
    long taken = merged ? read : matched == 0 ? 0 : last - first + 1;
    long lost = taken - matched;
    if (lost > 1 && (double) lost > MOST_LOST * (double) taken) {
      throw misfit(
          ("it lacks "
                  + lost
                  + " of "
                  + counted(taken, "event")
                  + ", so that the rest may be biased; ")
              + (merged ? "shower all of a merged file, and " : "")
              + "let no filter follow the shower");
    } else if (lost > 0) {
      caveats.add(
          new Warning(
              Warning.Kind.LOST_EVENTS,
              ("the shower lost " + lost + " of " + taken + " events, so the acceptance is biased")
                  + " unless they were typical"));
    }
    return caveats.stream().distinct().toList();
  }

  /** Returns the reader of the hard events. */
  EventReader hard() {
    return hard;
  }

  private Hard find(Event event) throws IOException {
    for (Iterator<Hard> each = skipped.descendingIterator(); each.hasNext(); ) {
      Hard earlier = each.next();
      if (earlier.isIn(event)) {
        each.remove();
        return earlier;
      }
    }
    for (Event next = hard.next(); next != null; next = hard.next()) {
      if (next.convention() != Event.Convention.LES_HOUCHES) {
        throw new UsageException(hard.name() + " is no LHE file, which --lhe needs");
      }
      Hard candidate = new Hard(++read, next, outgoing(next));
      if (candidate.isIn(event)) {
        return candidate;
      }
      skipped.add(candidate);
      if (skipped.size() > WINDOW) {
        skipped.remove();
      }
    }
    throw misfit(
        matched == 0
            ? "its first event holds the hard process of none of the "
                + (counted(read, "event") + " there. Name the file that was showered, and let the")
                + " shower write its whole record, not the final particles alone"
            : "its event " + (matched + 1) + " is not there, or has been showered before");
  }

  private void countDecays(Hard found, Event event) {
    List<Particle> left =
        found.outgoing.stream()
            .filter(own -> own.status() == Status.FINAL)
            .filter(own -> DecayCensus.concerns(own.pdgId(), own.mass()))
            .toList();
    if (left.isEmpty()) {
      return;
    }
    ParticleGraph graph = new ParticleGraph(event, table);
    for (Particle own : left) {
      decays.add(graph, graph.select(index -> isCopy(own, graph.particle(index))).at(0));
    }
  }

  private void requireBeams(Event event) throws EventFileException {
    List<RunInfo.Beam> stated = hard.runInfo().beams();
    List<Particle> beams =
        event.particles().stream().filter(each -> each.status() == Status.BEAM).toList();
    if (beams.size() != 2 || stated.size() != 2) {
      return;
    }
    double own = beams.stream().mapToDouble(Particle::energy).sum();
    double due = stated.stream().mapToDouble(RunInfo.Beam::energy).sum();
    if (Math.abs(own - due) > SAME * due) {
      throw misfit(
          ("its beams have " + Decimal.brief(own, 6) + " GeV together, and not ")
              + (Decimal.brief(due, 6) + " GeV"));
    }
  }

  /** Leaves out decay products, which a shower boosts along with their mothers. */
  private static List<Particle> outgoing(Event event) {
    List<Particle> all = event.particles();
    return all.stream()
        .filter(each -> each.status() > 0 && each.firstMother() > 0)
        .filter(each -> each.firstMother() <= all.size())
        .filter(each -> all.get(each.firstMother() - 1).status() == Status.INCOMING)
        .toList();
  }

  private static boolean isCopy(Particle own, Particle other) {
    double most = MOVED * own.energy();
    return own.pdgId() == other.pdgId()
        && Math.abs(own.px() - other.px()) <= most
        && Math.abs(own.py() - other.py()) <= most
        && Math.abs(own.pz() - other.pz()) <= most;
  }

  private EventFileException misfit(String why) {
    return new EventFileException(showered.name() + " does not fit " + hard.name() + ": " + why);
  }
}
