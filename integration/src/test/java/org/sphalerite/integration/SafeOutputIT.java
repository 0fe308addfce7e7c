package org.sphalerite.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sphalerite.support.io.OutputFile;

/** Real signals, limits and pipes against the built jar. */
@Timeout(value = 5, unit = TimeUnit.MINUTES)
class SafeOutputIT {
  private static final String ENDLESS = "sphalerite generate -q --seed 1 -n 1000000000 ";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"INT, 130", "TERM, 143"})
  void anInterruptLeavesOnlyTheOldFile(String signal, int status) throws Exception {
    Files.writeString(folder.resolve("a.lhe"), "old");
    assertThat(stopWhileWriting(signal)).isEqualTo(status);
    assertThat(folder.toFile().list()).containsExactly("a.lhe");
    assertThat(folder.resolve("a.lhe")).hasContent("old");
  }

  @Test
  void aKilledJobCanBeRunAgain() throws Exception {
    assertThat(stopWhileWriting("KILL")).isEqualTo(137);
    assertThat(folder.toFile().list())
        .isNotEmpty()
        .allMatch(name -> name.matches("\\.a\\..*\\.part"));
    Run.sphalerite(folder, "generate", "-n", 2, "-o", "a.lhe", "-o", "a.hepmc.gz").succeeded();
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("a.lhe", "a.hepmc.gz");
    assertThat(folder.resolve("a.lhe")).content().endsWith("</LesHouchesEvents>\n");
  }

  @Test
  void aLiveRunsUnfinishedFileIsLeftAloneAndDoesNotReplaceAnothers() throws IOException {
    try (OutputFile slow = OutputFile.create(folder.resolve("a.lhe"), false)) {
      Run.sphalerite(folder, "generate", "-n", 2, "-o", "a.lhe").succeeded();
      assertThat(folder.toFile().list()).hasSize(2);
      assertThatThrownBy(slow::commit).hasMessageContaining("exists");
    }
  }

  /** A split holds its parts like this, complete but not yet named. */
  @Test
  void aSealedFileLosesToARunThatFinishesFirst() throws IOException {
    try (OutputFile first = OutputFile.create(folder.resolve("a.lhe"), true);
        OutputFile second = OutputFile.create(folder.resolve("b.lhe"), true)) {
      first.seal();
      second.seal();
      Run.sphalerite(folder, "generate", "-n", 1, "-o", "b.lhe").succeeded();
      assertThatThrownBy(() -> OutputFile.commitAll(List.of(first, second)))
          .hasMessageContaining("another run to that name");
    }
    assertThat(folder.toFile().list()).containsExactly("b.lhe");
    assertThat(folder.resolve("b.lhe")).content().endsWith("</LesHouchesEvents>\n");
  }

  @Test
  void aFileThatCannotGrowFailsTheRunAndLeavesNothing() {
    Run run = Shell.run(folder, "ulimit -f 1000; " + ENDLESS + "-o a.lhe.gz -o a.lhe");
    assertThat(run.err()).isEqualTo("sphalerite: cannot write a.lhe: File too large\n");
    assertThat(run.status()).isEqualTo(1);
    assertThat(folder).isEmptyDirectory();
  }

  /** One event fits in the buffer, so the disk is found full only at the very end. */
  @Test
  void aFullDiskFailsTheRunAndLeavesNothing() {
    Shell.require("test -c /dev/full");
    Run run = Shell.run(folder, "sphalerite generate -q --seed 1 -n 1 -o a.lhe -o - >/dev/full");
    assertThat(run.err()).contains("No space left on device");
    assertThat(run.status()).isEqualTo(1);
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void aClosedPipeEndsTheRunQuietly() {
    Run run = Shell.run(folder, ENDLESS + "-o - | head -n 1");
    assertThat(run.out()).isEqualTo("<LesHouchesEvents version=\"3.0\">\n");
    assertThat(run.err()).isEmpty();
  }

  @Test
  void aNamedPipeIsWrittenAndStaysAPipe() {
    String script =
        """
        set -e
        mkfifo pipe.lhe
        timeout 100 cat pipe.lhe >copy &
        sphalerite generate -n 50 -o pipe.lhe -o /dev/null -o file.lhe
        wait
        test -p pipe.lhe && test -c /dev/null && cmp copy file.lhe
        """;
    Shell.run(folder, script).succeeded();
  }

  /** Each run writes more than its heap holds. The benchmark makes a million events in 128 MB. */
  @ParameterizedTest
  @CsvSource({"-n 20000", "-n 2500 --bosons 300 --energy 100TeV --threshold 80TeV"})
  void manyThreadsFitInASmallHeap(String settings) {
    String script =
        "\"$JAVA\" -Xmx40m -XX:+UseSerialGC -XX:TieredStopAtLevel=1 -jar \"$JAR\" generate -q "
            + (settings + " --threads 64 -o a.hepmc.gz -o - | wc -c");
    Run run = Shell.run(folder, script);
    assertThat(folder.resolve("a.hepmc.gz")).as(run.err()).exists();
    assertThat(Long.parseLong(run.out().strip())).isGreaterThan(40L << 20);
  }

  /** Starts a long run, waits until events reach the disk, signals it, and returns its status. */
  private int stopWhileWriting(String signal) throws IOException, InterruptedException {
    // A build that runs in the background hands SIGINT down as ignored.
    Shell.require("env --default-signal=INT true");
    String[] command = {
      "env",
      "--default-signal=INT",
      Run.JAVA.toString(),
      "-XX:TieredStopAtLevel=1",
      "-jar",
      Run.JAR.toString(),
      "generate",
      "-n",
      "1000000000",
      "--force",
      "-o",
      "a.lhe",
      "-o",
      "a.hepmc.gz"
    };
    Process process =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    try {
      while (Arrays.stream(folder.toFile().listFiles()).mapToLong(File::length).sum() < 100_000) {
        assertThat(process.waitFor(10, TimeUnit.MILLISECONDS)).as("the run ended").isFalse();
      }
      Shell.run(folder, "kill -" + signal + " " + process.pid()).succeeded();
      return process.waitFor();
    } finally {
      process.destroyForcibly();
    }
  }
}
