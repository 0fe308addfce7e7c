package org.sphalerite.formats.internal.text;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.sphalerite.formats.EventFileException;
import org.sphalerite.formats.compression.BlockStream;
import org.sphalerite.formats.compression.Decompression;
import org.sphalerite.formats.internal.Limits;

/**
 * Cuts a stream into lines without copying them. A failure of the stream is held back until every
 * whole line before it has been read, so that it gets the right place.
 */
public final class Lines {
  private static final int CHUNK = 1 << 16;

  /** The current line. */
  public final Cursor cursor;

  private final Place place;
  private final InputStream in;
  private final boolean piece;
  private byte[] buffer;
  private String window = "";
  private int windowStart;
  private int start;
  private int next;
  private int filled;
  private boolean exhausted;
  private boolean again;
  private @Nullable IOException failure;

  public Lines(InputStream in, Place place) {
    this.in = in;
    this.place = place;
    piece = false;
    buffer = new byte[2 * CHUNK];
    buffer[0] = '\n';
    next = 1;
    filled = 1;
    cursor = new Cursor(place, buffer);
  }

  /** Cuts a piece, whose lines are counted from its start. */
  public Lines(Piece text, Place place) {
    in = InputStream.nullInputStream();
    this.place = place;
    piece = true;
    buffer = text.bytes();
    next = Piece.START;
    filled = text.end();
    exhausted = true;
    cursor = new Cursor(place, buffer);
  }

  /** Tells whether these lines are a piece from the middle of a file. */
  public boolean isPiece() {
    return piece;
  }

  /** Gives up the text from an index of the current line on, unless all of it is here already. */
  public @Nullable InputStream handOver(int from) {
    if (exhausted) {
      return null;
    }
    place.line--;
    return new SequenceInputStream(
        new ByteArrayInputStream(buffer, from, filled - from), BlockStream.following(in, null));
  }

  /** Moves to the next line, and returns false if there is none. */
  public boolean next() throws IOException, Fault {
    if (again) {
      again = false;
      cursor.at = start;
      return true;
    }
    int newline = newline(next);
    if (newline < 0) {
      return nextFromStream();
    }
    accept(newline);
    return true;
  }

  /** Tells whether only blanks stand before the cursor in its line. */
  public boolean isAtLineStart() {
    int at = start;
    while (at < cursor.at && buffer[at] <= ' ') {
      at++;
    }
    return at == cursor.at;
  }

  /** A look ahead over the lines that are in memory already. */
  public interface Attempt {
    /** Returns whether the lines were as hoped. It moves on by {@link #nextInMemory} alone. */
    boolean run() throws Fault;
  }

  /** Runs an attempt, and goes back to the present place unless it succeeds. */
  public boolean attempt(Attempt attempt) {
    int[] places = {start, next, windowStart, cursor.at, cursor.end};
    String oldWindow = window;
    long line = place.line;
    boolean succeeded;
    try {
      succeeded = attempt.run();
    } catch (Fault otherForm) {
      succeeded = false;
    }
    if (!succeeded) {
      start = places[0];
      next = places[1];
      windowStart = places[2];
      cursor.at = places[3];
      cursor.end = places[4];
      window = oldWindow;
      place.line = line;
    }
    return succeeded;
  }

  /** Moves to the next line if that needs no reading. */
  public boolean nextInMemory() throws Fault {
    int newline = newline(next);
    if (newline >= 0) {
      accept(newline);
    }
    return newline >= 0;
  }

  /** Makes {@link #next} give the current line once more. */
  public void putBack() {
    again = true;
  }

  /** Tells whether a text comes, past an offset from the cursor, before a header would be full. */
  public boolean comesLater(String ascii, int from) {
    return offsetOf(ascii, from, Limits.HEADER_BYTES) >= 0;
  }

  /** Tells whether an end comes after the cursor, and a text is missing up to there. */
  public boolean lacksBefore(String ascii, String end) {
    int stop = offsetOf(end, 0, Limits.HEADER_BYTES);
    return stop >= 0 && offsetOf(ascii, 0, stop) < 0;
  }

  /** Returns the first offset from the cursor, in a range, at which a text starts, or −1. */
  private int offsetOf(String ascii, int from, int to) {
    for (int offset = from; offset < to; offset++) {
      while (cursor.at + offset + ascii.length() > filled) {
        if (!fill()) {
          return -1;
        }
      }
      int matched = 0;
      while (matched < ascii.length()
          && buffer[cursor.at + offset + matched] == ascii.charAt(matched)) {
        matched++;
      }
      if (matched == ascii.length()) {
        return offset;
      }
    }
    return -1;
  }

  /** Searches a copy of the bytes as a String, whose search uses vector instructions. */
  private int newline(int from) {
    int found = window.indexOf('\n', from - windowStart);
    return found >= 0 ? windowStart + found : newlineInLaterWindows(from);
  }

  private int newlineInLaterWindows(int from) {
    int found = -1;
    int at = Math.max(from, windowStart + window.length());
    while (found < 0 && at < filled) {
      windowStart = at;
      window = new String(buffer, at, Math.min(CHUNK, filled - at), StandardCharsets.ISO_8859_1);
      found = window.indexOf('\n');
      at += window.length();
    }
    return found < 0 ? -1 : windowStart + found;
  }

  private void accept(int newline) throws Fault {
    start = next;
    next = newline + 1;
    int end = newline;
    while (end > start && buffer[end - 1] == '\r') {
      end--;
    }
    cursor.at = start;
    cursor.end = end;
    place.line++;
    place.limit(end - start, Limits.LINE_BYTES, "text in one line");
  }

  private boolean nextFromStream() throws IOException, Fault {
    int searched = filled - next;
    while (searched <= Limits.LINE_BYTES && fill()) {
      int newline = newline(next + searched);
      if (newline >= 0) {
        accept(newline);
        return true;
      }
      searched = filled - next;
    }
    if (searched == 0) {
      if (failure instanceof Decompression.Damage damage) {
        throw place.faultAt(place.line, damage.kind, damage.reason);
      } else if (failure != null) {
        throw failure;
      }
      return false;
    }
    buffer[filled] = '\n';
    accept(filled++);
    place.limit(searched, Limits.LINE_BYTES, "text in one line");
    // What a failed read or bad compressed data left of a line is not worth parsing.
    if (failure != null
        && !(failure instanceof Decompression.Damage damage
            && damage.kind == EventFileException.Kind.TRUNCATED)) {
      return nextFromStream();
    }
    place.lineIsCut = true;
    return true;
  }

  /** Reads more bytes, keeping the current line and one spare word. Returns false at the end. */
  private boolean fill() {
    if (exhausted) {
      return false;
    }
    if (buffer.length - filled < CHUNK + DigitWords.SIZE) {
      makeRoom();
    }
    try {
      int count = in.read(buffer, filled, CHUNK);
      exhausted = count < 0;
      filled += Math.max(count, 0);
    } catch (IOException e) {
      failure = e;
      exhausted = true;
    }
    return !exhausted;
  }

  private void makeRoom() {
    int kept = filled - start;
    if (buffer.length - kept <= CHUNK + CHUNK / 2) {
      buffer = Arrays.copyOfRange(buffer, start, filled + kept / 2 + 2 * CHUNK);
    } else {
      System.arraycopy(buffer, start, buffer, 0, kept);
    }
    cursor.bytes = buffer;
    cursor.at -= start;
    cursor.end -= start;
    next -= start;
    windowStart -= start;
    filled = kept;
    start = 0;
  }
}
