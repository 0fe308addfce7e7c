package org.sphalerite.formats.compression;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** Reads and writes byte arrays eight bytes at a time, the first byte lowest. */
final class Words {
  private static final VarHandle LONGS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

  private Words() {}

  static long get(byte[] bytes, int at) {
    return (long) LONGS.get(bytes, at);
  }

  static void set(byte[] bytes, int at, long word) {
    LONGS.set(bytes, at, word);
  }

  /** Returns a hash of a word, of the given number of bits. */
  static int hash(long word, int bits) {
    return (int) ((word * 0x9E3779B97F4A7C15L) >>> (64 - bits));
  }

  /** Returns the length of a match at two places, looking at no byte from {@code end} on. */
  static int matchLength(byte[] bytes, int earlier, int later, int end) {
    int most = Math.min(Matches.LONGEST, end - later) & -8;
    int length = 0;
    while (length < most) {
      long difference = get(bytes, earlier + length) ^ get(bytes, later + length);
      if (difference != 0) {
        return length + (Long.numberOfTrailingZeros(difference) >>> 3);
      }
      length += 8;
    }
    return length;
  }
}
