package org.sphalerite.study;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sphalerite.formats.UsageException;
import org.sphalerite.study.internal.ScanRun;
import org.sphalerite.study.internal.output.ScanDigest;
import org.sphalerite.study.internal.output.SummaryTable;
import org.sphalerite.study.internal.points.PlannedPoint;
import org.sphalerite.study.internal.saved.SavedPoint;
import org.sphalerite.study.internal.saved.ScanFolder;
import org.sphalerite.study.internal.saved.ScanState;
import org.sphalerite.validation.AcceptanceTable;
import org.sphalerite.validation.Limit;

/** The points of a {@link ParameterScan}, and the results of those that are done. Immutable. */
public final class ScanResult {
  private final ScanDigest digest;
  private final int computed;

  ScanResult(ScanDigest digest, int computed) {
    this.digest = digest;
    this.computed = computed;
  }

  /**
   * Reads the scan in a folder, of this release or an earlier one. It needs no Pythia, and writes
   * nothing.
   *
   * @throws UsageException if the folder holds no scan, or points from several versions of Pythia
   * @throws IOException if reading fails
   */
  public static ScanResult open(Path folder) throws IOException {
    return new ScanResult(new ScanDigest(ScanState.open(new ScanFolder(folder))), 0);
  }

  /**
   * Reads a scan as {@link #open} does, and writes its table, plots and page from the points that
   * are done. A folder of release 1.2.0 is left as it is.
   *
   * @throws UsageException if the folder holds no scan, or points from several versions of Pythia
   * @throws IOException if no point is done, or reading or writing fails
   */
  public static ScanResult collect(Path folder) throws IOException {
    ScanState state = ScanState.open(new ScanFolder(folder));
    if (state.done().isEmpty()) {
      throw new IOException(folder + " holds no finished point");
    }
    return new ScanResult(
        isReadOnly(state.folder()) ? new ScanDigest(state) : ScanRun.publish(state), 0);
  }

  /**
   * One point of the grid.
   *
   * @param index its place, from 0; the setting that was varied last changes fastest
   * @param values the value of each varied setting, such as "9000 GeV" for "threshold"
   * @param seed the seed of its generator and of its shower
   * @param crossSection σ in pb, before any cut, and times the shower's branching ratio
   * @param isDone whether its result is saved
   */
  public record Point(
      int index, Map<String, String> values, long seed, double crossSection, boolean isDone) {}

  /**
   * One signal region of a point. A number that was not asked for, or does not exist, is NaN. The
   * folder's table has further columns.
   *
   * @param lost how many of the point's events Pythia lost
   * @param minObjects the least number of objects
   * @param minSt the S_T that they exceed, in GeV
   * @param acceptance the share of the showered events' weight that passes, as a fraction
   * @param acceptanceError its statistical error
   * @param crossSectionLimit the observed upper limit on σ, in pb; {@link #table} has the expected
   *     one
   * @param prefactorLimit the upper limit on p, or on σ₀ in pb
   * @param tooFewEvents whether too few events pass for that limit to mean anything
   */
  public record Row(
      long lost,
      int minObjects,
      double minSt,
      double acceptance,
      double acceptanceError,
      double crossSectionLimit,
      double prefactorLimit,
      boolean tooFewEvents) {}

  /** Returns every point of the scan, those of other shards included. */
  public List<Point> points() {
    ScanState state = digest.state();
    List<String> keys = state.outline().keys();
    List<Point> points = new ArrayList<>();
    for (PlannedPoint point : state.outline().points()) {
      Map<String, String> values = new LinkedHashMap<>();
      keys.forEach(key -> values.put(key, point.values().get(values.size()).text()));
      points.add(
          new Point(
              point.index(),
              Collections.unmodifiableMap(values),
              point.seed(),
              digest.sigma(point),
              state.isDone(point)));
    }
    return List.copyOf(points);
  }

  /**
   * Reads a point's regions from the folder. A point that is not done has none.
   *
   * @throws IOException if its file cannot be read
   */
  public List<Row> rows(Point point) throws IOException {
    return saved(point).stream()
        .flatMap(
            saved ->
                saved.table().regions().stream().map(region -> row(saved.origin().lost(), region)))
        .toList();
  }

  /**
   * Reads all of a point's numbers from the folder, if it is done.
   *
   * @throws IOException if its file cannot be read
   */
  public Optional<AcceptanceTable> table(Point point) throws IOException {
    return saved(point).map(SavedPoint::table);
  }

  /** Returns how many points this run has showered itself. */
  public int computed() {
    return computed;
  }

  /**
   * Tells whether the folder is of release 1.2.0. Nothing writes into it, so its own table and page
   * may lack points that are done.
   *
   * @throws IOException if reading fails
   */
  public boolean isReadOnly() throws IOException {
    return isReadOnly(digest.state().folder());
  }

  private static boolean isReadOnly(ScanFolder folder) throws IOException {
    return folder.isOld() || folder.hasOnlyOldPoints();
  }

  /** Returns a table for people, with one region for each point. The layout may change. */
  public String text() {
    return SummaryTable.text(digest);
  }

  /** Returns what to know before trusting the numbers, each with the points that it concerns. */
  public List<String> warnings() {
    return digest.warnings();
  }

  /** Returns remarks on the search and on the limit, which hold at every point. */
  public List<String> notes() {
    return digest.notes();
  }

  private Optional<SavedPoint> saved(Point point) throws IOException {
    return digest.state().load(digest.state().outline().points().get(point.index()));
  }

  private static Row row(long lost, AcceptanceTable.Region region) {
    Optional<Limit> limit = region.limit();
    return new Row(
        lost,
        region.minObjects(),
        region.minSt(),
        region.acceptance(),
        region.acceptanceError(),
        limit.map(Limit::crossSection).orElse(Double.NaN),
        limit.map(Limit::prefactor).orElse(Double.NaN),
        limit.filter(Limit::tooFewEvents).isPresent());
  }
}
