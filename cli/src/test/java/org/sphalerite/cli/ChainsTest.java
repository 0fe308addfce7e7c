package org.sphalerite.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Chains of commands whose right results follow from the same commands on the whole sample. */
class ChainsTest extends SampleFolder {
  private static final String EMPTYING = " --require 2~l~pt>600 ";

  @Test
  void aSecondCutOnPartsThatEachLackAProcessKeepsSigma() throws IOException {
    copy("two-processes.lhe");
    succeed("filter @two-processes.lhe --require mu~pt>50 -o @cut.lhe");
    succeed("split @cut.lhe --parts 2");
    for (int part = 0; part < 2; part++) {
      succeed("filter @cut-00" + part + ".lhe --require mu~pt>10 -o @" + part + ".lhe");
      assertThat(sigma(part + ".lhe").value()).isCloseTo(10, within(1e-12));
    }
    succeed("merge @0.lhe @1.lhe -o @out.lhe");
    assertThat(sigma("out.lhe")).isEqualTo(sigma("cut.lhe"));
    assertThat(runInfo("out.lhe").processes()).isEqualTo(runInfo("cut.lhe").processes());
  }

  @Test
  void anEmptiedShardCountsOnceAndIsMissed() throws IOException {
    for (int shard = 0; shard < 2; shard++) {
      generate(OLD_LHC + " -n 20 --seed 2 --shard " + shard + "/2 -o @shard" + shard + ".lhe");
      succeed("filter @shard" + shard + ".lhe" + EMPTYING + "-o @" + shard + ".lhe");
      assertThat(events(shard + ".lhe")).hasSize(shard);
    }
    write("copy.lhe", read("0.lhe"));
    refuse(1, "merge @0.lhe @1.lhe @copy.lhe -o @out.lhe", "shard 0/2 is doubled");
    succeed("merge @0.lhe @1.lhe -o @out.lhe");
    assertThat(sigma("out.lhe").value()).isCloseTo(0.002663, within(5e-7));

    refuse(1, "merge @1.lhe -o @half.lhe", "shard 0/2 is missing");
    assertThat(succeed("merge @1.lhe --allow-missing -o @half.lhe").err())
        .contains("stand for 10 of the 20 events");
    assertThat(sigma("half.lhe").value()).isCloseTo(0.005325, within(5e-7));
  }

  @Test
  void theFirstEventsThatPassKeepTheShareOfAllThatWereExamined() throws IOException {
    copy("pass-8.lhe", "pass-2.lhe");
    succeed("filter @pass-8.lhe --require mu~pt>50 -n 2 -o @a.lhe");
    succeed("filter @pass-2.lhe --require mu~pt>50 -n 2 -o @b.lhe");
    succeed("merge @a.lhe @b.lhe -o @out.lhe");
    assertThat(events("out.lhe")).hasSize(4);
    assertThat(sigma("out.lhe").value()).isCloseTo(5, within(1e-12));
    assertThat(sigma("out.lhe").error()).isCloseTo(10 * Math.sqrt(0.25 / 20), within(1e-12));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void aGroupPassesIfAnyMemberIsOfTheProcess(int process) throws IOException {
    copy("mixed-group.lhe");
    succeed("filter @mixed-group.lhe --process " + process + " -o @out.lhe");
    assertThat(events("out.lhe")).hasSameSizeAs(events("mixed-group.lhe"));
    assertThat(sigma("out.lhe").value()).isEqualTo(20);
    assertThat(statistics("out.lhe").meanWeight()).isEqualTo(20);
  }

  @Test
  void aPartCountsByItsOwnEventsBesideAnotherSample() throws IOException {
    foreign("a.lhe", "4 1\n10 0.5 10 1", 100, DoubleStream.generate(() -> 10).limit(300).toArray());
    foreign(
        "b.lhe",
        "4 1\n11.5 0.5 11.5 1",
        1000,
        DoubleStream.generate(() -> 11.5).limit(20).toArray());
    foreign("c.lhe", "4 1\n9 0.5 9 1", 2000, 9, 9, 9, 9, 9);
    succeed("split @a.lhe --parts 30");
    succeed("filter @a.lhe -n 10 -o @head.lhe");
    for (String part : List.of("head.lhe", "a-000.lhe")) {
      succeed("merge @" + part + " @b.lhe --allow-missing -o @out.lhe --force");
      assertThat(sigma("out.lhe").value()).isCloseTo(11, within(1e-12));
      assertThat(statistics("out.lhe").meanWeight()).isCloseTo(11, within(1e-12));
    }
    succeed("split @out.lhe --parts 6");
    succeed("merge @out-005.lhe @c.lhe --allow-missing -o @again.lhe");
    assertThat(sigma("again.lhe").value()).isCloseTo(10, within(1e-12));
  }

  @Test
  void threeWeightsCannotTellASumFromAMean() throws IOException {
    copy("few-weights-a.lhe", "few-weights-b.lhe");
    String merge = "merge @few-weights-a.lhe @few-weights-b.lhe -o @out.lhe";
    refuse(1, merge, "cannot tell how the weights are normalised", "--normalisation");
    refuse(1, "filter @few-weights-a.lhe --require mu~pt>60 -o @out.lhe", "cannot tell");
    succeed("filter @few-weights-a.lhe --require mu -o @all.lhe");
    refuse(1, "filter @all.lhe --require mu~pt>60 -o @out.lhe", "cannot tell");
    succeed(merge + " --normalisation sum");
    assertThat(events("out.lhe").get(0).weight()).isEqualTo(0.15);
  }

  @Test
  void eventsThatAPipedShowerLostStayACaveatThroughEveryCommand() throws IOException {
    write("in.lhe", MadeUpSample.UNIT.text(1, 30));
    succeed("filter @in.lhe --require mu~pt>20 -o @cut.lhe");
    String showered =
        "<attribute name=\"pythia_settings\">\nTune:pp = 14\n</attribute>\n<attribute";
    write("skim.lhe", withoutItsFirstEvent("cut.lhe").replaceFirst("<attribute", showered));
    for (String line :
        List.of(
            "split @skim.lhe --parts 2",
            "filter @skim-000.lhe --require mu~pt>40 -o @0.lhe",
            "filter @skim-001.lhe --require mu~pt>40 -o @1.lhe",
            "merge @0.lhe @1.lhe -o @out.lhe",
            "convert @out.lhe -o @out.hepmc",
            "info @out.hepmc")) {
      assertThat(succeed(line + " -q").err()).as(line).containsOnlyOnce("events were removed");
    }
    assertThat(succeed("info --json @out.hepmc").out()).contains("\"kind\": \"event-count\"");
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aFileThatAnotherProgramSkimmedIsRefusedUntilItsSigmaIsGiven(boolean ours)
      throws IOException {
    if (ours) {
      generate("-n 6 --seed 1 --scale-weights -o @whole.lhe");
    } else {
      write("in.lhe", MadeUpSample.MEAN.text(1, 30));
      succeed("filter @in.lhe --require mu~pt>20 -o @whole.lhe");
    }
    write("skim.lhe", withoutItsFirstEvent("whole.lhe"));
    List<String> lines =
        List.of(
            "split @X --parts 2",
            "filter @X --require 0~H~pt>1e6 -o @cut.lhe",
            "merge @X -o @out.lhe");
    for (String line : lines) {
      refuse(1, line.replace("@X", "@skim.lhe"), "convert --cross-section");
    }
    refuse(2, "convert @whole.lhe --cross-section 7 -o @given.lhe", "states σ");
    assertThat(succeed("convert @skim.lhe --cross-section 7 -o @given.lhe").err())
        .contains("answers the caveat event-count")
        .doesNotContain("events were removed");
    for (String line : lines) {
      assertThat(succeed(line.replace("@X", "@given.lhe")).err()).doesNotContain("warning");
    }
    for (String name : List.of("given.lhe", "given-001.lhe", "cut.lhe", "out.lhe")) {
      assertThat(sigma(name).value()).as(name).isCloseTo(7, within(1e-9));
    }
  }

  @Test
  void aPartOfWeightsThatAddUpToSigmaDoesNotContradictIt() throws IOException {
    foreign(
        "in.lhe", "4 1\n12 0.01 0.1 1", 100, DoubleStream.generate(() -> 0.1).limit(120).toArray());
    succeed("split @in.lhe --parts 2");
    succeed("convert @in-000.lhe -o @0.hepmc");
    succeed("convert @in-001.lhe -o @1.hepmc");
    succeed("merge @0.hepmc @1.hepmc -o @out.hepmc");
    assertThat(statistics("out.hepmc").sumOfWeights()).isCloseTo(12, within(1e-9));
  }

  private String withoutItsFirstEvent(String name) throws IOException {
    return read(name).replaceFirst("(?s)<event>.*?</event>\n", "");
  }

  @Test
  void aCrossSectionThatAUserHasEditedSurvivesTheNextCut() throws IOException {
    foreign("in.lhe", "3 1\n10 0 1 1", 100, 1, 1, 1, 1);
    write("in.lhe", read("in.lhe").replaceAll("0 0 (10[123]) \\1", "$1 0 0 $1"));
    succeed("filter @in.lhe --require gamma~pt>50 -o @cut.lhe");
    write("cut.lhe", read("cut.lhe").replace("\n7.5 ", "\n15 "));
    succeed("filter @cut.lhe --require gamma~pt>102.5 -o @out.lhe");
    assertThat(sigma("out.lhe").value()).isCloseTo(5, within(1e-12));
  }

  @Test
  void aLongHistoryFitsTheLinesOfHepMc() throws IOException {
    StringBuilder merge = new StringBuilder("merge -o @out.hepmc");
    String weights =
        IntStream.range(0, 400)
            .mapToObj(i -> "<weight id='w" + i + "' xsec='40.123456789'>pT</weight>\n")
            .collect(Collectors.joining());
    String values =
        IntStream.range(0, 400)
            .mapToObj(i -> "<wgt id='w" + i + "'> 1 </wgt>\n")
            .collect(Collectors.joining());
    for (int seed = 0; seed < 20; seed++) {
      String text = MadeUpSample.UNIT.text(seed, 4).replace("</initrwgt>", weights + "</initrwgt>");
      write("in.lhe", text.replace("</rwgt>", values + "</rwgt>"));
      succeed("filter @in.lhe --require mu -o @" + seed + ".lhe");
      merge.append(" @").append(seed).append(".lhe");
    }
    succeed(merge.toString());
    assertThat(runInfo("out.hepmc").attributes()).containsKey("sphalerite_history_5");
    succeed("filter @out.hepmc --process 1 -o @one.hepmc");
    assertThat(sigma("one.hepmc").value()).isEqualTo(30);
  }

  @Test
  void aDamagedHistoryIsRefusedByToolsAndACaveatElsewhere() throws IOException {
    write("in.lhe", MadeUpSample.UNIT.text(1, 5));
    succeed("filter @in.lhe --process 1 -o @cut.lhe");
    write("cut.lhe", read("cut.lhe").replace("sums all = ", "sums all = x"));
    refuse(1, "merge @cut.lhe -o @bad.lhe", "its history is damaged");
    assertThat(succeed("info --json @cut.lhe").out()).contains("\"kind\": \"damaged-history\"");
  }
}
