package org.sphalerite.cli.internal.produce;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.sphalerite.generator.CrossSections;
import org.sphalerite.generator.Settings;
import org.sphalerite.support.text.Decimal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Prints cross sections as a table. */
@Command(
    name = "sigma",
    description = "Print the cross section, for one threshold or a scan, without making events.",
    footer = "%nExample: sphalerite sigma --preset lhc --scan 8TeV:10TeV:0.5TeV")
public final class SigmaCommand extends SettingsCommand {
  @Option(
      names = "--scan",
      paramLabel = "FROM:TO:STEP",
      description = "Thresholds to scan: a range with its step, or a list with commas between.")
  private @Nullable String scan;

  @Override
  public Integer call() throws IOException {
    List<Settings> points = scan == null ? List.of(settings().build()) : settings().scan(scan);

    // Nothing is printed until every point is known to work.
    List<CrossSections> results = points.stream().map(CrossSections::of).toList();
    streams.print(header(results.get(0)));
    for (CrossSections result : results) {
      streams.print(row(result));
    }

    List<String> warnings =
        results.stream().flatMap(result -> result.warnings().stream()).distinct().toList();
    streams.messages().warn(warnings);
    Map<String, String> notesByTopic = new LinkedHashMap<>();
    for (CrossSections result : results) {
      result.notesByTopic().forEach(notesByTopic::putIfAbsent);
    }
    notesByTopic.values().removeAll(warnings);
    streams.messages().notes(notesByTopic.values());
    return 0;
  }

  private static String header(CrossSections result) {
    StringJoiner line =
        new StringJoiner("\t", "", "\n").add("threshold_GeV").add("sigma_pb").add("error_pb");
    result.byProcess().keySet().forEach(code -> line.add("sigma_" + code + "_pb"));
    result.byVariation().keySet().forEach(name -> line.add("sigma_" + name + "_pb"));
    return line.toString();
  }

  private static String row(CrossSections result) {
    StringJoiner line = new StringJoiner("\t", "", "\n");
    line.add(Decimal.brief(result.threshold(), 10))
        .add(Decimal.brief(result.total(), 6))
        .add(Decimal.brief(result.error(), 2));
    result.byProcess().values().forEach(sigma -> line.add(Decimal.brief(sigma, 6)));
    result.byVariation().values().forEach(sigma -> line.add(Decimal.brief(sigma, 6)));
    return line.toString();
  }
}
