package org.sphalerite.generator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sphalerite.formats.RunInfo;

/** Sets as LHAPDF names and describes them, and the weights that are named after them. */
class LhapdfNamesTest {
  private static final String INFO =
      "SetIndex: 900000\nErrorType: symmhessian+as\nErrorConfLevel: 90\n";

  @TempDir Path folder;

  /** Member m has x f = m + 1. */
  private Path set(String name, int members, String info) throws IOException {
    Path set = folder.resolve(name);
    for (int member = 0; member < members; member++) {
      double value = member + 1;
      Samples.grid(set.resolve(name + "_000" + member + ".dat"), 1e5, (x, scale) -> value);
    }
    Files.writeString(set.resolve(name + ".info"), info);
    return set;
  }

  /** Reads a card that lies among the sets. */
  private Settings card(String text) throws IOException {
    return Samples.builder().card(Files.writeString(folder.resolve("run.card"), text)).build();
  }

  private static int id(Settings settings) {
    return settings.config().model().partons().nominal().id();
  }

  @ParameterizedTest
  @ValueSource(strings = {"Toy/3", "900003", "./Toy/3"})
  void aMemberMayBeNamedAsInLhapdf(String name) throws IOException {
    set("Toy", 5, INFO);
    set("Other", 1, INFO);
    assertThat(card("pdf = " + name).card()).isEqualTo(card("pdf = Toy:3").card());
    assertThat(id(card("pdf = " + name))).isEqualTo(900003);
    assertThat(card("pdf-weights = " + name).card()).isEqualTo(card("pdf-weights = Toy:3").card());
  }

  @Test
  void anIdIsLookedUpInTheIndexFirstAndNeverGuessed() throws IOException {
    set("Toy", 2, INFO);
    set("Other", 1, INFO);
    assertThatThrownBy(() -> card("pdf = 900000"))
        .hasMessageContainingAll("several sets", "Toy", "Other");
    assertThatThrownBy(() -> card("pdf = 900002"))
        .hasMessageContainingAll("line 1", "id 900002", "LHAPDF_DATA_PATH");
    Files.writeString(folder.resolve("pdfsets.index"), "# ids\n800000 Absent 1\n900000 Toy 1\n");
    assertThat(card("pdf = 900000").get("pdf")).startsWith("Toy@");
    assertThatThrownBy(() -> card("pdf = 800004")).hasMessageContaining("member 4 of Absent");
    assertThat(card("pdf = 13300").card()).isEqualTo(card("pdf = CT14qed_proton").card());
  }

  @Test
  void aFolderOfThatVeryNameIsAPath() throws IOException {
    Path set = set("Toy", 1, INFO);
    Files.createDirectories(folder.resolve("sets"));
    Files.move(set, folder.resolve("sets/3"));
    assertThat(id(card("pdf = sets/3"))).isEqualTo(900000);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "SetIndex: null | 0",
        "SetIndex: ~ | 0",
        "SetIndex: <index> | 0",
        "SetIndex: -1 | 0",
        "'  SetDesc: toy\\n  SetIndex: 7000' | 7000",
        "---\\n\"SetIndex\": \"7000\"\\n... | 7000",
        "SetIndex: 7000\\nSetDesc: >\\n  a copy of\\n  SetIndex: 8000 | 7000"
      })
  void aDescriptionIsReadAsYaml(String info, int id) throws IOException {
    Path set = set("Toy", 1, info.replace("\\n", "\n"));
    Files.write(set.resolve("._Toy_0000.dat"), new byte[] {0, 5, 22, 7});
    assertThat(id(card("pdf = Toy"))).isEqualTo(id);
  }

  @Test
  void aDescriptionThatIsNotYamlIsRefusedWithItsLine() throws IOException {
    set("Toy", 1, "SetIndex: 7000\nSetDesc: a fit: the best\n");
    assertThatThrownBy(() -> card("pdf = Toy")).hasMessageContaining("Toy: line 2 is not YAML");
  }

  @Test
  void aCopyOfABuiltInSetGivesItsOtherMembers() throws IOException {
    set("CT14qed_proton", 2, INFO);
    Settings preset = card("preset = baryogen");
    assertThat(id(preset)).isEqualTo(13300);
    assertThat(preset.config().densityFiles()).isEmpty();
    assertThat(id(card(preset.card()))).isEqualTo(13300);
    assertThat(id(card(preset.commentedCard()))).isEqualTo(13300);
    assertThat(id(card("preset = baryogen\npdf-member = 1"))).isEqualTo(900001);
    assertThat(card("pdf-weights = CT14qed_proton").config().densityFiles()).hasSize(3);
    assertThatThrownBy(() -> card("pdf-weights = members"))
        .hasMessageContainingAll("vary its photon", "CT14nlo");
  }

  @ParameterizedTest
  @CsvSource({"NNPDF31_lo_as_0130, 315200", "CT14qed_proton, 13300", "CT10, 10800"})
  void aFolderTakesABuiltInSetsPlaceOnlyByItsPathOrFingerprint(String name, int id)
      throws IOException {
    String alone = card("pdf = " + name).card();
    set(name, 2, "SetIndex: " + id + "\n");
    set(String.valueOf(id), 1, INFO);
    assertThat(card("pdf = " + name).card()).isEqualTo(alone);
    assertThat(card("pdf = " + id).card()).isEqualTo(alone);

    Settings copy = card("pdf = ./" + name);
    assertThat(copy.get("pdf")).matches(name + "@[0-9a-f]{8}");
    assertThat(card(copy.card()).config().densityFiles()).isNotEmpty();
  }

  @Test
  void theFilesOfACardAreThoseThatItReads() throws IOException {
    set("Toy", 3, INFO);
    Path odd = Samples.grid(folder.resolve("far/odd.dat"), 1e5, (x, scale) -> 1);
    Settings settings = card("pdf = Toy/2\npdf-weights = " + odd);
    assertThat(settings.config().densityFiles())
        .containsOnlyKeys("Toy/Toy.info", "Toy/Toy_0002.dat", "odd.dat");
    Path elsewhere = Files.createDirectories(folder.resolve("pack/Toy")).getParent();
    for (Map.Entry<String, Path> file : settings.config().densityFiles().entrySet()) {
      Files.copy(file.getValue(), elsewhere.resolve(file.getKey()));
    }
    Path card = Files.writeString(elsewhere.resolve("run.card"), settings.card());
    assertThat(Settings.builder().card(card).build().card()).isEqualTo(settings.card());
  }

  @Test
  void theWholeErrorTypeAndTheLevelAreRecorded() throws IOException {
    set("Toy", 4, INFO);
    assertThat(
            new Generator(card("pdf = Toy\npdf-weights = members")).runInfo().variations().get(3))
        .isEqualTo(
            new RunInfo.Variation(
                "PDF_Toy_3", "Toy", "symmhessian+as", "Toy member 3, LHAPDF id 900003, 90% CL"));
    RunInfo numbered =
        new Generator(card("pdf = Toy\npdf-weights = members\nweight-names = madgraph")).runInfo();
    assertThat(numbered.variations().get(12))
        .isEqualTo(
            new RunInfo.Variation(
                "2004",
                "PDF_variation Toy",
                "symmhessian+as",
                "lhapdf=900003 MemberID=3 Toy 90% CL"));
    assertThat(numbered.variationAttributes()).hasSize(9).doesNotContainKey("2004");
    assertThat(numbered.variationCrossSections().get(12))
        .isCloseTo(16 * numbered.crossSection(), withinPercentage(1e-9));
  }

  @Test
  void madgraphNamesAloneGiveNineScaleWeightsThatFollowMuF() {
    Generator named = Samples.generator("scale-weights=on");
    Generator numbered = Samples.generator("weight-names=madgraph");
    RunInfo run = numbered.runInfo();
    assertThat(run.variations())
        .extracting(RunInfo.Variation::name)
        .containsExactly("1001", "1002", "1003", "1004", "1005", "1006", "1007", "1008", "1009");
    assertThat(run.variationAttributes().get("1006"))
        .containsExactly(
            Map.entry("MUR", "2.0"), Map.entry("MUF", "0.5"), Map.entry("PDF", "13300"));
    assertThat(numbered.event(5).particles()).isEqualTo(named.event(5).particles());
    for (int i = 0; i < 9; i++) {
      int same =
          List.of("1.0", "2.0", "0.5")
              .indexOf(run.variationAttributes().get("100" + (i + 1)).get("MUF"));
      assertThat(numbered.event(5).weight(i + 1)).isEqualTo(named.event(5).weight(same));
      assertThat(run.variationCrossSections().get(i))
          .isEqualTo(
              same == 0
                  ? run.crossSection()
                  : named.runInfo().variationCrossSections().get(same - 1));
    }
    assertThat(numbered.summary()).contains("muR changes nothing");
    assertThat(named.runInfo().cards().get(0)).doesNotContain("weight-names");
    assertThat(Samples.builder("weight-names=madgraph", "scale-weights=off").build().notes())
        .singleElement()
        .asString()
        .contains("overrides scale-weights");
  }

  @Test
  void madgraphNamesClaimNoIdThatASetLacks() throws IOException {
    set("Toy", 2, "SetIndex: null\n");
    assertThat(
            new Generator(card("pdf = Toy\nweight-names = madgraph"))
                .runInfo()
                .variationAttributes()
                .get("1001"))
        .containsEntry("PDF", "0");
    assertThatThrownBy(
            () -> new Generator(card("pdf = Toy\npdf-weights = members\nweight-names = madgraph")))
        .isInstanceOf(SettingsException.class)
        .hasMessageContainingAll("Toy has none", "SetIndex");
  }
}
