package org.sphalerite.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sphalerite.formats.Event;
import org.sphalerite.formats.EventReader;
import org.sphalerite.formats.EventWriter;
import org.sphalerite.formats.Input;
import org.sphalerite.formats.Output;
import org.sphalerite.formats.RunInfo;
import org.sphalerite.formats.UsageException;
import org.sphalerite.formats.tools.Merge;
import org.sphalerite.generator.Generator;
import org.sphalerite.generator.Settings;
import org.sphalerite.shower.Shower;
import org.sphalerite.shower.ShowerResult;

/** Runs the shower with the real Pythia, inside the test's process. */
@Tag("outside")
class ShowerIT {
  private static final int EVENTS = 120;

  @TempDir static Path shared;
  @TempDir Path folder;

  @BeforeAll
  static void generate() throws IOException {
    generate("0/1", to(shared, "a.lhe").and(to(shared, "a.hepmc.xz")));
    assertThat(shower(shared.resolve("a.lhe")).writeTo(to(shared, "s.hepmc")).events())
        .isEqualTo(EVENTS);
  }

  private static void generate(String shard, Output output) throws IOException {
    Settings.Builder settings = Settings.builder().preset("lhc").set("shard", shard);
    settings.set("events", "" + EVENTS).set("seed", "4").set("bosons", "3");
    settings.set("incoming", "all").set("positive-fraction", "0.5");
    settings.set("weighted", "on").set("scale-weights", "on");
    new Generator(settings.build()).write(output, done -> {});
  }

  private static Output to(Path folder, String name) {
    return Output.to(folder.resolve(name));
  }

  private static Shower shower(Input input) {
    return Shower.of(input).withPython(Python.home().resolve("bin/python"));
  }

  private static Shower shower(Path file) {
    return shower(Input.of(file));
  }

  /** Without multiple interactions, Pythia starts in a third of the time. */
  private static Shower quick(Path file) {
    return shower(file).withSetting("PartonLevel:MPI = off");
  }

  private static List<Event> events(Path file) throws IOException {
    List<Event> events = new ArrayList<>();
    try (EventReader reader = EventReader.open(file)) {
      reader.forEach((event, place, line) -> event, events::add);
    }
    return events;
  }

  private static RunInfo run(Path file) throws IOException {
    try (EventReader reader = EventReader.open(file)) {
      return reader.runInfo();
    }
  }

  private static Stream<ProcessHandle> workers() {
    return ProcessHandle.current().descendants().filter(ShowerSignalsIT::isWorker);
  }

  @Test
  void holdsWhatPythiaItselfMakesOfTheFile() throws IOException {
    ShowerResult result =
        shower(shared.resolve("a.lhe"))
            .withTune("CP5")
            .withSeed(7)
            .withEvents(5)
            .withSetting("UncertaintyBands:doVariations = on")
            .withSetting("UncertaintyBands:List = {hard fsr:muRfac=0.5}")
            .withSetting("Beams:allowVertexSpread = on")
            .withSetting("Beams:sigmaVertexZ = 50")
            .writeTo(to(folder, "s.hepmc.gz"));
    Run same = Python.script(folder, "same_as_pythia.py", shared.resolve("a.lhe"), "s.hepmc.gz");
    assertThat(same.succeeded().out().strip()).isEqualTo("5");
    assertThat(result.runInfo().variations()).extracting(RunInfo.Variation::name).contains("hard");
    assertThat(run(folder.resolve("s.hepmc.gz")).attributes())
        .containsEntry("pythia_seed", "7")
        .hasEntrySatisfying("pythia_settings", text -> assertThat(text).contains("PDF:pSet = 20"))
        .hasEntrySatisfying(
            "sphalerite_source_card", text -> assertThat(text).contains("events = 5\n"));
  }

  @Test
  void keepsTheInputsDescriptionAndAddsPythia() throws IOException {
    RunInfo before = run(shared.resolve("a.lhe"));
    RunInfo after = run(shared.resolve("s.hepmc"));
    assertThat(after.variations()).isNotEmpty().isEqualTo(before.variations());
    assertThat(after.variationAttributes()).isEqualTo(before.variationAttributes());
    assertThat(after.variationCrossSections()).isEqualTo(before.variationCrossSections());
    assertThat(after.processes()).isEqualTo(before.processes());
    assertThat(after.slha()).isEqualTo(before.slha());
    assertThat(after.tools())
        .containsExactly(
            before.tools().get(0),
            new RunInfo.Tool("Pythia8", "8.317", "shower and hadronisation"));
    assertThatThrownBy(() -> shower(shared.resolve("s.hepmc")).writeTo(to(folder, "t.hepmc")))
        .hasMessageContaining("is showered already");
  }

  /** The events meet other predecessors here, and come from the twin through a stream. */
  @Test
  void givesTheSameBytesOnThreeWorkersThatAreKilled() throws IOException {
    Input twin = Input.of(Files.newInputStream(shared.resolve("a.hepmc.xz")), "a pipe");
    ShowerResult result =
        shower(twin.withThreads(3))
            .writeTo(
                to(folder, "s.hepmc"),
                total ->
                    done -> {
                      if (done == EVENTS / 3) {
                        workers().forEach(ProcessHandle::destroyForcibly);
                      }
                    });
    assertThat(result.restarts()).isBetween(1L, 3L);
    assertThat(result.warnings()).singleElement().asString().contains("died of a kill");
    assertThat(folder.resolve("s.hepmc")).hasSameBinaryContentAs(shared.resolve("s.hepmc"));
    assertThat(workers()).isEmpty();
  }

  /** With 30 bosons, the hard process outgrows the 100 entries that Pythia starts with. */
  @Test
  void aWorkersFirstEventIsLikeAnyOther() throws IOException {
    new Generator(Settings.builder().events(2).seed(1).build()).write(to(folder, "a.lhe"));
    for (int threads = 1; threads <= 2; threads++) {
      shower(Input.of(folder.resolve("a.lhe")).withThreads(threads))
          .withSetting("PartonLevel:MPI = off")
          .writeTo(to(folder, threads + ".hepmc"));
    }
    assertThat(folder.resolve("1.hepmc")).hasSameBinaryContentAs(folder.resolve("2.hepmc"));
  }

  @Test
  void replacesAWorkerThatHangs() throws IOException {
    ShowerResult result =
        shower(shared.resolve("a.lhe"))
            .withEvents(12)
            .withTimeout(Duration.ofSeconds(2))
            .writeTo(
                to(folder, "s.hepmc"),
                total ->
                    done -> {
                      if (done == 1) {
                        Run.of(
                            folder,
                            "sh",
                            "-c",
                            "kill -STOP \"$@\"",
                            "sh",
                            workers().map(ProcessHandle::pid).toList());
                      }
                    });
    assertThat(result.warnings()).singleElement().asString().contains("no answer in 2.0 s");
    assertThat(events(folder.resolve("s.hepmc")).stream().map(Event::particles))
        .isEqualTo(
            events(shared.resolve("s.hepmc")).stream().limit(12).map(Event::particles).toList());
    assertThat(workers()).isEmpty();
  }

  @Test
  void showeredShardsMergeIntoTheShoweredWhole() throws IOException {
    List<Path> shards = new ArrayList<>();
    for (int shard = 0; shard < 2; shard++) {
      generate(shard + "/2", to(folder, shard + ".lhe"));
      shower(folder.resolve(shard + ".lhe")).writeTo(to(folder, shard + ".hepmc"));
      shards.add(folder.resolve(shard + ".hepmc"));
    }
    Merge.of(shards.stream().map(Input::of).toList()).writeTo(to(folder, "all.hepmc"));
    List<Event> whole = events(shared.resolve("s.hepmc"));
    List<Event> merged = events(folder.resolve("all.hepmc"));
    assertThat(merged).hasSameSizeAs(whole);
    for (int i = 0; i < EVENTS; i++) {
      assertThat(merged.get(i).particles().equals(whole.get(i).particles()))
          .as("event " + i)
          .isTrue();
      assertThat(merged.get(i).weight()).isEqualTo(whole.get(i).weight());
    }
    assertThat(run(folder.resolve("all.hepmc")).processes().get(0).crossSection())
        .isEqualTo(run(shared.resolve("a.lhe")).processes().get(0).crossSection());
  }

  /** Left to itself, Pythia would keep about one in a thousand of these events. */
  @Test
  void keepsWeightsAndGroupsAsTheyAreAndLosesAGroupAsAWhole() throws IOException {
    List<RunInfo.Subprocess> unstated =
        List.of(
            new RunInfo.Subprocess(7000, -1, -1, 1e3), new RunInfo.Subprocess(7001, -1, -1, 1e3));
    RunInfo run =
        run(shared.resolve("a.lhe")).toBuilder()
            .cards(List.of())
            .weightStrategy(-1)
            .processes(unstated)
            .variations(List.of())
            .variationCrossSections(List.of())
            .build();
    List<Event> source = events(shared.resolve("a.lhe"));
    try (EventWriter writer = EventWriter.create(folder.resolve("g.lhe"), run)) {
      for (int i = 0; i < 6; i++) {
        Event event = source.get(i);
        Event.Builder member = event.toBuilder().group(new Event.Group(i % 2, 2)).weights(i - 1);
        if (i == 3) {
          member.particles(event.particles().stream().map(p -> p.withColours(0, 0)).toList());
        }
        writer.write(member.build());
      }
      writer.finish();
    }
    Shower shower = quick(folder.resolve("g.lhe")).withEvents(5);
    assertThatThrownBy(() -> shower.writeTo(to(folder, "s.hepmc")))
        .hasMessageContainingAll("lost 2 of the first 4", "--max-lost", "incorrect colour");
    assertThat(folder).isDirectoryNotContaining("glob:**hepmc*");
    assertThat(shower.withMaxLost(0.4).writeTo(to(folder, "s.hepmc")).lost()).isEqualTo(2);
    assertThat(events(folder.resolve("s.hepmc")))
        .extracting(
            event ->
                event.weight() + " as " + event.group().index() + " of " + event.group().size())
        .containsExactly("-1.0 as 0 of 2", "0.0 as 1 of 2", "3.0 as 0 of 2", "4.0 as 1 of 2");
    assertThat(run(folder.resolve("s.hepmc")).statesCrossSection()).isFalse();
    assertThat(Files.readString(folder.resolve("s.hepmc"))).doesNotContain("GenCrossSection");
  }

  /** Vincia gives up on most showers of an event with junctions. */
  @Test
  void triesAgainWithNewRandomNumbers() throws IOException {
    ShowerResult result =
        quick(shared.resolve("a.lhe"))
            .withSetting("HadronLevel:all = off")
            .withSetting("PartonShowers:model = 2")
            .withEvents(20)
            .withMaxLost(1)
            .writeTo(to(folder, "s.hepmc"));
    assertThat(result.retried()).isPositive();
    assertThat(result.events() + result.lost()).isEqualTo(20);
    assertThat(Files.readAllLines(folder.resolve("s.hepmc")))
        .filteredOn(line -> line.startsWith("A 0 pythia_attempts"))
        .hasSize((int) result.retried());
  }

  /** With this model, Pythia dies in ColourReconnection::getJunctionIndices on one event. */
  @Test
  void outlivesARealSegmentationFault() throws IOException {
    // The file is from 1.2.0, where a junction with two outgoing legs had no carrier.
    Shower shower =
        shower(Run.ROOT.resolve("integration/src/test/resources/cases/two-bare-legs.lhe"))
            .withSeed(5)
            .withSetting("ColourReconnection:mode = 1")
            .withSetting("BeamRemnants:remnantMode = 1");
    ShowerResult result = shower.writeTo(to(folder, "s.hepmc"));
    String cure = "PartonLevel:earlyResDec = on";
    assertThat(result.warnings())
        .satisfiesExactly(
            crash -> assertThat(crash).contains("segmentation fault"),
            remedy -> assertThat(remedy).contains(cure));
    assertThat(shower.withSetting(cure).writeTo(to(folder, "t.hepmc")).warnings()).isEmpty();
    assertThat(result.retried()).isEqualTo(1);
    assertThat(result.events()).isEqualTo(6);
  }

  @Test
  void cmsFirstTuneIsPythiasCopyOfIt() throws IOException {
    Shower two = shower(shared.resolve("a.lhe")).withEvents(2);
    two.withTune("CUETP8M1").writeTo(to(folder, "ours.hepmc"));
    two.withTune("A14").withSetting("Tune:pp = 18").writeTo(to(folder, "theirs.hepmc"));
    assertThat(events(folder.resolve("ours.hepmc")).get(1).particles())
        .isEqualTo(events(folder.resolve("theirs.hepmc")).get(1).particles())
        .isNotEqualTo(events(shared.resolve("s.hepmc")).get(1).particles());
  }

  @Test
  void refusesSettingsThatPythiaWouldMisread() {
    assertRefused("PartonLevel:MPI = of", "must be on or off");
    assertRefused("PartonLevl:MPI = off", "did you mean PartonLevel:MPI?");
    assertRefused("ColourReconnection:range = 1,5", "must be a number");
    assertRefused("HardQCD:gg2gg = on", "processes of Pythia's own");
    assertThat(folder).isEmptyDirectory();
    assertThat(workers()).isEmpty();
  }

  private void assertRefused(String setting, String words) {
    Shower shower = quick(shared.resolve("a.lhe")).withSetting(setting);
    assertThatThrownBy(() -> shower.writeTo(to(folder, "s.hepmc")))
        .isInstanceOf(UsageException.class)
        .hasMessageContaining(words);
  }
}
