package org.sphalerite.integration;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sphalerite.formats.Event;
import org.sphalerite.formats.EventReader;

/** The cards, tables and classes under examples/ work as their comments say. */
class ExamplesIT {
  private static final Path EXAMPLES = Run.ROOT.resolve("examples");

  @TempDir Path folder;

  private List<Event> generate(Object... flags) throws IOException {
    Run.sphalerite(folder, "generate", "-n", 300, "--seed", 1, "-o", "out.lhe", List.of(flags))
        .succeeded();
    Run.sphalerite(folder, "validate", "out.lhe").succeeded();
    List<Event> events = new ArrayList<>();
    try (EventReader reader = EventReader.open(folder.resolve("out.lhe"))) {
      for (Event event = reader.next(); event != null; event = reader.next()) {
        events.add(event);
      }
    }
    return events;
  }

  private static long gaugeBosons(Event event) {
    return event.particles().stream()
        .filter(p -> p.status() == 1 && Math.abs(p.pdgId()) >= 22 && Math.abs(p.pdgId()) <= 24)
        .count();
  }

  @Test
  void theStudyDoesWhatTheCommandsDo() throws IOException {
    String classPath = Run.JAR + File.pathSeparator + EXAMPLES.resolve("target/examples.jar");
    String out =
        Run.of(
                folder,
                Run.JAVA,
                "-XX:TieredStopAtLevel=1",
                "-cp",
                classPath,
                "org.sphalerite.examples.Study",
                folder)
            .succeeded()
            .out();
    assertThat(out)
        .containsPattern("computed (0\\.0\\d{9})\\d* pb\\s+stored \\1")
        .contains("warnings []", "valid true");
    Run.sphalerite(
            folder, "generate", "--preset", "lhc", "-n", 200, "--seed", 1, "-o", "cli.lhe.gz")
        .succeeded();
    assertThat(folder.resolve("merged.lhe.gz"))
        .hasSameBinaryContentAs(folder.resolve("cli.lhe.gz"));
    Run.sphalerite(folder, "validate", "events.hepmc").succeeded();
    assertThat(Files.readAllLines(folder.resolve("events.csv"))).hasSize(201);
    assertThat(folder.resolve("report.html")).content().contains("<svg");
    Run.sphalerite(folder, "archive", "verify", "study.tar").succeeded();
  }

  @Test
  void theSearchCard() throws IOException {
    List<Event> events = generate("--card", EXAMPLES.resolve("cards/lhc-search.card"));
    assertThat(events.stream().map(Event::processId).distinct())
        .containsExactlyInAnyOrder(7000, 7001);
    assertThat(events).allMatch(event -> event.weightCount() == 3);
    assertThat(folder.resolve("out.lhe")).content().contains(" 13300 13300 ");
  }

  @Test
  void theCardWithTablesMakesAFileThatNeedsThemNoMore() throws IOException {
    assertThat(
            generate("--card", EXAMPLES.resolve("cards/own-model.card")).stream()
                .map(ExamplesIT::gaugeBosons)
                .distinct())
        .containsExactlyInAnyOrder(0L, 5L, 10L, 20L, 30L, 40L);
    Run.sphalerite(folder, "generate", "--card", "out.lhe", "-o", "again.lhe").succeeded();
    assertThat(folder.resolve("again.lhe")).hasSameBinaryContentAs(folder.resolve("out.lhe"));
  }

  @Test
  void theClassesFromAJar() throws IOException {
    Path jar = EXAMPLES.resolve("target/examples.jar");
    String prefix = "class:org.sphalerite.examples.";
    List<Event> events =
        generate(
            "--jar",
            jar,
            "--sigma-shape",
            prefix + "SmoothOnset",
            "--bosons",
            prefix + "GaussianBosons",
            "--matrix-element",
            prefix + "HardLeptons");
    // Each limit is more than five standard errors from both the model's mean and the default's.
    assertThat(events.stream().mapToDouble(Event::scale).average().orElseThrow())
        .isGreaterThan(21_700);
    assertThat(events.stream().mapToLong(ExamplesIT::gaugeBosons).average().orElseThrow())
        .isBetween(21.0, 24.0);
    assertThat(events.stream().map(Event::weight).distinct()).hasSize(300);

    Run.sphalerite(folder, "generate", "--card", "out.lhe", "--jar", jar, "-o", "again.lhe")
        .succeeded();
    assertThat(folder.resolve("again.lhe")).hasSameBinaryContentAs(folder.resolve("out.lhe"));
    Run withoutJar = Run.sphalerite(folder, "generate", "--card", "out.lhe", "-o", "lost.lhe");
    assertThat(withoutJar.status()).isEqualTo(2);
    assertThat(withoutJar.err()).contains("--jar");
  }
}
