package org.sphalerite.integration;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code shower --install} on Pythons for which pip would start to compile. */
@Tag("outside")
class NoPythiaWheelIT {
  @TempDir Path folder;
  private Path bin;

  /** Under setarch, a real Python and its pip take the machine for one that has no wheels. */
  @BeforeEach
  void putAPythonWithoutWheelsOnThePath() throws IOException {
    Shell.require("setarch i686 true");
    bin = Files.createDirectory(folder.resolve("bin"));
    String setarch = Shell.run(folder, "command -v setarch").out().strip();
    program("python3", setarch + " i686");
  }

  @Test
  void itSaysSoAndNamesThePythonsThatHaveOne() {
    assertThat(refusal())
        .contains("No matching distribution", bin.resolve("python3") + " could not install Pythia")
        .contains("Python 3.9 to 3.13", "Linux x86-64", "macOS 15", "pip compile");
  }

  @Test
  void aPythonThatWasNamedIsNotReplaced() throws IOException {
    Path better = program("python3.12", "");
    assertThat(refusal("--python", "false"))
        .contains("false cannot make a virtual environment")
        .doesNotContain(better.toString());
  }

  /** The only package on offer is source code, which leaves a mark if pip starts to build it. */
  @Test
  void eachOtherPythonIsTriedOnceAndItsPipBuildsNothing() throws IOException {
    Path better = program("python3.12", "");
    Path alias = Files.createSymbolicLink(bin.resolve("python3.11"), better);
    Path source = Files.createDirectories(folder.resolve("index/pythia8mc-8.317.2"));
    Files.writeString(
        source.resolve("pyproject.toml"),
        "[build-system]\nrequires = []\nbuild-backend = 'mark'\nbackend-path = ['.']\n");
    Path mark = folder.resolve("built");
    Files.writeString(source.resolve("mark.py"), "open('" + mark + "', 'w').close()\n");
    Run.of(source.getParent(), "tar", "czf", source + ".tar.gz", source.getFileName()).succeeded();

    Run run = install();
    assertThat(run.status()).isOne();
    assertThat(run.err())
        .containsSubsequence("Using " + bin.resolve("python3"), "Using " + better, "only wheels")
        .doesNotContain(alias.toString());
    assertThat(mark).doesNotExist();

    Path pip = folder.resolve("sphalerite/pythia8mc-8.317.2/bin/pip");
    Run.with(offline(), folder, pip, "install", "pythia8mc==8.317.2");
    assertThat(mark).as("the mark of a pip that may build").exists();
  }

  private String refusal(Object... options) {
    Run run = install(options);
    assertThat(run.status()).isOne();
    assertThat(folder.resolve("sphalerite/pythia8mc-8.317.2/complete")).doesNotExist();
    return run.err();
  }

  private Run install(Object... options) {
    List<Object> java = List.of(Run.JAVA, "-XX:TieredStopAtLevel=1", "-jar", Run.JAR);
    return Run.with(offline(), folder, java, "shower", "--install", List.of(options));
  }

  private Map<String, String> offline() {
    return Map.of(
        "PATH", bin.toString(),
        "XDG_DATA_HOME", folder.toString(),
        "PIP_NO_INDEX", "1",
        "PIP_FIND_LINKS", folder.resolve("index").toString());
  }

  private Path program(String name, String prefix) throws IOException {
    String script = "#!/bin/sh\nexec " + prefix + " '" + Python.home() + "/bin/python' \"$@\"\n";
    Path file = Files.writeString(bin.resolve(name), script);
    assertThat(file.toFile().setExecutable(true)).isTrue();
    return file;
  }
}
