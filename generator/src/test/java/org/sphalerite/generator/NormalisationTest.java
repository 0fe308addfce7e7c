package org.sphalerite.generator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The two conventions and the negative densities, at 13 TeV. */
class NormalisationTest {
  @TempDir Path folder;

  private static CrossSections sigma(String... settings) {
    return CrossSections.of(Samples.builder(settings).preset("lhc").set("energy", "13000").build());
  }

  /**
   * The values, in fb, are for CT14nnlo, from github.com/danyi211/sphaleron-cross-section:
   * data/sphaleron_xs_tau_y_CT14nnlo_0_pNCS0.txt and data/theory_xs.txt. Ours is the NLO fit
   * CT14qed, and 3% allows for that; the conventions are a factor of 2 apart.
   */
  @ParameterizedTest
  @CsvSource({
    "left-handed, 8TeV, 198.43",
    "left-handed, 9TeV, 14.361",
    "left-handed, 10TeV, 0.5337",
    "cms-2018, 8TeV, 99.167",
    "cms-2018, 9TeV, 7.1103",
    "cms-2018, 10TeV, 0.26781"
  })
  void eachConventionGivesItsOutsideValues(String convention, String threshold, double femtobarns) {
    CrossSections found =
        sigma(
            "sigma0=" + convention,
            "threshold=" + threshold,
            "incoming=quarks",
            "pdf=CT14qed_proton@built-in");
    assertThat(1000 * found.total()).isCloseTo(femtobarns, withinPercentage(3));
    assertThat(found.warnings()).isEmpty();
    assertThat(found.notes())
        .hasSize(convention.equals("cms-2018") ? 0 : 1)
        .allMatch(note -> note.startsWith("the normalisation is left-handed, about twice"));
  }

  /**
   * CMS's values in fb, from plots/2016/drawSphaleron.py in github.com/kakwok/BH_MDlimit. Two agree
   * to 0.3%, and that at 9 TeV to 1%; CT14qed is 19% to 46% below them.
   */
  @ParameterizedTest
  @CsvSource({"8TeV, 121.13, 0.3", "9TeV, 10.05, 1.1", "10TeV, 0.5057, 0.3"})
  void ct10GivesTheCrossSectionsOfCms(String threshold, double femtobarns, double percent) {
    Settings.Builder settings = Samples.builder("threshold=" + threshold).preset("cms-2018");
    CrossSections preset = CrossSections.of(settings.build());
    CrossSections quarks = CrossSections.of(settings.set("incoming", "quarks").build());
    assertThat(1000 * quarks.total()).isCloseTo(femtobarns, withinPercentage(percent));
    assertThat(preset.total() / quarks.total()).as("with antiquarks").isBetween(1.0, 1.02);
    assertThat(preset.warnings()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"2:2", "2:3", "2:-1"})
  void cms2018IsOneTwelfthForEveryPair(String pair) {
    double picobarns = 0.3 * 0.3893793721e9 / (80.377 * 80.377) / 12;
    assertThat(sigma("incoming=" + pair, "sigma0=cms-2018", "prefactor=0.3").total())
        .isCloseTo(
            sigma("incoming=" + pair, "sigma0=" + picobarns).total(), withinPercentage(1e-9));
  }

  /** The toy densities are the same for u, d and their antiquarks, and zero for the others. */
  @Test
  void quarksLeavesOutTheAntiquarksAndKeepsFiveFlavours() throws IOException {
    String pdf = "pdf=" + Samples.grid(folder.resolve("flat.dat"), 1e5, (x, scale) -> 1);
    assertThat(Samples.sigma(pdf, "incoming=quarks"))
        .isCloseTo(Samples.sigma(pdf, "incoming=all") / 4, withinPercentage(1e-9));
    assertThat(
            Samples.events(2000, "incoming=quarks", "threshold=2TeV", "bosons=0").stream()
                .map(event -> event.particles().get(0).pdgId())
                .distinct())
        .containsExactlyInAnyOrder(1, 2, 3, 4, 5);
  }

  /** A separate integral of the whole grid gave 39.37 and 10.63 fb. */
  @Test
  void theNegativeSeaIsReportedWithBothNumbersAndTheWayOut() {
    Generator generator =
        new Generator(
            Samples.builder("incoming=all", "sigma0=left-handed", Samples.NNPDF)
                .preset("lhc")
                .set("energy", "13000")
                .build());
    CrossSections sigma = generator.crossSections();
    assertThat(sigma.total()).isCloseTo(39.37e-3, within(0.01e-3));
    assertThat(sigma.signedTotal()).isCloseTo(10.63e-3, within(0.01e-3));
    assertThat(sigma.warnings())
        .singleElement()
        .asString()
        .contains(
            "negative", "0.03937 pb", "0.01063 pb", "--pdf CT14qed_proton", "--incoming valence");
    assertThat(generator.notes()).containsAll(sigma.warnings());
    assertThat(sigma.notes()).containsAll(sigma.warnings());
    assertThat(generator.summary()).containsPattern("signed densities +0.01063 pb");
  }

  /**
   * With x f = a + ln x and τ fixed, the signed integral over ln x1 is a²L − aL² + L³/6, where L =
   * −ln τ. With a above L/2, cutting takes the two ends off, and leaves (2a − L)³/6.
   */
  @ParameterizedTest
  @CsvSource({"1.1, false", "0.96, false", "0.92, true", "0.7, true"})
  void theWarningStartsAtTwoPerCent(double a, boolean warns) throws IOException {
    Path grid = Samples.grid(folder.resolve("line.dat"), 1e5, (x, scale) -> a + Math.log(x));
    double energy = 13_000 * Math.exp(-0.5);
    CrossSections sigma =
        sigma("pdf=" + grid, "threshold=" + (energy - 0.01), "max-energy=" + (energy + 0.01));
    double signed = a * a - a + 1.0 / 6;
    double cut = a >= 1 ? signed : Math.pow(2 * a - 1, 3) / 6;
    assertThat(sigma.signedTotal() / sigma.total()).isCloseTo(signed / cut, within(2e-3));
    assertThat(sigma.warnings()).hasSize(warns ? 1 : 0);
  }

  @Test
  void aVariationWithNegativeDensitiesIsNamed() {
    assertThat(
            sigma("incoming=all", "sigma0=left-handed", "pdf-weights=NNPDF31_lo_as_0130:0")
                .warnings())
        .singleElement()
        .asString()
        .contains("PDF_NNPDF31_lo_as_0130_0", "0.01063 pb");
  }

  @ParameterizedTest
  @ValueSource(strings = {"herbvi", "lhc", "fcc", "baryogen", "cms-2018"})
  void noPresetHasANote(String preset) {
    Settings settings = Samples.builder().preset(preset).build();
    assertThat(settings.notes()).isEmpty();
    assertThat(CrossSections.of(settings).notes()).isEmpty();
    assertThat(new Generator(settings).notes()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"lhc, 21.28e-3", "fcc, 10.97e3"})
  void thePresetsForSearchesCollideAllQuarksWithThePublishedFactor(String preset, double pb) {
    assertThat(CrossSections.of(Settings.builder().preset(preset).build()).total())
        .isCloseTo(pb, withinPercentage(0.05));
  }

  @Test
  void theNameThatMeantTwoThingsIsRefused() {
    assertThatThrownBy(() -> Samples.builder("sigma0=ellis-sakurai"))
        .isInstanceOf(SettingsException.class)
        .hasMessageContainingAll("cms-2018", "left-handed");
  }

  @Test
  void theSummaryNamesBothConventions() {
    assertThat(Samples.generator("sigma0=left-handed").summary())
        .contains("left-handed with p = 1", "--sigma0 cms-2018");
    assertThat(new Generator(Samples.builder().preset("lhc").build()).summary())
        .contains("cms-2018 with p = 1", "--sigma0 left-handed");
  }

  @Test
  void aDefaultThresholdBelowTheSphaleronIsRefusedUnlessItIsAskedFor() {
    assertThatThrownBy(() -> Samples.builder("energy=13.6TeV").build())
        .isInstanceOf(SettingsException.class)
        .hasMessageContainingAll("6.7 TeV", "--preset lhc", "--threshold auto");
    assertThat(Samples.builder("energy=13.6TeV", "threshold=auto").build().card())
        .contains("threshold = auto\n");
    assertThat(Samples.builder("energy=13.6TeV", "threshold=6.7TeV").build().notes()).isEmpty();
    assertThat(Samples.builder("energy=27TeV").build().notes()).isEmpty();
  }
}
