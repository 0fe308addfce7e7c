package org.sphalerite.cli.internal.inspect;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.sphalerite.formats.EventReader;
import org.sphalerite.formats.RunInfo;
import org.sphalerite.formats.Sigma;
import org.sphalerite.formats.provenance.Condition;
import org.sphalerite.formats.provenance.DecayWeights;
import org.sphalerite.formats.provenance.Ledger;
import org.sphalerite.formats.tools.SampleStatistics;
import org.sphalerite.formats.tools.SampleStatistics.ProcessTotals;
import org.sphalerite.support.table.Table;
import org.sphalerite.support.text.Decimal;
import org.sphalerite.support.text.Wording;

/** What {@code info} writes for people. */
final class InfoText {
  private static final int MOST_NAMES = 6;

  private final List<Line> lines = new ArrayList<>();

  private record Line(String label, String value) {}

  private InfoText() {}

  static String of(EventReader reader, SampleStatistics sample) {
    RunInfo run = reader.runInfo();
    InfoText text = new InfoText();
    text.row("File", reader.name());
    text.row("Format", format(reader));
    text.rows("Generator", reader.generators().stream().map(InfoText::tool).toList());
    text.rows("Beams", run.beams().stream().map(InfoText::beam).toList());
    text.row(
        "Cross section",
        sample.crossSection().map(sigma -> crossSection(sigma, run)).orElse("not stated"));
    text.rows("Processes", sample.processes().stream().map(InfoText::process).toList());
    text.row("Events", events(sample) + reader.truncation().map(cut -> ", then cut").orElse(""));
    text.row("Particles", Long.toString(sample.particles()));
    text.rows("Weights", weights(run, sample));
    if (!run.variations().isEmpty()) {
      text.rows("Variations", variations(run));
    }
    run.cards().forEach(card -> text.rows("Run card", card.lines().toList()));
    Ledger history = Ledger.orDamaged(run, reader.name());
    List<Condition> filters = DecayWeights.filters(history);
    if (!filters.isEmpty()) {
      text.rows("Cuts", filters.stream().map(Condition::describe).toList());
      text.row("", history.passed());
    }
    text.rowsIfAny("Part", history.part().stream().toList());
    text.rowsIfAny("Shower", history.showerSettings().orElse(List.of()));
    if (!history.showerSeeds().isEmpty()) {
      text.row("Shower seed", String.join(" ", history.showerSeeds()));
    }
    if (history.branchingRatio() != 1) {
      text.row(
          "Forced decays",
          "σ includes a branching ratio of " + Decimal.rounded(history.branchingRatio(), 9));
    }
    if (DecayWeights.share(history) != 1) {
      String share = Decimal.rounded(DecayWeights.share(history), 4);
      text.row("Forced decays", "weighted in each event; they keep " + share + " of the weight");
    }
    if (history.isReduced()) {
      text.row("Kept", "only the beams, the hard process and the final particles");
    }
    history.sourceCards().forEach(card -> text.rows("Source card", card.lines().toList()));
    return new Table<Line>().addText("", Line::label).addText("", Line::value).text(text.lines, 2);
  }

  private void row(String label, String value) {
    lines.add(new Line(label, value));
  }

  private void rows(String label, List<String> values) {
    row(label, values.isEmpty() ? "not stated" : values.get(0));
    values.stream().skip(1).forEach(value -> row("", value));
  }

  private void rowsIfAny(String label, List<String> values) {
    if (!values.isEmpty()) {
      rows(label, values);
    }
  }

  private static String format(EventReader reader) {
    String version = reader.formatVersion();
    String library = reader.format().equals("LHE") ? " " : ", from library version ";
    return reader.format()
        + (version.isEmpty() ? "" : library + version)
        + (reader.compression().equals("none") ? "" : ", compressed with " + reader.compression());
  }

  private static String tool(RunInfo.Tool tool) {
    String description = tool.description().lines().findFirst().orElse("");
    return (tool.name() + " " + tool.version()).strip()
        + (description.isEmpty() ? "" : " (" + description + ")");
  }

  private static String beam(RunInfo.Beam beam) {
    String name =
        switch (beam.pdgId()) {
          case 2212 -> "proton (2212)";
          case -2212 -> "antiproton (-2212)";
          case 11 -> "electron (11)";
          case -11 -> "positron (-11)";
          default -> "particle " + beam.pdgId();
        };
    String densities = beam.pdfSet() > 0 ? ", PDF set " + beam.pdfSet() : "";
    return name + " at " + Decimal.rounded(beam.energy(), 8) + " GeV" + densities;
  }

  private static String crossSection(Sigma sigma, RunInfo run) {
    if (!sigma.isStated()) {
      return "not stated; the weights give an estimate of " + picobarns(sigma);
    }
    return picobarns(sigma) + (run.declaresProcesses() ? "" : ", as known at the last event");
  }

  private static String events(SampleStatistics sample) {
    boolean grouped = sample.independentEvents() < sample.events();
    return sample.events() + (grouped ? ", in " + sample.independentEvents() + " groups" : "");
  }

  private static String process(ProcessTotals process) {

    return process.id()
        + ": "
        + Wording.counted(process.events(), "event")
        + process.crossSection().map(sigma -> ", " + picobarns(sigma)).orElse("");
  }

  private static List<String> weights(RunInfo run, SampleStatistics sample) {
    List<String> lines = new ArrayList<>();
    String sum = "sum " + Decimal.rounded(sample.sumOfWeights(), 10);
    if (sample.events() == 0) {
      lines.add(sum);
    } else if (sample.minimumWeight() == sample.maximumWeight()) {
      lines.add(sum + ", all equal to " + number(sample.maximumWeight()));
    } else {
      lines.add(sum + ", mean " + number(sample.meanWeight()));
      lines.add("from " + number(sample.minimumWeight()) + " to " + number(sample.maximumWeight()));
      lines.add(
          sample.negativeWeights()
              + " negative; worth "
              + number(sample.effectiveEvents())
              + " events");
    }
    if (run.declaresProcesses()) {
      lines.add("strategy (IDWTUP) " + run.weightStrategy());
    }
    return lines;
  }

  private static List<String> variations(RunInfo run) {
    Map<String, List<String>> groups = new LinkedHashMap<>();
    for (RunInfo.Variation variation : run.variations()) {
      groups.computeIfAbsent(variation.group(), key -> new ArrayList<>()).add(variation.name());
    }
    List<String> lines = new ArrayList<>();
    groups.forEach(
        (group, names) ->
            lines.add(
                names.size()
                    + (group.isEmpty() ? "" : " in " + group)
                    + ": "
                    + String.join(", ", names.subList(0, Math.min(names.size(), MOST_NAMES)))
                    + (names.size() > MOST_NAMES ? ", ..." : "")));
    return lines;
  }

  private static String picobarns(Sigma sigma) {
    return number(sigma.value()) + " +- " + Decimal.rounded(sigma.error(), 3) + " pb";
  }

  private static String number(double value) {
    return Decimal.rounded(value, 7);
  }
}
