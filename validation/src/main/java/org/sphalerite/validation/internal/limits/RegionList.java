package org.sphalerite.validation.internal.limits;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import org.sphalerite.formats.UsageException;
import org.sphalerite.support.table.ColumnName.Column;
import org.sphalerite.support.text.Decimal;
import org.sphalerite.support.text.Units;
import org.sphalerite.validation.Counts;
import org.sphalerite.validation.EventLimit;
import org.sphalerite.validation.internal.limits.RegionFile.Entry;

/**
 * The regions of some files, each with both its limits, or with the expected one if they are a
 * projection.
 *
 * @param files the files' names
 * @param regions by rising N and then S_T
 * @param energies the collider's energies, in GeV, that the files state
 * @param remarks what the files hold that is not used
 */
public record RegionList(
    List<String> files, List<RegionLimit> regions, List<Double> energies, List<String> remarks) {

  /** That of no files. */
  public static final RegionList NONE = new RegionList(List.of(), List.of(), List.of(), List.of());

  private record Cuts(int minObjects, double minSt) {}

  /**
   * Joins the limits of each region, wherever in the files they stand.
   *
   * @param minObjects what the user gave as N, which must be one value if a file names none, and
   *     else none
   * @param luminosity in fb⁻¹, or NaN, for limits in events
   * @param solver gives the limits of a region's counts
   * @throws UsageException if a region has only one kind of limit, or two values of one kind
   */
  public static RegionList of(
      List<RegionFile> files,
      List<Integer> minObjects,
      double luminosity,
      Function<Counts, EventLimit> solver) {
    Map<Cuts, List<Entry>> byRegion =
        new TreeMap<>(Comparator.comparingInt(Cuts::minObjects).thenComparingDouble(Cuts::minSt));
    List<Entry> entries = files.stream().flatMap(file -> file.entries().stream()).toList();
    if (!minObjects.isEmpty() && entries.stream().allMatch(each -> each.minObjects().isPresent())) {
      throw new UsageException("--regions gives each region's N, so leave out --min-objects");
    }
    for (Entry entry : entries) {
      Optional<Integer> own = entry.minObjects();
      if (own.isEmpty() && minObjects.size() != 1) {
        throw entry
            .row()
            .error(
                "this row names no least number of objects; add a column 'N', or give one value with --min-objects. No cut is taken from a description, so give its others as flags too");
      }
      Cuts cuts = new Cuts(own.orElseGet(() -> minObjects.get(0)), entry.minSt());
      byRegion.computeIfAbsent(cuts, unused -> new ArrayList<>()).add(entry);
    }
    List<String> names = files.stream().map(RegionFile::name).toList();
    boolean counted = entries.get(0).isCount();
    if (entries.stream().anyMatch(each -> each.isCount() != counted)) {
      throw new UsageException(
          String.join(", ", names)
              + ": some of these tables have limits and others counts; give one kind");
    } else if (counted && !(luminosity > 0)) {
      throw new UsageException(
          String.join(", ", names)
              + ": counts of events need the search's --luminosity, such as 138/fb");
    }
    boolean hasData = entries.stream().anyMatch(each -> each.column().equals(RegionFile.DATA));
    List<RegionLimit> whole = new ArrayList<>();
    byRegion.forEach(
        (cuts, own) -> {
          if (counted) {
            RegionCounts.of(describe(cuts.minObjects(), cuts.minSt()), own, hasData)
                .map(solver)
                .map(
                    events ->
                        new RegionLimit(
                            cuts.minObjects(),
                            cuts.minSt(),
                            events,
                            luminosity * Selection.FB_PER_PB))
                .ifPresent(whole::add);
            return;
          }
          double observed = limit(cuts, own, RegionFile.OBSERVED, luminosity);
          double expected = limit(cuts, own, RegionFile.EXPECTED, luminosity);
          if (observed > 0 && expected > 0) {
            whole.add(new RegionLimit(cuts.minObjects(), cuts.minSt(), observed, expected));
          }
        });
    if (whole.isEmpty()) {
      throw new UsageException(
          String.join(", ", names)
              + ": no region has "
              + (counted ? "all its counts" : "both an observed and an expected limit"));
    }
    List<String> remarks = new ArrayList<>();
    if (whole.size() < byRegion.size()) {
      remarks.add(
          (byRegion.size() - whole.size())
              + " of the "
              + byRegion.size()
              + " regions of --regions lack a "
              + (counted ? "count" : "limit")
              + ", and are left out.");
    }
    for (RegionFile file : files) {
      if (!file.otherCuts().isEmpty()) {
        remarks.add(
            ("These cuts of " + file.name() + " are applied only if other flags set them: ")
                + (String.join(", ", file.otherCuts()) + "."));
      }
    }
    return new RegionList(
        names,
        List.copyOf(whole),
        files.stream().flatMap(file -> file.energies().stream()).distinct().toList(),
        remarks);
  }

  /** Returns a region's cuts in words. */
  public static String describe(int minObjects, double minSt) {
    return "N ≥ " + minObjects + ", S_T > " + Decimal.rounded(minSt / 1000, 9) + " TeV";
  }

  private static double limit(Cuts cuts, List<Entry> entries, Column kind, double luminosity) {
    String has = "the region " + describe(cuts.minObjects(), cuts.minSt()) + " has ";
    List<Entry> found = entries.stream().filter(each -> each.column().equals(kind)).toList();
    if (found.isEmpty()) {
      throw entries
          .get(0)
          .row()
          .error(
              has
                  + "no "
                  + kind.name()
                  + " limit; it needs a column like '"
                  + kind.name()
                  + " [fb]'");
    }
    Entry first = found.get(0);
    double limit = first.limit(luminosity);
    for (Entry other : found) {
      if (Double.compare(other.limit(luminosity), limit) != 0) {
        throw other
            .row()
            .error(
                has
                    + "a second "
                    + kind.name()
                    + " limit, in "
                    + Units.quote(other.cell().name().text())
                    + "; the first is at "
                    + first.row().place());
      }
    }
    return limit;
  }
}
