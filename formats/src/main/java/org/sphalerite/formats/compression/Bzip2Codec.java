package org.sphalerite.formats.compression;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;

/** Makes a bzip2 stream of each chunk, as pbzip2 does. */
final class Bzip2Codec implements Codec {
  private final int level;

  Bzip2Codec(int level) {
    this.level = level;
  }

  /** A little less than bzip2's block, so that a chunk fills just one. */
  @Override
  public int chunkSize() {
    return level * 99_000;
  }

  @Override
  public long memoryPerChunk() {
    return 500_000 + 12L * chunkSize();
  }

  @Override
  public byte[] compress(byte[] chunk, int length) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream(length / 2);
    try (OutputStream bzip2 = new BZip2CompressorOutputStream(bytes, level)) {
      bzip2.write(chunk, 0, length);
    }
    return bytes.toByteArray();
  }
}
