package org.sphalerite.study.internal.output;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sphalerite.study.internal.points.ScanOutline;
import org.sphalerite.study.internal.saved.ScanFolder;
import org.sphalerite.support.page.Labels;
import org.sphalerite.support.page.Templates;

/** The plots of some scans as SVG files, and as one page, which has no script and loads nothing. */
public final class ScanPage {
  private static final int MOST_ROWS = 1000;

  private final PlottedScans scans;
  private final ScanPlots plots;

  record Setting(String key, List<String> values, boolean differs) {}

  public ScanPage(PlottedScans scans) {
    this.scans = scans;
    plots = new ScanPlots(scans);
  }

  /** Writes a scan's own page and plots into its folder, and removes any other plots there. */
  public static void write(ScanDigest digest) throws IOException {
    ScanFolder folder = digest.state().folder();
    ScanPage page = new ScanPage(PlottedScans.of(digest));
    Map<String, String> files = new LinkedHashMap<>();
    page.figures().forEach((name, svg) -> files.put(name + ".svg", svg));
    folder.removePlotsBut(files.keySet());
    files.put("scan.html", page.html(page.title()));
    for (Map.Entry<String, String> file : files.entrySet()) {
      folder.write(file.getKey(), out -> out.write(file.getValue()));
    }
  }

  /** Returns the text of each plot's file, by the plot's name. */
  public Map<String, String> figures() {
    Map<String, String> files = new LinkedHashMap<>();
    plots.figures().forEach(figure -> files.put(figure.id(), figure.svg().asFile()));
    return files;
  }

  /** Returns a heading that says what is shown. */
  public String title() {
    List<ScanDigest> all = scans.digests();
    List<String> keys =
        all.stream().flatMap(scan -> scan.state().outline().keys().stream()).distinct().toList();
    String limits = all.stream().allMatch(ScanDigest::isProjection) ? "Expected limits" : "Limits";
    return (all.stream().anyMatch(ScanDigest::hasLimits) ? limits : "Acceptance")
        + (keys.isEmpty() ? " at one point" : " by " + String.join(" and ", keys));
  }

  /** Returns sentences on what has no plot. */
  public List<String> omitted() {
    return plots.omitted();
  }

  public String html(String title) {
    Stream<String> notes = scans.digests().stream().flatMap(scan -> scan.notes().stream());
    return Templates.fill(
        ScanPage.class,
        "scan.mustache",
        Map.of(
            "title", title,
            "several", scans.size() > 1,
            "scans", IntStream.range(0, scans.size()).mapToObj(this::section).toList(),
            "figures", plots.figures(),
            "remarks", Stream.concat(omitted().stream(), notes).distinct().toList(),
            "settings", scans.settings().stream().map(this::setting).toList()));
  }

  private Setting setting(String key) {
    List<String> values =
        IntStream.range(0, scans.size()).mapToObj(scan -> scans.setting(scan, key)).toList();
    return new Setting(key, values, values.stream().distinct().count() > 1);
  }

  private Map<String, Object> section(int scan) {
    ScanDigest digest = scans.digests().get(scan);
    ScanOutline plan = digest.state().outline();
    int missing = plan.points().size() - digest.done();
    List<List<String>> rows = SummaryTable.rows(digest, MOST_ROWS);
    return Map.ofEntries(
        Map.entry("nameHtml", Labels.html(plots.conditions(0).name(scan))),
        Map.entry("answer", SummaryTable.answer(digest).orElse("")),
        Map.entry("version", plan.version()),
        Map.entry("pythia", digest.state().pythia()),
        Map.entry("ranges", String.join(", ", digest.groups())),
        Map.entry("unfinished", missing > 0),
        Map.entry("missing", missing),
        Map.entry("points", plan.points().size()),
        Map.entry("warnings", digest.warnings()),
        Map.entry("columns", rows.get(0)),
        Map.entry("rows", rows.subList(1, rows.size())),
        Map.entry("omittedRows", SummaryTable.omitted(digest, MOST_ROWS).orElse("")),
        Map.entry("notes", plan.notes()));
  }
}
