package org.sphalerite.validation.internal.limits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.sphalerite.formats.Input;
import org.sphalerite.support.stats.WeightAccumulator;
import org.sphalerite.validation.Acceptance;
import org.sphalerite.validation.AcceptanceTable;
import org.sphalerite.validation.AcceptanceTable.Range;
import org.sphalerite.validation.AcceptanceTable.Region;
import org.sphalerite.validation.ObjectCuts;
import org.sphalerite.validation.internal.HepMcText;
import org.sphalerite.validation.internal.LheText;
import org.sphalerite.validation.internal.WeightText;

/** LheText's event has seven objects, of 500 GeV down to 140, S_T = 2680 GeV, and S = 0.62. */
class AcceptanceTest {
  private static final Offset<Double> ROUNDING = within(1e-12);

  private static Acceptance.Builder request(String text) {
    return Acceptance.builder()
        .add(LheText.input(text))
        .minObjects(List.of(7))
        .minSt(List.of(2000.0));
  }

  private static Region region(Acceptance.Builder request) throws IOException {
    return request.read().tables().get(0).regions().get(0);
  }

  /** Returns events of some weights, of which the first few fail. */
  private static String weighted(int failing, String processes, double... weights) {
    return LheText.of(
        weights.length,
        file -> {
          file.strategy = -4;
          file.processes = processes;
          for (int i = 0; i < weights.length; i++) {
            file.events.get(i).weight = weights[i];
            file.events.get(i).scale(i < failing ? 0.5 : 1);
          }
        });
  }

  @Test
  void theCutOnNIsInclusiveAndThoseOnStAndSphericityAreNot() throws IOException {
    String text = LheText.of(1, file -> {});
    AcceptanceTable table =
        request(text)
            .minObjects(List.of(8, 7))
            .minSt(List.of(2680.0, 2679.9))
            .read()
            .tables()
            .get(0);
    assertThat(table.regions()).extracting(Region::events).containsExactly(1L, 0L, 0L, 0L);
    assertThat(table.warnings()).singleElement().asString().contains("t, τ", "shower");
    assertThat(region(request(text).minSphericity(0.62)).events()).isOne();
    assertThat(region(request(text).minSphericity(0.63)).events()).isZero();
  }

  @Test
  void equalWeightsGiveTheBinomialErrorAndWilsonsAtTheEnds() throws IOException {
    Region some = region(request(weighted(1, "2 0.1 1 7000", 1, 1, 1, 1)));
    double error = Math.sqrt(0.75 * 0.25 / 4);
    assertThat(some.acceptance()).isEqualTo(0.75);
    assertThat(some.acceptanceError()).isCloseTo(error, ROUNDING);
    assertThat(some.crossSection()).isEqualTo(1.5);
    assertThat(some.crossSectionError()).isCloseTo(Math.hypot(2 * error, 0.075), ROUNDING);
    for (int failing : new int[] {0, 4}) {
      Region end = region(request(weighted(failing, "2 0 1 7000", 3, 3, 3, 3)));
      assertThat(end.acceptance()).isEqualTo(1 - failing / 4.0);
      assertThat(end.acceptanceError()).isCloseTo(1 / 5.0, ROUNDING);
    }
  }

  @Test
  void negativeWeightsCount() throws IOException {
    // A = 4/5, and the residuals are −(4/5)·2, (4/5)·1, (1/5)·5 and −(1/5)·1.
    Region region = region(request(weighted(2, "10 0 1 7000", 2, -1, 5, -1)));
    assertThat(region.acceptance()).isCloseTo(0.8, ROUNDING);
    assertThat(region.acceptanceError()).isCloseTo(Math.sqrt(64 + 16 + 25 + 1) / 25, ROUNDING);
    assertThat(request(weighted(1, "1 0 1 7000", -1, 3)).read().tables().get(0).warnings())
        .anyMatch(text -> text.contains("outside 0 to 100%"));
  }

  /** The event, of weight 101, has S_T = 2706.8 GeV, and its counter-event 0.03 GeV less. */
  @Test
  void aGroupIsOneEntryInBothFormats() throws IOException {
    String lhe = LheText.groups(9, 101, -100, "1 0 200 7000");
    for (String text : List.of(lhe, HepMcText.from(lhe))) {
      Region whole = region(request(text));
      assertThat(whole.events()).isEqualTo(18);
      assertThat(whole.acceptanceError()).isCloseTo(1 / 10.0, ROUNDING);
      assertThat(region(request(text).minSt(List.of(2706.79))).acceptance()).isEqualTo(101);
    }
  }

  /**
   * With 2000 samples, the pulls' variance of 1 is known to 3.2%, and must hold within 4 of those.
   */
  @Test
  void theErrorIsTheScatterOfManySamplesOfGroups() {
    Random random = new Random(7);
    DoubleSummaryStatistics pulls = new DoubleSummaryStatistics();
    for (int sample = 0; sample < 2000; sample++) {
      WeightAccumulator sums = new WeightAccumulator();
      for (int group = 0; group < 1000; group++) {
        double x = random.nextDouble();
        double weight = 0.5 + random.nextDouble();
        sums.add(5 * weight);
        sums.add(-4 * weight);
        sums.select(x > 0.6 ? 5 * weight : 0);
        sums.select(x - 0.02 > 0.6 ? -4 * weight : 0);
        sums.endEntry();
      }
      pulls.accept(Math.pow((sums.ratio() - (5 * 0.4 - 4 * 0.38)) / sums.errorOfEfficiency(), 2));
    }
    assertThat(pulls.getAverage()).isCloseTo(1, within(0.13));
  }

  @Test
  void marksAnEstimatedCrossSectionAndDoesWithoutOne() throws IOException {
    Acceptance estimated = request(weighted(2, "-1 -1 1 7000", 2, 2, 2, 6)).luminosity(1).read();
    Region region = estimated.tables().get(0).regions().get(0);
    // σ × A is the mean of 0, 0, 2 and 6, whose variance is 8.
    assertThat(region.crossSection()).isCloseTo(2, ROUNDING);
    assertThat(region.crossSectionError()).isCloseTo(Math.sqrt(8 / 4.0), ROUNDING);
    assertThat(estimated.text()).contains("(an estimate)", "(pb, est.)", "2000 ± 1414");
    assertThat(estimated.csv()).endsWith(",true\n");
    assertThat(estimated.json()).contains("\"crossSectionStated\": false", "\"expected\": 2000.0");

    Acceptance none = request(weighted(1, "-1 -1 1 7000", 1, 1)).luminosity(1).read();
    assertThat(none.text())
        .contains("σ not stated", "50 ± 35", "not a search's")
        .doesNotContain("expected");
    assertThat(none.csv()).endsWith(",,,,,false\n");
    assertThat(none.json()).contains("\"sigmaPb\": null", "states no cross section");
  }

  @Test
  void aFileWithNoWeightHasNoAcceptance() throws IOException {
    for (String text : List.of(weighted(0, "1 0 1 7000"), weighted(1, "1 0 1 7000", 1, -1))) {
      Acceptance result = request(text).read();
      assertThat(result.text()).contains("n/a");
      assertThat(result.json()).contains("\"acceptance\": null", "no acceptance");
    }
  }

  /** The reference sums each weight over the events of each region directly. */
  @Property(tries = 5, seed = "2")
  void everyRegionHasTheRangeOfItsOwnEvents(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    double[] scales = random.doubles(40, 0.1, 1).toArray();
    double[] weights = random.doubles(40, 1, 3).toArray();
    String text =
        LheText.of(
            40,
            file -> {
              file.header = WeightText.header("unused none 1", "scale envelope 1");
              for (int i = 0; i < 40; i++) {
                file.events.get(i).scale(scales[i]);
                file.events.get(i).inside = WeightText.of(9, weights[i]);
              }
            });
    Acceptance result =
        request(text).minObjects(List.of(2, 6, 7)).minSt(List.of(0.0, 1e3, 2e3)).read();
    for (Region region : result.tables().get(0).regions()) {
      double passed = 0;
      double all = 0;
      for (int i = 0; i < 40; i++) {
        double scale = scales[i];
        List<Double> hard =
            Stream.of(500, 500, 400, 400, 300, 300, 140)
                .map(pt -> pt * scale)
                .filter(pt -> pt > 70)
                .toList();
        double st = 140 * scale + hard.stream().mapToDouble(pt -> pt).sum();
        passed += hard.size() >= region.minObjects() && st > region.minSt() ? weights[i] : 0;
        all += weights[i];
      }
      Range range = region.ranges().get(0);
      assertThat(range.crossSectionLow()).isEqualTo(region.crossSection());
      assertThat(range.crossSectionHigh()).isCloseTo(2 * passed / 40, ROUNDING);
      assertThat(range.acceptanceLow() + range.acceptanceHigh())
          .isCloseTo(region.acceptance() + passed / all, ROUNDING);
    }
    assertThat(result.text()).contains("Range from scale (1 weight, envelope)");
  }

  @Test
  void filesWithDifferentGroupsShareTheColumnsOfOneCsv() throws IOException {
    String varied =
        LheText.of(
            1,
            file -> {
              file.header = WeightText.header("a,\"b envelope 1");
              file.events.get(0).inside = WeightText.of(3);
            });
    Input plain = LheText.input(LheText.of(1, file -> {})).named("=cmd");
    assertThat(request(varied).add(plain).luminosity(0.5).read().csv().lines())
        .satisfiesExactly(
            row -> assertThat(row).contains("sigma_estimated,\"acceptance_low:a,\"\"b\","),
            row ->
                assertThat(row)
                    .endsWith(
                        ",2000.0,1,1.0,0.5,2.0,1.0,1000.0,500.0,false,1.0,1.0,2.0,6.0,1000.0,3000.0"),
            row -> assertThat(row).startsWith("\"'=cmd\",7,").endsWith("false,,,,,,"));
  }

  @Test
  @Tag("public-data")
  void readsOtherProgramsWeightGroups() throws IOException {
    Acceptance.Builder request = Acceptance.builder().minObjects(List.of(0)).minSt(List.of(0.0));
    request.cuts(ObjectCuts.CMS.withMinPt(0).withMaxEta(Double.POSITIVE_INFINITY));
    try (Stream<Path> files = Files.list(Path.of(System.getProperty("sphalerite.data"), "lhe"))) {
      files.sorted().forEach(file -> request.add(Input.of(file)));
    }
    Acceptance result = request.read();
    assertThat(result.text()).contains("Range from scale_variation (9 weights, envelope)");
    assertThat(result.json()).contains("'scale_variations', for which the file states no rule");
    assertThat(result.tables().stream().filter(table -> table.file().contains("hvq")))
        .singleElement()
        .satisfies(table -> assertThat(table.regions().get(0).acceptance()).isOne());
  }
}
