package org.sphalerite.formats.compression;

import java.io.IOException;
import java.io.OutputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;
import org.sphalerite.support.work.Workers;
import org.tukaani.xz.LZMA2Options;
import org.tukaani.xz.XZOutputStream;

/** The kinds of compression. All are pure Java, so their bytes are the same on every machine. */
public enum Compression {
  /** Plain text. */
  NONE(""),
  /** One gzip member. */
  GZIP(".gz"),
  /** One xz stream, since CMSSW stops after the first. */
  XZ(".xz"),
  /** One bzip2 stream. */
  BZIP2(".bz2");

  private final String ending;

  Compression(String ending) {
    this.ending = ending;
  }

  /** Returns the ending of a file's name, with its dot. */
  public String ending() {
    return ending;
  }

  /**
   * Returns a stream that compresses into another. Closing it ends the data and closes the other;
   * until then, the data is visibly cut.
   *
   * @param level from 1 to 9, or 0 for the default
   * @param workers share the work of gzip; xz and bzip2 run on the writing thread
   * @param memory about the most bytes that the workers' unfinished chunks may take
   */
  public OutputStream compress(OutputStream out, int level, Workers workers, long memory)
      throws IOException {
    return switch (this) {
      case NONE -> out;
      case GZIP -> new GzipStream(out, level == 0 ? 1 : level, workers, memory);
      case XZ -> xz(out, level == 0 ? 6 : level);
      case BZIP2 -> new BZip2CompressorOutputStream(out, level == 0 ? 9 : level);
    };
  }

  private static OutputStream xz(OutputStream out, int level) throws IOException {
    LZMA2Options options = new LZMA2Options(level);
    // This keeps the coder within 15 MB of heap; level 9's own dictionary would need 670 MB.
    options.setDictSize(1 << 20);
    // Text has no alignment for the coder to learn.
    options.setPb(0);
    return new XZOutputStream(out, options, org.tukaani.xz.XZ.CHECK_CRC32);
  }
}
