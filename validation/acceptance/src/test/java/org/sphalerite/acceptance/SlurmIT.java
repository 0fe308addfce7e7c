package org.sphalerite.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The Slurm example, on real daemons that the test starts and stops. */
@Tag("slurm")
class SlurmIT {
  private static final Path EXAMPLE = Run.ROOT.resolve("examples/batch");
  private static final Path SCRIPTS = Run.ROOT.resolve("validation/acceptance/src/test/sh");

  @TempDir Path folder;

  @Test
  void aKilledShardIsNamedAndMadeUpForAndTheResultIsTheSingleRun() throws IOException {
    Shell.require(
        "PATH=$PATH:/usr/sbin:/sbin; unshare --net --pid --fork true &&"
            + " for p in slurmctld slurmd sbatch munged ip ss; do command -v $p || exit 1; done");
    String card = Files.readString(EXAMPLE.resolve("run.card"));
    Files.writeString(folder.resolve("run.card"), card.replace("= 100000", "= 200"));

    Run.with(
            Map.of("SPHALERITE_JAR", Run.JAR.toString()),
            folder,
            "sh",
            SCRIPTS.resolve("with-slurm.sh"),
            "sh",
            SCRIPTS.resolve("slurm-sample.sh"),
            EXAMPLE,
            Run.ROOT.resolve("cli/src/dist/bin/sphalerite"))
        .succeeded();

    assertThat(folder.resolve("first-merge.log")).content().contains("shard 1/3 is missing");
    assertThat(Files.readString(folder.resolve("tasks.txt")).strip().split("\\s+"))
        .containsExactlyInAnyOrder("0", "1", "1", "2");
    assertThat(Files.readAllLines(folder.resolve("listening.txt")))
        .isNotEmpty()
        .allMatch(line -> line.contains(" 127.0.0.1:"));
    Run.sphalerite(folder, "generate", "--card", "run.card", "-o", "single.lhe.gz").succeeded();
    assertThat(folder.resolve("events.lhe.gz"))
        .hasSameBinaryContentAs(folder.resolve("single.lhe.gz"));
  }
}
