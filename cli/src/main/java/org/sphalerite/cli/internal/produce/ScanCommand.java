package org.sphalerite.cli.internal.produce;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.sphalerite.cli.internal.console.Inputs;
import org.sphalerite.cli.internal.console.Messages;
import org.sphalerite.cli.internal.console.Progress;
import org.sphalerite.cli.internal.options.SearchOptions;
import org.sphalerite.cli.internal.options.ShowerOptions;
import org.sphalerite.cli.internal.options.ThreadOption;
import org.sphalerite.formats.Input;
import org.sphalerite.formats.UsageException;
import org.sphalerite.formats.provenance.Shard;
import org.sphalerite.shower.Shower;
import org.sphalerite.study.ParameterScan;
import org.sphalerite.study.ScanResult;
import org.sphalerite.support.io.OutputFile;
import org.sphalerite.support.text.Decimal;
import org.sphalerite.support.text.Units;
import org.sphalerite.support.text.Wording;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.Spec;

/** Runs a whole study: a grid of settings, through Pythia to acceptances and limits. */
@Command(
    name = "scan",
    description = {
      "Generate, shower and select a grid of signal points, into a table and a page of plots.",
      "The same command again does only the points that are missing. With other cuts, regions,"
          + " luminosity or background it showers nothing. -n counts the events of each"
          + " point. Each point gets its own seed from --seed, whose default here is 1."
    },
    footer =
        "%nExample: sphalerite scan --preset cms-2018 --vary threshold=8.5TeV:9.5TeV:0.25TeV -n 2000"
            + " --tune CUETP8M1 --search cms-2018 --luminosity 35.9/fb --limit-events 3 -o study")
public final class ScanCommand extends SettingsCommand {
  private static final int MOST_NAMED = 5;

  /** The flags that say nothing about a scan's points or its search. */
  private static final Set<String> WITHOUT_EFFECT =
      Set.of("--output", "--collect", "--force", "--threads", "--quiet", "--python");

  @Spec private @Nullable CommandSpec spec;

  @Option(
      names = "--vary",
      paramLabel = "SETTING=VALUES",
      description =
          "Vary a setting, the preset, the tune or a setting of Pythia, over a list such as 0,0.5,1"
              + " or a range FROM:TO:STEP; may be repeated. Part values that hold commas with ;")
  private List<String> varied = new ArrayList<>();

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FOLDER",
      description = "The folder for the table, the page, the plots and the finished points.")
  private @Nullable Path folder;

  @Option(
      names = "--shard",
      paramLabel = "I/N",
      description = "Do only share I of N of the points, counted from 0.")
  private @Nullable String shard;

  @Option(
      names = "--dry-run",
      description = "Check all settings, and list the points; write nothing.")
  private boolean dryRun;

  @Option(
      names = "--collect",
      description =
          "Write the table and the page from the finished points, and fail if any is missing. It needs no Pythia, and no flag but -o.")
  private boolean collect;

  @Option(
      names = "--force",
      description = "Replace the table and the plots of other settings. Finished points stay.")
  private boolean force;

  @Mixin private ThreadOption threads;
  @Mixin private ShowerOptions pythia;
  @Mixin private SearchOptions search;

  @Override
  boolean offers(String key) {
    return !key.equals("shard");
  }

  @Override
  public Integer call() throws IOException {
    if (folder == null || folder.toString().equals("-")) {
      throw new UsageException("name a folder for the results, such as -o study");
    } else if (dryRun && collect) {
      throw new UsageException("--dry-run and --collect contradict each other; leave one");
    }
    if (collect && namesNoScan()) {
      summarise(ScanResult.collect(folder), folder);
      return 0;
    }
    ParameterScan scan = scan();
    keepInputs(folder);
    if (dryRun) {
      list(scan.check(folder));
      return 0;
    }
    ScanResult result;
    try (Progress bar = new Progress(streams.messages())) {
      result = collect ? scan.collect(folder) : scan.run(folder, bar::start);
    }
    summarise(result, folder);
    return 0;
  }

  private boolean namesNoScan() {
    return parsed().matchedOptions().stream()
        .allMatch(option -> WITHOUT_EFFECT.contains(option.longestName()));
  }

  private ParseResult parsed() {
    return Objects.requireNonNull(spec).commandLine().getParseResult();
  }

  private ParameterScan scan() throws IOException {
    ParameterScan scan =
        ParameterScan.of(settings(), pythia.applyTo(Shower.template()), search.request())
            .withThreads(threads.count())
            .withLog(remark -> streams.messages().remind(List.of(remark)));
    for (String each : varied) {
      int equals = each.indexOf('=');
      if (equals < 1) {
        throw new UsageException(
            "--vary: cannot read "
                + Units.quote(each)
                + "; write it like threshold=8TeV:10TeV:0.5TeV");
      }
      scan = scan.vary(each.substring(0, equals), each.substring(equals + 1));
      refuseFlag(each.substring(0, equals).strip());
    }
    if (shard != null) {
      Shard share = Shard.parse(shard).orElse(new Shard(0, 0));
      scan = scan.withShard(share.index(), share.count());
    }
    return force ? scan.replacing() : scan;
  }

  private void keepInputs(Path results) {
    List<Input> read = new ArrayList<>(inputs());
    read.addAll(pythia.inputs());
    search.files().forEach(name -> read.add(Input.of(Inputs.path(name))));
    for (String name : List.of("scan.csv", "scan.json", "scan.html", "scan.settings")) {
      if (Files.exists(results.resolve(name))) {
        OutputFile.check(
            List.of(results.resolve(name)),
            read.stream().flatMap(input -> input.file().stream()).toList(),
            /* force= */ true);
      }
    }
  }

  /** A card or a preset gives way to --vary, but a flag that did would be typed in vain. */
  private void refuseFlag(String setting) {
    String key = setting.replaceFirst("^--", "").toLowerCase(Locale.ROOT).replace('_', '-');
    for (String flag : List.of("--" + key, "--no-" + key)) {
      if (parsed().hasMatchedOption(flag)) {
        throw new UsageException(flag + " and --vary " + key + " contradict each other; leave one");
      }
    }
  }

  private void list(ScanResult result) throws IOException {
    streams.print("point\tstate\tseed\ttotal_sigma_pb\tsettings\n");
    for (ScanResult.Point point : result.points()) {
      StringJoiner line = new StringJoiner("\t", "", "\n").add(Integer.toString(point.index()));
      line.add(point.isDone() ? "done" : "missing").add(Long.toString(point.seed()));
      streams.print(line.add(Decimal.brief(point.crossSection(), 6)).add(label(point)).toString());
    }
  }

  private void summarise(ScanResult result, Path results) throws IOException {
    Messages messages = streams.messages();
    List<ScanResult.Point> all = result.points();
    List<ScanResult.Point> missing = all.stream().filter(point -> !point.isDone()).toList();
    messages.summary(result.text());
    messages.summary(
        String.format(
            Locale.ROOT,
            "%d of %d points are done, %d of them in this run; %s",
            all.size() - missing.size(),
            all.size(),
            result.computed(),
            result.isReadOnly()
                ? "'sphalerite report " + results + " -o scan.html' draws them"
                : "see " + results.resolve("scan.html") + " and " + results.resolve("scan.csv")));
    messages.notes(result.notes());
    messages.warn(result.warnings());
    if (collect && !missing.isEmpty()) {
      throw new IOException(
          "the table lacks "
              + missing.size()
              + " of "
              + all.size()
              + " points: "
              + missing.stream()
                  .limit(MOST_NAMED)
                  .map(ScanCommand::label)
                  .collect(Collectors.joining("; "))
              + (missing.size() > MOST_NAMED ? "; ..." : ""));
    }
  }

  private static String label(ScanResult.Point point) {
    return point.values().entrySet().stream()
        .map(value -> value.getKey() + " = " + Wording.printable(value.getValue()))
        .collect(Collectors.joining(", "));
  }
}
