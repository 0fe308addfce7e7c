package org.sphalerite.formats.provenance;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.sphalerite.formats.RunInfo;
import org.sphalerite.formats.RunInfo.Subprocess;
import org.sphalerite.formats.Sigma;
import org.sphalerite.support.stats.WeightSums;

/**
 * Reads the attributes that release 1.1.0 gave to parts and cut files. Those did not say which
 * events a cut had examined, unless it was all of a sample. Such a file then stands for events of
 * its own, and only the events themselves can show that it overlaps another.
 */
final class OldAttributes {
  static final String PART = "sphalerite_part";
  static final String FILTER = "sphalerite_filter";

  private OldAttributes() {}

  /** Completes a ledger that has what the file's cards say. */
  static void read(RunInfo run, String file, LedgerBuilder ledger) {
    boolean cut = run.attributes().containsKey(FILTER);
    if (ledger.ownCards || (!cut && !run.attributes().containsKey(PART))) {
      return;
    }
    Section part = section(run, PART);
    double[] weights = part.numbers("weights", 2);
    double[] sigma = part.numbers("sigma", 2);
    WeightSums whole = new WeightSums(part.number("events"), weights[0], weights[1]);
    boolean exact = Boolean.parseBoolean(part.text("exact"));
    Section filter = section(run, FILTER);
    Rates rates = cut ? rates(run, filter) : Rates.of(run, null);
    if (!cut && !run.declaresProcesses() && sigma[0] != 0) {
      rates = new Rates(Map.of(Rates.ALL, new Sigma(sigma[0], sigma[1])));
    }
    Origin origin =
        ledger.cards.isEmpty()
            ? new Origin(
                part.text("sample").replaceAll("\\W", "_"),
                exact,
                part.constant("normalisation", WeightRule.values()),
                whole,
                Boolean.parseBoolean(part.text("signed")),
                rates)
            : ledger.origins.get(0).stating(rates);
    double examined = cut ? filter.number("examined") : whole.count();
    double kept = cut ? filter.number("kept") : examined;
    double[] holds = part.has("holds") ? part.numbers("holds", 2) : new double[] {1, kept};
    // A range that was taken without reading the whole file may end past the events that were seen.
    kept = cut ? kept : Math.max(kept, holds[1]);
    examined = Math.max(examined, kept);
    ledger.factor = cut ? filter.number("factor") : 1;
    if (ledger.factor <= 0
        || holds[0] < 1
        || holds[1] < holds[0] - 1
        || holds[1] > kept
        || examined > 1e18) {
      throw new IllegalArgumentException("its numbers are impossible");
    }
    ledger.origins = List.of(origin);
    ledger.countIsApproximate = true;
    ledger.acceptedEvents = (long) kept;
    long size = Math.round(examined);
    boolean placed =
        ledger.cards.isEmpty()
            ? !cut || (exact && examined == whole.count())
            : size == Span.size(ledger.spans);
    if (!placed || ledger.cards.isEmpty()) {
      String own =
          "/f"
              + Integer.toHexString(run.attributes().hashCode())
              + "~"
              + Integer.toHexString(file.hashCode());
      ledger.spans = Span.joined(List.of(new Span(origin.id() + (placed ? "" : own), 0, size)));
    }
    List<Span> all = ledger.spans;
    Ledger own =
        ledger.build().part(new EventRange((long) holds[0] - 1, (long) (holds[1] - holds[0]) + 1));
    ledger.spans = own.spans;
    ledger.acceptedEvents = own.acceptedEvents;
    if (cut) {
      for (String text : filter.text("cuts").split("; ", -1)) {
        ledger.cuts.add(
            new Condition(
                text.replace(Condition.AFTER_SHOWER, ""), text.endsWith(Condition.AFTER_SHOWER)));
      }
      ledger.scaled = Boolean.parseBoolean(filter.text("scaled"));
      // Parts that cannot be known as such each bring their share of the sums that they repeat.
      double fraction = placed || kept == 0 ? 1 : (double) ledger.acceptedEvents / kept;
      ledger.cutFlow =
          List.of(
              new CutFlowStep(
                  CutFlowStep.Stage.CUT,
                  new TreeSet<>(),
                  ledger.cuts,
                  placed ? all : ledger.spans,
                  sums(filter, 2, examined, fraction),
                  sums(filter, 4, kept, fraction)));
    }
  }

  /** Returns a digest of an emptied file's old record, if nothing tells that file from its copy. */
  static Optional<String> blindRecord(Ledger ledger) {
    return ledger.spans.stream()
        .map(Span::sample)
        .filter(sample -> ledger.acceptedEvents == 0 && sample.contains("~"))
        .map(sample -> sample.substring(0, sample.indexOf('~')))
        .findFirst();
  }

  private static Section section(RunInfo run, String attribute) {
    return Section.split(run.attributes().getOrDefault(attribute, ""), Set.of()).get(0);
  }

  /** Lines of the header that shared a row of the record share its σ as they do their own. */
  private static Rates rates(RunInfo run, Section filter) {
    Map<String, Sigma> table = new LinkedHashMap<>();
    Map<String, Subprocess> lines = run.declaresProcesses() ? Rates.lines(run) : Map.of();
    filter
        .rows("process ", 6)
        .forEach(
            (code, row) -> {
              String key = code.equals(Rates.ALL) ? code : Rates.PROCESS + code;
              Map<String, Subprocess> peers = new LinkedHashMap<>(lines);
              peers
                  .keySet()
                  .removeIf(line -> !key.equals(Rates.ALL) && !Rates.sumsOf(line).equals(key));
              double sum = peers.values().stream().mapToDouble(Subprocess::crossSection).sum();
              if (peers.isEmpty()) {
                table.put(key, new Sigma(row[0], row[1]));
              }
              peers.forEach(
                  (line, own) -> {
                    double share = sum == 0 ? 1.0 / peers.size() : own.crossSection() / sum;
                    table.put(line, new Sigma(share * row[0], Math.sqrt(Math.abs(share)) * row[1]));
                  });
            });
    if (table.isEmpty()) {
      throw Section.invalid("process");
    }
    filter
        .rows("weight ", 6)
        .forEach((name, row) -> table.put(Rates.WEIGHT + name, new Sigma(row[0], row[1])));
    return new Rates(table);
  }

  /** Each process's number of events was not recorded, and is taken from its squared weights. */
  private static Map<String, WeightSums> sums(
      Section filter, int column, double events, double fraction) {
    Map<String, double[]> processes = filter.rows("process ", 6);
    double sum = processes.values().stream().mapToDouble(row -> row[column]).sum();
    double squares = processes.values().stream().mapToDouble(row -> row[column + 1]).sum();
    Map<String, WeightSums> sums =
        new LinkedHashMap<>(Map.of(Rates.ALL, new WeightSums(events, sum, squares)));
    processes.remove(Rates.ALL);
    processes.forEach(
        (code, row) ->
            sums.put(
                Rates.PROCESS + code,
                new WeightSums(
                    squares > 0 ? events * row[column + 1] / squares : 0,
                    row[column],
                    row[column + 1])));
    filter
        .rows("weight ", 6)
        .forEach(
            (name, row) ->
                sums.put(
                    Rates.WEIGHT + name, new WeightSums(events, row[column], row[column + 1])));
    sums.replaceAll((key, each) -> each.times(fraction, 1));
    return sums;
  }
}
