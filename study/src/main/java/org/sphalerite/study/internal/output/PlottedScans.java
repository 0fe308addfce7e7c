package org.sphalerite.study.internal.output;

import java.util.List;
import java.util.OptionalDouble;

/**
 * The scans that share a page and its plots.
 *
 * @param labels the user's name for each, or none at all
 * @param confidence in percent, the level of the limits that were given and not computed
 */
public record PlottedScans(
    List<ScanDigest> digests, List<String> labels, OptionalDouble confidence) {

  static PlottedScans of(ScanDigest digest) {
    return new PlottedScans(List.of(digest), List.of(), OptionalDouble.empty());
  }

  int size() {
    return digests.size();
  }

  /** Returns the names of the settings that any scan records. */
  List<String> settings() {
    return digests.stream()
        .flatMap(digest -> digest.state().outline().choices().keySet().stream())
        .distinct()
        .toList();
  }

  /** Returns a setting's value, or nothing if that scan does not record it. */
  String setting(int scan, String key) {
    return digests.get(scan).state().outline().choices().getOrDefault(key, "");
  }

  /** Returns the names of the quantities that the scans limit besides σ. */
  List<String> prefactors() {
    return digests.stream().flatMap(digest -> digest.prefactors().stream()).distinct().toList();
  }
}
