package org.sphalerite.study.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.LongConsumer;
import java.util.function.LongFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sphalerite.formats.Event;
import org.sphalerite.formats.RunInfo;
import org.sphalerite.formats.Sigma;
import org.sphalerite.formats.UsageException;
import org.sphalerite.formats.provenance.Shard;
import org.sphalerite.generator.SettingsException;
import org.sphalerite.shower.Shower;
import org.sphalerite.shower.ShowerResult;
import org.sphalerite.shower.ShowerSession;
import org.sphalerite.study.internal.output.ScanDigest;
import org.sphalerite.study.internal.output.ScanPage;
import org.sphalerite.study.internal.output.ScanTable;
import org.sphalerite.study.internal.points.PlannedPoint;
import org.sphalerite.study.internal.points.PointSetup;
import org.sphalerite.study.internal.points.SavedPoint;
import org.sphalerite.study.internal.points.ScanFolder;
import org.sphalerite.study.internal.points.ScanPlan;
import org.sphalerite.study.internal.points.ScanRequest;
import org.sphalerite.study.internal.points.ScanState;
import org.sphalerite.support.work.Workers;
import org.sphalerite.validation.Acceptance;
import org.sphalerite.validation.AcceptanceCounter;
import org.sphalerite.validation.AcceptanceTable;

/** One visit to a scan's folder. Nothing is written before every check has passed. */
public final class ScanRun {
  /** The table of a long scan is written anew so rarely that it takes 2% of the time at most. */
  private static final int WORK_PER_PUBLISHING = 50;

  private final ScanRequest request;
  private final ScanPlan plan;
  private final ScanFolder folder;
  private final ScanManner manner;
  private final boolean replaces;
  private String pythia = "";
  private long nextPublishing = System.nanoTime();
  private int computed;

  /** Checks the generator's settings at every point, the search, and the folder. */
  public ScanRun(ScanRequest request, ScanManner manner, Path path) throws IOException {
    this.request = request;
    this.manner = manner;
    folder = new ScanFolder(path);
    plan = new ScanPlan(request);
    Optional<String> conflict = folder.conflict(plan.choices());
    replaces = conflict.isPresent();
    if (replaces && !manner.replacing()) {
      throw new UsageException(
          conflict.get() + "; name another folder, or add --force to replace its table and plots");
    }
    plan.notes().forEach(manner.log());
  }

  /** Returns the number of points that this visit has showered. */
  public int computed() {
    return computed;
  }

  /** Checks Pythia's settings too, and writes nothing. */
  public ScanDigest check() throws IOException {
    try (ShowerSession session = new ShowerSession()) {
      return new ScanDigest(check(session));
    }
  }

  /** Publishes the saved points, with no need of Pythia. */
  public ScanDigest collect() throws IOException {
    Set<String> versions = savedVersions();
    if (versions.size() > 1) {
      throw new UsageException(
          "the points in %s are from Pythia %s; run the scan with --force, which keeps only its own Pythia's"
              .formatted(folder.path(), String.join(" and ", versions)));
    }
    if (versions.isEmpty()) {
      throw new IOException(folder.path() + " holds no finished point of these settings");
    }
    pythia = versions.iterator().next();
    claim();
    return publish();
  }

  /** Showers the missing points of the share, and publishes all that are done. */
  public ScanDigest run(LongFunction<LongConsumer> progress) throws IOException {
    try (ShowerSession session = new ShowerSession()) {
      ScanState state = check(session);
      List<PlannedPoint> missing = share().filter(point -> !state.isDone(point)).toList();
      claim();
      if (!missing.isEmpty()) {
        long events = missing.stream().mapToLong(PlannedPoint::events).sum();
        try {
          showerAll(missing, session, progress.apply(events));
        } catch (IOException | SettingsException | UsageException e) {
          publishAfter(e);
          throw e;
        }
      }
    }
    return publish();
  }

  /**
   * While Pythia works on one point, another thread sets up the next and publishes the earlier
   * ones, so that the workers hardly wait at a border.
   */
  private void showerAll(List<PlannedPoint> points, ShowerSession session, LongConsumer bar)
      throws IOException {
    ExecutorService aside = Executors.newSingleThreadExecutor();
    try {
      Future<PointSetup> next = aside.submit(() -> setUp(points.get(0)));
      long events = 0;
      for (PlannedPoint point : points) {
        PointSetup setup = Workers.await(next);
        if (computed + 1 < points.size()) {
          PlannedPoint following = points.get(computed + 1);
          next = aside.submit(() -> setUp(following));
        }
        Future<?> published = aside.submit(computed > 0 ? this::publishIfDue : () -> false);
        long before = events;
        folder.save(
            ScanPlan.at(
                point.label(), () -> compute(setup, session, done -> bar.accept(before + done))));
        events += point.events();
        computed++;
        Workers.await(published);
      }
    } finally {
      CompletableFuture.runAsync(aside::shutdown, aside).join();
    }
  }

  private PointSetup setUp(PlannedPoint point) throws IOException {
    return ScanPlan.at(point.label(), () -> plan.setUp(point));
  }

  private void claim() throws IOException {
    if (replaces) {
      folder.clear();
    }
    folder.claim(plan.choices());
  }

  /** Points are dealt out in turn, since neighbours take about equally long. */
  private Stream<PlannedPoint> share() {
    Shard shard = manner.shard();
    return plan.points().stream().filter(point -> point.index() % shard.count() == shard.index());
  }

  private Shower shower(PointSetup setup, ShowerSession session) {
    return setup.shower().withThreads(manner.threads()).withSession(session);
  }

  private ScanState check(ShowerSession session) throws IOException {
    Map<String, PlannedPoint> starts = new LinkedHashMap<>();
    share()
        .filter(point -> !folder.has(point))
        .forEach(point -> starts.putIfAbsent(point.start(), point));
    List<PlannedPoint> tried =
        new ArrayList<>(starts.isEmpty() ? plan.points().subList(0, 1) : starts.values());
    // The first point comes last, and so finds its worker running.
    Collections.rotate(tried, -1);
    Set<String> notes = new LinkedHashSet<>();
    for (PlannedPoint point : tried) {
      String label = tried.size() > 1 ? point.label() : "";
      notes.addAll(ScanPlan.at(label, () -> shower(plan.setUp(point), session).check()));
    }
    notes.forEach(manner.log());
    pythia = session.pythiaVersion();
    Set<String> others = savedVersions();
    others.remove(pythia);
    if (!others.isEmpty() && !manner.replacing()) {
      throw new UsageException(
          "%s holds points from Pythia %s, and this is %s; name another folder, or add --force to shower them again"
              .formatted(folder.path(), String.join(" and ", others), pythia));
    }
    return ScanState.of(plan, folder, pythia);
  }

  private Set<String> savedVersions() throws IOException {
    Set<String> versions = new TreeSet<>();
    for (PlannedPoint point : plan.points()) {
      if (folder.has(point)) {
        folder
            .load(point)
            .ifPresentOrElse(
                saved -> versions.add(saved.pythia()),
                () ->
                    manner
                        .log()
                        .accept(
                            folder.file(point) + " is damaged, so its point counts as missing"));
      }
    }
    return versions;
  }

  private SavedPoint compute(PointSetup setup, ShowerSession session, LongConsumer done)
      throws IOException {
    Counting counting = new Counting(request.search());
    ShowerResult showered = shower(setup, session).forEach(counting, done);
    Acceptance acceptance = counting.counter().finish(showered.runInfo());
    AcceptanceTable table = acceptance.tables().get(0);
    Sigma sigma = table.crossSection().orElseThrow();
    List<String> warnings =
        Stream.of(
                setup.generator().crossSections().warnings(), showered.warnings(), table.warnings())
            .flatMap(List::stream)
            .map(warning -> warning.replaceFirst("^" + PointSetup.NAME + "[,:] ", ""))
            .distinct()
            .toList();
    return new SavedPoint(
        setup.id(),
        setup.card(),
        session.pythiaVersion(),
        showered.lost(),
        sigma.value(),
        sigma.error(),
        acceptance.csv(),
        table.caveats(),
        warnings,
        acceptance.notes());
  }

  /**
   * Another shard may save a point meanwhile, and publish before this one does. So whoever has
   * published looks again, and the last files to be written are then complete.
   */
  private ScanDigest publish() throws IOException {
    long start = System.nanoTime();
    ScanState state = ScanState.of(plan, folder, pythia);
    while (true) {
      ScanDigest digest = new ScanDigest(state);
      ScanTable.write(digest);
      ScanPage.write(digest);
      ScanState later = ScanState.of(plan, folder, pythia);
      if (later.done().equals(state.done())) {
        nextPublishing = start + WORK_PER_PUBLISHING * (System.nanoTime() - start);
        return digest;
      }
      state = later;
    }
  }

  private boolean publishIfDue() throws IOException {
    boolean due = System.nanoTime() - nextPublishing > 0;
    if (due) {
      publish();
    }
    return due;
  }

  private void publishAfter(Exception failure) {
    try {
      if (computed > 0) {
        publish();
      }
    } catch (IOException e) {
      failure.addSuppressed(e);
    }
  }

  /** Finds each event's objects on the thread that has read it from Pythia. */
  private static final class Counting implements Shower.Receiver<AcceptanceCounter.Judged> {
    private final Acceptance.Builder search;
    private volatile @Nullable AcceptanceCounter counter;

    Counting(Acceptance.Builder search) {
      this.search = search;
    }

    AcceptanceCounter counter() {
      return Objects.requireNonNull(counter);
    }

    @Override
    public void start(RunInfo run) {
      counter = search.counter(PointSetup.NAME, run);
    }

    @Override
    public AcceptanceCounter.Judged work(Event event) {
      return counter().judge(event);
    }

    @Override
    public void accept(AcceptanceCounter.Judged judged) {
      counter().add(judged);
    }
  }
}
