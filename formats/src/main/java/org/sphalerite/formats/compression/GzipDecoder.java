package org.sphalerite.formats.compression;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.zip.CRC32;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;
import org.jspecify.annotations.Nullable;

/**
 * Reads the framing of gzip (RFC 1952), of any number of members, around the JDK's inflater. It
 * hands out every byte before a failure, and lets only zeros follow the last member. {@code
 * GZIPInputStream} does neither: it takes a damaged header of a later member for the file's end.
 */
public final class GzipDecoder {
  private static final int HEADER_CHECKSUM = 2;
  private static final int EXTRA = 4;
  private static final int NAME = 8;
  private static final int COMMENT = 16;
  private static final int RESERVED = 0xE0;

  private final InputStream in;
  private final byte[] bytes = new byte[1 << 16];
  private final ByteBuffer input = ByteBuffer.wrap(bytes).limit(0);
  private final Inflater inflater = new Inflater(true);

  /** Of the header while that is read, and then of the text. */
  private final CRC32 checksum = new CRC32();

  private boolean inMember;
  private boolean ended;
  private @Nullable IOException failure;

  /** Starts at the first byte of a member. */
  public GzipDecoder(InputStream in) {
    this.in = in;
  }

  /**
   * Reads as a stream does, but may return 0.
   *
   * @throws EOFException if the data is cut short
   */
  public int read(byte[] buffer, int offset, int length) throws IOException {
    if (failure != null) {
      throw failure;
    } else if (ended) {
      return -1;
    } else if (!inMember) {
      readHeader();
    } else if (inflater.finished()) {
      readTrailer();
    } else if (length > 0) {
      return inflate(ByteBuffer.wrap(buffer, offset, length));
    }
    return 0;
  }

  private int inflate(ByteBuffer text) throws IOException {
    int start = text.position();
    try {
      inflater.setInput(input);
      if (inflater.inflate(text) == 0 && !inflater.finished() && !hasInput()) {
        throw new EOFException();
      }
    } catch (DataFormatException e) {
      failure = new IOException(e.getMessage(), e);
    }
    int count = text.position() - start;
    checksum.update(text.flip().position(start));
    return count;
  }

  private void readHeader() throws IOException {
    checksum.reset();
    if (take(1) != 0x1f || take(1) != 0x8b) {
      throw new IOException("other bytes follow its end");
    }
    int method = take(1);
    int flags = take(1);
    if (method != 8 || (flags & RESERVED) != 0) {
      throw new IOException("an unknown method or flag");
    }
    // The date, the level and the system.
    skip(6);
    skip((flags & EXTRA) == 0 ? 0 : take(2));
    for (int text : new int[] {NAME, COMMENT}) {
      for (boolean more = (flags & text) != 0; more; ) {
        more = take(1) != 0;
      }
    }
    if ((flags & HEADER_CHECKSUM) != 0 && (checksum.getValue() & 0xFFFF) != take(2)) {
      throw new IOException("a wrong CRC of the header");
    }
    inflater.reset();
    checksum.reset();
    inMember = true;
  }

  private void readTrailer() throws IOException {
    if ((int) checksum.getValue() != take(4) || (int) inflater.getBytesWritten() != take(4)) {
      throw new IOException("a wrong CRC or length");
    }
    inMember = false;
    if (!hasInput() || input.get(input.position()) == 0) {
      // Tapes and tar fill a file's last block with zeros.
      while (hasInput()) {
        if (input.get() != 0) {
          throw new IOException("other bytes follow its end");
        }
      }
      ended = true;
      inflater.end();
    }
  }

  /** Returns a number of up to four bytes, the lowest first. */
  private int take(int count) throws IOException {
    int value = 0;
    for (int i = 0; i < count; i++) {
      if (!hasInput()) {
        throw new EOFException();
      }
      int next = input.get() & 0xFF;
      checksum.update(next);
      value |= next << (8 * i);
    }
    return value;
  }

  private void skip(int count) throws IOException {
    for (int i = 0; i < count; i++) {
      take(1);
    }
  }

  private boolean hasInput() throws IOException {
    while (!input.hasRemaining()) {
      int count = in.read(bytes, 0, bytes.length);
      if (count < 0) {
        return false;
      }
      input.position(0).limit(count);
    }
    return true;
  }
}
