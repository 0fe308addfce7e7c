package org.sphalerite.formats.tools;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sphalerite.formats.CrossSectionEstimate;
import org.sphalerite.formats.Event;
import org.sphalerite.formats.RunInfo;
import org.sphalerite.formats.RunInfo.Subprocess;
import org.sphalerite.formats.Sigma;
import org.sphalerite.formats.tools.SampleStatistics.Normalisation;

/** Every expected figure is worked out by hand. */
class SampleStatisticsTest {
  private static final List<RunInfo.Variation> UP =
      List.of(new RunInfo.Variation("up", "", "", ""));

  @Test
  void aGroupIsOneEntryInEveryError() {
    SampleStatistics sample = new SampleStatistics(run(-4, -1, -1).variations(UP).build());
    for (int i = 0; i < 400; i++) {
      sample.add(event(101 + i % 2 * 2, 52).group(new Event.Group(0, 2)).build());
      sample.add(event(-100, -50).group(new Event.Group(1, 2)).build());
    }
    assertThat(sample.events()).isEqualTo(800);
    assertThat(sample.independentEvents()).isEqualTo(400);
    assertThat(sample.sumOfSquaredWeights()).isEqualTo(200 * 1 + 200 * 9);
    assertThat(sample.effectiveEvents()).isEqualTo(320);
    assertThat(sample.crossSection()).contains(new Sigma(2, Math.sqrt(1.0 / 399), false));
    assertThat(sample.variationCrossSection(0)).contains(new Sigma(2, 0, false));
    assertThat(sample.processes().get(0).largestWeight()).isEqualTo(103);
    assertThat(sample.processes().get(0).largestGroupWeight()).isEqualTo(3);
  }

  @ParameterizedTest
  @ValueSource(doubles = {-1, 0})
  void aPlaceholderIsNotStated(double sigma) {
    SampleStatistics inPb = of(run(4, sigma, sigma), 0.1, 0.1, 0.1);
    assertThat(inPb.crossSection().orElseThrow().value()).isCloseTo(0.1, within(1e-15));
    assertThat(inPb.crossSection().orElseThrow().error()).isZero();
    assertThat(inPb.crossSection().orElseThrow().isStated()).isFalse();
    assertThat(inPb.processes().get(0).crossSection()).isEmpty();
    assertThat(of(run(3, sigma, sigma), 5, 5).crossSection()).isEmpty();
    assertThat(of(run(-4, sigma, sigma), 1, 1, -1).crossSection()).isEmpty();
    assertThat(of(run(4, sigma, sigma)).crossSection()).isEmpty();
  }

  @Test
  void oneUnknownProcessLeavesTheTotalUnknownButInterferenceIsStated() {
    Subprocess known = new Subprocess(1, 5, 3, 1);
    RunInfo.Builder run = RunInfo.builder();
    assertThat(of(run.processes(List.of(known, new Subprocess(2, -1, -1, 1))), 1).crossSection())
        .isEmpty();
    assertThat(of(run.processes(List.of(known, new Subprocess(2, -7, 4, 1))), 1).crossSection())
        .contains(new Sigma(-2, 5));
  }

  @Test
  void tellsHowTheWeightsAreNormalised() {
    assertThat(of(run(-3, 12, 0.1), 1, -1, 1).normalisation()).isEqualTo(Normalisation.UNIT);
    assertThat(of(run(4, 12, 0.1), 11, 14, 12).normalisation()).isEqualTo(Normalisation.MEAN);
    assertThat(of(run(3, 12, 0.1), 4, 4, 4.1).normalisation()).isEqualTo(Normalisation.SUM);
    assertThat(of(run(4, 12, 0.1), 12e3, 12e3).normalisation()).isEqualTo(Normalisation.OTHER);
  }

  @Test
  void hepMcStatesItsBestEstimateLast() {
    RunInfo run = run(4, 99, 99).declaresProcesses(false).variations(UP).build();
    SampleStatistics sample = new SampleStatistics(run);
    sample.add(event(1, 3).crossSection(estimate(-1, -1)).build());
    assertThat(sample.crossSection()).isEmpty();
    sample.add(event(1, 3).crossSection(estimate(8, 8)).build());
    assertThat(sample.crossSection()).contains(new Sigma(8, 2));
    assertThat(sample.variationCrossSection(0)).contains(new Sigma(24, 6, false));
    sample.add(event(1, 3).crossSection(estimate(7, 20)).build());
    assertThat(sample.variationCrossSection(0)).contains(new Sigma(20, 2));
  }

  @Test
  void aVariationThatSomeEventsLackHasNoEstimate() {
    SampleStatistics sample = of(run(4, 2, 0).variations(UP), 2);
    sample.add(event(2, 3).build());
    assertThat(sample.variationSum(0)).isEqualTo(3);
    assertThat(sample.variationCrossSection(0)).isEmpty();
  }

  /** The mean of 500 squared pulls is 1 ± 0.063; the bound is four of those. */
  @Test
  void theErrorOfAVariationMatchesItsScatter() {
    Random random = new Random(1);
    double squaredPulls = 0;
    for (int trial = 0; trial < 500; trial++) {
      SampleStatistics sample = new SampleStatistics(run(4, 10, 0).variations(UP).build());
      for (int i = 0; i < 200; i++) {
        double weight = 20 * random.nextDouble();
        sample.add(event(weight, weight * (1 + random.nextDouble())).build());
      }
      Sigma up = sample.variationCrossSection(0).orElseThrow();
      squaredPulls += Math.pow((up.value() - 15) / up.error(), 2);
    }
    assertThat(squaredPulls / 500).isCloseTo(1, within(0.25));
  }

  private static RunInfo.Builder run(int strategy, double sigma, double error) {
    return RunInfo.builder()
        .weightStrategy(strategy)
        .processes(List.of(new Subprocess(1, sigma, error, 1)));
  }

  private static Event.Builder event(double... weights) {
    return Event.builder().processId(1).weights(weights);
  }

  private static CrossSectionEstimate estimate(double nominal, double up) {
    return new CrossSectionEstimate(List.of(nominal, up), List.of(2.0, 2.0), -1, -1);
  }

  private static SampleStatistics of(RunInfo.Builder run, double... weights) {
    SampleStatistics sample = new SampleStatistics(run.build());
    for (double weight : weights) {
      sample.add(event(weight).build());
    }
    return sample;
  }
}
