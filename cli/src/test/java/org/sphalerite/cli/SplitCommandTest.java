package org.sphalerite.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sphalerite.formats.Event;

/** Cutting samples. */
class SplitCommandTest extends SampleFolder {

  @ParameterizedTest
  @ValueSource(strings = {"lhe.gz", "hepmc"})
  void eachPartsCardMakesThatPartAndThePartsMergeBack(String ending) throws IOException {
    generate("-n 10 --seed 3 --scale-weights -o @all." + ending);
    assertThat(succeed("split --events 4 @all." + ending).out().lines())
        .hasSize(3)
        .last()
        .isEqualTo(folder.resolve("all-002." + ending).toString());
    assertThat(events("all-002." + ending)).extracting(Event::number).containsExactly(8L, 9L);
    generate("--card @all-001.X -o @again.X".replace("X", ending));
    succeed("merge @again.X @all-002.X @all-000.X -o @back.X".replace("X", ending));
    assertSameBytes("back." + ending, "all." + ending);
    succeed("merge @all-001.X @all-002.X @all-000.X -o @back.X --force".replace("X", ending));
    assertSameBytes("back." + ending, "all." + ending);
  }

  @Test
  void aPartThatSpansTwoRunsHasBothCards() throws IOException {
    generate("-n 8 --seed 1 --shard 1/2 -o @a.lhe");
    generate("-n 3 --seed 2 -o @b.lhe");
    succeed("merge @a.lhe @b.lhe --allow-missing -o @both.lhe");
    succeed("split @both.lhe --parts 2 -o @{}.lhe -o @{}.hepmc");
    assertThat(events("000.hepmc")).extracting(Event::number).containsExactly(4L, 5L, 6L);
    assertThat(events("001.lhe")).extracting(Event::number).containsExactly(7L, 0L, 1L, 2L);
    assertThat(runInfo("001.lhe").cards().get(0))
        .endsWith("seed = 1\nfirst-event = 7\nevents = 1\nshard = 0/1\n");
  }

  @Test
  void anEventGroupStaysWhole() throws IOException {
    foreign("in.lhe", "4 1\n10 1 30 1", 100, 30, -20, 10);
    String grouped =
        read("in.lhe")
            .replaceFirst("(?s)<event>.*?</event>.*?</event>\n", "<eventgroup>\n$0</eventgroup>\n");
    write("in.lhe", grouped);
    succeed("split @in.lhe --events 1");
    assertThat(events("in-000.lhe")).extracting(Event::weight).containsExactly(30.0, -20.0);
    assertThat(read("in-000.lhe")).contains("<eventgroup>", "</eventgroup>");
    assertThat(read("in-001.lhe")).doesNotContain("eventgroup").containsOnlyOnce("<event>");
  }

  @Test
  void aFaultLeavesNoPart() throws IOException {
    generate("-n 4 --seed 1 -o @a.lhe");
    refuse(2, "split @a.lhe", "either --events or --parts");
    refuse(2, "split @a.lhe --events 0", "at least 1");
    refuse(2, "split @a.lhe --parts 5", "at most 4");
    refuse(2, "split @a.lhe --parts 2 -o -", "cannot name parts");
    write("a-001.lhe", "old");
    refuse(2, "split @a.lhe --parts 2", "a-001.lhe exists");
    write("a.lhe", read("a.lhe").replace("</LesHouchesEvents>\n", ""));
    refuse(1, "split @a.lhe --parts 2 --force", "a.lhe", "--rescue");
    assertThat(read("a-001.lhe")).isEqualTo("old");
  }
}
