package org.sphalerite.validation.internal.report;

import static org.sphalerite.support.page.Html.escape;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.sphalerite.formats.RunInfo;
import org.sphalerite.formats.provenance.CardSyntax;
import org.sphalerite.formats.provenance.Condition;
import org.sphalerite.formats.provenance.Ledger;
import org.sphalerite.formats.tools.SampleStatistics.ProcessTotals;

/** Sets the files' settings side by side, and marks those that differ. */
final class SettingsTable {
  private static final int MOST_VALUES = 4;
  private static final int MOST_PROCESSES = 12;

  private SettingsTable() {}

  static String html(List<PlottedFile> samples) {
    List<Map<String, String>> columns = samples.stream().map(SettingsTable::settings).toList();
    Set<String> keys = new LinkedHashSet<>();
    columns.forEach(column -> keys.addAll(column.keySet()));
    if (keys.isEmpty()) {
      return "<p class=\"note\">No settings are recorded.</p>\n";
    }
    StringBuilder out = new StringBuilder("<div class=\"card\"><table class=\"settings\">\n");
    out.append("<tr><th>Setting</th>");
    for (int file = 0; file < samples.size(); file++) {
      out.append("<th>").append(Page.legendEntry(file, samples.get(file))).append("</th>");
    }
    out.append("</tr>\n");
    for (String key : keys) {
      List<String> values = columns.stream().map(column -> column.getOrDefault(key, "")).toList();
      out.append(values.stream().distinct().count() > 1 ? "<tr class=\"differs\">" : "<tr>");
      out.append("<td>").append(escape(key)).append("</td>");
      values.forEach(value -> out.append("<td>").append(escape(value)).append("</td>"));
      out.append("</tr>\n");
    }
    return out.append("</table></div>\n").toString();
  }

  private static Map<String, String> settings(PlottedFile sample) {
    // A merged file has several cards, which differ in their seeds and ranges.
    Map<String, Set<String>> values = new LinkedHashMap<>();
    RunInfo run = sample.run();
    Ledger history = Ledger.orDamaged(run, "");
    for (String card : run.cards().isEmpty() ? history.sourceCards() : run.cards()) {
      CardSyntax.entries(card)
          .forEach(
              (key, value) ->
                  values.computeIfAbsent(key, unused -> new LinkedHashSet<>()).add(value));
    }
    Map<String, String> settings = new LinkedHashMap<>();
    values.forEach((key, all) -> settings.put(key, firstFew(all)));
    if (!history.cuts().isEmpty()) {
      settings.put("filtered by", Condition.describe(history.cuts()));
    }
    if (run.declaresProcesses()) {
      settings.put("IDWTUP", Integer.toString(run.weightStrategy()));
      int shown = Math.min(MOST_PROCESSES, run.processes().size());
      for (ProcessTotals process : sample.statistics().processes().subList(0, shown)) {
        settings.put(
            "σ of process " + process.id(),
            process
                .crossSection()
                .map(sigma -> Page.withError(sigma) + " pb")
                .orElse("not stated"));
      }
      if (run.processes().size() > MOST_PROCESSES) {
        settings.put("further processes", "" + (run.processes().size() - MOST_PROCESSES));
      }
    }
    if (!run.variations().isEmpty()) {
      settings.put(
          "named weights",
          firstFew(run.variations().stream().map(RunInfo.Variation::name).toList()));
    }
    return settings;
  }

  private static String firstFew(Collection<String> values) {
    String shown = values.stream().limit(MOST_VALUES).collect(Collectors.joining(", "));
    int more = values.size() - MOST_VALUES;
    return more > 0 ? shown + " and " + more + " more" : shown;
  }
}
