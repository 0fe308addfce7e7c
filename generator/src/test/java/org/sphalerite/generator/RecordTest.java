package org.sphalerite.generator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.sphalerite.formats.Event;
import org.sphalerite.formats.Junction;
import org.sphalerite.formats.Particle;
import org.sphalerite.formats.Vertex;
import org.sphalerite.generator.internal.model.Model;

class RecordTest {
  private static final int[] QUARKS = {-5, -4, -3, -2, -1, 1, 2, 3, 4, 5};

  /** Three times the charge, by the size of the code. */
  private static final Map<Integer, Integer> CHARGES =
      new HashMap<>(Map.of(1, -1, 2, 2, 3, -1, 4, 2, 5, -1, 6, 2, 11, -3, 13, -3, 15, -3, 24, 3));

  static {
    CHARGES.putAll(
        Map.of(9900061, -3, 9900063, 3, 9900064, 6, 9900071, 2, 9900072, -1, 9900073, -4));
  }

  @Test
  void everyPairOfPartonsGivesASoundRecord() {
    for (int first : QUARKS) {
      for (int second : QUARKS) {
        if (first <= second) {
          Samples.events(
                  60,
                  "incoming=" + first + ":" + second,
                  "threshold=5TeV",
                  "process=mixed",
                  "blnv-fraction=0.8",
                  "positive-fraction=0.5",
                  "bosons=rows:0 1 | 5 1")
              .forEach(RecordTest::check);
        }
      }
    }
  }

  @Property(tries = 25, seed = "1")
  void anySettingsGiveASoundRecord(
      @ForAll @IntRange(max = 300) int bosons,
      @ForAll Model.Absorption absorption,
      @ForAll boolean weighted,
      @ForAll long seed) {
    Samples.events(
            20,
            "energy=100TeV",
            "threshold=" + (2000 + 100 * bosons),
            "bosons=" + bosons,
            "absorption=" + absorption,
            "weighted=" + weighted,
            "seed=" + seed,
            "incoming=all",
            "process=mixed",
            "positive-fraction=0.5")
        .forEach(RecordTest::check);
  }

  @Test
  void theDefaultLayoutHasTwoCarriersAndThreeJunctions() {
    Event event = Samples.generator().event(0);
    assertThat(event.junctions())
        .containsExactly(
            new Junction(2, 503, 504, 505),
            new Junction(2, 506, 507, 508),
            new Junction(6, 501, 502, 509));
    assertThat(event.particles().subList(0, 11))
        .extracting(Particle::firstMother)
        .containsExactly(0, 0, 1, 1, 3, 3, 3, 4, 4, 4, 1);
    assertThat(event.particles().subList(0, 14))
        .extracting(p -> (int) p.helicity())
        .containsExactly(-1, -1, 9, 9, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1);
  }

  @Test
  void spectatorsKeepFlavourAndColourAndAreUnpolarised() {
    for (Event event :
        Samples.events(200, "incoming=all", "spectators=on", "threshold=5TeV", "process=mixed")) {
      for (Particle in : event.particles().subList(0, 2)) {
        assertThat(in.helicity()).isEqualTo(9);
        assertThat(Samples.outgoing(event))
            .anyMatch(
                p ->
                    p.pdgId() == in.pdgId()
                        && p.colour() == in.colour()
                        && p.anticolour() == in.anticolour()
                        && p.helicity() == 9);
      }
    }
  }

  static void check(Event event) {
    List<Particle> particles = event.particles();
    double energy = Samples.energy(event);
    for (Vertex vertex : event.vertices()) {
      for (ToDoubleFunction<Particle> part :
          List.<ToDoubleFunction<Particle>>of(
              Particle::px, Particle::py, Particle::pz, Particle::energy)) {
        assertThat(sum(particles, vertex.outgoing(), part))
            .isCloseTo(sum(particles, vertex.incoming(), part), within(1e-12 * energy));
      }
      assertThat(sum(particles, vertex.outgoing(), RecordTest::charge))
          .isEqualTo(sum(particles, vertex.incoming(), RecordTest::charge));
    }
    for (Particle p : particles) {
      assertThat(Math.sqrt(p.pt() * p.pt() + p.pz() * p.pz() + p.mass() * p.mass()))
          .isCloseTo(p.energy(), within(1e-12 * energy));
      int size = Math.abs(p.pdgId());
      boolean triplet = size <= 6 || size > 9900070;
      assertThat(List.of(p.colour() != 0, p.anticolour() != 0))
          .containsExactly(triplet && p.pdgId() > 0, triplet && p.pdgId() < 0);
      assertThat(p.helicity()).isIn(9.0, size <= 16 ? -Math.signum((double) p.pdgId()) : 9.0);
    }

    int direction = Map.of(7000, -1, 7001, 1, 7100, 0).get(event.processId());
    assertThat(change(particles, 1, 6)).isEqualTo(9 * direction);
    for (int lepton = 11; lepton <= 15; lepton += 2) {
      assertThat(change(particles, lepton, lepton + 1)).isEqualTo(direction);
    }
    // A shower sees only the tags, and must infer the junctions that the record states.
    assertThat(event.junctions())
        .hasSize(3 * direction * direction)
        .allMatch(junction -> junction.baryonNumber() == direction);
    // Pythia lets two legs radiate against each other only in a carrier's decay.
    for (Junction junction : event.junctions()) {
      List<Integer> tags = List.of(junction.tag1(), junction.tag2(), junction.tag3());
      assertThat(Samples.outgoing(event))
          .filteredOn(p -> tags.contains(p.colour() + p.anticolour()))
          .filteredOn(p -> p.firstMother() == 1)
          .hasSizeLessThan(2);
    }
    assertThat(Event.builder().particles(particles).build().junctions())
        .containsExactlyInAnyOrderElementsOf(event.junctions());
  }

  private static double charge(Particle particle) {
    return Integer.signum(particle.pdgId()) * CHARGES.getOrDefault(Math.abs(particle.pdgId()), 0);
  }

  private static double sum(
      List<Particle> particles, List<Integer> places, ToDoubleFunction<Particle> part) {
    return places.stream().map(place -> particles.get(place - 1)).mapToDouble(part).sum();
  }

  private static int change(List<Particle> particles, int lowest, int highest) {
    return particles.stream()
        .filter(p -> Math.abs(p.pdgId()) >= lowest && Math.abs(p.pdgId()) <= highest)
        .mapToInt(p -> p.status() * Integer.signum(p.pdgId()))
        .sum();
  }
}
