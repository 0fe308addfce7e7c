package org.sphalerite.study.internal.saved;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.sphalerite.validation.Acceptance;
import org.sphalerite.validation.AcceptanceTable;
import org.sphalerite.validation.ObjectStore;

/** The objects that a release has kept can be cut again. */
class StoredObjectsTest {
  /**
   * The point has 12 events of cms-2018 with the seed 5. The figures are those of generate, shower
   * and acceptance on the same events, with other cuts than the scan had.
   */
  @Test
  void theyGiveTheNumbersOfTheShoweredFile() throws Exception {
    Path file = Path.of(getClass().getResource("/scans/2.0.0-objects/point.objects").toURI());
    AcceptanceTable table =
        count(file, Acceptance.builder().minObjects(List.of(8, 11)).minSt(List.of(5000.0, 6500.0)));

    assertThat(table.regions())
        .extracting(AcceptanceTable.Region::events)
        .containsExactly(10L, 6L, 4L, 2L);
    assertThat(table.regions().get(1).crossSection()).isCloseTo(0.0051259462, within(1e-10));
  }

  private static AcceptanceTable count(Path file, Acceptance.Builder search) throws IOException {
    try (ZipFile zip = new ZipFile(file.toFile())) {
      byte[] json = zip.getInputStream(zip.getEntry("point.json")).readAllBytes();
      ShoweredPoint point = StoredJson.read(json, ShoweredPoint.class);
      return ObjectStore.of(search)
          .count("point", point.header().run(), zip.getInputStream(zip.getEntry("objects")))
          .table();
    }
  }
}
