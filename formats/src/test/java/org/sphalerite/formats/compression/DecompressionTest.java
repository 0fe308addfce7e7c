package org.sphalerite.formats.compression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import org.apache.commons.compress.compressors.CompressorStreamFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sphalerite.formats.EventFileException.Kind;

class DecompressionTest {
  /** Reads two members, followed by zeros and then by some text. */
  private static String read(String method, int zeros, String after) throws IOException {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    for (String text : new String[] {"one ", "two"}) {
      try (OutputStream out =
          new CompressorStreamFactory()
              .createCompressorOutputStream(method.replace("gzip", "gz"), file)) {
        out.write(text.getBytes(StandardCharsets.UTF_8));
      }
    }
    file.write(new byte[zeros]);
    file.write(after.getBytes(StandardCharsets.UTF_8));
    Decompression text = new Decompression(method, new ByteArrayInputStream(file.toByteArray()));
    return new String(BlockStream.following(text, null).readAllBytes(), StandardCharsets.UTF_8);
  }

  /** The xz format allows only multiples of four, and so does xz -t. */
  @ParameterizedTest
  @CsvSource({
    "gzip,0",
    "gzip,1",
    "gzip,512",
    "gzip,200001",
    "bzip2,0",
    "bzip2,1",
    "bzip2,512",
    "xz,512"
  })
  void zerosMayFollowTheLastMember(String method, int zeros) throws IOException {
    assertThat(read(method, zeros, "")).isEqualTo("one two");
  }

  @ParameterizedTest
  @ValueSource(strings = {"gzip", "bzip2", "xz"})
  void nothingElseMayFollowForItCouldBeEvents(String method) {
    for (int zeros : new int[] {0, 512}) {
      assertThatThrownBy(() -> read(method, zeros, "<event> of another file"))
          .isInstanceOfSatisfying(
              Decompression.Damage.class,
              damage -> assertThat(damage.kind).isEqualTo(Kind.COMPRESSION));
    }
  }
}
