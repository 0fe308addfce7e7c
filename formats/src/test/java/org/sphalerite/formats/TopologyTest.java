package org.sphalerite.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TopologyTest {

  private static Particle entry(int status, int colour, int anticolour) {
    int mothers = status < 0 ? 0 : 1;
    return new Particle(21, status, mothers, 2 * mothers, colour, anticolour, 0, 0, 0, 0, 0, 0, 9);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 3, 100_000})
  void findsTheJunctionAtTheEndOfAChainOfGluons(int gluons) {
    List<Particle> particles = new ArrayList<>(List.of(entry(-1, 1, 0), entry(-1, 2, 0)));
    for (int i = 0; i < gluons; i++) {
      particles.add(entry(1, 4 + i, 3 + i));
    }
    particles.add(entry(1, 0, 3 + gluons));
    Event event = Event.builder().particles(particles).build();

    assertThat(event.vertices()).hasSize(1);
    assertThat(event.vertices().get(0).incoming()).containsExactly(1, 2);
    assertThat(event.junctions()).containsExactly(new Junction(6, 1, 2, 3));
  }
}
