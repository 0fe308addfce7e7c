package org.sphalerite.integration;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sphalerite.formats.Event;
import org.sphalerite.formats.EventReader;
import org.sphalerite.formats.Particle;

/** The Slurm example, on real daemons that the test starts and stops. */
@Tag("slurm")
class SlurmIT {
  private static final Path EXAMPLE = Run.ROOT.resolve("examples/batch");
  private static final Path SCRIPTS = Run.ROOT.resolve("integration/src/test/sh");

  @TempDir Path folder;

  @BeforeEach
  void requireSlurm() {
    Shell.require(
        "PATH=$PATH:/usr/sbin:/sbin; unshare --net --pid --fork true &&"
            + " for p in slurmctld slurmd sbatch munged ip ss; do command -v $p || exit 1; done");
  }

  @Test
  void aKilledShardIsNamedAndMadeUpForAndTheResultIsTheSingleRun() throws IOException {
    String card = Files.readString(EXAMPLE.resolve("run.card"));
    Files.writeString(folder.resolve("run.card"), card.replace("= 100000", "= 200"));

    onSlurm("slurm-sample.sh", List.of());

    assertThat(folder.resolve("first-queue.txt"))
        .content()
        .containsPattern("sphalerite 0-2%2 afterok:")
        .containsPattern("sphalerite-merge N/A afterany:[^ ,]+ ");
    assertThat(folder.resolve("second-queue.txt"))
        .content()
        .containsPattern("sphalerite 1%1 afterok:.* it's \\$\\(mine\\)")
        .containsPattern("sphalerite-merge N/A afterany:[^ ,]+ it's \\$\\(mine\\)");
    assertThat(folder.resolve("too-many.txt")).content().contains("MaxArraySize allows 1001");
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

  @Test
  void theDefaultMemoryGivesWayToTheUsersOwn() {
    assertThat(onSlurm("slurm-memory.sh", List.of()).out().lines())
        .containsExactly(
            "none: Node=512M Node=512M",
            "none with a shower: CPU=1G Node=512M",
            "--mem with a shower: Node=700M Node=700M",
            "--mem-per-cpu with a shower: CPU=600M CPU=600M",
            "--mem-per-cpu: CPU=600M CPU=600M",
            "--mem-bind: Node=512M Node=512M",
            "SBATCH_MEM_PER_NODE: Node=800M Node=800M",
            "SBATCH_MEM_PER_CPU: CPU=900M CPU=900M");
  }

  @Test
  @Tag("outside")
  void aScanWithAKilledTaskIsMadeUpFor() throws IOException {
    Files.writeString(folder.resolve("run.card"), "preset = lhc\nevents = 10\n");
    List<Object> options =
        List.of(
            "--vary",
            "threshold=8TeV:9TeV:0.5TeV",
            "--python",
            Python.home().resolve("bin/python"),
            "--set",
            "PartonLevel:all = off",
            "--set",
            "HadronLevel:all = off");
    String logs = onSlurm("slurm-scan.sh", options).out();

    assertThat(folder.resolve("first-collect.log"))
        .as(logs)
        .content()
        .contains("lacks 1 of 3 points: threshold = 8500 GeV");
    assertThat(Files.readString(folder.resolve("tasks.txt")).strip().split("\\s+"))
        .containsExactlyInAnyOrder("0", "1", "1");
    assertThat(folder.resolve("second-collect.log")).content().contains("3 of 3 points are done");
    assertThat(folder.resolve("my study/scan.json")).content().contains("\"complete\": true");
  }

  @Test
  @Tag("outside")
  void showeredShardsMergeIntoTheEventsOfOneShower() throws IOException {
    Files.writeString(folder.resolve("run.card"), "preset = lhc\nevents = 4\nseed = 1\n");
    List<Object> options =
        List.of("--python", Python.home().resolve("bin/python"), "--set", "PartonLevel:MPI = off");
    String logs = onSlurm("slurm-shower.sh", options).out();

    Run.sphalerite(folder, "generate", "--card", "run.card", "-o", "single.lhe").succeeded();
    Run.sphalerite(folder, "shower", "single.lhe", options, "--threads", 1, "-o", "single.hepmc")
        .succeeded();
    assertThat(folder.resolve("events.hepmc.gz")).as(logs).exists();
    assertThat(particles("events.hepmc.gz")).hasSize(4).isEqualTo(particles("single.hepmc"));
  }

  private Run onSlurm(String script, List<Object> arguments) {
    return Run.of(
            folder,
            "sh",
            SCRIPTS.resolve("with-slurm.sh"),
            "sh",
            SCRIPTS.resolve(script),
            EXAMPLE,
            Run.ROOT.resolve("cli/src/dist/bin/sphalerite"),
            arguments)
        .succeeded();
  }

  private List<List<Particle>> particles(String name) throws IOException {
    List<List<Particle>> events = new ArrayList<>();
    try (EventReader reader = EventReader.open(folder.resolve(name))) {
      for (Event event = reader.next(); event != null; event = reader.next()) {
        events.add(event.particles());
      }
    }
    return events;
  }
}
