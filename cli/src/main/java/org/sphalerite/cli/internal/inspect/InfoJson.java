package org.sphalerite.cli.internal.inspect;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.sphalerite.formats.EventReader;
import org.sphalerite.formats.RunInfo;
import org.sphalerite.formats.Sigma;
import org.sphalerite.formats.Warning;
import org.sphalerite.formats.provenance.Condition;
import org.sphalerite.formats.provenance.Ledger;
import org.sphalerite.formats.tools.SampleStatistics;
import org.sphalerite.formats.tools.SampleStatistics.ProcessTotals;
import org.sphalerite.support.text.Json;

/** What {@code info --json} writes. Every key is always there; what a file lacks is null. */
final class InfoJson {
  private static final int LAYOUT_VERSION = 1;

  private InfoJson() {}

  static Json of(EventReader reader, SampleStatistics sample) {
    RunInfo run = reader.runInfo();
    Optional<Sigma> stated = sample.crossSection().filter(Sigma::isStated);
    Optional<Sigma> estimated = sample.crossSection().filter(sigma -> !sigma.isStated());
    Ledger history = Ledger.orDamaged(run, reader.name());
    return Json.object()
        .put("layoutVersion", LAYOUT_VERSION)
        .put("file", reader.name())
        .put("format", reader.format())
        .put("formatVersion", reader.formatVersion().isEmpty() ? null : reader.formatVersion())
        .put("compression", reader.compression())
        .put("generators", reader.generators().stream().map(InfoJson::tool).toList())
        .put("beams", run.beams().stream().map(InfoJson::beam).toList())
        .put("crossSectionPb", value(stated))
        .put("crossSectionErrorPb", error(stated))
        .put("processes", sample.processes().stream().map(InfoJson::process).toList())
        .put("events", sample.events())
        .put("particles", sample.particles())
        .put("weightStrategy", run.declaresProcesses() ? run.weightStrategy() : null)
        .put("sumOfWeights", sample.sumOfWeights())
        .put("sumOfSquaredWeights", sample.sumOfSquaredWeights())
        .put("minimumWeight", sample.minimumWeight())
        .put("maximumWeight", sample.maximumWeight())
        .put("negativeWeights", sample.negativeWeights())
        .put("independentEvents", sample.independentEvents())
        .put("normalisation", sample.normalisation().name().toLowerCase(Locale.ROOT))
        .put("estimatedCrossSectionPb", value(estimated))
        .put("estimatedCrossSectionErrorPb", error(estimated))
        .put("variations", variations(run, sample))
        .put("cards", run.cards())
        .put("sourceCards", history.sourceCards())
        .put("cuts", history.cuts().stream().map(Condition::describe).toList())
        .put("showerSettings", history.showerSettings().orElse(List.of()))
        .put("truncated", reader.truncation().isPresent())
        .put("warnings", reader.warnings().stream().map(Warning::message).toList())
        .put("caveats", reader.caveats());
  }

  private static Json tool(RunInfo.Tool tool) {
    return Json.object()
        .put("name", tool.name())
        .put("version", tool.version())
        .put("description", tool.description());
  }

  private static Json beam(RunInfo.Beam beam) {
    return Json.object()
        .put("pdgId", beam.pdgId())
        .put("energyGeV", beam.energy())
        .put("pdfGroup", beam.pdfGroup())
        .put("pdfSet", beam.pdfSet());
  }

  private static Json process(ProcessTotals process) {
    return Json.object()
        .put("id", process.id())
        .put("crossSectionPb", value(process.crossSection()))
        .put("crossSectionErrorPb", error(process.crossSection()))
        .put("events", process.events())
        .put("sumOfWeights", process.sumOfWeights());
  }

  private static List<Json> variations(RunInfo run, SampleStatistics sample) {
    List<Json> variations = new ArrayList<>();
    for (int i = 0; i < run.variations().size(); i++) {
      RunInfo.Variation variation = run.variations().get(i);
      Optional<Sigma> sigma = sample.variationCrossSection(i);
      variations.add(
          Json.object()
              .put("name", variation.name())
              .put("group", variation.group())
              .put("combine", variation.combine())
              .put("description", variation.description())
              .put("crossSectionPb", value(sigma.filter(Sigma::isStated)))
              .put("sumOfWeights", sample.variationSum(i))
              .put("estimatedCrossSectionPb", value(sigma.filter(s -> !s.isStated()))));
    }
    return variations;
  }

  private static double value(Optional<Sigma> sigma) {
    return sigma.map(Sigma::value).orElse(Double.NaN);
  }

  private static double error(Optional<Sigma> sigma) {
    return sigma.map(Sigma::error).orElse(Double.NaN);
  }
}
