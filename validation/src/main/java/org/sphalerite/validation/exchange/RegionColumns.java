package org.sphalerite.validation.exchange;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.sphalerite.support.table.Table;
import org.sphalerite.support.table.Table.Cell;
import org.sphalerite.support.text.Decimal;
import org.sphalerite.validation.AcceptanceTable;
import org.sphalerite.validation.AcceptanceTable.Range;
import org.sphalerite.validation.AcceptanceTable.Region;
import org.sphalerite.validation.Band;
import org.sphalerite.validation.Counts;
import org.sphalerite.validation.EventLimit;
import org.sphalerite.validation.Limit;
import org.sphalerite.validation.Prefactor;

/**
 * A signal region's columns in CSV, which are also its keys in JSON. They may only be added.
 *
 * @param luminosity in fb⁻¹, or NaN
 * @param source where the limits come from
 * @param groups the names of the ranges that get columns in CSV
 */
public record RegionColumns(double luminosity, LimitSource source, List<String> groups) {
  private static final double NONE = Double.NaN;
  private static final double FB_PER_PB = 1000;

  /** One region of one sample. */
  public record Row(AcceptanceTable sample, Region region) {}

  /** Returns the columns, with more for each group, and those of limits only if they are asked. */
  public Table<Row> csv() {
    Table<Row> table =
        new Table<Row>()
            .addAll(rates(), Row::region)
            .add(
                "sigma_estimated",
                row -> row.sample().crossSection().filter(sigma -> !sigma.isStated()).isPresent());
    for (String group : groups) {
      table.addAll(range(), name -> name + ":" + group, row -> range(row.region(), group));
    }
    if (source != LimitSource.NONE) {
      table.addAll(limits(false, source.hasExpected()), row -> row);
      for (String group : groups) {
        table.addAll(
            limitRange(), name -> name + ":" + group, row -> limitRange(row.region(), group));
      }
      table.addAll(events(source.hasExpected()), row -> row);
    }
    return table;
  }

  /** Returns the keys. Only those that need a background depend on what was asked for. */
  public Table<Row> json() {
    return new Table<Row>()
        .addAll(rates(), Row::region)
        .addAll(limits(true, true), row -> row)
        .addAll(events(true), row -> row)
        .add("ranges", row -> row.region().ranges().stream().map(ranges(row)::json));
  }

  /** Returns a prefactor's name in ASCII, with its unit. */
  public static String name(Prefactor prefactor) {
    return prefactor.convention().isEmpty() ? "sigma0_pb" : prefactor.name();
  }

  private Table<Limit.Range> limitRange() {
    String kind = source == LimitSource.PROJECTION ? "_expected" : "";
    return new Table<Limit.Range>()
        .add("sigma_limit" + kind + "_low_pb", Limit.Range::crossSectionLow)
        .add("sigma_limit" + kind + "_high_pb", Limit.Range::crossSectionHigh)
        .add("prefactor_limit" + kind + "_low", Limit.Range::prefactorLow)
        .add("prefactor_limit" + kind + "_high", Limit.Range::prefactorHigh);
  }

  private Table<Row> events(boolean expected) {
    Table<Row> table =
        new Table<Row>()
            .add("events_limit", limit(limit -> events(limit.visible())))
            .addIf(
                expected, "events_limit_expected", limit(each -> events(each.expectedVisible())));
    if (source.hasBackground()) {
      table
          .addIf(
              source == LimitSource.COUNTS,
              "observed_events",
              row -> counts(row).flatMap(Counts::observed).orElse(null))
          .add("background", row -> counts(row).map(Counts::background).orElse(null))
          .add("background_error", row -> counts(row).map(Counts::backgroundError).orElse(null));
      addBand(table, "events", "", limit -> limit.fromCounts().map(EventLimit::expected));
      addBand(table, "sigma", "_pb", Limit::crossSectionBand);
      addBand(table, "prefactor", "", Limit::prefactorBand);
    }
    return table;
  }

  /** Leaves out the last digits, which dividing by the luminosity and multiplying again changes. */
  private double events(double visible) {
    double events = expected(visible);
    return Double.isFinite(events) ? Double.parseDouble(Decimal.rounded(events, 14)) : NONE;
  }

  private double expected(double crossSection) {
    return crossSection * FB_PER_PB * luminosity;
  }

  private static Optional<Counts> counts(Row row) {
    return row.region().limit().flatMap(Limit::fromCounts).map(EventLimit::counts);
  }

  private static void addBand(
      Table<Row> table, String name, String unit, Function<Limit, Optional<Band>> band) {
    table.addAll(
        new Table<Band>()
            .add("minus2", Band::twoDown)
            .add("minus1", Band::oneDown)
            .add("plus1", Band::oneUp)
            .add("plus2", Band::twoUp),
        end -> name + "_limit_expected_" + end + unit,
        row -> row.region().limit().flatMap(band).orElse(new Band(NONE, NONE, NONE, NONE, NONE)));
  }

  private Table<Range> ranges(Row row) {
    return new Table<Range>()
        .addText("group", Range::group)
        .addAll(range(), range -> range)
        .addAll(limitRange(), range -> limitRange(row.region(), range.group()));
  }

  private Table<Region> rates() {
    return new Table<Region>()
        .add("n_min", Region::minObjects)
        .add("st_min", Region::minSt)
        .add("events", Region::events)
        .add("acceptance", Region::acceptance)
        .add("acceptance_error", Region::acceptanceError)
        .add("sigma_pb", Region::crossSection)
        .add("sigma_error_pb", Region::crossSectionError)
        .add("expected", region -> expected(region.crossSection()))
        .add("expected_error", region -> expected(region.crossSectionError()));
  }

  private Table<Range> range() {
    return new Table<Range>()
        .add("acceptance_low", Range::acceptanceLow)
        .add("acceptance_high", Range::acceptanceHigh)
        .add("sigma_low_pb", Range::crossSectionLow)
        .add("sigma_high_pb", Range::crossSectionHigh)
        .add("expected_low", range -> expected(range.crossSectionLow()))
        .add("expected_high", range -> expected(range.crossSectionHigh()));
  }

  /** JSON names the prefactor once for each sample, and alone has the limits on σ × A. */
  private static Table<Row> limits(boolean json, boolean expected) {
    return new Table<Row>()
        .addIf(json, "visible_limit_pb", limit(Limit::visible))
        .add("sigma_limit_pb", limit(Limit::crossSection))
        .add("prefactor_limit", limit(Limit::prefactor))
        .addIf(!json, "prefactor_name", prefactor(RegionColumns::name))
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
