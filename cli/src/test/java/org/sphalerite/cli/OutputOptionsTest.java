package org.sphalerite.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The options that all writing commands share. */
class OutputOptionsTest extends SampleFolder {

  /** The run would take days, so each fault must be found before it starts. */
  @ParameterizedTest
  @CsvSource({
    "--seed 1, name an output",
    "-o @a.txt, cannot tell the format",
    "-o @a.lhe -o @old.lhe, add --force",
    "-o @nowhere/a.lhe, folder does not exist",
    "-o @a.lhe -o @./a.lhe, twice",
    "-o - -o -, twice",
    "-o - --format root, --format must be",
    "-o @a.lhe --format hepmc3, contradicts",
    "-o @a.lhe --digits 18, 6 to 17",
    "-o @a.lhe.gz --compression-level 0, 1 to 9",
    "-o @a.lhe --threads 0, at least 1"
  })
  void faultsAreUsageErrors(String arguments, String words) throws IOException {
    write("old.lhe", "kept");
    refuse(2, "generate -n 100000000000 " + arguments, words);
    assertThat(read("old.lhe")).isEqualTo("kept");
  }

  @Test
  void aStreamGetsTheBytesOfAFile() throws IOException {
    byte[] stream =
        succeed("generate -n 3 --seed 1 -o @a.hepmc.gz -o - --format hepmc3.gz").bytes();
    assertThat(stream).isEqualTo(Files.readAllBytes(folder.resolve("a.hepmc.gz")));
    write("a.lhe", "old");
    assertThat(succeed("generate -n 3 --seed 1 -o - -o @a.lhe --force").out())
        .startsWith("<LesHouchesEvents")
        .isEqualTo(read("a.lhe"));
  }

  @Test
  void theCardRecordsDigitsAndLevel() throws IOException {
    generate("-n 20 --seed 1 --digits 8 --compression-level 5 -o @a.lhe.gz");
    generate("--card @a.lhe.gz -o @again.lhe.gz");
    assertSameBytes("again.lhe.gz", "a.lhe.gz");
    assertThat(Double.toString(events("a.lhe.gz").get(0).scale())).matches("\\d{5}\\.\\d{1,3}");
  }
}
