package org.sphalerite.study.internal.output;

import java.io.IOException;
import java.io.Writer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.sphalerite.generator.Generator;
import org.sphalerite.study.internal.points.PlannedPoint;
import org.sphalerite.study.internal.points.RegionRow;
import org.sphalerite.study.internal.points.SavedPoint;
import org.sphalerite.study.internal.points.ScanState;
import org.sphalerite.study.internal.points.SettingValue;
import org.sphalerite.support.text.Csv;
import org.sphalerite.support.text.Json;

/**
 * Writes scan.csv and scan.json, one point at a time. A region has the columns and keys that {@code
 * acceptance} gives it. Columns and keys may only be added.
 */
public final class ScanTable {
  private static final int FORMAT_VERSION = 1;

  /** These have columns of their own, varied or not. */
  private static final Set<String> ALWAYS_GIVEN = Set.of("seed", "events");

  private final ScanDigest digest;
  private final ScanState state;
  private final List<String> keys;

  private ScanTable(ScanDigest digest) {
    this.digest = digest;
    state = digest.state();
    keys = state.plan().keys();
  }

  public static void write(ScanDigest digest) throws IOException {
    ScanTable table = new ScanTable(digest);
    table.state.folder().write("scan.csv", table::csv);
    table.state.folder().write("scan.json", table::json);
  }

  private void csv(Writer out) throws IOException {
    StringJoiner names = new StringJoiner(",", "", "\n").add("point");
    keys.stream()
        .filter(key -> !ALWAYS_GIVEN.contains(key))
        .map(ScanTable::heading)
        .forEach(names::add);
    names.add("seed,done,generated_events,lost_events,total_sigma_pb,total_sigma_error_pb,caveats");
    digest.columns().stream().map(ScanTable::heading).forEach(names::add);
    out.write(names.toString());
    for (PlannedPoint point : state.plan().points()) {
      Optional<SavedPoint> saved = state.load(point);
      String start = cells(point) + saved.map(done -> cells(point, done)).orElse(",false,,,,,");
      for (RegionRow row : saved.map(SavedPoint::regions).orElse(List.of(RegionRow.NONE))) {
        out.write(start);
        for (String column : digest.columns()) {
          out.write("," + row.cells().getOrDefault(column, ""));
        }
        out.write('\n');
      }
    }
  }

  private static String heading(String name) {
    return name.matches("\\w[\\w-]*") ? name : Csv.text(name);
  }

  private String cells(PlannedPoint point) {
    StringJoiner cells = new StringJoiner(",").add(Integer.toString(point.index()));
    for (int i = 0; i < keys.size(); i++) {
      SettingValue value = point.values().get(i);
      if (!ALWAYS_GIVEN.contains(keys.get(i))) {
        cells.add(value.isNumber() ? Csv.number(value.number()) : Csv.text(value.text()));
      }
    }
    return cells.add(Long.toString(point.seed())).toString();
  }

  private static String cells(PlannedPoint point, SavedPoint saved) {
    return String.join(
        ",",
        ",true",
        Long.toString(point.events()),
        Long.toString(saved.lost()),
        Csv.number(saved.sigma()),
        Csv.number(saved.sigmaError()),
        saved.caveats().stream()
            .map(each -> each.kind().id())
            .distinct()
            .collect(Collectors.joining(" ")));
  }

  private void json(Writer out) throws IOException {
    Json head =
        Json.object()
            .put("formatVersion", FORMAT_VERSION)
            .put("sphalerite", Generator.version())
            .put("pythia", state.pythia())
            .put("varied", keys)
            .put("settings", state.plan().choices())
            .put("complete", digest.done() == digest.entries().size())
            .put("notes", digest.notes())
            .put("warnings", digest.warnings())
            .put("points", List.of());
    // The points go between the last pair of brackets.
    String frame = Json.pretty(head);
    int end = frame.lastIndexOf(']');
    out.write(frame, 0, end);
    for (PlannedPoint point : state.plan().points()) {
      out.write(point.index() == 0 ? "\n" : ",\n");
      out.write(Json.pretty(json(point)).indent(4).stripTrailing());
    }
    out.write("\n  " + frame.substring(end));
  }

  private Json json(PlannedPoint point) throws IOException {
    Json values = Json.object();
    for (int i = 0; i < keys.size(); i++) {
      SettingValue value = point.values().get(i);
      boolean measured = value.isNumber() && !keys.get(i).equals("seed");
      values.put(keys.get(i), measured ? (Object) value.number() : value.text());
    }
    Optional<SavedPoint> saved = state.load(point);
    Json json =
        Json.object()
            .put("point", point.index())
            .put("values", values)
            .put("seed", point.seed())
            .put("done", saved.isPresent());
    saved.ifPresent(
        done ->
            json.put("generatedEvents", point.events())
                .put("lostEvents", done.lost())
                .put("totalSigmaPb", done.sigma())
                .put("totalSigmaErrorPb", done.sigmaError())
                .put("warnings", done.warnings())
                .put("caveats", done.caveats())
                .put("card", done.card()));
    return json.put(
        "regions",
        saved.stream().flatMap(done -> done.regions().stream()).map(ScanTable::json).toList());
  }

  private static Json json(RegionRow row) {
    Json region = Json.object();
    Map<String, Json> ranges = new LinkedHashMap<>();
    for (String column : row.cells().keySet()) {
      String[] parts = column.split(":", 2);
      Json owner =
          parts.length == 1
              ? region
              : ranges.computeIfAbsent(parts[1], group -> Json.object().put("group", group));
      owner.put(Csv.jsonKey(parts[0]), value(row.text(column)));
    }
    return region.put("ranges", ranges.values());
  }

  private static @Nullable Object value(String cell) {
    if (cell.isEmpty()) {
      return null;
    } else if (cell.matches("true|false")) {
      return Boolean.valueOf(cell);
    } else if (cell.matches("\\d{1,18}")) {
      return Long.valueOf(cell);
    }
    return cell.matches("-?\\d.*") ? Double.valueOf(cell) : cell;
  }
}
