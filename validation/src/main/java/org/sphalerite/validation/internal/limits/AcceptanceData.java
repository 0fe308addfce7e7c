package org.sphalerite.validation.internal.limits;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.sphalerite.formats.Sigma;
import org.sphalerite.support.table.Table;
import org.sphalerite.support.text.Json;
import org.sphalerite.validation.AcceptanceTable;
import org.sphalerite.validation.ObjectCuts;
import org.sphalerite.validation.Prefactor;
import org.sphalerite.validation.Search;
import org.sphalerite.validation.exchange.RegionColumns;
import org.sphalerite.validation.exchange.RegionColumns.Row;
import org.sphalerite.validation.internal.detector.Delphes;
import org.sphalerite.validation.internal.weights.WeightGroup;

/** Acceptance tables as JSON or CSV. Keys and columns may only be added. */
public final class AcceptanceData {
  private static final int FORMAT_VERSION = 1;
  private static final double NONE = Double.NaN;

  private AcceptanceData() {}

  /** Returns the cuts and each file's table. */
  public static String json(Selection selection, List<CountedFile> files) {
    return Json.pretty(
        Json.object()
            .put("formatVersion", FORMAT_VERSION)
            .put("cuts", cuts(selection))
            .put("detector", selection.detector().map(Delphes::json).orElse(null))
            .put("luminosityPerFb", selection.luminosity())
            .put("search", selection.search().map(Search::id).orElse(null))
            .put("energyScale", selection.energyScale().orElse(NONE))
            .put("limitEvents", selection.limits().events().orElse(NONE))
            .put("projection", selection.limits().isProjection())
            .put("confidenceLevel", selection.limits().source().hasBackground() ? 95 : NONE)
            .put("regionFiles", selection.limits().listed().files())
            .put("notes", SelectionNotes.of(selection))
            .put("samples", files.stream().map(file -> json(selection, file)).toList()));
  }

  /** What a detector's card decides is null. */
  private static Json cuts(Selection selection) {
    Json cuts = json(selection.cuts()).put("minSphericity", selection.minSphericity());
    return selection
        .detector()
        .map(
            detector ->
                cuts.put("jetRadius", detector.jetRadius().orElse(NONE))
                    .put("isolation", NONE)
                    .put("isolationRadius", NONE))
        .orElse(cuts);
  }

  /** Returns the cuts on objects. One that is switched off is null. */
  public static Json json(ObjectCuts cuts) {
    return Json.object()
        .put("jetRadius", cuts.jetRadius())
        .put("minPt", cuts.minPt())
        .put("maxEta", cuts.maxEta())
        .put("maxJetEta", cuts.maxJetEta())
        .put("maxMuonEta", cuts.maxMuonEta())
        .put("isolation", cuts.isolation())
        .put("isolationRadius", cuts.isolationRadius())
        .put("overlapRadius", cuts.overlapRadius());
  }

  /** Adds a file's cross section to its object, and returns that. */
  public static Json withCrossSection(Json sample, Optional<Sigma> sigma) {
    return sample
        .put("crossSectionPb", sigma.map(Sigma::value).orElse(null))
        .put("crossSectionErrorPb", sigma.map(Sigma::error).orElse(null))
        .put("crossSectionStated", sigma.filter(Sigma::isStated).isPresent());
  }

  /** Returns a group's name and rule. */
  public static Json json(WeightGroup group) {
    return Json.object()
        .put("name", group.name())
        .put("combine", group.rule())
        .put("confidenceLevel", group.confidence())
        .put("weights", group.size());
  }

  private static Json json(Selection selection, CountedFile file) {
    AcceptanceTable table = file.table();
    Json sample =
        Json.object()
            .put("file", table.file())
            .put("events", table.events())
            .put("effectiveEvents", file.effectiveEvents());
    return withCrossSection(sample, table.crossSection())
        .put("weightGroups", file.groups().stream().map(AcceptanceData::json).toList())
        .put("warnings", table.warnings())
        .put("caveats", table.caveats())
        .put("prefactor", table.prefactor().map(AcceptanceData::json).orElse(null))
        .put("regions", rows(file).map(selection.columns(List.of()).json()::json));
  }

  private static Json json(Prefactor prefactor) {
    return Json.object()
        .put("name", RegionColumns.name(prefactor))
        .put("value", prefactor.value())
        .put("convention", prefactor.convention().isEmpty() ? null : prefactor.convention());
  }

  /** Returns a row for each region of each file. */
  public static String csv(Selection selection, List<CountedFile> files) {
    List<String> groups =
        files.stream().flatMap(file -> file.groups().stream()).map(WeightGroup::name).toList();
    Table<Row> table =
        new Table<Row>()
            .addText("file", row -> row.sample().file())
            .addAll(selection.columns(groups).csv(), row -> row);
    if (selection.detector().isPresent()) {
      table.addText("detector", row -> selection.detectorName());
    }
    return table.csv(files.stream().flatMap(AcceptanceData::rows));
  }

  private static Stream<Row> rows(CountedFile file) {
    return file.table().regions().stream().map(region -> new Row(file.table(), region));
  }
}
