package org.sphalerite.validation.internal.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.sphalerite.validation.internal.check.BrokenFilesTest.check;
import static org.sphalerite.validation.internal.check.BrokenFilesTest.kinds;

import java.nio.file.Path;
import java.util.Random;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sphalerite.formats.Input;
import org.sphalerite.support.stats.BoundedMean;
import org.sphalerite.support.text.Decimal;
import org.sphalerite.validation.Finding;
import org.sphalerite.validation.FindingKind;
import org.sphalerite.validation.Severity;
import org.sphalerite.validation.Validator;
import org.sphalerite.validation.Verdict;
import org.sphalerite.validation.internal.HepMcText;
import org.sphalerite.validation.internal.LheText;
import org.sphalerite.validation.internal.LheText.Collision;
import org.sphalerite.validation.internal.LheText.Row;

/** Correct files, unusual ones included, get no finding. */
class GoodFilesTest {

  @Property(tries = 40, seed = "5")
  void anyScaleDirectionAndPrecisionPasses(
      @ForAll @DoubleRange(min = 0.01, max = 2.5) double scale,
      @ForAll boolean conjugate,
      @ForAll @IntRange(min = 6, max = 17) int digits) {
    String text =
        LheText.withSecond(
            event -> {
              event.scale(scale / 1.2345678901);
              if (conjugate) {
                event.conjugate();
              }
              event.rows.forEach(row -> round(row, digits));
            });
    assertThat(kinds(text)).isEmpty();
    assertThat(kinds(HepMcText.from(text))).isEmpty();
  }

  @Test
  void hepMcPassesBeforeAndAfterAShower() {
    assertThat(kinds(HepMcText.from(LheText.of(3, file -> {})))).isEmpty();
    assertThat(kinds(HepMcText.SHOWERED)).isEmpty();
  }

  @Test
  void hepMcMayListSeveralJunctionsAtOneVertex() {
    String text =
        HepMcText.from(LheText.of(1, file -> BrokenFilesTest.dropCarriers(file.events.get(0))))
            .replaceFirst("A 0 junctions.*\n", "")
            .replace(
                "U GEV MM\n",
                "U GEV MM\nA 0 junctions 6 501 502 509 2 503 504 505 2 506 507 508\n");
    assertThat(kinds(text)).isEmpty();
  }

  @Test
  void aRemnantIsNeitherMadGraphsGhostNorOnShell() {
    String text =
        LheText.of(
            1,
            file -> {
              file.slha += "BLOCK QNUMBERS 82 # gh\n 1 0\n 2 1\n 3 8\n 4 1\n";
              Collision event = file.events.get(0);
              event.rows.subList(2, event.rows.size()).clear();
              event.add(2, 1, 1, 501, 0).moving(2500, 0, 0);
              event.add(2, 1, 1, 502, 0).moving(-2500, 0, 0);
              event.rows.forEach(row -> row.mass = 50);
              event.scale(1);
            });
    assertThat(kinds(HepMcText.from(text))).isEmpty();
  }

  @Test
  void aSextetHasTwoColours() {
    String text =
        LheText.of(
            1,
            file -> {
              file.slha += "BLOCK QNUMBERS 6000001\n 1 4\n 2 1\n 3 6\n 4 1\n";
              Collision event = file.events.get(0);
              event.rows.subList(2, event.rows.size()).clear();
              event.add(6000001, 2, 1, 501, -502);
              event.add(2, 1, 3, 501, 0).moving(2500, 0, 0);
              event.add(2, 1, 3, 502, 0).moving(-2500, 0, 0);
              event.sumDaughters(3);
            });
    assertThat(kinds(text)).isEmpty();
  }

  @Test
  void anEventGroupIsOneTrial() {
    String text = LheText.groups(600, 2, -1, "1 0.001 2 7000");
    assertThat(kinds(text)).isEmpty();
    assertThat(kinds(HepMcText.from(text))).isEmpty();
    assertThat(kinds(text.replaceAll("</?eventgroup>\n", "")))
        .containsExactly(FindingKind.CROSS_SECTION);
  }

  @Test
  void aCrossSectionThatIsNotStatedContradictsNothing() {
    String text = LheText.groups(100, 2, -1, "-1 -1 2 7000");
    assertThat(kinds(text)).isEmpty();
    assertThat(kinds(HepMcText.from(text))).isEmpty();
  }

  /** At a significance of 1%, correct samples of lopsided weights must be faulted less often. */
  @ParameterizedTest
  @CsvSource({"1,2", "3,30", "20,30", "300,2", "300,300", "3000,10"})
  void theMeanTestKeepsItsSignificance(int count, int power) {
    Random random = new Random(count + power);
    int trials = 1000;
    int alarms = 0;
    for (int trial = 0; trial < trials; trial++) {
      alarms += sample(random, count, power).excludes(1.0 / (power + 1), 0, 0.01) ? 1 : 0;
    }
    assertThat(alarms).isLessThanOrEqualTo(trials / 100);
  }

  @Test
  void theMeanTestSeesFivePercentInAHundredThousandEvents() {
    BoundedMean sample = sample(new Random(1), 100_000, 3);
    assertThat(sample.excludes(0.25, 0, WeightCheck.SIGNIFICANCE)).isFalse();
    assertThat(sample.excludes(0.25 * 1.05, 0, WeightCheck.SIGNIFICANCE)).isTrue();
    assertThat(sample.excludes(0.25 * 0.95, 0, WeightCheck.SIGNIFICANCE)).isTrue();
    assertThat(sample.excludes(0.25 * 0.95, 0.25 * 0.05, WeightCheck.SIGNIFICANCE)).isFalse();
  }

  @Test
  void theTextSaysWhatAShowerWouldDo() {
    assertThat(check(LheText.withSecond(BrokenFilesTest::dropCarriers)).text())
        .startsWith(
            "test: INVALID (3 events, 1 error, 0 warnings)\n  error several-junctions, 1 time")
        .contains("Pythia and Herwig", "status-2 carrier", "- event 2, line ");
  }

  /** pr29.lhe has status 0 and no incoming particles, and attributes.hepmc made-up momenta. */
  @Tag("public-data")
  @ParameterizedTest
  @CsvSource({
    "lhe/madgraph-2.0.0-wbj.lhe,''",
    "lhe/madgraph-2.2.1-Z-mlm.lhe.gz,''",
    "lhe/powheg-box-v2-Z.lhe,''",
    "lhe/powheg-box-v2-hvq.lhe,''",
    "lhe/pythia-6.413-ttbar.lhe,''",
    "lhe/sherpa-3.0.1-eejjj.lhe,no-colour-flow",
    "hepmc/example.hepmc3,''",
    "hepmc/version2.hepmc,''",
    "lhe/pr29.lhe,init negative-weight status incoming",
    "hepmc/attributes.hepmc,mass-shell"
  })
  void publicFilesGetOnlyTheErrorsThatTheyDeserve(String name, String errors) {
    Path file = Path.of(System.getProperty("sphalerite.data"), name);
    Verdict verdict = new Validator().check(Input.of(file));
    assertThat(
            verdict.findings().stream()
                .map(Finding::kind)
                .filter(kind -> kind.severity() == Severity.ERROR)
                .map(FindingKind::id)
                .collect(Collectors.joining(" ")))
        .isEqualTo(errors);
  }

  /** Returns values u^power of a uniform u, whose mean is 1 / (power + 1). */
  private static BoundedMean sample(Random random, int count, int power) {
    double sum = 0;
    double squares = 0;
    for (int i = 0; i < count; i++) {
      double value = Math.pow(random.nextDouble(), power);
      sum += value;
      squares += value * value;
    }
    return new BoundedMean(count, sum, squares, 0, 1);
  }

  private static void round(Row row, int digits) {
    row.px = Double.parseDouble(Decimal.rounded(row.px, digits));
    row.py = Double.parseDouble(Decimal.rounded(row.py, digits));
    row.pz = Double.parseDouble(Decimal.rounded(row.pz, digits));
    row.energy = Double.parseDouble(Decimal.rounded(row.energy, digits));
    row.mass = Double.parseDouble(Decimal.rounded(row.mass, digits));
  }
}
