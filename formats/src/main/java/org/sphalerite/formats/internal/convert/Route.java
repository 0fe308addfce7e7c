package org.sphalerite.formats.internal.convert;

import org.sphalerite.formats.Event;
import org.sphalerite.formats.EventFileException;
import org.sphalerite.formats.RunInfo;

/** One direction of conversion. It notes in its {@link Losses} what the target cannot hold. */
interface Route {

  /** Returns the run to write. */
  RunInfo run();

  /** Returns the event to write, or refuses one that the target cannot stand for. */
  Event convert(Event event) throws EventFileException;

  /** Returns the route that changes nothing. */
  static Route unchanged(RunInfo run) {
    return new Route() {
      @Override
      public RunInfo run() {
        return run;
      }

      @Override
      public Event convert(Event event) {
        return event;
      }
    };
  }
}
