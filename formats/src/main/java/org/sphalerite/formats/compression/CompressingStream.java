package org.sphalerite.formats.compression;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayDeque;
import java.util.Queue;
import java.util.concurrent.Future;
import org.sphalerite.support.work.Workers;

/**
 * Cuts a stream into chunks of a fixed size and compresses them on all threads. The result depends
 * only on the bytes written: not on the threads, nor on the portions in which they came.
 */
public final class CompressingStream extends OutputStream {
  private final OutputStream out;
  private final Codec codec;
  private final Workers workers;
  private final long window;
  private final Queue<Future<byte[]>> pending = new ArrayDeque<>();
  private final Queue<byte[]> pendingChunks = new ArrayDeque<>();
  private byte[] chunk;
  private int length;

  /** Creates a stream whose unfinished chunks need about the given bytes of memory at most. */
  public CompressingStream(OutputStream out, Codec codec, Workers workers, long memory)
      throws IOException {
    this.out = out;
    this.codec = codec;
    this.workers = workers;
    window = Math.max(1, Math.min(workers.window(), memory / codec.memoryPerChunk()));
    chunk = new byte[codec.chunkSize()];
    out.write(codec.header());
  }

  @Override
  public void write(int value) throws IOException {
    write(new byte[] {(byte) value}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int count) throws IOException {
    for (int done = 0; done < count; ) {
      if (length == chunk.length) {
        submit();
      }
      int step = Math.min(count - done, chunk.length - length);
      System.arraycopy(bytes, offset + done, chunk, length, step);
      length += step;
      done += step;
    }
  }

  /** Writes the last chunks and the trailer. */
  public void finish() throws IOException {
    submit();
    while (!pending.isEmpty()) {
      writeOldest();
    }
    out.write(codec.trailer());
  }

  private void writeOldest() throws IOException {
    byte[] compressed = Workers.await(pending.remove());
    codec.written(compressed);
    out.write(compressed);
  }

  private void submit() throws IOException {
    byte[] full = chunk;
    int size = length;
    codec.count(full, size);
    pending.add(workers.submit(() -> codec.compress(full, size)));
    pendingChunks.add(full);
    if (pending.size() >= window) {
      writeOldest();
      chunk = pendingChunks.remove();
    } else {
      chunk = new byte[full.length];
    }
    length = 0;
  }
}
