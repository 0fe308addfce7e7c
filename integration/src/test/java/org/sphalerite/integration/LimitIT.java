package org.sphalerite.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sphalerite.formats.Input;
import org.sphalerite.formats.Output;
import org.sphalerite.generator.Generator;
import org.sphalerite.generator.Settings;
import org.sphalerite.shower.Shower;
import org.sphalerite.validation.Acceptance;
import org.sphalerite.validation.AcceptanceTable;
import org.sphalerite.validation.AcceptanceTable.Region;

/** Follows a sample from its preset through Pythia to a limit on p. */
@Tag("outside")
class LimitIT {
  private static final int EVENTS = 1000;

  /** What BaryoGEN's own events give after the same shower. */
  private static final double BARYOGEN_ACCEPTANCE = 0.669;

  /** CMS's σ for p = 1, in fb. The preset's is 2% higher. */
  private static final double CMS_SIGMA = 10.05;

  @TempDir Path folder;

  /**
   * The limit is held to the one from BaryoGEN's acceptance and CMS's σ, which is CMS's 0.012. It
   * may be off by four binomial errors, or 9%. The shower has no further scatterings, to save time.
   */
  @Test
  void theCommandsOfTheComparisonGiveCmssExpectedLimit() throws IOException {
    String page = Manual.page("docs/comparisons.md");
    String block = Manual.blocks("sh", page.substring(page.indexOf("## CMS's limit"))).get(0);
    String commands =
        block
                .strip()
                .replaceFirst("-n \\d+", "-n " + EVENTS)
                .replace(
                    "--tune CUETP8M1", "--tune CUETP8M1 --set PartonLevel:MPI=off --keep final")
                .replace(".gz", "")
            + " --csv";
    String script = "set -e\nexport SPHALERITE_PYTHON='" + python() + "'\n" + commands;
    Run run = Shell.run(folder, script).succeeded();

    double share = cell(run, "acceptance");
    double error = Math.sqrt(BARYOGEN_ACCEPTANCE * (1 - BARYOGEN_ACCEPTANCE) / EVENTS);
    double limit = cell(run, "prefactor_limit");
    assertThat(limit).isCloseTo(3 / (35.9 * CMS_SIGMA * share), withinPercentage(3));
    assertThat(limit)
        .isCloseTo(
            3 / (35.9 * CMS_SIGMA * BARYOGEN_ACCEPTANCE),
            withinPercentage(400 * error / BARYOGEN_ACCEPTANCE));
    assertThat(cell(run, "prefactor_limit_low:energy-scale")).isLessThan(limit);
    assertThat(cell(run, "prefactor_limit_high:energy-scale")).isGreaterThan(limit);
    assertThat(run.err()).contains("recalled").doesNotContain("too few", "no limit");
  }

  @Test
  void forcedDecaysLowerTheYieldAndLeaveNoLimitOnP() throws IOException {
    Path hard = folder.resolve("hard.lhe");
    new Generator(Settings.builder().preset("cms-2018").events(12).seed(1).build())
        .write(Output.to(hard));
    Shower forced =
        Shower.of(Input.of(hard))
            .withPython(python())
            .withThreads(1)
            .withSetting("PartonLevel:MPI = off")
            .withSetting("24:onMode = off")
            .withSetting("24:onIfAny = 11 13");
    double sigma =
        forced.writeTo(Output.to(folder.resolve("forced.hepmc"))).runInfo().crossSection();
    double share = sigma / everyEvent("hard.lhe").crossSection().orElseThrow().value();
    assertThat(share).isLessThan(0.5);

    AcceptanceTable weighted = everyEvent("forced.hepmc");
    Region region = weighted.chosen().orElseThrow();
    assertThat(region.crossSection()).isCloseTo(sigma, withinPercentage(1e-4));
    assertThat(region.limit().orElseThrow().crossSection()).isCloseTo(3e-3, withinPercentage(1e-6));
    assertThat(region.limit().orElseThrow().prefactor()).isNaN();
    assertThat(weighted.warnings())
        .anyMatch(text -> text.matches(".*no limit on p.*forced decays.*"));
  }

  private AcceptanceTable everyEvent(String file) throws IOException {
    return Acceptance.builder()
        .add(Input.of(folder.resolve(file)))
        .minObjects(List.of(0))
        .minSt(List.of(0.0))
        .luminosity(1)
        .limitEvents(3)
        .read()
        .tables()
        .get(0);
  }

  private static Path python() {
    return Python.home().resolve("bin/python");
  }

  private static double cell(Run run, String column) {
    List<List<String>> rows =
        run.out().replace("\"", "").lines().map(line -> List.of(line.split(",", -1))).toList();
    return Double.parseDouble(rows.get(1).get(rows.get(0).indexOf(column)));
  }
}
