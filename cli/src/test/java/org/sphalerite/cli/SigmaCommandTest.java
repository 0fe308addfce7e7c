package org.sphalerite.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SigmaCommandTest {

  private static List<List<String>> table(Object... args) {
    Invocation run = Invocation.of(args);
    assertThat(run.status()).as(run.err()).isZero();
    return run.out().lines().map(line -> List.of(line.split("\t"))).toList();
  }

  @Test
  void onePointHasAColumnForEachProcessAndVariation() {
    List<List<String>> table =
        table(
            "sigma",
            "--preset",
            "lhc",
            "--energy",
            "13TeV",
            "--positive-fraction",
            "0.25",
            "--scale-weights");
    assertThat(table.get(0))
        .containsExactly(
            "threshold_GeV",
            "sigma_pb",
            "error_pb",
            "sigma_7000_pb",
            "sigma_7001_pb",
            "sigma_MUR1_MUF2_pb",
            "sigma_MUR1_MUF0.5_pb");
    assertThat(Double.parseDouble(table.get(1).get(1))).isCloseTo(7.185e-3, within(0.005e-3));
    assertThat(Double.parseDouble(table.get(1).get(4))).isCloseTo(7.185e-3 / 4, within(0.002e-3));
  }

  @Test
  void aScanGivesWhatSinglePointsGive() {
    List<List<String>> scan =
        table("sigma", "--sigma-shape", "inverse-s", "--scan", "8TeV:9TeV:0.5TeV");
    assertThat(scan)
        .hasSize(4)
        .isEqualTo(table("sigma", "--sigma-shape", "inverse-s", "--scan", "8000,8.5TeV,9TeV"));
    assertThat(scan.get(2))
        .isEqualTo(table("sigma", "--sigma-shape", "inverse-s", "--threshold", "8500").get(1));
  }

  @Test
  void aForgottenUnitIsWarnedOfOnceInAScanAndEvenWhenQuiet() {
    String slip = "--freeze-bosons-above=15.5GeV";
    for (Invocation run :
        List.of(
            Invocation.of("sigma", "--preset=fcc", slip, "--scan=20TeV,30TeV"),
            Invocation.of("generate", "--preset=fcc", slip, "-q", "-n1", "--seed=1", "-o-"))) {
      assertThat(run.status()).as(run.err()).isZero();
      assertThat(run.err().lines().filter(line -> line.contains("did you mean 15.5TeV?")))
          .singleElement()
          .asString()
          .startsWith("sphalerite: warning: freeze-bosons-above");
    }
  }

  @Test
  void negativeDensitiesAreWarnedOfAtEachThresholdAndEvenWhenQuiet() {
    String model = " --preset=lhc --energy=13TeV --incoming=all --sigma0=left-handed --pdf=315200";
    Invocation scan = Invocation.of((Object[]) ("sigma --scan=9TeV,9.5TeV" + model).split(" "));
    List<String> warnings = scan.err().lines().filter(line -> line.contains("negative")).toList();
    assertThat(warnings).hasSize(2).allMatch(line -> line.startsWith("sphalerite: warning: "));
    assertThat(warnings.get(0)).contains("9000 GeV", "0.03937 pb", "0.01063 pb", "CT14qed_proton");
    assertThat(scan.err()).containsOnlyOnce("--sigma0 cms-2018");

    Invocation quiet = Invocation.of((Object[]) ("generate -q -n1 -o -" + model).split(" "));
    assertThat(quiet.status()).isZero();
    assertThat(quiet.err()).containsOnlyOnce("negative").contains(warnings.get(0));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"9TeV:8TeV:1TeV", "8TeV:9TeV:0", "8TeV:9TeV", "8TeV:10TeV:1", "9TeV,50TeV", ""})
  void aBadScanPrintsNoNumbers(String scan) {
    Invocation run = Invocation.of("sigma", "--scan", scan);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
  }
}
