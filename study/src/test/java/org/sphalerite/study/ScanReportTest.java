package org.sphalerite.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.commons.io.file.PathUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sphalerite.study.internal.points.ScanOutline;
import org.sphalerite.study.internal.saved.ScanFolder;
import org.sphalerite.study.internal.saved.ScanState;
import org.sphalerite.validation.Band;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;

/**
 * The stored projection has four thresholds at 13.6 TeV, with 300/fb and a background of 10 ± 5.
 */
class ScanReportTest {
  @TempDir Path folder;

  @Test
  void everyPlotOfAProjectionStatesItsConditionsAndExcludesNothing() throws Exception {
    ScanReport report = ScanReport.builder().add(stored("projection")).read();
    assertThat(report.figures()).containsOnlyKeys("limit", "sigma-limit", "acceptance", "sigma");
    for (String svg : report.figures().values()) {
      assertThat(words(svg))
          .contains("√s = 13.6 TeV, 300 fb−1", "95% CL", "no detector simulation")
          .doesNotContain("excluded", "observed");
    }
    assertThat(words(report.figure("limit"))).contains("expected upper limit on p", "± 1σ", "± 2σ");
    assertThat(report.html())
        .contains("<h1>Expected limits by threshold", "σ at 3 of 4 points")
        .doesNotContain(".svg<", "Optional");
  }

  @Test
  void theBandsLieAtTheSavedQuantiles() throws Exception {
    ScanResult scan = ScanResult.open(stored("projection"));
    Band first = band(scan, 0);
    String svg = ScanReport.builder().add(stored("projection")).read().figure("limit");
    // The marks of the first and the last point calibrate the logarithmic axis.
    List<Element> marks = elements(svg, "circle");
    double origin = Double.parseDouble(marks.get(0).getAttribute("cy"));
    double scale =
        (Double.parseDouble(marks.get(3).getAttribute("cy")) - origin)
            / Math.log(band(scan, 3).median() / first.median());
    String[] two = outline(svg, "two-sigma alone");
    String[] one = outline(svg, "one-sigma alone");
    List<String> drawn = List.of(two[2], one[2], one[one.length - 1], two[two.length - 1]);
    List<Double> saved = List.of(first.twoDown(), first.oneDown(), first.oneUp(), first.twoUp());
    assertThat(drawn)
        .zipSatisfy(
            saved,
            (y, value) ->
                assertThat(Double.parseDouble(y))
                    .isCloseTo(origin + scale * Math.log(value / first.median()), within(0.2)));
  }

  @Test
  void anOldScanSharesAFigureWhoseLegendNamesWhatDiffers() throws Exception {
    ScanReport.Builder both =
        ScanReport.builder().add(stored("1.2.0"), "CMS").add(stored("projection"), "Run 3");
    assertThat(words(both.read().figure("limit")))
        .contains(
            "CMS: √s = 13 TeV, 35.9 fb−1",
            "limits at the search's CL",
            "tune = A14",
            "Run 3: √s = 13.6 TeV")
        .containsOnlyOnce("no detector simulation");
    ScanReport stated = both.confidenceLevel(95).read();
    assertThat(words(stated.figure("limit"))).containsOnlyOnce("CL").contains("95% CL");
    assertThat(stated.warnings()).hasSize(2).allMatch(text -> text.contains("1.2.0: at every"));
    assertThatThrownBy(() -> stated.figure("p")).hasMessageContaining("choose limit, sigma-limit");
  }

  @Test
  void eachCurveHasItsOwnMarkerInThePlotAndTheLegend() throws Exception {
    Path scan = stored("projection");
    String svg = ScanReport.builder().add(scan).add(scan).add(scan).read().figure("sigma");
    assertThat(elements(svg, "circle")).hasSize(4 + 1);
    List<String> shapes =
        elements(svg, "path").stream()
            .filter(path -> path.getAttribute("class").startsWith("mark "))
            .map(path -> path.getAttribute("d").replaceFirst("M[^m]*", ""))
            .toList();
    assertThat(shapes).hasSize(2 * (4 + 1));
    assertThat(shapes.stream().distinct()).containsExactlyElementsOf(shapes.subList(8, 10));
  }

  @Test
  void scansUnderTheSameConditionsAreNamedByTheirSettings() throws Exception {
    Path projection = stored("projection");
    edited("\"pdf-member\":\"0\"", "\"pdf-member\":\"7\"");
    assertThat(words(ScanReport.builder().add(projection).add(folder).read().figure("sigma")))
        .contains("pdf-member = 0", "pdf-member = 7");
    assertThat(words(ScanReport.builder().add(projection).add(projection).read().figure("sigma")))
        .contains("scan 1", "scan 2");
  }

  @Test
  void scansOfDifferentSettingsShareNoAxis() throws Exception {
    edited("\"keys\":[\"threshold\"]", "\"keys\":[\"energy\"]");
    ScanReport.Builder both = ScanReport.builder().add(stored("projection")).add(folder);
    assertThatThrownBy(both::read).hasMessageContainingAll("varies threshold", "varies energy");
  }

  @Test
  void plotsGoAsSoonAsOtherCutsTakeTheFolder() throws Exception {
    PathUtils.copyDirectory(stored("projection"), folder);
    ScanResult.collect(folder);
    ScanFolder saved = new ScanFolder(folder);
    ScanOutline same = ScanState.open(saved).outline();
    saved.claim(same);
    assertThat(folder.resolve("limit.svg")).exists();
    saved.claim(
        new ScanOutline(
            same.version(), same.keys(), same.choices(), "other", same.notes(), same.points()));
    assertThat(folder).isDirectoryNotContaining("glob:**.{svg,html}");
  }

  @Test
  void withSeveralRegionsTheAnswerLeads() throws Exception {
    assertThat(ScanResult.open(stored("2.0.0")).text()).startsWith("No point has a limit that");
  }

  private void edited(String from, String to) throws Exception {
    PathUtils.copyDirectory(stored("projection"), folder);
    Path record = folder.resolve("scan.settings");
    Files.writeString(record, Files.readString(record).replace(from, to));
  }

  private static Band band(ScanResult scan, int point) throws Exception {
    return scan.table(scan.points().get(point))
        .orElseThrow()
        .chosen()
        .orElseThrow()
        .limit()
        .orElseThrow()
        .prefactorBand()
        .orElseThrow();
  }

  private static String[] outline(String svg, String style) throws Exception {
    return elements(svg, "path").stream()
        .filter(path -> path.getAttribute("class").equals(style))
        .findFirst()
        .orElseThrow()
        .getAttribute("d")
        .split("[MLz ]", 0);
  }

  private static String words(String svg) throws Exception {
    return String.join(" ", elements(svg, "text").stream().map(Element::getTextContent).toList());
  }

  private static List<Element> elements(String svg, String tag) throws Exception {
    NodeList all =
        DocumentBuilderFactory.newDefaultNSInstance()
            .newDocumentBuilder()
            .parse(new InputSource(new StringReader(svg)))
            .getElementsByTagName(tag);
    return IntStream.range(0, all.getLength()).mapToObj(i -> (Element) all.item(i)).toList();
  }

  private static Path stored(String name) throws Exception {
    return Path.of(ScanReportTest.class.getResource("/scans/" + name).toURI());
  }
}
