package org.sphalerite.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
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
    for (String name : List.of("default.lhe.gz", "options.lhe", "options.hepmc.xz")) {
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
  @MethodSource("releases")
  void twoFlagsBringBackTheOldDefaults(Path release) throws IOException {
    Run.of(folder, "tar", "xf", release.resolve("samples.tar")).succeeded();
    List<String> old = List.of("--pdf", "NNPDF31_lo_as_0130", "--no-decay-tops");
    Run.sphalerite(folder, "generate", old, "-n", 3, "--seed", 1, "-o", "now.hepmc").succeeded();
    String stored = Files.readString(folder.resolve("samples/default.hepmc"));
    assertThat(Files.readString(folder.resolve("now.hepmc")).replace("decay-tops = off\\|", ""))
        .isEqualTo(stored.replace(release.getFileName().toString(), VERSION));
  }

  @Test
  void storedHistoriesKeepTheirMeaning() throws IOException {
    Run.of(folder, "tar", "xf", RELEASES.resolve("1.2.0/samples.tar")).succeeded();
    Path samples = folder.resolve("samples");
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
        .hasSize(9)
        .isEqualTo(events(samples.resolve("filtered.lhe.gz")));
    assertThat(sigma(samples, "whole.lhe"))
        .isCloseTo(sigma(samples, "filtered.lhe.gz"), withinPercentage(1e-7))
        .isLessThan(sigma(samples, "options.lhe"));
    Run twice = Run.sphalerite(samples, "merge", "part000.lhe.gz", "filtered.lhe.gz", "-o", "-");
    assertThat(twice.status()).isEqualTo(1);
    assertThat(twice.err()).contains("the same events twice");
    assertThat(sigma(samples, "reduced.hepmc.xz"))
        .isCloseTo(0.17 * sigma(samples, "cms.lhe.gz"), withinPercentage(1e-4));
  }

  private static double sigma(Path samples, String name) throws IOException {
    return SampleStatistics.of(Input.of(samples.resolve(name)))
        .crossSection()
        .orElseThrow()
        .value();
  }

  private static List<List<Object>> events(Path file) throws IOException {
    List<List<Object>> events = new ArrayList<>();
    try (EventReader reader = EventReader.open(file)) {
      for (Event event = reader.next(); event != null; event = reader.next()) {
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
    }
    return events;
  }
}
