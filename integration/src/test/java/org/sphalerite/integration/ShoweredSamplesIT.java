package org.sphalerite.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sphalerite.formats.EventReader;
import org.sphalerite.formats.Input;
import org.sphalerite.formats.Output;
import org.sphalerite.formats.RunInfo;
import org.sphalerite.formats.Sigma;
import org.sphalerite.formats.tools.Filter;
import org.sphalerite.formats.tools.Merge;
import org.sphalerite.formats.tools.Outcome;
import org.sphalerite.formats.tools.SampleStatistics;
import org.sphalerite.formats.tools.Split;
import org.sphalerite.generator.Generator;
import org.sphalerite.generator.Settings;
import org.sphalerite.shower.Shower;

/** Real Pythia between filter, split and merge. */
@Tag("outside")
class ShoweredSamplesIT {
  private static final String CUT = "l+ pt>400";

  @TempDir static Path folder;

  @BeforeAll
  static void showerTwoShards() throws IOException {
    generate("all.lhe", "0/1", 12, "on");
    for (int shard = 0; shard < 2; shard++) {
      generate(shard + ".lhe", shard + "/2", 12, "on");
      shower(shard + ".lhe").withSeed(shard + 1).writeTo(to(shard + ".hepmc"));
    }
  }

  @Test
  void showeredShardsMergeSplitAndFilterWithTheirCrossSections() throws IOException {
    merge("both.hepmc", "1.hepmc", "0.hepmc");
    SampleStatistics both = SampleStatistics.of(in("both.hepmc"));
    SampleStatistics hard = SampleStatistics.of(in("all.lhe"));
    assertThat(both.crossSection()).isPresent().isEqualTo(hard.crossSection());
    assertThat(both.sumOfWeights()).isCloseTo(hard.sumOfWeights(), withinPercentage(1e-8));
    RunInfo run = header("both.hepmc");
    assertThat(run.variationCrossSections())
        .isNotEmpty()
        .isEqualTo(header("all.lhe").variationCrossSections());
    assertThat(run.attributes())
        .containsEntry("pythia_seed", "1 2")
        .doesNotContainKey("sphalerite_source_card_2");
    assertThat(run.attributes().get("sphalerite_source_card"))
        .isEqualToIgnoringWhitespace(header("all.lhe").cards().get(0));

    Split.bySize(in("both.hepmc"), 7).writeTo(folder.resolve("part{}.hepmc").toString());
    merge("again.hepmc", "part000.hepmc", "part001.hepmc");
    assertThat(Files.mismatch(folder.resolve("again.hepmc"), folder.resolve("both.hepmc")))
        .isEqualTo(-1);

    Outcome whole = Filter.of(in("both.hepmc")).requiring(CUT).writeTo(to("cut.hepmc"));
    assertThat(whole.events()).isBetween(1L, 11L);
    Filter.of(in("0.hepmc")).requiring(CUT).writeTo(to("cut0.hepmc"));
    Filter.of(in("1.hepmc")).requiring(CUT).writeTo(to("cut1.hepmc"));
    assertSameSigma(merge("cuts.hepmc", "cut0.hepmc", "cut1.hepmc"), whole);
  }

  @Test
  void oneEventShoweredTwiceOrAnotherTuneIsRefused() throws IOException {
    shower("0.lhe").withSeed(9).writeTo(to("reseeded.hepmc"));
    assertThatThrownBy(() -> merge("bad.hepmc", "0.hepmc", "1.hepmc", "reseeded.hepmc"))
        .hasMessageContainingAll("the same events twice", "reseeded.hepmc");
    // Without their cards, as for another program's events, the hard processes give them away.
    for (String name : List.of("0.hepmc", "reseeded.hepmc")) {
      String text = Files.readString(folder.resolve(name));
      Files.writeString(
          folder.resolve("bare" + name), text.replaceAll("A sphalerite_source.*\n", ""));
    }
    assertThatThrownBy(() -> merge("bad.hepmc", "bare0.hepmc", "barereseeded.hepmc"))
        .hasMessageContaining("the same events twice");
    shower("1.lhe").withTune("A14").withEvents(1).writeTo(to("tuned.hepmc"));
    assertThatThrownBy(() -> merge("bad.hepmc", "0.hepmc", "tuned.hepmc"))
        .hasMessageContaining("different showers");
  }

  @Test
  void cutShardsKeepTheirCutThroughTheShower() throws IOException {
    Outcome whole = Filter.of(in("all.lhe")).requiring(CUT).writeTo(to("hard.lhe"));
    for (int shard = 0; shard < 2; shard++) {
      Filter.of(in(shard + ".lhe")).requiring(CUT).writeTo(to("hard" + shard + ".lhe"));
      shower("hard" + shard + ".lhe").writeTo(to("hard" + shard + ".hepmc"));
    }
    Filter.of(in("1.hepmc")).requiring(CUT).writeTo(to("late.hepmc"));
    assertThatThrownBy(() -> merge("bad.hepmc", "hard0.hepmc", "late.hepmc"))
        .hasMessageContainingAll("different cuts", "after the shower");
    assertSameSigma(merge("hard.hepmc", "hard0.hepmc", "hard1.hepmc"), whole);
    assertThat(SampleStatistics.of(in("hard.hepmc")).meanWeight())
        .isCloseTo(SampleStatistics.of(in("hard.lhe")).meanWeight(), withinPercentage(1e-6));
  }

  @Test
  void aShardWithNoEventLeftCountsWithoutAShower() throws IOException {
    // Single events, so that the cut empties some shards.
    List<String> shards = new ArrayList<>();
    List<String> filled = new ArrayList<>();
    for (int event = 1; event <= 12; event++) {
      String name = "single" + event + ".lhe";
      Outcome cut = Filter.of(in("all.lhe")).inRange(event, event).requiring(CUT).writeTo(to(name));
      (cut.events() == 0 ? shards : filled).add(name);
    }
    assertThat(shards).as("the emptied shards").isNotEmpty();
    Merge.of(filled.stream().map(ShoweredSamplesIT::in).toList())
        .allowingMissing()
        .writeTo(to("filled.lhe"));
    shower("filled.lhe")
        .withSetting("UncertaintyBands:doVariations = on")
        .withSetting("UncertaintyBands:List = {soft fsr:muRfac=2}")
        .writeTo(to("filled.hepmc"));
    shards.add("filled.hepmc");
    Outcome whole = Filter.of(in("all.lhe")).requiring(CUT).writeTo(to("single.lhe"));
    assertSameSigma(merge("single.hepmc", shards.toArray(String[]::new)), whole);
    List<Double> expected = new ArrayList<>(header("single.lhe").variationCrossSections());
    int added = header("filled.hepmc").variations().size() - expected.size();
    assertThat(added).isPositive();
    expected.addAll(Collections.nCopies(added, whole.crossSection().orElseThrow().value()));
    List<Double> found = header("single.hepmc").variationCrossSections();
    assertThat(found).hasSameSizeAs(expected);
    for (int i = 0; i < found.size(); i++) {
      assertThat(found.get(i)).isCloseTo(expected.get(i), withinPercentage(1e-6));
    }
  }

  /** Under IDWTUP = 4 Pythia averages the weights, and under 3 it reads the header. */
  @Test
  void pythiaFindsTheShareOfItsCrossSectionThatACutKeeps() throws IOException {
    for (String weighted : List.of("on", "off")) {
      generate(weighted + ".lhe", "0/1", 200, weighted);
      Outcome cut =
          Filter.of(in(weighted + ".lhe")).requiring(CUT).writeTo(to("c" + weighted + ".lhe"));
      double share =
          cut.crossSection().orElseThrow().value() / header(weighted + ".lhe").crossSection();
      List<Double> found =
          Python.script(
                  folder, "pythia_cross_sections.py", weighted + ".lhe", "c" + weighted + ".lhe")
              .succeeded()
              .out()
              .lines()
              .filter(line -> line.startsWith("sigma "))
              .map(line -> Double.parseDouble(line.substring("sigma ".length())))
              .toList();
      assertThat(share).isBetween(0.1, 0.9);
      assertThat(found.get(1) / found.get(0)).isCloseTo(share, withinPercentage(1e-4));
    }
  }

  private static void assertSameSigma(Outcome found, Outcome expected) {
    Sigma sigma = expected.crossSection().orElseThrow();
    assertThat(found.events()).isEqualTo(expected.events());
    assertThat(found.crossSection().orElseThrow().value())
        .isCloseTo(sigma.value(), withinPercentage(1e-6));
    assertThat(found.crossSection().orElseThrow().error())
        .isCloseTo(sigma.error(), withinPercentage(1e-6));
  }

  private static void generate(String name, String shard, int events, String weighted)
      throws IOException {
    Settings.Builder settings =
        Settings.builder().seed(3).events(events).set("threshold", "9000").set("bosons", "2");
    settings.set("shard", shard).set("weighted", weighted).set("scale-weights", "on");
    new Generator(settings.build()).write(to(name));
  }

  private static Shower shower(String name) {
    return Shower.of(in(name))
        .withPython(Python.home().resolve("bin/python"))
        .withSetting("PartonLevel:MPI = off");
  }

  private static Outcome merge(String result, String... names) throws IOException {
    return Merge.of(Stream.of(names).map(ShoweredSamplesIT::in).toList()).writeTo(to(result));
  }

  private static RunInfo header(String name) throws IOException {
    try (EventReader reader = EventReader.open(in(name))) {
      return reader.runInfo();
    }
  }

  private static Input in(String name) {
    return Input.of(folder.resolve(name));
  }

  private static Output to(String name) {
    return Output.to(folder.resolve(name));
  }
}
