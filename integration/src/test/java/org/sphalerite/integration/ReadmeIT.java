package org.sphalerite.integration;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the README's commands as printed, in order, in the root of a clone with nothing built. */
class ReadmeIT {
  private static final String TEST_COMMAND = "mvn verify\n";

  @TempDir Path folder;

  @Test
  void itStartsWithTheMainJobAndTheTestsAndEveryBlockIsForTheShell() throws IOException {
    String readme = Manual.page("README.md");
    List<String> blocks = Manual.blocks("sh", readme);
    assertThat(blocks.get(0)).matches("\\./sphalerite generate .*\n" + TEST_COMMAND);
    assertThat(readme.lines().filter(line -> line.contains("```"))).hasSize(2 * blocks.size());
  }

  @Test
  @Tag("outside")
  void everyCommandWorksAndLeavesTheCloneClean() throws IOException {
    Path clone = Checkout.freshCloneInto(folder);
    String script =
        String.join("", Manual.blocks("sh", Manual.page("README.md"))).replace(TEST_COMMAND, "");
    // Pythia and pip's cache go into the test's folder. The build installs nothing.
    Map<String, String> places =
        Map.of(
            "XDG_DATA_HOME", folder.resolve("data").toString(),
            "XDG_CACHE_HOME", folder.resolve("cache").toString(),
            "MAVEN_OPTS", "-Dmaven.repo.local=" + System.getProperty("sphalerite.repository"));
    List<String> withoutOurs =
        System.getenv().keySet().stream()
            .filter(name -> name.matches("SPHALERITE.*|JAVA_OPTS|LHAPDF_DATA_PATH|LHAPATH"))
            .map(name -> "-u" + name)
            .toList();
    Run run = Run.with(places, clone, "env", withoutOurs, "sh", "-exc", script).succeeded();

    assertThat(run.err()).containsOnlyOnce("sphalerite: building");
    assertThat(run.err()).doesNotContain("warning:");
    assertThat(run.out() + run.err())
        .contains(
            "showered 100 of 100 events",
            "Upper limits from 3 signal events",
            "events.lhe.gz: valid (100 events");
    assertThat(Run.sphalerite(clone, "validate", "herbvi.hepmc").succeeded().out())
        .contains("valid (1000 events");
    assertThat(clone.resolve("again.lhe.gz"))
        .hasSameBinaryContentAs(clone.resolve("events.lhe.gz"));
    for (String file : List.of("herbvi.lhe", "study.tar", "report.html")) {
      assertThat(clone.resolve(file)).isNotEmptyFile();
    }
    assertThat(folder.resolve("data/sphalerite")).isNotEmptyDirectory();
    assertThat(Run.of(clone, "git", "status", "--porcelain").succeeded().out()).isEmpty();
  }
}
