package org.sphalerite.formats.compression;

import java.io.IOException;

/**
 * Compresses one stream in chunks that do not depend on each other. The stream is the header, the
 * compressed chunks in order, and the trailer.
 */
public interface Codec {

  /** Returns the size of every chunk but the last. */
  int chunkSize();

  /** Returns about how many bytes of memory a chunk needs until it is written. */
  long memoryPerChunk();

  /** Compresses a chunk. Thread-safe. */
  byte[] compress(byte[] chunk, int length) throws IOException;

  /** Returns the bytes before the first chunk. */
  default byte[] header() {
    return new byte[0];
  }

  /** Takes note of a chunk for the trailer. Called for each chunk in order, on one thread. */
  default void count(byte[] chunk, int length) {}

  /** Takes note of a compressed chunk for the trailer. Called as {@link #count} is. */
  default void written(byte[] compressed) {}

  /** Returns the bytes after the last chunk. */
  default byte[] trailer() {
    return new byte[0];
  }
}
