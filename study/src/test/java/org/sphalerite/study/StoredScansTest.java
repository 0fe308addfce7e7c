package org.sphalerite.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.io.file.PathUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sphalerite.generator.Settings;
import org.sphalerite.shower.Shower;
import org.sphalerite.study.internal.output.ScanDigest;
import org.sphalerite.study.internal.output.ScanTable;
import org.sphalerite.study.internal.saved.ScanFolder;
import org.sphalerite.study.internal.saved.ScanState;
import org.sphalerite.validation.Acceptance;

/**
 * Folders as releases wrote them, with only the files that these tests need. Each has two
 * thresholds and two tunes, scale weights, an energy scale and a table of two regions.
 */
class StoredScansTest {
  @TempDir Path folder;
  @TempDir Path other;

  @ParameterizedTest
  @ValueSource(strings = {"1.2.0", "2.0.0"})
  void everyCellOfTheTableIsReadAgain(String release) throws Exception {
    PathUtils.copyDirectory(stored(release), folder);
    ScanState state = ScanState.open(new ScanFolder(folder));
    ScanTable.write(
        new ScanDigest(
            new ScanState(
                state.outline(),
                new ScanFolder(other),
                state.done(),
                state.pythia(),
                state.results())));

    List<String> then = Files.readAllLines(folder.resolve("scan.csv"));
    List<String> now = Files.readAllLines(other.resolve("scan.csv"));
    assertThat(now).hasSize(9).zipSatisfy(then, (row, old) -> assertThat(row).startsWith(old));
    assertThat(other.resolve("scan.json")).content().doesNotContain("Optional");
  }

  @Test
  void aFolderThatKeptNoObjectsOpensAndIsNeverWritten() throws Exception {
    PathUtils.copyDirectory(stored("1.2.0"), folder);
    ScanResult result = ScanResult.collect(folder);
    assertThat(result.isReadOnly()).isTrue();
    assertThat(ScanResult.open(stored("2.0.0")).isReadOnly()).isFalse();
    ScanResult.Point last = result.points().get(3);
    assertThat(last.values()).isEqualTo(Map.of("threshold", "9000 GeV", "tune", "A14"));
    assertThat(result.table(last).orElseThrow().chosen().orElseThrow().acceptance())
        .isEqualTo(7 / 12.0);
    assertThat(result.warnings()).hasSize(2).allMatch(text -> text.startsWith("at every point"));

    ParameterScan scan =
        ParameterScan.of(
            Settings.builder().preset("cms-2018"), Shower.template(), Acceptance.builder());
    assertThatThrownBy(() -> scan.replacing().run(folder)).hasMessageContaining("is left as it is");
    assertThatThrownBy(() -> scan.replacing().collect(folder)).hasMessageContaining("1.2.0");
    assertThat(PathUtils.directoryAndFileContentEquals(stored("1.2.0"), folder)).isTrue();
  }

  @Test
  void finishedPointsOpenThoughTheTableLacksThem() throws Exception {
    PathUtils.copyDirectory(stored("1.2.0"), folder);
    Map<Map<String, String>, List<ScanResult.Row>> whole = rows(ScanResult.open(folder));
    Path table = folder.resolve("scan.json");
    String json = Files.readString(table);

    Files.writeString(table, json.replaceAll("(?s)(\"A14\".{1,80}?\"done\": )true", "$1false"));
    assertThat(table).content().contains("\"done\": false");
    assertThat(rows(ScanResult.open(folder))).hasSize(4).isEqualTo(whole);
    Files.writeString(table, json.substring(0, 500));
    assertThat(rows(ScanResult.open(folder))).isEqualTo(whole);
    Files.delete(table);
    assertThat(rows(ScanResult.open(folder))).isEqualTo(whole);
    assertThat(ScanResult.open(folder).warnings()).hasSize(2);

    Files.delete(folder.resolve("scan.settings"));
    ScanResult bare = ScanResult.collect(folder);
    assertThat(bare.points()).hasSize(4);
    assertThat(rows(bare).values()).containsAll(whole.values());
    assertThat(bare.warnings()).anyMatch(text -> text.contains("does not show that it had"));
    assertThat(table).doesNotExist();
  }

  private static Map<Map<String, String>, List<ScanResult.Row>> rows(ScanResult result)
      throws IOException {
    Map<Map<String, String>, List<ScanResult.Row>> rows = new HashMap<>();
    for (ScanResult.Point point : result.points()) {
      rows.put(point.values(), result.rows(point));
    }
    return rows;
  }

  private static Path stored(String release) throws Exception {
    return Path.of(StoredScansTest.class.getResource("/scans/" + release).toURI());
  }
}
