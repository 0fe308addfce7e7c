package org.sphalerite.validation.internal.limits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.sphalerite.validation.internal.limits.LimitTest.P;
import static org.sphalerite.validation.internal.limits.LimitTest.sample;
import static org.sphalerite.validation.internal.limits.LimitTest.scales;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sphalerite.formats.UsageException;
import org.sphalerite.validation.Acceptance;
import org.sphalerite.validation.AcceptanceTable.Region;
import org.sphalerite.validation.Counts;
import org.sphalerite.validation.EventLimit;
import org.sphalerite.validation.Limit;
import org.sphalerite.validation.internal.LheText;

/** Tests tables of counts, and what an acceptance makes of counts. */
class RegionCountsTest {
  private static final String HEADER = "N,ST [TeV],observed events,background,background error|";

  @TempDir Path folder;

  private static RegionList read(String... tables) {
    List<RegionFile> files =
        Stream.of(tables).map(text -> new RegionFile("r.csv", List.of(text.split("\\|")))).toList();
    return RegionList.of(files, List.of(), 10, Counts::limit);
  }

  private Acceptance.Builder request(String table) throws IOException {
    Path file = Files.writeString(folder.resolve("r.csv"), table.replace('|', '\n'));
    return Acceptance.builder().regions(file).luminosity(10);
  }

  private static Acceptance onHalfAndHalf(Acceptance.Builder request) throws IOException {
    return request.add(LheText.input(sample(P, scales(10, 10)))).read();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        HEADER + "8,6.2,2,0.5,0.25",
        "N ST[TeV] observed events background background error|8 6.2 2 0.5 0.25",
        "Background error;Background;Data;S_T (GeV);N|0,25;0,5;2;6200;8",
        "N,ST [TeV],observed_events,expected background|8,6.2,2.0,0.5 ± 0.25",
        "N,ST [TeV],observed events,background [events],background error [%]|8,6.2,2,0.5,50",
        HEADER + "8,6.2,2,0.5,50%|9,7,-,1,1",
        "N,ST [TeV],observed events|8,6.2,2|N,ST [TeV],background,background error|8,6.2,0.5,0.25"
      })
  void countsAreReadAsTheyAreTyped(String table) {
    assertThat(read(table).regions())
        .containsExactly(
            new RegionLimit(8, 6200, Counts.of(0.5, 0.25).withObserved(2).limit(), 1e4));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      value = {
        HEADER + "8,6.2,1.5,1,1 ~ line 2: '1.5' must be a whole number",
        HEADER + "8,6.2,1,0,0.1 ~ line 2: a background of 0",
        HEADER + "8,6.2,1,-1,0.1 ~ line 2: a background and its error must be 0 or more",
        HEADER + "8,6.2,,1,1 ~ line 2: a cell is empty",
        HEADER + "8,6.2,1,1,1|8,6.2,2,1,1 ~ line 3: the region N ≥ 8, S_T > 6.2 TeV has a second",
        "N,ST [TeV],observed events,background|8,6.2,1,1 ~ no 'background error'",
        "N,ST [TeV],observed events|8,6.2,1 ~ no 'background'",
        "N,ST [TeV],background,error|8,6.2,1,1 ~ the column 'error' is unknown",
        "N,ST [TeV],events,background,background error|8,6.2,1,1,1 ~ 'events' is unknown",
        "N,ST [TeV],observed,background,background error|8,6.2,1,1,1 ~ may hold counts or limits",
        "N,ST [TeV],background [fb],background error|8,6.2,1,1 ~ must count events",
        HEADER + "8,6.2,1,1,1|N,ST [TeV],background,background error|9,7,1,1 ~ no 'observed events'"
      })
  void unclearCountsAreRefusedWithTheirPlace(String table, String message) {
    assertThatThrownBy(() -> read(table))
        .isInstanceOf(UsageException.class)
        .hasMessageContainingAll("r.csv, line ", message);
  }

  @Test
  void countsNeedALuminosityAndGoWithNoLimits() throws IOException {
    assertThatThrownBy(request(HEADER + "8,6.2,1,1,1").luminosity(Double.NaN)::fingerprint)
        .hasMessageContaining("--luminosity");
    assertThatThrownBy(() -> read(HEADER + "8,6.2,1,1,1", "N,ST [TeV],obs [fb],exp [fb]|9,7,1,1"))
        .hasMessageContaining("give one kind");
  }

  /** A is 1 and 1/2. The first region's deficit gives it the stronger observed limit. */
  @Test
  void theExpectedLimitChooses() throws IOException {
    Acceptance result = onHalfAndHalf(request(HEADER + "7,1,0,30,3|7,2,4,0.5,0.3"));
    Region chosen = result.tables().get(0).chosen().orElseThrow();
    Limit limit = chosen.limit().orElseThrow();
    EventLimit events = Counts.of(0.5, 0.3).withObserved(4).limit();
    assertThat(chosen.minSt()).isEqualTo(2000);
    assertThat(limit.fromCounts()).contains(events);
    // At p = 0.5, the region has 2 pb × 1/2 × 10/fb = 10,000 events.
    assertThat(limit.prefactor()).isCloseTo(events.observed() / 2e4, withinPercentage(1e-9));
    assertThat(limit.prefactorBand().orElseThrow().twoUp())
        .isCloseTo(events.expected().twoUp() / 2e4, withinPercentage(1e-9));
    assertThat(limit.crossSectionBand().orElseThrow().oneUp())
        .isCloseTo(events.expected().oneUp() / 5e3, withinPercentage(1e-9));
    assertThat(result.text()).contains("95% CL", "0.5 ± 0.3", "Observed there", "68% band");
    assertThat(result.csv()).contains(",events_limit,events_limit_expected,observed_events,");
    assertThat(result.json()).contains("\"observedEvents\": 4", "\"projection\": false");
  }

  @Test
  void aProjectionSpeaksOfExpectedLimitsAlone() throws IOException {
    Acceptance.Builder one =
        Acceptance.builder()
            .minObjects(List.of(7))
            .minSt(List.of(2000.0))
            .luminosity(10)
            .counts(Counts.of(0.5, 0.3));
    for (Acceptance.Builder request :
        List.of(one, request("N,ST [TeV],background,background error|7,2,0.5,0.3"))) {
      Acceptance result = onHalfAndHalf(request.energyScale(0.02));
      Limit limit = result.tables().get(0).chosen().orElseThrow().limit().orElseThrow();
      assertThat(limit.isProjection()).isTrue();
      assertThat(limit.prefactor()).isNaN();
      assertThat(List.of(limit.expectedPrefactor(), limit.ranges().get(0).prefactorLow()))
          .allSatisfy(p -> assertThat(p).isCloseTo(Math.log(20) / 2e4, withinPercentage(1e-4)));
      assertThat(result.text()).contains("Expected upper limits", "expected limit on p");
      assertThat(result.csv()).contains("prefactor_limit_expected_low:energy-scale");
      assertThat((result.text() + result.csv() + result.json()).toLowerCase(Locale.ROOT))
          .doesNotContain("observ", "exclu", "nan");
    }
  }

  @Test
  void eachCountChangesTheFingerprint() {
    Counts counts = Counts.of(1, 1);
    assertThat(
            Stream.of(counts, counts.withObserved(0), Counts.of(1, 0.5), Counts.of(0.5, 1))
                .map(each -> Acceptance.builder().luminosity(1).counts(each).fingerprint()))
        .doesNotHaveDuplicates();
  }
}
