package org.sphalerite.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sphalerite.formats.Event;
import org.sphalerite.formats.RunInfo;
import org.sphalerite.formats.RunInfo.Subprocess;
import org.sphalerite.formats.Sigma;
import org.sphalerite.formats.tools.SampleStatistics;

/** Filtering. Expected shares are counted here from the input's events, or are closed forms. */
class FilterCommandTest extends SampleFolder {
  private static final String HARD = " --require mu-~pt>60 ";

  @Test
  void aRangeOfOurEventsIsTheRunOfJustThose() throws IOException {
    generate("-n 12 --seed 3 --scale-weights -o @all.lhe -o @all.hepmc");
    generate("-n 4 --first-event 5 --seed 3 --scale-weights -o @run.lhe -o @run.hepmc");
    succeed("filter @all.lhe --range 6-9 -o @out.lhe");
    succeed("filter @all.hepmc --range 6-9 -o @out.hepmc");
    assertSameBytes("out.lhe", "run.lhe");
    assertSameBytes("out.hepmc", "run.hepmc");
    succeed("filter @all.lhe --range 6- -n 4 -o @first.lhe");
    assertSameBytes("first.lhe", "run.lhe");
    assertThat(succeed("filter @all.lhe -n 50 -o @more.lhe").err()).contains("holds only 12");
    assertSameBytes("more.lhe", "all.lhe");
  }

  @ParameterizedTest
  @EnumSource
  void rangesKeepSigmaAndMergeBack(MadeUpSample kind) throws IOException {
    String ending = kind.ending();
    write("in", kind.text(1, 250));
    succeed("filter @in -n 20 -o @a." + ending);
    succeed("filter @in --range 21- -o @b." + ending);
    assertThat(statistics("a." + ending).independentEvents()).isEqualTo(20);
    assertThat(succeed("info @b." + ending).out()).contains("events 21 to 250 of 250");
    succeed("merge @a.X @b.X -o @out.X".replace("X", ending));
    for (String name : List.of("a.", "b.", "out.")) {
      assertThat(statistics(name + ending).crossSection().filter(Sigma::isStated))
          .isEqualTo(statistics("in").crossSection().filter(Sigma::isStated));
    }
    assertThat(statistics("out." + ending).sumOfWeights())
        .isEqualTo(statistics("in").sumOfWeights());
  }

  @Test
  void aCutScalesEachProcessByItsShareWithABinomialError() throws IOException {
    write("in.lhe", MadeUpSample.UNIT.text(1, 400));
    succeed("filter @in.lhe" + HARD + "-o @out.lhe");
    for (int place = 0; place < 2; place++) {
      Subprocess before = runInfo("in.lhe").processes().get(place);
      List<Event> own =
          events("in.lhe").stream().filter(e -> e.processId() == before.id()).toList();
      double share = own.stream().filter(FilterCommandTest::isHard).count() / (double) own.size();
      double binomial = Math.sqrt(share * (1 - share) / own.size());
      Subprocess after = runInfo("out.lhe").processes().get(place);
      assertThat(after.crossSection()).isCloseTo(share * before.crossSection(), within(1e-12));
      assertThat(after.error())
          .isCloseTo(
              Math.hypot(share * before.error(), binomial * before.crossSection()), within(1e-12));
    }
    assertThat(events("out.lhe")).allMatch(event -> isHard(event) && event.weight() == 1);
    // A flat pT keeps 40% of σ, and 1 − 0.6² of a weight that grows with it. Within 4 errors.
    assertThat(sigma("out.lhe").value()).isCloseTo(16, within(4 * sigma("out.lhe").error()));
    assertThat(runInfo("out.lhe").variationCrossSections().get(0)).isCloseTo(25.6, within(4.0));
  }

  @ParameterizedTest
  @EnumSource(names = {"EQUAL_MEAN", "MEAN", "NLO_MEAN", "GROUPS", "OTHER_UNIT", "SUM"})
  void theWeightsStayInTheirRatioToSigma(MadeUpSample kind) throws IOException {
    write("in.lhe", kind.text(2, 300));
    for (String cut : List.of(HARD, " --process 2 ")) {
      succeed("filter @in.lhe" + cut + "-o @out.lhe --force");
      SampleStatistics in = statistics("in.lhe");
      SampleStatistics out = statistics("out.lhe");
      double share = sigma("out.lhe").value() / 40;
      if (kind == MadeUpSample.SUM) {
        assertThat(out.maximumWeight()).isEqualTo(in.maximumWeight());
        assertThat(out.sumOfWeights()).isCloseTo(40 * share, within(4 * 40 / Math.sqrt(1200)));
      } else {
        assertThat(out.meanWeight()).isCloseTo(share * in.meanWeight(), withinPercentage(1e-8));
      }
      assertThat(run("validate @out.lhe").status())
          .isLessThanOrEqualTo(run("validate @in.lhe").status());
    }
    assertThat(runInfo("out.lhe").processes()).hasSize(1);
    assertThat(sigma("out.lhe")).isEqualTo(new Sigma(10, 0.04));
  }

  @ParameterizedTest
  @EnumSource
  void cuttingAndMergingCommute(MadeUpSample kind) throws IOException {
    String x = kind.ending();
    String rule = kind == MadeUpSample.NLO_SUM ? " --normalisation sum" : "";
    write("a", kind.text(3, 90));
    succeed("split @a --events 70 -o @{}." + x);
    succeed("filter @a" + HARD + "-o @whole." + x + rule);
    succeed(("filter @000.X" + HARD + "-o @0.X").replace("X", x) + rule);
    succeed(("filter @001.X" + HARD + "-o @1.X").replace("X", x) + rule);
    succeed("merge @0.X @1.X -o @parts.X".replace("X", x));
    assertSameSample("parts." + x, "whole." + x);

    if (!x.equals("hepmc")) {
      write("b", kind.text(4, 200));
      succeed("merge @a @b -o @ab.lhe" + rule);
      succeed("filter @ab.lhe" + HARD + "-o @first.lhe" + rule);
      succeed("filter @b" + HARD + "-o @2.lhe" + rule);
      succeed("merge @0.lhe @1.lhe @2.lhe -o @last.lhe");
      assertSameSample("last.lhe", "first.lhe");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"--process mixed", "--weighted"})
  void cutShardsMergeToTheCutRunEvenIfOneIsEmpty(String settings) throws IOException {
    String run = "-n 40 --seed 5 --scale-weights " + settings;
    generate(run + " -o @all.lhe");
    String cut = " --require 2~l+~pt>200 ";
    succeed("filter @all.lhe" + cut + "-o @whole.lhe");
    StringBuilder shards = new StringBuilder();
    int empty = 0;
    for (int i = 7; i >= 0; i--) {
      String name = i + (i % 2 == 0 ? ".lhe" : ".hepmc");
      generate(run + " --shard " + i + "/8 --force -o @shard.lhe");
      succeed("filter @shard.lhe --require 2~-13,e+~pT~>~0.2TeV -o @" + name);
      empty += events(name).isEmpty() ? 1 : 0;
      shards.append(" @").append(name);
    }
    assertThat(empty).isBetween(1, 6);
    succeed("merge" + shards + " -o @merged.hepmc");
    succeed("convert @merged.hepmc -o @merged.lhe");
    assertSameSample("merged.lhe", "whole.lhe");
    succeed("validate @merged.lhe @merged.hepmc");
    assertThat(succeed("info @merged.lhe").out())
        .contains("2 e+,mu+ pt>200", "of 40 events", "Source card", "events = 40");

    refuse(1, "merge @0.lhe @2.lhe -o @bad.lhe", "shards 1/8", "--allow-missing");
    refuse(1, "merge @whole.lhe @shard.lhe -o @bad.lhe", "different cuts", "no cut");
    succeed("filter @shard.lhe --require 2~l+~pt>201 -o @other.lhe");
    refuse(1, "merge @2.lhe @other.lhe -o @bad.lhe", "different cuts", "pt>200", "pt>201");
    refuse(1, "merge @whole.lhe @merged.lhe -o @bad.lhe", "twice");
    refuse(2, "generate --card @whole.lhe -o @bad.lhe", "card of its source");
  }

  @ParameterizedTest
  @EnumSource(names = {"UNIT", "MEAN", "SUM", "HEPMC_RUNNING_SUM"})
  void twoFiltersInTurnAreOneWithBothCuts(MadeUpSample kind) throws IOException {
    String x = kind.ending();
    write("in", kind.text(5, 200));
    succeed("filter @in --process 1" + HARD + "-o @both." + x);
    succeed("filter @in" + HARD + "-o @one." + x);
    succeed("filter @one.X --process 1 -o @two.X".replace("X", x));
    assertSameSample("two." + x, "both." + x);
    succeed("split @one." + x + " --parts 2");
    succeed("filter @one-000.X --process 1 -o @0.X".replace("X", x));
    succeed("filter @one-001.X --process 1 -o @1.X".replace("X", x));
    succeed("merge @0.X @1.X -o @parts.X".replace("X", x));
    assertSameSample("parts." + x, "both." + x);
    succeed("filter @in --process 1 -n 5" + HARD + "-o @few." + x);
    assertThat(events("few." + x)).hasSize(5);
    assertThat(sigma("few." + x)).isEqualTo(sigma("both." + x));
  }

  @Test
  void cutHepMcShardsMergeAfterAConversionToo() throws IOException {
    for (int i = 0; i < 2; i++) {
      write("in", MadeUpSample.HEPMC_GROUPS.text(i, 100 + 100 * i));
      succeed("filter @in" + HARD + "-o @" + i + ".hepmc");
      succeed("convert @" + i + ".hepmc -o @" + i + ".lhe");
    }
    succeed("merge @0.hepmc @1.hepmc -o @out.hepmc");
    succeed("merge @0.lhe @1.lhe -o @out.lhe");
    // convert scales the weights of each shard to a mean of σ, which shifts their shares a little.
    assertThat(sigma("out.lhe").value())
        .isCloseTo(sigma("out.hepmc").value(), withinPercentage(0.2));
    assertThat(statistics("out.lhe").meanWeight())
        .isCloseTo(sigma("out.lhe").value(), withinPercentage(1e-6));
  }

  @Test
  void weightsThatAreNotDeclaredAreScaledToo() throws IOException {
    foreign("in.lhe", "4 1\n10 4 10 1", 100, 10, 10);
    write(
        "in.lhe",
        read("in.lhe")
            .replace("</rwgt>\n", "</rwgt>\n<weights> 8 0.6D+01 </weights>\n")
            .replace("0 0 101 101", "60 0 0 60"));
    succeed("filter @in.lhe --require gamma~pt>50 -o @out.lhe");
    assertThat(read("out.lhe"))
        .containsPattern("<weights>\\s*4 3\\s*</weights>")
        .contains("> 10 </wgt>");
  }

  @Test
  void aLargeErrorOnSigmaDoesNotHideASum() throws IOException {
    foreign("in.lhe", "3 1\n10 4 2.5 1", 100, 2.5, 2.5, 2.5, 2.5);
    succeed("filter @in.lhe --require gamma -o @out.lhe");
    assertThat(read("out.lhe")).contains("normalisation = sum");
  }

  @Test
  void nuHepMcsCrossSectionOfTheRunFollowsTheCut() throws IOException {
    String name = "NuHepMC.FluxAveragedTotalCrossSection";
    write(
        "in",
        MadeUpSample.HEPMC_UNSTATED.text(1, 40).replaceFirst("\nE ", "\nA " + name + " 8\nE "));
    succeed("split @in --parts 2 -o @{}.hepmc");
    succeed("filter @000.hepmc" + HARD + "-o @0.hepmc");
    succeed("filter @001.hepmc" + HARD + "-o @1.hepmc");
    succeed("merge @0.hepmc @1.hepmc -o @out.hepmc");
    double share = statistics("out.hepmc").sumOfWeights() / statistics("in").sumOfWeights();
    assertThat(Double.parseDouble(runInfo("out.hepmc").attributes().get(name)))
        .isCloseTo(8 * share, within(1e-12));
  }

  @Test
  void aGroupStaysWholeIfAnyMemberPasses() throws IOException {
    foreign("in.lhe", "-4 1\n10 0 30 1", 100, 30, -20, 10);
    write(
        "in.lhe",
        read("in.lhe")
            .replaceFirst("(?s)<event>.*?</event>.*?</event>\n", "<eventgroup>\n$0</eventgroup>\n")
            .replace("0 0 101 101", "60 0 0 60"));
    succeed("filter @in.lhe --require gamma~pt>50 -o @out.lhe");
    assertThat(events("out.lhe")).extracting(Event::weight).containsExactly(15.0, -10.0);
    assertThat(sigma("out.lhe").value()).isEqualTo(5);
    succeed("filter @in.lhe -n 1 -o @first.lhe");
    assertThat(events("first.lhe")).extracting(Event::weight).containsExactly(30.0, -20.0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "2~mu~eta<1; 2 mu eta<1",
        "=1~l-~|eta|~<~1~pt>0GeV; =1 e-,mu- pt>0 eta<1",
        "0~13,tau~eta<1; =0 mu-,tau eta<1"
      })
  void countsAndLimitsMeanWhatTheySay(String cut, String recorded) throws IOException {
    write("in.lhe", MadeUpSample.UNIT.text(6, 60));
    assertThat(succeed("filter @in.lhe -o @out.lhe --require " + cut).err()).contains(recorded);
    long central =
        events("in.lhe").stream()
            .filter(e -> e.particles().get(2).pt() > 100 / Math.cosh(1))
            .count();
    assertThat(events("out.lhe")).hasSize((int) (cut.startsWith("0") ? 60 - central : central));
  }

  @Test
  void aParticleThatDecaysCountsOnce() throws IOException {
    write(
        "in.hepmc",
        """
        HepMC::Asciiv3-START_EVENT_LISTING
        E 0 3 6
        P 1 0 11 0 0 50 50 0 4
        P 2 0 -11 0 0 -50 50 0 4
        V -1 0 [1,2]
        P 3 -1 23 30 0 0 100 91 22
        P 4 3 23 10 0 0 100 91 62
        P 5 4 13 50 0 0 50 0 1
        P 6 4 -13 -40 0 0 50 0 1
        HepMC::Asciiv3-END_EVENT_LISTING
        """);
    succeed("filter @in.hepmc --require =1~Z --require 0~Z~pt>20 --require 0~e -o @out.hepmc");
    assertThat(events("out.hepmc")).hasSize(1);
  }

  @Test
  void chosenWeightsKeepTheirValuesAndCrossSections() throws IOException {
    generate("-n 3 --seed 1 --scale-weights -o @in.lhe -o @in.hepmc");
    RunInfo run = runInfo("in.lhe");
    for (String x : List.of("lhe", "hepmc")) {
      succeed("filter @in." + x + " --weights " + run.variations().get(1).name() + " -o @one." + x);
      assertThat(runInfo("one." + x).variations()).containsExactly(run.variations().get(1));
      assertThat(runInfo("one." + x).variationCrossSections())
          .containsExactly(run.variationCrossSections().get(1));
      assertThat(events("one." + x).get(2).weight(1)).isEqualTo(events("in.lhe").get(2).weight(2));
      assertThat(sigma("one." + x)).isEqualTo(sigma("in.lhe"));
    }
    succeed(
        "filter @in.lhe --weights " + run.variations().get(0).group().charAt(0) + "* -o @all.lhe");
    assertSameBytes("all.lhe", "in.lhe");
    write("in", MadeUpSample.HEPMC_ESTIMATE.text(1, 3));
    succeed("filter @in --weights none -o @none.hepmc");
    assertThat(read("none.hepmc")).doesNotContain("hard").contains("\nW 1\n");
    assertThat(sigma("none.hepmc")).isEqualTo(sigma("in"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"-n 3", "--process 2", "--weights none"})
  void aPipeGivesWhatAFileDoes(String option) throws IOException {
    write("in.lhe", MadeUpSample.MEAN.text(7, 300));
    Invocation piped =
        Invocation.withInput(
            Files.readAllBytes(folder.resolve("in.lhe")),
            (Object[]) ("filter - -o - " + option).split(" "));
    assertThat(piped.out()).isEqualTo(succeed("filter @in.lhe -o - " + option).out());
  }

  @Test
  void aTruncatedFileIsRefusedOrRescued() throws IOException {
    generate("-n 6 --seed 1 -o @in.lhe");
    generate("-n 5 --seed 1 -o @five.lhe");
    write("in.lhe", read("in.lhe").substring(0, read("in.lhe").lastIndexOf("</event>") - 50));
    refuse(1, "filter @in.lhe --range 2- -o @out.lhe", "--rescue");
    refuse(1, "filter @in.lhe --require W -o @out.lhe", "--rescue");
    succeed("filter @in.lhe --rescue -n 9 -o @out.lhe");
    assertSameBytes("out.lhe", "five.lhe");
    assertThat(succeed("filter @in.lhe --rescue --require W -o @cut.lhe").err()).contains("of 5");
  }

  @Test
  void badRequestsAreNamed() throws IOException {
    write("in.lhe", MadeUpSample.UNIT.text(1, 5));
    String filter = "filter @in.lhe -o @out.lhe ";
    refuse(2, filter, "say what to keep");
    refuse(2, filter + "-n 0", "at least 1");
    refuse(2, filter + "--range 0-3", "counts from 1");
    refuse(2, filter + "--range 6-9", "holds 5");
    refuse(2, filter + "--range x", "101-200");
    refuse(2, filter + "--process 7", "no process 7", "[1, 2]");
    refuse(2, filter + "--require 2~muon", "'muon'", "mu+");
    refuse(2, filter + "--require 2~mu~pt", "in quotes");
    refuse(2, filter + "--weights soft", "'soft'", "it has hard");
    refuse(2, "filter @in.lhe -n 1 -o @in.lhe --force", "in.lhe is the input");
  }

  private static boolean isHard(Event event) {
    return event.particles().get(2).pt() > 60;
  }

  private void assertSameSample(String name, String expected) throws IOException {
    assertThat(numbers(name)).hasSameSizeAs(numbers(expected));
    assertThat(numbers(name)).usingComparatorWithPrecision(1e-9).containsExactly(numbers(expected));
  }

  /** Returns every cross section, error and weight. */
  private double[] numbers(String name) throws IOException {
    SampleStatistics sample = statistics(name);
    List<Optional<Sigma>> sigmas = new ArrayList<>(List.of(sample.crossSection()));
    sample.processes().forEach(process -> sigmas.add(process.crossSection()));
    for (int i = 0; i < runInfo(name).variations().size(); i++) {
      sigmas.add(sample.variationCrossSection(i));
    }
    DoubleStream stated =
        sigmas.stream()
            .flatMap(Optional::stream)
            .flatMapToDouble(s -> DoubleStream.of(s.value(), s.error()));
    DoubleStream weights =
        events(name).stream()
            .flatMapToDouble(e -> IntStream.range(0, e.weightCount()).mapToDouble(e::weight));
    return DoubleStream.concat(stated, weights)
        .map(value -> value == 0 ? 0 : Math.signum(value) * (100 + Math.log(Math.abs(value))))
        .toArray();
  }
}
