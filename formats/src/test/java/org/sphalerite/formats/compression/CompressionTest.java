package org.sphalerite.formats.compression;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.Collectors;
import org.apache.commons.compress.compressors.CompressorStreamFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sphalerite.support.work.Workers;

class CompressionTest {
  /** The long texts are longer than gzip's chunk, xz's dictionary and bzip2's block. */
  @ParameterizedTest
  @CsvSource({"GZIP,1,0", "GZIP,1,30000", "XZ,1,0", "XZ,1,120000", "XZ,6,10000", "BZIP2,1,10000"})
  void theFirstStreamHoldsAllAndDependsOnlyOnTheText(Compression kind, int level, int numbers)
      throws IOException {
    byte[] text =
        new Random(1)
            .doubles(numbers)
            .mapToObj(Double::toString)
            .collect(Collectors.joining(" "))
            .getBytes(StandardCharsets.UTF_8);
    byte[] file = compress(text, kind, level, 1, 1 << 22);
    assertThat(Arrays.mismatch(compress(text, kind, level, 3, 777), file)).isEqualTo(-1);
    InputStream first =
        new CompressorStreamFactory(false)
            .createCompressorInputStream(new ByteArrayInputStream(file));
    assertThat(Arrays.mismatch(first.readAllBytes(), text)).isEqualTo(-1);
  }

  private static byte[] compress(byte[] text, Compression kind, int level, int threads, int portion)
      throws IOException {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    try (Workers workers = new Workers(threads);
        OutputStream out = kind.compress(file, level, workers, Workers.memory())) {
      for (int at = 0; at < text.length; at += portion) {
        out.write(text, at, Math.min(portion, text.length - at));
      }
    }
    return file.toByteArray();
  }
}
