package org.sphalerite.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A cut on quarks or gluons is refused after hadronisation, and only then. */
class CutScopeTest extends SampleFolder {
  private static final String HADRONISED =
      """
      HepMC::Asciiv3-START_EVENT_LISTING
      E 0 2 6
      U GEV MM
      P 1 0 11 0 0 50 50 0 4
      P 2 0 -11 0 0 -50 50 0 4
      V -1 0 [1,2]
      P 3 -1 5 50 0 0 50 0 23
      P 4 -1 -5 -50 0 0 50 0 23
      V -2 0 [3,4]
      P 5 -2 211 50 0 0 50 0 1
      P 6 -2 -211 -50 0 0 50 0 1
      HepMC::Asciiv3-END_EVENT_LISTING
      """;

  @ParameterizedTest
  @ValueSource(strings = {"0~b", "1~q", "=2~c~pt>5", "1~g", "0~-3", "1~l,b"})
  void everyCutOnPartonsIsRefused(String cut) throws IOException {
    write("in.hepmc", HADRONISED);
    assertRefused("in.hepmc", cut);
  }

  @Test
  void aFileThatRelease120CutSoKeepsItsCaveat() throws IOException {
    copy("parton-cut-1.2.0.lhe");
    succeed("filter @parton-cut-1.2.0.lhe --require 1~211 -o @cut.lhe");
    assertThat(succeed("merge @cut.lhe -q -o @out.hepmc").err())
        .containsOnlyOnce("quarks and gluons do not count after hadronisation");
    assertThat(succeed("info --json @out.hepmc").out()).contains("parton-cut");
  }

  @Test
  void otherCutsAreMade() throws IOException {
    write("in.hepmc", HADRONISED);
    for (String cut : List.of("0~t", "1~211", "0~l")) {
      assertThat(passing("in.hepmc", cut)).isOne();
    }
  }

  @Test
  void soIsOneAfterAShowerThatEndsInPartons() throws IOException {
    write("in.hepmc", HADRONISED.replace("-2 -211", "-2 21"));
    assertThat(passing("in.hepmc", "1~g")).isOne();
  }

  @Test
  void manyHadronsShowHadronisationWhereTheRecordHasNoPartons() throws IOException {
    write("elastic.lhe", finals(2212, 2212, 13, -13));
    assertThat(passing("elastic.lhe", "0~b")).isOne();
    write("hadrons.lhe", finals(2212, 2212, 211, -211, 130, 22));
    assertRefused("hadrons.lhe", "0~b");
  }

  private void assertRefused(String name, String cut) {
    String line = "filter @" + name + " --require " + cut + " -o @cut-" + name;
    refuse(2, line, "names quarks or gluons", "before the shower");
  }

  private int passing(String name, String cut) throws IOException {
    succeed("filter @" + name + " --force --require " + cut + " -o @cut-" + name);
    return events("cut-" + name).size();
  }

  private static String finals(int... codes) {
    StringBuilder text = new StringBuilder("<LesHouchesEvents version=\"3.0\">\n<init>\n");
    text.append("2212 2212 6500 6500 0 0 0 0 3 1\n1 0 1 1\n</init>\n");
    text.append("<event>\n" + codes.length + " 1 1 91 0.0078 0.118\n");
    for (int code : codes) {
      text.append(code + " 1 0 0 0 0 3 0 4 5 0 0 9\n");
    }
    return text + "</event>\n</LesHouchesEvents>\n";
  }
}
