package org.sphalerite.formats.compression;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import org.apache.commons.compress.MemoryLimitException;
import org.apache.commons.compress.compressors.CompressorInputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;
import org.apache.commons.compress.compressors.xz.XZCompressorInputStream;
import org.jspecify.annotations.Nullable;
import org.sphalerite.formats.EventFileException.Kind;
import org.sphalerite.formats.internal.Limits;

/**
 * Decompresses gzip, xz or bzip2 of any number of members. It hands out what was decoded before a
 * cut, and tells a cut file from a damaged one and from a failing disk.
 */
public final class Decompression extends BlockStream {
  /** Compressed data that is cut, wrong or too demanding. */
  public static final class Damage extends IOException {
    private static final long serialVersionUID = 1;

    public final Kind kind;
    public final String reason;

    Damage(Kind kind, String reason) {
      super(reason);
      this.kind = kind;
      this.reason = reason;
    }
  }

  private final String method;
  private final Raw raw;
  private final InputStream buffered;
  private @Nullable CompressorInputStream decoder;
  private final byte[] portion;
  private int given;
  private int held;
  private @Nullable IOException failure;

  public Decompression(String method, InputStream in) {
    this.method = method;
    raw = new Raw(in);
    buffered = new BufferedInputStream(raw, 1 << 16);
    // The xz decoder forgets what it has decoded in a read that fails, and zlib is slow on small
    // reads. Reads of one size make the place of a failure the same for every caller.
    portion = new byte[method.equals("xz") ? 1 << 10 : 1 << 15];
  }

  @Override
  public int read(byte[] buffer, int offset, int length) throws IOException {
    while (given == held) {
      if (failure != null) {
        throw failure;
      } else if (!readPortion()) {
        return -1;
      }
    }
    int count = Math.min(length, held - given);
    System.arraycopy(portion, given, buffer, offset, count);
    given += count;
    raw.sinceOutput = 0;
    return count;
  }

  private boolean readPortion() {
    long before = decoder == null ? 0 : decoder.getBytesRead();
    int count;
    try {
      if (decoder == null) {
        decoder = open();
      }
      count = decoder.read(portion);
      if (count < 0 && anotherMemberFollows()) {
        decoder = null;
        count = 0;
      }
    } catch (IOException | IllegalArgumentException | IndexOutOfBoundsException e) {
      failure = explain(e);
      count = decoder == null ? 0 : (int) (decoder.getBytesRead() - before);
    }
    given = 0;
    held = Math.max(count, 0);
    return count >= 0;
  }

  private CompressorInputStream open() throws IOException {
    return switch (method) {
      case "gzip" -> new GzipCompressorInputStream(buffered);
      case "bzip2" -> new BZip2CompressorInputStream(buffered);
      default ->
          XZCompressorInputStream.builder()
              .setInputStream(buffered)
              .setDecompressConcatenated(true)
              .setMemoryLimitKiB(Limits.XZ_KIB)
              .get();
    };
  }

  /**
   * The gzip and bzip2 decoders would refuse the zeros with which a tape fills a file's last block.
   */
  private boolean anotherMemberFollows() throws IOException {
    buffered.mark(1);
    int next = buffered.read();
    if (next > 0) {
      buffered.reset();
      return true;
    }
    while (next == 0) {
      next = buffered.read();
    }
    if (next > 0) {
      throw new IOException("other bytes follow its end");
    }
    return false;
  }

  private IOException explain(Exception cause) {
    if (raw.failure != null) {
      return raw.failure;
    }
    if (cause instanceof MemoryLimitException) {
      return new Damage(
          Kind.LIMIT,
          "past the limit of 64 MiB for an xz dictionary; pipe the file through xz -dc");
    }
    if (raw.ended) {
      return new Damage(
          Kind.TRUNCATED, "the file is truncated: it ends within its " + method + " data");
    }
    String detail = cause instanceof IOException ? " (" + cause.getMessage() + ")" : "";
    return new Damage(
        Kind.COMPRESSION, "the " + method + " data is damaged or fails its checksum" + detail);
  }

  /** The compressed bytes, watched for their end and for failures that are not the data's. */
  private static final class Raw extends BlockStream {
    private final InputStream in;
    boolean ended;
    long sinceOutput;
    @Nullable IOException failure;

    Raw(InputStream in) {
      this.in = in;
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
      try {
        // An endless file name, or endless empty blocks, would keep a decoder busy for ever.
        if (sinceOutput > Limits.LINE_BYTES) {
          throw new Damage(Kind.LIMIT, "past the limit of 8 MiB of compressed data with no text");
        }
        int count = in.read(buffer, offset, length);
        ended = count < 0;
        sinceOutput += count;
        return count;
      } catch (IOException e) {
        failure = e;
        throw e;
      }
    }
  }
}
