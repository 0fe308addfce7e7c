package org.sphalerite.formats.compression;

/**
 * Finds the repeats of event text quickly. Momenta are random digits, in which a match costs more
 * bits than it saves; what does repeat (masses, statuses, tags) begins with a field. So this looks
 * only at blanks and line ends, once each, and only for eight bytes or more.
 */
final class FieldMatcher {
  private static final int HASH_BITS = 13;
  private static final long ONES = 0x0101010101010101L;

  private final byte[] chunk;
  private final int length;
  private final int[] latest = new int[1 << HASH_BITS];
  private final Matches matches;

  private FieldMatcher(byte[] chunk, int length) {
    this.chunk = chunk;
    this.length = length;
    matches = new Matches(length);
  }

  static Matches find(byte[] chunk, int length) {
    FieldMatcher matcher = new FieldMatcher(chunk, length);
    for (int at = 1; at < length - 32; ) {
      at = matcher.nextMatch(at);
    }
    return matcher.matches;
  }

  /** Records the next match from a place on, and returns where to go on. */
  private int nextMatch(int from) {
    int at = from;
    while (at < length - 32) {
      // Sixteen bytes hold the end of almost any number, and finding it needs no branch.
      int first = Long.numberOfTrailingZeros(blanks(Words.get(chunk, at)));
      int second = Long.numberOfTrailingZeros(blanks(Words.get(chunk, at + 8)));
      at += (first + (second & -(first >>> 6))) >>> 3;

      long word = Words.get(chunk, at);
      int slot = Words.hash(word, HASH_BITS);
      int earlier = latest[slot];
      latest[slot] = at;
      if (Words.get(chunk, earlier) == word && at - earlier <= Matches.WINDOW) {
        int size = Words.matchLength(chunk, earlier, at, length);
        matches.add(at, size, at - earlier);
        return at + size;
      }
      at++;
    }
    return at;
  }

  /** Returns a word whose lowest set bit is in the first byte that is a blank or below one. */
  private static long blanks(long word) {
    return (word - ONES * (' ' + 1)) & ~word & (ONES << 7);
  }
}
