package org.sphalerite.generator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sphalerite.formats.Event;
import org.sphalerite.formats.Particle;
import org.sphalerite.formats.RunInfo;

class WeightsTest {
  @TempDir Path folder;

  private static List<double[]> pairs(List<Event> events, ToDoubleFunction<Event> quantity) {
    return events.stream()
        .map(event -> new double[] {quantity.applyAsDouble(event), event.weight()})
        .toList();
  }

  /**
   * From 6 TeV up, MAMBO's mean weight falls severalfold, so a missing normalisation would show.
   */
  @Test
  void weightedEventsReproduceTheUnweightedSample() {
    String[] settings = {"bosons=leading-order", "threshold=6TeV"};
    List<Event> plain = Samples.events(15_000, settings);
    Generator generator =
        new Generator(
            Samples.builder(settings)
                .set("weighted", "on")
                .matrixElement(event -> 1)
                .seed(2)
                .events(15_000)
                .build());
    List<Event> weighted = generator.events().toList();

    assertThat(generator.runInfo().weightStrategy()).isEqualTo(4);
    assertThat(generator.runInfo().crossSection()).isEqualTo(Samples.sigma(settings));
    assertThat(weighted.stream().map(Event::weight).distinct().count()).isGreaterThan(10_000);
    assertThat(weighted)
        .allMatch(
            event -> event.weight() <= generator.runInfo().processes().get(0).maximumWeight());
    Stats.assertMean(weighted.stream().mapToDouble(Event::weight), Samples.sigma(settings));
    for (ToDoubleFunction<Event> quantity :
        List.<ToDoubleFunction<Event>>of(
            Samples::energy,
            Samples::gaugeBosons,
            event -> event.particles().get(14).pt(),
            event -> event.particles().get(11).energy(),
            event ->
                Samples.outgoing(event).stream().mapToDouble(Particle::pt).sum()
                    / Samples.energy(event))) {
      Stats.assertSameShape(pairs(plain, quantity), pairs(weighted, quantity));
    }
  }

  /** For two massless quarks, |M|² = 6 cos²θ has mean 2, and makes cos³θ uniform. */
  private static Settings.Builder twoQuarks() {
    return Samples.builder("process=multi-w", "bosons=0", "mass-u=0", "mass-d=0")
        .matrixElement(event -> 6 * Math.pow(cosine(event), 2))
        .events(20_000);
  }

  private static double cosine(Event event) {
    Particle quark = event.particles().get(2);
    return (quark.energy() + quark.pz()) / event.particles().get(0).energy() - 1;
  }

  @Test
  void aMatrixElementWeightsEventsAndTheCrossSection() {
    Generator generator = new Generator(twoQuarks().build());
    RunInfo.Subprocess process = generator.runInfo().processes().get(0);
    assertThat(process.crossSection()).isCloseTo(2 * 0.46306, within(4 * process.error()));
    assertThat(process.error())
        .isBetween(0.001 * process.crossSection(), 0.003 * process.crossSection());
    Stats.assertMean(generator.events().mapToDouble(Event::weight), 2 * 0.46306);
    Stats.assertMean(
        generator.events().mapToDouble(event -> event.weight() * Math.pow(cosine(event), 2)),
        2 * 0.46306 * 0.6);
    assertThat(new Generator(twoQuarks().seed(5).build()).runInfo().processes())
        .containsExactly(process);
  }

  @Test
  void unweightingFollowsTheMatrixElement() {
    Generator generator = new Generator(twoQuarks().set("unweight", "on").build());
    assertThat(generator.runInfo().weightStrategy()).isEqualTo(3);
    List<Event> events = generator.events().toList();
    assertThat(events).allMatch(event -> event.weight() == 1);
    Stats.assertUniform(events.stream().mapToDouble(event -> (1 + Math.pow(cosine(event), 3)) / 2));
  }

  @Test
  void aMatrixElementMovesTheShareOfEachProcess() {
    Generator generator =
        new Generator(
            Samples.builder("process=mixed", "bosons=0", "unweight=on")
                .matrixElement(event -> event.processId() == 7000 ? 3 : 1)
                .events(4000)
                .build());
    assertThat(generator.runInfo().processes().get(0).crossSection())
        .isCloseTo(1.5 * 0.46306, withinPercentage(0.01));
    Stats.assertFollows(
        generator.events().mapToInt(event -> event.processId() == 7000 ? 0 : 1), 3, 1);
  }

  @Test
  void anExceededBoundIsNeverPassedOver() {
    assertThatThrownBy(
            () ->
                new Generator(
                    twoQuarks().set("unweight", "on").set("matrix-element-max", "5").build()))
        .hasMessageContaining("raise --matrix-element-max");
    double[] factor = {1};
    Generator generator =
        new Generator(twoQuarks().matrixElement(event -> factor[0]).set("unweight", "on").build());
    factor[0] = 3;
    assertThatThrownBy(() -> generator.event(0))
        .isInstanceOf(SettingsException.class)
        .hasMessageContaining("above the unweighting bound 2");
  }

  @ParameterizedTest
  @ValueSource(doubles = {-1, Double.NaN, Double.POSITIVE_INFINITY, 0})
  void aUsersModelThatGivesNonsenseIsRefused(double value) {
    for (Settings.Builder builder :
        List.of(
            Samples.builder("bosons=0").matrixElement(event -> value),
            Samples.builder().crossSection(energy -> value),
            Samples.builder().multiplicity((n, energy) -> value))) {
      assertThatThrownBy(() -> new Generator(builder.build()))
          .isInstanceOf(SettingsException.class);
    }
  }

  /**
   * The toy set is positive where the built-in sea is cut at zero, so that part must be made up.
   */
  @ParameterizedTest
  @ValueSource(strings = {"incoming=valence", "incoming=all"})
  void eachVariationsMeanIsTheCrossSectionOfADirectRun(String incoming) throws IOException {
    Path set = folder.resolve("toy");
    Samples.grid(set.resolve("toy_0000.dat"), 1e5, (x, scale) -> Math.pow(1 - x, 4));
    Samples.grid(
        set.resolve("toy_0001.dat"), 1e5, (x, scale) -> Math.pow(1 - x, 5) * Math.log(scale));
    Generator generator =
        Samples.generator(
            incoming,
            "threshold=9TeV",
            "bosons=0",
            "events=30000",
            "scale-weights=on",
            "pdf-weights=" + set);
    List<Event> events = generator.events().toList();
    RunInfo run = generator.runInfo();
    assertThat(run.variations())
        .extracting(RunInfo.Variation::name)
        .containsExactly("MUR1_MUF2", "MUR1_MUF0.5", "PDF_toy_0", "PDF_toy_1");

    List<String> direct =
        List.of("scale-factor=2", "scale-factor=0.5", "pdf=" + set, "pdf=" + set + ":1");
    for (int i = 0; i < direct.size(); i++) {
      int index = i + 1;
      double sigma = Samples.sigma(incoming, "threshold=9TeV", direct.get(i));
      assertThat(run.variationCrossSections().get(i)).isCloseTo(sigma, withinPercentage(1e-9));
      Stats.assertMean(
          events.stream().mapToDouble(event -> event.weight(index) * run.crossSection()), sigma);
    }
    assertThat(generator.event(7).particles())
        .isEqualTo(Samples.generator(incoming, "threshold=9TeV", "bosons=0").event(7).particles());
  }

  @Test
  void aVariationThatEventsCannotReachIsRefused() throws IOException {
    Path narrow = Samples.grid(folder.resolve("narrow.dat"), 1e5, (x, scale) -> 0.7 - x);
    Path wide = Samples.grid(folder.resolve("wide.dat"), 1e5, (x, scale) -> 1 - x);
    assertThatThrownBy(() -> Samples.generator("pdf=" + narrow, "pdf-weights=" + wide))
        .hasMessageContaining("where the main densities are zero");
  }
}
