package org.sphalerite.validation.internal.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.sphalerite.support.page.Legend;
import org.sphalerite.validation.ObjectCuts;
import org.sphalerite.validation.internal.LheText;
import org.sphalerite.validation.internal.WeightText;
import org.sphalerite.validation.internal.report.Histogram.Estimate;
import org.sphalerite.validation.internal.report.Histogram.Series;
import org.sphalerite.validation.internal.weights.StatedRules;
import org.sphalerite.validation.internal.weights.WeightGroup.Span;

/** The plots of jets, leptons and primary particles, on samples that can be summed by hand. */
class LeptonPlotsTest {
  private static final double PT = 140;

  /** A junction's antiproton and a positron, from a vertex that is not meant to be complete. */
  private static final String BARYON =
      """
      HepMC::Asciiv3-START_EVENT_LISTING
      E 0 2 8
      U GEV MM
      P 1 0 2 0 0 900 900 0 21
      P 2 0 -2 0 0 -900 900 0 21
      V -1 0 [1,2]
      P 3 -1 -1 100 0 0 100 0 23
      P 4 -1 -2 100 0 0 100 0 23
      P 5 -1 -2 100 0 0 100 0 23
      P 6 -1 -11 -300 0 0 300 0 1
      V -2 0 [3,4,5]
      P 7 -2 111 40 0 0 40 0 1
      P 8 -2 -2212 260 0 0 260 0 1
      HepMC::Asciiv3-END_EVENT_LISTING
      """;

  /** The beams turn straight into final particles, with ΔB = −3. */
  private static final String NO_HISTORY =
      """
      HepMC::Asciiv3-START_EVENT_LISTING
      E 0 1 4
      U GEV MM
      P 1 0 2212 0 0 900 900 0 4
      P 2 0 2212 0 0 -900 900 0 4
      V -1 0 [1,2]
      P 3 -1 -11 -900 0 0 900 0 1
      P 4 -1 -2212 900 0 0 900 0 1
      HepMC::Asciiv3-END_EVENT_LISTING
      """;

  private static PlottedFile sample(String text) throws IOException {
    return sample(text, "a");
  }

  private static PlottedFile sample(String text, String label) throws IOException {
    return PlottedFile.read(
        LheText.input(text),
        label,
        new PlottedFile.Options(1, ObjectCuts.CMS, new StatedRules(Map.of())));
  }

  private static Histogram histogram(String id, PlottedFile file) {
    Observable observable =
        Observable.PLOTTED.stream().filter(each -> each.id().equals(id)).findFirst().orElseThrow();
    return Histogram.of(observable, List.of(file), false).orElseThrow();
  }

  private static int bin(Histogram histogram, double value) {
    return (int) histogram.edges().stream().filter(edge -> edge <= value).count() - 1;
  }

  /** Returns the number per event in the bin of a value. */
  private static double number(String id, PlottedFile file, double value) {
    Histogram histogram = histogram(id, file);
    int bin = bin(histogram, value);
    double width = histogram.edges().get(bin + 1) - histogram.edges().get(bin);
    return histogram.series().get(0).bins().get(bin).value() * width;
  }

  private static Estimate asymmetry(String text) throws IOException {
    Histogram histogram = histogram("lepton_asymmetry", sample(text));
    return histogram.series().get(0).bins().get(bin(histogram, PT));
  }

  /** Gives an event a weight, and up to two isolated leptons of 140 GeV. */
  private static void set(LheText.Collision event, double weight, int first, int second) {
    event.weight = weight;
    event.row(13).code = first;
    event.row(14).code = second;
  }

  private static void mixed(LheText file) {
    file.strategy = 4;
    set(file.events.get(0), 1, -11, -13);
    set(file.events.get(1), 2, -13, 11);
    set(file.events.get(2), 3, -11, 12);
    set(file.events.get(3), 1, 13, 12);
  }

  @Test
  void spectraCountEachJetAndIsolatedLepton() throws IOException {
    PlottedFile file = sample(LheText.of(4, LeptonPlotsTest::mixed));
    assertThat(number("lepton_pt", file, PT)).isCloseTo(10 / 7.0, within(1e-12));
    // Two quarks each have 300, 400 and 500 GeV. The leptons' own jets are not counted.
    for (double pt : new double[] {300, 400, 500}) {
      assertThat(number("jet_pt", file, pt)).isCloseTo(2, within(1e-12));
    }
    assertThat(histogram("jet_pt", file).edges().get(0)).isGreaterThan(PT);
  }

  /** P = 7 and M = 3. The events' w (p − m − A (p + m)) are 1.2, −1.6, 1.8 and −1.4. */
  @Test
  void anEventsLeptonsAreOneWeightedEntry() throws IOException {
    Estimate few = asymmetry(LheText.of(4, LeptonPlotsTest::mixed));
    assertThat(few.value()).isCloseTo(0.4, within(1e-12));
    String often =
        LheText.of(
            100,
            file -> {
              mixed(file);
              for (int i = 4; i < 100; i++) {
                file.events.set(i, file.events.get(i % 4));
              }
            });
    assertThat(asymmetry(often).error()).isCloseTo(Math.sqrt(25 * 9.2) / 250, within(1e-12));
  }

  @Test
  void leptonsOfOneChargeStillHaveAnError() throws IOException {
    String text = LheText.of(3, file -> file.events.forEach(event -> set(event, 1, 11, 12)));
    assertThat(asymmetry(text)).isEqualTo(new Estimate(-1, 0.5));
  }

  /** The groups weigh 1 each, so the error is the binomial one, √((1 − A²)/n). */
  @Test
  void counterEventsCancelInTheError() throws IOException {
    String text =
        LheText.of(
            200,
            file -> {
              file.strategy = -4;
              for (int i = 0; i < 200; i++) {
                LheText.Collision event = file.events.get(i);
                set(event, i % 2 == 0 ? 101 : -100, i < 160 ? -11 : 11, 12);
                event.before = i % 2 == 0 ? "<eventgroup>\n" : "";
                event.after = i % 2 == 0 ? "" : "</eventgroup>\n";
              }
            });
    assertThat(asymmetry(text).value()).isCloseTo(0.6, within(1e-12));
    assertThat(asymmetry(text).error()).isCloseTo(0.08, within(1e-12));
  }

  @Test
  void theAsymmetryHasABandAndNoUnitAndEmptyBinsHaveNoValue() throws IOException {
    PlottedFile file =
        sample(
            LheText.of(
                4,
                each -> {
                  mixed(each);
                  each.header = WeightText.header("scale envelope 2");
                  each.events.forEach(e -> e.inside = WeightText.of(2 * e.weight, e.weight));
                  each.events.get(3).inside = WeightText.of(2, 5);
                }));
    Histogram histogram = histogram("lepton_asymmetry", file);
    Series series = histogram.series().get(0);
    assertThat(series.outermost(bin(histogram, PT))).isEqualTo(new Span(0, 0.4));
    Overlay overlay = new Overlay(List.of(file, file), false, ObjectCuts.CMS);
    assertThat(overlay.csv())
        .containsPattern("lepton_asymmetry,\"a\",133.\\d+,177.\\d+,,0.4,0.\\d+,,false,0.0,0.4\n")
        .containsPattern("lepton_asymmetry,\"a\",100.0,133.\\d+,,,,,false,,\n")
        .doesNotContain("NaN", "positive_leptons");
    assertThat(overlay.json()).contains("\"lepton_asymmetry\"").doesNotContain("NaN");
    assertThat(overlay.html("")).contains("id=\"lepton_asymmetry\"").doesNotContain("NaN");
  }

  @Test
  void primaryLeptonsArePlottedBeforeAShowerAndBaryonsAfterIt() throws IOException {
    PlottedFile partons = sample(LheText.of(2, file -> {}));
    assertThat(number("n_primary_leptons", partons, 3)).isEqualTo(1);
    assertThat(number("primary_lepton_pt", partons, PT)).isCloseTo(2, within(1e-12));
    assertThat(number("primary_lepton_eta", partons, Math.log(7))).isEqualTo(1);
    assertThat(new Overlay(List.of(partons), false, ObjectCuts.CMS).csv())
        .doesNotContain("primary_baryon");

    PlottedFile hadrons = sample(BARYON);
    assertThat(number("n_primary_baryons", hadrons, 1)).isEqualTo(1);
    assertThat(number("primary_baryon_pt", hadrons, 260)).isCloseTo(1, within(1e-12));
    assertThat(number("primary_lepton_pt", hadrons, 300)).isCloseTo(1, within(1e-12));
  }

  private static String figure(Overlay overlay, String id) {
    String page = overlay.html("");
    int start = page.indexOf("id=\"" + id + "\"");
    return page.substring(start, page.indexOf("</figure>", start));
  }

  private static Overlay overlay(PlottedFile... files) {
    return new Overlay(List.of(files), true, ObjectCuts.CMS);
  }

  @Test
  void aSampleWithoutAShowerIsLeftOutOfTheBaryons() throws IOException {
    PlottedFile partons = sample(LheText.of(2, file -> {}), "partons");
    PlottedFile hadrons = sample(BARYON, "hadrons");
    Overlay firstMissing = overlay(partons, hadrons, hadrons);
    assertThat(firstMissing.csv())
        .contains("primary_lepton_pt,\"partons\"", "primary_baryon_pt,\"hadrons\"")
        .doesNotContainPattern("primary_baryon\\w+,\"partons\"");
    String json = firstMissing.json().replaceAll("\\s", "");
    assertThat(json.substring(json.indexOf("n_primary_baryons")))
        .contains("\"series\":[{\"label\":\"partons\",\"values\":[null,", "\"underflow\":null")
        .doesNotContainPattern("\"partons\"[^}]*\\d");
    assertThat(figure(firstMissing, "primary_baryon_pt"))
        .contains("curve " + Legend.style(1), "curve " + Legend.style(2))
        .doesNotContain("curve " + Legend.style(0), ">ratio<");
    assertThat(firstMissing.html("")).containsOnlyOnce("the sample is left out");

    assertThat(figure(overlay(hadrons, partons, hadrons), "primary_baryon_pt"))
        .contains(">ratio<", "mark " + Legend.style(2))
        .doesNotContain("curve " + Legend.style(1), "mark " + Legend.style(1));
  }

  @Test
  void aSampleWithoutItsHistoryIsLeftOutOfWhatNeedsIt() throws IOException {
    PlottedFile hadrons = sample(BARYON, "hadrons");
    String csv = overlay(hadrons, sample(NO_HISTORY, "bare")).csv();
    assertThat(csv)
        .contains("final_pt,\"bare\"", "primary_lepton_pt,\"hadrons\"", "n_bosons,\"hadrons\"")
        .doesNotContainPattern("(primary|boson|fermion|shat)\\w*,\"bare\"");

    // One such event among whole ones would halve the rates.
    String event = NO_HISTORY.substring(NO_HISTORY.indexOf("E 0")).replace("E 0", "E 1");
    PlottedFile mixed = sample(BARYON.substring(0, BARYON.lastIndexOf("HepMC::")) + event, "mixed");
    assertThat(mixed.verdict().events()).isEqualTo(2);
    assertThat(overlay(hadrons, mixed).csv()).doesNotContainPattern("primary\\w+,\"mixed\"");
  }

  @Test
  void aSampleThatHasNoPrimaryParticlesKeepsItsZeros() throws IOException {
    String conserving =
        BARYON.replace("P 3 -1 -1 ", "P 3 -1 2 ").replace("P 4 -1 -2 ", "P 4 -1 21 ");
    assertThat(overlay(sample(BARYON), sample(conserving, "none")).csv())
        .containsPattern("primary_baryon_pt,\"none\",2[^,]+,[^,]+,,0.0,");
  }
}
