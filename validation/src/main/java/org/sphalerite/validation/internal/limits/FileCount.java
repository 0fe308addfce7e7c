package org.sphalerite.validation.internal.limits;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Queue;
import org.jspecify.annotations.Nullable;
import org.sphalerite.formats.Event;
import org.sphalerite.formats.EventReader;
import org.sphalerite.formats.Input;
import org.sphalerite.formats.Sigma;
import org.sphalerite.validation.internal.objects.ObjectSource;
import org.sphalerite.validation.internal.weights.StatedRules;

/**
 * Counts the events of one file.
 *
 * @param seed that of the detector, if there is one
 * @param crossSection the one that the user has given
 */
public record FileCount(
    Input input, Selection selection, StatedRules rules, long seed, @Nullable Sigma crossSection) {

  private record Worked<T>(Event event, T work) {}

  /** Counts a file that speaks for itself. */
  public CountedFile alone() throws IOException {
    try (EventReader reader = EventReader.open(input)) {
      RegionTally tally = new RegionTally(reader.runInfo(), selection, rules);
      try (ObjectSource<?> source = open(reader, tally::add)) {
        feed(reader, source, event -> {});
      }
      tally.settle(crossSection, reader.name());
      return tally.finish(reader);
    }
  }

  /**
   * Counts the file's objects with the header and the weights of the LHE file that it came from.
   */
  public CountedFile with(Input lhe) throws IOException {
    try (EventReader reader = EventReader.open(input);
        EventReader hard = EventReader.open(lhe)) {
      HardEventMatcher matcher = new HardEventMatcher(hard, reader);
      RegionTally tally = new RegionTally(hard.runInfo(), selection, rules);
      // A detector hands events back later, and in their order.
      Queue<Event> waiting = new ArrayDeque<>();
      try (ObjectSource<?> source =
          open(reader, (event, found) -> tally.add(waiting.remove(), found))) {
        feed(reader, source, event -> waiting.add(matcher.match(event)));
      }
      tally.settle(crossSection, hard.name());
      return tally.finish(reader, matcher);
    }
  }

  private ObjectSource<?> open(EventReader reader, ObjectSource.Sink sink) throws IOException {
    return selection.open(reader.runInfo(), seed, selection.leastPt(), input.threads(), sink);
  }

  private static <T> void feed(
      EventReader reader, ObjectSource<T> source, EventReader.Sink<Event> first)
      throws IOException {
    reader.forEach(
        (event, place, line) -> new Worked<>(event, source.work(event)),
        worked -> {
          first.accept(worked.event());
          source.accept(worked.work());
        });
    source.finish();
  }
}
