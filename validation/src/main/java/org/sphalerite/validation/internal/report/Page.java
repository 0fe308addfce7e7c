package org.sphalerite.validation.internal.report;

import static org.sphalerite.support.page.Html.escape;

import java.util.List;
import java.util.stream.Collectors;
import org.sphalerite.formats.RunInfo;
import org.sphalerite.formats.Warning;
import org.sphalerite.formats.tools.Sigma;
import org.sphalerite.support.page.Html;
import org.sphalerite.support.text.Decimal;
import org.sphalerite.validation.Finding;
import org.sphalerite.validation.FindingKind;
import org.sphalerite.validation.ObjectCuts;
import org.sphalerite.validation.Severity;
import org.sphalerite.validation.Verdict;
import org.sphalerite.validation.internal.graph.HardProcess;
import org.sphalerite.validation.internal.particles.ParticleNames;
import org.sphalerite.validation.internal.weights.Uncertainties;
import org.sphalerite.validation.internal.weights.WeightGroup;

/** Lays out the report as one HTML page, which has no script and loads nothing. */
final class Page {
  private final List<PlottedFile> samples;
  private final StringBuilder out = new StringBuilder();

  private Page(List<PlottedFile> samples) {
    this.samples = samples;
  }

  static String html(
      String title,
      List<PlottedFile> samples,
      List<Histogram> histograms,
      String note,
      ObjectCuts cuts) {
    Page page = new Page(samples);
    page.out.append(Html.pageStart(title, ""));
    page.summary();
    page.weights();
    // The objects come first where they are what a search would see.
    boolean decayed = samples.stream().allMatch(sample -> sample.doubts().undecayed() == 0);
    if (decayed) {
      page.objects(histograms, note, cuts);
    }
    page.heading("Hard process");
    page.histograms(Observable.OF_HARD_PROCESS, histograms, note);
    page.heading("Final state");
    page.histograms(Observable.OF_FINAL_STATE, histograms, note);
    if (!decayed) {
      page.objects(histograms, note, cuts);
    }
    page.colourFlow();
    page.validation();
    page.element("h2", "Settings");
    return page.out.append(SettingsTable.html(samples)).append("</body>\n</html>\n").toString();
  }

  static String legendEntry(int file, PlottedFile sample) {
    return "<span class=\"key %s\"></span>%s".formatted(Plot.style(file), escape(sample.label()));
  }

  private void summary() {
    out.append("<div class=\"card\"><table>\n<tr><th>Sample</th><th>Made by</th><th>Beams</th>");
    out.append("<th>Level</th><th>Events</th><th>σ (pb)</th><th>Validation</th></tr>\n");
    for (int file = 0; file < samples.size(); file++) {
      PlottedFile sample = samples.get(file);
      out.append("<tr>");
      element("td", legendEntry(file, sample));
      element("td", escape(tools(sample.generators())));
      element("td", escape(beams(sample.run())));
      element("td", sample.isShowered() ? "showered" : "parton");
      element("td", events(sample));
      element("td", crossSection(sample));
      element("td", "<a href=\"#validation\">" + badge(sample.verdict()) + "</a>");
      out.append("</tr>\n");
    }
    out.append("</table></div>\n");
    for (int file = 0; file < samples.size(); file++) {
      for (Warning caveat : samples.get(file).verdict().caveats()) {
        remark("caveat", file, caveat.message());
      }
    }
  }

  private static String tools(List<RunInfo.Tool> tools) {
    return tools.isEmpty()
        ? "not stated"
        : tools.stream()
            .map(tool -> (tool.name() + " " + tool.version()).strip())
            .distinct()
            .collect(Collectors.joining(", "));
  }

  private static String beams(RunInfo run) {
    if (run.beams().size() != 2) {
      return "not stated";
    }
    RunInfo.Beam first = run.beams().get(0);
    RunInfo.Beam second = run.beams().get(1);
    String names = ParticleNames.symbol(first.pdgId()) + " " + ParticleNames.symbol(second.pdgId());
    return first.energy() == second.energy()
        ? names + ", " + energy(2 * first.energy())
        : names + ", " + energy(first.energy()) + " on " + energy(second.energy());
  }

  private static String energy(double gev) {
    return gev >= 1000 ? Decimal.rounded(gev / 1000, 5) + " TeV" : Decimal.rounded(gev, 5) + " GeV";
  }

  private static String events(PlottedFile sample) {
    long events = sample.verdict().events();
    long effective = Math.round(sample.statistics().effectiveEvents());
    return effective == events ? "" + events : events + " (" + effective + " effective)";
  }

  private static String crossSection(PlottedFile sample) {
    Sigma sigma = sample.statistics().crossSection().orElse(null);
    if (sigma == null) {
      return "not stated";
    }
    return sigma.isStated()
        ? withError(sigma)
        : "not stated; the weights give " + withError(sigma) + " (an estimate)";
  }

  static String withError(Sigma sigma) {
    return Decimal.rounded(sigma.value(), 6) + " ± " + Decimal.rounded(sigma.error(), 2);
  }

  private static String badge(Verdict verdict) {
    if (!verdict.isValid()) {
      return "<span class=\"badge error\">invalid</span>";
    }
    return verdict.count(Severity.WARNING) > 0
        ? "<span class=\"badge warning\">valid, with warnings</span>"
        : "<span class=\"badge valid\">valid</span>";
  }

  private void weights() {
    for (int file = 0; file < samples.size(); file++) {
      Uncertainties weights = samples.get(file).uncertainties();
      List<String> groups = weights.groups().stream().map(WeightGroup::describe).toList();
      if (!groups.isEmpty()) {
        String verb =
            groups.size() == 1 ? "the band is the range from " : "the band spans the ranges from ";
        remark("note", file, verb + String.join("; ", groups));
      }
      for (String text : weights.remarks()) {
        remark("note", file, text);
      }
    }
  }

  private void objects(List<Histogram> all, String note, ObjectCuts cuts) {
    heading("Objects of a search");
    note("Objects are " + cuts + ". There is no detector.");
    for (int file = 0; file < samples.size(); file++) {
      for (String text : samples.get(file).doubts().warnings()) {
        remark("caveat", file, text);
      }
    }
    histograms(Observable.OF_OBJECTS, all, note);
  }

  private void remark(String style, int file, String text) {
    out.append("<p class=\"remark ").append(style).append("\">");
    out.append(legendEntry(file, samples.get(file))).append(": ").append(escape(text));
    out.append(".</p>\n");
  }

  /** Opens a section, which {@link #histograms} closes. */
  private void heading(String heading) {
    out.append("<section>\n<header>");
    element("h2", heading);
    for (int file = 0; file < samples.size(); file++) {
      element("span", legendEntry(file, samples.get(file)));
    }
    out.append("</header>\n");
  }

  private void histograms(List<Observable> part, List<Histogram> all, String note) {
    List<Histogram> shown = all.stream().filter(each -> part.contains(each.observable())).toList();
    note(shown.isEmpty() ? "No event has one." : note);
    out.append("<div class=\"plots\">\n");
    for (Histogram histogram : shown) {
      out.append("<figure class=\"card\" id=\"").append(histogram.observable().id()).append("\">");
      element("figcaption", Html.html(histogram.observable().title()));
      out.append(Plot.draw(histogram)).append("</figure>\n");
    }
    out.append("</div>\n</section>\n");
  }

  private void colourFlow() {
    element("h2", "Colour lines and junctions");
    note("Arrows follow the colour. A junction is marked with the baryon number that it makes.");
    out.append("<div class=\"drawings\">\n");
    for (int file = 0; file < samples.size(); file++) {
      PlottedFile sample = samples.get(file);
      HardProcess hard = sample.drawn();
      out.append("<figure class=\"card\">");
      element("figcaption", legendEntry(file, sample) + ", event " + sample.eventToDraw());
      if (hard != null) {
        out.append(ColourDrawing.draw(hard));
      } else if (sample.eventToDraw() > sample.verdict().events()) {
        note("The file has no such event.");
      } else {
        note("The event's record has no hard process.");
      }
      out.append("</figure>\n");
    }
    out.append("</div>\n");
  }

  private void validation() {
    out.append("<h2 id=\"validation\">Validation</h2>\n");
    for (int file = 0; file < samples.size(); file++) {
      Verdict verdict = samples.get(file).verdict();
      out.append("<div class=\"card verdict\">");
      element("h3", legendEntry(file, samples.get(file)) + " " + badge(verdict));
      note(verdict.file() + ": " + verdict.summary() + ".");
      for (Finding finding : verdict.findings()) {
        String severity = finding.severity().id();
        element(
            "p",
            "<span class=\"badge %s\">%s × %s</span> %s"
                .formatted(
                    severity,
                    finding.kind().id(),
                    finding.count(),
                    escape(finding.kind().explanation())));
        if (finding.kind() == FindingKind.CAVEAT) {
          note("The caveats stand at the top of the page.");
          continue;
        }
        out.append("<ul>");
        finding.places().forEach(place -> element("li", escape(place.describe())));
        out.append("</ul>\n");
      }
      out.append("</div>\n");
    }
  }

  private void note(String text) {
    out.append("<p class=\"note\">").append(escape(text)).append("</p>\n");
  }

  private void element(String tag, String html) {
    out.append('<').append(tag).append('>').append(html).append("</").append(tag).append(">\n");
  }
}
