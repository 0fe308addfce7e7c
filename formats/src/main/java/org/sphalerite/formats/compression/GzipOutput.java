package org.sphalerite.formats.compression;

import java.io.IOException;
import java.io.OutputStream;
import org.sphalerite.support.work.Workers;

/** Compresses any text as event files are: on several threads, and to the same bytes on any. */
public final class GzipOutput extends OutputStream {
  private final OutputStream out;
  private final Workers workers;
  private final CompressingStream compressing;

  /** Starts a gzip member on a stream, which is never closed. */
  public GzipOutput(OutputStream out, int threads) throws IOException {
    this.out = out;
    workers = new Workers(Workers.checked(threads));
    compressing =
        new CompressingStream(out, Compression.GZIP.codec(0), workers, Workers.memory() / 8);
  }

  @Override
  public void write(int value) throws IOException {
    compressing.write(value);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    compressing.write(bytes, offset, length);
  }

  /** Ends the member, flushes it and stops the threads. */
  public void finish() throws IOException {
    compressing.finish();
    out.flush();
    close();
  }

  /** Stops the threads. Without {@link #finish}, the member stays visibly cut. */
  @Override
  public void close() {
    workers.close();
  }
}
