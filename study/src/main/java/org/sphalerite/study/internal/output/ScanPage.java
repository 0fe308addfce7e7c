package org.sphalerite.study.internal.output;

import static org.sphalerite.support.page.Html.escape;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.sphalerite.generator.Generator;
import org.sphalerite.study.internal.output.ScanPlots.Figure;
import org.sphalerite.study.internal.points.ScanFolder;
import org.sphalerite.study.internal.points.ScanPlan;
import org.sphalerite.support.page.Html;

/** Writes a scan's plots as SVG files, and as one page, which has no script and loads nothing. */
public final class ScanPage {
  private static final int MOST_ROWS = 1000;
  private static final String PLOT_STYLE =
      """
      svg .excluded { fill: currentColor; opacity: 0.1; }
      svg .faint { opacity: 0.045; }
      svg .hollow { fill: #fff; stroke: currentColor; }
      svg .curve.model { stroke-width: 2; stroke-dasharray: 1 3; stroke-linecap: round; }
      """;
  private static final String PAGE_STYLE =
      """
      .plots { margin-top: 14px; grid-template-columns: repeat(auto-fill, minmax(min(100%, 480px), 1fr)); }
      .caveat { white-space: pre-wrap; }
      """;

  private final ScanDigest digest;
  private final StringBuilder out = new StringBuilder();

  private ScanPage(ScanDigest digest) {
    this.digest = digest;
  }

  public static void write(ScanDigest digest) throws IOException {
    ScanFolder folder = digest.state().folder();
    ScanPlots plots = new ScanPlots(digest);
    for (Figure figure : plots.figures()) {
      folder.write(figure.file(), file -> file.write(figure.svg().asFile(PLOT_STYLE)));
    }
    folder.removePlotsBut(plots.figures().stream().map(Figure::file).collect(Collectors.toSet()));
    folder.write("scan.html", file -> file.write(new ScanPage(digest).html(plots)));
  }

  private String html(ScanPlots plots) {
    ScanPlan plan = digest.state().plan();
    String title =
        plan.keys().isEmpty()
            ? "A scan of one point"
            : "A scan of " + String.join(" and ", plan.keys());
    out.append(Html.pageStart(title, PLOT_STYLE + PAGE_STYLE));
    paragraph(
        "note",
        "Made by Sphalerite %s and Pythia %s. There is no detector, and error bars are statistical.%s"
            .formatted(
                Generator.version(),
                digest.state().pythia(),
                digest.groups().isEmpty()
                    ? ""
                    : " A band spans these ranges: " + String.join(", ", digest.groups()) + "."));
    int missing = plan.points().size() - digest.done();
    if (missing > 0) {
      paragraph(
          "remark caveat",
          "Not done yet: %d of the %d points.".formatted(missing, plan.points().size()));
    }
    digest.warnings().forEach(warning -> paragraph("remark caveat", "Warning: " + warning));
    out.append("<div class=\"plots\">\n");
    for (Figure figure : plots.figures()) {
      out.append("<figure class=\"card\"><figcaption>")
          .append(figure.file())
          .append("</figcaption>\n");
      out.append(figure.svg().finish()).append("</figure>\n");
    }
    out.append("</div>\n");
    plots.omitted().forEach(text -> paragraph("remark", text));
    digest.notes().forEach(note -> paragraph("remark", note));
    out.append("<h2>Points</h2>\n");
    table("points", SummaryTable.rows(digest, MOST_ROWS));
    SummaryTable.omitted(digest, MOST_ROWS).ifPresent(text -> paragraph("remark", text));
    out.append("<h2>Settings</h2>\n");
    plan.notes().forEach(note -> paragraph("note", "Note: " + note));
    List<List<String>> settings = new ArrayList<>(List.of(List.of("setting", "value")));
    plan.choices().forEach((key, value) -> settings.add(List.of(key, value)));
    table("settings", settings);
    return out.append("</body>\n</html>\n").toString();
  }

  private void table(String style, List<List<String>> rows) {
    out.append("<div class=\"card\"><table class=\"").append(style).append("\">\n");
    String tag = "th";
    for (List<String> row : rows) {
      out.append("<tr>");
      for (String cell : row) {
        out.append("<%s>%s</%s>".formatted(tag, escape(cell), tag));
      }
      out.append("</tr>\n");
      tag = "td";
    }
    out.append("</table></div>\n");
  }

  private void paragraph(String style, String text) {
    out.append("<p class=\"").append(style).append("\">").append(escape(text)).append("</p>\n");
  }
}
