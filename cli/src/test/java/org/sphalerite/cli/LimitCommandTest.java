package org.sphalerite.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.io.function.Uncheck;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tests the searches and the limits of {@code acceptance}, on the generator's own files. */
class LimitCommandTest {
  private static final String SIGNAL = "generate --preset cms-2018 -n 60 --seed 1";
  private static final String LIMIT =
      "acceptance --csv --search cms-2018 --luminosity 35.9/fb --limit-events 3";

  @TempDir static Path folder;

  @BeforeAll
  static void makeFiles() throws IOException {
    run(SIGNAL + " -o @signal.lhe");
    Files.writeString(
        folder.resolve("regions.csv"),
        "N,ST [TeV],obs [fb],exp [fb]\n8,6.2,0.14,0.08\n3,1,0.01,9\n");
  }

  /** A word that starts with @ is a file in the folder. In other words, _ stands for a blank. */
  private static Invocation attempt(String words) {
    return Invocation.of(
        Stream.of(words.split(" "))
            .map(
                word ->
                    word.startsWith("@")
                        ? folder.resolve(word.substring(1))
                        : word.replace('_', ' '))
            .toArray());
  }

  private static Invocation run(String words) {
    Invocation result = attempt(words);
    assertThat(result.status()).as(result.err()).isZero();
    if (words.startsWith("generate")) {
      hadronise(folder.resolve(words.replaceFirst(".*-o @(\\S+).*", "$1")));
    }
    return result;
  }

  /** Gives each jet a stable hadron's code, as only a showered sample has a limit. */
  private static void hadronise(Path file) {
    Uncheck.run(
        () ->
            Files.writeString(
                file,
                Files.readString(file)
                    .replaceAll("(?m)^-?([1-6]|15|2[1345]) 1 (?=\\d+ \\d+ \\d+ \\d+ )", "130 1 ")));
  }

  private static double cell(Invocation result, String column) {
    List<List<String>> rows =
        result.out().lines().map(line -> List.of(line.split(",", -1))).toList();
    return Double.parseDouble(rows.get(rows.size() - 1).get(rows.get(0).indexOf(column)));
  }

  private static double limitOnP(String file) {
    return cell(run(LIMIT + " @" + file), "prefactor_limit");
  }

  @ParameterizedTest
  @CsvSource({
    "--prefactor 0.25, --prefactor, p",
    "--sigma0 2nb --sigma-shape inverse-s, --sigma-shape inverse-s --sigma0, sigma0_pb"
  })
  void aSampleMadeAtTheLimitYieldsJustThatManyEvents(String first, String second, String name) {
    run(SIGNAL + " --force -o @first.lhe " + first);
    Invocation limit = run(LIMIT + " @first.lhe");
    assertThat(limit.out()).contains("," + name + ",");
    run(SIGNAL + " --force -o @second.lhe " + second + " " + cell(limit, "prefactor_limit"));
    Invocation atLimit = run(LIMIT + " @second.lhe");
    assertThat(cell(atLimit, "expected")).isCloseTo(3, withinPercentage(1e-4));
    assertThat(cell(atLimit, "sigma_pb") / cell(atLimit, "acceptance"))
        .isCloseTo(cell(limit, "sigma_limit_pb"), withinPercentage(1e-4));
  }

  @Test
  void theLimitOnPSurvivesAMergeAndAConversion() {
    double whole = limitOnP("signal.lhe");
    run(SIGNAL + " --shard 0/2 -o @a.lhe");
    run(SIGNAL + " --shard 1/2 -o @b.lhe");
    run("merge @a.lhe @b.lhe -o @merged.lhe");
    run("convert @merged.lhe -o @merged.hepmc");
    assertThat(limitOnP("merged.hepmc")).isCloseTo(whole, withinPercentage(1e-6));
  }

  @Test
  void aFilteredSampleHasALimitOnItsOwnSigmaAlone() {
    run("filter @signal.lhe --require 1_e,mu_pt>500 -o @cut.lhe");
    Invocation cut = run(LIMIT + " @cut.lhe");
    assertThat(cell(cut, "sigma_limit_pb") * cell(cut, "acceptance"))
        .isCloseTo(3 / 35_900.0, withinPercentage(1e-6));
    assertThat(cut.out()).contains(",,,,false,");
    assertThat(cut.err()).contains("no limit on p", "a filter");
  }

  /** The two agree within four standard errors. */
  @Test
  void aWeightedSampleGivesTheLimitOfAnUnweightedOne() {
    String flat = "generate --preset baryogen --prefactor 0.5 -n 3000 --seed 1 ";
    run(flat + "-o @plain.lhe");
    run(flat + "--weighted -o @weighted.lhe");
    Invocation plain = run(LIMIT + " @plain.lhe");
    Invocation weighted = run(LIMIT + " @weighted.lhe");
    double error = Math.hypot(relativeError(plain), relativeError(weighted));
    assertThat(error).isLessThan(0.03);
    assertThat(cell(weighted, "prefactor_limit"))
        .isCloseTo(cell(plain, "prefactor_limit"), withinPercentage(4 * 100 * error));
  }

  private static double relativeError(Invocation result) {
    return cell(result, "sigma_error_pb") / cell(result, "sigma_pb");
  }

  /** Nothing says whether those events were taken out by a cut, which would change σ. */
  @Test
  void aFileThatAnotherProgramTookEventsFromGivesNoLimit() throws IOException {
    String text = Files.readString(folder.resolve("signal.lhe"));
    Files.writeString(
        folder.resolve("fewer.lhe"), text.replaceFirst("(?s)<event>.*?</event>\n", ""));
    Invocation result = run(LIMIT + " @fewer.lhe");
    assertThat(cell(result, "acceptance")).isPositive();
    assertThat(result.out()).endsWith(",,,,,false,,,,,false,3.0\n");
    assertThat(result.err()).contains("no limit, since", "event-count");

    Files.writeString(folder.resolve("short.lhe"), text.substring(0, text.length() - 5000));
    Invocation rescued = run(LIMIT + " --rescue @short.lhe");
    assertThat(cell(rescued, "prefactor_limit"))
        .isCloseTo(limitOnP("signal.lhe"), withinPercentage(10));
  }

  /** Release 1.1.0 wrote the shower's settings, and nothing else about forced decays. */
  @ParameterizedTest
  @CsvSource({"24:onIfAny = 11, true", "15:onMode=off, true", "PartonLevel:MPI = off, false"})
  void forcedDecaysWithoutACaveatGiveNoLimitOnP(String setting, boolean forced) throws IOException {
    run("convert @signal.lhe -o @plain.hepmc --force");
    String text = Files.readString(folder.resolve("plain.hepmc"));
    Files.writeString(
        folder.resolve("old.hepmc"),
        text.replaceFirst("(?m)^E ", "A pythia_settings " + setting + "\nA pythia_seed 1\nE "));
    Invocation result = run(LIMIT + " @old.hepmc");
    assertThat(cell(result, "sigma_limit_pb")).isPositive();
    assertThat(result.out().contains(",p,")).isEqualTo(!forced);
    assertThat(result.err().contains("switched decay channels")).isEqualTo(forced);
  }

  @Test
  void aCrossSectionThatIgnoresThePrefactorGivesNoLimitOnIt() {
    run(SIGNAL + " --sigma-shape unitarity -o @bound.lhe");
    Invocation result = run(LIMIT + " @bound.lhe");
    assertThat(cell(result, "sigma_limit_pb")).isPositive();
    assertThat(result.out()).endsWith(",,,,false,3.0\n");
    assertThat(result.err()).contains("not proportional");
  }

  @ParameterizedTest
  @CsvSource({
    "--search cms-2018, --max-jet-eta 5 --overlap-radius 0.3 --min-objects 8 --min-st 6.2TeV",
    "--search CMS-2026, --min-objects 4 --min-st 5.2TeV --min-sphericity 0.1",
    "--min-sphericity 0 --min-st 4TeV --search cms-2026, --min-objects 4 --min-st 4TeV",
    "--max-eta 1 --search cms-2018 --min-objects 5, --max-eta 1 --overlap-radius 0.3 --min-objects 5 --min-st 6.2TeV"
  })
  void aSearchStandsForItsFlagsAndYieldsToOthers(String search, String flags) {
    String others = "(?s)\"search\".*?\"samples\"";
    assertThat(run("acceptance --json @signal.lhe " + search).out().replaceFirst(others, ""))
        .isEqualTo(run("acceptance --json @signal.lhe " + flags).out().replaceFirst(others, ""));
  }

  @Test
  void everyFormatHasTheLimitsAndTheWordsOfCaution() {
    String command =
        "acceptance @signal.lhe --search cms-2018 --regions @regions.csv --energy-scale 2%";
    Invocation csv = run(command + " --csv");
    double share = cell(csv, "acceptance");
    assertThat(cell(csv, "sigma_limit_pb") * share).isCloseTo(1.4e-4, withinPercentage(1e-9));
    assertThat(cell(csv, "sigma_limit_expected_pb") * share)
        .isCloseTo(8e-5, withinPercentage(1e-9));
    assertThat(
            cell(csv, "\"sigma_limit_high_pb:energy-scale\"")
                * cell(csv, "\"acceptance_low:energy-scale\""))
        .isCloseTo(1.4e-4, withinPercentage(1e-9));
    String json = run(command + " --json").out();
    assertThat(json)
        .contains("\"prefactorLimit\": " + cell(csv, "prefactor_limit"), "\"energyScale\": 0.02")
        .containsOnlyOnce("\"chosen\": true");
    String text = run(command).out();
    assertThat(text)
        .contains("best expected limit is in N ≥ 8, S_T > 6.2 TeV", "energy scale (±2%)");
    assertThat(text.substring(text.indexOf("Range from")))
        .containsPattern("(?m)^ +8 +6.2 ")
        .doesNotContainPattern("(?m)^ +3 +1 ");
    for (String output : List.of(csv.err(), json, text)) {
      assertThat(output.replace('\n', ' ')).contains("peak of S_T", "the energy scale", "pyhf");
    }
    assertThat(run(LIMIT + " @signal.lhe").err()).contains("recalled, and not read");
  }

  @Test
  void noEventOverABackgroundGivesTheLimitOfThreeEvents() {
    String command = LIMIT.replace("--limit-events 3", "@signal.lhe --background 0.5+-0.3");
    Invocation data = run(command + " --observed 0");
    assertThat(cell(data, "events_limit")).isCloseTo(Math.log(20), withinPercentage(1e-4));
    assertThat(cell(data, "prefactor_limit"))
        .isCloseTo(limitOnP("signal.lhe") * Math.log(20) / 3, withinPercentage(1e-4));
    assertThat(cell(run(command), "prefactor_limit_expected_plus2"))
        .isEqualTo(cell(data, "prefactor_limit_expected_plus2"))
        .isGreaterThan(1.5 * cell(data, "prefactor_limit"));
  }

  @ParameterizedTest
  @CsvSource({
    "--background 1+-1, --background needs the search's --luminosity",
    "--background 1+-x --luminosity 1, --background",
    "--observed 2 --luminosity 1, needs a --background",
    "--background 1 --observed 1.5 --luminosity 1, whole number",
    "--background 1 --limit-events 3 --luminosity 1, not both",
    "--background 1 --regions @regions.csv --luminosity 1, not both",
    "--lhe @signal.lhe, leave out --lhe",
    "@signal.lhe @signal.lhe --lhe @signal.lhe --lhe @signal.lhe, 2 for 3 files",
    "--search atlas, cms-2018 or cms-2026",
    "--limit-events 3 --search cms-2018, '--luminosity, such as 35.9/fb'",
    "--limit-events 0 --luminosity 1, above 0",
    "--limit-events 3 --luminosity 1 --regions @regions.csv, not both",
    "--regions @regions.csv --min-st 5TeV, leave out --min-st",
    "--regions @none.csv, does not exist",
    "--regions @signal.lhe, signal.lhe",
    "--regions @regions.csv --force -o @regions.csv, regions.csv",
    "--energy-scale 0.02, write it like 2%",
    "--energy-scale 100%, below 100%"
  })
  void aBadRequestIsRefused(String flags, String message) {
    Invocation result = attempt("acceptance @signal.lhe " + flags);
    assertThat(result.status()).isEqualTo(2);
    assertThat(result.err()).contains(message);
  }
}
