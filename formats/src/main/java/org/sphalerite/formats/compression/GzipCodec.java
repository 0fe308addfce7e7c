package org.sphalerite.formats.compression;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.zip.CRC32;

/**
 * Writes one gzip member (RFC 1952), with no name or date, whose deflate blocks are made in
 * parallel.
 *
 * <p>The JDK's deflater, on which Commons Compress builds, is the system's zlib: its bytes differ
 * between systems, and it spends most of its time seeking matches among random digits.
 */
final class GzipCodec implements Codec {
  private static final int CHUNK_BYTES = 128 << 10;
  private static final short EMPTY_LAST_BLOCK = 3;

  private final int level;
  private final CRC32 checksum = new CRC32();
  private int size;

  GzipCodec(int level) {
    this.level = level;
  }

  @Override
  public int chunkSize() {
    return CHUNK_BYTES;
  }

  @Override
  public long memoryPerChunk() {
    return 5L * CHUNK_BYTES;
  }

  @Override
  public byte[] compress(byte[] chunk, int length) {
    Matches matches =
        level == 1 ? FieldMatcher.find(chunk, length) : ChainMatcher.find(chunk, length, level);
    return DeflateBlock.encode(chunk, matches);
  }

  /** The magic number, deflate, no flags, no date, and an unknown system. */
  @Override
  public byte[] header() {
    return new byte[] {0x1f, (byte) 0x8b, 8, 0, 0, 0, 0, 0, 0, (byte) 0xff};
  }

  @Override
  public void count(byte[] chunk, int length) {
    checksum.update(chunk, 0, length);
    size += length;
  }

  @Override
  public byte[] trailer() {
    byte[] trailer = new byte[10];
    ByteBuffer.wrap(trailer)
        .order(ByteOrder.LITTLE_ENDIAN)
        .putShort(EMPTY_LAST_BLOCK)
        .putInt((int) checksum.getValue())
        .putInt(size);
    return trailer;
  }
}
