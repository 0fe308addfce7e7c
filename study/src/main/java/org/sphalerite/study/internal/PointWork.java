package org.sphalerite.study.internal;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import org.apache.commons.io.function.IOFunction;
import org.apache.commons.io.function.IORunnable;
import org.apache.commons.io.function.Uncheck;
import org.jspecify.annotations.Nullable;
import org.sphalerite.formats.Event;
import org.sphalerite.formats.RunInfo;
import org.sphalerite.generator.Generator;
import org.sphalerite.shower.Shower;
import org.sphalerite.shower.ShowerResult;
import org.sphalerite.shower.ShowerSession;
import org.sphalerite.study.internal.points.PlannedPoint;
import org.sphalerite.study.internal.points.PointSetup;
import org.sphalerite.study.internal.points.ScanOutline;
import org.sphalerite.study.internal.saved.PointFiles;
import org.sphalerite.study.internal.saved.PointOrigin;
import org.sphalerite.study.internal.saved.SavedPoint;
import org.sphalerite.study.internal.saved.ScanFolder;
import org.sphalerite.study.internal.saved.ShoweredPoint;
import org.sphalerite.support.text.Decimal;
import org.sphalerite.support.text.Note;
import org.sphalerite.validation.ObjectStore;
import org.sphalerite.validation.exchange.CountedSample;

/**
 * The two steps of a point: a shower that keeps the objects, and their count. Every number comes
 * from the kept objects, so a first scan and a later one with other cuts take the same path.
 */
record PointWork(ScanOutline outline, ObjectStore store, ScanFolder folder, int threads) {

  /** Returns how a point was made, if it needs no shower. The log learns why its files fail. */
  Optional<PointOrigin> origin(PlannedPoint point, Consumer<Note> log) throws IOException {
    Optional<SavedPoint> saved = folder.result(point, outline);
    return saved.isPresent()
        ? saved.map(SavedPoint::origin)
        : countable(point, log).map(ShoweredPoint::origin);
  }

  /** Returns a point's result under this search, and saves nothing. */
  Optional<SavedPoint> result(PlannedPoint point) throws IOException {
    Optional<SavedPoint> saved = folder.result(point, outline);
    if (saved.isPresent()) {
      return saved;
    }
    Optional<ShoweredPoint> showered = countable(point, note -> {});
    return showered.isPresent() ? Optional.of(count(point, showered.get())) : Optional.empty();
  }

  /** Counts a point anew if its saved result is not that of this search. */
  void update(PlannedPoint point) throws IOException {
    if (folder.result(point, outline).isEmpty()) {
      Optional<ShoweredPoint> showered = countable(point, note -> {});
      if (showered.isPresent()) {
        countAndSave(point, showered.get());
      }
    }
  }

  void countAndSave(PlannedPoint point, ShoweredPoint showered) throws IOException {
    folder.files(point).save(count(point, showered));
  }

  /** Showers a point, and keeps its objects. */
  ShoweredPoint shower(
      PlannedPoint point, PointSetup setup, Shower shower, ShowerSession session, LongConsumer done)
      throws IOException {
    return folder
        .files(point)
        .keep(
            out -> {
              try (Keeping keeping =
                  new Keeping(run -> store.keeper(run, point.seed(), threads, out))) {
                ShowerResult result = shower.forEach(keeping, done);
                double floor = keeping.keeper().finish();
                RunInfo run = result.runInfo();
                double energy = run.beams().stream().mapToDouble(RunInfo.Beam::energy).sum();
                return new ShoweredPoint(
                    new PointOrigin(
                        point.id(),
                        setup.card(),
                        energy,
                        session.pythiaVersion(),
                        store.detector(),
                        result.lost()),
                    floor,
                    ShoweredPoint.Header.of(run),
                    warnings(setup.generator(), result));
              } catch (UncheckedIOException e) {
                throw e.getCause();
              }
            });
  }

  private Optional<ShoweredPoint> countable(PlannedPoint point, Consumer<Note> log)
      throws IOException {
    PointFiles files = folder.files(point);
    Optional<ShoweredPoint> showered = files.showered();
    if (showered.isEmpty() && Files.exists(files.objectsFile())) {
      String text = files.objectsFile() + " is damaged, so its point counts as missing";
      log.accept(new Note(text, text));
    } else if (showered.isPresent() && !store.canCount(showered.get().floor())) {
      String text =
          "these cuts need softer objects than the %s GeV that %s keeps, so such points need a new shower"
              .formatted(
                  Decimal.brief(showered.get().floor(), 3),
                  point.label().isEmpty() ? "the folder" : "the point " + point.label());
      log.accept(new Note("floor", text));
      return Optional.empty();
    }
    return showered;
  }

  private SavedPoint count(PlannedPoint point, ShoweredPoint showered) throws IOException {
    RunInfo run = showered.header().run();
    CountedSample counted =
        folder.files(point).readObjects(in -> store.count(PointSetup.NAME, run, in));
    List<Note> warnings = new ArrayList<>(showered.warnings());
    counted
        .table()
        .caveats()
        .forEach(each -> warnings.add(new Note(each.kind().id(), each.message())));
    warnings.addAll(counted.remarks());
    return new SavedPoint(
        showered.origin(),
        outline.search(),
        counted.table(),
        counted.columns(),
        counted.picksRegion(),
        warnings,
        counted.notes());
  }

  private static List<Note> warnings(Generator generator, ShowerResult shower) {
    List<String> grave = generator.crossSections().warnings();
    List<Note> notes = new ArrayList<>();
    generator.notesByTopic().forEach((topic, text) -> notes.add(new Note(topic, text)));
    notes.removeIf(note -> !grave.contains(note.text()));
    shower.warningsByTopic().forEach((topic, text) -> notes.add(new Note(topic, text)));
    return notes;
  }

  /** Finds each event's objects on the thread that has read it from Pythia. */
  private static final class Keeping implements Shower.Receiver<IORunnable>, Closeable {
    private final IOFunction<RunInfo, ObjectStore.Keeper> opener;
    private volatile ObjectStore.@Nullable Keeper keeper;

    Keeping(IOFunction<RunInfo, ObjectStore.Keeper> opener) {
      this.opener = opener;
    }

    ObjectStore.Keeper keeper() {
      return Objects.requireNonNull(keeper);
    }

    @Override
    public void start(RunInfo run) {
      keeper = Uncheck.apply(opener, run);
    }

    @Override
    public IORunnable work(Event event) {
      return keeper().prepare(event);
    }

    @Override
    public void accept(IORunnable keep) {
      Uncheck.run(keep);
    }

    @Override
    public void close() throws IOException {
      if (keeper != null) {
        keeper().close();
      }
    }
  }
}
