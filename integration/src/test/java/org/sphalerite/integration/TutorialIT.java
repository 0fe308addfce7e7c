package org.sphalerite.integration;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Follows the tutorial in a fresh clone, from pip's install on, with its commands as printed. */
class TutorialIT {
  private static final String PAGE = "docs/tutorial.md";

  @TempDir Path folder;

  @Test
  @Tag("outside")
  void itsCommandsPrintWhatThePageShows() throws IOException {
    Path clone = Checkout.cloneInto(folder);
    String page = Manual.page(PAGE);
    String script =
        "unset SPHALERITE_PYTHON\nexec 2>&1\n" + String.join("", Manual.blocks("sh", page));
    Map<String, String> quick =
        Map.of("PIP_COMPILE", "false", "JAVA_OPTS", "-XX:TieredStopAtLevel=1");
    String printed = Run.with(quick, clone, "sh", "-ec", script).succeeded().out();

    assertThat(printed.lines())
        .containsSubsequence(String.join("", Manual.blocks("text", page)).lines().toList());
    assertThat(printed).contains("carrier63bar", "unitarity bound").doesNotContain("warning:");
    assertThat(clone.resolve("first-study/report.html"))
        .content()
        .containsSubsequence("id=\"n_objects\"", "id=\"object_st\"", "Hard process");
    assertThat(clone.resolve("first-study/study/scan.html")).content().contains("excluded");
  }
}
