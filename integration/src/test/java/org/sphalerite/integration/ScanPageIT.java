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

  /** Goes in ahead of the page's own ban on scripts, and leaves what it sees in the title. */
  private static final String PROBE =
      """
      <script>
      let loads = 0;
      addEventListener("securitypolicyviolation", () => loads++);
      addEventListener("load", () => {
        const all = query => [...document.querySelectorAll(query)];
        const clipped = all("svg text").filter(text => {
          const box = text.getBoundingClientRect();
          const frame = text.ownerSVGElement.getBoundingClientRect();
          return box.left < frame.left - 1 || box.right > frame.right + 1
              || box.top < frame.top - 2 || box.bottom > frame.bottom + 2;
        });
        const heights = query => all("#limit path." + query).map(band => band.getBBox().height);
        const page = document.documentElement;
        document.title = [
          "plots=" + all(".plots svg").filter(svg => svg.clientWidth > 250).length,
          "nested=" + heights("two-sigma").map((two, i) => two > heights("one-sigma")[i]),
          "excluded=" + document.body.innerText.includes("excluded"),
          "clipped=" + clipped.map(text => text.textContent),
          "wide=" + (page.scrollWidth > page.clientWidth),
          "loads=" + (loads + performance.getEntriesByType("resource").length),
          "images=" + all("img").length,
        ].join(" ");
      });
      </script>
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
    Files.writeString(folder.resolve("probed.html"), page.replace("<head>", "<head>" + PROBE));
    assertThat(chromium.open("probed.html", "--window-size=520,900", "--dump-dom").out())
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
