package org.sphalerite.formats.internal.file;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.sphalerite.formats.Event;
import org.sphalerite.formats.Format;
import org.sphalerite.formats.Particle;
import org.sphalerite.formats.PdfInfo;
import org.sphalerite.formats.RunInfo;
import org.sphalerite.support.io.OutputFile;

/** Random events, with any statuses and mothers, and runs whose texts look like markup. */
class RoundTripTest {
  private static final int EVENTS = 3;

  @Provide
  Arbitrary<String> texts() {
    return Arbitraries.of(
            "<", ">", "&", "&amp;", "]]>", "<!--", "-->", "</card>", "<init>", "<event>", "\"", "'",
            "\\", "\\|", "é", "σ", " ", "#", "E 1 2 3")
        .list()
        .ofMaxSize(6)
        .map(parts -> "a" + String.join("", parts) + "z");
  }

  @Property(seed = "11", tries = 150)
  void lheComesBackFromLheAndFromHepMc(@ForAll long seed, @ForAll("texts") String text)
      throws IOException {
    SplittableRandom random = new SplittableRandom(seed);
    RunInfo run = run(random, text);
    List<Event> events = new ArrayList<>();
    ByteArrayOutputStream lhe = new ByteArrayOutputStream();
    try (SampleWriter writer = SampleTexts.writer(run, Format.LHE, lhe)) {
      for (int i = 0; i < EVENTS; i++) {
        events.add(event(random, 40 + i));
        writer.write(events.get(i));
      }
      OutputFile.commitAll(writer.seal());
    }

    SampleTexts.Contents read = SampleTexts.read(lhe.toByteArray());
    assertThat(read.numbers()).isEqualTo(events.stream().map(SampleTexts::numbers).toList());
    assertThat(read.events()).extracting(Event::number).containsExactly(40L, 41L, 42L);
    assertThat(read.run()).usingRecursiveComparison().ignoringFields("extras").isEqualTo(run);

    SampleTexts.Converted hepMc = SampleTexts.convert(lhe.toByteArray(), Format.HEPMC3, false);
    SampleTexts.Converted back = SampleTexts.convert(hepMc.bytes(), Format.LHE, false);
    assertThat(back.text()).isEqualTo(lhe.toString(StandardCharsets.UTF_8));
    assertThat(hepMc.report().losses()).isEmpty();
    assertThat(back.report().losses()).isEmpty();
    assertThat(SampleTexts.convert(hepMc.text(), Format.HEPMC3).text()).isEqualTo(hepMc.text());
  }

  private static RunInfo run(SplittableRandom random, String text) {
    return RunInfo.builder()
        .tools(List.of(new RunInfo.Tool(text, "1.0", text)))
        .beams(
            List.of(
                new RunInfo.Beam(2212, Math.abs(number(random)), 0, 315200),
                new RunInfo.Beam(-11, Math.abs(number(random)), -1, -1)))
        .weightStrategy(random.nextInt(-4, 5))
        .processes(
            List.of(
                // The errors are so large that no weights can contradict the cross sections.
                new RunInfo.Subprocess(7000, 1 + random.nextDouble(), 1e13, number(random)),
                new RunInfo.Subprocess(7100, random.nextDouble(), 2e13, 1)))
        .variations(List.of(new RunInfo.Variation(text.replace(' ', '_'), text, "envelope", text)))
        .variationCrossSections(List.of(number(random)))
        .cards(List.of("pdf = " + text + "\nfirst-event = 40\nevents = 3\nshard = 0/1\n"))
        .slha("BLOCK MASS # " + text + "\n")
        .build();
  }

  private static Event event(SplittableRandom random, long number) {
    int count = random.nextInt(12);
    boolean usual = random.nextBoolean();
    List<Particle> particles = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      int mothers = usual ? (i < 2 ? 0 : i) : count;
      particles.add(
          new Particle(
              random.nextInt(-100, 100),
              usual ? (i < 2 ? -1 : random.nextInt(1, 3)) : random.nextInt(-9, 5),
              random.nextInt(mothers + 1),
              random.nextInt(mothers + 1),
              random.nextInt(2) * random.nextInt(501, 505),
              random.nextInt(2) * random.nextInt(501, 505),
              number(random),
              number(random),
              number(random),
              number(random),
              number(random),
              random.nextInt(2) * random.nextDouble(),
              random.nextBoolean() ? 9 : random.nextInt(-1, 2)));
    }
    Event.Builder event =
        Event.builder()
            .number(number)
            .processId(random.nextBoolean() ? 7000 : 7100)
            .weights(number(random), number(random))
            .scale(random.nextBoolean() ? -1 : number(random))
            .alphaQcd(number(random))
            .particles(particles);
    if (random.nextBoolean()) {
      event.pdfInfo(new PdfInfo(2, -1, random.nextDouble(), 0.5, number(random), 1e-9, 2));
    }
    return event.build();
  }

  private static double number(SplittableRandom random) {
    return Math.scalb(random.nextDouble() - 0.5, random.nextInt(-40, 40));
  }
}
