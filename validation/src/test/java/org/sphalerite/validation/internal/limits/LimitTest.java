package org.sphalerite.validation.internal.limits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.assertj.core.data.Percentage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sphalerite.formats.Event;
import org.sphalerite.formats.EventReader;
import org.sphalerite.formats.RunInfo;
import org.sphalerite.formats.UsageException;
import org.sphalerite.formats.Warning;
import org.sphalerite.validation.Acceptance;
import org.sphalerite.validation.AcceptanceCounter;
import org.sphalerite.validation.AcceptanceTable;
import org.sphalerite.validation.AcceptanceTable.Range;
import org.sphalerite.validation.AcceptanceTable.Region;
import org.sphalerite.validation.Limit;
import org.sphalerite.validation.ObjectCuts;
import org.sphalerite.validation.Prefactor;
import org.sphalerite.validation.Search;
import org.sphalerite.validation.internal.LheText;

/** LheText's event has seven objects, of 500 GeV down to 140, and S_T = 2680 GeV; σ is 2 pb. */
class LimitTest {
  private static final Percentage ROUNDING = withinPercentage(1e-9);
  static final String P = "sigma0 = cms-2018\nprefactor = 0.5\nsigma-shape = flat\n";

  @TempDir Path folder;

  /** Returns a file with an event for each factor on the momenta, and with weights, if given. */
  static String sample(String card, double[] scales, double... weights) {
    return LheText.of(
        scales.length,
        file -> {
          String run = "<card>\n" + card + "version = 1.2.0\nseed = 1\n";
          file.header =
              card.isEmpty() ? "" : LheText.cardFor(scales.length).replace("<card>\n", run);
          file.strategy = weights.length > 0 ? -4 : 3;
          for (int i = 0; i < scales.length; i++) {
            file.events.get(i).scale(scales[i]);
            hadronise(file.events.get(i));
            file.events.get(i).weight = weights.length > 0 ? weights[i] : 1;
          }
        });
  }

  /** Gives each jet a stable hadron's code, as only a showered sample has a limit. */
  private static void hadronise(LheText.Collision event) {
    event.rows.stream()
        .filter(row -> row.status == 1 && (Math.abs(row.code) <= 6 || row.code == -15))
        .forEach(row -> row.code = 130);
  }

  /** Returns the factors of events that pass S_T > 2 TeV, and then of events that do not. */
  static double[] scales(int passing, int failing) {
    double[] scales = new double[passing + failing];
    Arrays.setAll(scales, i -> i < passing ? 1 : 0.6);
    return scales;
  }

  /** Three events in 10/fb are 0.3 fb. */
  private static Acceptance.Builder threeEvents() {
    return Acceptance.builder()
        .minObjects(List.of(7))
        .minSt(List.of(2000.0))
        .luminosity(10)
        .limitEvents(3);
  }

  private static AcceptanceTable table(Acceptance.Builder request, String text) throws IOException {
    return request.add(LheText.input(text)).read().tables().get(0);
  }

  private static Limit limit(AcceptanceTable table) {
    return table.chosen().orElseThrow().limit().orElseThrow();
  }

  private Path regions(String rows) throws IOException {
    return Files.writeString(
        folder.resolve("regions.csv"), "N,ST [TeV],observed [fb],expected [fb]\n" + rows);
  }

  @Test
  void aLimitOnEventsIsOneOnSigmaAndOnP() throws IOException {
    AcceptanceTable table = table(threeEvents(), sample(P, scales(12, 4)));
    Limit limit = limit(table);
    assertThat(table.prefactor()).contains(new Prefactor("p", 0.5, "cms-2018"));
    assertThat(limit.visible()).isCloseTo(3e-4, ROUNDING);
    assertThat(limit.crossSection()).isCloseTo(4e-4, ROUNDING);
    assertThat(limit.prefactor()).isCloseTo(1e-4, ROUNDING);
    assertThat(limit.expectedCrossSection()).isNaN();
    assertThat(limit.tooFewEvents()).isFalse();
    assertThat(table.warnings()).noneMatch(text -> text.contains("limit"));
  }

  @Test
  void aPartonCrossSectionTakesThePlaceOfPAndTheIdlePrefactorIsIgnored() throws IOException {
    String card = "sigma0 = 1000 pb\nprefactor = 7\nsigma-shape = inverse-s\n";
    AcceptanceTable table = table(threeEvents(), sample(card, scales(12, 4)));
    assertThat(table.prefactor()).contains(new Prefactor("σ₀", 1000, ""));
    assertThat(limit(table).prefactor()).isCloseTo(0.2, ROUNDING);
  }

  @ParameterizedTest
  @CsvSource({
    "'', no run card",
    "'mood = fine|', no run card",
    "'sigma0 = cms-2018|prefactor = much|', no run card",
    "'sigma0 = 1000 pb|sigma-shape = unitarity|', not proportional",
    "'sigma0 = cms-2018|prefactor = 1|sigma-shape = rows:9000 1|', not proportional"
  })
  void withNoPrefactorTheLimitOnSigmaStaysAndTheReasonIsGiven(String card, String reason)
      throws IOException {
    AcceptanceTable table = table(threeEvents(), sample(card.replace('|', '\n'), scales(12, 4)));
    assertThat(limit(table).crossSection()).isCloseTo(4e-4, ROUNDING);
    assertThat(limit(table).prefactor()).isNaN();
    assertThat(table.prefactor()).isEmpty();
    assertThat(table.warnings())
        .anyMatch(text -> text.contains("no limit on p") && text.contains(reason));
  }

  @Test
  void tenEventsAreEnoughUnlessTheirWeightsDiffer() throws IOException {
    assertThat(limit(table(threeEvents(), sample(P, scales(10, 1)))).tooFewEvents()).isFalse();
    AcceptanceTable nine = table(threeEvents(), sample(P, scales(9, 1)));
    assertThat(limit(nine).tooFewEvents()).isTrue();
    assertThat(nine.warnings())
        .anyMatch(text -> text.contains("too few events pass in N ≥ 7, S_T > 2 TeV"));
    double[] weights = new double[10];
    Arrays.fill(weights, 2);
    assertThat(limit(table(threeEvents(), sample(P, scales(10, 0), weights))).tooFewEvents())
        .isFalse();
    weights[0] = 2.5;
    weights[1] = 1.5;
    assertThat(limit(table(threeEvents(), sample(P, scales(10, 0), weights))).tooFewEvents())
        .isTrue();
  }

  @Test
  void noLimitFollowsFromAnAcceptanceThatIsNotAboveZero() throws IOException {
    for (String text :
        List.of(
            sample(P, scales(0, 0)),
            sample(P, scales(0, 3)),
            sample(P, scales(1, 1), -1, 3),
            sample(P, scales(2, 1), -1, 1, 3),
            sample(P, scales(1, 1), -1, 1))) {
      Acceptance result = threeEvents().energyScale(0.02).add(LheText.input(text)).read();
      Limit limit = limit(result.tables().get(0));
      assertThat(
              List.of(
                  limit.crossSection(), limit.prefactor(), limit.ranges().get(0).prefactorHigh()))
          .containsOnly(Double.NaN);
      assertThat(limit.tooFewEvents()).isTrue();
      assertThat(result.text())
          .contains("none", "too few events")
          .doesNotContain("NaN", "Infinity");
      assertThat(result.csv()).contains(",,,p,cms-2018,true,").doesNotContain("NaN", "Infinity");
      assertThat(result.json()).contains("\"sigmaLimitPb\": null");
    }
  }

  @Test
  void aTinyAcceptanceGivesAHugeLimitThatIsMarked() throws IOException {
    Limit limit = limit(table(threeEvents(), sample(P, scales(1, 1), 1e-30, 1)));
    assertThat(limit.crossSection()).isCloseTo(3e26, ROUNDING);
    assertThat(limit.tooFewEvents()).isTrue();
    assertThat(limit(table(threeEvents(), sample(P, scales(1, 1), 1e-200, 1e120))).crossSection())
        .isNaN();
  }

  /** A is 1, 1/2, 1/2 and 0, so the expected limits on σ are 5, 4, 6 fb and none. */
  @Test
  void theBestExpectedLimitChoosesAndItsObservedOneIsReported() throws IOException {
    Path file = regions("7,1,1,5\n7,2,9,2\n3,2.5,0.1,3\n8,1,0.001,0.001\n");
    Acceptance result =
        Acceptance.builder().regions(file).add(LheText.input(sample(P, scales(10, 10)))).read();
    AcceptanceTable table = result.tables().get(0);
    assertThat(table.regions()).extracting(Region::events).containsExactly(10L, 20L, 10L, 0L);
    assertThat(table.chosen()).contains(table.regions().get(2));
    assertThat(limit(table).crossSection()).isCloseTo(0.018, ROUNDING);
    assertThat(limit(table).prefactor()).isCloseTo(0.0045, ROUNDING);
    assertThat(limit(table).expectedCrossSection()).isCloseTo(0.004, ROUNDING);
    assertThat(limit(table).expectedPrefactor()).isCloseTo(0.001, ROUNDING);
    assertThat(table.warnings()).noneMatch(text -> text.contains("too few"));
    assertThat(result.text())
        .contains("N ≥ 7, S_T > 2 TeV.\nObserved there: σ < 18.0 fb, p < 0.00450;", "pyhf");
    assertThat(result.csv().lines().filter(line -> line.endsWith(",true,,")))
        .singleElement()
        .asString()
        .startsWith("\"test\",7,2000");
  }

  @Test
  void noRegionIsChosenIfNoEventPassesAny() throws IOException {
    Acceptance result =
        Acceptance.builder()
            .regions(regions("8,1,1,1\n"))
            .add(LheText.input(sample(P, scales(2, 0))))
            .read();
    assertThat(result.tables().get(0).chosen()).isEmpty();
    assertThat(result.tables().get(0).warnings()).anyMatch(text -> text.contains("too few"));
    assertThat(result.text()).contains("there is no limit");
  }

  /** S_T is 2680 GeV times 0.97, 0.99, 1.01 and 1.03, and the cut is at 2680 GeV. */
  @Test
  void theEnergyScaleMovesEventsAcrossTheCutOnSt() throws IOException {
    String text = sample(P, new double[] {0.97, 0.99, 1.01, 1.03});
    AcceptanceTable table = table(threeEvents().minSt(List.of(2680.0)).energyScale(0.02), text);
    assertThat(table.regions().get(0).ranges())
        .containsExactly(new Range(Acceptance.ENERGY_SCALE, 0.25, 0.75, 0.5, 1.5));
    Limit.Range range = limit(table).ranges().get(0);
    assertThat(range.crossSectionLow()).isCloseTo(4e-4, ROUNDING);
    assertThat(range.crossSectionHigh()).isCloseTo(12e-4, ROUNDING);
    assertThat(range.prefactorLow()).isCloseTo(1e-4, ROUNDING);
    assertThat(range.prefactorHigh()).isCloseTo(3e-4, ROUNDING);
  }

  @ParameterizedTest
  @CsvSource({"137, 1, 1", "138, 0, 1", "142, 0, 1", "143, 0, 0"})
  void theEnergyScaleMovesObjectsAcrossTheCutOnPt(double minPt, double low, double high)
      throws IOException {
    Acceptance.Builder request =
        threeEvents().cuts(ObjectCuts.CMS.withMinPt(minPt)).energyScale(0.02);
    Range range = table(request, sample(P, scales(1, 0))).regions().get(0).ranges().get(0);
    assertThat(List.of(range.acceptanceLow(), range.acceptanceHigh())).containsExactly(low, high);
  }

  @Test
  void theRangeIsThatOfFilesWhoseMomentaAreMoved() throws IOException {
    double[] scales = new Random(1).doubles(200, 0.1, 2).toArray();
    List<List<Region>> tables = new ArrayList<>();
    for (double factor : new double[] {1, 0.95, 1.05}) {
      String text = sample("", Arrays.stream(scales).map(each -> factor * each).toArray());
      Acceptance.Builder request =
          Acceptance.builder().minObjects(List.of(2, 5, 7)).minSt(List.of(0.0, 1e3, 4e3));
      tables.add(table(factor == 1 ? request.energyScale(0.05) : request, text).regions());
    }
    for (int i = 0; i < 9; i++) {
      Range range = tables.get(0).get(i).ranges().get(0);
      assertThat(range.acceptanceLow()).isEqualTo(tables.get(1).get(i).acceptance());
      assertThat(range.acceptanceHigh()).isEqualTo(tables.get(2).get(i).acceptance());
    }
    assertThat(tables.get(1)).isNotEqualTo(tables.get(2));
  }

  @Test
  void aSearchGivesDefaultsThatOtherCallsOverrideInAnyOrder() throws IOException {
    Acceptance.Builder spelled =
        Acceptance.builder()
            .cuts(ObjectCuts.CMS)
            .minObjects(List.of(4))
            .minSt(List.of(5200.0))
            .minSphericity(0.1);
    assertThat(spelled.search(Search.CMS_2026).fingerprint())
        .isEqualTo(Acceptance.builder().search(Search.CMS_2026).fingerprint());
    AcceptanceTable table =
        table(
            Acceptance.builder().minSt(List.of(1e3)).search(Search.CMS_2018),
            sample(P, scales(1, 0)));
    assertThat(table.regions())
        .singleElement()
        .extracting(Region::minObjects, Region::minSt)
        .containsExactly(8, 1e3);
  }

  @ParameterizedTest
  @CsvSource({
    "'(?m)^130 1 3', '3 1 3', not showered",
    "'(?m)^-11 1 ', '-15 1 ', not showered and decayed",
    "'(?m)^-11 1 ', '8765432 1 ', the particle 8765432",
    "events = 12, events = 13, caveat event-count",
    "6500.0 6500.0, 6800 6800, '13.6 TeV, but the search''s have 13 TeV'"
  })
  void aDoubtfulSampleHasAnAcceptanceButNoLimit(String from, String to, String reason)
      throws IOException {
    Acceptance result =
        threeEvents()
            .search(Search.CMS_2018)
            .energyScale(0.02)
            .add(LheText.input(sample(P, scales(12, 0)).replaceAll(from, to)))
            .read();
    AcceptanceTable table = result.tables().get(0);
    Limit limit = limit(table);
    assertThat(table.regions().get(0).acceptance()).isEqualTo(1);
    assertThat(Double.isNaN(table.regions().get(0).crossSection()))
        .isEqualTo(reason.contains("event-count"));
    assertThat(
            List.of(
                limit.crossSection(), limit.prefactor(), limit.ranges().get(0).crossSectionLow()))
        .containsOnly(Double.NaN);
    assertThat(table.warnings())
        .anyMatch(text -> text.contains("no limit, since") && text.contains(reason));
    assertThat(result.text().replace('\n', ' '))
        .contains("There is no limit, since", reason)
        .doesNotContain("Upper limits", "NaN");
  }

  @Test
  void oneLimitOnEventsGivesNoneOnAGrid() throws IOException {
    AcceptanceTable table =
        table(threeEvents().minObjects(List.of(5, 7)), sample(P, scales(12, 0)));
    assertThat(table.regions())
        .extracting(region -> region.limit().orElseThrow().crossSection())
        .containsExactly(Double.NaN, Double.NaN);
    assertThat(table.warnings()).anyMatch(text -> text.contains("holds for one region only"));
  }

  @Test
  void whatChangesANumberChangesTheFingerprint() throws IOException {
    assertThat(
            Stream.of(
                    threeEvents(),
                    threeEvents().limitEvents(4),
                    threeEvents().luminosity(11),
                    threeEvents().energyScale(0.02),
                    threeEvents().minSphericity(0.1),
                    threeEvents().combine("scale", "envelope"),
                    threeEvents().cuts(ObjectCuts.CMS.withIsolationRadius(0.3)),
                    Acceptance.builder().regions(regions("7,2,1,1\n")),
                    Acceptance.builder().regions(regions("7,2,1,2\n")),
                    Acceptance.builder()
                        .regions(
                            Files.writeString(
                                folder.resolve("at-8-tev.csv"),
                                "#: keyword cmenergies: 8000\n"
                                    + Files.readString(regions("7,2,1,2\n")))))
                .map(Acceptance.Builder::fingerprint))
        .doesNotHaveDuplicates();
    for (Acceptance.Builder bad :
        List.of(threeEvents().limitEvents(Double.NaN), threeEvents().energyScale(-0.02))) {
      assertThatThrownBy(bad::fingerprint).isInstanceOf(UsageException.class);
    }
  }

  /** The card promises 16 events and the sample has 15, which only its end shows. */
  @Test
  void eventsInMemoryGiveWhatTheirFileGives() throws IOException {
    String text = sample(P, scales(11, 4)).replace("events = 15", "events = 16");
    Acceptance.Builder request = threeEvents().energyScale(0.3);
    List<Event> events = new ArrayList<>();
    RunInfo run;
    try (EventReader reader = EventReader.open(LheText.input(text))) {
      run = reader.runInfo();
      reader.forEach((event, place, line) -> event, events::add);
    }
    AcceptanceCounter counter = request.counter("test", run.toBuilder().cards(List.of()).build());
    events.parallelStream().map(counter::judge).forEachOrdered(counter::add);
    AcceptanceCounter.Judged foreign = request.counter("other", run).judge(events.get(0));
    assertThatThrownBy(() -> counter.add(foreign)).isInstanceOf(IllegalArgumentException.class);
    Acceptance counted = counter.finish(run);

    assertThat(counted.json()).isEqualTo(request.add(LheText.input(text)).read().json());
    assertThat(counted.tables().get(0).caveats())
        .extracting(Warning::kind)
        .containsExactly(Warning.Kind.EVENT_COUNT);
    assertThatThrownBy(() -> counter.finish(run)).isInstanceOf(IllegalStateException.class);
  }
}
