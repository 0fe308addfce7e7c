package org.sphalerite.integration;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Opens a report in headless Chromium. */
@Tag("outside")
class ReportPageIT {
  private static final String LABEL = "<img src=x onerror=alert(1)> & \"BLNV\"";

  private static final String PROBE =
      """
      return [
        "ratios=" + all("svg text").filter(text => text.textContent === "ratio").length,
        "junctions=" + all(".junction").length,
        "label=" + all("td")[0].textContent.length,
      ];
      """;

  @TempDir Path folder;

  @Test
  void theOverlayRendersWithNothingClippedOrLoaded() throws IOException {
    Chromium chromium = new Chromium(folder);
    for (String process : List.of("blnv", "multi-w")) {
      Run.sphalerite(
              folder,
              "generate",
              "-n",
              400,
              "--seed",
              1,
              "--process",
              process,
              "-o",
              process + ".lhe")
          .succeeded();
    }
    List<String> labels = List.of("--label", LABEL, "--label", "multi-W");
    Run.sphalerite(folder, "report", "blnv.lhe", "multi-w.lhe", labels, "-o", "r.html").succeeded();

    String page = Files.readString(folder.resolve("r.html"));
    assertThat(page).doesNotContain("http:", "https:", "url(", "<script");
    assertThat(chromium.probe(page, PROBE))
        .contains(
            "<title>plots=30 ratios=29 junctions=3 label="
                + LABEL.length()
                + " clipped= wide=false loads=0 images=0<");

    chromium.open("r.html", "--window-size=1400,900", "--screenshot=" + folder.resolve("r.png"));
    BufferedImage image = ImageIO.read(folder.resolve("r.png").toFile());
    // Below the table and the legend, only the plots have the two files' colours.
    int[] pixels = image.getRGB(0, 320, 1400, 400, null, 0, 1400);
    for (int colour : new int[] {0xff0072b2, 0xffd55e00}) {
      assertThat(Arrays.stream(pixels).filter(pixel -> pixel == colour).count()).isGreaterThan(50);
    }
  }
}
