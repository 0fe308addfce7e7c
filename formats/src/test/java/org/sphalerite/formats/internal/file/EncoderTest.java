package org.sphalerite.formats.internal.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.sphalerite.formats.internal.file.SampleEvents.RUN;
import static org.sphalerite.formats.internal.file.SampleEvents.particle;
import static org.sphalerite.formats.internal.file.SampleEvents.text;

import java.io.IOException;
import java.io.StringReader;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import javax.xml.parsers.DocumentBuilderFactory;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sphalerite.formats.Event;
import org.sphalerite.formats.EventFileException;
import org.sphalerite.formats.Particle;
import org.sphalerite.formats.PdfInfo;
import org.sphalerite.formats.RunInfo;
import org.sphalerite.formats.RunInfo.Tool;
import org.sphalerite.formats.RunInfo.Variation;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.xml.sax.InputSource;

/** The text of both formats. */
class EncoderTest {
  private static final RunInfo FULL_RUN =
      RUN.toBuilder()
          .tools(List.of(new Tool("Maker", "1.2", "")))
          .cards(List.of("table = a<b&c\\d\n"))
          .slha("BLOCK MASS\n 25 125\n")
          .variations(List.of(new Variation("up", "scale", "envelope", "Q times 2")))
          .variationCrossSections(List.of(0.25))
          .build();

  private static final Event EVENT =
      Event.builder()
          .number(7)
          .processId(7000)
          .weights(1, 0.75)
          .scale(12000)
          .alphaQcd(0.0625)
          .pdfInfo(new PdfInfo(2, 1, 0.45, 0.2, 12000, 0.1, 0.05))
          .particles(
              List.of(
                  new Particle(2, -1, 0, 0, 501, 0, 0, 0, 9000, 9000, 0, 0, -1),
                  new Particle(1, -1, 0, 0, 502, 0, 0, 0, -4000, 4000, 0, 0, -1),
                  new Particle(-2, 1, 1, 2, 0, 503, 1 / 3.0, 0, 2000, 2000, 0.33, 0, 1),
                  new Particle(23, 2, 1, 2, 0, 0, -1 / 3.0, 0, 3000, 11000, 10583, 0.5, 9),
                  new Particle(22, 1, 4, 4, 0, 0, -1 / 3.0, 0, 3000, 11000, 0, 0, 9)))
          .build();

  @Test
  void lhe() throws IOException {
    assertThat(text("lhe", FULL_RUN, EVENT))
        .isEqualTo(
            """
            <LesHouchesEvents version="3.0">
            <header>
            <sphalerite format="1">
            <card>
            table = a&lt;b&amp;c\\d
            </card>
            <xsecinfo totxsec="0.5"/>
            </sphalerite>
            <slha>
            BLOCK MASS
             25 125
            </slha>
            <initrwgt>
            <weightgroup name="scale" combine="envelope">
            <weight id="up" xsec="0.25" description="Q times 2">up</weight>
            </weightgroup>
            </initrwgt>
            </header>
            <init>
            2212 2212 20000 20000 0 0 315200 315200 3 1
            0.5 0.001 1 7000
            <generator name="Maker" version="1.2"></generator>
            </init>
            <event>
            5 7000 1 12000 -1 0.0625
            2 -1 0 0 501 0 0 0 9000 9000 0 0 -1
            1 -1 0 0 502 0 0 0 -4000 4000 0 0 -1
            -2 1 1 2 0 503 0.33333333333 0 2000 2000 0.33 0 1
            23 2 1 2 0 0 -0.33333333333 0 3000 11000 10583 0.5 9
            22 1 4 4 0 0 -0.33333333333 0 3000 11000 0 0 9
            #pdf 2 1 0.45 0.2 12000 0.1 0.05
            <rwgt>
            <wgt id="up"> 0.75 </wgt>
            </rwgt>
            </event>
            </LesHouchesEvents>
            """);
  }

  @Test
  void hepMc() throws IOException {
    assertThat(text("hepmc", FULL_RUN, EVENT))
        .isEqualTo(
            """
            HepMC::Version 3.02.05
            HepMC::Asciiv3-START_EVENT_LISTING
            W Default\\|up
            T Maker\\|1.2\\|
            A sphalerite_format 1
            A sphalerite_card table = a<b&c\\\\d\\|
            A slha BLOCK MASS\\| 25 125\\|
            A lhe_init 2212 2212 20000 20000 0 0 315200 315200 3 1\\|0.5 0.001 1 7000\\|
            A weight_info_1 scale\\|envelope\\|Q times 2
            E 7 4 9
            U GEV MM
            W 1 0.75
            A 0 GenCrossSection 0.5 0.001 -1 -1 0.25 0.0005
            A 0 GenPdfInfo 2 1 0.45 0.2 12000 0.1 0.05 315200 315200
            A 0 signal_process_id 7000
            A 0 event_scale 12000
            A 0 alphaQCD 0.0625
            A 0 junctions 6 501 502 503
            A 3 flow1 501
            A 3 helicity -1
            A 4 flow1 502
            A 4 helicity -1
            A 5 flow2 503
            A 5 helicity 1
            A 6 lifetime 0.5
            A 8 flow2 501
            A 9 flow2 502
            P 1 0 2212 0 0 19999.999978 20000 0.93827208816 4
            P 2 0 2212 0 0 -19999.999978 20000 0.93827208816 4
            V -1 0 [1]
            P 3 -1 2 0 0 9000 9000 0 21
            V -2 0 [2]
            P 4 -2 1 0 0 -4000 4000 0 21
            V -3 0 [3,4]
            P 5 -3 -2 0.33333333333 0 2000 2000 0.33 1
            P 6 -3 23 -0.33333333333 0 3000 11000 10583 2
            V -4 0 [6]
            P 7 -4 22 -0.33333333333 0 3000 11000 0 1
            P 8 -1 82 0 0 10999.999978 11000 0.69584 63
            P 9 -2 82 0 0 -15999.999978 16000 0.83922 63
            HepMC::Asciiv3-END_EVENT_LISTING

            """);
  }

  @Test
  void overlappingMothersShareOneVertexAndAreKept() throws IOException {
    List<Particle> particles =
        List.of(
            particle(11, -1, 0, 0, -20000),
            particle(-11, -1, 0, 0, 20000),
            particle(22, 1, 1, 0, 5),
            particle(22, -2, 1, 2, 6));
    assertThat(text("hepmc", RUN, Event.builder().particles(particles).build()))
        .contains("E 0 3 6\n", "V -1 0 [2]\nP 3 -1 11", "V -3 0 [3,4]\nP 5 -3 22", "P 6 -3 22")
        .contains("A 5 lhe_mothers 1 0\n", "A 6 lhe_status -2\n")
        .doesNotContain("A 6 lhe_mothers", " 82 ");
  }

  @Test
  void weightNamesBecomeDistinctWordsInHepMc() throws IOException {
    List<Variation> variations =
        List.of("Default", "mu = 2", "mu_=_2").stream()
            .map(name -> new Variation(name, "", "", ""))
            .toList();
    assertThat(text("hepmc", RUN.toBuilder().variations(variations).build()))
        .contains("W Default_\\|Default\\|mu_=_2\\|mu_=_2_2\n");
  }

  @Property(seed = "1", tries = 100)
  void usersTextStaysText(
      @ForAll
          @StringLength(min = 1, max = 12)
          @Chars({'<', '>', '&', ']', '"', '\'', '/', 'σ', 'a'})
          String any)
      throws Exception {
    RunInfo run =
        RUN.toBuilder()
            .cards(List.of(any + "\n"))
            .tools(List.of(new Tool(any, any, any)))
            .variations(List.of(new Variation(any, any, any, any)))
            .build();
    Document xml =
        DocumentBuilderFactory.newDefaultInstance()
            .newDocumentBuilder()
            .parse(new InputSource(new StringReader(text("lhe", run, EVENT))));
    assertThat(first(xml, "card").getTextContent()).isEqualTo("\n" + any + "\n");
    assertThat(first(xml, "generator").getAttribute("name")).isEqualTo(any);
    assertThat(first(xml, "weight").getTextContent()).isEqualTo(any);
    assertThat(first(xml, "wgt").getAttribute("id")).isEqualTo(any);
  }

  /** Ten photons back to back in pairs, boosted by up to a factor of 3000. */
  @Property(seed = "2", tries = 200)
  void momentumBalancesAsWritten(@ForAll long seed, @ForAll @IntRange(max = 8) int rapidity)
      throws IOException {
    Random random = new Random(seed);
    List<Particle> particles = new ArrayList<>();
    double root = 0;
    for (int pair = 0; pair < 5; pair++) {
      double pt = 100 * random.nextDouble();
      double pz = 100 * random.nextDouble();
      double energy = Math.hypot(pt, pz);
      root += 2 * energy;
      for (int sign : new int[] {1, -1}) {
        double newPz = energy * Math.sinh(rapidity) + sign * pz * Math.cosh(rapidity);
        double newEnergy = energy * Math.cosh(rapidity) + sign * pz * Math.sinh(rapidity);
        particles.add(new Particle(22, 1, 1, 2, 0, 0, sign * pt, 0, newPz, newEnergy, 0, 0, 9));
      }
    }
    particles.add(0, particle(2, -1, 0, 0, root / 2 * Math.exp(rapidity)));
    particles.add(1, particle(2, -1, 0, 0, -root / 2 * Math.exp(-rapidity)));
    List<String[]> rows =
        text("lhe", RUN, Event.builder().particles(particles).build())
            .lines()
            .map(line -> line.split(" "))
            .filter(row -> row.length == 13)
            .toList();
    assertThat(rows).hasSize(12);
    for (int column = 6; column < 10; column++) {
      BigDecimal sum = BigDecimal.ZERO;
      for (String[] row : rows) {
        sum = sum.add(new BigDecimal(row[column]).multiply(new BigDecimal(row[1])));
      }
      assertThat(Math.abs(sum.doubleValue())).isLessThan(1e-9 * root);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"lhe", "hepmc"})
  void refusesWhatWouldMakeABadFile(String format) {
    assertRefused(format, EVENT.toBuilder().scale(Double.NaN).build(), "NaN");
    assertRefused(format, EVENT.toBuilder().weights(1, 1 / 0.0).build(), "Infinity");
    assertRefused(format, EVENT.toBuilder().weights(1).build(), "1 weights, but the run has 2");
    List<Particle> orphan = List.of(particle(22, 1, 1, 9, 5));
    assertRefused(format, EVENT.toBuilder().particles(orphan).build(), "mothers 1 and 9");
    RunInfo nan = FULL_RUN.toBuilder().variationCrossSections(List.of(Double.NaN)).build();
    assertThatThrownBy(() -> text(format, nan)).hasMessageContainingAll("header", "NaN");
  }

  @Test
  void lheRefusesTheHepMcConvention() {
    assertRefused("lhe", EVENT.toBuilder().convention(Event.Convention.HEPMC).build(), "Houches");
  }

  private static void assertRefused(String format, Event event, String reason) {
    assertThatThrownBy(() -> text(format, FULL_RUN, EVENT, event))
        .isInstanceOf(EventFileException.class)
        .hasMessageContainingAll("event 2", reason);
  }

  private static Element first(Document xml, String tag) {
    return (Element) xml.getElementsByTagName(tag).item(0);
  }
}
