package org.sphalerite.integration;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sphalerite.generator.Settings;
import org.sphalerite.shower.Shower;
import org.sphalerite.study.ParameterScan;
import org.sphalerite.study.ScanResult;
import org.sphalerite.validation.Acceptance;
import org.sphalerite.validation.Counts;
import org.sphalerite.validation.Search;

/** Cuts one small scan in several ways, and opens its figures in headless Chromium. */
@Tag("outside")
class ScanPageIT {
  private static final String LABEL = "<img src=x onerror=alert(1)> & \"HL\"";

  private static final String PROBE =
      """
      const heights = query => all("#limit path." + query).map(band => band.getBBox().height);
      return [
        "nested=" + heights("two-sigma").map((two, i) => two > heights("one-sigma")[i]),
        "excluded=" + document.body.innerText.includes("excluded"),
      ];
      """;

  @TempDir Path folder;

  @Test
  void eachCutReplacesThePlotsAndTheOverlayRenders() throws IOException {
    Chromium chromium = new Chromium(folder);
    Path study = folder.resolve("study");
    scan(search().minObjects(List.of(8, 9)));
    assertThat(plots(study))
        .containsExactly("acceptance-n8-st4000.svg", "acceptance-n9-st4000.svg", "sigma.svg");
    scan(search().minObjects(List.of(3, 4, 5, 6, 7, 8)));
    assertThat(plots(study)).containsExactly("acceptance.svg", "sigma.svg");
    assertThat(study.resolve("acceptance.svg")).content().contains("N ≥ 3, S");

    scan(search().luminosity(300).counts(Counts.of(10, 5).withObserved(12)));
    assertThat(study.resolve("limit.svg")).content().contains(">excluded<", "expected ± 2σ");
    scan(search().luminosity(300).counts(Counts.of(10, 5)));
    Files.createDirectories(folder.resolve("first/points"));
    try (Stream<Path> files = Files.walk(study)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        Files.copy(file, folder.resolve("first").resolve(study.relativize(file)));
      }
    }
    assertThat(scan(search().luminosity(3000).counts(Counts.of(100, 30))).computed()).isZero();

    List<String> labels = List.of("--label", "Run 3", "--label", LABEL);
    Run.sphalerite(
            folder, "report", "first", "study", labels, "-o", "r.html", "--figure", "limit=p.svg")
        .succeeded();
    assertThat(folder.resolve("p.svg"))
        .content()
        .contains("13 TeV, limits at 95% CL", "Run 3: 300 fb");
    String page = Files.readString(folder.resolve("r.html"));
    assertThat(chromium.probe(page, PROBE))
        .contains(
            "<title>plots=4 nested=true,true excluded=false clipped= wide=false loads=0 images=0<");
  }

  private static Acceptance.Builder search() {
    return Acceptance.builder()
        .search(Search.CMS_2018)
        .minObjects(List.of(3))
        .minSt(List.of(4000.0));
  }

  private ScanResult scan(Acceptance.Builder search) throws IOException {
    Shower shower = Shower.template().withPython(Python.home().resolve("bin/python"));
    return ParameterScan.of(Settings.builder().preset("cms-2018").events(15), shower, search)
        .vary("threshold", "8TeV,9TeV")
        .withThreads(1)
        .run(folder.resolve("study"));
  }

  private static List<String> plots(Path study) throws IOException {
    try (Stream<Path> files = Files.list(study)) {
      return files
          .map(file -> study.relativize(file).toString())
          .filter(name -> name.endsWith(".svg"))
          .sorted()
          .toList();
    }
  }
}
