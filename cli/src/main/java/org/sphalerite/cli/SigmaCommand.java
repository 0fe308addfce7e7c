package org.sphalerite.cli;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.sphalerite.generator.internal.CrossSections;
import org.sphalerite.generator.internal.settings.Config;
import org.sphalerite.generator.internal.settings.ConfigBuilder;
import org.sphalerite.generator.internal.settings.Key;
import org.sphalerite.generator.internal.settings.Keys;
import org.sphalerite.generator.internal.settings.Scan;
import org.sphalerite.generator.internal.text.Numbers;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Prints cross sections as a table. */
@Command(
    name = "sigma",
    mixinStandardHelpOptions = true,
    description = "Print the cross section, for one threshold or a scan, without making events.",
    footer = "%nExample: sphalerite sigma --preset lhc --scan 8TeV:10TeV:0.5TeV")
final class SigmaCommand extends SettingsCommand {
  @Option(
      names = "--scan",
      paramLabel = "FROM:TO:STEP",
      description = "Thresholds to scan: a range with its step, or a list with commas between.")
  private @Nullable String scan;

  SigmaCommand(Streams streams) {
    super(streams);
  }

  @Override
  boolean offers(Key<?> key) {
    return !Set.of(Keys.SEED, Keys.FIRST_EVENT, Keys.EVENTS, Keys.SHARD).contains(key);
  }

  @Override
  public Integer call() throws IOException {
    List<Config> points = new ArrayList<>();
    ConfigBuilder settings = settings();
    if (scan == null) {
      points.add(settings.build());
    } else {
      List<Double> thresholds = Scan.parse(scan);
      settings.put(Keys.THRESHOLD, Optional.of(thresholds.get(0)));
      Config first = settings.build();
      thresholds.forEach(threshold -> points.add(first.withThreshold(threshold)));
    }

    // Nothing is printed until every point is known to work.
    List<CrossSections> results = points.stream().map(CrossSections::of).toList();
    Writer out = streams.text();
    out.write(header(results.get(0)));
    for (int i = 0; i < points.size(); i++) {
      out.write(row(points.get(i), results.get(i)));
    }
    out.flush();

    Map<String, String> notesByTopic = new LinkedHashMap<>();
    results.forEach(
        result ->
            result
                .notes()
                .forEach(note -> notesByTopic.putIfAbsent(note.replaceFirst(": at .*", ""), note)));
    streams.notes(notesByTopic.values());
    return 0;
  }

  private static String header(CrossSections result) {
    StringJoiner line =
        new StringJoiner("\t", "", "\n").add("threshold_GeV").add("sigma_pb").add("error_pb");
    result.channels().forEach(channel -> line.add("sigma_" + channel.code() + "_pb"));
    result.variations().forEach(variation -> line.add("sigma_" + variation.name() + "_pb"));
    return line.toString();
  }

  private static String row(Config config, CrossSections result) {
    StringJoiner line = new StringJoiner("\t", "", "\n");
    line.add(Numbers.rounded(config.minEnergy(), 10))
        .add(Numbers.rounded(result.total(), 6))
        .add(Numbers.rounded(result.totalError(), 2));
    result.channels().forEach(channel -> line.add(Numbers.rounded(result.of(channel), 6)));
    result.ofVariations().forEach(sigma -> line.add(Numbers.rounded(sigma, 6)));
    return line.toString();
  }
}
