package org.sphalerite.formats.tools.internal.convert;

import org.jspecify.annotations.Nullable;
import org.sphalerite.formats.Event;
import org.sphalerite.formats.EventFileException;
import org.sphalerite.formats.EventReader;
import org.sphalerite.formats.RunInfo;

/** One direction of conversion. It notes in its {@link Losses} what the target cannot hold. */
public interface Route {

  /** Returns the run to write. */
  RunInfo run();

  /** Returns the event to write, or refuses one that the target cannot stand for. */
  Event convert(Event event) throws EventFileException;

  /** Returns the route from any format to HepMC3, given the input's first event if it has one. */
  static Route toHepMc(EventReader source, RunInfo run, @Nullable Event first, Losses losses) {
    return new ToHepMc(source, run, first, losses);
  }

  /** Returns the route from any format to LHE. */
  static Route toLhe(EventReader source, RunInfo run, Losses losses) {
    if (!source.format().equals("LHE")) {
      return new HepMcToLhe(source, run, losses);
    }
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
