package org.sphalerite.shower.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.sphalerite.formats.Event;
import org.sphalerite.formats.FourMomentum;
import org.sphalerite.formats.Particle;

class EventSeedsTest {
  /** Pythia's seed alone would repeat about 60 times here; with the phase, once in 300,000 runs. */
  @Test
  void noTwoSeedsShardsEventsOrAttemptsShareTheirNumbers() {
    Set<Long> seen = new HashSet<>();
    for (int shard = 0; shard < 20; shard++) {
      for (long key : keys(0, Collections.nCopies(200, event(0, 100 + shard)))) {
        for (int seed = 0; seed < 20; seed++) {
          for (int attempt = 1; attempt <= WorkerPool.ATTEMPTS; attempt++) {
            ByteBuffer bytes =
                ByteBuffer.wrap(EventSeeds.of(seed, key, attempt)).order(ByteOrder.LITTLE_ENDIAN);
            // Pythia takes the seed 0 from the clock.
            if (bytes.getInt(0) > 0 && bytes.getInt(0) <= 900_000_000) {
              seen.add(bytes.getLong(0));
            }
          }
        }
      }
    }
    assertThat(seen.size()).isEqualTo(20 * 200 * 20 * WorkerPool.ATTEMPTS);
  }

  @Test
  void anEventKeepsItsKeyWhateverItsNumberAndItsNeighbours() {
    List<Long> whole = keys(0, List.of(event(0, 10), event(1, 11), event(2, 12), event(3, 13)));
    assertThat(whole).doesNotHaveDuplicates();
    assertThat(keys(1, List.of(event(0, 11), event(1, 13))))
        .containsExactly(whole.get(1), whole.get(3));
  }

  @Test
  void equalEventsGetTheKeysOfTheirPlacesInTheWholeSample() {
    List<Long> whole = keys(0, Collections.nCopies(4, event(0, 10)));
    assertThat(whole).doesNotHaveDuplicates();
    assertThat(keys(2, Collections.nCopies(2, event(0, 10)))).isEqualTo(whole.subList(2, 4));
  }

  private static Event event(long number, double pz) {
    Particle gluon = Particle.of(21, 1, new FourMomentum(0, 0, pz, pz), 0);
    return Event.builder().number(number).particles(List.of(gluon)).build();
  }

  private static List<Long> keys(long place, List<Event> file) {
    EventSeeds seeds = new EventSeeds();
    file.forEach(seeds::see);
    seeds.startAt(place);
    return file.stream().map(seeds::nextKey).toList();
  }
}
