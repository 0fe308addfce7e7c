package org.sphalerite.generator;

import org.sphalerite.formats.Event;

/**
 * A user's squared matrix element, relative to the model's constant one. It multiplies the cross
 * section, so a constant 1 changes nothing. It is called from several threads, and must always give
 * the same answer for the same event.
 */
@FunctionalInterface
public interface MatrixElement {

  /**
   * Returns the factor, finite and not negative, on an event's weight.
   *
   * @param event an event in the laboratory frame, without its weights or its number, and before
   *     any top is decayed
   */
  double weight(Event event);
}
