package org.sphalerite.shower.internal;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.HashSet;
import java.util.Set;
import org.sphalerite.formats.Event;
import org.sphalerite.formats.Particle;

/**
 * Gives each try of each event its own random numbers. They follow from the event's momenta and not
 * from its number, which a split or a cut of an LHE file changes. Only in a file whose events
 * repeat, as those of a resonance at rest do, does an event's place count too.
 *
 * <p>Pythia has only 9 × 10⁸ seeds, which would repeat within 40,000 events. So the phase of the
 * arithmetic sequence that its generator, RANMAR, subtracts from each number is set too.
 */
final class EventSeeds {
  private static final int SEEDS = 900_000_000;
  private static final int PHASES = 16_777_213;
  private static final int MOST_REMEMBERED = 100_000;

  private final Set<Long> seen = new HashSet<>();
  private boolean repeats;
  private long groups;

  /** Takes an event of the first reading. */
  void see(Event event) {
    long key = momenta(event);
    repeats |= seen.size() < MOST_REMEMBERED ? !seen.add(key) : seen.contains(key);
  }

  /** Counts the events from the file's place in the sample that it is a part of. */
  void startAt(long place) {
    groups = place;
  }

  /** Returns what sets the next event of the second reading apart from all others. */
  long nextKey(Event event) {
    long key = repeats ? mix(momenta(event), groups) : momenta(event);
    groups += event.endsGroup() ? 1 : 0;
    return key;
  }

  /** Returns Pythia's seed, from 1, and the phase, as the worker reads them. */
  static byte[] of(long seed, long key, int attempt) {
    long hash = mix(mix(mix(0, seed), key), attempt);
    return ByteBuffer.allocate(2 * Integer.BYTES)
        .order(ByteOrder.LITTLE_ENDIAN)
        .putInt(1 + Math.floorMod(hash, SEEDS))
        .putInt(Math.floorMod(mix(hash, 0), PHASES))
        .array();
  }

  private static long momenta(Event event) {
    long hash = mix(0, event.group().index());
    for (Particle particle : event.particles()) {
      hash = mix(hash, particle.pdgId());
      // Adding 0 makes −0 and 0 one number.
      hash = mix(hash, Double.doubleToLongBits(particle.px() + 0.0));
      hash = mix(hash, Double.doubleToLongBits(particle.pz() + 0.0));
    }
    return hash;
  }

  /** One step of SplitMix64 (Steele, Lea and Flood, 2014). */
  private static long mix(long hash, long value) {
    long z = (hash ^ value) + 0x9e3779b97f4a7c15L;
    z = (z ^ (z >>> 30)) * 0xbf58476d1ce4e5b9L;
    z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
    return z ^ (z >>> 31);
  }
}
