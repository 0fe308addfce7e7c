package org.sphalerite.validation.internal.limits;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.sphalerite.formats.tools.Sigma;
import org.sphalerite.support.text.Csv;
import org.sphalerite.support.text.Json;
import org.sphalerite.validation.AcceptanceTable;
import org.sphalerite.validation.AcceptanceTable.Range;
import org.sphalerite.validation.AcceptanceTable.Region;
import org.sphalerite.validation.Limit;
import org.sphalerite.validation.ObjectCuts;
import org.sphalerite.validation.Prefactor;
import org.sphalerite.validation.Search;
import org.sphalerite.validation.internal.weights.WeightGroup;

/** Acceptance tables as JSON or CSV. Keys and columns may only be added. */
public final class AcceptanceData {
  private static final int FORMAT_VERSION = 1;
  private static final double NONE = Double.NaN;

  /** Takes values by the names of their columns, for either format. */
  private interface Fields {
    void put(String column, Object value);
  }

  private AcceptanceData() {}

  /** Returns the cuts and each file's table. */
  public static String json(Selection selection, List<CountedFile> files) {
    return Json.pretty(
        Json.object()
            .put("formatVersion", FORMAT_VERSION)
            .put("cuts", json(selection.cuts()).put("minSphericity", selection.minSphericity()))
            .put("luminosityPerFb", selection.luminosity())
            .put("search", selection.search().map(Search::id).orElse(null))
            .put("energyScale", selection.energyScale().orElse(NONE))
            .put("limitEvents", selection.limits().events().orElse(NONE))
            .put("regionFiles", selection.limits().listed().files())
            .put("notes", SelectionNotes.of(selection))
            .put("samples", files.stream().map(file -> json(selection, file)).toList()));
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
        .put(
            "regions", table.regions().stream().map(each -> json(selection, table, each)).toList());
  }

  private static Json json(Prefactor prefactor) {
    return Json.object()
        .put("name", name(prefactor))
        .put("value", prefactor.value())
        .put("convention", prefactor.convention().isEmpty() ? null : prefactor.convention());
  }

  /** Returns the name in ASCII, with its unit. */
  private static String name(Prefactor prefactor) {
    return prefactor.convention().isEmpty() ? "sigma0_pb" : prefactor.name();
  }

  private static Json json(Selection selection, AcceptanceTable table, Region region) {
    Json json = Json.object();
    putRates(selection, region, asKeys(json));
    List<Json> ranges = new ArrayList<>();
    for (Range range : region.ranges()) {
      Json ends = Json.object().put("group", range.group());
      putRange(selection, region, range.group(), asKeys(ends));
      putLimitRange(region, range.group(), asKeys(ends));
      ranges.add(ends);
    }
    Optional<Limit> limit = region.limit();
    return json.put("visibleLimitPb", limit.map(Limit::visible).orElse(NONE))
        .put("sigmaLimitPb", limit.map(Limit::crossSection).orElse(NONE))
        .put("prefactorLimit", limit.map(Limit::prefactor).orElse(NONE))
        .put("visibleLimitExpectedPb", limit.map(Limit::expectedVisible).orElse(NONE))
        .put("sigmaLimitExpectedPb", limit.map(Limit::expectedCrossSection).orElse(NONE))
        .put("prefactorLimitExpected", limit.map(Limit::expectedPrefactor).orElse(NONE))
        .put("tooFewEvents", limit.map(Limit::tooFewEvents).orElse(null))
        .put("chosen", isChosen(table, region))
        .put("ranges", ranges);
  }

  private static Fields asKeys(Json json) {
    return (column, value) -> json.put(Csv.jsonKey(column), value);
  }

  /**
   * Returns a row for each region, with six more columns for each group that any file has. The
   * columns of limits come last, and only if those were asked for.
   */
  public static String csv(Selection selection, List<CountedFile> files) {
    List<String> groups =
        Stream.concat(
                files.stream().flatMap(file -> file.groups().stream()).map(WeightGroup::name),
                selection.energyScale().stream().mapToObj(share -> Selection.ENERGY_SCALE))
            .distinct()
            .toList();
    StringJoiner out = new StringJoiner("\n", "", "\n").setEmptyValue("");
    for (CountedFile file : files) {
      for (Region region : file.table().regions()) {
        Map<String, String> cells = new LinkedHashMap<>();
        putRow(
            selection,
            file.table(),
            region,
            groups,
            (column, value) ->
                cells.put(
                    column, value instanceof Double real ? Csv.number(real) : value.toString()));
        if (out.length() == 0) {
          out.add(String.join(",", cells.keySet()));
        }
        out.add(String.join(",", cells.values()));
      }
    }
    return out.toString();
  }

  private static void putRow(
      Selection selection, AcceptanceTable table, Region region, List<String> groups, Fields row) {
    row.put("file", Csv.text(table.file()));
    putRates(selection, region, row);
    row.put("sigma_estimated", table.crossSection().filter(s -> !s.isStated()).isPresent());
    groups.forEach(group -> putRange(selection, region, group, ofGroup(group, row)));
    Limit limit = region.limit().orElse(null);
    if (limit == null) {
      return;
    }
    row.put("sigma_limit_pb", limit.crossSection());
    row.put("prefactor_limit", limit.prefactor());
    row.put("prefactor_name", table.prefactor().map(AcceptanceData::name).orElse(""));
    // A convention is a word of letters, digits and hyphens, so it needs no quotes.
    row.put("prefactor_convention", table.prefactor().map(Prefactor::convention).orElse(""));
    row.put("too_few_events", limit.tooFewEvents());
    if (selection.limits().isListed()) {
      row.put("sigma_limit_expected_pb", limit.expectedCrossSection());
      row.put("prefactor_limit_expected", limit.expectedPrefactor());
      row.put("chosen", isChosen(table, region));
    }
    groups.forEach(group -> putLimitRange(region, group, ofGroup(group, row)));
  }

  private static Fields ofGroup(String group, Fields row) {
    return (column, value) -> row.put(Csv.text(column + ":" + group), value);
  }

  private static void putRates(Selection selection, Region region, Fields fields) {
    fields.put("n_min", region.minObjects());
    fields.put("st_min", region.minSt());
    fields.put("events", region.events());
    fields.put("acceptance", region.acceptance());
    fields.put("acceptance_error", region.acceptanceError());
    fields.put("sigma_pb", region.crossSection());
    fields.put("sigma_error_pb", region.crossSectionError());
    fields.put("expected", selection.expected(region.crossSection()));
    fields.put("expected_error", selection.expected(region.crossSectionError()));
  }

  private static void putRange(Selection selection, Region region, String group, Fields fields) {
    Range range =
        region.ranges().stream()
            .filter(each -> each.group().equals(group))
            .findFirst()
            .orElse(new Range(group, NONE, NONE, NONE, NONE));
    fields.put("acceptance_low", range.acceptanceLow());
    fields.put("acceptance_high", range.acceptanceHigh());
    fields.put("sigma_low_pb", range.crossSectionLow());
    fields.put("sigma_high_pb", range.crossSectionHigh());
    fields.put("expected_low", selection.expected(range.crossSectionLow()));
    fields.put("expected_high", selection.expected(range.crossSectionHigh()));
  }

  private static void putLimitRange(Region region, String group, Fields fields) {
    Limit.Range range =
        region.limit().stream()
            .flatMap(limit -> limit.ranges().stream())
            .filter(each -> each.group().equals(group))
            .findFirst()
            .orElse(new Limit.Range(group, NONE, NONE, NONE, NONE));
    fields.put("sigma_limit_low_pb", range.crossSectionLow());
    fields.put("sigma_limit_high_pb", range.crossSectionHigh());
    fields.put("prefactor_limit_low", range.prefactorLow());
    fields.put("prefactor_limit_high", range.prefactorHigh());
  }

  private static boolean isChosen(AcceptanceTable table, Region region) {
    return table.chosen().filter(region::equals).isPresent();
  }
}
