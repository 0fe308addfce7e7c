package org.sphalerite.formats.provenance;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sphalerite.formats.EventFileException;
import org.sphalerite.formats.Sigma;
import org.sphalerite.support.stats.WeightSums;

/** Whether weights are judged a sum or a mean, over many seeded samples of known origin. */
class WeightRuleTest {
  private static final int TRIALS = 200;

  /** A wrong rule must be rarer than 1 in 100, and noise may only cost a refusal. */
  @ParameterizedTest
  @CsvSource({
    "SUM, -3, 100, 0.2, 0, 0.02", "SUM, -4, 100, 0.2, 0, 0.02", "SUM, 3, 100, 0, 1, 0.05",
        "SUM, -3, 100, 0.4, 0, 0.1",
    "MEAN, -4, 100, 0.4, 0, 0.02", "MEAN, 0, 100, 0.2, 2, 0.02", "SUM, 3, 5, 0, 2, 1",
        "SUM, 3, 20, 0, 2, 1"
  })
  void isRightOrRefuses(
      WeightRule truth,
      int strategy,
      int events,
      double negative,
      double tail,
      double mostRefused) {
    Random random = new Random(1);
    int wrong = 0;
    int refused = 0;
    for (int trial = 0; trial < TRIALS; trial++) {
      Map<Origin, String> files = new LinkedHashMap<>();
      for (String name : List.of("a", "b", "c")) {
        double size = (truth == WeightRule.SUM ? 3.0 / events : 3) / (1 - 2 * negative);
        double sum = 0;
        double squares = 0;
        for (int i = 0; i < events; i++) {
          double weight = size * Math.exp(tail * random.nextGaussian() - tail * tail / 2);
          sum += random.nextDouble() < negative ? -weight : weight;
          squares += weight * weight;
        }
        Sigma sigma = new Sigma(3 + 0.01 * random.nextGaussian(), 0.01);
        files.put(
            new Origin(
                name,
                true,
                WeightRule.UNKNOWN,
                new WeightSums(events, sum, squares),
                negative > 0,
                new Rates(Map.of(Rates.ALL, sigma))),
            name);
      }
      try {
        wrong += WeightRule.agree(files, strategy, WeightRule.UNKNOWN) == truth ? 0 : 1;
      } catch (EventFileException refusal) {
        refused++;
      }
    }
    assertThat(wrong).isLessThan(TRIALS / 100);
    assertThat((double) refused).isLessThanOrEqualTo(mostRefused * TRIALS);
  }
}
