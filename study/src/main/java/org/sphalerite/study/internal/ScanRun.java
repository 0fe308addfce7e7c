package org.sphalerite.study.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.LongConsumer;
import java.util.function.LongFunction;
import org.sphalerite.formats.UsageException;
import org.sphalerite.formats.provenance.Shard;
import org.sphalerite.generator.SettingsException;
import org.sphalerite.shower.Shower;
import org.sphalerite.shower.ShowerSession;
import org.sphalerite.study.internal.output.ScanDigest;
import org.sphalerite.study.internal.output.ScanPage;
import org.sphalerite.study.internal.output.ScanTable;
import org.sphalerite.study.internal.points.PlannedPoint;
import org.sphalerite.study.internal.points.PointSetup;
import org.sphalerite.study.internal.points.ScanOutline;
import org.sphalerite.study.internal.points.ScanPlan;
import org.sphalerite.study.internal.points.ScanRequest;
import org.sphalerite.study.internal.saved.ScanFolder;
import org.sphalerite.study.internal.saved.ScanState;
import org.sphalerite.study.internal.saved.ShoweredPoint;
import org.sphalerite.support.work.Workers;

/** One visit to a scan's folder. Nothing is written before every check has passed. */
public final class ScanRun {
  /** The table of a long scan is written anew so rarely that it takes 2% of the time at most. */
  private static final int WORK_PER_PUBLISHING = 50;

  private static final String ELSEWHERE =
      "name another folder, or add --force to replace its table and plots";

  private final ScanPlan plan;
  private final ScanOutline outline;
  private final PointWork work;
  private final ScanFolder folder;
  private final ScanManner manner;

  /** Why this scan's table would replace something else, if it would. */
  private final Optional<String> conflict;

  /** The version of Pythia behind each point that needs no shower, by the point's index. */
  private final Map<Integer, String> held = new HashMap<>();

  private String pythia = "";
  private long nextPublishing = System.nanoTime();
  private int computed;

  /** Checks the generator's settings at every point, and the search. */
  public ScanRun(ScanRequest request, ScanManner manner, Path path) throws IOException {
    this.manner = manner;
    folder = new ScanFolder(path);
    plan = new ScanPlan(request);
    outline = plan.outline();
    work = new PointWork(outline, plan.store(), folder, manner.threads());
    conflict = folder.conflict(outline.choices());
  }

  /** Returns the number of points that this visit has showered. */
  public int computed() {
    return computed;
  }

  /** Checks Pythia's settings too, and writes nothing. Kept objects are counted in memory. */
  public ScanDigest check() throws IOException {
    begin(ELSEWHERE);
    try (ShowerSession session = new ShowerSession()) {
      check(session);
    }
    return new ScanDigest(new ScanState(outline, folder, held.keySet(), pythia, work::result));
  }

  /** Counts and publishes the saved points, with no need of Pythia. */
  public ScanDigest collect() throws IOException {
    begin("give --collect either all the scan's flags, with any cuts, or none but -o");
    pythia = ScanState.onlyPythia(new TreeSet<>(held.values()), folder);
    if (held.isEmpty()) {
      throw new IOException(folder.path() + " holds no finished point of these settings");
    }
    claim();
    return publish();
  }

  /** Showers the missing points of the share, and publishes all that are done. */
  public ScanDigest run(LongFunction<LongConsumer> progress) throws IOException {
    begin(ELSEWHERE);
    Set<String> versions = new TreeSet<>(held.values());
    if (missing().isEmpty() && versions.size() == 1 && !manner.replacing()) {
      pythia = versions.iterator().next();
      claim();
      return publish();
    }
    try (ShowerSession session = new ShowerSession()) {
      check(session);
      List<PlannedPoint> missing = missing();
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
   * While Pythia works on one point, another thread sets up the next, and counts and publishes the
   * earlier ones, so that the workers hardly wait at a border.
   */
  private void showerAll(List<PlannedPoint> points, ShowerSession session, LongConsumer bar)
      throws IOException {
    ExecutorService aside = Executors.newSingleThreadExecutor();
    try {
      Future<PointSetup> next = aside.submit(() -> setUp(points.get(0)));
      Future<?> published = CompletableFuture.completedFuture(false);
      long events = 0;
      for (PlannedPoint point : points) {
        PointSetup setup = Workers.await(next);
        if (computed + 1 < points.size()) {
          PlannedPoint following = points.get(computed + 1);
          next = aside.submit(() -> setUp(following));
        }
        long before = events;
        ShoweredPoint showered =
            ScanPlan.at(
                point.label(),
                () ->
                    work.shower(
                        point,
                        setup,
                        shower(setup, session),
                        session,
                        done -> bar.accept(before + done)));
        events += point.events();
        computed++;
        Workers.await(published);
        boolean last = computed == points.size();
        published =
            aside.submit(
                () -> {
                  work.countAndSave(point, showered);
                  return !last && publishIfDue();
                });
      }
      Workers.await(published);
    } finally {
      CompletableFuture.runAsync(aside::shutdown, aside).join();
    }
  }

  private PointSetup setUp(PlannedPoint point) throws IOException {
    return ScanPlan.at(point.label(), () -> plan.setUp(point));
  }

  /** Takes the folder over, and brings the points that it holds up to this search. */
  private void claim() throws IOException {
    if (conflict.isPresent()) {
      folder.clear();
    }
    folder.claim(outline);
    for (PlannedPoint point : outline.points()) {
      if (held.containsKey(point.index())) {
        work.update(point);
      }
    }
  }

  /** Points are dealt out to the shards in turn, since neighbours take about equally long. */
  private List<PlannedPoint> missing() {
    Shard shard = manner.shard();
    return outline.points().stream()
        .filter(point -> point.index() % shard.count() == shard.index())
        .filter(point -> !held.containsKey(point.index()))
        .toList();
  }

  /** Refuses a folder of other settings with some advice, or finds the points that it holds. */
  private void begin(String advice) throws IOException {
    if (conflict.isPresent() && !manner.replacing()) {
      throw new UsageException(conflict.get() + "; " + advice);
    }
    outline.notes().forEach(manner.log());
    Map<String, String> remarks = new LinkedHashMap<>();
    for (PlannedPoint point : outline.points()) {
      work.origin(point, note -> remarks.putIfAbsent(note.topic(), note.text()))
          .ifPresent(origin -> held.put(point.index(), origin.pythia()));
    }
    remarks.values().forEach(manner.log());
  }

  private Shower shower(PointSetup setup, ShowerSession session) {
    return setup.shower().withThreads(manner.threads()).withSession(session);
  }

  private void check(ShowerSession session) throws IOException {
    if (!missing().isEmpty()) {
      plan.store().requireDetector();
    }
    Map<String, PlannedPoint> starts = new LinkedHashMap<>();
    missing().forEach(point -> starts.putIfAbsent(point.start(), point));
    List<PlannedPoint> tried =
        new ArrayList<>(starts.isEmpty() ? outline.points().subList(0, 1) : starts.values());
    // The first point comes last, and so finds its worker running.
    Collections.rotate(tried, -1);
    Set<String> notes = new LinkedHashSet<>();
    for (PlannedPoint point : tried) {
      String label = tried.size() > 1 ? point.label() : "";
      notes.addAll(ScanPlan.at(label, () -> shower(plan.setUp(point), session).check()));
    }
    notes.forEach(manner.log());
    pythia = session.pythiaVersion();
    Set<String> others = new TreeSet<>(held.values());
    others.remove(pythia);
    if (!others.isEmpty() && !manner.replacing()) {
      throw new UsageException(
          "%s holds points from Pythia %s, and this is %s; name another folder, or add --force to shower them again"
              .formatted(folder.path(), String.join(" and ", others), pythia));
    }
    held.values().removeAll(others);
  }

  private ScanDigest publish() throws IOException {
    long start = System.nanoTime();
    ScanDigest digest = publish(ScanState.of(outline, folder, pythia));
    nextPublishing = start + WORK_PER_PUBLISHING * (System.nanoTime() - start);
    return digest;
  }

  /**
   * Writes the table and the page. Another shard may save a point meanwhile, and publish before
   * this one does. So whoever has published looks again, and the last files to be written are then
   * complete.
   */
  public static ScanDigest publish(ScanState first) throws IOException {
    for (ScanState state = first; ; ) {
      ScanDigest digest = new ScanDigest(state);
      ScanTable.write(digest);
      ScanPage.write(digest);
      ScanState later = ScanState.of(state.outline(), state.folder(), state.pythia());
      if (later.done().equals(state.done())) {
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
      if (computed > 0 || !held.isEmpty()) {
        publish();
      }
    } catch (IOException e) {
      failure.addSuppressed(e);
    }
  }
}
