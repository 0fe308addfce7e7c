package org.sphalerite.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.sphalerite.formats.Input;
import org.sphalerite.validation.Acceptance;

/** What is settled before Delphes starts. */
class DetectorOptionsTest extends SampleFolder {

  @BeforeEach
  void files() throws IOException {
    write("a.lhe", MadeUpSample.UNIT.text(1, 2));
    write("card.txt", "source one.tcl\n");
  }

  @Test
  void whatWouldBeIgnoredOrLostIsRefused() {
    String start = "acceptance @a.lhe --delphes @card.txt ";
    refuse(2, start + "--isolation 0.15", "the card decides the isolation");
    refuse(2, start + "--isolation-radius 0.3", "the card decides the isolation");
    refuse(2, start + "-o @card.txt --force", "card.txt");
    refuse(2, "acceptance @a.lhe --seed 2", "--seed needs --delphes");
    refuse(2, "acceptance @a.lhe --delphes @none.tcl", "none.tcl does not exist");
  }

  @Test
  void aMissingDelphesIsToBeInstalled() {
    Acceptance.Builder request =
        Acceptance.builder()
            .add(Input.of(folder.resolve("a.lhe")))
            .delphes(folder.resolve("card.txt"), folder);
    assertThatThrownBy(request::read)
        .isInstanceOf(IOException.class)
        .hasMessageContainingAll("DelphesHepMC3", "-c conda-forge delphes");
  }

  @Test
  void theFingerprintFollowsAllThatIsSourcedButNotTheCardsName() throws IOException {
    write("one.tcl", "module A B { source \"two words.tcl\" }\n");
    write("two words.tcl", "set X 1\n");
    String first = fingerprint("card.txt");
    Files.copy(folder.resolve("card.txt"), folder.resolve("copy.tcl"));
    assertThat(fingerprint("copy.tcl")).isEqualTo(first);
    write("two words.tcl", "set X 2\n");
    assertThat(fingerprint("card.txt")).isNotEqualTo(first);
  }

  private String fingerprint(String card) {
    return Acceptance.builder().delphes(folder.resolve(card)).fingerprint();
  }
}
