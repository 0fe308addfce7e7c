package org.sphalerite.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A merge misses any absent part, and takes σ from the others only if it is told to. */
class MissingPartsTest extends SampleFolder {
  private static final String FLAG = "--allow-missing";

  /** The sample has three parts of 10 events, and the second of them has two parts of its own. */
  @ParameterizedTest
  @CsvSource({
    "true, lhe, ''",
    "true, hepmc, ''",
    "true, lhe, l~pt>700",
    "true, hepmc, l~pt>700",
    "false, lhe, ''",
    "false, hepmc, ''",
    "false, lhe, mu~pt>50",
    "false, hepmc, mu~pt>50"
  })
  void whicheverPartIsAbsent(boolean ours, String ending, String cut) throws IOException {
    if (ours) {
      generate("--preset cms-2018 -n 30 --seed 1 --positive-fraction 1 -o @in.lhe");
    } else {
      String twoProcesses = MadeUpSample.UNIT.text(1, 30);
      write(
          "in.lhe",
          twoProcesses
              .replace("\n4 2 ", "\n4 1 ")
              .replace(" 3 2\n", " 3 1\n")
              .replace("10 0.04 80 2\n", ""));
    }
    succeed("split @in.lhe --parts 3 -o @{}." + ending);
    succeed("split @001." + ending + " --parts 2");
    List<String> parts = new ArrayList<>();
    List<Integer> sizes = List.of(10, 5, 5, 10);
    for (String part : List.of("000", "001-000", "001-001", "002")) {
      String name = part + "." + ending;
      if (!cut.isEmpty()) {
        succeed("filter @" + name + " --require " + cut + " -o @cut-" + name);
      }
      parts.add(cut.isEmpty() ? name : "cut-" + name);
    }
    String to = " --force -o @out." + ending;
    succeed("merge @" + String.join(" @", parts) + to);
    int passed = events("out." + ending).size();
    double total = sigma("in.lhe").value();
    assertThat(passed).isBetween(cut.isEmpty() ? 30 : 1, cut.isEmpty() ? 30 : 29);
    assertSigma("out." + ending, total * passed / 30);

    for (int absent = 0; absent < parts.size(); absent++) {
      List<String> others = new ArrayList<>(parts);
      String one = others.remove(absent);
      String line = "merge @" + String.join(" @", others) + " --force -o @most." + ending;
      refuse(1, line, "no input has the events", FLAG);
      int examined = 30 - sizes.get(absent);
      assertThat(succeed(line + " " + FLAG).err()).contains(examined + " of the 30 events");
      assertSigma("most." + ending, total * (passed - events(one).size()) / examined);

      refuse(1, "merge @most." + ending + to, FLAG);
      succeed("merge @" + one + " @most." + ending + to);
      assertSigma("out." + ending, total * passed / 30);
    }
    refuse(1, "merge @" + parts.get(1) + " @" + parts.get(2) + to, FLAG);
  }

  @Test
  void aPartOfACutFileIsMissedToo() throws IOException {
    generate("--preset cms-2018 -n 30 --seed 1 -o @in.lhe");
    succeed("filter @in.lhe --require l~pt>700 -o @cut.lhe");
    succeed("split @cut.lhe --parts 2");
    for (String part : List.of("cut-000.lhe", "cut-001.lhe")) {
      refuse(1, "merge @" + part + " -o @out.lhe --force", FLAG);
      succeed("merge @" + part + " -o @out.lhe --force " + FLAG);
      assertSigma("out.lhe", sigma("cut.lhe").value());
    }
  }

  @Test
  void thePartsOfShardsMissTheLastShard() throws IOException {
    generate("-n 8 --seed 1 --shard 0/2 -o @in.lhe");
    succeed("split @in.lhe --parts 2");
    refuse(1, "merge @in-000.lhe @in-001.lhe -o @out.lhe", "the events 4 to 7 of seed 1", FLAG);
    assertThat(succeed("info @in-001.lhe").out()).contains("2 events of 8");
  }

  @Test
  void weightsThatAddUpToSigmaDoSoWithoutAPartAndWithItAgain() throws IOException {
    foreign("in.lhe", "3 1\n12 1 2 1", 100, 2, 2, 2, 2, 2, 2);
    succeed("split @in.lhe --parts 3");
    succeed("merge @in-000.lhe @in-001.lhe -o @most.lhe " + FLAG);
    assertThat(events("most.lhe")).hasSize(4).allMatch(event -> event.weight() == 3);
    succeed("merge @most.lhe @in-002.lhe -o @out.lhe");
    assertThat(statistics("out.lhe").sumOfWeights()).isCloseTo(12, withinPercentage(1e-10));
    assertThat(runInfo("out.lhe").attributes()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void chosenEventsAreASampleOfTheirOwnUnlessThereIsAGap(boolean ours) throws IOException {
    if (ours) {
      generate("-n 8 --seed 1 -o @in.lhe");
    } else {
      write("in.lhe", MadeUpSample.UNIT.text(1, 8));
    }
    succeed("filter @in.lhe -n 2 -o @a.lhe");
    succeed("filter @in.lhe --range 3-4 -o @b.lhe");
    succeed("filter @in.lhe --range 5-6 -o @c.lhe");
    succeed("merge @a.lhe @b.lhe @c.lhe -o @out.lhe");
    assertThat(events("out.lhe")).hasSize(6);
    refuse(1, "merge @a.lhe @c.lhe -o @gap.lhe", "no input has the events", FLAG);
  }

  @ParameterizedTest
  @ValueSource(strings = {"foreign", "ours"})
  void thePartsThatRelease120CutStillMerge(String kind) throws IOException {
    String name = "cut-" + kind + "-1.2.0-00";
    copy(name + "0.lhe.gz", name + "1.lhe.gz", name + "2.lhe.gz");
    String merge = "merge -o @out.lhe --force @X0.lhe.gz ".replace("X", name);
    succeed(merge + "@X1.lhe.gz @X2.lhe.gz".replace("X", name));
    assertSigma("out.lhe", kind.equals("ours") ? 0.00256297 : 8);
    refuse(1, merge + "@" + name + "2.lhe.gz", FLAG);
  }

  private void assertSigma(String name, double expected) throws IOException {
    assertThat(sigma(name).value()).isCloseTo(expected, withinPercentage(1e-3));
  }
}
