package org.sphalerite.formats.compression;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.Random;
import java.util.zip.GZIPInputStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sphalerite.support.work.Workers;

/** The hand-written deflate against zlib's inflate. */
class GzipStreamTest {

  /** Mixes literals from an alphabet with copies from any distance, in and beyond the window. */
  @Property(seed = "1", tries = 120)
  void zlibRestoresAnyBytes(
      @ForAll long seed,
      @ForAll @IntRange(max = 150_000) int size,
      @ForAll @IntRange(min = 1, max = 256) int alphabet,
      @ForAll @IntRange(min = 1, max = 5) int level)
      throws IOException {
    Random random = new Random(seed);
    byte[] bytes = new byte[size];
    for (int at = 0; at < size; ) {
      int end = Math.min(size, at + 1 + random.nextInt(random.nextBoolean() ? 12 : 600));
      int distance = random.nextBoolean() ? 0 : 1 + random.nextInt(1 << random.nextInt(17));
      for (; at < end; at++) {
        boolean copy = distance > 0 && distance <= at;
        bytes[at] = copy ? bytes[at - distance] : (byte) (' ' + random.nextInt(alphabet));
      }
    }
    assertRestored(bytes, level);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 9})
  void edges(int level) throws IOException {
    for (int size = 0; size < 70; size++) {
      assertRestored(new byte[size], level);
    }
    assertRestored(new byte[128 << 10], level);
    for (int period = Matches.WINDOW - 1; period <= Matches.WINDOW + 1; period++) {
      byte[] bytes = new byte[2 * period];
      new Random(period).nextBytes(bytes);
      System.arraycopy(bytes, 0, bytes, period, period);
      assertRestored(bytes, level);
    }
  }

  /** Fibonacci counts give the deepest tree there is. */
  @ParameterizedTest
  @ValueSource(ints = {7, 14})
  void codesAreCompleteAndNoLongerThanAllowed(int longest) {
    int[] counts = new int[25];
    for (int i = 0; i < counts.length; i++) {
      counts[i] = i < 2 ? 1 : counts[i - 1] + counts[i - 2];
    }
    int[] lengths = Arrays.stream(HuffmanCode.of(counts, longest)).map(e -> e & 0xFF).toArray();
    assertThat(Arrays.stream(lengths)).allMatch(length -> length >= 1 && length <= longest);
    assertThat(Arrays.stream(lengths).mapToDouble(length -> Math.scalb(1.0, -length)).sum())
        .isEqualTo(1);
  }

  private static void assertRestored(byte[] bytes, int level) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (OutputStream gzip = new GzipStream(out, level, new Workers(1), 0)) {
      gzip.write(bytes);
    }
    byte[] back = new GZIPInputStream(new ByteArrayInputStream(out.toByteArray())).readAllBytes();
    assertThat(Arrays.mismatch(back, bytes)).isEqualTo(-1);
  }
}
