package org.sphalerite.formats.tools.internal.sample;

import java.io.Closeable;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.sphalerite.formats.Event;
import org.sphalerite.formats.EventReader;
import org.sphalerite.support.io.OutputFile;

/**
 * Reads segments of several inputs, one after another. An input is open only while it has segments
 * to come, and is read to its end, so that a damaged or miscounted one is always found out.
 */
public final class SegmentReader implements Closeable {
  private final List<StoredSample> inputs;
  private final List<Segment> segments;
  private final Map<Integer, EventReader> open = new HashMap<>();
  private final Consumer<EventReader> atEnd;
  private final long[] positions;
  private final long[] sizes;
  private int current;
  private long taken;

  /** Prepares the reading; {@code atEnd} is shown each reader that has reached its end. */
  public SegmentReader(
      List<StoredSample> inputs, List<Segment> segments, Consumer<EventReader> atEnd) {
    this.atEnd = atEnd;
    this.inputs = inputs;
    this.segments = segments;
    positions = new long[inputs.size()];
    sizes = new long[inputs.size()];
    for (Segment segment : segments) {
      sizes[segment.input()] += segment.count();
    }
  }

  /** Returns the next event, or null after the last. */
  public @Nullable Event next() throws IOException {
    for (; current < segments.size(); current++, taken = 0) {
      Segment segment = segments.get(current);
      int input = segment.input();
      EventReader reader = readerAt(input, segment.skip() + taken);
      if (taken < segment.count()) {
        taken++;
        return read(input, reader);
      }
      if (positions[input] == sizes[input]) {
        if (reader.next() != null) {
          throw inputs.get(input).miscounted("more");
        }
        atEnd.accept(reader);
        open.remove(input);
        reader.close();
      }
    }
    return null;
  }

  /** Returns the place of the input that the last event came from. */
  public int input() {
    return segments.get(current).input();
  }

  @Override
  public void close() throws IOException {
    OutputFile.closeAll(List.copyOf(open.values()));
    open.clear();
  }

  private EventReader readerAt(int input, long position) throws IOException {
    EventReader reader = open.get(input);
    if (reader == null || positions[input] > position) {
      if (reader != null) {
        reader.close();
      }
      reader = EventReader.open(inputs.get(input).input());
      open.put(input, reader);
      positions[input] = 0;
    }
    while (positions[input] < position) {
      read(input, reader);
    }
    return reader;
  }

  private Event read(int input, EventReader reader) throws IOException {
    Event event = reader.next();
    if (event == null) {
      throw inputs.get(input).miscounted("fewer");
    }
    positions[input]++;
    return event;
  }
}
