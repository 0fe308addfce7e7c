package org.sphalerite.validation.internal.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sphalerite.formats.RunInfo;
import org.sphalerite.formats.Sigma;
import org.sphalerite.formats.Warning;
import org.sphalerite.support.page.Figure;
import org.sphalerite.support.page.Legend;
import org.sphalerite.support.page.Templates;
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

/** Gathers what {@code report.mustache} shows. The page has no script and loads nothing. */
final class Page {
  private Page() {}

  /** What the page says of one file. A text is empty where the file has nothing for it. */
  record Sample(
      Legend.Entry key,
      String tools,
      String beams,
      boolean showered,
      boolean hidesPrimaries,
      String events,
      String crossSection,
      List<String> caveats,
      List<String> weightRemarks,
      List<String> doubts,
      long eventToDraw,
      boolean endsEarly,
      String drawing,
      Badge badge,
      String summary,
      List<Found> findings) {}

  record Badge(String style, String words) {}

  record Found(
      String severity,
      String kind,
      long count,
      String explanation,
      boolean isCaveat,
      List<String> places) {}

  record Section(
      String heading,
      boolean ofObjects,
      boolean ofPrimaries,
      List<Legend.Entry> leftOut,
      String note,
      List<Figure> figures) {}

  static String html(
      String title,
      List<PlottedFile> files,
      List<Histogram> histograms,
      String note,
      ObjectCuts cuts) {
    List<Section> sections = new ArrayList<>();
    sections.add(section("Hard process", Observable.OF_HARD_PROCESS, files, histograms, note));
    sections.add(section("Final state", Observable.OF_FINAL_STATE, files, histograms, note));
    // The objects come first where they are what a search would see.
    boolean decayed = files.stream().allMatch(file -> !file.doubts().hasUndecayed());
    sections.add(
        decayed ? 0 : sections.size(),
        section("Objects of a search", Observable.OF_OBJECTS, files, histograms, note));
    sections.add(section("Primary particles", Observable.OF_PRIMARIES, files, histograms, note));
    List<Sample> samples =
        IntStream.range(0, files.size()).mapToObj(i -> sample(i, files.get(i))).toList();
    return Templates.fill(
        Page.class,
        "report.mustache",
        Map.of(
            "title", title,
            "samples", samples,
            "sections", sections,
            "cuts", cuts.toString(),
            "settings", SettingsTable.rows(files)));
  }

  private static Section section(
      String heading,
      List<Observable> part,
      List<PlottedFile> files,
      List<Histogram> all,
      String note) {
    List<Histogram> own = all.stream().filter(each -> part.contains(each.observable())).toList();
    List<Figure> figures = own.stream().map(Plot::draw).toList();
    List<Legend.Entry> leftOut =
        IntStream.range(0, files.size())
            .filter(i -> own.stream().anyMatch(each -> !each.files().contains(i)))
            .mapToObj(i -> key(i, files.get(i)))
            .toList();
    return new Section(
        heading,
        part.equals(Observable.OF_OBJECTS),
        part.equals(Observable.OF_PRIMARIES),
        leftOut,
        figures.isEmpty() ? "There is nothing to plot." : note,
        figures);
  }

  private static Legend.Entry key(int index, PlottedFile file) {
    return new Legend.Entry(Legend.Sign.LINE, Legend.style(index), file.label());
  }

  private static Sample sample(int index, PlottedFile file) {
    Verdict verdict = file.verdict();
    HardProcess hard = file.drawn();
    return new Sample(
        key(index, file),
        tools(file.generators()),
        beams(file.run()),
        file.isShowered(),
        file.hidesPrimaries(),
        events(file),
        crossSection(file),
        verdict.caveats().stream().map(Warning::message).toList(),
        weightRemarks(file.uncertainties()),
        file.doubts().warnings(),
        file.eventToDraw(),
        file.eventToDraw() > verdict.events(),
        hard == null ? "" : ColourDrawing.draw(hard),
        badge(verdict),
        verdict.file() + ": " + verdict.summary(),
        verdict.findings().stream().map(Page::found).toList());
  }

  private static String tools(List<RunInfo.Tool> tools) {
    return tools.stream()
        .map(tool -> (tool.name() + " " + tool.version()).strip())
        .distinct()
        .collect(Collectors.joining(", "));
  }

  private static String beams(RunInfo run) {
    if (run.beams().size() != 2) {
      return "";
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

  private static Badge badge(Verdict verdict) {
    if (!verdict.isValid()) {
      return new Badge("error", "invalid");
    }
    return verdict.count(Severity.WARNING) > 0
        ? new Badge("warning", "valid, with warnings")
        : new Badge("valid", "valid");
  }

  private static List<String> weightRemarks(Uncertainties weights) {
    List<String> remarks = new ArrayList<>(weights.remarks());
    List<String> groups = weights.groups().stream().map(WeightGroup::describe).toList();
    if (!groups.isEmpty()) {
      String verb =
          groups.size() == 1 ? "the band is the range from " : "the band spans the ranges from ";
      remarks.add(0, verb + String.join("; ", groups));
    }
    return remarks;
  }

  private static Found found(Finding finding) {
    return new Found(
        finding.severity().id(),
        finding.kind().id(),
        finding.count(),
        finding.kind().explanation(),
        finding.kind() == FindingKind.CAVEAT,
        finding.places().stream().map(place -> place.describe()).toList());
  }
}
