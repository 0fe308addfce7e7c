package org.sphalerite.formats.internal.file;

import static org.assertj.core.api.Assertions.assertThatCode;

import java.io.IOException;
import java.lang.reflect.Method;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The fuzzers' seeds, and the inputs on which they once found a fault, pass their checks. */
class FuzzCasesTest {

  /** Each folder of seeds is named after its target. */
  static Stream<Path> cases() throws IOException, URISyntaxException {
    return Files.walk(Path.of(FuzzCasesTest.class.getResource("/fuzz").toURI()))
        .filter(file -> file.getParent().toString().endsWith("Fuzzer"))
        .sorted();
  }

  @Property(seed = "21", tries = 1500)
  void samplesWithAFewChangesPass(@ForAll long seed) throws IOException {
    SplittableRandom random = new SplittableRandom(seed);
    List<String> samples =
        List.of(SampleTexts.RICH, SampleTexts.HEPMC3, SampleTexts.OURS, SampleTexts.HEPMC2);
    String file = ReaderFuzzer.mutate(samples.get(random.nextInt(samples.size())), random);
    assertThatCode(() -> ReaderFuzzer.fuzzerTestOneInput(SampleTexts.bytes(file)))
        .as(file)
        .doesNotThrowAnyException();
  }

  @ParameterizedTest
  @MethodSource("cases")
  void passes(Path file) throws IOException, ReflectiveOperationException {
    byte[] bytes = Files.readAllBytes(file);
    Method target =
        Class.forName("org.sphalerite.formats." + file.getParent().getFileName())
            .getMethod("fuzzerTestOneInput", byte[].class);
    assertThatCode(() -> target.invoke(null, (Object) bytes)).doesNotThrowAnyException();
  }
}
