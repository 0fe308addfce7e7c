package org.sphalerite.formats;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sphalerite.formats.EventFileException.Kind;
import org.sphalerite.formats.internal.file.CaveatWatch;
import org.sphalerite.formats.internal.file.OpenFile;
import org.sphalerite.formats.internal.file.OrderedWork;
import org.sphalerite.formats.internal.lhe.HeaderMentions;
import org.sphalerite.formats.internal.text.EventSequence.Found;
import org.sphalerite.formats.internal.text.Fault;

/**
 * Reads LHE, HepMC3 ASCII or HepMC2 ASCII, one event at a time. The format and the compression
 * (none, gzip, xz or bzip2) are told by the content. Momenta are given in GeV. Not thread-safe.
 *
 * <pre>{@code
 * try (EventReader reader = EventReader.open(Path.of("events.lhe.gz"))) {
 *   for (Event event : reader) {
 *     System.out.println(event.particles().size());
 *   }
 * }
 * }</pre>
 *
 * <p>Such a loop reports a bad file with an {@link UncheckedIOException}, whose cause is what
 * {@link #next} would throw.
 */
public final class EventReader implements Iterable<Event>, Closeable {
  /** The part of the work on an event that needs no other event. */
  @FunctionalInterface
  public interface Work<T> {
    /**
     * Returns the result for an event. It is called from several threads at once.
     *
     * @param place the event's place in the file, counted from 1
     * @param line the line on which it begins
     * @throws IOException to stop the reading at this event
     */
    T apply(Event event, long place, long line) throws IOException;
  }

  /** The part that takes the events one after another. */
  @FunctionalInterface
  public interface Sink<T> {
    /**
     * Takes the next result, on the caller's thread.
     *
     * @throws IOException to stop the reading at this event
     */
    void accept(T result) throws IOException;
  }

  private final String name;
  private final boolean rescuing;
  private final OpenFile file;
  private final RunInfo run;
  private final CaveatWatch watch;
  private @Nullable Found ahead;
  private @Nullable Fault fault;
  private @Nullable EventFileException readFailure;
  private boolean ended;
  private long events;
  private long shown;
  private long line;

  private EventReader(Input input, OpenFile file) throws IOException, Fault {
    name = input.name();
    rescuing = input.isRescuing();
    this.file = file;
    // The first event may name the weights and the beams. A fault in it waits for next().
    readAhead();
    run = file.parser().run(ahead == null ? null : ahead.event());
    watch = new CaveatWatch(run, name);
  }

  /**
   * Opens a file and reads its header.
   *
   * @throws EventFileException if it is not an event file, or its header is bad
   * @throws IOException if the input cannot be read
   */
  public static EventReader open(Path file) throws IOException {
    return open(Input.of(file));
  }

  /**
   * Reads the header from a stream, which the reader closes.
   *
   * @param name what messages call the stream
   * @throws EventFileException if it is not an event file, or its header is bad
   * @throws IOException if the input cannot be read
   */
  public static EventReader open(InputStream in, String name) throws IOException {
    return open(Input.of(in, name));
  }

  /**
   * Opens an input and reads its header.
   *
   * @throws EventFileException if it is not an event file, or its header is bad
   * @throws IOException if the input cannot be read
   */
  public static EventReader open(Input input) throws IOException {
    InputStream in = input.open();
    Closeable opened = in;
    try {
      OpenFile file = OpenFile.of(in, input.threads());
      opened = file;
      return new EventReader(input, file);
    } catch (Fault fault) {
      opened.close();
      throw fault.toException(input.name());
    } catch (IOException e) {
      opened.close();
      throw unreadable(input.name(), e);
    }
  }

  /** Returns the name that messages use. */
  public String name() {
    return name;
  }

  /** Returns "LHE", "HepMC3" or "HepMC2". */
  public String format() {
    return file.parser().format();
  }

  /**
   * Returns the version of LHE, or of the HepMC library, that the file states, or an empty text.
   */
  public String formatVersion() {
    return file.parser().version();
  }

  /** Returns "gzip", "xz", "bzip2" or "none". */
  public String compression() {
    return file.compression();
  }

  /** Returns the run's tools, or if it declares none, the program that its header mentions. */
  public List<RunInfo.Tool> generators() {
    return HeaderMentions.of(runInfo());
  }

  /**
   * Returns the flaws in the text that were met so far, each with its first place, and then the
   * {@linkplain #caveats() caveats}.
   */
  public List<Warning> warnings() {
    return Stream.concat(file.place().warnings().stream(), caveats().stream()).toList();
  }

  /**
   * Returns the reasons why the sample's cross section or its events may mislead. Repeat them with
   * any yield that you compute. The list is complete once the file has ended, since events that
   * another program removed show only then.
   */
  public List<Warning> caveats() {
    return watch.caveats(ended);
  }

  /**
   * Returns where and how a {@linkplain Input#rescuing rescued} file was cut, once it has ended.
   */
  public Optional<String> truncation() {
    return Optional.ofNullable(fault)
        .map(cut -> String.valueOf(cut.toException(name).getMessage()));
  }

  /** Returns an exception about the last event, which names the file, the line and the event. */
  public EventFileException refusal(String reason) {
    return new EventFileException(name, line, shown, Kind.FORMAT, reason);
  }

  /**
   * Returns what holds for the whole sample. Another program's HepMC file has no such summary:
   * there the beams and the cross section are those of the first event, and that cross section may
   * be only a rough first estimate.
   */
  public RunInfo runInfo() {
    return run;
  }

  /**
   * Returns the next event, or null at the proper end of the file. Only then is the file known to
   * be whole.
   *
   * @throws EventFileException if the file is truncated or damaged; the message names the file, the
   *     line and the event, counted from 1. Every later call fails alike.
   * @throws IOException if the input cannot be read
   */
  public @Nullable Event next() throws IOException {
    return peek() == null ? null : take();
  }

  /**
   * Returns the events that are not yet read. A reader passes through its file once, so a second
   * loop goes on where the first has stopped. What {@link #next} would throw is the cause of an
   * {@link UncheckedIOException} here.
   */
  @Override
  public Iterator<Event> iterator() {
    return new Iterator<>() {
      @Override
      public boolean hasNext() {
        try {
          return peek() != null;
        } catch (IOException e) {
          throw new UncheckedIOException(e.getMessage(), e);
        }
      }

      @Override
      public Event next() {
        if (!hasNext()) {
          throw new NoSuchElementException(name + " has no more events");
        }
        return take();
      }
    };
  }

  /**
   * Reads to the end, works on the events on the {@linkplain Input#withThreads input's threads},
   * and hands the results to a sink in the order of the file. A failure is thrown once all earlier
   * events have reached the sink. There, {@link #line} and {@link #refusal} are about the result's
   * event.
   *
   * @throws IOException as {@link #next} does, or as the work or the sink does
   */
  public <T> void forEach(Work<T> work, Sink<T> sink) throws IOException {
    if (file.workers().window() == 1) {
      for (Event event = next(); event != null; event = next()) {
        sink.accept(work.apply(event, events, line));
      }
      return;
    }
    OrderedWork<T> ordered =
        new OrderedWork<>(
            file.workers(),
            item -> work.apply(item.event(), item.place(), item.line()),
            (item, result) -> {
              shown = item.place();
              line = item.line();
              sink.accept(result);
            });
    while (true) {
      Event event;
      try {
        event = next();
      } catch (IOException failure) {
        ordered.finish();
        throw failure;
      }
      if (event == null) {
        ordered.finish();
        return;
      }
      ordered.add(new OrderedWork.Item(event, events, line));
    }
  }

  /** Returns the line on which the last event began, counted from 1, or 0 before the first. */
  public long line() {
    return line;
  }

  /**
   * Closes the file or the stream, and frees the threads.
   *
   * @throws IOException if the stream fails to close
   */
  @Override
  public void close() throws IOException {
    readFailure = new EventFileException(name + ": the reader is closed");
    file.close();
  }

  /** Returns the next event without giving it out, or null at the end. */
  private @Nullable Found peek() throws IOException {
    if (readFailure != null) {
      throw readFailure;
    }
    try {
      readAhead();
    } catch (IOException e) {
      readFailure = unreadable(name + ", line " + file.place().line, e);
      throw readFailure;
    }
    if (fault != null && !(rescuing && fault.kind() == Kind.TRUNCATED)) {
      throw fault.toException(name);
    }
    return ahead;
  }

  private void readAhead() throws IOException {
    if (ahead == null && fault == null && !ended) {
      try {
        ahead = file.events().next();
        ended = ahead == null;
      } catch (Fault bad) {
        fault = bad;
      }
    }
  }

  private Event take() {
    Found found = Objects.requireNonNull(ahead);
    ahead = null;
    shown = ++events;
    line = found.line();
    watch.add(found.event());
    return found.event();
  }

  private static EventFileException unreadable(String where, IOException cause) {
    return new EventFileException(where + ": cannot read: " + cause.getMessage(), cause);
  }
}
