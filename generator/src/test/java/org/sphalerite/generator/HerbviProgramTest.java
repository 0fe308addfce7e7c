package org.sphalerite.generator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sphalerite.formats.Event;
import org.sphalerite.formats.Particle;

/**
 * The preset herbvi against 50,000 BLNV events of HERBVI itself, with HERWIG 6.521 and CT14qed.
 * Figures agree within 4 standard errors of their difference, and the rounding of HERBVI's.
 */
class HerbviProgramTest {
  private static final int THEIR_EVENTS = 50_000;
  private static final Settings.Builder BLNV = Samples.builder("process=blnv").preset("herbvi");
  private static final List<Event> EVENTS = Samples.events(20_000, BLNV);
  private static final double ERRORS = 4 * Math.sqrt(1.0 / EVENTS.size() + 1.0 / THEIR_EVENTS);

  @Test
  void theCrossSectionIsAMeanOverThePairs() {
    assertThat(CrossSections.of(BLNV.build()).total()).isCloseTo(0.1158, within(0.0003));
  }

  @Test
  void theEnergyAndTheFlavoursAgree() {
    agrees(Samples::energy, 21_110, 5);
    agrees(
        e -> e.particles().get(0).pdgId() + e.particles().get(1).pdgId() == 4 ? 1 : 0, 0.661, 5e-4);
    agrees(e -> Samples.count(e, -6), 1.398, 5e-4);
    agrees(e -> Samples.count(e, -5), 1.602, 5e-4);
    agrees(e -> Samples.count(e, -4), 1.493, 5e-4);
    agrees(e -> Samples.count(e, -3), 1.459, 5e-4);
  }

  @Test
  void theBosonsAgree() {
    agrees(e -> Samples.count(e, 25), 0.136, 5e-4);
    agrees(e -> Math.min(1, Samples.count(e, 25)), 0.063, 5e-4);
    spreads(e -> Samples.count(e, 24, -24), 19.74, 1.56);
    spreads(e -> Samples.count(e, 23), 7.67, 1.61);
    spreads(e -> Samples.count(e, 22), 2.32, 1.37);
  }

  /** HERBVI's momenta are not quite flat, and ours are. */
  @Test
  void thePtOfAWAgreesToOnePerCent() {
    assertThat(
            EVENTS.stream()
                .flatMap(event -> event.particles().stream())
                .filter(p -> Math.abs(p.pdgId()) == 24)
                .mapToDouble(Particle::pt)
                .average()
                .orElseThrow())
        .isCloseTo(409.5, withinPercentage(1));
  }

  /** At 18.05 TeV the fit has a = 84.998 and b = 0.032885. */
  @Test
  void theLeadingOrderIsTheIntegerPartOfANarrowGaussian() {
    NormalDistribution gaussian = new NormalDistribution(84.998, Math.sqrt(0.032885 / 2));
    Stats.assertFollows(
        Samples.events(
                2000, "boson-rule=program", "bosons=leading-order", "freeze-bosons-above=18.05TeV")
            .stream()
            .mapToInt(HerbviProgramTest::beforeHiggs),
        IntStream.range(0, 90).mapToDouble(n -> gaussian.probability(n, n + 1)).toArray());
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3, 4, 5, 7, 9})
  void fewBosonsStillConserveCharge(int bosons) {
    for (Event event :
        Samples.events(300, "boson-rule=program", "bosons=" + bosons, "higgs-ratio=0.9")) {
      assertThat(beforeHiggs(event)).isEqualTo(bosons);
      RecordTest.check(event);
    }
  }

  private static int beforeHiggs(Event event) {
    return Samples.gaugeBosons(event) + 2 * Samples.count(event, 25);
  }

  private static double agrees(ToDoubleFunction<Event> quantity, double mean, double rounding) {
    SummaryStatistics ours = new SummaryStatistics();
    EVENTS.stream().mapToDouble(quantity).forEach(ours::addValue);
    assertThat(ours.getMean())
        .isCloseTo(mean, within(ERRORS * ours.getStandardDeviation() + rounding));
    return ours.getMean();
  }

  private static void spreads(ToDoubleFunction<Event> quantity, double mean, double deviation) {
    double own = agrees(quantity, mean, 0.005);
    agrees(
        e -> Math.pow(quantity.applyAsDouble(e) - own, 2), deviation * deviation, 0.01 * deviation);
  }
}
