package org.sphalerite.study.internal.output;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.io.function.Uncheck;
import org.jspecify.annotations.Nullable;
import org.sphalerite.generator.Generator;
import org.sphalerite.study.internal.points.PlannedPoint;
import org.sphalerite.study.internal.points.RegionRow;
import org.sphalerite.study.internal.points.SavedPoint;
import org.sphalerite.study.internal.points.ScanState;
import org.sphalerite.study.internal.points.SettingValue;
import org.sphalerite.support.table.Table;
import org.sphalerite.support.text.Json;

/**
 * Writes scan.csv and scan.json, one point at a time. A region has the columns and keys that {@code
 * acceptance} gives it. Columns and keys may only be added.
 */
public final class ScanTable {
  private static final int FORMAT_VERSION = 1;

  /** These have columns of their own, varied or not. */
  private static final Set<String> ALWAYS_GIVEN = Set.of("seed", "events");

  private static final Table<Row> POINT =
      new Table<Row>()
          .add("seed", row -> row.point().seed())
          .add("done", row -> row.saved().isPresent());

  private static final Table<Row> TOTALS =
      new Table<Row>()
          .add("generated_events", row -> row.saved().isPresent() ? row.point().events() : null)
          .add("lost_events", saved(SavedPoint::lost))
          .add("total_sigma_pb", saved(SavedPoint::sigma))
          .add("total_sigma_error_pb", saved(SavedPoint::sigmaError));

  private final ScanDigest digest;
  private final ScanState state;
  private final List<String> keys;

  /** A point with its result, if it is done, and one of its regions. */
  private record Row(PlannedPoint point, Optional<SavedPoint> saved, RegionRow region) {
    Stream<Row> byRegion() {
      return saved.map(SavedPoint::regions).orElse(List.of(region)).stream()
          .map(each -> new Row(point, saved, each));
    }
  }

  private ScanTable(ScanDigest digest) {
    this.digest = digest;
    state = digest.state();
    keys = state.plan().keys();
  }

  public static void write(ScanDigest digest) throws IOException {
    ScanTable table = new ScanTable(digest);
    try {
      table.state.folder().write("scan.csv", table::csv);
      table.state.folder().write("scan.json", table::json);
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  private void csv(Writer out) throws IOException {
    Table<Row> table = new Table<Row>().add("point", row -> row.point().index());
    for (String key : keys) {
      if (!ALWAYS_GIVEN.contains(key)) {
        table.addText(key, row -> setting(row.point(), key));
      }
    }
    table
        .addAll(POINT, row -> row)
        .addAll(TOTALS, row -> row)
        .add("caveats", saved(ScanTable::kinds));
    digest.columns().forEach(column -> table.add(column, row -> row.region().text(column)));
    Stream<Row> rows = state.plan().points().stream().map(this::load).flatMap(Row::byRegion);
    table.csv(rows, out);
  }

  private void json(Writer out) throws IOException {
    Json.object()
        .put("formatVersion", FORMAT_VERSION)
        .put("sphalerite", Generator.version())
        .put("pythia", state.pythia())
        .put("varied", keys)
        .put("settings", state.plan().choices())
        .put("complete", digest.done() == digest.entries().size())
        .put("notes", digest.notes())
        .put("warnings", digest.warnings())
        .put("points", state.plan().points().stream().map(point -> json(load(point))))
        .writeTo(out);
  }

  private Json json(Row row) {
    Json values = Json.object();
    keys.forEach(key -> values.put(key, setting(row.point(), key)));
    Table<Row> table =
        new Table<Row>()
            .add("point", any -> row.point().index())
            .add("values", any -> values)
            .addAll(POINT, any -> row);
    if (row.saved().isPresent()) {
      table
          .addAll(TOTALS, any -> row)
          .add("warnings", saved(SavedPoint::warnings))
          .add("caveats", saved(SavedPoint::caveats))
          .add("card", saved(SavedPoint::card));
    }
    Stream<RegionRow> regions = row.saved().stream().flatMap(done -> done.regions().stream());
    return table.json(row).put("regions", regions.map(ScanTable::json));
  }

  private Row load(PlannedPoint point) {
    return new Row(point, Uncheck.apply(state::load, point), RegionRow.NONE);
  }

  /** A seed is text, since a double cannot hold every one. */
  private Object setting(PlannedPoint point, String key) {
    SettingValue value = point.values().get(keys.indexOf(key));
    return value.isNumber() && !key.equals("seed") ? (Object) value.number() : value.text();
  }

  private static Table.Cell<Row> saved(Function<SavedPoint, Object> value) {
    return row -> row.saved().map(value).orElse(null);
  }

  private static String kinds(SavedPoint saved) {
    return saved.caveats().stream()
        .map(each -> each.kind().id())
        .distinct()
        .collect(Collectors.joining(" "));
  }

  private static Json json(RegionRow region) {
    Table<RegionRow> own = new Table<>();
    Map<String, Table<RegionRow>> ranges = new LinkedHashMap<>();
    for (String column : region.cells().keySet()) {
      String[] parts = column.split(":", 2);
      Table<RegionRow> owner =
          parts.length == 1
              ? own
              : ranges.computeIfAbsent(
                  parts[1], group -> new Table<RegionRow>().addText("group", row -> group));
      owner.add(parts[0], row -> value(row.text(column)));
    }
    return own.json(region).put("ranges", ranges.values().stream().map(each -> each.json(region)));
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
