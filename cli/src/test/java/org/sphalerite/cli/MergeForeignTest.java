package org.sphalerite.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sphalerite.formats.Event;
import org.sphalerite.formats.RunInfo.Subprocess;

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
    assertThat(succeed(MERGE).err()).contains("disagree");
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

  @Tag("public-data")
  @ParameterizedTest
  @ValueSource(
      strings = {
        "lhe/madgraph-2.0.0-wbj.lhe",
        "lhe/madgraph-2.2.1-Z-mlm.lhe.gz",
        "lhe/powheg-box-v2-Z.lhe",
        "lhe/powheg-box-v2-hvq.lhe",
        "lhe/pr29.lhe",
        "lhe/pythia-6.413-ttbar.lhe",
        "lhe/sherpa-3.0.1-eejjj.lhe",
        "hepmc/example.hepmc3",
        "hepmc/version2.hepmc"
      })
  void publicFilesSurviveSplittingAndMerging(String name) throws IOException {
    Files.copy(Path.of(System.getProperty("sphalerite.data"), name), folder.resolve("in"));
    String ending = name.substring(0, name.indexOf('/'));
    succeed("split @in --parts 3 -o @p." + ending);
    succeed("merge @p-000.X @p-001.X @p-002.X -o @out.X".replace("X", ending));
    List<Event> before = events("in");
    List<Event> after = events("out." + ending);
    assertThat(after).hasSameSizeAs(before);
    for (int i = 0; i < before.size(); i++) {
      assertThat(after.get(i).weight()).isEqualTo(before.get(i).weight());
      assertThat(after.get(i).particles().stream().map(particle -> particle.pz() + 0.0))
          .isEqualTo(before.get(i).particles().stream().map(p -> p.pz() + 0.0).toList());
    }
    if (ending.equals("lhe")) {
      assertThat(runInfo("out.lhe").processes()).isEqualTo(runInfo("in").processes());
    }
    refuse(1, "merge @in @p-001.X -o @again.X".replace("X", ending), "same events twice");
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
