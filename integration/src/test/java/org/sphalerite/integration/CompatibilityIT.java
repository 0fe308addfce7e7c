package org.sphalerite.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.sphalerite.formats.Event;
import org.sphalerite.formats.EventReader;
import org.sphalerite.formats.Input;
import org.sphalerite.formats.tools.SampleStatistics;

/** Holds this release to the files that each one so far has stored. */
class CompatibilityIT {
  private static final Path RELEASES = Run.ROOT.resolve("integration/src/test/resources/releases");
  private static final String VERSION = System.getProperty("sphalerite.version");

  @TempDir Path folder;

  static List<Path> releases() throws IOException {
    try (Stream<Path> folders = Files.list(RELEASES)) {
      return folders.sorted().toList();
    }
  }

  static List<Path> firstSeries() throws IOException {
    return releases().stream().filter(r -> r.getFileName().toString().startsWith("1.")).toList();
  }

  @ParameterizedTest
  @MethodSource("releases")
  void storedFilesOpenWhole(Path release) throws IOException {
    Run.sphalerite(folder, "archive", "unpack", release.resolve("samples.tar"), "-o", "unpacked")
        .succeeded();
    Path samples = folder.resolve("unpacked/samples");
    List<String> names =
        List.of("default.lhe.gz", "default.hepmc", "options.lhe", "options.hepmc.xz");
    // Later releases also store filtered, showered and grouped events.
    Run.sphalerite(samples, "validate", "--strict", List.of(samples.toFile().list())).succeeded();
    for (String name : names) {
      try (EventReader reader = EventReader.open(samples.resolve(name))) {
        int events = 0;
        while (reader.next() != null) {
          events++;
        }
        assertThat(events).as(name).isEqualTo(name.startsWith("default") ? 3 : 12);
        assertThat(reader.runInfo().cards()).as(name).hasSize(1);
      }
    }
    Run.sphalerite(folder, "sigma", "--card", release.resolve("run.card")).succeeded();
  }

  /**
   * A card gives the same bytes until the version changes, and ever after the same cross sections,
   * weights and outgoing particles.
   */
  @ParameterizedTest
  @MethodSource("releases")
  void storedFilesAreMadeAgain(Path release) throws IOException {
    Run.of(folder, "tar", "xf", release.resolve("samples.tar")).succeeded();
    List<String> names =
        new ArrayList<>(List.of("default.lhe.gz", "options.lhe", "options.hepmc.xz"));
    if (!firstSeries().contains(release)) {
      names.add("instanton.events.gz");
    }
    for (String name : names) {
      Run run =
          Run.sphalerite(folder, "generate", "--card", "samples/" + name, "-o", name).succeeded();
      if (release.endsWith(VERSION)) {
        assertThat(folder.resolve(name)).hasSameBinaryContentAs(folder.resolve("samples/" + name));
      } else {
        assertThat(run.err()).contains("the card is from Sphalerite " + release.getFileName());
      }
      assertThat(events(folder.resolve(name))).isEqualTo(events(folder.resolve("samples/" + name)));
      assertThat(sigma(folder, name)).isEqualTo(sigma(folder, "samples/" + name));
    }
  }

  @ParameterizedTest
  @MethodSource("firstSeries")
  void twoFlagsBringBackTheOldDefaults(Path release) throws IOException {
    Run.of(folder, "tar", "xf", release.resolve("samples.tar")).succeeded();
    List<String> old = List.of("--pdf", "NNPDF31_lo_as_0130", "--no-decay-tops");
    Run.sphalerite(folder, "generate", old, "-n", 3, "--seed", 1, "-o", "now.hepmc").succeeded();
    String stored = Files.readString(folder.resolve("samples/default.hepmc"));
    assertThat(Files.readString(folder.resolve("now.hepmc")).replace("decay-tops = off\\|", ""))
        .isEqualTo(stored.replace(release.getFileName().toString(), VERSION));
  }

  @ParameterizedTest
  @CsvSource({"1.2.0, 9", "2.0.0, 4"})
  void storedHistoriesKeepTheirMeaning(String release, int passed) throws IOException {
    Path samples = samplesOf(release);
    Run.sphalerite(
            samples,
            "merge",
            "--allow-missing",
            "part001.lhe.gz",
            "part000.lhe.gz",
            "-o",
            "whole.lhe")
        .succeeded();
    assertThat(events(samples.resolve("whole.lhe")))
        .hasSize(passed)
        .isEqualTo(events(samples.resolve("filtered.lhe.gz")));
    assertThat(sigma(samples, "whole.lhe"))
        .isCloseTo(sigma(samples, "filtered.lhe.gz"), withinPercentage(1e-7))
        .isLessThan(sigma(samples, "options.lhe"));
    Run twice = Run.sphalerite(samples, "merge", "part000.lhe.gz", "filtered.lhe.gz", "-o", "-");
    assertThat(twice.status()).isEqualTo(1);
    assertThat(twice.err()).contains("the same events twice");
  }

  @Test
  void aStoredBranchingRatioKeepsItsMeaning() throws IOException {
    Path samples = samplesOf("1.2.0");
    assertThat(sigma(samples, "reduced.hepmc.xz"))
        .isCloseTo(0.17 * sigma(samples, "cms.lhe.gz"), withinPercentage(1e-4));
  }

  @Test
  void storedWeightedEventsKeepTheirProcesses() throws IOException {
    Path samples = samplesOf("2.0.0");
    assertThat(samples.resolve("options.lhe")).content().contains(" 7999\n", "#process 7100");
    assertThat(codes(samples.resolve("options.lhe")))
        .containsOnly(7000, 7001, 7100)
        .isEqualTo(codes(samples.resolve("options.hepmc.xz")));
    assertThat(sigma(samples, "options.lhe")).isCloseTo(7.24965e-3, withinPercentage(1e-4));
  }

  @Test
  void storedPartsKnowTheirWhole() throws IOException {
    Path samples = samplesOf("2.0.0");
    Run.sphalerite(samples, "merge", "instanton001.lhe.gz", "instanton000.lhe.gz", "-o", "all.lhe")
        .succeeded();
    assertThat(events(samples.resolve("all.lhe")))
        .hasSize(3)
        .isEqualTo(events(samples.resolve("instanton.events.gz")));
    Run alone = Run.sphalerite(samples, "merge", "instanton000.lhe.gz", "-o", "half.lhe");
    assertThat(alone.status()).isEqualTo(1);
    assertThat(alone.err()).contains("missing");
  }

  /** Each top gave a W that was forced to an electron or a muon, which 21.6% of them do. */
  @Test
  void storedForcedDecaysKeepTheirWeights() throws IOException {
    Path samples = samplesOf("2.0.0");
    List<Event> hard = read(samples.resolve("cms.lhe.gz"));
    List<Event> forced = read(samples.resolve("forced.hepmc.xz"));
    assertThat(forced).hasSameSizeAs(hard);
    for (int i = 0; i < hard.size(); i++) {
      long tops = hard.get(i).particles().stream().filter(p -> Math.abs(p.pdgId()) == 6).count();
      assertThat(forced.get(i).weight(0)).isCloseTo(Math.pow(0.216, tops), withinPercentage(2));
    }
    // Each sign of ΔB has half of σ, and keeps the mean weight of its own events.
    Map<Integer, Double> kept =
        forced.stream()
            .collect(
                Collectors.groupingBy(Event::processId, Collectors.averagingDouble(Event::weight)));
    assertThat(sigma(samples, "forced.hepmc.xz") / sigma(samples, "cms.lhe.gz"))
        .isCloseTo(
            kept.values().stream().mapToDouble(mean -> mean / 2).sum(), withinPercentage(1e-4));
  }

  @Test
  void storedBosonsAreDecayedAndKeepTheirHelicities() throws IOException {
    assertThat(read(samplesOf("2.0.0").resolve("instanton.events.gz")))
        .hasSize(3)
        .flatMap(Event::particles)
        .filteredOn(p -> p.pdgId() == 23 || Math.abs(p.pdgId()) == 24)
        .allMatch(p -> p.status() == 2)
        .anyMatch(p -> p.helicity() == 1);
  }

  private Path samplesOf(String release) throws IOException {
    Run.of(folder, "tar", "xf", RELEASES.resolve(release + "/samples.tar")).succeeded();
    return folder.resolve("samples");
  }

  private static List<Integer> codes(Path file) throws IOException {
    return read(file).stream().map(Event::processId).toList();
  }

  private static List<Event> read(Path file) throws IOException {
    List<Event> events = new ArrayList<>();
    try (EventReader reader = EventReader.open(file)) {
      reader.forEach(events::add);
    }
    return events;
  }

  private static double sigma(Path samples, String name) throws IOException {
    return SampleStatistics.of(Input.of(samples.resolve(name)))
        .crossSection()
        .orElseThrow()
        .value();
  }

  private static List<List<Object>> events(Path file) throws IOException {
    List<List<Object>> events = new ArrayList<>();
    for (Event event : read(file)) {
      events.add(
          List.of(
              event.number(),
              event.particles().stream()
                  .filter(p -> p.status() == 1)
                  .map(p -> List.of(p.pdgId(), p.momentum(), p.helicity()))
                  .collect(Collectors.toSet()),
              event.pdfInfo(),
              IntStream.range(0, event.weightCount()).mapToObj(event::weight).toList()));
    }
    return events;
  }
}
