package org.sphalerite.study.internal.output;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sphalerite.study.internal.points.ScanOutline;
import org.sphalerite.study.internal.saved.ScanFolder;
import org.sphalerite.support.page.Figure;
import org.sphalerite.support.page.Templates;

/** Writes a scan's plots as SVG files, and as one page, which has no script and loads nothing. */
public final class ScanPage {
  private static final int MOST_ROWS = 1000;

  private ScanPage() {}

  record Setting(String key, String value) {}

  public static void write(ScanDigest digest) throws IOException {
    ScanFolder folder = digest.state().folder();
    ScanPlots plots = new ScanPlots(digest);
    for (Figure figure : plots.figures()) {
      folder.write(figure.id(), file -> file.write(figure.svg().asFile()));
    }
    folder.removePlotsBut(plots.figures().stream().map(Figure::id).collect(Collectors.toSet()));
    String page = Templates.fill(ScanPage.class, "scan.mustache", contents(digest, plots));
    folder.write("scan.html", file -> file.write(page));
  }

  private static Map<String, Object> contents(ScanDigest digest, ScanPlots plots) {
    ScanOutline plan = digest.state().outline();
    String varied = plan.keys().isEmpty() ? "one point" : String.join(" and ", plan.keys());
    int missing = plan.points().size() - digest.done();
    List<List<String>> rows = SummaryTable.rows(digest, MOST_ROWS);
    List<Setting> settings = new ArrayList<>();
    plan.choices().forEach((key, value) -> settings.add(new Setting(key, value)));
    return Map.ofEntries(
        Map.entry("title", "A scan of " + varied),
        Map.entry("version", plan.version()),
        Map.entry("pythia", digest.state().pythia()),
        Map.entry(
            "detector",
            digest
                .detector()
                .map(name -> "The detector is " + name)
                .orElse("There is no detector")),
        Map.entry("ranges", String.join(", ", digest.groups())),
        Map.entry("unfinished", missing > 0),
        Map.entry("missing", missing),
        Map.entry("points", plan.points().size()),
        Map.entry("warnings", digest.warnings()),
        Map.entry("figures", plots.figures()),
        Map.entry(
            "remarks", Stream.concat(plots.omitted().stream(), digest.notes().stream()).toList()),
        Map.entry("columns", rows.get(0)),
        Map.entry("rows", rows.subList(1, rows.size())),
        Map.entry("omittedRows", SummaryTable.omitted(digest, MOST_ROWS).orElse("")),
        Map.entry("notes", plan.notes()),
        Map.entry("settings", settings));
  }
}
