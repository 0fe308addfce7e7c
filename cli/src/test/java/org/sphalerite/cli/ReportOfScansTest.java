package org.sphalerite.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReportOfScansTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "@scan @a.lhe | scans and event files cannot share a report",
        "@scan @absent | there is no folder",
        "@scan | holds no scan",
        "@scan --min-pt 50 | --min-pt is for event files",
        "@scan --figure p.svg | write it like limit=projection.svg",
        "@scan --confidence-level 0.95 | must be a percentage",
        "@a.lhe --figure limit=p.svg | --figure is for the folders of scans"
      })
  void aMistakeIsNamedAndNothingIsWritten(String words, String message) throws IOException {
    Files.createDirectory(folder.resolve("scan"));
    Files.createFile(folder.resolve("a.lhe"));
    Invocation run =
        Invocation.of(
            Stream.of(("report -o @r.html " + words).split(" "))
                .map(word -> word.startsWith("@") ? folder.resolve(word.substring(1)) : word)
                .toArray());
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains(message);
    assertThat(folder.resolve("r.html")).doesNotExist();
  }
}
