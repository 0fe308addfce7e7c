package org.sphalerite.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sphalerite.formats.Input;
import org.sphalerite.validation.Analysis;
import org.sphalerite.validation.ObjectCuts;
import org.sphalerite.validation.TableFormat;

/** Runs the worked example of docs/acceptance.md, and holds its jets against FastJet's. */
@Tag("outside")
class SearchIT {
  private static final int EVENTS = 30;
  private static final String SHOWERED = "showered.hepmc.gz";
  private static final String SCRIPT = "fastjet_jets.py";

  @TempDir static Path folder;
  private static String manual;
  private static String commands;
  private static Run example;

  @BeforeAll
  static void runTheExample() throws IOException {
    manual = Manual.page("docs/acceptance.md");
    String python = "export SPHALERITE_PYTHON='" + Python.home().resolve("bin/python") + "'\n";
    commands = "set -e\n" + python + Manual.blocks("sh", manual).get(0);
    example = Shell.run(folder, commands.replaceFirst("-n \\d+", "-n " + EVENTS)).succeeded();
  }

  /**
   * The page's own 1000 hard events are showered without further scatterings, which is far quicker.
   * Each region's acceptance is within three binomial errors of the page's: 3.4 points for 14.7%.
   */
  @Test
  void theExampleGivesThePagesTable(@TempDir Path own) {
    String quick =
        commands
            .replace("--tune CP5", "--tune CP5 --set PartonLevel:MPI=off --keep final")
            .replace(".gz", "")
            .replaceFirst("sphalerite report .*", "");
    List<MatchResult> found = rows(Shell.run(own, quick).succeeded().out());
    List<MatchResult> printed = rows(manual);
    assertThat(found).hasSize(4).hasSameSizeAs(printed);
    for (int region = 0; region < found.size(); region++) {
      double percent = Double.parseDouble(printed.get(region).group(2));
      double error = Math.sqrt(percent * (100 - percent) / 1000);
      assertThat(Double.parseDouble(found.get(region).group(2)))
          .isCloseTo(percent, within(3 * error));
    }
  }

  @Test
  void theRegionsHoldTheEventsThatASecondImplementationCounts() {
    assertThat(rows(example.out()).stream().map(row -> row.group(1).replaceAll(" +", " ")))
        .hasSize(4)
        .containsExactlyElementsOf(
            Python.script(folder, SCRIPT, "regions", SHOWERED).succeeded().out().lines().toList());
  }

  @Test
  void theExampleGivesARangeAndThePagesPicture() {
    assertThat(example.out()).contains("Range from scale");
    assertThat(example.err()).doesNotContain("not a search's", "no range");
    assertThat(folder.resolve("report.html"))
        .content()
        .containsSubsequence(
            "id=\"n_objects\"", "weights band", "id=\"sphericity\"", "Hard process");
  }

  @Test
  void showeredJetsAreFastJets() throws IOException {
    assertThat(jetsCompared(SHOWERED, List.of(0.2, 0.4, 1.0))).isGreaterThan(5000);
  }

  @Test
  void awkwardJetsAreFastJets() throws IOException {
    Python.script(folder, SCRIPT, "write", "awkward.lhe").succeeded();
    assertThat(jetsCompared("awkward.lhe", List.of(0.1, 0.4, 1.5, 4.0))).isGreaterThan(5000);
  }

  @Test
  void theObjectsAreThoseOfASecondImplementation() throws IOException {
    try (OutputStream out = Files.newOutputStream(folder.resolve("events.csv"))) {
      new Analysis().withEventTable(out, TableFormat.CSV).write(Input.of(folder.resolve(SHOWERED)));
    }
    assertThat(count("objects", SHOWERED, "events.csv")).as("leptons").isGreaterThan(EVENTS / 2);
  }

  /** Returns a table's rows: first the cuts with the number of events, and then the percentage. */
  private static List<MatchResult> rows(String table) {
    return Pattern.compile("(?m)^ +(\\d+ +\\d+ +\\d+) +([0-9.]+) ±")
        .matcher(table)
        .results()
        .toList();
  }

  private static int jetsCompared(String file, List<Double> radii) throws IOException {
    ObjectCuts none = ObjectCuts.CMS.withMinPt(0).withMaxEta(Double.POSITIVE_INFINITY);
    for (double radius : radii) {
      try (OutputStream out = Files.newOutputStream(folder.resolve(file + "-" + radius + ".csv"))) {
        new Analysis()
            .withCuts(none.withJetRadius(radius))
            .withJetTable(out, TableFormat.CSV)
            .write(Input.of(folder.resolve(file)));
      }
    }
    return count("check", file, radii);
  }

  private static int count(Object... args) {
    return Integer.parseInt(Python.script(folder, SCRIPT, args).succeeded().out().strip());
  }
}
