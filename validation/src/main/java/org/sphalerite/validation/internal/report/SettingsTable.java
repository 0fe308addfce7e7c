package org.sphalerite.validation.internal.report;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.sphalerite.formats.RunInfo;
import org.sphalerite.formats.provenance.CardMigration;
import org.sphalerite.formats.provenance.CardSyntax;
import org.sphalerite.formats.provenance.Condition;
import org.sphalerite.formats.provenance.Ledger;
import org.sphalerite.formats.tools.SampleStatistics.ProcessTotals;
import org.sphalerite.support.text.Wording;

/** Sets the files' settings side by side, and marks those that differ. */
final class SettingsTable {
  private static final int MOST_VALUES = 4;
  private static final int MOST_PROCESSES = 12;

  private SettingsTable() {}

  /** A setting, with its value in each file. */
  record Row(String name, List<String> values) {
    boolean differs() {
      return values.stream().distinct().count() > 1;
    }
  }

  static List<Row> rows(List<PlottedFile> samples) {
    List<Map<String, String>> columns = samples.stream().map(SettingsTable::settings).toList();
    return columns.stream()
        .flatMap(column -> column.keySet().stream())
        .distinct()
        .map(key -> new Row(key, columns.stream().map(each -> each.getOrDefault(key, "")).toList()))
        .toList();
  }

  private static Map<String, String> settings(PlottedFile sample) {
    // A merged file has several cards, which differ in their seeds and ranges.
    Map<String, Set<String>> values = new LinkedHashMap<>();
    RunInfo run = sample.run();
    Ledger history = Ledger.orDamaged(run, "");
    for (String card : run.cards().isEmpty() ? history.sourceCards() : run.cards()) {
      Map<String, String> lines = CardSyntax.entries(card);
      CardMigration.migrate(lines.getOrDefault("version", ""), lines)
          .forEach(
              (key, value) ->
                  values.computeIfAbsent(key, unused -> new LinkedHashSet<>()).add(value));
    }
    Map<String, String> settings = new LinkedHashMap<>();
    values.forEach((key, all) -> settings.put(key, Wording.firstFew(all, MOST_VALUES)));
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
      List<String> names = run.variations().stream().map(RunInfo.Variation::name).toList();
      settings.put("named weights", Wording.firstFew(names, MOST_VALUES));
    }
    return settings;
  }
}
