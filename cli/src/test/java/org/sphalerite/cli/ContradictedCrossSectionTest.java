package org.sphalerite.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A header says 5 pb under IDWTUP = 4, and the weights say 0.002 pb. */
class ContradictedCrossSectionTest extends SampleFolder {
  private static final String FILE = "sigma-not-mean-weight.lhe";
  private static final String BOTH = "declares 5 pb, but its weights give 0.00";
  private static final String ALL_PASS = "acceptance --min-objects 0 --min-st 0 --csv @";

  @BeforeEach
  void copyTheFile() throws IOException {
    copy(FILE);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "acceptance -o @out.csv",
        "report -o @out.html",
        "convert -o @out.hepmc",
        "filter --require 1~e -o @out.lhe",
        "merge -o @out.lhe"
      })
  void aCommandThatUsesSigmaStops(String command) throws IOException {
    Invocation result = run(command + " @" + FILE);
    assertThat(result.status()).isEqualTo(1);
    assertThat(result.err()).contains(BOTH, "--cross-section");
    try (var files = Files.list(folder)) {
      assertThat(files).hasSize(1);
    }
  }

  @Test
  void aSplitDoesNotHideIt() {
    succeed("split --parts 3 @" + FILE);
    assertThat(run(ALL_PASS + FILE.replace(".lhe", "-001.lhe")).err()).contains(BOTH);
  }

  @Test
  void theOtherCommandsNameBothValues() {
    assertThat(run("validate @" + FILE).out()).contains(BOTH);
    assertThat(succeed("info @" + FILE).err()).contains(BOTH);
    succeed("report --shapes -o @out.html @" + FILE);
  }

  @Test
  void aGivenCrossSectionSettlesIt() {
    String given = succeed(ALL_PASS + FILE + " --cross-section 0.125").out();
    assertThat(given).contains(",0.125,");
    succeed("convert --cross-section 0.125 -o @settled.lhe @" + FILE);
    succeed("validate @settled.lhe");
    assertThat(succeed(ALL_PASS + "settled.lhe").out()).contains(",0.125,");
    assertThat(run(ALL_PASS + "settled.lhe --cross-section 1").err()).contains("states ");
  }

  @Test
  void weightsThatMakeNoClaimDoNotStopACommand() throws IOException {
    String text = Files.readString(folder.resolve(FILE));
    write("unit.lhe", text.replaceAll("(?m)^ 4 1 0\\.00\\d ", " 4 1 1 "));
    assertThat(succeed(ALL_PASS + "unit.lhe").out()).contains(",5.0,");
    write("sum.lhe", text.replace("5.0 0.5 1.0 1", "0.198 0.001 0.003 1"));
    succeed(ALL_PASS + "sum.lhe");
    succeed("split @sum.lhe --parts 3");
    succeed(ALL_PASS + "sum-001.lhe");
    succeed("filter @sum-001.lhe --require 1~e -o @cut.lhe");
  }
}
