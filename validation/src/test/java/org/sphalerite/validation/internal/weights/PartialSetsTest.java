package org.sphalerite.validation.internal.weights;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sphalerite.formats.Input;
import org.sphalerite.formats.Output;
import org.sphalerite.formats.tools.Convert;
import org.sphalerite.formats.tools.Filter;
import org.sphalerite.formats.tools.Merge;
import org.sphalerite.validation.Acceptance;
import org.sphalerite.validation.AcceptanceTable;
import org.sphalerite.validation.AcceptanceTable.Range;
import org.sphalerite.validation.internal.LheText;

/**
 * A sample of 10 pb with two scale weights of ±20%, and a set of 21 with the ids 2001 to 2021. Four
 * of its pairs move σ by 1% and six by 10%, which as a Hessian set makes √604 % = 24.58%.
 */
class PartialSetsTest {
  @TempDir Path folder;
  private int files;

  private Input sample(String rule, double size) throws IOException {
    StringBuilder header =
        new StringBuilder("<initrwgt>\n<weightgroup name='scale' combine='envelope'>\n");
    header.append("<weight id='up'/>\n<weight id='down'/>\n</weightgroup>\n");
    header.append("<weightgroup name='PDF' combine='" + rule + "'>\n");
    StringBuilder weights =
        new StringBuilder("<rwgt>\n<wgt id='up'>1.2</wgt>\n<wgt id='down'>0.8</wgt>\n");
    for (int i = 0; i <= 20; i++) {
      double shift = (i == 0 ? 0 : i <= 8 ? 0.01 : 0.1) * (i % 2 == 0 ? 1 : -1);
      header.append("<weight id='" + (2001 + i) + "'> MemberID=" + i + " 68% CL </weight>\n");
      weights.append("<wgt id='" + (2001 + i) + "'>" + (1 + shift) + "</wgt>\n");
    }
    String text =
        LheText.of(
            1,
            file -> {
              file.processes = "10 0 1 7000";
              file.header = header + "</weightgroup>\n</initrwgt>\n";
              file.events.get(0).inside = weights + "</rwgt>\n";
              file.events.get(0).scale(size);
            });
    return Input.of(Files.writeString(next("lhe"), text));
  }

  private Path next(String type) {
    return folder.resolve(files++ + "." + type);
  }

  private Input keep(Input input, String names, String type) throws IOException {
    Path out = next(type);
    Filter.of(input).keepingWeights(List.of(names)).writeTo(Output.to(out));
    return Input.of(out);
  }

  private static AcceptanceTable table(Input input, String... rule) throws IOException {
    Acceptance.Builder request =
        Acceptance.builder().add(input).minObjects(List.of(0)).minSt(List.of(0.0));
    return (rule.length == 0 ? request : request.combine(rule[0], rule[1])).read().tables().get(0);
  }

  private static void assertRange(AcceptanceTable table, double low, double high) {
    List<Range> ranges = table.regions().get(0).ranges();
    assertThat(ranges).hasSize(1);
    assertThat(ranges.get(0).crossSectionLow()).isCloseTo(low, within(1e-4));
    assertThat(ranges.get(0).crossSectionHigh()).isCloseTo(high, within(1e-4));
  }

  private static void assertNone(AcceptanceTable table, String why) {
    assertThat(table.regions().get(0).ranges()).isEmpty();
    assertThat(table.warnings()).anyMatch(text -> text.contains("no range") && text.contains(why));
  }

  @Test
  void aSetThatIsKeptWholeKeepsItsRange() throws IOException {
    Input whole = sample("hessian", 1);
    assertRange(table(keep(whole, "PDF", "lhe")), 7.54236, 12.45764);
    Input mixed = keep(whole, "scale,200*", "lhe");
    assertRange(table(mixed), 8, 12);
    assertThat(keep(mixed, "scale", "lhe").file().orElseThrow()).content().doesNotContain("2001");
  }

  @ParameterizedTest
  @ValueSource(strings = {"hessian", "symmhessian", "gaussian", "envelope"})
  void aPartGivesNoRangeWhateverBecomesOfTheFile(String rule) throws IOException {
    Input part = keep(sample(rule, 1), "200*", "lhe");
    assertNone(table(part), "removed 12 of them");
    assertNone(table(part, "PDF", "replicas"), "removed 12 of them");
    assertNone(table(part, "200*", "hessian"), "removed 12 of them");
    assertNone(table(keep(part, "PDF", "lhe")), "removed 12 of them");

    Path merged = next("lhe");
    Merge.of(List.of(part, keep(sample(rule, 0.9), "200*", "lhe"))).writeTo(Output.to(merged));
    Path hepMc = next("hepmc");
    Convert.of(Input.of(merged)).writeTo(Output.to(hepMc));
    Path back = next("lhe");
    Convert.of(Input.of(hepMc)).writeTo(Output.to(back));
    assertNone(table(Input.of(back)), "removed 12 of them");
    assertNone(table(keep(Input.of(hepMc), "2001,2002,2003", "hepmc")), "removed 18 of them");
  }

  /** MadGraph gives the first member no number, and names each other by the id of its set. */
  @Test
  void madGraphsReplicasGiveTheirSpread() throws IOException {
    Path file = next("lhe");
    try (InputStream text = PartialSetsTest.class.getResourceAsStream("madgraph-pdf-set.lhe")) {
      Files.copy(text, file);
    }
    double spread = Math.sqrt((2 * 0.1 * 0.1 + 2 * 0.05 * 0.05) / 3);
    assertRange(table(Input.of(file)), 1 - spread, 1 + spread);
  }

  @Test
  void halfAnEnvelopeGivesNone() throws IOException {
    assertNone(table(keep(sample("hessian", 1), "up", "lhe")), "removed 1 of them");
  }

  @Test
  void aPatternCannotTakePartOfASetOfDensities() throws IOException {
    Input whole = keep(sample("hessian", 1), "PDF", "lhe");
    assertNone(table(whole, "200*", "hessian"), "parts it from 12 of them");
    assertRange(table(whole, "P*", "hessian"), 7.54236, 12.45764);
  }

  @Test
  void weightsWithNoRuleAreASetIfAllThatAPatternFitsAreThere() throws IOException {
    Input part = keep(sample("none", 1), "200*", "lhe");
    assertRange(table(part, "200*", "envelope"), 9.9, 10.1);
    assertNone(table(part, "2*", "envelope"), "removed 12 of them");
  }
}
