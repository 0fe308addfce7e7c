package org.sphalerite.generator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sphalerite.formats.Event;
import org.sphalerite.formats.PdfInfo;
import org.sphalerite.formats.RunInfo;
import org.sphalerite.generator.internal.pdf.Pdf;

class RateTest {
  /** 16π (ħc)² in GeV² pb, from the bound of 60.41 pb at 18 TeV. */
  private static final double BOUND = 60.41 * 18000 * 18000;

  @TempDir Path folder;

  /** The references are from LHAPDF 6.5.3 with NNPDF31_lo_as_0130. */
  @ParameterizedTest
  @CsvSource({
    "40TeV, auto, 0.43020, 0.7656, 0.2184, 0.0160, 21164.7",
    "13TeV, 9TeV, 2.0422e-3, 0.7506, 0.2317, 0.0177, 9374.4",
    "13.6TeV, 9TeV, 5.3015e-3, 0.7612, 0.2231, 0.0158, 9416.1"
  })
  void matchesLhapdf(
      String energy, String threshold, double sigma, double uu, double ud, double dd, double mean) {
    String[] settings = {"energy=" + energy, "threshold=" + threshold, "bosons=0", Samples.NNPDF};
    RunInfo.Subprocess process = Samples.generator(settings).runInfo().processes().get(0);
    assertThat(process.crossSection()).isCloseTo(sigma, withinPercentage(0.005));
    assertThat(process.error()).isPositive().isLessThan(1e-4 * sigma);

    List<Event> events = Samples.events(40_000, settings);
    Stats.assertMean(events.stream().mapToDouble(Samples::energy), mean);
    Stats.assertFollows(
        events.stream()
            .mapToInt(e -> 2 * e.particles().get(0).pdgId() + e.particles().get(1).pdgId() - 3),
        dd,
        ud / 2,
        ud / 2,
        uu);
  }

  @Test
  void leftHandedGivesItsReferenceValueAndScalesWithThePrefactor() {
    Settings.Builder lhc =
        Samples.builder("energy=13TeV", "sigma0=left-handed", "incoming=valence", Samples.NNPDF)
            .preset("lhc");
    assertThat(new Generator(lhc.build()).runInfo().crossSection())
        .isCloseTo(20.51e-3, within(0.005e-3));
    assertThat(new Generator(lhc.set("prefactor", "0.1").build()).runInfo().crossSection())
        .isCloseTo(2.051e-3, within(0.0005e-3));
  }

  @ParameterizedTest
  @CsvSource({"2:1, 6", "-2:-1, 6", "3:4, 6", "2:3, 4", "2:-1, 4", "-5:-1, 4"})
  void leftHandedCountsChiralityAndColour(String pair, int divisor) {
    double plain = Samples.sigma("threshold=9TeV", "incoming=" + pair, "sigma0=60271.2pb");
    assertThat(Samples.sigma("threshold=9TeV", "incoming=" + pair, "sigma0=left-handed"))
        .isCloseTo(plain / divisor, withinPercentage(1e-3));
  }

  /** With x f = 1 for four pairs, σ = 4 ∫ dτ/τ σ̂ ln(1/τ). */
  @Test
  void everyShapeMatchesItsClosedFormOnFlatDensities() throws IOException {
    String pdf = "pdf=" + Samples.grid(folder.resolve("flat.dat"), 1e5, (x, scale) -> 1);
    double tau = 0.09;
    double inverse = 4 * (-Math.log(tau) - 1 + tau);
    assertThat(Samples.sigma(pdf, "threshold=12TeV", "sigma0=2pb"))
        .isCloseTo(2 * 2 * Math.pow(Math.log(tau), 2), withinPercentage(1e-4));
    assertThat(Samples.sigma(pdf, "threshold=12TeV", "max-energy=20TeV", "sigma0=1"))
        .isCloseTo(
            2 * (Math.pow(Math.log(tau), 2) - Math.pow(Math.log(0.25), 2)), withinPercentage(1e-4));
    assertThat(Samples.sigma(pdf, "threshold=12TeV", "sigma0=2pb", "sigma-shape=inverse-s"))
        .isCloseTo(2 * inverse, withinPercentage(1e-4));
    assertThat(Samples.sigma(pdf, "threshold=12TeV", "sigma-shape=unitarity"))
        .isCloseTo(BOUND / 12000 / 12000 * inverse, withinPercentage(0.01));
  }

  static Stream<Arguments> shapes() {
    PartonCrossSection step = energy -> energy < 13_000 ? 0 : energy < 17_777 ? 1 : 30;
    return Stream.of(
        Arguments.of(Samples.builder("sigma-shape=flat"), (PartonCrossSection) energy -> 1000),
        Arguments.of(
            Samples.builder("sigma-shape=inverse-s"),
            (PartonCrossSection) energy -> 1000 * 81e6 / (energy * energy)),
        Arguments.of(
            Samples.builder("sigma-shape=unitarity"),
            (PartonCrossSection) energy -> BOUND / (energy * energy)),
        Arguments.of(
            Samples.builder("sigma-shape=rows:9000 0 | 15000 600 | 40000 100"),
            (PartonCrossSection)
                energy -> energy < 15000 ? (energy - 9000) / 10 : 600 - (energy - 15000) / 50),
        Arguments.of(Samples.builder().crossSection(step), step));
  }

  /**
   * The reference is a plain midpoint sum over x1 and x2, which shares nothing with the sampler.
   */
  @ParameterizedTest
  @MethodSource("shapes")
  void energiesAndFractionsFollowTheShape(Settings.Builder builder, PartonCrossSection shape) {
    Settings settings = builder.set("threshold", "9000").set("bosons", "0").events(30_000).build();
    Pdf pdf = settings.config().model().partons().nominal();
    double[] byEnergy = new double[31];
    double[] byFraction = new double[20];
    for (int i = 0; i < 1240; i++) {
      double energy = 9000 + 25 * (i + 0.5);
      double tau = Math.pow(energy / 40000, 2);
      for (int j = 0; j < 200; j++) {
        double low = Math.max(tau, j / 200.0);
        double high = (j + 1) / 200.0;
        double x = (low + high) / 2;
        if (high > low) {
          double term =
              valence(pdf, x, energy)
                  * valence(pdf, tau / x, energy)
                  * shape.at(energy)
                  * (high - low)
                  / x
                  * 2
                  * 25
                  / energy;
          byEnergy[i / 40] += term;
          byFraction[j / 10] += term;
        }
      }
    }
    Generator generator = new Generator(settings);
    assertThat(generator.runInfo().crossSection())
        .isCloseTo(Arrays.stream(byEnergy).sum(), withinPercentage(0.2));
    List<Event> events = generator.events().toList();
    Stats.assertFollows(
        events.stream().mapToInt(event -> (int) (Samples.energy(event) / 1000) - 9), byEnergy);
    Stats.assertFollows(
        events.stream().mapToInt(event -> (int) (event.particles().get(1).energy() / 1000)),
        byFraction);
  }

  private static double valence(Pdf pdf, double x, double scale) {
    return Math.max(0, pdf.xf(1, x, scale)) + Math.max(0, pdf.xf(2, x, scale));
  }

  @Test
  void allFlavoursAreDrawnByTheirCrossSectionsAndNeverAtANegativeDensity() {
    List<Event> events =
        Samples.events(30_000, "incoming=all", "threshold=9TeV", "bosons=0", Samples.NNPDF);
    Pdf pdf = Samples.builder(Samples.NNPDF).build().config().model().partons().nominal();
    assertThat(pdf.xf(3, 0.6, 9000)).isNegative();
    double[] withUp = new double[11];
    for (int code = -5; code <= 5; code++) {
      withUp[code + 5] =
          code == 0
              ? 0
              : Samples.sigma("incoming=2:" + code, "threshold=9TeV", Samples.NNPDF)
                  / (code == 2 ? 1 : 2);
    }
    List<PdfInfo> partons = events.stream().map(event -> event.pdfInfo().orElseThrow()).toList();
    Stats.assertFollows(
        partons.stream().filter(p -> p.parton1() == 2).mapToInt(p -> p.parton2() + 5), withUp);
    assertThat(partons)
        .allMatch(
            p ->
                pdf.xf(p.parton1(), p.x1(), p.scale()) > 0
                    && pdf.xf(p.parton2(), p.x2(), p.scale()) > 0);
  }

  /** The strange sea is cut at zero here, but for narrow humps between the knots. */
  @ParameterizedTest
  @ValueSource(strings = {"30TeV", "50TeV", "97TeV"})
  void sliversOfPositiveDensityAreIntegratedAndDrawn(String threshold) {
    Generator generator =
        Samples.generator(
            "energy=100TeV",
            "incoming=-3:-3",
            Samples.NNPDF,
            "bosons=0",
            "events=20000",
            "threshold=" + threshold);
    RunInfo.Subprocess process = generator.runInfo().processes().get(0);
    assertThat(process.error()).isLessThan(0.01 * process.crossSection());
    assertThat(generator.events())
        .isNotEmpty()
        .allMatch(event -> event.pdfInfo().orElseThrow().xf1() > 0);
  }

  @Test
  void theScaleMovesTheDensitiesTheCouplingAndTheShowersStart() {
    Event fixed = Samples.generator("scale=1TeV", "scale-factor=2").event(0);
    Event running = Samples.generator().event(0);
    assertThat(fixed.scale()).isEqualTo(2000);
    assertThat(running.scale()).isCloseTo(Samples.energy(running), withinPercentage(1e-10));
    assertThat(fixed.alphaQcd()).isGreaterThan(running.alphaQcd());
    assertThat(Samples.sigma("scale=2TeV"))
        .isEqualTo(Samples.sigma("scale=1TeV", "scale-factor=2"))
        .isGreaterThan(1.3 * Samples.sigma());
  }

  @Test
  void theSummarySaysWhetherTheUnitarityBoundIsExceeded() {
    assertThat(Samples.generator().notes()).isEmpty();
    assertThat(Samples.generator().summary()).containsPattern("bound +exceeded.* 19.6 over 50.97");
    assertThat(Samples.generator("sigma0=20pb").summary()).containsPattern("bound +exceeded");
    assertThat(Samples.generator("sigma0=15pb").summary()).containsPattern("bound +respected");
    assertThat(Samples.generator("sigma-shape=unitarity").summary())
        .containsPattern("bound +respected");
  }

  @Test
  void aSpikeThatTheQuadratureMissedEndsTheRun() {
    java.util.concurrent.atomic.AtomicBoolean surveyed =
        new java.util.concurrent.atomic.AtomicBoolean();
    Generator generator =
        new Generator(Samples.builder().crossSection(energy -> surveyed.get() ? 10 : 1).build());
    surveyed.set(true);
    assertThatThrownBy(() -> generator.events().toList())
        .isInstanceOf(SettingsException.class)
        .hasMessageContaining("spike");
  }
}
