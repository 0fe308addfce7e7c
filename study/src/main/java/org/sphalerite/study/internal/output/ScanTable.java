package org.sphalerite.study.internal.output;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.io.function.Uncheck;
import org.sphalerite.study.internal.points.PlannedPoint;
import org.sphalerite.study.internal.points.SettingValue;
import org.sphalerite.study.internal.saved.SavedPoint;
import org.sphalerite.study.internal.saved.ScanState;
import org.sphalerite.support.table.Table;
import org.sphalerite.support.text.Json;
import org.sphalerite.support.text.Note;
import org.sphalerite.validation.AcceptanceTable.Region;
import org.sphalerite.validation.exchange.RegionColumns;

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
          .add("lost_events", saved(saved -> saved.origin().lost()))
          .add("total_sigma_pb", saved(saved -> saved.sigma().value()))
          .add("total_sigma_error_pb", saved(saved -> saved.sigma().error()));

  private final ScanDigest digest;
  private final ScanState state;
  private final List<String> keys;

  /** A point with its result, if it is done, and one of its regions. */
  private record Row(PlannedPoint point, Optional<SavedPoint> saved, Optional<Region> region) {
    Stream<Row> byRegion() {
      return saved.isEmpty()
          ? Stream.of(this)
          : saved.get().table().regions().stream()
              .map(each -> new Row(point, saved, Optional.of(each)));
    }

    Optional<RegionColumns.Row> cells() {
      return region.map(each -> new RegionColumns.Row(saved.orElseThrow().table(), each));
    }
  }

  private ScanTable(ScanDigest digest) {
    this.digest = digest;
    state = digest.state();
    keys = state.outline().keys();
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
    digest.columns().ifPresent(columns -> table.addAllIfPresent(columns.csv(), Row::cells));
    Stream<Row> rows = state.outline().points().stream().map(this::load).flatMap(Row::byRegion);
    table.csv(rows, out);
  }

  private void json(Writer out) throws IOException {
    Json.object()
        .put("formatVersion", FORMAT_VERSION)
        .put("sphalerite", state.outline().version())
        .put("pythia", state.pythia())
        .put("varied", keys)
        .put("settings", state.outline().choices())
        .put("complete", digest.done() == digest.entries().size())
        .put("notes", digest.notes())
        .put("warnings", digest.warnings())
        .put("points", state.outline().points().stream().map(point -> json(load(point))))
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
          .add("warnings", saved(saved -> saved.warnings().stream().map(Note::text)))
          .add("caveats", saved(saved -> saved.table().caveats()))
          .add("detector", saved(saved -> saved.origin().detector()))
          .add("card", saved(saved -> saved.origin().card()));
    }
    // A region has the keys of both of acceptance's tables.
    Table<RegionColumns.Row> region = new Table<>();
    row.saved()
        .map(SavedPoint::columns)
        .ifPresent(
            own ->
                region
                    .addAll(
                        new RegionColumns(own.luminosity(), own.source(), List.of()).csv(),
                        cells -> cells)
                    .addAll(own.json(), cells -> cells));
    return table
        .json(row)
        .put("regions", row.byRegion().flatMap(each -> each.cells().stream()).map(region::json));
  }

  private Row load(PlannedPoint point) {
    return new Row(point, Uncheck.apply(state::load, point), Optional.empty());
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
    return saved.table().caveats().stream()
        .map(each -> each.kind().id())
        .distinct()
        .collect(Collectors.joining(" "));
  }
}
