package org.sphalerite.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Sphalerite as a tarball, and as a library. ReadmeIT builds the command in a clone. */
class InstallIT {
  private static final String NAME = "sphalerite-" + System.getProperty("sphalerite.version");
  private static final List<Object> MAIN_JOB = List.of("generate", "-n", 1000, "--seed", 1, "-o");

  @TempDir Path folder;

  @Test
  void theTarballRunsAnywhereWithTheSameBytesOnEveryJavaAndLocale() throws IOException {
    Path home = Files.createDirectory(folder.resolve("a folder"));
    Run.of(home, "tar", "xzf", Run.ROOT.resolve("cli/target/" + NAME + ".tar.gz")).succeeded();
    Path link =
        Files.createSymbolicLink(folder.resolve("linked"), home.resolve(NAME + "/bin/sphalerite"));
    assertNoticesCoverTheJar(home.resolve(NAME));
    Run.sphalerite(folder, MAIN_JOB, "reference.lhe.gz").succeeded();

    // SPHALERITE_TEST_JAVAS lists further Java homes, as a PATH does.
    List<String> javas = new ArrayList<>(List.of(System.getProperty("java.home")));
    Stream.of(System.getenv().getOrDefault("SPHALERITE_TEST_JAVAS", "").split(":"))
        .filter(java -> !java.isEmpty())
        .forEach(javas::add);
    for (String java : javas) {
      for (String locale :
          List.of(
              "-Duser.language=tr -Duser.country=TR -Dfile.encoding=ISO-8859-9",
              "-Duser.language=ar -Duser.country=EG")) {
        Run run =
            Run.with(
                    Map.of("JAVA_HOME", java, "JAVA_OPTS", locale),
                    folder,
                    link,
                    MAIN_JOB,
                    "events.lhe.gz",
                    "--force")
                .succeeded();
        assertThat(run.err()).startsWith("Sphalerite ");
        assertThat(folder.resolve("events.lhe.gz"))
            .hasSameBinaryContentAs(folder.resolve("reference.lhe.gz"));
      }
      System.out.println("The tarball ran on " + java);
    }

    Run.of(
            folder,
            "sh",
            "-c",
            "LC_ALL=C \"$0\" generate -n 1 -o \"$(printf '\\303\\251').lhe\" && rm ./*.lhe",
            link)
        .succeeded();

    String complete =
        "source \"$0\"; COMP_WORDS=(sphalerite generate --thresh); COMP_CWORD=2; COMP_LINE=${COMP_WORDS[*]};"
            + " _complete_sphalerite; echo \"${COMPREPLY[@]}\"";
    assertThat(
            Run.of(
                    folder,
                    "bash",
                    "-c",
                    complete,
                    home.resolve(NAME + "/share/bash-completion/completions/sphalerite"))
                .out()
                .strip())
        .isEqualTo("--threshold");
  }

  /** This tests what is committed, not the working tree. */
  @Test
  void aCloneServesAnotherMavenProject() throws IOException {
    boolean inGit = Files.exists(Run.ROOT.resolve(".git"));
    if (!inGit) {
      System.out.println("Skipped the test of a fresh clone: this is not a git checkout.");
    }
    assumeTrue(inGit);
    Run.of(folder, "git", "clone", "-q", "file://" + Run.ROOT, "clone").succeeded();
    Path clone = folder.resolve("clone");
    Map<String, String> maven = Map.of("MAVEN_OPTS", "-Dmaven.repo.local=" + privateRepository());

    Run.with(maven, clone, "mvn", "-B", "-q", "-Dmaven.test.skip", "install").succeeded();
    Path project = Files.move(clone.resolve("examples/library"), folder.resolve("project"));
    assertThat(
            Run.with(maven, project, "mvn", "-B", "-q", "compile", "exec:java").succeeded().out())
        .containsPattern("sigma 0.02128 pb, mean pT 5\\d\\d GeV");
  }

  /** A new library or grid fails this until THIRD-PARTY.txt names it. */
  private static void assertNoticesCoverTheJar(Path home) throws IOException {
    String notices = Files.readString(home.resolve("licenses/THIRD-PARTY.txt"));
    List<String> packages =
        Pattern.compile("(?m)^  \\S.*?  +([a-z][a-z0-9.]+)  ")
            .matcher(notices)
            .results()
            .map(row -> row.group(1).replace('.', '/') + "/")
            .toList();
    try (JarFile jar = new JarFile(home.resolve("lib/sphalerite.jar").toFile())) {
      List<String> files =
          jar.stream()
              .map(entry -> entry.getName().replaceFirst("^META-INF/versions/\\d+/", ""))
              .toList();
      assertThat(files)
          .filteredOn(name -> name.endsWith(".class") && !name.startsWith("org/sphalerite/"))
          .isNotEmpty()
          .allMatch(name -> packages.stream().anyMatch(name::startsWith))
          .noneMatch(name -> name.contains("/shaded/"));
      assertThat(files)
          .filteredOn(name -> name.endsWith(".dat"))
          .isNotEmpty()
          .allMatch(name -> notices.contains(name.substring(name.lastIndexOf('/') + 1)));
    }
    assertThat(home.resolve("licenses/commons-math3/META-INF/LICENSE.txt"))
        .content()
        .contains("Apache License", "Minpack");
    assertThat(home.resolve("licenses/commons-compress/META-INF/NOTICE.txt")).isNotEmptyFile();
  }

  /** Returns a Maven repository that shares all of the user's but Sphalerite itself. */
  private Path privateRepository() throws IOException {
    Path users = Path.of(System.getProperty("sphalerite.repository"));
    Path repository = folder.resolve("repository");
    Files.createDirectories(repository.resolve("org/sphalerite"));
    for (Path parent : List.of(users, users.resolve("org"))) {
      try (Stream<Path> entries = Files.list(parent)) {
        for (Path entry : entries.toList()) {
          Path link = repository.resolve(users.relativize(entry));
          if (!Files.exists(link)) {
            Files.createSymbolicLink(link, entry);
          }
        }
      }
    }
    return repository;
  }
}
