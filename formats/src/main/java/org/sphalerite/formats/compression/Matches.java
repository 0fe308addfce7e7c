package org.sphalerite.formats.compression;

import java.util.Arrays;

/** The repeats found in a chunk, in order. What lies between them is sent as literals. */
final class Matches {
  /** The longest match. Deflate allows 258, which has a code of its own. */
  static final int LONGEST = 256;

  /** The greatest distance that deflate allows. */
  static final int WINDOW = 32_768;

  private final int chunkLength;
  private long[] packed;
  private int count;

  Matches(int chunkLength) {
    this.chunkLength = chunkLength;
    packed = new long[16 + chunkLength / 48];
  }

  void add(int start, int length, int distance) {
    if (count == packed.length) {
      packed = Arrays.copyOf(packed, 2 * count);
    }
    packed[count++] = (long) start << 32 | (long) length << 16 | distance;
  }

  int chunkLength() {
    return chunkLength;
  }

  int count() {
    return count;
  }

  int start(int index) {
    return (int) (packed[index] >>> 32);
  }

  int length(int index) {
    return (int) packed[index] >>> 16;
  }

  int distance(int index) {
    return (int) packed[index] & 0xFFFF;
  }
}
