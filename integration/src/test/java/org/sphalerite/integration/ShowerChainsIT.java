package org.sphalerite.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sphalerite.formats.EventReader;
import org.sphalerite.formats.Input;
import org.sphalerite.formats.Output;
import org.sphalerite.formats.Particle;
import org.sphalerite.formats.RunInfo;
import org.sphalerite.formats.tools.Filter;
import org.sphalerite.formats.tools.Merge;
import org.sphalerite.formats.tools.Outcome;
import org.sphalerite.formats.tools.SampleStatistics;
import org.sphalerite.formats.tools.Split;
import org.sphalerite.generator.Generator;
import org.sphalerite.generator.Settings;
import org.sphalerite.shower.Shower;
import org.sphalerite.shower.ShowerSession;

/** What a sample's history keeps through real Pythia, and what later commands say of it. */
@Tag("outside")
class ShowerChainsIT {
  private static final String QUICK = "PartonLevel:all = off";

  @TempDir Path folder;

  @Test
  void anEmptiedShardPassesTheShowerAndALaterCut() throws IOException {
    for (int shard = 0; shard < 2; shard++) {
      Settings.Builder old = Settings.builder().set("pdf", "NNPDF31_lo_as_0130").seed(2);
      old.set("incoming", "valence").set("sigma0", "left-handed").set("decay-tops", "off");
      generate(old.set("shard", shard + "/2"), shard + ".lhe");
      cut(shard + ".lhe", "2 l pt>600", shard + "-cut.lhe");
      shower(shard + "-cut.lhe").withSetting(QUICK).writeTo(to(shard + ".hepmc"));
      assertThat(cut(shard + ".hepmc", "1 l pt>50", shard + "-late.hepmc").events())
          .isEqualTo(shard);
    }
    Outcome both =
        Merge.of(List.of(in("0-late.hepmc"), in("1-late.hepmc"))).writeTo(to("both.hepmc"));
    assertThat(both.crossSection().orElseThrow().value()).isCloseTo(0.002663, within(5e-7));

    Outcome half =
        Merge.of(List.of(in("1-late.hepmc"))).allowingMissing().writeTo(to("half.hepmc"));
    assertThat(half.crossSection().orElseThrow().value()).isCloseTo(0.005325, within(5e-7));
    assertThat(half.notes()).anyMatch(note -> note.contains("stand for 10 of the 20 events"));
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aSplitChangesNoShower(boolean ours) throws IOException {
    generate(Settings.builder().seed(1), "all.lhe");
    if (!ours) {
      String text = Files.readString(folder.resolve("all.lhe"));
      Files.writeString(
          folder.resolve("all.lhe"), text.replaceFirst("(?s)<sphalerite.*</sphalerite>", ""));
    }
    assertThat(header("all.lhe").cards()).hasSize(ours ? 1 : 0);
    Split.intoParts(in("all.lhe"), 2).writeTo(folder.resolve("{}.lhe").toString());
    try (ShowerSession session = new ShowerSession()) {
      for (String name : List.of("all", "000", "001")) {
        cut(name + ".lhe", "1 q pt>1200", name + "-cut.lhe");
        shower(name + "-cut.lhe")
            .withSetting(QUICK)
            .withSession(session)
            .writeTo(to(name + ".hepmc"));
        cut(name + ".hepmc", "1 l pt>700", name + "-late.hepmc");
      }
    }
    Merge.of(List.of(in("000-late.hepmc"), in("001-late.hepmc"))).writeTo(to("merged.hepmc"));
    assertThat(particles("merged.hepmc"))
        .hasSizeBetween(2, 19)
        .isEqualTo(particles("all-late.hepmc"));
    assertThat(header("merged.hepmc").crossSection())
        .isCloseTo(header("all-late.hepmc").crossSection(), withinPercentage(1e-7));
  }

  @Test
  void aSkimmedFileIsNotShowered() throws IOException {
    generate(Settings.builder().seed(1), "all.lhe");
    String text = Files.readString(folder.resolve("all.lhe"));
    Files.writeString(
        folder.resolve("skim.lhe"), text.replaceFirst("(?s)<event>.*?</event>\n", ""));
    assertThatThrownBy(() -> shower("skim.lhe").writeTo(to("skim.hepmc")))
        .hasMessageContainingAll("holds 19", "convert --cross-section");
  }

  @Test
  void aCutThatPassesEverythingLeavesTheShowersOwnWeight() throws IOException {
    generate(Settings.builder().seed(1).set("scale-weights", "on"), "in.lhe");
    cut("in.lhe", "1 q", "cut.lhe");
    shower("cut.lhe")
        .withSetting("HadronLevel:all = off")
        .withSetting("PartonLevel:MPI = off")
        .withSetting("UncertaintyBands:doVariations = on")
        .withSetting("UncertaintyBands:List = {soft fsr:muRfac=2}")
        .writeTo(to("showered.hepmc"));
    assertThat(cut("showered.hepmc", "1 q", "late.hepmc").events()).isEqualTo(20);
    List<Double> before = header("showered.hepmc").variationCrossSections();
    List<Double> after = header("late.hepmc").variationCrossSections();
    assertThat(after)
        .hasSizeGreaterThan(header("in.lhe").variations().size())
        .hasSameSizeAs(before);
    for (int i = 0; i < after.size(); i++) {
      assertThat(after.get(i)).isCloseTo(before.get(i), withinPercentage(1e-7));
    }
  }

  @Test
  void theFileRecordsALossAndEveryCommandRepeatsIt() throws IOException {
    copy("half-unshowerable.lhe");
    Shower shower = shower("half-unshowerable.lhe").withSetting(QUICK).withMaxLost(1);
    assertThat(shower.writeTo(to("lost.hepmc.gz").and(to("lost.hepmc"))).lost()).isEqualTo(4);
    assertThat(folder.toFile().list())
        .containsExactlyInAnyOrder("half-unshowerable.lhe", "lost.hepmc.gz", "lost.hepmc");
    for (String command : List.of("info", "validate", "acceptance", "show")) {
      Run run = Run.sphalerite(folder, command, "lost.hepmc.gz");
      assertThat(run.out() + run.err())
          .as(command)
          .containsOnlyOnce("the shower lost 4 of 8 events");
    }
    Split.intoParts(in("lost.hepmc"), 2).writeTo(folder.resolve("{}.hepmc").toString());
    Merge.of(List.of(in("000.hepmc"), in("001.hepmc"))).writeTo(to("again.hepmc"));
    assertThat(folder.resolve("again.hepmc")).hasSameBinaryContentAs(folder.resolve("lost.hepmc"));

    // A stream's header is gone before the loss is known, so its reader finds events missing.
    try (OutputStream stream = Files.newOutputStream(folder.resolve("piped.hepmc"))) {
      shower.writeTo(Output.to(stream, "hepmc3"));
    }
    assertThat(cut("piped.hepmc", "0 t", "late.hepmc").caveats())
        .singleElement()
        .satisfies(
            caveat -> assertThat(caveat.message()).contains("holds 4, but its history says 8"));
  }

  @Test
  void partOfASetOfWeightsGivesNoRangeAfterTheShower() throws IOException {
    copy("hessian.lhe");
    Filter.of(in("hessian.lhe")).keepingWeights(List.of("200*")).writeTo(to("some.lhe"));
    shower("some.lhe").withSetting(QUICK).writeTo(to("some.hepmc"));
    Run run = Run.sphalerite(folder, "acceptance", "some.hepmc").succeeded();
    assertThat(run.err()).contains("removed 12 of them");
    assertThat(run.out()).doesNotContain("68% CL");
  }

  private void copy(String name) throws IOException {
    try (InputStream in = getClass().getResourceAsStream("/cases/" + name)) {
      Files.copy(in, folder.resolve(name));
    }
  }

  private void generate(Settings.Builder settings, String name) throws IOException {
    new Generator(settings.preset("lhc").events(20).build()).write(to(name));
  }

  private Outcome cut(String name, String cut, String result) throws IOException {
    return Filter.of(in(name)).requiring(cut).writeTo(to(result));
  }

  private Shower shower(String name) {
    return Shower.of(in(name)).withPython(Python.home().resolve("bin/python")).withSeed(1);
  }

  private List<List<Particle>> particles(String name) throws IOException {
    List<List<Particle>> all = new ArrayList<>();
    try (EventReader reader = EventReader.open(in(name))) {
      SampleStatistics.of(reader, event -> all.add(event.particles()));
    }
    return all;
  }

  private RunInfo header(String name) throws IOException {
    try (EventReader reader = EventReader.open(in(name))) {
      return reader.runInfo();
    }
  }

  private Input in(String name) {
    return Input.of(folder.resolve(name));
  }

  private Output to(String name) {
    return Output.to(folder.resolve(name));
  }
}
