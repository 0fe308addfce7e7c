package org.sphalerite.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sphalerite.formats.Event;
import org.sphalerite.formats.EventReader;
import org.sphalerite.formats.Particle;
import org.sphalerite.formats.Vertex;
import org.sphalerite.generator.Generator;
import org.sphalerite.generator.Settings;

/** The showers take the leading-order events, and keep B, L and the angles of the W's leptons. */
@Tag("outside")
class BosonSpinsIT {
  private static final int EVENTS = 60;

  @TempDir Path path;
  private ShoweredFolder folder;

  @BeforeEach
  void generate() throws IOException {
    folder = new ShoweredFolder(path);
    Settings.Builder settings = Settings.builder().set("matrix-element", "leading-order");
    new Generator(settings.seed(1).events(EVENTS).build()).write(folder.to("in.lhe"));
  }

  @Test
  void inPythia() throws IOException {
    folder.shower("in.lhe").writeTo(folder.to("out.hepmc"));
    check(path.resolve("out.hepmc"));
    assertThat(folder.findings("out.hepmc")).isEmpty();
    assertThat(Files.readString(path.resolve("out.hepmc")).contains("TauDecays:externalMode = 0"))
        .as("Pythia is told to read the helicities of a Z's taus")
        .isTrue();
    for (int event = 1; event <= 3; event++) {
      assertThat(folder.hardProcess("out.hepmc", event))
          .isEqualTo(folder.hardProcess("in.lhe", event));
    }
  }

  @Test
  @Tag("programs")
  void inHerwig() throws IOException {
    check(new Herwig(path).shower("in.lhe", Herwig.NO_UNDERLYING_EVENT));
  }

  private void check(Path file) throws IOException {
    List<Event> showered = read(file);
    assertThat(showered).hasSize(EVENTS);
    for (Event event : showered) {
      int baryons = 0;
      int leptons = 0;
      for (Particle particle : event.particles()) {
        int code = particle.status() == 1 ? Math.abs(particle.pdgId()) : 0;
        baryons += code > 1000 && code < 10_000 ? Integer.signum(particle.pdgId()) : 0;
        leptons += code >= 11 && code <= 16 ? Integer.signum(particle.pdgId()) : 0;
      }
      assertThat(List.of(baryons, leptons)).containsExactly(2 - 3, -3);
    }
    for (int charge : new int[] {1, -1}) {
      DoubleSummaryStatistics before = cosines(read(path.resolve("in.lhe")), charge);
      DoubleSummaryStatistics after = cosines(showered, charge);
      System.out.println("W of charge " + charge + ": " + before + " became " + after);
      // Unpolarised decays would give 0 ± 0.04, and fast W bosons of one helicity ±0.5.
      assertThat(charge * before.getAverage()).isGreaterThan(0.3);
      assertThat(after.getCount()).isEqualTo(before.getCount()).isGreaterThan(150);
      assertThat(after.getAverage()).isCloseTo(before.getAverage(), within(0.03));
    }
  }

  /**
   * Returns cos θ of the charged leptons in the frames of their W bosons, to those bosons' motion
   * in the laboratory. The W of a top is left out.
   */
  private static DoubleSummaryStatistics cosines(List<Event> events, int charge) {
    DoubleSummaryStatistics cosines = new DoubleSummaryStatistics();
    for (Event event : events) {
      List<Particle> all = event.particles();
      Map<Integer, Integer> mothers = new HashMap<>();
      for (Vertex vertex : event.vertices()) {
        if (vertex.incoming().size() == 1) {
          vertex.outgoing().forEach(place -> mothers.put(place - 1, vertex.incoming().get(0) - 1));
        }
      }
      mothers.forEach(
          (place, mother) -> {
            Particle lepton = all.get(place);
            Particle w = all.get(mother);
            int first = mother;
            while (mothers.containsKey(first) && all.get(first).pdgId() == w.pdgId()) {
              first = mothers.get(first);
            }
            if (w.pdgId() == 24 * charge
                && all.get(first).pdgId() == w.pdgId()
                && List.of(11, 13, 15).contains(-charge * lepton.pdgId())) {
              double speed = Math.hypot(w.pt(), w.pz()) / w.energy();
              double rest = lepton.momentum().dot(w.momentum()) / w.mass();
              cosines.accept((lepton.energy() * w.mass() / w.energy() / rest - 1) / speed);
            }
          });
    }
    return cosines;
  }

  private static List<Event> read(Path file) throws IOException {
    List<Event> events = new ArrayList<>();
    try (EventReader reader = EventReader.open(file)) {
      for (Event event = reader.next(); event != null; event = reader.next()) {
        events.add(event);
      }
    }
    return events;
  }
}
