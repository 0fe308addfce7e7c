package org.sphalerite.formats;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sphalerite.formats.EventFileException.Kind;
import org.sphalerite.formats.internal.file.OrderedWork;
import org.sphalerite.formats.internal.file.ParallelParser;
import org.sphalerite.formats.internal.hepmc.HepMcParser;
import org.sphalerite.formats.internal.hepmc.SharedNumbers;
import org.sphalerite.formats.internal.lhe.HeaderMentions;
import org.sphalerite.formats.internal.lhe.LheHeaderParser;
import org.sphalerite.formats.internal.lhe.LheParser;
import org.sphalerite.formats.internal.text.Cursor;
import org.sphalerite.formats.internal.text.Decoded;
import org.sphalerite.formats.internal.text.EventSequence;
import org.sphalerite.formats.internal.text.Fault;
import org.sphalerite.formats.internal.text.Lines;
import org.sphalerite.formats.internal.text.Parser;
import org.sphalerite.formats.internal.text.Place;
import org.sphalerite.formats.provenance.Ledger;
import org.sphalerite.support.work.Workers;

/**
 * Reads LHE, HepMC3 ASCII or HepMC2 ASCII, one event at a time. The format and the compression
 * (none, gzip, xz or bzip2) are told by the content. Momenta are given in GeV. Not thread-safe.
 *
 * <pre>{@code
 * try (EventReader reader = EventReader.open(Path.of("events.lhe.gz"))) {
 *   for (Event event = reader.next(); event != null; event = reader.next()) {
 *     System.out.println(event.particles().size());
 *   }
 * }
 * }</pre>
 */
public final class EventReader implements Closeable {
  private static final int MOST_BANNER_BYTES = 1 << 20;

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

  private final InputStream in;
  private final Workers workers;
  private final String name;
  private final Place place = new Place();
  private final String compression;
  private final Parser parser;
  private final EventSequence sequence;
  private final RunInfo run;
  private EventSequence.@Nullable Found first;
  private @Nullable Fault fault;
  private @Nullable EventFileException readFailure;
  private boolean ended;
  private final boolean rescuing;
  private long events;
  private long groups;
  private @Nullable Ledger ledger;
  private long shown;
  private long line;

  private EventReader(Input input, InputStream in, Workers workers) throws IOException, Fault {
    this.in = in;
    this.workers = workers;
    name = input.name();
    rescuing = input.isRescuing();
    Decoded decoded = Decoded.of(in, place);
    compression = decoded.compression();
    parser = parser(new Lines(decoded.text(), place));
    EventSequence parsed =
        input.threads() > 1 ? new ParallelParser(parser, place, workers) : parser;
    sequence =
        parser instanceof HepMcParser hepMc ? new SharedNumbers(hepMc, parsed, place) : parsed;
    // The first event may name the weights and the beams. A fault in it waits for next().
    try {
      first = sequence.next();
      ended = first == null;
    } catch (Fault later) {
      fault = later;
    }
    run = parser.run(first == null ? null : first.event());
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
    Workers workers = new Workers(input.threads());
    try {
      return new EventReader(input, in, workers);
    } catch (Fault fault) {
      workers.close();
      in.close();
      throw fault.toException(input.name());
    } catch (IOException e) {
      workers.close();
      in.close();
      throw unreadable(input.name(), e);
    }
  }

  /** Returns the name that messages use. */
  public String name() {
    return name;
  }

  /** Returns "LHE", "HepMC3" or "HepMC2". */
  public String format() {
    return parser.format();
  }

  /**
   * Returns the version of LHE, or of the HepMC library, that the file states, or an empty text.
   */
  public String formatVersion() {
    return parser.version();
  }

  /** Returns "gzip", "xz", "bzip2" or "none". */
  public String compression() {
    return compression;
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
    return Stream.concat(place.warnings().stream(), caveats().stream()).toList();
  }

  /**
   * Returns the reasons why the sample's cross section or its events may mislead. Repeat them with
   * any yield that you compute. The list is complete once {@link #next} has returned null, since
   * events that another program removed show only then.
   */
  public List<Warning> caveats() {
    if (ledger == null) {
      ledger = Ledger.orDamaged(run, name);
    }
    return ended ? ledger.caveats(ledger.hasOwnCards() ? events : groups) : ledger.caveats();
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
    if (readFailure != null) {
      throw readFailure;
    }
    try {
      EventSequence.Found found = advance();
      if (found != null) {
        shown = ++events;
        groups += found.event().endsGroup() ? 1 : 0;
        line = found.line();
        return found.event();
      }
    } catch (Fault bad) {
      fault = bad;
      if (!rescuing || bad.kind() != Kind.TRUNCATED) {
        throw bad.toException(name);
      }
    } catch (IOException e) {
      readFailure = unreadable(name + ", line " + place.line, e);
      throw readFailure;
    }
    return null;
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
    if (workers.window() == 1) {
      for (Event event = next(); event != null; event = next()) {
        sink.accept(work.apply(event, events, line));
      }
      return;
    }
    OrderedWork<T> ordered =
        new OrderedWork<>(
            workers,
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
    workers.close();
    in.close();
  }

  private EventSequence.@Nullable Found advance() throws IOException, Fault {
    if (fault != null) {
      throw fault;
    }
    EventSequence.Found found = first != null || ended ? first : sequence.next();
    first = null;
    if (found == null) {
      ended = true;
    }
    return found;
  }

  /** Finds the first line of either format, after whatever a generator printed before it. */
  private static Parser parser(Lines lines) throws IOException, Fault {
    Cursor cursor = lines.cursor;
    Place place = cursor.place;
    String banner = "";
    for (int skipped = 0; skipped < MOST_BANNER_BYTES && lines.next(); ) {
      skipped += cursor.end - cursor.at + 1;
      boolean xml = cursor.peek() == '<' && banner.isEmpty();
      boolean hepMc = cursor.matches(cursor.at, HepMcParser.MARK);
      if (xml || hepMc || cursor.matches(cursor.at, "<" + LheHeaderParser.ROOT)) {
        if (!banner.isEmpty()) {
          place.warn("the text before this line is not kept");
        }
        if (hepMc) {
          lines.putBack();
        } else if (place.line > 1
            || !cursor.text(cursor.at, cursor.end).contains("<" + LheHeaderParser.ROOT)) {
          String what = cursor.matches(cursor.at, "<?xml") ? "an XML declaration" : "other lines";
          place.warn(
              Warning.Kind.PYTHIA_LAYOUT,
              "the file starts with "
                  + what
                  + ", and Pythia cannot read it unless <LesHouchesEvents> is on the first line; 'sphalerite convert' puts it there",
              1);
        }
        return hepMc ? new HepMcParser(lines) : new LheParser(lines);
      } else if (banner.isEmpty() && cursor.hasMore()) {
        banner = Place.quote(cursor.rest());
      }
    }
    String reason = banner.isEmpty() ? "it is empty" : "it starts with " + banner;
    throw place.faultAt(
        Math.min(place.line, 1), Kind.FORMAT, "not an LHE or HepMC file: " + reason);
  }

  private static EventFileException unreadable(String where, IOException cause) {
    return new EventFileException(where + ": cannot read: " + cause.getMessage(), cause);
  }
}
