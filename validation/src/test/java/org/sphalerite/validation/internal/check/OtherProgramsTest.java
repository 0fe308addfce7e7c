package org.sphalerite.validation.internal.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.sphalerite.validation.FindingKind.CHARGE;
import static org.sphalerite.validation.FindingKind.CROSS_SECTION;
import static org.sphalerite.validation.FindingKind.LAYOUT;
import static org.sphalerite.validation.FindingKind.MOMENTUM;
import static org.sphalerite.validation.FindingKind.PROCESS_CODE;
import static org.sphalerite.validation.FindingKind.SMALL_IMBALANCE;
import static org.sphalerite.validation.FindingKind.STATUS;
import static org.sphalerite.validation.internal.check.BrokenFilesTest.kinds;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sphalerite.formats.EventReader;
import org.sphalerite.validation.EventListing;
import org.sphalerite.validation.Validator;
import org.sphalerite.validation.Verdict;
import org.sphalerite.validation.internal.HepMcText;
import org.sphalerite.validation.internal.LheText;
import org.sphalerite.validation.internal.graph.Balance;
import org.sphalerite.validation.internal.graph.HardProcess;
import org.sphalerite.validation.internal.graph.ParticleGraph;
import org.sphalerite.validation.internal.particles.ParticleTable;

/** The forms in which other programs write their events. */
class OtherProgramsTest {
  private static final String NEUTRINO_ON_CARBON =
      """
      HepMC::Version 3.02.05
      HepMC::Asciiv3-START_EVENT_LISTING
      E 1 2 6
      U GEV MM
      P 1 0 1000060120 0 0 0 11.175 11.175 20
      P 2 1 1000060110 0 0 0 10.254 10.254 1
      P 3 1 2112 0 0 0 0.9 0.94 21
      P 4 0 14 0 0 1 1 0 4
      V -2 0 [3,4]
      P 5 -2 13 0 0 0.6 0.6 0 1
      P 6 -2 2212 0 0 0.5 1.3 1.2 1
      HepMC::Asciiv3-END_EVENT_LISTING
      """;

  private static String read(String name) throws IOException {
    return Files.readString(
        Path.of(
            System.getProperty("sphalerite.root"), "validation/src/test/resources/cases", name));
  }

  private static Balance balance(String text) throws IOException {
    try (EventReader reader = EventReader.open(LheText.input(text))) {
      ParticleGraph graph = new ParticleGraph(reader.next(), new ParticleTable(""));
      return Balance.of(graph, HardProcess.of(graph));
    }
  }

  /** Sherpa lists remnants or none, and may add a shower's steps. */
  @ParameterizedTest
  @ValueSource(strings = {"as it is", "no remnants", "showered", "no remnants, showered"})
  void sherpasLoopIsValidAndConservesB(String form) throws IOException {
    String text = read("sherpa-loop.hepmc");
    if (form.contains("no remnants")) {
      text = text.replaceAll("P [36] -?2101 .*\n", "").replace(" 0 1 2 0\n", " 0 1 1 0\n");
    }
    if (form.contains("showered")) {
      text =
          text.replace("-3 4 1 4", "-3 5 1 4")
              .replace("P 13 2 0 0 50 50 0 1 0 0 0 0", "P 13 2 0 0 50 50 0 11 0 0 -5 0")
              .replace(
                  "HepMC::IO_GenEvent-END",
                  "V -5 0 0 0 0 0 0 1 0\nP 14 2 0 0 50 50 0 1 0 0 0 0\nHepMC::IO_GenEvent-END");
    }
    assertThat(kinds(text)).isEmpty();
    assertThat(balance(text).threeDeltaB()).isZero();
    assertThat(balance(text).before()).hasSize(2);
    assertThat(kinds(text.replace("P 12 -2 ", "P 12 -1 "))).containsExactly(CHARGE);
  }

  @Test
  void oneProcessTakesAnyCodeButNotAnyCrossSection() throws IOException {
    assertThat(kinds(read("superchic-process-0.lhe"))).containsExactly(PROCESS_CODE);
    for (String sigma : new String[] {"1", "0.5"}) {
      String text =
          LheText.of(
              40,
              file -> {
                file.strategy = 4;
                file.processes = sigma + " 0 1 1";
                file.events.get(0).process = 1;
              });
      assertThat(kinds(text).contains(CROSS_SECTION)).isEqualTo(sigma.equals("0.5"));
    }
  }

  @Test
  void anImbalanceIsAnErrorOnlyOnceItMatters() throws IOException {
    String text = read("mev-imbalance.lhe");
    assertThat(kinds(text)).containsExactly(SMALL_IMBALANCE);
    assertThat(kinds(HepMcText.from(text))).containsExactly(SMALL_IMBALANCE);
    assertThat(kinds(text.replace("50.0015", "55.0015"))).containsExactly(MOMENTUM);
  }

  @Test
  void keptBeamsAreAnErrorButNotPartOfTheCollision() throws IOException {
    String text = read("whizard-kept-beams.lhe");
    assertThat(kinds(text)).containsExactly(STATUS);
    assertThat(balance(text).after()).containsExactly(4, 5);
  }

  @Test
  void anXmlDeclarationIsAnError() throws IOException {
    assertThat(kinds(read("xml-declaration.lhe"))).containsExactly(LAYOUT);
  }

  @Test
  void aNucleusBindsItsNucleonsButKeepsTheirCharge() {
    assertThat(kinds(NEUTRINO_ON_CARBON)).isEmpty();
    assertThat(kinds(NEUTRINO_ON_CARBON.replace(" 2212 ", " 2112 "))).containsExactly(CHARGE);
  }

  @Test
  void nucleonsKnockedOutOfARemnantAreNoChangeOfB() throws IOException {
    String text =
        NEUTRINO_ON_CARBON
            .replace("E 1 2 6", "E 1 3 9")
            .replace("1000060110 0 0 0 10.254 10.254 1", "2009900000 0 0 0 0 0 3")
            .replace(
                "1.2 1\n",
                "1.2 3\nV -3 0 [2,6]\nP 7 -3 2212 0 0 0 1 1 1\nP 8 -3 2112 0 0 0 1 1 1\n"
                    + "P 9 -3 2009900000 0 0 0 0 0 1\n");
    assertThat(balance(text).threeDeltaB()).isZero();
  }

  /** Any links, statuses and tags get findings and a listing, the same on any number of threads. */
  @Property(tries = 25, seed = "11")
  void threadsNeverChangeTheVerdictOnScrambledEvents(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    String text = LheText.of(150, file -> file.events.forEach(event -> scramble(event, random)));
    Validator validator = new Validator().withPlaces(40);
    Verdict alone = validator.check(LheText.input(text));
    assertThat(alone.events()).isEqualTo(150);
    assertThat(alone.findings()).hasSizeGreaterThan(4);
    assertThat(validator.check(LheText.input(text).withThreads(3))).isEqualTo(alone);
    String cut = text.substring(0, text.length() * 2 / 3);
    assertThat(validator.check(LheText.input(cut).withThreads(3)))
        .isEqualTo(validator.check(LheText.input(cut)));
    assertThat(EventListing.of(LheText.input(text), 1 + random.nextInt(150))).contains("sum out");
  }

  private static void scramble(LheText.Collision event, Random random) {
    for (int changes = random.nextInt(4); changes > 0; changes--) {
      LheText.Row row = event.row(1 + random.nextInt(event.rows.size()));
      int place = random.nextInt(event.rows.size() + 1);
      switch (random.nextInt(7)) {
        case 0 -> row.mother1 = place;
        case 1 -> row.mother2 = place;
        case 2 -> row.status = random.nextInt(6) - 2;
        case 3 -> row.code = random.nextBoolean() ? random.nextInt() : random.nextInt(60) - 30;
        case 4 -> row.colour = 500 + place;
        case 5 -> row.anticolour = 500 - 100 * place;
        default -> row.moving(row.px + place, row.py, row.pz);
      }
    }
  }
}
