package org.sphalerite.formats.compression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Random;
import java.util.zip.Deflater;
import java.util.zip.GZIPInputStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.compress.compressors.gzip.GzipCompressorOutputStream;
import org.apache.commons.compress.compressors.gzip.GzipParameters;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** zlib is the reference, as the writer and as the reader. */
class GzipReadingTest {
  /** Returns runs, repeats from any distance, and literals whose codes are of every length. */
  private static byte[] data(Random random, int most) {
    byte[] data = new byte[random.nextInt(most)];
    double skew = random.nextDouble(0.2, 30);
    for (int at = 0; at < data.length; ) {
      int distance =
          at == 0 || random.nextInt(8) > 0
              ? 0
              : 1 + random.nextInt(Math.min(at, 1 << random.nextInt(16)));
      for (int end = Math.min(data.length, at + 1 + random.nextInt(1 << random.nextInt(10)));
          at < end;
          at++) {
        data[at] =
            distance > 0 ? data[at - distance] : (byte) (int) (skew * random.nextExponential());
      }
    }
    return data;
  }

  private static byte[] gzip(byte[] data, Random random) throws IOException {
    GzipParameters options = new GzipParameters();
    options.setCompressionLevel(random.nextInt(10));
    options.setDeflateStrategy(
        random.nextInt(4) == 0 ? Deflater.HUFFMAN_ONLY : Deflater.DEFAULT_STRATEGY);
    options.setFileName(random.nextBoolean() ? "events.lhe" : null);
    options.setComment(random.nextBoolean() ? "a comment" : null);
    options.setHeaderCRC(random.nextBoolean());
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    try (OutputStream out = new GzipCompressorOutputStream(file, options)) {
      out.write(data);
    }
    return file.toByteArray();
  }

  private static void decode(byte[] file, int portion, ByteArrayOutputStream into)
      throws IOException {
    Decompression decoder = new Decompression("gzip", new ByteArrayInputStream(file));
    byte[] buffer = new byte[portion];
    for (int count = 0; count >= 0; count = decoder.read(buffer, 0, portion)) {
      into.write(buffer, 0, count);
    }
  }

  @Property(tries = 150, seed = "1")
  void readsWhatZlibWritesInSeveralMembers(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    ByteArrayOutputStream text = new ByteArrayOutputStream();
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    for (int member = random.nextInt(3); member >= 0; member--) {
      byte[] data = data(random, 1 << random.nextInt(4, 20));
      text.write(data);
      file.write(gzip(data, random));
    }
    ByteArrayOutputStream read = new ByteArrayOutputStream();
    decode(file.toByteArray(), 1 + random.nextInt(100_000), read);
    assertThat(Arrays.mismatch(read.toByteArray(), text.toByteArray())).isEqualTo(-1);
  }

  @Property(tries = 200, seed = "2")
  void aCutFileGivesAllThatZlibGetsFromIt(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    byte[] whole = gzip(data(random, 5000), random);
    byte[] file = Arrays.copyOf(whole, 1 + random.nextInt(whole.length - 1));
    ByteArrayOutputStream ours = new ByteArrayOutputStream();
    ByteArrayOutputStream theirs = new ByteArrayOutputStream();
    assertThat(catchThrowable(() -> decode(file, 4096, ours))).hasMessageContaining("truncated");
    assertThat(
            catchThrowable(
                () -> new GZIPInputStream(new ByteArrayInputStream(file)).transferTo(theirs)))
        .isInstanceOf(IOException.class);
    assertThat(ours.toByteArray()).isEqualTo(theirs.toByteArray());
  }

  /** The flags, and the bytes between the fixed header and the trailer of an empty text. */
  @ParameterizedTest
  @CsvSource({
    "00, 07, invalid block type",
    "00, 0100000000, invalid stored block lengths",
    "00, 030200, invalid distance too far back",
    "00, f5000000, too many length or distance symbols",
    "00, 0500000400, invalid code lengths set",
    "00, 0580810800000080fcad0f, invalid literal/lengths set",
    "20, 0300, an unknown method or flag"
  })
  void whatZlibRejectsIsRefused(String flags, String body, String reason) {
    byte[] file =
        HexFormat.of().parseHex("1f8b08" + flags + "0000000000ff" + body + "00".repeat(8));
    assertThat(catchThrowable(() -> decode(file, 4096, new ByteArrayOutputStream())))
        .as(reason)
        .hasMessageContaining("the gzip data is damaged");
  }

  @Property(tries = 2000, seed = "3")
  void damageIsRefusedOrHarmless(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    byte[] data = data(random, 3000);
    byte[] file = gzip(data, random);
    for (int flips = random.nextInt(1, 4); flips > 0; flips--) {
      file[random.nextInt(Math.min(file.length, 1 << random.nextInt(5, 12)))] ^=
          (byte) (1 << random.nextInt(8));
    }
    ByteArrayOutputStream read = new ByteArrayOutputStream();
    Throwable failure = catchThrowable(() -> decode(file, 4096, read));
    if (failure == null) {
      assertThat(read.toByteArray()).isEqualTo(data);
    } else {
      assertThat(failure).isInstanceOf(IOException.class);
    }
  }
}
