package org.sphalerite.integration;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sphalerite.formats.Event;
import org.sphalerite.formats.EventReader;

/** Compiles the examples of 1.2.0, and the Java in its manual, against the built jar. */
class ReleasedProgramsIT {
  private static final Path RELEASE =
      Run.ROOT.resolve("integration/src/test/resources/releases/1.2.0");
  private static final String EXAMPLES = "org.sphalerite.examples.";
  private static final String AROUND_A_SNIPPET =
      """
      import java.nio.file.Path;
      import org.sphalerite.formats.*;
      import org.sphalerite.formats.tools.*;
      import org.sphalerite.generator.*;
      import org.sphalerite.shower.*;
      import org.sphalerite.study.*;
      import org.sphalerite.validation.*;

      public class %s {
        public static void main(String[] args) throws Exception {
          %s
        }
      }
      """;

  @TempDir static Path classes;
  @TempDir Path folder;

  /** The snippets are as the manual had them, but for their numbers of events and points. */
  @BeforeAll
  static void compile() throws IOException {
    List<Object> words = new ArrayList<>(List.of("-cp", Run.JAR, "-d", classes, "-proc:none"));
    words.addAll(List.of("-encoding", "UTF-8"));
    words.addAll(files("examples"));
    for (Path snippet : files("snippets")) {
      String name = snippet.getFileName().toString().replace(".txt", "");
      String small =
          Files.readString(snippet)
              .replace("events(1_000_000)", "events(40)")
              .replace("events(2000)", "events(8).seed(1)")
              .replace("9.5TeV:0.25TeV", "9.5TeV:1TeV")
              .replace("withThreads(4)", "withThreads(1)");
      Path source = classes.resolve(name + ".java");
      words.add(Files.writeString(source, AROUND_A_SNIPPET.formatted(name, small)));
    }
    ByteArrayOutputStream errors = new ByteArrayOutputStream();
    String[] args = words.stream().map(Object::toString).toArray(String[]::new);
    int status = ToolProvider.getSystemJavaCompiler().run(null, errors, errors, args);
    assertThat(status).as("%s", errors).isZero();
  }

  /** They name the preset lhc, and so get its cross section of today. */
  @Test
  void theProgramsRun() {
    assertThat(run(Map.of(), EXAMPLES + "MeanPt"))
        .matches("sigma 0.02128 pb, mean pT \\d{3} GeV\n");
    assertThat(run(Map.of(), EXAMPLES + "Study", folder))
        .containsSubsequence("computed 0.021277", "stored 0.021277", "warnings []", "valid true");
    assertThat(folder.resolve("merged.lhe.gz"))
        .hasSameBinaryContentAs(folder.resolve("events.lhe.gz"));
  }

  @Test
  void theModelsGiveTheEventThatTheyDid() throws IOException {
    Run.sphalerite(
            folder,
            List.of("generate", "-n", 1, "--seed", 1, "-o", "own.lhe", "--jar", classes),
            List.of("--pdf", "NNPDF31_lo_as_0130", "--no-decay-tops"),
            List.of("--sigma-shape", "class:" + EXAMPLES + "SmoothOnset"),
            List.of("--bosons", "class:" + EXAMPLES + "GaussianBosons"),
            List.of("--matrix-element", "class:" + EXAMPLES + "HardLeptons"))
        .succeeded();
    Event event = events("own.lhe").get(0);
    assertThat(event.particles()).hasSize(38);
    assertThat(event.weight()).isEqualTo(0.0018156586707);
  }

  @Test
  void theManualsSnippetsCopyAndFilter() throws IOException {
    Files.writeString(folder.resolve("copy.hepmc"), run(Map.of(), "Copying"));
    assertThat(events("copy.hepmc")).hasSize(40);
    run(Map.of(), "Filtering");
    assertThat(events("leptons.lhe.gz")).hasSize(11);
  }

  @Test
  @Tag("outside")
  void theManualsScanGivesALimitForEachPoint() {
    String python = Python.home().resolve("bin/python").toString();
    assertThat(run(Map.of("SPHALERITE_PYTHON", python), "Scanning").lines())
        .hasSize(2)
        .allMatch(line -> line.matches(".*: p < 0\\.0\\d+"));
  }

  private String run(Map<String, String> environment, String name, Object... args) {
    List<Object> java = List.of(Run.JAVA, "-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC");
    String classPath = Run.JAR + File.pathSeparator + classes;
    return Run.with(environment, folder, java, "-cp", classPath, name, List.of(args))
        .succeeded()
        .out();
  }

  private List<Event> events(String file) throws IOException {
    List<Event> events = new ArrayList<>();
    try (EventReader reader = EventReader.open(folder.resolve(file))) {
      for (Event event = reader.next(); event != null; event = reader.next()) {
        events.add(event);
      }
    }
    return events;
  }

  private static List<Path> files(String name) throws IOException {
    try (Stream<Path> files = Files.list(RELEASE.resolve(name))) {
      return files.toList();
    }
  }
}
