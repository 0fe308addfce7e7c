package org.sphalerite.cli.internal.inspect;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sphalerite.cli.internal.console.Inputs;
import org.sphalerite.cli.internal.console.TextOutputs;
import org.sphalerite.cli.internal.console.TextType;
import org.sphalerite.cli.internal.options.CombineOption;
import org.sphalerite.cli.internal.options.ForceOption;
import org.sphalerite.cli.internal.options.ObjectOptions;
import org.sphalerite.formats.Input;
import org.sphalerite.formats.UsageException;
import org.sphalerite.study.ScanReport;
import org.sphalerite.support.text.Units;
import org.sphalerite.validation.Report;
import org.sphalerite.validation.Severity;
import org.sphalerite.validation.Verdict;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The {@code report} command. */
@Command(
    name = "report",
    description = {
      "Make one self-contained HTML page of settings, checks, histograms and colour lines.",
      "Several files are overlaid, with their ratios to the first. Uncertainty weights give a band.",
      "The folders of scans are overlaid too, with their limits, acceptances and cross sections."
    },
    footer =
        "%nExample: sphalerite report run3 hl-lhc -o projection.html --figure limit=projection.svg")
public final class ReportCommand extends InspectCommand {
  private static final Set<String> ONLY_FOR_SCANS = Set.of("--figure", "--confidence-level");
  private static final Set<String> FOR_BOTH =
      Set.of("--output", "--label", "--title", "--force", "--threads", "--quiet");

  @Spec private @Nullable CommandSpec spec;

  @Parameters(
      paramLabel = "FILE",
      arity = "1..*",
      description = "Event files, or the folders of scans; - is standard input.")
  private List<String> files = new ArrayList<>();

  @Option(
      names = {"-o", "--output"},
      paramLabel = "PAGE",
      description = "The page. Its name ends in .html; - is standard output.")
  private @Nullable String page;

  @Option(
      names = "--data",
      paramLabel = "FILE",
      description =
          "Save the histograms, under a name that ends in .csv or .json; may be repeated.")
  private List<String> data = new ArrayList<>();

  @Option(
      names = "--label",
      paramLabel = "TEXT",
      description = "A file's or a scan's name in the legend; give one for each, in their order.")
  private List<String> labels = new ArrayList<>();

  @Option(
      names = "--figure",
      paramLabel = "PLOT=FILE",
      description =
          "Save a plot of scans as SVG, as in limit=p.svg; may be repeated. The plots are limit, sigma-limit, acceptance and sigma.")
  private List<String> figures = new ArrayList<>();

  @Option(
      names = "--confidence-level",
      paramLabel = "PERCENT",
      description =
          "The level that the plots state for limits which a scan took from a search. Those from a background are at 95%%.")
  private @Nullable Double confidence;

  @Option(names = "--title", paramLabel = "TEXT", description = "The page's heading.")
  private @Nullable String title;

  @Option(names = "--shapes", description = "Divide each histogram by its file's cross section.")
  private boolean shapes;

  @Option(
      names = "--draw-event",
      paramLabel = "N",
      description = "The event whose colour lines are drawn, counted from 1 (default: 1).")
  private long drawEvent = 1;

  @Mixin private ForceOption force;

  @Mixin private ObjectOptions objects;
  @Mixin private CombineOption combine;

  @Override
  public Integer call() throws IOException {
    List<String> folders = files.stream().filter(ReportCommand::isFolder).toList();
    if (!folders.isEmpty() || !figures.isEmpty()) {
      refuseFiles(folders);
    }
    refuseFlags(!folders.isEmpty());
    if (folders.isEmpty()) {
      reportEvents();
    } else {
      reportScans();
    }
    return 0;
  }

  private static boolean isFolder(String name) {
    return !name.equals("-") && Files.isDirectory(Inputs.path(name));
  }

  private void refuseFiles(List<String> folders) {
    for (String name : files) {
      if (!name.equals("-") && !Files.exists(Inputs.path(name))) {
        throw new UsageException("there is no folder " + name);
      } else if (!folders.isEmpty() && !folders.contains(name)) {
        throw new UsageException(
            "%s is a folder, but %s is not; scans and event files cannot share a report"
                .formatted(folders.get(0), name));
      }
    }
  }

  private void refuseFlags(boolean scans) {
    for (OptionSpec option :
        Objects.requireNonNull(spec).commandLine().getParseResult().matchedOptions()) {
      String flag = option.longestName();
      if (!FOR_BOTH.contains(flag) && ONLY_FOR_SCANS.contains(flag) != scans) {
        throw new UsageException(
            flag
                + (scans
                    ? " is for event files; a scan's folder has its own cuts and table"
                    : " is for the folders of scans, not for event files"));
      }
    }
  }

  private void reportScans() throws IOException {
    try (TextOutputs outputs =
        new TextOutputs(streams, checkedOutputs(), List.of(), force.given(), threads.count())) {
      ScanReport.Builder request = ScanReport.builder();
      if (title != null) {
        request.title(title);
      }
      if (confidence != null) {
        request.confidenceLevel(confidence);
      }
      for (int i = 0; i < files.size(); i++) {
        if (labels.isEmpty()) {
          request.add(Inputs.path(files.get(i)));
        } else {
          request.add(Inputs.path(files.get(i)), labels.get(i));
        }
      }
      ScanReport report = request.read();
      streams.messages().notes(report.notes());
      streams.messages().warn(report.warnings());
      for (WantedFigure figure : figures.stream().map(WantedFigure::parse).toList()) {
        outputs.write(figure.file(), report.figure(figure.plot()));
      }
      if (page != null) {
        outputs.write(page, report.html());
      }
      outputs.commit();
    }
  }

  private record WantedFigure(String plot, String file) {
    static WantedFigure parse(String text) {
      int equals = text.indexOf('=');
      String file = text.substring(equals + 1);
      if (equals < 1
          || !(file.toLowerCase(Locale.ROOT).endsWith(".svg") || TextOutputs.isStream(file))) {
        throw new UsageException(
            "--figure: cannot read " + Units.quote(text) + "; write it like limit=projection.svg");
      }
      return new WantedFigure(text.substring(0, equals), file);
    }
  }

  private void reportEvents() throws IOException {
    Report.Builder request =
        Report.builder().shapes(shapes).drawEvent(drawEvent).cuts(objects.cuts());
    combine.forEach(request::combine);
    try (TextOutputs outputs =
        new TextOutputs(streams, checkedOutputs(), files, force.given(), threads.count())) {
      if (title != null) {
        request.title(title);
      }
      List<Input> all = inputs(files);
      for (int i = 0; i < all.size(); i++) {
        if (labels.isEmpty()) {
          request.add(all.get(i));
        } else {
          request.add(all.get(i), labels.get(i));
        }
      }
      Report report = request.read();
      report.verdicts().forEach(this::tell);
      streams.messages().warn(report.warnings());
      if (page != null) {
        outputs.write(page, report.html());
      }
      for (String name : data) {
        outputs.write(name, TextType.JSON.isNamedBy(name) ? report.json() : report.csv());
      }
      outputs.commit();
    }
  }

  private List<String> checkedOutputs() {
    if (page == null && data.isEmpty() && figures.isEmpty()) {
      throw new UsageException("name an output, such as -o report.html");
    }
    if (!labels.isEmpty() && labels.size() != files.size()) {
      throw new UsageException(
          "give one --label for each file: " + files.size() + ", not " + labels.size());
    }
    List<String> outputs = new ArrayList<>();
    for (String name : data) {
      outputs.add(requireEnding(name, TextType.CSV, TextType.JSON));
    }
    figures.forEach(figure -> outputs.add(WantedFigure.parse(figure).file()));
    if (page != null) {
      outputs.add(requireEnding(page, TextType.HTML));
    }
    return outputs;
  }

  private static String requireEnding(String name, TextType... types) {
    if (Stream.of(types).noneMatch(type -> type.isNamedBy(name)) && !TextOutputs.isStream(name)) {
      throw new UsageException(
          "the name " + name + " must end in " + TextType.endings(List.of(types)));
    }
    return name;
  }

  private void tell(Verdict verdict) {
    String line = verdict.file() + ": " + verdict.summary();
    if (verdict.isValid() && verdict.count(Severity.WARNING) == 0) {
      streams.messages().summary(line);
    } else {
      streams.messages().say(line);
    }
  }
}
