package org.sphalerite.formats.compression;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayDeque;
import java.util.Queue;
import java.util.zip.CRC32;
import org.sphalerite.support.work.OrderedQueue;
import org.sphalerite.support.work.Workers;

/**
 * Writes one gzip member (RFC 1952), with no name or date. Chunks of a fixed size are deflated on
 * all threads, so the result depends neither on the threads nor on the portions written.
 *
 * <p>The JDK's deflater, on which Commons Compress builds, is the system's zlib: its bytes differ
 * between systems, and it spends most of its time seeking matches among random digits.
 */
final class GzipStream extends OutputStream {
  private static final int CHUNK_BYTES = 128 << 10;

  /** About what a chunk, its matches and its code take until it is written. */
  private static final int CHUNK_MEMORY = 5 * CHUNK_BYTES;

  /** The magic number, deflate, no flags, no date, and an unknown system. */
  private static final byte[] HEADER = {0x1f, (byte) 0x8b, 8, 0, 0, 0, 0, 0, 0, (byte) 0xff};

  private static final short EMPTY_LAST_BLOCK = 3;

  private final OutputStream out;
  private final int level;
  private final Workers workers;
  private final OrderedQueue<byte[]> pending;
  private final Queue<byte[]> pendingChunks = new ArrayDeque<>();
  private final CRC32 checksum = new CRC32();
  private byte[] chunk = new byte[CHUNK_BYTES];
  private int length;
  private int size;
  private boolean closed;

  GzipStream(OutputStream out, int level, Workers workers, long memory) throws IOException {
    this.out = out;
    this.level = level;
    this.workers = workers;
    pending = new OrderedQueue<>(workers.window(), memory);
    out.write(HEADER);
  }

  @Override
  public void write(int value) throws IOException {
    write(new byte[] {(byte) value}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int count) throws IOException {
    for (int done = 0; done < count; ) {
      if (length == CHUNK_BYTES) {
        submit();
      }
      int step = Math.min(count - done, CHUNK_BYTES - length);
      System.arraycopy(bytes, offset + done, chunk, length, step);
      length += step;
      done += step;
    }
  }

  @Override
  public void close() throws IOException {
    if (closed) {
      return;
    }
    closed = true;
    submit();
    while (!pending.isEmpty()) {
      out.write(pending.take());
    }
    ByteBuffer trailer = ByteBuffer.allocate(10).order(ByteOrder.LITTLE_ENDIAN);
    trailer.putShort(EMPTY_LAST_BLOCK).putInt((int) checksum.getValue()).putInt(size);
    out.write(trailer.array());
    out.flush();
    out.close();
  }

  private void submit() throws IOException {
    byte[] text = chunk;
    int end = length;
    checksum.update(text, 0, end);
    size += end;
    pending.add(workers.submit(() -> deflate(text, end)), CHUNK_MEMORY);
    pendingChunks.add(text);
    if (pending.isFull()) {
      out.write(pending.take());
      chunk = pendingChunks.remove();
    } else {
      chunk = new byte[CHUNK_BYTES];
    }
    length = 0;
  }

  private byte[] deflate(byte[] text, int end) {
    Matches matches =
        level == 1 ? FieldMatcher.find(text, end) : ChainMatcher.find(text, end, level);
    return DeflateBlock.encode(text, matches);
  }
}
