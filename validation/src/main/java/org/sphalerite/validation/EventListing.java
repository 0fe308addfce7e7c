package org.sphalerite.validation;

import java.io.IOException;
import org.sphalerite.formats.Event;
import org.sphalerite.formats.EventReader;
import org.sphalerite.formats.Input;
import org.sphalerite.formats.RunInfo;
import org.sphalerite.formats.UsageException;
import org.sphalerite.support.text.Wording;
import org.sphalerite.validation.internal.show.Listing;

/**
 * Prints an event for a person to read, as the {@code show} command does. A later release may
 * change the layout. The text has no control character but the ends of its lines.
 *
 * <pre>{@code
 * System.out.print(EventListing.of(Input.of(Path.of("events.lhe.gz")), 2));
 * }</pre>
 */
public final class EventListing {
  private EventListing() {}

  /**
   * Reads a file up to one of its events, and returns that one as lines of text, under the caveats
   * that the header records. The rest of the file is not read.
   *
   * @param place the event's place in the file, counted from 1 as a {@link Finding} counts it
   * @throws UsageException if the file has no such event
   * @throws IOException if the file cannot be read as far as the event
   */
  public static String of(Input input, long place) throws IOException {
    if (place < 1) {
      throw new UsageException("--event counts from 1, so there is no event " + place);
    }
    try (EventReader reader = EventReader.open(input)) {
      long count = 0;
      for (Event event = reader.next(); event != null; event = reader.next()) {
        if (++count == place) {
          StringBuilder out = new StringBuilder(Wording.printable(input.name()));
          out.append(": event " + place + ", line " + reader.line() + "\n");
          reader
              .caveats()
              .forEach(each -> out.append("caveat: " + Wording.printable(each.message()) + "\n"));
          return out + of(reader.runInfo(), event);
        }
      }
      String noun = reader.truncation().isPresent() ? "whole event" : "event";
      throw new UsageException(
          "there is no event "
              + place
              + ": "
              + input.name()
              + " has "
              + Wording.counted(count, noun));
    }
  }

  /**
   * Returns an event's particles, its sums of momentum, charge, B and L, its junctions and its
   * weights as lines of text. The run names its weights and its new particles.
   */
  static String of(RunInfo run, Event event) {
    return Listing.of(run, event);
  }
}
