package org.sphalerite.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScanCommandTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --vary threshold                              | write it like threshold=
          --vary threshold=8TeV --vary threshold=9TeV   | names threshold twice
          --threshold 9TeV --vary threshold=8TeV,9TeV   | contradict each other
          --no-ckm --vary ckm=on,off                    | contradict each other
          --vary tune=CP5,CP9                           | at tune = CP9:
          --vary mass-t=1:200:1 --vary mass-b=1:200:1   | over 10000 points
          --shard 2/2                                   | I from 0 to N-1
          --limit-events 3                              | needs the search's --luminosity
          -n 0                                          | at least one event
          --dry-run --collect                           | contradict each other
          """)
  void aMistakeIsNamedAndNothingIsWritten(String flags, String message) {
    Stream<Object> start = Stream.of("scan", "--preset", "cms-2018", "-o", folder.resolve("study"));
    Invocation run = Invocation.of(Stream.concat(start, Stream.of(flags.split(" "))).toArray());

    assertThat(run.err()).contains(message);
    assertThat(run.status()).isEqualTo(2);
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void collectAloneReadsTheFolder() {
    assertThat(Invocation.of("scan", "-o", folder, "--collect", "-q").err())
        .contains("holds no scan");
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void notEvenForceReplacesAnInput() throws IOException {
    Path card = Files.writeString(folder.resolve("scan.settings"), "preset = lhc\n");
    Invocation run = Invocation.of("scan", "--card", card, "--force", "-o", folder);

    assertThat(run.err()).contains("scan.settings is the input");
    assertThat(card).hasContent("preset = lhc\n");
  }
}
