package org.sphalerite.validation;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sphalerite.formats.Event;
import org.sphalerite.formats.FourMomentum;
import org.sphalerite.formats.Particle;
import org.sphalerite.formats.RunInfo;
import org.sphalerite.formats.Status;

class ObjectStoreTest {
  private static final int EVENTS = 60;
  private static final int[] CODES = {11, -11, 13, -13, 22, 22, 12, 211, 211, -211};
  private static final RunInfo RUN =
      RunInfo.builder()
          .weightStrategy(4)
          .processes(List.of(new RunInfo.Subprocess(0, 1.5, 0.1, 2)))
          .variations(
              List.of(
                  new RunInfo.Variation("up", "scale", "envelope", ""),
                  new RunInfo.Variation("down", "scale", "envelope", "")))
          .build();

  private final Random random = new Random(1);

  /** The larger number overfills the room, so that the floor must rise. */
  @ParameterizedTest
  @ValueSource(ints = {25, 150})
  void anyCutAboveTheFloorGivesTheNumbersOfTheParticles(int particles) throws IOException {
    List<Event> events = IntStream.range(0, EVENTS).mapToObj(i -> event(particles)).toList();
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    double floor = keep(Acceptance.builder().cuts(ObjectCuts.CMS.withMinPt(300)), events, bytes);
    assertThat(bytes.size()).isLessThan(1000 * EVENTS);
    assertThat(floor > 16).isEqualTo(particles > 100);

    for (int trial = 0; trial < 10; trial++) {
      double scale = 0.1 * random.nextDouble();
      Acceptance.Builder search =
          Acceptance.builder()
              .cuts(
                  ObjectCuts.CMS
                      .withMinPt(floor * (1 + scale) * (1.0001 + 0.1 * trial))
                      .withMaxEta(1 + 4 * random.nextDouble())
                      .withMaxJetEta(1 + 4 * random.nextDouble())
                      .withOverlapRadius(random.nextDouble()))
              .minObjects(IntStream.range(0, 50).boxed().toList())
              .minSt(IntStream.range(0, 40).mapToObj(i -> 250.0 * i).toList())
              .minSphericity(0.3 * random.nextDouble())
              .energyScale(scale)
              .luminosity(100)
              .limitEvents(3);
      AcceptanceCounter direct = search.counter("a", RUN);
      events.forEach(event -> direct.add(direct.judge(event)));
      ObjectStore store = ObjectStore.of(search);
      AcceptanceTable kept =
          store.count("a", RUN, new ByteArrayInputStream(bytes.toByteArray())).table();

      assertThat(store.canCount(floor)).isTrue();
      assertThat(kept).isEqualTo(direct.finish(RUN).tables().get(0));
      assertThat(kept.regions().stream().map(AcceptanceTable.Region::events).distinct())
          .hasSizeGreaterThan(5);
    }
  }

  @Test
  void theFloorNeverHidesWhatTheSearchItselfCounts() throws IOException {
    Acceptance.Builder search = Acceptance.builder().cuts(ObjectCuts.CMS.withMinPt(5));
    double floor = keep(search, List.of(event(400)), new ByteArrayOutputStream());
    assertThat(ObjectStore.of(search.energyScale(0.1)).canCount(floor)).isTrue();
    assertThat(ObjectStore.of(search.energyScale(0.11)).canCount(floor)).isFalse();
  }

  private static double keep(
      Acceptance.Builder search, List<Event> events, ByteArrayOutputStream bytes)
      throws IOException {
    try (ObjectStore.Keeper keeper = ObjectStore.of(search).keeper(RUN, 1, 1, bytes)) {
      for (Event event : events) {
        keeper.prepare(event).run();
      }
      return keeper.finish();
    }
  }

  private Event event(int count) {
    List<Particle> particles = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      double pt = 5 * Math.pow(100, random.nextDouble());
      double eta = 8 * random.nextDouble() - 4;
      double phi = 2 * Math.PI * random.nextDouble();
      FourMomentum p =
          new FourMomentum(
              pt * Math.cos(phi), pt * Math.sin(phi), pt * Math.sinh(eta), pt * Math.cosh(eta));
      particles.add(Particle.of(CODES[random.nextInt(CODES.length)], Status.FINAL, p, 0));
    }
    double weight = 1 + random.nextDouble();
    return Event.builder()
        .particles(particles)
        .weights(weight, weight * (1 + random.nextDouble()), weight * random.nextDouble())
        .build();
  }
}
