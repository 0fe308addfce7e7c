package org.sphalerite.formats.provenance;

import org.sphalerite.formats.Event;
import org.sphalerite.formats.Particle;
import org.sphalerite.formats.Status;

/**
 * What tells an event from others. Single precision lets a copy with seven or more digits match.
 *
 * @param finals a hash of the final particles
 * @param collision a hash of the hard collision as Pythia records it, which is the same in every
 *     shower of one event; or, without such a record, that of the final particles
 */
public record Fingerprint(long finals, long collision) {
  private static final int LAST_HARD_STATUS = 23;

  /** The incoming pair and the first product. Later ones may be a shower's own decays. */
  private static final int HARD_ENTRIES = 3;

  public static Fingerprint of(Event event) {
    long finals = 0;
    long collision = 0;
    int hard = 0;
    for (Particle particle : event.particles()) {
      int status = particle.status();
      if (Status.isFinal(particle, event)) {
        finals = add(finals, particle);
      } else if (hard < HARD_ENTRIES
          && status >= Status.HARD_INCOMING
          && status <= LAST_HARD_STATUS) {
        collision = add(collision, particle);
        hard++;
      }
    }
    return new Fingerprint(finals, hard == HARD_ENTRIES ? collision : finals);
  }

  /** Returns the hash of a sequence with one more value. */
  public static long mix(long hash, long value) {
    long mixed = (hash + value) * 0x9E3779B97F4A7C15L;
    return mixed ^ (mixed >>> 32);
  }

  private static long add(long hash, Particle particle) {
    return mix(mix(mix(hash, particle.pdgId()), bits(particle.px())), bits(particle.pz()));
  }

  private static int bits(double value) {
    return Float.floatToIntBits((float) value + 0f);
  }
}
