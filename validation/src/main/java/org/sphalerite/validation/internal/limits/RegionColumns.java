package org.sphalerite.validation.internal.limits;

import java.util.List;
import java.util.function.Function;
import org.sphalerite.support.table.Table;
import org.sphalerite.support.table.Table.Cell;
import org.sphalerite.validation.AcceptanceTable;
import org.sphalerite.validation.AcceptanceTable.Range;
import org.sphalerite.validation.AcceptanceTable.Region;
import org.sphalerite.validation.Limit;
import org.sphalerite.validation.Prefactor;

/** A signal region's columns in CSV, which are also its keys in JSON. They may only be added. */
final class RegionColumns {
  private static final double NONE = Double.NaN;

  private static final Table<Limit.Range> LIMIT_RANGE =
      new Table<Limit.Range>()
          .add("sigma_limit_low_pb", Limit.Range::crossSectionLow)
          .add("sigma_limit_high_pb", Limit.Range::crossSectionHigh)
          .add("prefactor_limit_low", Limit.Range::prefactorLow)
          .add("prefactor_limit_high", Limit.Range::prefactorHigh);

  /** One region of one sample. */
  record Row(AcceptanceTable sample, Region region) {}

  private RegionColumns() {}

  /** Returns the columns, with more for each group, and those of limits only if they are asked. */
  static Table<Row> csv(Selection selection, List<String> groups) {
    Table<Row> table =
        new Table<Row>()
            .addText("file", row -> row.sample().file())
            .addAll(rates(selection), Row::region)
            .add(
                "sigma_estimated",
                row -> row.sample().crossSection().filter(sigma -> !sigma.isStated()).isPresent());
    for (String group : groups) {
      table.addAll(range(selection), name -> name + ":" + group, row -> range(row.region(), group));
    }
    if (selection.limits().isAsked()) {
      table.addAll(limits(false, selection.limits().isListed()), row -> row);
      for (String group : groups) {
        table.addAll(
            LIMIT_RANGE, name -> name + ":" + group, row -> limitRange(row.region(), group));
      }
    }
    return table;
  }

  /** Returns the keys, which are the same whatever was asked for. */
  static Table<Row> json(Selection selection) {
    return new Table<Row>()
        .addAll(rates(selection), Row::region)
        .addAll(limits(true, true), row -> row)
        .add("ranges", row -> row.region().ranges().stream().map(ranges(selection, row)::json));
  }

  private static Table<Range> ranges(Selection selection, Row row) {
    return new Table<Range>()
        .addText("group", Range::group)
        .addAll(range(selection), range -> range)
        .addAll(LIMIT_RANGE, range -> limitRange(row.region(), range.group()));
  }

  private static Table<Region> rates(Selection selection) {
    return new Table<Region>()
        .add("n_min", Region::minObjects)
        .add("st_min", Region::minSt)
        .add("events", Region::events)
        .add("acceptance", Region::acceptance)
        .add("acceptance_error", Region::acceptanceError)
        .add("sigma_pb", Region::crossSection)
        .add("sigma_error_pb", Region::crossSectionError)
        .add("expected", region -> selection.expected(region.crossSection()))
        .add("expected_error", region -> selection.expected(region.crossSectionError()));
  }

  private static Table<Range> range(Selection selection) {
    return new Table<Range>()
        .add("acceptance_low", Range::acceptanceLow)
        .add("acceptance_high", Range::acceptanceHigh)
        .add("sigma_low_pb", Range::crossSectionLow)
        .add("sigma_high_pb", Range::crossSectionHigh)
        .add("expected_low", range -> selection.expected(range.crossSectionLow()))
        .add("expected_high", range -> selection.expected(range.crossSectionHigh()));
  }

  /** JSON names the prefactor once for each sample, and alone has the limits on σ × A. */
  private static Table<Row> limits(boolean json, boolean expected) {
    return new Table<Row>()
        .addIf(json, "visible_limit_pb", limit(Limit::visible))
        .add("sigma_limit_pb", limit(Limit::crossSection))
        .add("prefactor_limit", limit(Limit::prefactor))
        .addIf(!json, "prefactor_name", prefactor(AcceptanceData::name))
        .addIf(!json, "prefactor_convention", prefactor(Prefactor::convention))
        .add("too_few_events", limit(Limit::tooFewEvents))
        .addIf(json, "visible_limit_expected_pb", limit(Limit::expectedVisible))
        .addIf(expected, "sigma_limit_expected_pb", limit(Limit::expectedCrossSection))
        .addIf(expected, "prefactor_limit_expected", limit(Limit::expectedPrefactor))
        .addIf(expected, "chosen", row -> row.region().equals(row.sample().chosen().orElse(null)));
  }

  private static Cell<Row> limit(Function<Limit, Object> value) {
    return row -> row.region().limit().map(value).orElse(null);
  }

  private static Cell<Row> prefactor(Function<Prefactor, Object> value) {
    return row -> row.sample().prefactor().map(value).orElse(null);
  }

  private static Range range(Region region, String group) {
    return region.ranges().stream()
        .filter(each -> each.group().equals(group))
        .findFirst()
        .orElse(new Range(group, NONE, NONE, NONE, NONE));
  }

  private static Limit.Range limitRange(Region region, String group) {
    return region.limit().stream()
        .flatMap(limit -> limit.ranges().stream())
        .filter(each -> each.group().equals(group))
        .findFirst()
        .orElse(new Limit.Range(group, NONE, NONE, NONE, NONE));
  }
}
