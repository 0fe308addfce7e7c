package org.sphalerite.formats.internal.text;

import org.jspecify.annotations.Nullable;
import org.sphalerite.formats.Event;
import org.sphalerite.formats.Particle;
import org.sphalerite.support.text.TextBuffer;

/**
 * Turns one run into text. Encoders are thread-safe, and throw {@link IllegalArgumentException} for
 * what their format cannot hold.
 */
public interface Encoder {

  /** Appends all that comes before the first event. */
  void header(TextBuffer out);

  /** Appends one event, whose text depends on no other event. */
  void event(Event event, TextBuffer out);

  /** Appends all that comes after the last event, which is null if there was none. */
  void footer(@Nullable Event last, TextBuffer out);

  /** Appends the five fields of momentum, energy and mass, which both formats order alike. */
  static TextBuffer momentum(Particle particle, int digits, TextBuffer out) {
    out.field(particle.px(), digits).field(particle.py(), digits).field(particle.pz(), digits);
    return out.field(particle.energy(), digits).field(particle.mass(), digits);
  }
}
