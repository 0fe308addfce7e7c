package org.sphalerite.integration;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Gives the command {@code shower} whole, damaged and compressed files of ours. */
@Tag("outside")
class PythiaAcceptsIT {
  private static final List<String> QUICK = List.of("--set", "PartonLevel:MPI = off");

  @TempDir static Path shared;
  @TempDir Path folder;

  @BeforeAll
  static void generate() {
    String flags =
        "-n 24 --seed 4 --preset lhc --bosons 6 --incoming all --positive-fraction 0.5 --weighted"
            + " --scale-weights -o a.lhe -o a.lhe.gz -o a.lhe.xz";
    Run.sphalerite(shared, "generate", List.of(flags.split(" "))).succeeded();
  }

  private Run shower(Object input, String output, Object... flags) {
    return Run.sphalerite(
        folder, "shower", "--python", Python.home(), input, "-o", output, List.of(flags));
  }

  @Test
  void keepsAllThatTheAnalysisNeeds() {
    assertThat(shower(shared.resolve("a.lhe.gz"), "s.hepmc.gz").succeeded().err())
        .contains("showered 24 of 24 events");
    Run.sphalerite(folder, "validate", "--strict", "s.hepmc.gz").succeeded();
    Run.sphalerite(folder, "analyse", "s.hepmc.gz", "-o", "p.csv", "--event-table", "e.jsonl")
        .succeeded();
    Run check =
        Python.script(
            folder,
            "showered_output.py",
            shared.resolve("a.lhe"),
            "s.hepmc.gz",
            "p.csv",
            "e.jsonl");
    assertThat(check.succeeded().out().strip()).isEqualTo("24");
    assertThat(Run.sphalerite(folder, "report", "s.hepmc.gz", "-o", "-").succeeded().out())
        .contains("<td>showered</td>", "<td>positive-fraction</td><td>0.5</td>", "carrier ");
  }

  @Test
  void givesTheSameBytesFromAnyCompressionAndName() throws IOException {
    Path odd = Files.copy(shared.resolve("a.lhe.gz"), folder.resolve("a name = #1.dat"));
    shower(odd, "1.hepmc", "-n", 2, QUICK).succeeded();
    shower(shared.resolve("a.lhe.xz"), "2.hepmc", "-n", 2, QUICK).succeeded();
    assertThat(folder.resolve("1.hepmc")).hasSameBinaryContentAs(folder.resolve("2.hepmc"));
  }

  /** Pythia passes over an event with a bad colour tag without failing, as validate foretells. */
  @Test
  void countsTheEventsThatPythiaSkips() throws IOException {
    String[] parts = Files.readString(shared.resolve("a.lhe")).split("(?=<event>)");
    parts[2] = parts[2].replaceFirst(" 50\\d ", " 0 ");
    Files.writeString(folder.resolve("bad.lhe"), String.join("", parts));
    assertThat(Run.sphalerite(folder, "validate", "bad.lhe").out())
        .contains("colour-tag", "event 2,");
    assertThat(shower("bad.lhe", "s.hepmc", "-n", 3, "--max-lost", 100, QUICK).succeeded().err())
        .contains("showered 2 of 3 events", "incorrect colour assignment", "warning: lost events");
    assertThat(
            Files.readAllLines(folder.resolve("s.hepmc")).stream()
                .filter(line -> line.startsWith("E ")))
        .extracting(line -> line.split(" ")[1])
        .containsExactly("0", "2");
  }

  @Test
  void refusesBadInputAndLeavesNothing() throws IOException {
    String text = Files.readString(shared.resolve("a.lhe"));
    Files.writeString(folder.resolve("cut.lhe"), text.substring(0, text.length() / 2));
    Files.writeString(folder.resolve("bare.lhe"), text.replaceFirst("(?s)<slha>.*</slha>\n", ""));
    Files.writeString(folder.resolve("old.hepmc"), "old");
    assertRefused(shower("cut.lhe", "s.hepmc"), 1, "truncated");
    assertRefused(shower("bare.lhe", "s.hepmc", "-n", 1, QUICK), 1, "showered 0 of 1");
    assertRefused(shower("bare.lhe", "old.hepmc"), 2, "--force");
    // A limit on the size of files stands in for a full disk.
    String limited = "ulimit -f 20; exec \"$@\"";
    List<Object> command =
        List.of(
            Run.JAVA,
            "-XX:-UsePerfData",
            "-jar",
            Run.JAR,
            "shower",
            shared.resolve("a.lhe"),
            "--python",
            Python.home(),
            "-o");
    assertRefused(
        Run.of(folder, "sh", "-c", limited, "sh", command, "s.hepmc", "-n", 2, QUICK),
        1,
        "too large");
    try (Stream<Path> files = Files.list(folder)) {
      assertThat(files).hasSize(3);
    }
  }

  private static void assertRefused(Run run, int status, String words) {
    assertThat(run.err()).contains(words).doesNotContain("Traceback");
    assertThat(run.status()).isEqualTo(status);
  }
}
