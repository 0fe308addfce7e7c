package org.sphalerite.study.internal.saved;

import java.io.IOException;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.apache.commons.io.function.IOFunction;
import org.sphalerite.formats.UsageException;
import org.sphalerite.study.internal.points.PlannedPoint;
import org.sphalerite.study.internal.points.ScanOutline;

/**
 * Which points of a scan were done at one moment. Their results stay on the disk.
 *
 * @param done the indices of those points
 * @param pythia the version that showered them all, or nothing if none is done
 */
public record ScanState(
    ScanOutline outline,
    ScanFolder folder,
    Set<Integer> done,
    String pythia,
    IOFunction<PlannedPoint, Optional<SavedPoint>> results) {

  /** Reads a folder of any release by its own record, and writes nothing. */
  public static ScanState open(ScanFolder folder) throws IOException {
    if (folder.isOld() || folder.hasOnlyOldPoints()) {
      return OldScan.open(folder);
    }
    ScanOutline outline = folder.outline();
    Set<String> versions = new TreeSet<>();
    for (PlannedPoint point : outline.points()) {
      folder.result(point, outline).ifPresent(saved -> versions.add(saved.origin().pythia()));
    }
    return of(outline, folder, onlyPythia(versions, folder));
  }

  /** Looks for the points that one version of Pythia has showered. */
  public static ScanState of(ScanOutline outline, ScanFolder folder, String pythia)
      throws IOException {
    IOFunction<PlannedPoint, Optional<SavedPoint>> results =
        point ->
            folder.result(point, outline).filter(saved -> saved.origin().pythia().equals(pythia));
    Set<Integer> done = new HashSet<>();
    for (PlannedPoint point : outline.points()) {
      results.apply(point).ifPresent(saved -> done.add(point.index()));
    }
    return new ScanState(outline, folder, done, pythia, results);
  }

  /** Returns the one version of Pythia that some points share, or nothing if there is no point. */
  public static String onlyPythia(Set<String> versions, ScanFolder folder) {
    if (versions.size() > 1) {
      throw new UsageException(
          "the points in %s are from Pythia %s; run the scan with --force, which keeps only its own Pythia's"
              .formatted(folder.path(), String.join(" and ", versions)));
    }
    return versions.stream().findFirst().orElse("");
  }

  public boolean isDone(PlannedPoint point) {
    return done.contains(point.index());
  }

  /** Reads a point's result, if it was done. */
  public Optional<SavedPoint> load(PlannedPoint point) throws IOException {
    return isDone(point) ? results.apply(point) : Optional.empty();
  }
}
