package org.sphalerite.study.internal.points;

import java.util.List;
import java.util.Map;

/**
 * What a scan asks for. Its folder keeps this, and so needs no flag to be read.
 *
 * @param version the release of Sphalerite that planned it
 * @param keys the names of the varied settings
 * @param choices the value of each setting, and a line each for the shower, the detector and the
 *     search
 * @param search equal only for searches that give equal numbers
 * @param notes the generator's remarks, one on each topic, and the points that are left out
 */
public record ScanOutline(
    String version,
    List<String> keys,
    Map<String, String> choices,
    String search,
    List<String> notes,
    List<PlannedPoint> points) {
  /** Stands for the value of a setting that is not the same at all points. */
  public static final String VARIED = "(varied)";

  /** The choice that may change with no new shower. */
  public static final String SEARCH = "search";
}
