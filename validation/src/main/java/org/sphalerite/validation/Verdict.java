package org.sphalerite.validation;

import static org.sphalerite.support.text.Wording.counted;

import java.util.List;
import org.apache.commons.text.WordUtils;
import org.sphalerite.formats.Warning;
import org.sphalerite.support.text.Json;

/**
 * The result of checking one event file, from {@link Validator#check}.
 *
 * @param file the file's name as the user gave it
 * @param events how many events were checked
 * @param findings what was found, errors first, with one entry for each kind
 * @param caveats why the sample's cross section or events may mislead; each is also a finding of
 *     the kind {@link FindingKind#CAVEAT}, and none makes the file invalid
 */
public record Verdict(String file, long events, List<Finding> findings, List<Warning> caveats) {
  private static final int FORMAT_VERSION = 1;
  private static final int WIDTH = 96;

  /** Creates a verdict with copies of the lists. */
  public Verdict {
    findings = List.copyOf(findings);
    caveats = List.copyOf(caveats);
  }

  /** Returns several files' results as the JSON document that docs/validate.md describes. */
  public static String json(List<Verdict> verdicts) {
    return Json.pretty(
        Json.object()
            .put("formatVersion", FORMAT_VERSION)
            .put("valid", verdicts.stream().allMatch(Verdict::isValid))
            .put("files", verdicts.stream().map(Verdict::toJson).toList()));
  }

  /** Returns how often findings of a severity occurred, over all kinds and events. */
  public long count(Severity severity) {
    return findings.stream()
        .filter(finding -> finding.severity() == severity)
        .mapToLong(Finding::count)
        .sum();
  }

  /** Tells whether no error was found. A valid file may still have warnings. */
  public boolean isValid() {
    return count(Severity.ERROR) == 0;
  }

  /** Returns the numbers of events, errors and warnings in one line, for people. */
  public String summary() {
    return String.join(
        ", ",
        counted(events, "event"),
        counted(count(Severity.ERROR), "error"),
        counted(count(Severity.WARNING), "warning"));
  }

  /** Returns what {@code validate} prints: each finding with its explanation and first places. */
  public String text() {
    StringBuilder out = new StringBuilder(file);
    out.append(isValid() ? ": valid (" : ": INVALID (").append(summary()).append(")\n");
    for (Finding finding : findings) {
      FindingKind kind = finding.kind();
      out.append("  ").append(finding.severity().id()).append(' ').append(kind.id());
      out.append(", ").append(counted(finding.count(), "time")).append('\n');
      out.append(WordUtils.wrap(kind.explanation(), WIDTH, "\n", false).indent(4));
      finding.places().forEach(place -> out.append("    - ").append(place.describe()).append('\n'));
      long more = finding.count() - finding.places().size();
      if (more > 0 && !finding.places().isEmpty()) {
        out.append("    - and ").append(more).append(" more\n");
      }
    }
    return out.toString();
  }

  private Json toJson() {
    return Json.object()
        .put("file", file)
        .put("valid", isValid())
        .put("events", events)
        .put("errors", count(Severity.ERROR))
        .put("warnings", count(Severity.WARNING))
        .put("caveats", caveats)
        .put("findings", findings.stream().map(Verdict::toJson).toList());
  }

  private static Json toJson(Finding finding) {
    return Json.object()
        .put("kind", finding.kind().id())
        .put("severity", finding.severity().id())
        .put("count", finding.count())
        .put("explanation", finding.kind().explanation())
        .put("places", finding.places().stream().map(Verdict::toJson).toList());
  }

  private static Json toJson(Finding.Occurrence place) {
    return Json.object()
        .put("event", place.event() > 0 ? place.event() : null)
        .put("line", place.line() > 0 ? place.line() : null)
        .put("message", place.message());
  }
}
