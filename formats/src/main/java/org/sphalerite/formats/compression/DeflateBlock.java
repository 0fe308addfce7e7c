package org.sphalerite.formats.compression;

import java.util.Arrays;

/**
 * Encodes a chunk as one deflate block with its own Huffman codes (RFC 1951, section 3.2.7). An
 * empty stored block follows, so that the bytes can be joined to those of the next chunk.
 */
final class DeflateBlock {
  private static final int END_OF_BLOCK = 256;
  private static final int LITERAL_SYMBOLS = 286;
  private static final int DISTANCE_SYMBOLS = 30;
  private static final int[] LENGTH_ORDER = {
    16, 17, 18, 0, 8, 7, 9, 6, 10, 5, 11, 4, 12, 3, 13, 2, 14, 1, 15
  };

  /** One bit below deflate's limit, so that four codes and a begun byte fit in a word. */
  private static final int LONGEST_CODE = 14;

  private final byte[] chunk;
  private final Matches matches;
  private final int[] literals;
  private final int[] distances;
  private final byte[] out;
  private int position;
  private long bits;
  private int bitCount;

  private DeflateBlock(byte[] chunk, Matches matches) {
    this.chunk = chunk;
    this.matches = matches;
    int[] literalCounts = new int[LITERAL_SYMBOLS];
    int[] lanes = new int[4 * 256];
    int[] distanceCounts = new int[DISTANCE_SYMBOLS];
    int from = 0;
    for (int i = 0; i < matches.count(); i++) {
      count(from, matches.start(i), lanes);
      literalCounts[END_OF_BLOCK + 1 + symbol(matches.length(i) - 3, 2)]++;
      distanceCounts[symbol(matches.distance(i) - 1, 1)]++;
      from = matches.start(i) + matches.length(i);
    }
    count(from, matches.chunkLength(), lanes);
    for (int i = 0; i < lanes.length; i++) {
      literalCounts[i & 0xFF] += lanes[i];
    }
    literalCounts[END_OF_BLOCK] = 1;
    literals = HuffmanCode.of(literalCounts, LONGEST_CODE);
    distances = HuffmanCode.of(distanceCounts, LONGEST_CODE);

    // A match takes at most four bytes beyond its length's code, and the tables fewer than 300.
    long literalBits = 0;
    for (int i = 0; i < LITERAL_SYMBOLS; i++) {
      literalBits += (long) literalCounts[i] * (literals[i] & 0xFF);
    }
    out = new byte[(int) (literalBits / 8) + 4 * matches.count() + 400];
  }

  static byte[] encode(byte[] chunk, Matches matches) {
    return new DeflateBlock(chunk, matches).write();
  }

  /**
   * Returns the number of extra bits of a length or distance, counted from its smallest value.
   * Lengths have 2² symbols for each power of two, and distances 2¹.
   */
  static int extraBits(int value, int precision) {
    return Math.max(0, 31 - Integer.numberOfLeadingZeros(value) - precision);
  }

  private static int symbol(int value, int precision) {
    int extra = extraBits(value, precision);
    return (extra << precision) + (value >>> extra);
  }

  /** Digits hit the same few counters, whose increments would wait for each other in one lane. */
  private void count(int from, int to, int[] lanes) {
    int at = from;
    for (; at + 4 <= to; at += 4) {
      lanes[chunk[at] & 0xFF]++;
      lanes[256 + (chunk[at + 1] & 0xFF)]++;
      lanes[512 + (chunk[at + 2] & 0xFF)]++;
      lanes[768 + (chunk[at + 3] & 0xFF)]++;
    }
    for (; at < to; at++) {
      lanes[chunk[at] & 0xFF]++;
    }
  }

  private byte[] write() {
    writeTables();
    int from = 0;
    for (int i = 0; i < matches.count(); i++) {
      writeLiterals(from, matches.start(i));
      writeRange(literals, END_OF_BLOCK + 1, matches.length(i) - 3, 2);
      writeRange(distances, 0, matches.distance(i) - 1, 1);
      from = matches.start(i) + matches.length(i);
    }
    writeLiterals(from, matches.chunkLength());
    writeCode(literals[END_OF_BLOCK]);

    // The empty stored block: its type, padding to a byte, its length and that length's complement.
    writeBits(0, 3);
    writeBits(0, -bitCount & 7);
    writeBits(0xFFFF0000L, 32);
    return Arrays.copyOf(out, position);
  }

  /** Sends every code length singly. Runs would save some 50 bytes in a chunk. */
  private void writeTables() {
    int[] entries = Arrays.copyOf(literals, LITERAL_SYMBOLS + DISTANCE_SYMBOLS);
    System.arraycopy(distances, 0, entries, LITERAL_SYMBOLS, DISTANCE_SYMBOLS);
    int[] counts = new int[LENGTH_ORDER.length];
    for (int entry : entries) {
      counts[entry & 0xFF]++;
    }
    int[] lengthCode = HuffmanCode.of(counts, 7);
    // Not the last block; codes of its own.
    writeBits(0b100, 3);
    writeBits(LITERAL_SYMBOLS - 257, 5);
    writeBits(DISTANCE_SYMBOLS - 1, 5);
    writeBits(LENGTH_ORDER.length - 4, 4);
    for (int length : LENGTH_ORDER) {
      writeBits(lengthCode[length] & 0xFF, 3);
    }
    for (int entry : entries) {
      writeCode(lengthCode[entry & 0xFF]);
    }
  }

  private void writeLiterals(int from, int to) {
    int at = from;
    for (; at + 4 <= to; at += 4) {
      int a = literals[chunk[at] & 0xFF];
      int b = literals[chunk[at + 1] & 0xFF];
      int c = literals[chunk[at + 2] & 0xFF];
      int d = literals[chunk[at + 3] & 0xFF];
      // A shift uses only the lowest six bits of its count, which hold the length.
      long four = (((long) (d >>> 8) << c | c >>> 8) << b | b >>> 8) << a | a >>> 8;
      writeBits(four, (a + b + c + d) & 0xFF);
    }
    for (; at < to; at++) {
      writeCode(literals[chunk[at] & 0xFF]);
    }
  }

  private void writeRange(int[] code, int firstSymbol, int value, int precision) {
    int entry = code[firstSymbol + symbol(value, precision)];
    int extra = extraBits(value, precision);
    writeBits((long) (value & ((1 << extra) - 1)) << entry | entry >>> 8, (entry & 0xFF) + extra);
  }

  private void writeCode(int entry) {
    writeBits(entry >>> 8, entry & 0xFF);
  }

  /** Sends up to 56 bits. */
  private void writeBits(long value, int count) {
    long all = bits | value << bitCount;
    int total = bitCount + count;
    Words.set(out, position, all);
    position += total >>> 3;
    bits = all >>> (total & -8);
    bitCount = total & 7;
  }
}
