package org.sphalerite.shower.internal;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.sphalerite.formats.Event;
import org.sphalerite.shower.internal.PythiaProcess.Death;
import org.sphalerite.shower.internal.PythiaProcess.Reply;
import org.sphalerite.support.text.TextBuffer;
import org.sphalerite.support.work.Workers;

/** Threads that each keep one Pythia running, and try an event until it comes through. */
final class WorkerPool implements AutoCloseable {
  /** The sets of random numbers that an event is given. */
  static final int ATTEMPTS = 4;

  private static final int STARTS = 5;
  private static final Duration SHORTEST_START = Duration.ofMinutes(10);

  /** The next step with an event, on its worker's thread. */
  interface Step<T> {
    T apply(EventOutcome outcome) throws IOException;
  }

  private final PythiaSetup setup;
  private final int size;
  private final byte[] shortHeader;
  private final ExecutorService threads;
  private final ScheduledThreadPoolExecutor clock;
  private final Map<Thread, PythiaProcess> processes = new ConcurrentHashMap<>();
  private volatile @Nullable StartedPythia started;
  private volatile boolean closed;

  /** Starts no worker yet: {@link #start} or an event does. */
  WorkerPool(PythiaSetup setup, int size) {
    this.setup = setup;
    this.size = size;
    shortHeader = setup.shortHeader();
    threads = Executors.newFixedThreadPool(size, WorkerPool::daemon);
    clock = new ScheduledThreadPoolExecutor(1, WorkerPool::daemon);
    clock.setRemoveOnCancelPolicy(true);
  }

  boolean serves(PythiaSetup wanted, int workers) {
    return size == workers && setup.equals(wanted);
  }

  /** Queues an event, given with its {@linkplain EventSeeds#nextKey key} and its LHE text. */
  <T> Future<T> submit(ShowerPlan plan, Event event, long key, byte[] text, Step<T> next) {
    return threads.submit(() -> next.apply(shower(plan, event, key, text)));
  }

  /**
   * Starts some workers side by side, unless one has started before.
   *
   * @return how workers have died meanwhile
   */
  List<String> start(ShowerPlan plan, long wanted) throws IOException {
    List<String> deaths = Collections.synchronizedList(new ArrayList<>());
    List<Future<String>> starts = new ArrayList<>();
    for (long left = started == null ? Math.max(1, Math.min(wanted, size)) : 0; left > 0; left--) {
      starts.add(
          threads.submit(
              () -> {
                StringBuilder printed = new StringBuilder();
                process(plan, deaths, printed);
                return printed.toString();
              }));
    }
    for (Future<String> start : starts) {
      Workers.await(start).lines().forEach(plan.log);
    }
    return deaths;
  }

  /** Returns what Pythia says of the setup, once a worker has started. */
  StartedPythia started() {
    return Objects.requireNonNull(started);
  }

  Optional<String> version() {
    return Optional.ofNullable(started).map(StartedPythia::version);
  }

  /** Ends the workers, which must be idle. */
  void finish() {
    processes.values().forEach(PythiaProcess::finish);
  }

  @Override
  public void close() {
    closed = true;
    processes.values().forEach(PythiaProcess::kill);
    threads.shutdownNow();
    clock.shutdownNow();
    try {
      threads.awaitTermination(2, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    processes.values().forEach(PythiaProcess::finish);
  }

  private EventOutcome shower(ShowerPlan plan, Event event, long key, byte[] text)
      throws IOException {
    byte[] file = new byte[shortHeader.length + text.length];
    System.arraycopy(shortHeader, 0, file, 0, shortHeader.length);
    System.arraycopy(text, 0, file, shortHeader.length, text.length);
    List<String> troubles = new ArrayList<>();
    List<String> deaths = new ArrayList<>();
    StringBuilder printed = new StringBuilder();
    byte[] orders = TextBuffer.utf8(plan.keep.name() + " " + plan.timeout.toSeconds());
    int repeats = 0;
    for (int attempt = 1; attempt <= ATTEMPTS; ) {
      PythiaProcess process = process(plan, deaths, printed);
      try {
        byte[] seeds = EventSeeds.of(plan.seed(), key, attempt);
        Reply reply = process.ask(List.of(seeds, orders, file), plan.timeout);
        printed.append(reply.printed());
        if (reply.kind().equals("event")) {
          return new EventOutcome(
              event, reply.parts(), attempt, troubles, deaths, printed.toString());
        } else if (!reply.kind().equals("failed")) {
          throw Refusals.of(reply, setup, plan.faults);
        }
        List<String> errors = PythiaLog.errors(reply.printed());
        troubles.addAll(errors.isEmpty() ? List.of("Pythia gave up, and gave no reason") : errors);
        attempt++;
      } catch (Death death) {
        processes.remove(Thread.currentThread());
        deaths.add("Pythia " + death.getMessage());
        troubles.add("Pythia " + death.getMessage());
        // A death may be no fault of the event's, and must then not change it.
        attempt += ++repeats > (death.cause() == Death.Cause.KILLED ? STARTS : 1) ? 1 : 0;
      }
    }
    return new EventOutcome(event, List.of(), ATTEMPTS, troubles, deaths, printed.toString());
  }

  /** Returns this thread's worker, which it starts if need be. */
  private PythiaProcess process(ShowerPlan plan, List<String> deaths, StringBuilder printed)
      throws IOException {
    PythiaProcess running = processes.get(Thread.currentThread());
    for (int start = 1; running == null; start++) {
      if (closed) {
        throw new InterruptedIOException("the run was interrupted");
      }
      PythiaProcess process = new PythiaProcess(setup.python(), clock);
      processes.put(Thread.currentThread(), process);
      try {
        boolean patient = plan.timeout.compareTo(SHORTEST_START) > 0;
        Reply reply = process.ask(setup.message(), patient ? plan.timeout : SHORTEST_START);
        if (!reply.kind().equals("ready")) {
          processes.remove(Thread.currentThread());
          process.finish();
          throw Refusals.of(reply, setup, plan.faults);
        }
        printed.append(reply.printed());
        started = StartedPythia.of(reply);
        running = process;
      } catch (Death death) {
        processes.remove(Thread.currentThread());
        if (death.cause() == Death.Cause.ENDED && started == null) {
          throw PythiaHome.cannotRun(setup.python(), "it " + death.getMessage());
        } else if (start == STARTS) {
          throw new IOException(
              "Pythia failed to start " + STARTS + " times; at last it " + death.getMessage());
        }
        deaths.add("Pythia " + death.getMessage());
      }
    }
    return running;
  }

  private static Thread daemon(Runnable work) {
    Thread thread = new Thread(work, "sphalerite-shower");
    thread.setDaemon(true);
    return thread;
  }
}
