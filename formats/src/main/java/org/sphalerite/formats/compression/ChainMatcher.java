package org.sphalerite.formats.compression;

/**
 * Finds repeats at every place, through chains of earlier places with the same first bytes. It
 * takes a match only if that saves bits, and waits if the next place has a better one.
 */
final class ChainMatcher {
  private static final int HASH_BITS = 15;
  private static final int SHORTEST = 5;

  /** About what a literal costs in text that is mostly digits. */
  private static final int LITERAL_BITS = 4;

  /** About what the codes of a match cost, without the extra bits of its distance. */
  private static final int MATCH_BITS = 11;

  private final byte[] chunk;
  private final int length;
  private final int depth;
  private final int[] latest = new int[1 << HASH_BITS];
  private final int[] previous = new int[Matches.WINDOW];
  private int inserted = 1;
  private int bestLength;
  private int bestDistance;

  private ChainMatcher(byte[] chunk, int length, int level) {
    this.chunk = chunk;
    this.length = length;
    depth = 1 << level;
  }

  static Matches find(byte[] chunk, int length, int level) {
    ChainMatcher matcher = new ChainMatcher(chunk, length, level);
    Matches matches = new Matches(length);
    for (int at = 1; at < length - 16; ) {
      at = matcher.step(at, matches);
    }
    return matches;
  }

  private int step(int from, Matches matches) {
    int saving = search(from);
    if (saving == 0) {
      return from + 1;
    }
    for (int at = from; ; at++) {
      int size = bestLength;
      int distance = bestDistance;
      int next = at + 1 < length - 16 ? search(at + 1) : 0;
      if (next <= saving) {
        matches.add(at, size, distance);
        return at + size;
      }
      saving = next;
    }
  }

  /** Finds the best match at a place, and returns the bits that it saves, or 0. */
  private int search(int at) {
    for (; inserted <= at; inserted++) {
      int slot = Words.hash(Words.get(chunk, inserted) << (64 - 8 * SHORTEST), HASH_BITS);
      previous[inserted % Matches.WINDOW] = latest[slot];
      latest[slot] = inserted;
    }
    int best = 0;
    int earlier = previous[at % Matches.WINDOW];
    for (int left = depth; left > 0 && earlier > 0 && at - earlier < Matches.WINDOW; left--) {
      int size = Words.matchLength(chunk, earlier, at, length);
      int saving = size * LITERAL_BITS - MATCH_BITS - DeflateBlock.extraBits(at - earlier - 1, 1);
      if (saving > best && size >= SHORTEST) {
        best = saving;
        bestLength = size;
        bestDistance = at - earlier;
      }
      earlier = previous[earlier % Matches.WINDOW];
    }
    return best;
  }
}
