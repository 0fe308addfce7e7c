package org.sphalerite.formats.tools.internal.convert;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.sphalerite.formats.Format.LHE;
import static org.sphalerite.formats.internal.file.SampleTexts.HEPMC2;
import static org.sphalerite.formats.internal.file.SampleTexts.HEPMC3;
import static org.sphalerite.formats.internal.file.SampleTexts.OURS;
import static org.sphalerite.formats.internal.file.SampleTexts.PLAIN;
import static org.sphalerite.formats.internal.file.SampleTexts.RICH;
import static org.sphalerite.formats.internal.file.SampleTexts.change;
import static org.sphalerite.formats.internal.file.SampleTexts.convert;
import static org.sphalerite.formats.internal.file.SampleTexts.read;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sphalerite.formats.Event;
import org.sphalerite.formats.Format;
import org.sphalerite.formats.Particle;
import org.sphalerite.formats.PdfInfo;
import org.sphalerite.formats.RunInfo;
import org.sphalerite.formats.RunInfo.Beam;
import org.sphalerite.formats.RunInfo.Subprocess;
import org.sphalerite.formats.internal.file.SampleTexts;
import org.sphalerite.formats.internal.file.SampleTexts.Contents;
import org.sphalerite.formats.internal.file.SampleTexts.Converted;

class ConversionTest {

  @Test
  void lheToLheKeepsEveryLineOfTextAndEveryDigit() throws IOException {
    Converted copy = convert(RICH, LHE);
    assertThat(copy.report().losses()).isEmpty();
    String spaced = RICH.replaceAll(">([\\d.]+)</wgt>", "> $1 </wgt>");
    assertThat(copy.text().lines())
        .containsAll(spaced.lines().skip(1).filter(line -> !line.matches("[-\\d].*")).toList());
    assertThat(read(copy.bytes()).numbers()).isEqualTo(read(RICH).numbers());
    assertThat(convert(copy.text(), LHE).text()).isEqualTo(copy.text());
  }

  @ParameterizedTest
  @CsvSource({
    "<header>, <header by='me'>",
    "'<init>\n2212', '<init by=\"me\">\n2212'",
    "<rwgt>, <rwgt><!-- note -->",
    "<wgt id, <wgt by='me' id",
    "<weights>, <weights by='me'>",
    "<LesHouchesEvents, <LesHouchesEvents by='me'"
  })
  void lheToLheWarnsOfTheLittleThatItCannotKeep(String from, String to) throws IOException {
    assertThat(convert(change(RICH, from, to), LHE).report().warnings())
        .singleElement()
        .asString()
        .endsWith("not kept");
  }

  @Test
  void lheToHepMcNamesAllThatItDrops() throws IOException {
    Converted hepMc = convert(RICH, Format.HEPMC3);
    assertThat(hepMc.report().losses())
        .containsExactlyInAnyOrder(
            "the comments before <init> (1 line)",
            "the <header>, but for its run card, SLHA block and weights (2 lines)",
            "the comments and tags in <init> (1 line)",
            "the text before the first event (1 line)",
            "the text after </LesHouchesEvents> (1 line)",
            "the attributes of <event> (1 event)",
            "the comments after the particles (1 event)",
            "the tag <scales> (1 event)",
            "text between events (1 event)",
            "the attributes and text of <eventgroup> (1 event)");
    assertThat(read(hepMc.bytes()).events())
        .extracting(Event::number)
        .containsExactly(13L, 14L, 14L);
    assertThat(convert(PLAIN, Format.HEPMC3).report().losses()).isEmpty();
  }

  @Test
  void ourHepMcGivesItsEntriesBack() throws IOException {
    Converted lhe = convert(OURS, LHE);
    assertThat(lhe.report().losses()).isEmpty();
    Contents file = read(lhe.bytes());
    assertThat(file.events().get(0).particles())
        .containsExactly(
            new Particle(2, -1, 0, 0, 501, 0, 0, 0, 60, 60, 0, 0, -1),
            new Particle(2, -1, 0, 0, 502, 0, 0, 0, -40, 40, 0, 0, 9),
            new Particle(-1, 1, 2, 1, 0, 503, 0, 0, 20, 100, 98, 0.5, 9));
    assertThat(file.run().slha()).isEqualTo("BLOCK MASS\n 23 91.2\n");
    assertThat(file.run().variationCrossSections()).containsExactly(1.25);
  }

  @Test
  void aShoweredEventKeepsItsBeamsAndFinalParticles() throws IOException {
    Converted lhe = convert(HEPMC3, LHE);
    assertThat(read(lhe.bytes()).events().get(0).particles())
        .extracting(Particle::pdgId, Particle::status, Particle::lastMother, Particle::pz)
        .containsExactly(
            tuple(11, -1, 0, 50.0),
            tuple(-11, -1, 0, -50.0),
            tuple(22, 1, 2, 5.0),
            tuple(1, 1, 2, 45.0),
            tuple(-1, 1, 2, -50.0));
    assertThat(lhe.report().losses())
        .contains(
            "the run's attribute tune",
            "the name of the nominal weight, nominal",
            "the history: only the beams and the final particles are written (1 event)",
            "the positions and statuses of vertices (1 event)",
            "the event numbers (2 events)",
            "the attribute mpi (1 event)");
  }

  @Test
  void aCollisionWithDecaysKeepsItsHistory() throws IOException {
    assertThat(read(convert(HEPMC2, LHE).bytes()).events().get(0).particles())
        .extracting(Particle::pdgId, Particle::status, Particle::firstMother, Particle::lastMother)
        .containsExactly(
            tuple(11, -1, 0, 0),
            tuple(-11, -1, 0, 0),
            tuple(23, 2, 1, 2),
            tuple(1, 1, 3, 3),
            tuple(-1, 1, 3, 3));
  }

  @Test
  void theLastCrossSectionIsSharedByWeightAndBecomesTheMeanWeight() throws IOException {
    Converted lhe = convert(HEPMC3, LHE);
    Contents file = read(lhe.bytes());
    RunInfo run = file.run();
    assertThat(run.weightStrategy()).isEqualTo(4);
    assertThat(run.processes())
        .extracting(Subprocess::id, Subprocess::crossSection, Subprocess::maximumWeight)
        .containsExactly(tuple(221, 2.0, 4.0), tuple(222, 6.0, 12.0));
    assertThat(Math.hypot(run.processes().get(0).error(), run.processes().get(1).error()))
        .isCloseTo(2, within(1e-12));
    assertThat(file.events())
        .extracting(SampleTexts::weights)
        .containsExactly(List.of(4.0, 2.0), List.of(12.0, 8.0));
    assertThat(lhe.report().losses()).anyMatch(loss -> loss.contains("multiplied by 2,"));
  }

  @Test
  void equalWeightsStayAsTheyAre() throws IOException {
    Contents file = read(convert(change(HEPMC3, "W 6 4", "W 2 4"), LHE).bytes());
    assertThat(file.run().weightStrategy()).isEqualTo(3);
    assertThat(file.run().crossSection()).isEqualTo(8);
    assertThat(file.events()).extracting(event -> event.weight()).containsOnly(2.0);
  }

  @Test
  void theFirstBeamIsTheOneAlongZ() throws IOException {
    String reversed =
        HEPMC3.replace("0 11 0 0 50", "0 11 0 0 -50").replace("0 -11 0 0 -50", "0 -11 0 0 50");
    Contents file = read(convert(reversed, LHE).bytes());
    assertThat(read(reversed).run().beams()).isEqualTo(file.run().beams());
    assertThat(file.run().beams()).containsExactly(new Beam(-11, 50, 0, 4), new Beam(11, 50, 0, 3));
    assertThat(file.events().get(0).particles().get(0).pdgId()).isEqualTo(-11);
    assertThat(file.events().get(0).pdfInfo()).contains(new PdfInfo(-11, 11, 1, 0.9, 90, 20, 15));
  }

  @Test
  void aMissingCrossSectionIsRefused() {
    assertThatThrownBy(() -> convert(HEPMC3.replaceAll("A 0 GenCross.*\n", ""), LHE))
        .hasMessageContaining("--cross-section");
  }

  @Test
  void refusesWhatTheTargetCannotStandFor() {
    String oneBeam =
        "HepMC::Asciiv3-START_EVENT_LISTING\nE 0 1 2\nP 1 0 23 0 0 0 9 9 2\nP 2 1 22 0 0 9 9 0 1\n"
            + "HepMC::Asciiv3-END_EVENT_LISTING\n";
    assertThatThrownBy(() -> convert(oneBeam, LHE)).hasMessageContaining("two beams");
    assertThatThrownBy(() -> convert(change(HEPMC3, "P 2 0 -11", "P 2 0 2212"), LHE))
        .hasMessageContainingAll("line 27, event 2", "other beams");
    assertThatThrownBy(() -> convert(change(HEPMC3, "W 6 4", "W -6 4"), LHE))
        .hasMessageContaining("sum to -4");
    assertThatThrownBy(() -> convert(change(RICH, " 2 4 ", " 2 "), Format.HEPMC3))
        .hasMessageContainingAll("event 2", "weights");
  }

  @Test
  void hepMcToHepMcKeepsEventsAndAttributes() throws IOException {
    for (String file : List.of(HEPMC3, HEPMC2, OURS)) {
      Contents original = read(file);
      Contents copy = read(convert(file, Format.HEPMC3).bytes());
      assertThat(copy.numbers()).isEqualTo(original.numbers());
      assertThat(copy.run().extras()).isEqualTo(original.run().extras());
      for (int i = 0; i < copy.events().size(); i++) {
        assertThat(copy.events().get(i).vertices()).isEqualTo(original.events().get(i).vertices());
        assertThat(copy.events().get(i).extras()).isEqualTo(original.events().get(i).extras());
      }
    }
  }

  @Test
  void aRescuedFileHasACardForTheEventsThatItHolds() throws IOException {
    byte[] cut = SampleTexts.bytes(RICH.substring(0, RICH.indexOf("3 8 -1")));
    for (Format format : Format.values()) {
      Converted rescued = convert(cut, format, true);
      assertThat(rescued.report().truncation().orElseThrow()).contains("event 3", "truncated");
      Contents file = read(rescued.bytes());
      assertThat(file.events()).extracting(Event::number).containsExactly(13L);
      assertThat(file.run().cards().get(0)).endsWith("first-event = 13\nevents = 1\nshard = 0/1\n");
    }
    assertThatThrownBy(() -> convert(SampleTexts.bytes(PLAIN.substring(0, 200)), LHE, true))
        .hasMessageContaining("no whole event");
  }

  @Test
  void aLongPipeIsReadTwiceThroughTheDisk() throws IOException {
    String event = HEPMC3.substring(HEPMC3.indexOf("E 5"), HEPMC3.indexOf("E 6"));
    Converted lhe = convert(change(HEPMC3, event, event.repeat(12_000)), LHE);
    assertThat(lhe.report().events()).isEqualTo(12_001);
    assertThat(read(lhe.bytes()).run().crossSection()).isCloseTo(8, within(1e-12));
  }
}
