package org.sphalerite.formats.compression;

import java.io.IOException;
import java.io.InputStream;
import java.util.function.LongConsumer;

/** Tells a listener how many bytes are read so far, and −1 when it is closed. */
public final class CountingStream extends BlockStream {
  private final InputStream in;
  private final LongConsumer listener;
  private long total;
  private boolean closed;

  /** Wraps a stream. */
  public CountingStream(InputStream in, LongConsumer listener) {
    this.in = in;
    this.listener = listener;
  }

  @Override
  public int read(byte[] buffer, int offset, int length) throws IOException {
    int count = in.read(buffer, offset, length);
    synchronized (this) {
      if (count > 0 && !closed) {
        total += count;
        listener.accept(total);
      }
    }
    return count;
  }

  @Override
  public void close() throws IOException {
    synchronized (this) {
      if (!closed) {
        closed = true;
        listener.accept(-1);
      }
    }
    in.close();
  }
}
