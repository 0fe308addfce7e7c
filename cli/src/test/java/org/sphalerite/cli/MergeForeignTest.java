package org.sphalerite.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.sphalerite.formats.Event;
import org.sphalerite.formats.RunInfo.Subprocess;
import org.sphalerite.formats.Sigma;

/** Merging other programs' files. Every expected figure is worked out by hand. */
class MergeForeignTest extends SampleFolder {
  private static final String MERGE = "merge @a.lhe @b.lhe -o @out.lhe";

  @Test
  void crossSectionsAreAveragedByEventsAndMatchedByProcess() throws IOException {
    foreign("a.lhe", "3 2\n10 1.6 1 1\n4 0.4 1 2", 100, 1);
    foreign("b.lhe", "3 2\n8 0.4 1 2\n14 0.4 1 1", 200, 1, 1, 1);
    succeed(MERGE);
    List<Subprocess> processes = runInfo("out.lhe").processes();
    assertThat(processes).extracting(Subprocess::crossSection).containsExactly(13.0, 7.0);
    assertThat(processes.get(0).error()).isCloseTo(0.5, within(1e-15));
    assertThat(weights(0)).containsExactly(1.0, 1.0, 1.0, 1.0);
  }

  @Test
  void weightsWhoseMeanIsSigmaStay() throws IOException {
    foreign("a.lhe", "-4 1\n10 1 25 1", 100, 25, -5);
    foreign("b.lhe", "-4 1\n12 1 14 1", 200, 10, 14);
    succeed(MERGE);
    assertThat(weights(0)).containsExactly(25.0, -5.0, 10.0, 14.0);
    assertThat(runInfo("out.lhe").crossSection()).isEqualTo(11);
    assertThat(runInfo("out.lhe").processes().get(0).maximumWeight()).isEqualTo(25);
  }

  @Test
  void weightsWhoseSumIsSigmaAreScaled() throws IOException {
    foreign("a.lhe", "3 1\n12 1 6 1", 100, 6, 6);
    foreign("b.lhe", "3 1\n12 2 2 1", 200, 2, 2, 2, 2, 2, 2);
    assertThat(succeed(MERGE).err()).contains("scaled");
    assertThat(weights(0)).hasSize(8).containsOnly(1.5);
    assertThat(weights(1)).containsOnly(3.0);
    assertThat(runInfo("out.lhe").processes().get(0).maximumWeight()).isEqualTo(1.5);
  }

  @Test
  void oneIntegrationKeepsItsErrorAndXsecinfoIsRestated() throws IOException {
    String init = "3 1\n10 1 1 1\n<xsecinfo neve='2' totxsec='10'/>";
    foreign("a.lhe", init, 100, 1, 1);
    foreign("b.lhe", init, 200, 1, 1);
    succeed(MERGE);
    assertThat(runInfo("out.lhe").processes()).containsExactly(new Subprocess(1, 10, 1, 1));
    assertThat(read("out.lhe")).containsOnlyOnce("<xsecinfo").contains("neve=\"4\"");
  }

  @Test
  void madGraphsTotalsFollowAMergeAndACut() throws IOException {
    String totals =
        "<MGGenerationInfo>\n#  Number of Events        :  %s\n#  Integrated weight (pb)  :  %s\n";
    foreign("a.lhe", "3 2\n6 1 1 1\n4 1 1 2", 100, 1);
    foreign("b.lhe", "3 2\n10 1 1 1\n4 1 1 2", 200, 1, 1, 1);
    String block = totals.formatted(1, "0.10000E+02") + "</MGGenerationInfo>\n";
    write("a.lhe", read("a.lhe").replace("<header>\n", "<header>\n" + block));
    succeed(MERGE);
    assertThat(read("out.lhe")).contains(totals.formatted(4, 13));
    succeed("filter @out.lhe --process 1 -n 3 -o @cut.lhe");
    assertThat(read("cut.lhe")).contains(totals.formatted(3, 9));
  }

  @Test
  void whatDoesNotFitIsRefused() throws IOException {
    foreign("a.lhe", "4 1\n10 0.1 10 1", 100, 10, 10, 10, 10, 10, 10, 10, 10);
    foreign("b.lhe", "4 1\n10 0.1 10 1", 107, 10, 10);
    refuse(1, MERGE, "same events twice", "event 8 of");
    foreign("b.lhe", "4 1\n10 0.1 10 1", 200, 5, 5);
    refuse(1, MERGE, "normalised differently", "add up to");
    foreign("b.lhe", "4 1\n10 0.1 10 1", 200, 1e4, 1e4, 1e4, 1e4, 1e4, 1e4, 1e4, 1e4);
    refuse(1, MERGE, "normalised differently", "mean weight of 10000");
    foreign("b.lhe", "3 1\n10 0.1 1 1", 200, 1, 1);
    refuse(1, MERGE, "IDWTUP = 3");
    foreign("b.lhe", "4 1\n10 0.1 10 2", 200, 10, 10);
    refuse(1, MERGE, "processes [2]");
    foreign("b.lhe", "4 1\n500 0.1 500 1", 200, 500, 500);
    refuse(1, MERGE, "different models", "500");
    foreign("b.lhe", "4 1\n15 0.1 15 1", 200, 15, 15);
    refuse(1, MERGE, "different models", "merge only the files that agree");
    foreign("b.lhe", "4 1\n11 0.1 11 1", 200, 11, 11);
    succeed(MERGE);
  }

  @Test
  void hepMcFilesCombineTheirLastEstimates() throws IOException {
    write("a.hepmc", hepMc(event(1, 100, "10 1.6 1 5")));
    write(
        "b.hepmc",
        hepMc(event(1, 201, "99 99 1 1") + event(2, 202, "20 5 2 4") + event(3, 203, "14 .4 3 9")));
    succeed("merge @a.hepmc @b.hepmc -o @out.hepmc");
    assertThat(events("out.hepmc")).extracting(Event::number).containsExactly(1L, 2L, 3L, 4L);
    assertThat(read("out.hepmc").lines().filter(line -> line.contains("GenCrossSection")))
        .hasSize(4)
        .allMatch(line -> line.matches("A 0 GenCrossSection 13 0\\.5(0{14}\\d+)? 4 14"));
  }

  @Test
  void aNoisySumOfWeightsIsStillASum() throws IOException {
    copy("merge-nlo-sum-a.lhe", "merge-nlo-sum-b.lhe");
    assertThat(succeed("info --json @merge-nlo-sum-a.lhe").out()).contains("\"sum\"");
    succeed("merge @merge-nlo-sum-a.lhe @merge-nlo-sum-b.lhe -o @out.lhe");
    assertThat(statistics("out.lhe").sumOfWeights()).isCloseTo(2.8, within(1e-12));
    assertThat(sigma("out.lhe").value()).isCloseTo(3.0005, within(1e-12));
  }

  @Test
  void whereTheWeightsCannotTellAFlagDoes() throws IOException {
    foreign("a.lhe", "-3 1\n2 0.01 2 1", 100, 2, 2, -2);
    foreign("b.lhe", "-3 1\n2.01 0.01 2 1", 200, 2, -2, 2);
    refuse(1, MERGE, "cannot tell", "--normalisation sum");
    refuse(2, MERGE + " --normalisation unit", "sum or mean");
    succeed(MERGE + " --normalisation sum");
    assertThat(weights(0)).containsExactly(1.0, 1.0, -1.0, 1.0, -1.0, 1.0);
    succeed(MERGE + " --normalisation mean --force");
    assertThat(weights(0)).containsExactly(2.0, 2.0, -2.0, 2.0, -2.0, 2.0);
  }

  @Test
  void aSumThatMissesSigmaByATenthIsNotDoubledInSilence() throws IOException {
    foreign("a.lhe", "3 1\n10 0.01 1 1", 100, 2.25, 2.25, 2.25, 2.25);
    foreign("b.lhe", "3 1\n10 0.01 1 1", 200, 2.25, 2.25, 2.25, 2.25);
    refuse(1, MERGE, "add up to 9", "--normalisation");
  }

  @Test
  void unevenPartsThatAnotherProgramCutKeepTheirWeights() throws IOException {
    foreign(
        "a.lhe", "3 1\n100 0.01 1 1", 100, DoubleStream.generate(() -> 0.5).limit(199).toArray());
    foreign("b.lhe", "3 1\n100 0.01 1 1", 500, 0.5);
    succeed(MERGE);
    assertThat(weights(0)).hasSize(200).containsOnly(0.5);
  }

  @Test
  void partsOfASumWeighAsTheirShareBesideAnotherSample() throws IOException {
    foreign("whole.lhe", "3 1\n12 1 3 1", 100, 3, 3, 3, 3);
    foreign("b.lhe", "3 1\n12 2 2 1", 200, 2, 2, 2, 2, 2, 2);
    succeed("split @whole.lhe --parts 2");
    succeed("merge @whole-001.lhe @b.lhe --allow-missing -o @out.lhe");
    assertThat(weights(0)).hasSize(8).containsOnly(1.5);
  }

  @Test
  void aRescuedSumWeighsAsWhatIsLeftOfIt() throws IOException {
    foreign("a.lhe", "3 1\n12 1 3 1", 100, 3, 3, 3, 3);
    write("a.lhe", read("a.lhe").substring(0, read("a.lhe").indexOf(" 102 102")));
    foreign("b.lhe", "3 1\n12 2 2 1", 200, 2, 2, 2, 2, 2, 2);
    refuse(1, MERGE, "--rescue");
    succeed(MERGE + " --rescue");
    assertThat(weights(0)).hasSize(8).containsOnly(1.5);
  }

  @Test
  void everyPartStatesTheLastOfARunningCrossSection() throws IOException {
    copy("split-merge-running-sigma.hepmc");
    succeed("split @split-merge-running-sigma.hepmc --parts 2 -o @{}.hepmc");
    succeed("merge @000.hepmc @001.hepmc -o @out.hepmc");
    for (String name : List.of("000.hepmc", "001.hepmc", "out.hepmc")) {
      assertThat(sigma(name)).isEqualTo(new Sigma(2, 1));
    }
  }

  @Test
  void filesThatContinueOneRunTakeItsLastCrossSection() throws IOException {
    write("a.hepmc", hepMc(event(1, 100, "1 0.01 1 1") + event(2, 101, "2 0.01 2 2")));
    write("b.hepmc", hepMc(event(3, 102, "5 0.01 3 3") + event(4, 103, "8 0.01 4 4")));
    assertThat(succeed("merge @b.hepmc @a.hepmc -o @out.hepmc").err()).contains("one run");
    assertThat(sigma("out.hepmc")).isEqualTo(new Sigma(8, 0.01));
  }

  @Test
  void aSourceCardThatNamesFarMoreEventsProvesNoOverlap() throws IOException {
    generate("-n 6 --seed 1 -o @in.hepmc");
    write(
        "in.hepmc",
        read("in.hepmc")
            .replace(
                "A sphalerite_card ", "A pythia_settings Tune:pp = 14\nA sphalerite_source_card "));
    succeed("split @in.hepmc --parts 2");
    for (String name : List.of("in-000.hepmc", "in-001.hepmc")) {
      write(name, read(name).replaceAll("A sphalerite_history .*\n", ""));
    }
    succeed("merge @in-000.hepmc @in-001.hepmc -o @out.hepmc");
    assertThat(events("out.hepmc"))
        .extracting(Event::number)
        .containsExactly(0L, 1L, 2L, 3L, 4L, 5L);
  }

  @Test
  void beamsMayVaryButNotDiffer() throws IOException {
    copy("merge-beam-spread.hepmc");
    succeed("split @merge-beam-spread.hepmc --events 1 -o @{}.hepmc");
    succeed("merge @000.hepmc @001.hepmc --allow-missing -o @a.hepmc");
    succeed("merge @002.hepmc @003.hepmc --allow-missing -o @b.hepmc");
    for (String name : List.of("a.hepmc", "b.hepmc")) {
      write(name, read(name).replaceAll("A sphalerite_history .*\n", ""));
    }
    succeed("merge @a.hepmc @b.hepmc -o @out.hepmc");
    assertThat(events("out.hepmc")).hasSize(4);
    write(
        "b.hepmc",
        read("b.hepmc")
            .replace(" 99.92 99.92", " 119.92 119.92")
            .replace(" 100.02 100.02", " 120.02 120.02"));
    refuse(1, "merge @a.hepmc @b.hepmc -o @bad.hepmc", "different beams", "11 at 119.97 ± 0.071");
  }

  @Test
  void aProcessMayBeMissingOnlyWhereItIsTooRareToBeExpected() throws IOException {
    copy("merge-rare-process-a.lhe", "merge-rare-process-b.lhe");
    for (String order : List.of("@X-a.lhe @X-b.lhe", "@X-b.lhe @X-a.lhe")) {
      String line = "merge " + order.replace("X", "merge-rare-process") + " -o @out.lhe --force";
      assertThat(succeed(line).err()).contains("process 2", "too rare");
      assertThat(runInfo("out.lhe").processes().get(1).crossSection()).isEqualTo(0.0005);
      assertThat(sigma("out.lhe").value()).isCloseTo(2.5, within(1e-12));
    }
    foreign("a.lhe", "3 2\n9 0.1 1 1\n1 0.1 1 2", 100, 1, 1);
    foreign("b.lhe", "3 1\n10 0.1 1 1", 200, DoubleStream.generate(() -> 1).limit(200).toArray());
    refuse(1, MERGE + " --force", "different models", "[1, 2]");
  }

  @Test
  void aSampleThatRepeatsItsOwnEventsStillComesBack() throws IOException {
    foreign("in.lhe", "3 1\n10 1 1 1", 100, 1, 1, 1, 1);
    write("in.lhe", read("in.lhe").replace(" 102 102", " 100 100"));
    succeed("split @in.lhe --parts 2");
    succeed("merge @in-000.lhe @in-001.lhe -o @out.lhe");
    assertThat(events("out.lhe")).hasSize(4);
    refuse(1, "merge @in-000.lhe @in-000.lhe -o @bad.lhe", "twice", "overlap");
  }

  @Test
  void mergedFilesThatShareAnInputAreRefused() throws IOException {
    for (int i = 1; i <= 3; i++) {
      foreign(i + ".lhe", "3 1\n10 1 1 1", 100 * i, 1, 1, 1);
    }
    succeed("merge @1.lhe @3.lhe -o @a.lhe");
    succeed("merge @2.lhe @3.lhe -o @b.lhe");
    refuse(1, MERGE, "same events twice");
  }

  private List<Double> weights(int index) throws IOException {
    return events("out.lhe").stream().map(event -> event.weight(index)).toList();
  }

  private static String event(int number, int pz, String crossSection) {
    return ("E " + number + " 1 3\nU GEV MM\nW 1\nA 0 GenCrossSection " + crossSection + "\n")
        + "P 1 0 11 0 0 500 500 0 4\nP 2 0 -11 0 0 -500 500 0 4\nV -1 0 [1,2]\n"
        + ("P 3 -1 22 0 0 " + pz + " " + pz + " 0 1\n");
  }

  private static String hepMc(String events) {
    return "HepMC::Version 3.02.05\nHepMC::Asciiv3-START_EVENT_LISTING\n"
        + events
        + "HepMC::Asciiv3-END_EVENT_LISTING\n";
  }
}
