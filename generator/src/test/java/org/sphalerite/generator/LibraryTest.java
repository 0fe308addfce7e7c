package org.sphalerite.generator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sphalerite.formats.Output;
import org.sphalerite.formats.UsageException;

/** What the commands do, done through the public classes. */
class LibraryTest {
  @TempDir Path folder;

  private static Settings.Builder lhc() {
    return Settings.builder().preset("lhc").seed(1).events(30);
  }

  @Test
  void crossSectionsComeByProcessAndByVariation() {
    Settings.Builder builder =
        Settings.builder()
            .set("process", "mixed")
            .set("blnv-fraction", "0.25")
            .set("scale-weights", "on");
    CrossSections sigma = CrossSections.of(builder.build());
    assertThat(sigma.total()).isCloseTo(0.46306, withinPercentage(0.002));
    assertThat(sigma.error()).isBetween(1e-12, 1e-4);
    assertThat(sigma.byProcess())
        .containsExactly(Map.entry(7000, sigma.total() / 4), Map.entry(7100, 0.75 * sigma.total()));
    assertThat(sigma.byVariation().keySet()).containsExactly("MUR1_MUF2", "MUR1_MUF0.5");
    assertThat(sigma.byVariation().get("MUR1_MUF2"))
        .isEqualTo(
            CrossSections.of(builder.set("scale-weights", "off").set("scale-factor", "2").build())
                .total());
    assertThat(sigma.notes()).isEmpty();
  }

  @Test
  void aScanReplacesTheThresholdAndLeavesTheBuilderAlone() {
    Settings.Builder builder = lhc();
    assertThat(
            builder.scan("8TeV:9TeV:500").stream()
                .map(CrossSections::of)
                .map(CrossSections::threshold))
        .containsExactly(8000.0, 8500.0, 9000.0);
    assertThat(builder.build().get("threshold")).isEqualTo("9000 GeV");
  }

  @Test
  void setTakesEveryKeyThatACardTakes() {
    assertThat(Settings.builder().set("Preset", " lhc ").seed(1).events(30).build().card())
        .isEqualTo(lhc().build().card());
    assertThat(lhc().set("no-higgs", "on").build().get("higgs")).isEqualTo("off");
    assertThat(lhc().set("no-weighted", "off").build().get("weighted")).isEqualTo("on");
    assertThatThrownBy(() -> lhc().set("preset", "lch")).hasMessageContaining("unknown preset");
    assertThatThrownBy(() -> lhc().set("presett", "lhc")).hasMessageEndingWith("'preset'?");
    assertThatThrownBy(() -> lhc().build().get("preset")).hasMessageNotContaining("did you mean");
    assertThatThrownBy(() -> lhc().build().get("no-higgs")).hasMessageEndingWith("'higgs'?");
  }

  @Test
  void aCopyOfABuilderChangesOnItsOwn() throws IOException {
    Path card = Files.writeString(folder.resolve("run.card"), "bosons = 2\n");
    Settings.Builder original = lhc().card(card);
    String before = original.build().card();
    Settings.Builder copy = original.copy();
    assertThat(copy.build().card()).isEqualTo(before);
    copy.preset("fcc").set("higgs", "off").card(Files.writeString(card, "bosons = 5\n"));
    assertThat(copy.build().card()).contains("100000 GeV", "higgs = off", "bosons = 5");
    assertThat(original.build().card()).isEqualTo(before);
  }

  @Test
  void aWrittenFileIsMadeAgainFromItsCardWithTheDigitsOfItsOutput() throws IOException {
    Generator generator = new Generator(lhc().set("shard", "1/3").build());
    List<Long> progress = new ArrayList<>();
    generator.write(Output.to(folder.resolve("a.lhe")).withDigits(8).withThreads(3), progress::add);
    assertThat(progress).isSorted().endsWith(10L);
    assertThat(generator.summary()).contains("10, unweighted, shard 1/3");

    new Generator(Settings.builder().card(folder.resolve("a.lhe")).build())
        .write(Output.to(folder.resolve("b.lhe")));
    assertThat(folder.resolve("b.lhe")).hasSameBinaryContentAs(folder.resolve("a.lhe"));
  }

  @Test
  void noOutputReplacesACardOrATable() throws IOException {
    Path table = Files.writeString(folder.resolve("bosons.txt"), "3 1\n");
    Path card = Files.writeString(folder.resolve("run.card"), "bosons = table:bosons.txt\n");
    Generator generator = new Generator(lhc().card(card).build());
    for (Path input : List.of(table, card)) {
      String before = Files.readString(input);
      assertThatThrownBy(() -> generator.write(Output.to(input, "lhe").replacing()))
          .isInstanceOf(UsageException.class)
          .hasMessageContaining("input");
      assertThat(input).hasContent(before);
    }
  }
}
