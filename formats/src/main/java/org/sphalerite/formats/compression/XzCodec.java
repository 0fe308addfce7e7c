package org.sphalerite.formats.compression;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.zip.CRC32;
import org.tukaani.xz.FinishableWrapperOutputStream;
import org.tukaani.xz.LZMA2Options;

/**
 * Writes one xz stream with a block for each chunk, after "The .xz File Format". A series of
 * streams would be valid too, but CMSSW stops after the first. The library makes the LZMA2 data; it
 * cannot frame blocks that were made in parallel.
 */
final class XzCodec implements Codec {
  private static final int CHUNK_BYTES = 1 << 20;
  private static final byte[] MAGIC = {(byte) 0xfd, '7', 'z', 'X', 'Z', 0};
  private static final byte[] END_MAGIC = {'Y', 'Z'};
  private static final byte[] CHECKED_BY_CRC32 = {0, 1};

  /** A block has one filter and states both its sizes, which lets xz decode in parallel too. */
  private static final byte BLOCK_FLAGS = (byte) 0xc0;

  /** LZMA2's id, the length of its properties, and the code for a dictionary of one chunk. */
  private static final byte[] FILTER = {0x21, 1, 16};

  /** Before its checksum: room for its length, the flags, two sizes of 3 bytes and the filter. */
  private static final int BLOCK_HEADER_BYTES = 12;

  private final int level;
  private final ByteArrayOutputStream records = new ByteArrayOutputStream();
  private long blocks;

  XzCodec(int level) {
    this.level = level;
  }

  @Override
  public int chunkSize() {
    return CHUNK_BYTES;
  }

  @Override
  public long memoryPerChunk() {
    return 15L * CHUNK_BYTES;
  }

  @Override
  public byte[] header() {
    ByteArrayOutputStream header = new ByteArrayOutputStream();
    header.writeBytes(MAGIC);
    header.writeBytes(CHECKED_BY_CRC32);
    header.writeBytes(checksum(CHECKED_BY_CRC32, CHECKED_BY_CRC32.length));
    return header.toByteArray();
  }

  @Override
  public byte[] compress(byte[] chunk, int length) throws IOException {
    if (length == 0) {
      return new byte[0];
    }
    LZMA2Options options = new LZMA2Options(level);
    options.setDictSize(CHUNK_BYTES);
    // Text has no alignment for the coder to learn.
    options.setPb(0);
    ByteArrayOutputStream data = new ByteArrayOutputStream(length / 2);
    try (OutputStream lzma = options.getOutputStream(new FinishableWrapperOutputStream(data))) {
      lzma.write(chunk, 0, length);
    }
    ByteArrayOutputStream block = new ByteArrayOutputStream(data.size() + 32);
    block.write(BLOCK_HEADER_BYTES / 4);
    block.write(BLOCK_FLAGS);
    putSize(data.size(), block);
    putSize(length, block);
    block.writeBytes(FILTER);
    block.writeBytes(new byte[BLOCK_HEADER_BYTES - block.size()]);
    block.writeBytes(checksum(block.toByteArray(), block.size()));
    data.writeTo(block);
    pad(block);
    block.writeBytes(checksum(chunk, length));
    return block.toByteArray();
  }

  @Override
  public void written(byte[] block) {
    if (block.length > 0) {
      ByteBuffer sizes = ByteBuffer.wrap(block).position(2);
      putSize(BLOCK_HEADER_BYTES + 2L * Integer.BYTES + takeSize(sizes), records);
      putSize(takeSize(sizes), records);
      blocks++;
    }
  }

  /** The index of the blocks, and the stream's footer. */
  @Override
  public byte[] trailer() {
    ByteArrayOutputStream trailer = new ByteArrayOutputStream();
    trailer.write(0);
    putSize(blocks, trailer);
    trailer.writeBytes(records.toByteArray());
    pad(trailer);
    byte[] footer = new byte[Integer.BYTES + CHECKED_BY_CRC32.length];
    littleEndian(footer).putInt(trailer.size() / 4).put(CHECKED_BY_CRC32);
    trailer.writeBytes(checksum(trailer.toByteArray(), trailer.size()));
    trailer.writeBytes(checksum(footer, footer.length));
    trailer.writeBytes(footer);
    trailer.writeBytes(END_MAGIC);
    return trailer.toByteArray();
  }

  /** Writes seven bits in each byte, the lowest first. */
  private static void putSize(long size, ByteArrayOutputStream out) {
    long rest = size;
    for (; rest >= 0x80; rest >>>= 7) {
      out.write((int) (rest | 0x80));
    }
    out.write((int) rest);
  }

  private static long takeSize(ByteBuffer in) {
    byte low = in.get();
    return low >= 0 ? low : (low & 0x7f) | (takeSize(in) << 7);
  }

  private static void pad(ByteArrayOutputStream out) {
    out.writeBytes(new byte[-out.size() & 3]);
  }

  private static byte[] checksum(byte[] bytes, int length) {
    CRC32 crc = new CRC32();
    crc.update(bytes, 0, length);
    byte[] sum = new byte[Integer.BYTES];
    littleEndian(sum).putInt((int) crc.getValue());
    return sum;
  }

  private static ByteBuffer littleEndian(byte[] bytes) {
    return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }
}
