package org.sphalerite.integration;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The shell scripts on other people's systems. On macOS and Enterprise Linux, sh is bash. */
class LauncherIT {
  private static final Path LAUNCHER = Run.ROOT.resolve("cli/src/dist/bin/sphalerite");
  private static final Path PACKS_SCRIPT =
      Run.ROOT.resolve(
          "generator/src/main/resources/org/sphalerite/generator/internal/gridpack/runcmsgrid.sh");
  private static final String VERSION =
      "sphalerite " + System.getProperty("sphalerite.version") + "\n";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "sh, LC_CTYPE=UTF-8",
    "sh, LANG=C.UTF-8 LC_TIME=xx_XX",
    "bash --posix, LANG=xx.UTF-8"
  })
  void aLocaleThatIsNotInstalledStillAllowsEveryName(String shell, String locale) {
    String script =
        """
        name=$(printf '\\303\\251.lhe')
        env -i PATH="$PATH" JAVA_HOME="${JAVA%%/bin/java}" %s \\
          JAVA_OPTS=-XX:TieredStopAtLevel=1 %s '%s' generate -q -n 1 --seed 1 -o "$name" && rm "$name"
        """;
    Run run = Shell.run(folder, script.formatted(locale, shell, LAUNCHER)).succeeded();
    assertThat(run.err()).doesNotContain("locale");
  }

  /** Here "java" prints its locale and arguments, and "locale" knows only the older UTF-8 one. */
  @Test
  void aSystemWithoutCUtf8GetsAnotherLocaleAndNoComplaint() throws IOException {
    program("java", "echo \"$LC_ALL\" \"$@\"");
    program("locale", "case $LC_ALL in en_US.UTF-8) echo UTF-8 ;; *) echo US-ASCII ;; esac");
    Shell.run(folder, "ln -s \"$(command -v dirname)\" .").succeeded();
    List<Object> system = List.of("env", "-i", "PATH=" + folder);
    Path bash = Path.of(Shell.run(folder, "command -v bash").succeeded().out().strip());
    for (List<Object> shell :
        List.of(List.<Object>of("/bin/sh"), List.<Object>of(bash, "--posix"))) {
      Run launcher = Run.of(folder, system, "JAVA_OPTS=j*", shell, LAUNCHER).succeeded();
      assertThat(launcher.out()).startsWith("en_US.UTF-8 ").contains(" j* -jar ");
      Run job = Run.of(folder, system, shell, PACKS_SCRIPT, 1, 1).succeeded();
      assertThat(job.out()).startsWith("en_US.UTF-8 ");
      // Where sh is bash, the stand-in for Java may itself complain.
      assertThat(launcher.err() + job.err()).doesNotContain(LAUNCHER + ":", PACKS_SCRIPT + ":");
    }
  }

  @ParameterizedTest
  @CsvSource({
    "JAVA_TOOL_OPTIONS, -XX:+UseG1GC",
    "JAVA_OPTS, -Xmx128m -XX:+UseG1GC",
    "JDK_JAVA_OPTIONS, \"-XX:+UseParallelGC\"",
    "_JAVA_OPTIONS, -XX:+UseParallelGC",
    "JDK_JAVA_OPTIONS, @options",
    "JAVA_TOOL_OPTIONS, -XX:VMOptionsFile=options",
    "JAVA_TOOL_OPTIONS, -Xloggc:gc.log",
    "JDK_JAVA_OPTIONS, -Xloggc:gc.log"
  })
  void aSitesJavaOptionsRunAndAddNothingToTheOutput(String variable, String options)
      throws IOException {
    Files.writeString(folder.resolve("options"), "-XX:+UseG1GC\n");
    Run run = Run.with(Map.of(variable, options), folder, "sh", LAUNCHER, "--version");
    assertThat(run.succeeded().out()).isEqualTo(VERSION);
  }

  @Test
  void theBuildStartsWithASitesCollector() {
    Run.with(Map.of("JAVA_TOOL_OPTIONS", "-XX:+UseG1GC"), Run.ROOT, "mvn", "-v").succeeded();
  }

  @ParameterizedTest
  @CsvSource({
    "JAVA_OPTS, -Xmx1k, heap",
    "JAVA_TOOL_OPTIONS, -XX:+UseG1GC -XX:+UseParallelGC, collectors",
    "JDK_JAVA_OPTIONS, --add-modules=absent, absent not found"
  })
  void aJavaThatCannotStartSaysWhyOnStandardError(String variable, String options, String cause) {
    Run run = Run.with(Map.of(variable, options), folder, "sh", LAUNCHER, "--version");
    assertThat(run.status()).isOne();
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).contains(cause);
  }

  @Test
  void noVariableOrFileOfTheFolderChangesWhatRuns() throws IOException {
    Files.writeString(folder.resolve(".hotspotrc"), "+UseG1GC\n");
    Path classes = Files.createDirectories(folder.resolve("org/sphalerite/cli"));
    Files.writeString(classes.resolve("Main.class"), "not a class");
    Map<String, String> others = Map.of("CLASSPATH", ".", "SPHALERITE_JAR", "another.jar");
    assertThat(Run.with(others, folder, "sh", LAUNCHER, "--version").succeeded().out())
        .isEqualTo(VERSION);

    program("java", "echo \"${SPHALERITE_WHEEL_PYTHON-unset}\"");
    List<String> inherited =
        List.of("JAVA_HOME=", "PATH=" + folder + ":/usr/bin:/bin", "SPHALERITE_WHEEL_PYTHON=x");
    assertThat(Run.of(folder, "env", inherited, "sh", LAUNCHER).out()).isEqualTo("unset\n");
  }

  @ParameterizedTest
  @CsvSource({"'/a b:', '/a b'", "':/a::.:lib:/b', '/a:/b'", "'.', ''"})
  void javaSeeksNoLibraryInTheFolder(String given, String kept) throws IOException {
    program("java", "echo \"$LD_LIBRARY_PATH\"");
    List<String> variables =
        List.of("JAVA_HOME=", "PATH=" + folder + ":/usr/bin:/bin", "LD_LIBRARY_PATH=" + given);
    assertThat(Run.of(folder, "env", variables, "sh", LAUNCHER).out()).isEqualTo(kept + "\n");
  }

  @Test
  void aPackReadsOnlyItsOwnJarsAndDensities() throws IOException {
    program("java", "echo \"$LHAPDF_DATA_PATH\" \"$@\"");
    Path jars = Files.createDirectory(folder.resolve("jars"));
    Files.createFile(jars.resolve("0001-model.jar"));
    Files.createFile(jars.resolve("stray.jar"));
    Path script = Files.copy(PACKS_SCRIPT, folder.resolve("runcmsgrid.sh"));
    Run job = Run.of(folder, "env", "-i", "PATH=" + folder, "/bin/sh", script, 1, 1);
    assertThat(job.succeeded().out())
        .startsWith("densities:: ")
        .endsWith("cmsgrid_final.lhe --jar jars/0001-model.jar\n");
  }

  @Test
  void aPackWithJavaIsRefusedOnAnotherSystem() {
    Run run =
        Run.of(
            folder,
            Run.JAVA,
            "-XX:TieredStopAtLevel=1",
            "-Dos.name=Mac OS X",
            "-jar",
            Run.JAR,
            "gridpack",
            "-o",
            "a.tar.gz");
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err())
        .contains("Make the pack on Linux", "--no-runtime")
        .doesNotContain("--jdk");
    assertThat(folder).isEmptyDirectory();
  }

  private void program(String name, String script) throws IOException {
    Path file = Files.writeString(folder.resolve(name), "#!/bin/sh\n" + script + "\n");
    assertThat(file.toFile().setExecutable(true)).isTrue();
  }
}
