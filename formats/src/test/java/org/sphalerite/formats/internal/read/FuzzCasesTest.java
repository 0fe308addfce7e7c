package org.sphalerite.formats.internal.read;

import static org.assertj.core.api.Assertions.assertThatCode;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The fuzzer's seeds, and the inputs on which it once found a fault, pass its checks. */
class FuzzCasesTest {

  static Stream<Path> cases() throws IOException, URISyntaxException {
    return Files.list(Path.of(FuzzCasesTest.class.getResource("/fuzz").toURI())).sorted();
  }

  @ParameterizedTest
  @MethodSource("cases")
  void passes(Path file) throws IOException {
    byte[] bytes = Files.readAllBytes(file);
    assertThatCode(() -> ReaderFuzzer.fuzzerTestOneInput(bytes)).doesNotThrowAnyException();
  }
}
