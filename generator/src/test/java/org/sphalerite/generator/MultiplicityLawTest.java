package org.sphalerite.generator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.distribution.PoissonDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sphalerite.formats.Event;

class MultiplicityLawTest {
  private static IntStream bosons(String... settings) {
    return Samples.events(3000, settings).stream().mapToInt(Samples::gaugeBosons);
  }

  private static double[] gaussian(double mean, double variance) {
    NormalDistribution normal = new NormalDistribution(mean, Math.sqrt(variance));
    return IntStream.range(0, 150).mapToDouble(normal::density).toArray();
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.3, 3, 25})
  void poisson(double mean) {
    Stats.assertFollows(
        bosons("bosons=poisson:" + mean),
        IntStream.range(0, 100).mapToDouble(new PoissonDistribution(mean)::probability).toArray());
  }

  @Test
  void aGaussianIsCutAtZeroWithANote() {
    Stats.assertFollows(bosons("bosons=gaussian:3,16"), gaussian(3, 16));
    assertThat(Samples.generator("bosons=gaussian:3,16").notes())
        .anyMatch(note -> note.contains("cut below 0"));
    assertThat(Samples.generator("bosons=gaussian:30,16").notes())
        .noneMatch(note -> note.contains("cut"));
  }

  @Test
  void theMeanAndTheVarianceFollowTheEnergyUpToWhereTheyFreeze() {
    List<Event> events =
        Samples.events(
            5000,
            "bosons=gaussian:-5+1.5/TeV,1+0.0005/GeV",
            "threshold=12TeV",
            "freeze-bosons-above=14TeV");
    double[] pulls =
        events.stream()
            .mapToDouble(
                event -> {
                  double tev = Math.min(14, Samples.energy(event) / 1000);
                  return (Samples.gaugeBosons(event) + 5 - 1.5 * tev) / Math.sqrt(1 + 0.5 * tev);
                })
            .toArray();
    Stats.assertMean(Arrays.stream(pulls), 0);
    Stats.assertMean(Arrays.stream(pulls).map(pull -> pull * pull), 1);
  }

  @Test
  void limitsOfTheLawsGiveOneNumber() {
    assertThat(Samples.events(50, "bosons=poisson:0"))
        .allMatch(event -> Samples.gaugeBosons(event) == 0);
    assertThat(Samples.events(50, "bosons=gaussian:4.4,1e-9"))
        .allMatch(event -> Samples.gaugeBosons(event) == 4);
  }

  /** At 15.5 TeV the leading-order fit has a = 69.953 and b = 0.035063. */
  @Test
  void theLeadingOrderFitFreezesNearSeventy() {
    Generator frozen =
        new Generator(
            Samples.builder("freeze-bosons-above=15.5TeV", "threshold=50TeV")
                .preset("fcc")
                .events(1500)
                .build());
    Stats.assertFollows(
        frozen.events().mapToInt(Samples::gaugeBosons), gaussian(69.953, 0.5 / 0.035063));
    assertThat(frozen.notes()).noneMatch(note -> note.contains("width"));
  }

  @Test
  void aFrozenTableOrClassIsNotAskedAboveThatEnergy() {
    assertThat(
            bosons(
                    "bosons=rows:9000 1 1 | 12000 2 1",
                    "threshold=9TeV",
                    "freeze-bosons-above=12TeV")
                .distinct())
        .containsExactlyInAnyOrder(1, 2);
    Settings.Builder coded =
        Samples.builder("freeze-bosons-above=3TeV")
            .multiplicity((n, energy) -> n == energy / 1000 ? 1 : 0);
    assertThat(Samples.events(20, coded)).allMatch(event -> Samples.gaugeBosons(event) == 3);
    assertThat(Samples.builder("freeze-bosons-above=3TeV").build().notes())
        .singleElement()
        .asString()
        .contains("no effect");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Poisson 3 | poisson:3",
        "poisson: 2/TeV | poisson:0+2/TeV",
        "gauss:30:25 | gaussian:30,25",
        "gaussian: -21.5 + 5.9e-3 / GeV, 2E+1 - 0.1/TeV | gaussian:-21.5+5.9/TeV,20-0.1/TeV"
      })
  void aLawHasOneSpellingInCards(String typed, String recorded) {
    assertThat(Samples.builder("bosons=" + typed).build().get("bosons")).isEqualTo(recorded);
    assertThat(Samples.builder("bosons=" + recorded).build().get("bosons")).isEqualTo(recorded);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "poisson | must be poisson:MEAN",
        "poisson:3,5 | must be poisson:MEAN",
        "gaussian:30 | gaussian:MEAN,VARIANCE",
        "gaussian:1+2,3 | such as -20+6/TeV",
        "poisson:3/pb | unknown unit 'pb'",
        "poisson:-1 | the mean is -1",
        "gaussian:30,0 | the variance is 0",
        "gaussian:30,30-1/TeV | at 35777.1 GeV the variance is -5.777",
        "poisson:1900 | passes 2000 bosons",
        "poisson:900 | the masses do not fit"
      })
  void aBadLawIsRefused(String law, String message) {
    assertThatThrownBy(() -> Samples.generator("bosons=" + law))
        .isInstanceOf(SettingsException.class)
        .hasMessageContaining(message);
  }
}
