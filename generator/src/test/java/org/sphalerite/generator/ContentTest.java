package org.sphalerite.generator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sphalerite.formats.Event;
import org.sphalerite.formats.RunInfo;

class ContentTest {
  private static final int EVENTS = 20_000;
  private static final List<Event> DEFAULT = Samples.events(EVENTS);

  private static double[] binomial(int trials, double probability) {
    return IntStream.rangeClosed(0, trials)
        .mapToDouble(new BinomialDistribution(trials, probability)::probability)
        .toArray();
  }

  private static String[] at(int energy, String... more) {
    return Stream.concat(
            Stream.of("energy=100TeV", "threshold=" + energy, "max-energy=" + (energy + 0.01)),
            Stream.of(more))
        .toArray(String[]::new);
  }

  @Test
  void higgsBosonsAreBinomialOnTopOfTheGaugeBosons() {
    assertThat(DEFAULT).allMatch(event -> Samples.gaugeBosons(event) == 30);
    Stats.assertFollows(
        DEFAULT.stream().mapToInt(event -> Samples.count(event, 25)), binomial(30, 1.0 / 16));
    Stats.assertFollows(
        Samples.events(3000, "higgs-ratio=1/4").stream()
            .mapToInt(event -> Samples.count(event, 25)),
        binomial(30, 0.25));
    assertThat(Samples.events(300, "higgs=off")).allMatch(event -> Samples.count(event, 25) == 0);
  }

  @ParameterizedTest
  @CsvSource({"0.231, 0.231", "0.6, 0.6"})
  void photonsAreAShareOfTheNeutralBosons(String setting, double share) {
    Stats.assertFollows(
        Samples.events(3000, "sin2-theta-w=" + setting).stream()
            .flatMap(event -> Samples.outgoing(event).stream())
            .filter(p -> p.pdgId() == 22 || p.pdgId() == 23)
            .mapToInt(p -> p.pdgId() - 22),
        share,
        1 - share);
  }

  /** The reference draws each boson's charge on its own, and keeps the draws of the right sum. */
  @ParameterizedTest
  @ValueSource(ints = {0, 2, -1})
  void bosonChargesAreEvenButForTheirSum(int sum) {
    double[][] ways = new double[31][31];
    ways[0][0] = 1;
    for (int boson = 0; boson < 30; boson++) {
      for (int plus = 30; plus >= 0; plus--) {
        for (int minus = 30; minus >= 0; minus--) {
          ways[plus][minus] +=
              (plus > 0 ? ways[plus - 1][minus] : 0) + (minus > 0 ? ways[plus][minus - 1] : 0);
        }
      }
    }
    Stats.assertFollows(
        DEFAULT.stream()
            .filter(e -> Samples.count(e, 24) - Samples.count(e, -24) == sum)
            .mapToInt(e -> Samples.count(e, -24)),
        IntStream.range(0, 20)
            .mapToDouble(minus -> minus + sum < 0 ? 0 : ways[minus + sum][minus])
            .toArray());
  }

  @Test
  void eachLightDoubletGivesEitherMemberEvenly() {
    Stats.assertFollows(
        DEFAULT.stream()
            .mapToInt(
                e -> Samples.count(e, -11) + 2 * Samples.count(e, -13) + 4 * Samples.count(e, -15)),
        1,
        1,
        1,
        1,
        1,
        1,
        1,
        1);
    Stats.assertFollows(DEFAULT.stream().mapToInt(e -> Samples.count(e, -4)), binomial(3, 0.5));
    Stats.assertFollows(DEFAULT.stream().mapToInt(e -> Samples.count(e, -2)), 1, 1);
  }

  @Test
  void topsFollowTheBesselRule() {
    Stats.assertFollows(
        Samples.events(EVENTS, at(20000)).stream().mapToInt(e -> Samples.count(e, -6)),
        binomial(3, 0.4610));
  }

  /** With no bosons, charge keeps the draws with six upper members among the twelve doublets. */
  @Test
  void withoutBosonsTheFermionsAloneConserveCharge() {
    List<Event> events = Samples.events(EVENTS, "bosons=0", "incoming=2:2");
    assertThat(events).allMatch(event -> Samples.outgoing(event).size() == 10);
    Stats.assertFollows(events.stream().mapToInt(e -> Samples.count(e, -6)), 35, 3 * 35, 3 * 21, 7);
  }

  @Test
  void downTypeQuarksAreProjectedThroughTheCkmMatrix() {
    Stats.assertFollows(
        downTypes(DEFAULT, 2), 0.22486 * 0.22486, 0.97349 * 0.97349, 0.04182 * 0.04182);
    Stats.assertFollows(
        downTypes(DEFAULT, 3), 0.00857 * 0.00857, 0.0411 * 0.0411, 0.999118 * 0.999118);
    Stats.assertFollows(
        downTypes(Samples.events(3000, "ckm-matrix=1,0,0, 0.6,0,0.8, 0,1,0"), 2), 0.36, 0, 0.64);
    assertThat(downTypes(Samples.events(1000, "ckm=off"), 2).distinct()).containsExactly(1);
  }

  /** The carriers of the second and third generation are entries 3 and 4. */
  private static IntStream downTypes(List<Event> events, int generation) {
    return events.stream()
        .flatMap(event -> event.particles().stream())
        .filter(p -> p.firstMother() == generation + 1 && p.pdgId() % 2 != 0)
        .mapToInt(p -> -p.pdgId() / 2);
  }

  @ParameterizedTest
  @CsvSource({
    "3000, -3.797, 0.045738",
    "18000, 84.703, 0.032928",
    "40000, 214.503, 0.01414",
    "90000, 509.503, 0.01414"
  })
  void leadingOrderMultiplicityIsTheCorrectedGaussian(int energy, double peak, double b) {
    Stats.assertFollows(
        Samples.events(energy > 20000 ? 800 : 4000, at(energy, "bosons=leading-order")).stream()
            .mapToInt(Samples::gaugeBosons),
        IntStream.range(0, 700).mapToDouble(n -> Math.exp(-b * (n - peak) * (n - peak))).toArray());
  }

  @Test
  void aUsersMultiplicityIsFollowed() {
    Stats.assertFollows(
        Samples.events(5000, "bosons=rows:0 1 | 2 3 | 3 4").stream().mapToInt(Samples::gaugeBosons),
        1,
        0,
        3,
        4);
    Stats.assertFollows(
        Samples.events(5000, at(12500, "bosons=rows:10000 1 7 | 20000 2 1 | 20000 3 1")).stream()
            .mapToInt(Samples::gaugeBosons),
        0,
        0.75,
        0.125,
        0.125);
    Stats.assertFollows(
        Samples.events(5000, Samples.builder().multiplicity((n, energy) -> n < 5 ? n : 0)).stream()
            .mapToInt(Samples::gaugeBosons),
        0,
        1,
        2,
        3,
        4);
  }

  @Test
  void aMultiplicityIsCutAtWhatTheEnergyAllowsAndSaysSo() {
    Generator generator = Samples.generator(at(5000, "bosons=rows:10 1 | 100 1"));
    assertThat(generator.notes()).anyMatch(note -> note.contains("cuts 50%"));
    assertThat(generator.events()).isNotEmpty().allMatch(event -> Samples.gaugeBosons(event) == 10);
  }

  @Test
  void processesShareTheCrossSectionAndTheEvents() {
    String[] settings = {"process=7250", "blnv-fraction=0.8", "positive-fraction=0.25", "bosons=2"};
    RunInfo run = Samples.generator(settings).runInfo();
    assertThat(run.processes())
        .extracting(RunInfo.Subprocess::id)
        .containsExactly(7000, 7001, 7100);
    double[] shares = {0.6, 0.2, 0.2};
    for (int i = 0; i < 3; i++) {
      assertThat(run.processes().get(i).crossSection())
          .isCloseTo(shares[i] * 0.46306, withinPercentage(0.01));
    }
    Stats.assertFollows(
        Samples.events(5000, settings).stream().mapToInt(e -> Math.min(2, e.processId() - 7000)),
        shares);
    Stats.assertFollows(
        Samples.events(5000, "process=mixed", "bosons=2").stream()
            .mapToInt(e -> e.processId() / 100 - 70),
        1,
        1);
  }

  @Test
  void multiWHasTwoLightQuarksOfEitherFlavour() {
    List<Event> events = Samples.events(4000, "process=multi-w");
    assertThat(events)
        .allMatch(event -> Samples.count(event, 1, 2) == 2 && event.junctions().isEmpty());
    Stats.assertFollows(events.stream().mapToInt(event -> Samples.count(event, 2)), 1, 2, 1);
  }

  @ParameterizedTest
  @CsvSource({
    "2:2, 0, off, 10",
    "2:2, 1, off, 14",
    "2:-1, 0, off, 12",
    "-2:-3, 1, off, 10",
    "2:2, 0, on, 14"
  })
  void absorbedPartonsReplaceFermionsAndSpectatorsAddThem(
      String pair, int rising, String spectators, int fermions) {
    assertThat(
            Samples.events(
                50,
                "incoming=" + pair,
                "positive-fraction=" + rising,
                "spectators=" + spectators,
                "bosons=0",
                "threshold=9TeV"))
        .allMatch(event -> Samples.outgoing(event).size() == fermions);
  }

  @ParameterizedTest
  @CsvSource({
    "w, 24", "z, 23", "h, 25", "t, 6", "b, 5", "c, 4", "s, 3", "u, 2", "d, 1", "e, 11", "mu, 13",
    "tau, 15"
  })
  void everyMassCanBeSet(String symbol, int code) {
    assertThat(
            Samples.events(30, "mass-" + symbol + "=77.7GeV").stream()
                .flatMap(event -> Samples.outgoing(event).stream()))
        .anyMatch(p -> Math.abs(p.pdgId()) == code)
        .allMatch(p -> (p.mass() == 77.7) == (Math.abs(p.pdgId()) == code));
  }
}
