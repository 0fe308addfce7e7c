package org.sphalerite.formats.compression;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sphalerite.support.work.Workers;
import org.tukaani.xz.SeekableFileInputStream;
import org.tukaani.xz.SeekableXZInputStream;
import org.tukaani.xz.SingleXZInputStream;

class XzCodecTest {
  private static final int CHUNK = 1 << 20;

  @ParameterizedTest
  @ValueSource(ints = {0, 1, CHUNK - 1, CHUNK, CHUNK + 1, 3 * CHUNK})
  void aDecoderThatStopsAfterOneStreamGetsAllOnAnyThreads(int length) throws IOException {
    byte[] data = data(length, 5000, 1);
    byte[] file = compress(data, 1);
    assertThat(firstStream(file)).isEqualTo(data);
    assertThat(compress(data, 3)).isEqualTo(file);
  }

  /** The sizes take one to three bytes, and the padding none to three. */
  @Property(tries = 60, seed = "13")
  void anySizesAreFramedRightly(
      @ForAll @IntRange(max = 40_000) int length,
      @ForAll @IntRange(min = 1, max = 40_000) int noise)
      throws IOException {
    byte[] data = data(length, noise, length);
    assertThat(firstStream(compress(data, 1))).isEqualTo(data);
  }

  @Test
  void theIndexLeadsToEachBlockEvenIfNoneCanBeCompressed(@TempDir Path folder) throws IOException {
    byte[] data = data(CHUNK + 100, Integer.MAX_VALUE, 2);
    Path file = Files.write(folder.resolve("noise.xz"), compress(data, 2));
    try (SeekableXZInputStream xz =
        new SeekableXZInputStream(new SeekableFileInputStream(file.toFile()))) {
      assertThat(xz.getStreamCount()).isOne();
      assertThat(xz.getBlockCount()).isEqualTo(2);
      xz.seek(CHUNK + 7);
      assertThat((byte) xz.read()).isEqualTo(data[CHUNK + 7]);
    }
  }

  /** Returns random bytes that repeat with a period. */
  private static byte[] data(int length, int period, long seed) {
    byte[] data = new byte[length];
    new Random(seed).nextBytes(data);
    for (int i = period; i < length; i++) {
      data[i] = data[i - period];
    }
    return data;
  }

  private static byte[] firstStream(byte[] file) throws IOException {
    InputStream rest = new ByteArrayInputStream(file);
    byte[] data = new SingleXZInputStream(rest).readAllBytes();
    assertThat(rest.available()).as("bytes after the first stream").isZero();
    return data;
  }

  private static byte[] compress(byte[] data, int threads) throws IOException {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    try (Workers workers = new Workers(threads)) {
      CompressingStream xz =
          new CompressingStream(file, Compression.XZ.codec(1), workers, Workers.memory());
      xz.write(data);
      xz.finish();
    }
    return file.toByteArray();
  }
}
