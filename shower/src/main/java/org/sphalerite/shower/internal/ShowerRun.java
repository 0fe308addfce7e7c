package org.sphalerite.shower.internal;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.LongConsumer;
import java.util.function.LongFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sphalerite.formats.Event;
import org.sphalerite.formats.EventReader;
import org.sphalerite.formats.RunInfo;
import org.sphalerite.formats.Warning;
import org.sphalerite.formats.exchange.HardEvents;
import org.sphalerite.formats.provenance.Fingerprint;
import org.sphalerite.formats.provenance.Ledger;
import org.sphalerite.formats.provenance.Tally;
import org.sphalerite.support.text.Note;
import org.sphalerite.support.work.OrderedQueue;

/** One pass from the input through the workers to a destination, with few events in memory. */
public final class ShowerRun<T> {

  /** Some events take ten times as long as others, and the other workers must not wait for them. */
  private static final int EVENTS_PER_WORKER = 8;

  private static final long BYTES_PER_EVENT = 4 << 20;

  /** An event with the destination's work on it, unless it is lost. */
  private record Done<T>(EventOutcome outcome, List<T> result) {}

  private final ShowerPlan plan;
  private final HardSample sample;
  private final WorkerPool pool;
  private final ForcedDecays decays;
  private final Destination<T> destination;
  private final LongConsumer progress;
  private final ShowerTally tally = new ShowerTally();
  private final Tally survived;
  private final OrderedQueue<Done<T>> pending;
  private final List<Done<T>> group = new ArrayList<>();
  private @Nullable ShoweredHeader header;

  private ShowerRun(
      ShowerPlan plan,
      HardSample sample,
      WorkerPool pool,
      ForcedDecays decays,
      Destination<T> destination,
      LongConsumer progress) {
    this.plan = plan;
    this.sample = sample;
    this.pool = pool;
    this.decays = decays;
    this.destination = destination;
    this.progress = progress;
    survived = new Tally(sample.run);
    long memory = Math.max(Runtime.getRuntime().maxMemory(), plan.threads * BYTES_PER_EVENT);
    pending = new OrderedQueue<>((long) EVENTS_PER_WORKER * plan.threads, memory);
  }

  /**
   * Showers the events and finishes the destination.
   *
   * @param progress is given the number of events, and returns who counts those done
   */
  public static <T> ShowerSummary run(
      ShowerPlan plan,
      HardSource source,
      KeptWorkers workers,
      Destination<T> destination,
      LongFunction<LongConsumer> progress)
      throws IOException {
    PythonCommand python = PythiaHome.find(plan.python);
    if (!plan.faults.isEmpty()) {
      check(plan, source, workers);
    }
    HardSample sample;
    try (EventReader reader = source.open()) {
      sample = new HardSample(reader, plan.events, source.room());
    }
    sample.requireSigmaFits(plan);
    boolean idle = false;
    try {
      WorkerPool pool = workers.forRun(plan, python, sample.events, sample.ledger);
      List<String> deaths = pool.start(plan, sample.taken.events());
      sample.requireMatched(plan, pool.started());
      ForcedDecays decays = new ForcedDecays(plan, sample, pool.started(), source);
      ShowerRun<T> run =
          new ShowerRun<>(
              plan, sample, pool, decays, destination, progress.apply(sample.taken.events()));
      run.tally.addDeaths(deaths);
      run.shower(source);
      idle = true;
      return run.finish(sample.name);
    } finally {
      if (!idle) {
        workers.discard();
      }
    }
  }

  /** Lets Pythia read the settings and start with a source's header. */
  public static void check(ShowerPlan plan, HardSource source, KeptWorkers workers)
      throws IOException {
    PythonCommand python = PythiaHome.find(plan.python);
    try (EventReader reader = source.open()) {
      Ledger ledger = Ledger.orDamaged(reader.runInfo(), reader.name());
      workers.forRun(plan, python, new HardEvents(reader), ledger).start(plan, 1);
    }
    Refusals.requireNone(plan.faults);
  }

  private void submit(Event event) throws IOException {
    long key = sample.seeds.nextKey(event);
    byte[] text = sample.events.text(event);
    pending.add(pool.submit(plan, event, key, text, this::work), BYTES_PER_EVENT);
    while (pending.isDue()) {
      takeOldest();
    }
  }

  private void shower(HardSource source) throws IOException {
    sample.forEach(source, this::submit);
    while (!pending.isEmpty()) {
      takeOldest();
    }
  }

  private Done<T> work(EventOutcome outcome) throws IOException {
    if (outcome.isLost()) {
      return new Done<>(outcome, List.of());
    }
    EventOutcome scaled = outcome.times(start(outcome).weightFactor(outcome.hard()));
    return new Done<>(outcome, Collections.singletonList(destination.work(scaled)));
  }

  /** Starts the destination once. Only an event tells which weights Pythia adds. */
  private synchronized ShoweredHeader start(@Nullable EventOutcome first) throws IOException {
    if (header == null) {
      ShoweredHeader made = new ShoweredHeader(plan, sample, pool.started(), decays, first);
      destination.start(made.given(sample.taken));
      // If the start fails, the other threads must fail alike, and not go on without it.
      header = made;
    }
    return header;
  }

  private void takeOldest() throws IOException {
    Done<T> oldest = pending.take();
    oldest.outcome().printed().lines().forEach(plan.log);
    group.add(oldest);
    if (!oldest.outcome().hard().endsGroup()) {
      return;
    }
    boolean whole =
        tally.add(
            group.stream().map(Done::outcome).toList(),
            hard -> hard.weight() * decays.factor(hard));
    List<T> results = new ArrayList<>();
    for (Done<T> member : group) {
      survived.add(member.outcome().hard(), Fingerprint.of(member.outcome().hard()), whole);
      results.addAll(member.result());
    }
    group.clear();
    if (whole) {
      destination.accept(results, pending.isReady());
    } else if (tally.read() < sample.taken.events()) {
      tally.requireAtMost(plan.mostLost, sample.taken.events(), remedy());
    }
    progress.accept(tally.read());
  }

  private String remedy() {
    return pool.started().remedy();
  }

  private ShowerSummary finish(String name) throws IOException {
    if (tally.read() > 0) {
      tally.requireAny(remedy());
    }
    tally.requireAtMost(plan.mostLost, tally.read(), remedy());
    tally.requireLittleWeight(plan.mostLost, remedy());
    ShoweredHeader made = start(null);
    RunInfo run = made.given(survived);
    List<Note> ofInput = new ArrayList<>(Note.plain(plan.notes()));
    ofInput.addAll(Note.plain(sample.warnings));
    List<Note> ofOutput = new ArrayList<>(made.remarks());
    if (!destination.finish(tally.lost() == 0 ? null : run)) {
      String text = "a stream's header cannot record the loss; readers will find events missing";
      ofOutput.add(new Note(text, text));
    }
    ofOutput.addAll(tally.warnings(remedy()));
    List<String> warnings =
        Stream.of(
                ofInput.stream().map(Note::text),
                made.caveats().stream(),
                ofOutput.stream().map(Note::text))
            .flatMap(texts -> texts)
            .toList();
    List<Note> remarks = Stream.concat(ofInput.stream(), ofOutput.stream()).toList();
    List<Warning> caveats = Ledger.orDamaged(run, name).caveats();
    return new ShowerSummary(tally, run, plan.seed(), warnings, remarks, caveats);
  }
}
