package org.sphalerite.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sphalerite.validation.Band;
import org.sphalerite.validation.Counts;
import org.sphalerite.validation.EventLimit;

/**
 * Compares the limits from counts with pyhf's. It fits the background where Sphalerite averages
 * over it, and its formulae are asymptotic, so the two must agree only where counts are large and
 * the background's error is a small share of it. In each case that error still makes half of the
 * variance or more.
 */
@Tag("outside")
class PyhfIT {
  private static final List<Counts> CASES =
      List.of(
          Counts.of(100, 10).withObserved(100),
          Counts.of(100, 10).withObserved(120),
          Counts.of(1000, 40).withObserved(1000),
          Counts.of(1000, 40).withObserved(950));

  @TempDir Path folder;

  @Test
  void limitsAndBandsAreThoseOfPyhf() {
    Object[] arguments =
        CASES.stream()
            .map(
                each ->
                    each.background()
                        + ","
                        + each.backgroundError()
                        + ","
                        + each.observed().orElseThrow())
            .toArray();
    List<String> lines =
        Python.script(folder, "pyhf_limits.py", arguments).succeeded().out().lines().toList();
    assertThat(lines).hasSameSizeAs(CASES);
    for (int i = 0; i < CASES.size(); i++) {
      double[] theirs =
          Stream.of(lines.get(i).split(" ")).mapToDouble(Double::parseDouble).toArray();
      EventLimit limit = CASES.get(i).limit();
      Band band = limit.expected();
      assertThat(limit.observed()).isCloseTo(theirs[0], withinPercentage(2));
      // pyhf fits the background to the data before it expects anything, so these must equal it.
      if (limit.counts().observed().orElseThrow() != Math.round(limit.counts().background())) {
        continue;
      }
      double[] own = {band.twoDown(), band.oneDown(), band.median(), band.oneUp(), band.twoUp()};
      for (int end = 0; end < own.length; end++) {
        assertThat(own[end])
            .isCloseTo(theirs[end + 1], withinPercentage(Math.abs(end - 2) < 2 ? 5 : 10));
      }
    }
  }
}
