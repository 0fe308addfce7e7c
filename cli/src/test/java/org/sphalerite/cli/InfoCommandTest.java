package org.sphalerite.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InfoCommandTest {
  static final String LHE =
      """
      <LesHouchesEvents version="3.0">
      <header>
      <sphalerite format="1">
      <card>
      first-event = 0
      events = 2
      shard = 0/1
      </card>
      </sphalerite>
      <initrwgt><weightgroup name="scale"><weight id="up"/></weightgroup></initrwgt>
      </header>
      <init>
      2212 11 7000 60 0 0 315200 0 -4 2
      2 0.3 3 7
      0.5 0.4 3 8
      <generator name="Hand" version="0.1"/>
      </init>
      <event>
      1 7 3 91 -1 -1
      23 1 0 0 0 0 0 0 20 100 97.979589711327122 0 9
      # a comment
      <weights>5</weights>
      </event>
      <event>
      1 9 -1 91 -1 -1
      23 1 0 0 0 0 0 0 0 100 100 0 9
      <weights>2</weights>
      </event>
      </LesHouchesEvents>
      """;

  static final String HEPMC =
      """
      HepMC::Asciiv3-START_EVENT_LISTING
      E 0 1 3
      A 0 GenCrossSection 9 5
      P 1 0 11 0 0 50 50 0 4
      P 2 0 -11 0 0 -50 50 0 4
      V -1 0 [1,2]
      P 3 -1 23 0 0 0 100 100 1
      E 1 1 3
      A 0 GenCrossSection 8 2
      P 1 0 11 0 0 50 50 0 4
      P 2 0 -11 0 0 -50 50 0 4
      V -1 0 [1,2]
      P 3 -1 23 0 0 0 100 100 1
      HepMC::Asciiv3-END_EVENT_LISTING
      """;

  static Invocation piped(String input, Object... args) {
    return Invocation.withInput(input.getBytes(StandardCharsets.UTF_8), args);
  }

  @Test
  void describesAFileAsText() {
    Invocation info = piped(LHE, "info", "-");
    assertThat(info.status()).isZero();
    assertThat(info.err()).isEmpty();
    assertThat(info.out())
        .isEqualTo(
            """
            File           standard input
            Format         LHE 3.0
            Generator      Hand 0.1
            Beams          proton (2212) at 7000 GeV, PDF set 315200
                           electron (11) at 60 GeV
            Cross section  2.5 +- 0.5 pb
            Processes      7: 1 event, 2 +- 0.3 pb
                           8: 0 events, 0.5 +- 0.4 pb
                           9: 1 event
            Events         2
            Particles      2
            Weights        sum 2, mean 1
                           from -1 to 3
                           1 negative; worth 0.4 events
                           strategy (IDWTUP) -4
            Variations     1 in scale: up
            Run card       first-event = 0
                           events = 2
                           shard = 0/1
            """);
  }

  @Test
  void describesAFileAsJson() {
    assertThat(piped(LHE, "info", "--json", "-").out().replaceAll("\\s", "").replace('"', '\''))
        .startsWith("{'layoutVersion':1,'file':'standardinput','format':'LHE'")
        .contains(
            "'crossSectionPb':2.5,'crossSectionErrorPb':0.5,'processes'",
            "{'id':9,'crossSectionPb':null,'crossSectionErrorPb':null,'events':1,",
            "'events':2,'particles':2,'weightStrategy':-4,'sumOfWeights':2.0,",
            "'sumOfSquaredWeights':10.0,'minimumWeight':-1.0,'maximumWeight':3.0,",
            "'crossSectionPb':null,'sumOfWeights':7.0,'estimatedCrossSectionPb':8.75}")
        .endsWith("'truncated':false,'warnings':[],'caveats':[]}");
  }

  @Test
  void takesAHepMcCrossSectionFromTheLastEvent() {
    assertThat(piped(HEPMC, "info", "-").out()).contains("8 +- 2 pb, as known at the last event");
  }

  @Test
  void aCutFileFailsUnlessRescued() {
    String cut = LHE.substring(0, LHE.indexOf("100 100"));
    Invocation refused = piped(cut, "info", "--json", "-");
    assertThat(refused.status()).isEqualTo(1);
    assertThat(refused.out()).isEmpty();
    assertThat(refused.err()).contains("standard input, line 26, event 2", "truncated", "--rescue");

    Invocation rescued = piped(cut, "info", "--json", "--rescue", "-");
    assertThat(rescued.status()).isZero();
    assertThat(rescued.out()).contains("\n  \"events\": 1,", "\"truncated\": true");
    assertThat(rescued.err()).contains("line 26, event 2");
  }

  @Test
  void aFilesTextCannotSteerTheTerminal() {
    assertThat(piped(HEPMC.replace("E 0 ", "T a\33[2Jb\nE 0 "), "info", "-").out())
        .contains("a?[2Jb");
  }

  @Test
  void namesAMissingFileOrAFolder(@TempDir Path folder) {
    Invocation missing = Invocation.of("info", folder.resolve("none.lhe"));
    assertThat(missing.status()).isEqualTo(1);
    assertThat(missing.err()).contains("none.lhe: no such file");
    assertThat(Invocation.of("info", folder).err()).contains("is a folder");
  }
}
