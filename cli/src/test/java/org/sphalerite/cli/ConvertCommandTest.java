package org.sphalerite.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.sphalerite.cli.InfoCommandTest.HEPMC;
import static org.sphalerite.cli.InfoCommandTest.LHE;
import static org.sphalerite.cli.InfoCommandTest.piped;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ConvertCommandTest {
  @TempDir Path folder;

  @Test
  void writesSeveralOutputsAndSaysWhatIsDropped() throws IOException {
    Path hepMc = folder.resolve("a.hepmc3.xz");
    Invocation convert = piped(LHE, "convert", "-", "-o", hepMc, "-o", "-");
    assertThat(convert.status()).isZero();
    assertThat(convert.out()).contains("# a comment\n", " 97.97958971132712");
    assertThat(convert.err()).contains("- the comments after the particles (1 event)", "Wrote 2");

    Path misnamed = Files.move(hepMc, folder.resolve("a.lhe"));
    assertThat(Invocation.of("info", misnamed).out()).contains("HepMC3", "xz", "Events         2");
  }

  @Test
  void saysWhenItRounds() {
    Invocation rounded = piped(LHE, "convert", "-", "-o", "-", "--digits", 8);
    assertThat(rounded.out()).contains(" 97.97959 ");
    assertThat(rounded.err()).contains("digits beyond the 8 that were asked for (1 event)");
    assertThat(piped(LHE, "convert", "-", "-o", "-").err()).doesNotContain("warning");
  }

  @Test
  void aBadInputLeavesNoOutput() {
    String cut = LHE.substring(0, LHE.indexOf("100 100"));
    for (String bad : new String[] {cut, LHE.replace("100 100", "NaN 100")}) {
      Invocation convert = piped(bad, "convert", "-", "-o", folder.resolve("a.lhe"));
      assertThat(convert.status()).isEqualTo(1);
      assertThat(convert.err()).contains("line 26, event 2");
      assertThat(folder).isEmptyDirectory();
    }
  }

  @Test
  void aBadInputLeavesAStreamThatIsNotWhole() {
    Invocation convert = piped(LHE.replace("100 100", "NaN 100"), "convert", "-", "-o", "-");
    assertThat(convert.status()).isEqualTo(1);
    assertThat(convert.out()).doesNotContain("</LesHouchesEvents>");
  }

  @Test
  void rescuesACutFileIntoAWholeOne() {
    Path out = folder.resolve("a.lhe.gz");
    String cut = LHE.substring(0, LHE.indexOf("100 100"));
    Invocation convert = piped(cut, "convert", "--rescue", "-", "-o", out);
    assertThat(convert.status()).isZero();
    assertThat(convert.err()).contains("line 26, event 2", "Rescued 1 event to");
    assertThat(Invocation.of("info", out).out()).contains("Events         1\n", "events = 1\n");
  }

  @Test
  void refusesCommandLinesThatWouldLoseSomething() throws IOException {
    Path in = Files.writeString(folder.resolve("in.hepmc"), HEPMC);
    assertThat(Invocation.of("convert", in, "-o", in, "--force").status()).isEqualTo(2);
    assertThat(Invocation.of("convert", in).status()).isEqualTo(2);
    assertThat(Invocation.of("convert", in, "-o", "-", "-o", folder.resolve("b.hepmc")).err())
        .contains("one format at a time");
    assertThat(folder.toFile().list()).containsExactly("in.hepmc");
    assertThat(in).hasContent(HEPMC);
  }
}
