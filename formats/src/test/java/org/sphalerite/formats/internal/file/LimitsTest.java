package org.sphalerite.formats.internal.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.junit.jupiter.params.provider.Arguments.arguments;
import static org.sphalerite.formats.internal.file.SampleTexts.HEPMC2;
import static org.sphalerite.formats.internal.file.SampleTexts.HEPMC3;
import static org.sphalerite.formats.internal.file.SampleTexts.PLAIN;
import static org.sphalerite.formats.internal.file.SampleTexts.change;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.charset.StandardCharsets;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.sphalerite.formats.EventFileException;
import org.sphalerite.formats.compression.BlockStream;
import org.sphalerite.formats.internal.Limits;

/** Files that never end are refused at a limit, and large real ones are not. */
class LimitsTest {
  private static final String WORDS = "word ".repeat(200) + "\n";

  private static String upTo(String file, String text) {
    return file.substring(0, file.indexOf(text));
  }

  static Stream<Arguments> endless() {
    String header = upTo(PLAIN, "</header>");
    String event = upTo(PLAIN, "</event>");
    String whole = PLAIN.substring(PLAIN.indexOf("<event>"), PLAIN.lastIndexOf("<event>"));
    return Stream.of(
        arguments("in one line", header, "x"),
        arguments("in one line", upTo(HEPMC3, "P 1"), "\0"),
        arguments("before the first event", header, WORDS),
        arguments("before the first event", header + "<!--\n", WORDS),
        arguments("before the first event", upTo(HEPMC3, "E 5"), "A name " + WORDS),
        arguments("nested tags", header, "<a>\n"),
        arguments("nested tags", event, "<a>\n"),
        arguments("in one tag", upTo(PLAIN, "<event>") + "<event a='", WORDS),
        arguments("tags in one event", event, "#" + WORDS),
        arguments("tags in one event", PLAIN, WORDS),
        arguments("weights", event, "<weights>" + "1 ".repeat(1000) + "</weights>\n"),
        arguments("events in one group", upTo(PLAIN, "<event>") + "<eventgroup>\n", whole),
        arguments("attributes in one event", upTo(HEPMC3, "P 1"), "A 0 a b\n"),
        arguments("particles (NUP)", change(PLAIN, "3 7 2", "2000000000 7 2"), "\n"),
        arguments("processes (NPRUP)", change(PLAIN, "4 1\n", "4 2000000000\n"), "\n"),
        arguments("particles", change(HEPMC3, "E 5 3 7", "E 5 3 99999999999"), "\n"),
        arguments("vertices", change(HEPMC2, "-7 2 10", "-7 2000000000 10"), "\n"),
        arguments("digits in a number", change(PLAIN, "91", "0." + "1".repeat(2000)), "\n"),
        arguments("data with no text", "\37\213\10\10\0\0\0\0\0\0", "name"));
  }

  @ParameterizedTest(name = "{index}: {0}")
  @MethodSource("endless")
  void isRefused(String says, String start, String repeated) {
    byte[] piece = repeated.getBytes(StandardCharsets.ISO_8859_1);
    InputStream rest =
        new BlockStream() {
          private int at;

          @Override
          public int read(byte[] buffer, int offset, int length) {
            for (int i = 0; i < length; i++) {
              buffer[offset + i] = piece[at];
              at = at + 1 == piece.length ? 0 : at + 1;
            }
            return length;
          }
        };
    InputStream file =
        new SequenceInputStream(
            new ByteArrayInputStream(start.getBytes(StandardCharsets.ISO_8859_1)), rest);
    EventFileException failure =
        catchThrowableOfType(EventFileException.class, () -> SampleTexts.read(file, true));
    assertThat(failure).hasMessageContaining("past the limit").hasMessageEndingWith(says);
    assertThat(failure.kind().orElseThrow()).isEqualTo(EventFileException.Kind.LIMIT);
  }

  @Test
  void aHeaderOfMegabytesAndAnEventAtTheLimitAreRead() throws IOException {
    String file =
        change(PLAIN, "</header>", "<!--\n" + WORDS.repeat(10_000) + "-->\n</header>")
            .replace("3 7 3 91 0.0078 0.118\n", Limits.PARTICLES + " 7 3 91 0.0078 0.118\n")
            .replace(
                "23 1 1 2 0 0 0 0 0 100 100 0 9\n",
                "22 1 1 2 0 0 0 0 1 1 0 0 9\n".repeat(Limits.PARTICLES - 2));
    assertThat(SampleTexts.read(file).events().get(1).particles()).hasSize(Limits.PARTICLES);
  }
}
