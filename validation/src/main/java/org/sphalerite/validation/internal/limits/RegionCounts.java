package org.sphalerite.validation.internal.limits;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.sphalerite.formats.UsageException;
import org.sphalerite.support.table.ColumnName.Column;
import org.sphalerite.support.text.Units;
import org.sphalerite.validation.Counts;
import org.sphalerite.validation.internal.limits.RegionFile.Entry;

/** Reads the counting experiment of one region from its cells, wherever in the tables they are. */
final class RegionCounts {
  private final String region;
  private final List<Entry> entries;

  private RegionCounts(String region, List<Entry> entries) {
    this.region = region;
    this.entries = entries;
  }

  /**
   * Returns the counts, or none if a dash stands for one. An empty cell may mean 0, and is refused.
   *
   * @param hasData whether any region has an observed count, so that each needs one
   */
  static Optional<Counts> of(String region, List<Entry> entries, boolean hasData) {
    return entries.stream().anyMatch(each -> each.isDash() && !each.cell().text().isEmpty())
        ? Optional.empty()
        : Optional.of(new RegionCounts(region, entries).read(hasData));
  }

  private Counts read(boolean hasData) {
    Counts counts = background();
    return hasData
        ? counts.withObserved(
            value(
                RegionFile.DATA,
                each -> read(each, text -> Units.whole(text, 0, Counts.MOST_EVENTS))))
        : counts;
  }

  private Counts background() {
    boolean hasColumn =
        entries.stream().anyMatch(each -> each.column().equals(RegionFile.BACKGROUND_ERROR));
    boolean inCell =
        entries.stream()
            .anyMatch(
                each ->
                    each.column().equals(RegionFile.BACKGROUND)
                        && Units.PLUS_MINUS.matcher(each.cell().text()).find());
    if (inCell && !hasColumn) {
      return value(RegionFile.BACKGROUND, each -> read(each, Counts::parse));
    }
    double background = value(RegionFile.BACKGROUND, each -> read(each, Units::plain));
    return value(
        RegionFile.BACKGROUND_ERROR,
        each ->
            read(
                each,
                text ->
                    Counts.of(
                        background,
                        Units.error(Units.unsigned(text), background, isPercent(each)))));
  }

  private static boolean isPercent(Entry entry) {
    return entry.column().equals(RegionFile.BACKGROUND_ERROR)
        && entry.cell().name().text().contains("%");
  }

  private static <T> T read(Entry entry, Function<String, T> parser) {
    String unit = entry.cell().name().unit();
    if (!unit.matches(isPercent(entry) ? "%?" : "(?i)(events)?")) {
      throw entry
          .row()
          .error("the column " + Units.quote(entry.cell().name().text()) + " must count events");
    }
    return entry.row().read(entry.cell(), parser);
  }

  private <T> T value(Column column, Function<Entry, T> reader) {
    List<Entry> found = entries.stream().filter(each -> each.column().equals(column)).toList();
    if (found.isEmpty()) {
      throw error(
          entries.get(0),
          "no '"
              + column.name()
              + "'; add that column"
              + (column.equals(RegionFile.BACKGROUND_ERROR)
                  ? ", with 0 for an exact background"
                  : ""));
    }
    T value = reader.apply(found.get(0));
    for (Entry other : found) {
      if (!reader.apply(other).equals(value)) {
        throw error(
            other,
            "a second '" + column.name() + "'; the first is at " + found.get(0).row().place());
      }
    }
    return value;
  }

  private UsageException error(Entry entry, String what) {
    return entry.row().error("the region " + region + " has " + what);
  }
}
