package org.sphalerite.study;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.sphalerite.study.internal.output.ScanDigest;
import org.sphalerite.study.internal.output.SummaryTable;
import org.sphalerite.study.internal.points.PlannedPoint;
import org.sphalerite.study.internal.points.RegionRow;
import org.sphalerite.study.internal.points.ScanState;

/** The points of a {@link ParameterScan}, and the results of those that are done. Immutable. */
public final class ScanResult {
  private final ScanDigest digest;
  private final int computed;

  ScanResult(ScanDigest digest, int computed) {
    this.digest = digest;
    this.computed = computed;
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
   * @param crossSectionLimit the upper limit on σ, in pb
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
    List<String> keys = state.plan().keys();
    List<Point> points = new ArrayList<>();
    for (PlannedPoint point : state.plan().points()) {
      Map<String, String> values = new LinkedHashMap<>();
      keys.forEach(key -> values.put(key, point.values().get(values.size()).text()));
      points.add(
          new Point(
              point.index(),
              Collections.unmodifiableMap(values),
              point.seed(),
              point.sigma(),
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
    ScanState state = digest.state();
    return state.load(state.plan().points().get(point.index())).stream()
        .flatMap(saved -> saved.regions().stream().map(region -> row(saved.lost(), region)))
        .toList();
  }

  /** Returns how many points this run has showered itself. */
  public int computed() {
    return computed;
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

  private static Row row(long lost, RegionRow region) {
    return new Row(
        lost,
        (int) region.number("n_min"),
        region.number("st_min"),
        region.number("acceptance"),
        region.number("acceptance_error"),
        region.number("sigma_limit_pb"),
        region.number("prefactor_limit"),
        region.is("too_few_events"));
  }
}
