package org.sphalerite.validation.internal.objects;

import java.io.Closeable;
import java.io.IOException;
import org.sphalerite.formats.Event;

/**
 * Finds the {@linkplain Candidates#rounded rounded} candidates of a sample's events, with a
 * detector or without. Only {@link #work} is safe on several threads.
 *
 * @param <T> an event on its way
 */
public interface ObjectSource<T> extends Closeable {

  /** Takes the events in their order, on the thread that accepts them, and possibly later. */
  @FunctionalInterface
  interface Sink {
    /** Takes an event, which has its weights and its group but may have lost its particles. */
    void accept(Event event, Candidates candidates) throws IOException;
  }

  /** Does what can be done for an event alone. Only its final particles are looked at. */
  T work(Event event);

  /** Takes the sample's next event. */
  void accept(T event) throws IOException;

  /** Hands the sink all that it has not had yet. */
  void finish() throws IOException;
}
