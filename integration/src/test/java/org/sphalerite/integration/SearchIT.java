package org.sphalerite.integration;

import static org.assertj.core.api.Assertions.assertThat;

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

/** Holds the jets, objects and regions of a showered sample against a second implementation. */
@Tag("outside")
class SearchIT {
  private static final int EVENTS = 30;
  private static final String SHOWERED = "showered.hepmc.gz";
  private static final String SCRIPT = "fastjet_jets.py";

  @TempDir static Path folder;
  private static Run example;

  @BeforeAll
  static void runTheExample() throws IOException {
    String python = "export SPHALERITE_PYTHON='" + Python.home().resolve("bin/python") + "'\n";
    String commands =
        """
        sphalerite generate --preset baryogen --scale-weights -n %d --seed 1 -o signal.lhe.gz
        sphalerite shower signal.lhe.gz --tune CP5 --seed 1 -o showered.hepmc.gz
        sphalerite acceptance showered.hepmc.gz --min-objects 8,11 --min-st 4TeV,7TeV \
            --min-sphericity 0.1 --luminosity 138/fb
        sphalerite report showered.hepmc.gz -o report.html
        """
            .formatted(EVENTS);
    example = Shell.run(folder, "set -e\n" + python + commands).succeeded();
  }

  @Test
  void theRegionsHoldTheEventsThatASecondImplementationCounts() {
    assertThat(rows(example.out()).stream().map(row -> row.group(1).replaceAll(" +", " ")))
        .hasSize(4)
        .containsExactlyElementsOf(
            Python.script(folder, SCRIPT, "regions", SHOWERED).succeeded().out().lines().toList());
  }

  @Test
  void theExampleGivesARangeAndItsBand() {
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
