package org.sphalerite.shower.internal;

import java.util.List;
import org.sphalerite.formats.Event;
import org.sphalerite.formats.exchange.HardEvents;

/**
 * What became of an event in a worker.
 *
 * @param answer the worker's bytes, or none if the event is lost
 * @param attempts the sets of random numbers that were tried
 * @param troubles why tries have failed
 * @param deaths how workers have died meanwhile
 * @param printed what Pythia has printed meanwhile
 */
public record EventOutcome(
    Event hard,
    List<byte[]> answer,
    int attempts,
    List<String> troubles,
    List<String> deaths,
    String printed) {

  boolean isLost() {
    return answer.isEmpty();
  }

  /** Returns this outcome with all the event's weights multiplied. */
  EventOutcome times(double factor) {
    return new EventOutcome(
        HardEvents.scaled(hard, factor), answer, attempts, troubles, deaths, printed);
  }

  /** Makes the event anew: its thousands of objects would burden the collector in a queue. */
  public Event showered() {
    return new PythiaRecord(answer).toEvent(hard, attempts);
  }
}
