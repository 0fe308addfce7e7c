package org.sphalerite.validation.internal.limits;

import java.util.Optional;
import org.sphalerite.validation.EventLimit;

/**
 * A signal region with a search's upper limits on σ × A.
 *
 * @param minObjects the least number of objects
 * @param minSt what S_T must exceed, in GeV
 * @param observed the observed limit, in pb, or NaN
 * @param expected the expected one, in pb, or NaN
 * @param fromCounts the limits on events that gave them, if a background did
 */
public record RegionLimit(
    int minObjects,
    double minSt,
    double observed,
    double expected,
    Optional<EventLimit> fromCounts) {

  /** Takes limits that were given. */
  RegionLimit(int minObjects, double minSt, double observed, double expected) {
    this(minObjects, minSt, observed, expected, Optional.empty());
  }

  /** Takes limits on events, and the events that 1 pb yields. */
  RegionLimit(int minObjects, double minSt, EventLimit events, double eventsPerPb) {
    this(
        minObjects,
        minSt,
        events.observed() / eventsPerPb,
        events.expected().median() / eventsPerPb,
        Optional.of(events));
  }
}
