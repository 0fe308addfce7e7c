package org.sphalerite.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.distribution.PoissonDistribution;
import org.apache.commons.math3.special.Gamma;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sphalerite.formats.UsageException;

class CountsTest {
  private static final NormalDistribution NORMAL = new NormalDistribution();

  private static double limit(double background, double error, long observed) {
    return Counts.of(background, error).withObserved(observed).limit().observed();
  }

  private static List<Double> ends(Band band) {
    return List.of(band.twoDown(), band.oneDown(), band.median(), band.oneUp(), band.twoUp());
  }

  /** Then CLs is exp(−s), even where both its probabilities are too small for a double. */
  @ParameterizedTest
  @CsvSource({"0, 0", "0.5, 0.3", "1e-6, 1e-3", "25, 0", "2000, 1", "3, 30"})
  void noEventGivesLn20OverAnyBackground(double background, double error) {
    assertThat(limit(background, error, 0)).isCloseTo(Math.log(20), within(1e-6));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 10, 500, 100_000})
  void withNoBackgroundTheLimitIsAQuantileOfAGammaDistribution(int observed) {
    assertThat(limit(0, 0, observed))
        .isCloseTo(
            new GammaDistribution(observed + 1, 1).inverseCumulativeProbability(0.95),
            withinPercentage(1e-5));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.01, 0.69, 0.7, 3, 47.5, 12_345})
  void theBandsAreTheLimitsAtThePoissonQuantiles(double background) {
    List<Double> band = ends(Counts.of(background, 0).limit().expected());
    for (int z = -2; z <= 2; z++) {
      int count =
          new PoissonDistribution(background)
              .inverseCumulativeProbability(NORMAL.cumulativeProbability(z));
      double cls =
          Gamma.regularizedGammaQ(count + 1, background + band.get(z + 2))
              / Gamma.regularizedGammaQ(count + 1, background);
      assertThat(cls).isCloseTo(0.05, within(1e-7));
    }
  }

  /** The band of a Gaussian is σ (Φ⁻¹(1 − 0.05 Φ(z)) + z); here σ² = 1000² + 2000². */
  @Test
  void aLargeAndWellKnownBackgroundGivesTheGaussianBand() {
    List<Double> band = ends(Counts.of(1e6, 2000).limit().expected());
    for (int z = -2; z <= 2; z++) {
      double sigmas =
          z + NORMAL.inverseCumulativeProbability(1 - 0.05 * NORMAL.cumulativeProbability(z));
      assertThat(band.get(z + 2)).isCloseTo(sigmas * Math.hypot(1000, 2000), withinPercentage(0.5));
    }
  }

  @Test
  void aPlainSumOverTheLogNormalGivesFivePercentAtEachLimit() {
    Random random = new Random(1);
    for (int i = 0; i < 25; i++) {
      double background = Math.pow(10, random.nextDouble(-2, 3));
      double kappa = 1 + Math.pow(10, random.nextDouble(-2, 0.5));
      long count = Math.round(background * Math.pow(kappa, random.nextDouble(-2, 2)));
      EventLimit limit =
          Counts.of(background, background * (kappa - 1)).withObserved(count).limit();
      double with = 0;
      double without = 0;
      for (int step = -1600; step <= 1600; step++) {
        double mean = background * Math.pow(kappa, step / 200.0);
        double density = NORMAL.density(step / 200.0);
        with += density * Gamma.regularizedGammaQ(count + 1.0, mean + limit.observed());
        without += density * Gamma.regularizedGammaQ(count + 1.0, mean);
      }
      assertThat(with / without).as("%s", limit).isCloseTo(0.05, within(1e-6));
      assertThat(ends(limit.expected())).isSorted();
    }
  }

  /** Each share of 4000 toy experiments may miss by four of its standard errors. */
  @Test
  void toyExperimentsFallIntoTheBandsAsOftenAsTheyShould() {
    Band band = Counts.of(400, 200).limit().expected();
    Random random = new Random(2);
    long[] toys = new long[4000];
    for (int i = 0; i < toys.length; i++) {
      double mean = 400 * Math.pow(1.5, random.nextGaussian());
      for (double time = random.nextExponential(); time < mean; time += random.nextExponential()) {
        toys[i]++;
      }
    }
    Arrays.sort(toys);
    for (int z = -2; z <= 2; z++) {
      double share = NORMAL.cumulativeProbability(z);
      double slack = 4 * Math.sqrt(share * (1 - share) * toys.length);
      assertThat(ends(band).get(z + 2))
          .isBetween(
              limit(400, 200, toys[(int) (share * toys.length - slack)]),
              limit(400, 200, toys[(int) (share * toys.length + slack)]));
    }
  }

  /** Nearly all of this background is nothing beside the data. */
  @Test
  void aWildBackgroundUnderManyEventsLeavesAboutThoseEvents() {
    assertThat(limit(1e-3, 1, 1_000_000)).isCloseTo(1_001_645, within(100.0));
  }

  @Test
  void theDataMoveNoExpectedLimit() {
    Counts counts = Counts.of(12, 5);
    assertThat(counts.limit().observed()).isNaN();
    assertThat(counts.withObserved(40).limit().expected()).isEqualTo(counts.limit().expected());
  }

  @ParameterizedTest
  @ValueSource(strings = {"0.5+-0.3", "0.5 ± 0.3", " 5e-1 +/- 3e-1", "0.5+-60%"})
  void aBackgroundIsReadAsItIsTyped(String text) {
    assertThat(Counts.parse(text)).isEqualTo(Counts.of(0.5, 0.3));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "-1",
        "1+--1",
        "0+-1",
        "0,5",
        "1+-",
        "1+0.3-0.2",
        "1+-1+-1",
        "1e9",
        "1e-9+-1",
        "2fb"
      })
  void otherBackgroundsAreRefused(String text) {
    assertThatThrownBy(() -> Counts.parse(text)).isInstanceOf(UsageException.class);
  }

  /** The table holds a CMS analyst's counts of 2015, with the limits from CMS's own tool. */
  @Test
  @Tag("public-data")
  void nineInTenObservedLimitsAreWithin15PercentOfThoseOfCms() throws IOException {
    Path table = Path.of(System.getProperty("sphalerite.data"), "limits/cms-2015-cls.tsv");
    List<Double> ratios =
        Files.readAllLines(table).stream()
            .skip(1)
            .map(line -> line.split("\t"))
            .map(
                row -> {
                  double background = Double.parseDouble(row[3]);
                  double error = background * (Double.parseDouble(row[4]) - 1);
                  return limit(background, error, Long.parseLong(row[2]))
                      / Double.parseDouble(row[5]);
                })
            .toList();
    assertThat(ratios).hasSize(274);
    assertThat(ratios).filteredOn(ratio -> Math.abs(ratio - 1) < 0.15).hasSizeGreaterThan(246);
  }
}
