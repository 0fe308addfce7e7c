package org.sphalerite.validation.internal.objects;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.BitSet;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.sphalerite.formats.Event;
import org.sphalerite.formats.EventReader;
import org.sphalerite.formats.FourMomentum;
import org.sphalerite.formats.Particle;
import org.sphalerite.formats.Status;
import org.sphalerite.formats.provenance.Fingerprint;
import org.sphalerite.formats.tools.internal.sample.ParticleCut;
import org.sphalerite.validation.Acceptance;
import org.sphalerite.validation.internal.LheText;

/** Cuts, acceptances and the search for doubled events take the same particles for final. */
class FinalStateTest {
  private static Event first(String text) throws IOException {
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    try (EventReader reader = EventReader.open(new ByteArrayInputStream(bytes), "muons.lhe")) {
      return reader.next();
    }
  }

  /** Each of the four events holds two central muons of 100 GeV and status 0. */
  @Test
  void statusZeroIsFinalInLhe() throws IOException {
    String text;
    try (InputStream in = FinalStateTest.class.getResourceAsStream("status-0.lhe")) {
      text = new String(in.readAllBytes(), StandardCharsets.UTF_8);
    }
    Acceptance.Builder twoObjects =
        Acceptance.builder().add(LheText.input(text)).minObjects(List.of(2)).minSt(List.of(150.0));
    assertThat(twoObjects.read().tables().get(0).regions().get(0).events()).isEqualTo(4);
    assertThat(ParticleCut.parse("=2 mu").test(first(text), new BitSet())).isTrue();
    assertThat(Fingerprint.of(first(text)))
        .isEqualTo(Fingerprint.of(first(text.replace("13 0 1 2", "13 1 1 2"))));
  }

  @Test
  void statusZeroIsAnEmptyEntryInHepMcUnlessNothingElseIsFinal() {
    Particle zero = Particle.of(13, 0, new FourMomentum(1, 0, 0, 1), 0);
    assertThat(Status.isFinal(zero, hepMc(zero, zero))).isTrue();
    assertThat(Status.isFinal(zero, hepMc(zero, zero.withStatus(Status.FINAL)))).isFalse();
  }

  private static Event hepMc(Particle... particles) {
    return Event.builder()
        .convention(Event.Convention.HEPMC)
        .particles(List.of(particles))
        .vertices(List.of())
        .build();
  }
}
