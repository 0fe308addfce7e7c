package org.sphalerite.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sphalerite.generator.BosonMultiplicity;

class GenerateCommandTest {
  @TempDir Path folder;

  private static Invocation generate(String flags, Object... more) {
    return Invocation.of(
        Stream.concat(Stream.of(("generate " + flags).strip().split(" +")), Stream.of(more))
            .toArray());
  }

  private static String events(Invocation run) {
    assertThat(run.status()).as(run.err()).isZero();
    return run.out()
        .substring(run.out().indexOf("<event"), run.out().lastIndexOf("</LesHouchesEvents>"));
  }

  @Test
  void theSummaryHasTheParametersTheCrossSectionAndTheEfficiencies() {
    Invocation run = generate("--preset herbvi -n 200 --seed 1 -o -");
    assertThat(run.out()).startsWith("<LesHouchesEvents").endsWith("</LesHouchesEvents>\n");
    assertThat(run.err().replaceAll(" +", " "))
        .contains(
            "collider energy 40000 GeV",
            "parton energy 19595.9 GeV to 35777.1 GeV",
            "mass-h 300 GeV",
            "seed 1\n",
            "cross section 0.115765 +- ",
            "events 200, unweighted")
        .containsPattern("process 7000 \\d+ events, 0.057883 pb")
        .containsPattern("process 7100 \\d+ events, 0.057883 pb")
        .containsPattern("initial-state efficiency [\\d.]+%")
        .containsPattern("unitarity bound +exceeded")
        .doesNotContain("note:")
        .doesNotContain("\r");
  }

  /** The paper has 30% and 6%. Each limit is over 20 standard errors below what is measured. */
  @ParameterizedTest
  @CsvSource({
    "--bosons 30 --threshold 20TeV --max-energy 20.01TeV, 40",
    "--bosons 120 --threshold 24TeV --max-energy 24.01TeV, 12"
  })
  void phaseSpaceIsMoreEfficientThanThePapers(String flags, double percent) {
    Matcher efficiency =
        Pattern.compile("phase-space efficiency +([\\d.]+)%")
            .matcher(generate(flags + " -n 3000 --seed 1 -o /dev/null").err());
    assertThat(efficiency.find()).isTrue();
    assertThat(Double.parseDouble(efficiency.group(1))).isGreaterThan(percent);
  }

  @Test
  void anEventDependsOnlyOnTheSettingsTheSeedAndItsNumber() {
    String all = events(generate("-n 7 --seed 5 -o -"));
    assertThat(
            events(generate("-n 3 --seed 5 -o - --threads 3"))
                + events(generate("-n 4 --first-event 3 --seed 5 -o -")))
        .isEqualTo(all);
    assertThat(
            IntStream.range(0, 3)
                .mapToObj(i -> events(generate("-n 7 --seed 5 -o - --shard " + i + "/3")))
                .collect(Collectors.joining()))
        .isEqualTo(all);
    assertThat(events(generate("-n 7 --seed 6 -o -")).lines().filter(line -> line.length() > 40))
        .isNotEmpty()
        .noneMatch(all::contains);
  }

  @Test
  void aPickedSeedIsPrintedAndRecorded() {
    Invocation run = generate("-n 2 -q -o -");
    Matcher seed = Pattern.compile("Picked the seed (\\d+)").matcher(run.err());
    assertThat(seed.find()).isTrue();
    assertThat(generate("-n 2 -o - --seed " + seed.group(1)).out()).isEqualTo(run.out());
    assertThat(generate("-n 2 -o -").out()).isNotEqualTo(run.out());
  }

  @ParameterizedTest
  @ValueSource(strings = {"lhe", "lhe.gz", "hepmc3", "hepmc.xz", "lhe.bz2"})
  void aFileIsMadeAgainFromItself(String ending) {
    Path first = folder.resolve("first." + ending);
    Path second = folder.resolve("second." + ending);
    assertThat(
            generate(
                    "--preset lhc --bosons 2 --no-ckm --weighted --scale-weights --digits 13 --compression-level 3 -n 20 --shard 1/2 --seed 4 -o",
                    first)
                .status())
        .isZero();
    assertThat(generate("--card", first, "-o", second).status()).isZero();
    assertThat(second).hasSameBinaryContentAs(first);
  }

  @Test
  void aPrintedCardGivesTheSameFileAndFlagsBeatIt() {
    Invocation card = generate("--preset lhc --no-higgs --bosons 4 -n 3 --print-card");
    assertThat(card.out())
        .contains(
            "# The proton-proton centre-of-mass energy.\nenergy = 13600 GeV\n", "higgs = off\n");
    Invocation run =
        Invocation.withInput(
            card.bytes(), "generate", "--card", "-", "--higgs", "--seed", 2, "-o", "-");
    assertThat(run.out()).isEqualTo(generate("--preset lhc --bosons 4 -n 3 --seed 2 -o -").out());
  }

  @Test
  void anExistingFileIsReplacedOnlyByForce() throws IOException {
    Path file = Files.writeString(folder.resolve("kept.lhe"), "precious");
    assertThat(generate("-n 1 -o", file).status()).isEqualTo(2);
    assertThat(generate("-n 1 --force --threshold 50TeV -o", file).status()).isEqualTo(2);
    assertThat(file).hasContent("precious");
    assertThat(generate("-n 0 --force -o", file).status()).isZero();
    assertThat(file).content().contains("</init>").doesNotContain("<event");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "--energy 13TeV --threshold 14TeV | lower --threshold or raise --energy",
        "--energy 13 | write 13TeV",
        "--energy 13GeV --threshold auto | the masses do not fit",
        "--max-energy 50TeV | lower --max-energy",
        "--max-energy 9TeV | raise --max-energy",
        "--bosons 300 | lower --bosons to 2",
        "--bosons -1 | from 0 to 2000",
        "--bosons 2.5 | whole number",
        "--mass-t 10TeV | the masses do not fit",
        "--mass-w -1 | must be above 0",
        "--energy NaN | 'NaN' is not a finite number",
        "--sigma0 Infinity | not a finite number",
        "--sigma0 1e999 | out of range",
        "--sigma0 0 | must be above 0",
        "--sigma0 1TeV | unknown unit 'TeV'; use zb",
        "-n -5 | events: '-5' must be a whole number from 0",
        "--energy 13parsec | unknown unit 'parsec'",
        "--process 7300 | a code from 7000 to 7299",
        "--positive-fraction 1.5 | from 0 to 1",
        "--shard 3/3 | I from 0 to N-1",
        "--shard 1/3 | give --seed",
        "--incoming 21:21 | two quark codes",
        "--preset lhc --pdf NNPDF31_lo_as_0130 --incoming 3:3 | the cross section is zero",
        "--energy 200TeV | --freeze-scale",
        "--preset fcc --scale-weights | --freeze-scale",
        "--pdf Nothing | LHAPDF_DATA_PATH",
        "--pdf-member 1 | only member 0 is built in",
        "--pdf CT10 --pdf-weights members | only member 0 is built in",
        "--ckm-matrix 1,0,0 | nine magnitudes",
        "--weighted --unweight | contradict",
        "--higgs --no-higgs | contradict",
        "--card missing.card | does not exist",
        "--jar missing.jar | does not exist",
        "--treshold 9TeV | did you mean '--threshold'?",
        "--preset ssc | use herbvi, lhc, fcc"
      })
  void anImpossibleSettingExitsWithTwoAndSaysWhatToChange(String flags, String message) {
    Invocation run = generate(flags + " -o", folder.resolve("never.lhe"));
    assertThat(run.err())
        .startsWith("sphalerite: ")
        .contains(message)
        .doesNotContain("Exception", "\tat ");
    assertThat(run.status()).isEqualTo(2);
    assertThat(folder).isEmptyDirectory();
  }

  /** Passes the survey, whose energies are a few among many, and then fails on a worker thread. */
  public static final class Unsteady implements BosonMultiplicity {
    @Override
    public double probability(int bosons, double sqrtSHat) {
      if (sqrtSHat > 21000 && sqrtSHat < 21010) {
        throw new IllegalStateException("no data here");
      }
      return bosons == 3 ? 1 : 0;
    }
  }

  @Test
  void aFailureInOneWorkerFailsTheRunAndLeavesNoFile() {
    Invocation run =
        generate(
            "-n 5000 --seed 1 --threads 4 --bosons class:" + Unsteady.class.getName() + " -o",
            folder.resolve("never.lhe.gz"));
    assertThat(run.err()).contains("no data here").doesNotContain("\tat ");
    assertThat(run.status()).isEqualTo(2);
    assertThat(folder).isEmptyDirectory();
  }
}
