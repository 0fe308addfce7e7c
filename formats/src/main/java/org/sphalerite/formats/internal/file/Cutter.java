package org.sphalerite.formats.internal.file;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Queue;
import org.jspecify.annotations.Nullable;
import org.sphalerite.formats.compression.BlockStream;
import org.sphalerite.formats.internal.text.Parser;
import org.sphalerite.formats.internal.text.Piece;

/** Cuts a file's text into pieces, each of which ends where an event seems to begin. */
final class Cutter {
  /** A quarter of a millisecond of parsing. More would only give the collector more to copy. */
  private static final int PIECE_BYTES = 64 << 10;

  private final InputStream in;
  private final Parser parser;
  private final long longest;
  private final Queue<byte[]> spare = new ArrayDeque<>();
  private byte[] buffer = Piece.buffer(PIECE_BYTES);
  private int filled = Piece.START;
  private boolean stopped;
  private @Nullable IOException failure;
  private boolean wary;

  /** Starts at an event. A piece that would be longer than some bytes ends the cutting. */
  Cutter(InputStream in, Parser parser, long longest) {
    this.in = in;
    this.parser = parser;
    this.longest = longest;
  }

  /** Returns the next piece, or null if only {@link #rest} is left. That always has the end. */
  @Nullable Piece next() {
    while (!stopped && fill()) {
      int cut = parser.lastEventStart(buffer, filled, wary);
      if (cut > Piece.START) {
        Piece piece = new Piece(buffer, cut);
        byte[] old = spare.poll();
        buffer =
            old != null && old.length == buffer.length
                ? old
                : Piece.buffer(Piece.room(buffer) - Piece.START);
        System.arraycopy(piece.bytes(), cut, buffer, Piece.START, filled - cut);
        filled -= cut - Piece.START;
        return piece;
      } else if (2L * buffer.length > longest) {
        break;
      }
      buffer = Arrays.copyOf(buffer, 2 * buffer.length);
    }
    stopped = true;
    return null;
  }

  /** Takes back a piece whose bytes are no longer needed. */
  void recycle(Piece piece) {
    spare.add(piece.bytes());
  }

  /** Says that a cut proved wrong, so that later ones are worth a closer look. */
  void beWary() {
    wary = true;
  }

  /** Returns all that follows the last piece, with the failure of the stream if it had one. */
  InputStream rest() {
    InputStream held = new ByteArrayInputStream(buffer, Piece.START, filled - Piece.START);
    return new SequenceInputStream(held, BlockStream.following(in, failure));
  }

  private boolean fill() {
    try {
      while (filled < Piece.room(buffer)) {
        int count = in.read(buffer, filled, Piece.room(buffer) - filled);
        if (count < 0) {
          return false;
        }
        filled += count;
      }
      return true;
    } catch (IOException e) {
      failure = e;
      return false;
    }
  }
}
