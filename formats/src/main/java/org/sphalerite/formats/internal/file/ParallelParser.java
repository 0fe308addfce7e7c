package org.sphalerite.formats.internal.file;

import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sphalerite.formats.EventFileException.Kind;
import org.sphalerite.formats.internal.text.EventSequence;
import org.sphalerite.formats.internal.text.Fault;
import org.sphalerite.formats.internal.text.Lines;
import org.sphalerite.formats.internal.text.Parser;
import org.sphalerite.formats.internal.text.Piece;
import org.sphalerite.formats.internal.text.Place;
import org.sphalerite.support.work.OrderedQueue;
import org.sphalerite.support.work.Workers;

/**
 * Parses a file on many threads, with the events, warnings and faults of one.
 *
 * <p>After the first event, the text is cut where events seem to begin, and each piece gets a
 * parser of its own. A piece counts only if it is whole events and nothing else, which also proves
 * that the next one begins at an event. One that stops short was cut in a group or a comment, and
 * is tried again with the next. From any other doubtful piece on, and at the end of every file, one
 * parser reads on alone, and so is the only one that ever reports a fault.
 */
public final class ParallelParser implements EventSequence {
  /** Events take up to this many times the memory of their text. */
  private static final int GROWTH = 16;

  /** A piece with its events. Its place counts from the piece's start. */
  private record Parsed(
      Piece piece,
      List<Found> events,
      List<Integer> warningsSoFar,
      Place place,
      @Nullable Fault fault) {}

  private final Parser first;
  private final Place place;
  private final Workers workers;
  private final long mostBytes = Workers.memory() / 2 / GROWTH;
  private final OrderedQueue<Parsed> pending;
  private EventSequence alone;
  private @Nullable Cutter cutter;
  private @Nullable Parsed current;
  private int given;
  private boolean started;
  private boolean handedOver;

  /** Wraps a parser that has read no event yet. */
  public ParallelParser(Parser parser, Place place, Workers workers) {
    first = parser;
    alone = parser;
    this.place = place;
    this.workers = workers;
    pending = new OrderedQueue<>(workers.window(), GROWTH * mostBytes);
  }

  @Override
  public @Nullable Found next() throws IOException, Fault {
    if (started && !handedOver) {
      InputStream rest = first.handOver();
      handedOver = rest != null;
      cutter = rest == null ? null : new Cutter(rest, first, mostBytes / 2);
    }
    started = true;
    while (cutter != null) {
      if (current != null && given < current.events.size()) {
        place.adopt(current.place, current.warningsSoFar.get(given));
        Found found = current.events.get(given++);
        return new Found(first.inOrder(found.event()), place.line + found.line());
      }
      nextPiece(cutter);
    }
    return alone.next();
  }

  private void nextPiece(Cutter source) throws IOException {
    if (current != null) {
      place.pass(current.place);
      current = null;
    }
    Parsed parsed = take(source);
    if (parsed == null) {
      goOnAlone(source, InputStream.nullInputStream());
      return;
    }
    // All the pieces that are under way may have been cut in groups, but no later ones.
    for (int tries = 0;
        stopsShort(parsed) && tries <= workers.window() && parsed.piece.bytes().length < mostBytes;
        tries++) {
      source.beWary();
      Parsed following = take(source);
      if (following == null) {
        break;
      }
      parsed = parse(parsed.piece.followedBy(following.piece));
    }
    if (parsed.fault != null) {
      goOnAlone(source, parsed.piece.stream());
    } else {
      current = parsed;
      given = 0;
      source.recycle(parsed.piece);
    }
  }

  private static boolean stopsShort(Parsed parsed) {
    return parsed.fault != null && parsed.fault.kind() == Kind.TRUNCATED;
  }

  /** Keeps the threads supplied, and returns the oldest piece. */
  private @Nullable Parsed take(Cutter source) throws IOException {
    while (!pending.isFull()) {
      Piece piece = source.next();
      if (piece == null) {
        break;
      }
      pending.add(workers.submit(() -> parse(piece)), (long) GROWTH * piece.bytes().length);
    }
    return pending.isEmpty() ? null : pending.take();
  }

  private Parsed parse(Piece piece) throws IOException {
    Place own = new Place();
    List<Found> events = new ArrayList<>();
    List<Integer> warnings = new ArrayList<>();
    try {
      EventSequence parser = first.resume(new Lines(piece, own));
      for (Found found = parser.next(); found != null; found = parser.next()) {
        events.add(found);
        warnings.add(own.warningCount());
      }
      return new Parsed(piece, events, warnings, own, null);
    } catch (Fault doubt) {
      return new Parsed(piece, List.of(), List.of(), own, doubt);
    }
  }

  private void goOnAlone(Cutter source, InputStream doubtful) throws IOException {
    List<InputStream> parts = new ArrayList<>(List.of(doubtful));
    while (!pending.isEmpty()) {
      parts.add(pending.take().piece.stream());
    }
    parts.add(source.rest());
    cutter = null;
    alone = first.resume(new Lines(new SequenceInputStream(Collections.enumeration(parts)), place));
  }
}
