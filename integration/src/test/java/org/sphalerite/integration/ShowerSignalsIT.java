package org.sphalerite.integration;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Runs the shower as a process of its own: how it finds Pythia, and what a signal leaves. */
@Tag("outside")
class ShowerSignalsIT {
  @TempDir static Path shared;
  @TempDir Path folder;

  @BeforeAll
  static void generate() {
    Run.sphalerite(shared, "generate", "-n", 3000, "--preset", "lhc", "--seed", 1, "-o", "a.lhe")
        .succeeded();
  }

  static boolean isWorker(ProcessHandle process) {
    return process.info().commandLine().orElse("").endsWith("pythia8mc-worker");
  }

  private static List<String> command(String... more) {
    Stream<String> start =
        Stream.of(
            Run.JAVA.toString(), "-XX:TieredStopAtLevel=1", "-jar", Run.JAR.toString(), "shower");
    return Stream.concat(start, Stream.of(more)).toList();
  }

  private static List<String> job(String... more) {
    String[] job = {
      shared.resolve("a.lhe").toString(), "-o", "s.hepmc", "--set=PartonLevel:MPI=off"
    };
    return Stream.concat(command(job).stream(), Stream.of(more)).toList();
  }

  private static void await(Callable<Boolean> condition) throws Exception {
    for (int wait = 0; wait < 3000 && !condition.call(); wait++) {
      Thread.sleep(20);
    }
    assertThat(condition.call()).isTrue();
  }

  private static boolean hasFiles(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.findAny().isPresent();
    }
  }

  /** The workers are stopped first, so that they cannot notice the end of their input. */
  @ParameterizedTest
  @CsvSource({"TERM, 143", "KILL, 137"})
  void aSignalLeavesNoWorkerAndNoOutput(String signal, int status, @TempDir Path scratch)
      throws Exception {
    Shell.require("test -d /proc/self");
    String python = Python.home().resolve("bin/python").toString();
    ProcessBuilder builder = new ProcessBuilder(job("--threads=2", "--python", python));
    builder.environment().put("TMPDIR", scratch.toString());
    Path messages = shared.resolve(signal + ".txt");
    Process process = builder.directory(folder.toFile()).redirectError(messages.toFile()).start();
    try {
      // Each worker is two processes and a shell.
      await(() -> hasFiles(folder) && process.descendants().count() == 6);
      assertThat(scratch).isDirectoryContaining("glob:**.lhe");
      List<ProcessHandle> workers =
          process.descendants().filter(ShowerSignalsIT::isWorker).toList();
      assertThat(workers).hasSize(4);
      for (ProcessHandle worker : workers) {
        Shell.run(folder, "kill -STOP " + worker.pid()).succeeded();
      }
      Shell.run(folder, "kill -" + signal + " " + process.pid()).succeeded();
      assertThat(process.waitFor()).isEqualTo(status);
      await(() -> workers.stream().noneMatch(ShowerSignalsIT::isWorker));
      await(() -> !hasFiles(scratch));
      assertThat(folder.toFile().list())
          .allMatch(name -> signal.equals("KILL") && name.endsWith(".part"));
      assertThat(messages).isEmptyFile();
    } finally {
      process.destroyForcibly();
    }
  }

  /** Like macOS, this Python can neither die with its parent nor widen a pipe. */
  @Test
  void aKillLeavesNoWorkerWithoutTheHelpOfLinux(@TempDir Path site, @TempDir Path scratch)
      throws Exception {
    Files.writeString(
        site.resolve("sitecustomize.py"),
        """
        import ctypes, fcntl
        ctypes.CDLL.prctl = lambda *ignored: open(__file__ + ".used", "w").close()
        vars(fcntl).pop("F_SETPIPE_SZ", None)
        """);
    ProcessBuilder builder =
        new ProcessBuilder(job("--threads=1", "--python", Python.home().toString()));
    builder.environment().putAll(Map.of("PYTHONPATH", "" + site, "TMPDIR", "" + scratch));
    Process process = builder.directory(folder.toFile()).start();
    try {
      await(() -> hasFiles(folder) && process.descendants().count() == 3);
      assertThat(site.resolve("sitecustomize.py.used")).exists();
      assertThat(scratch).isDirectoryContaining("glob:**.lhe");
      List<ProcessHandle> workers = process.descendants().toList();
      process.destroyForcibly();
      await(() -> workers.stream().noneMatch(ShowerSignalsIT::isWorker));
      await(() -> !hasFiles(scratch));
    } finally {
      process.destroyForcibly();
    }
  }

  @Test
  void findsThePrivateEnvironmentOnlyOnceItIsComplete() throws IOException {
    Map<String, String> bare =
        Map.of("HOME", folder.toString(), "XDG_DATA_HOME", "", "SPHALERITE_PYTHON", "");
    Run failed = Run.with(bare, folder, command("--install", "--python", "false"));
    assertThat(failed.err()).contains("cannot make a virtual environment");
    assertThat(failed.status()).isEqualTo(1);

    Path home = folder.resolve(".local/share/sphalerite/pythia8mc-8.317.2");
    Path python = Files.createDirectories(home.resolve("bin")).resolve("python");
    Files.writeString(
        python, "#!/bin/sh\necho A banner\nexec '" + Python.home() + "/bin/python' \"$@\"\n");
    assertThat(python.toFile().setExecutable(true)).isTrue();
    Run missing = Run.with(bare, folder, job());
    assertThat(missing.err()).contains("'sphalerite shower --install'");
    assertThat(missing.status()).isEqualTo(2);

    Files.createFile(home.resolve("complete"));
    Files.writeString(folder.resolve("numpy.py"), "raise SystemExit(3)\n");
    Run found = Run.with(bare, folder, job("-n", "1", "--set=PartonLevel:all=off", "-o", "-"));
    assertThat(found.succeeded().out())
        .contains("\nE 0 ")
        .isEqualTo(Files.readString(folder.resolve("s.hepmc")));
  }

  @Test
  void everyPlacePinsTheSamePythia() throws IOException {
    Path own =
        Run.ROOT.resolve(
            "shower/src/main/resources/org/sphalerite/shower/internal/requirements.txt");
    assertThat(Files.readAllLines(Run.ROOT.resolve("integration/requirements.txt")))
        .contains(Files.readAllLines(own).get(0));
  }
}
