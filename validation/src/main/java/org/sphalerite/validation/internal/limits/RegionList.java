package org.sphalerite.validation.internal.limits;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;
import org.sphalerite.formats.UsageException;
import org.sphalerite.support.text.Decimal;
import org.sphalerite.support.text.Units;
import org.sphalerite.validation.internal.limits.RegionColumn.Role;
import org.sphalerite.validation.internal.limits.RegionFile.Entry;

/**
 * The regions of some files, each with both its limits.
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
   * @throws UsageException if a region has only one kind of limit, or two values of one kind
   */
  public static RegionList of(List<RegionFile> files, List<Integer> minObjects) {
    Map<Cuts, List<Entry>> byRegion =
        new TreeMap<>(Comparator.comparingInt(Cuts::minObjects).thenComparingDouble(Cuts::minSt));
    List<Entry> entries = files.stream().flatMap(file -> file.entries().stream()).toList();
    if (!minObjects.isEmpty() && entries.stream().allMatch(each -> each.minObjects().isPresent())) {
      throw new UsageException("--regions gives each region's N, so leave out --min-objects");
    }
    for (Entry entry : entries) {
      OptionalInt own = entry.minObjects();
      if (own.isEmpty() && minObjects.size() != 1) {
        throw new UsageException(
            entry.place()
                + ": this row names no least number of objects; add a column 'N', or give one value with --min-objects");
      }
      Cuts cuts = new Cuts(own.orElseGet(() -> minObjects.get(0)), entry.minSt());
      byRegion.computeIfAbsent(cuts, unused -> new ArrayList<>()).add(entry);
    }
    List<RegionLimit> all = new ArrayList<>();
    byRegion.forEach(
        (cuts, own) ->
            all.add(
                new RegionLimit(
                    cuts.minObjects(),
                    cuts.minSt(),
                    limit(cuts, own, Role.OBSERVED),
                    limit(cuts, own, Role.EXPECTED))));
    List<RegionLimit> whole =
        all.stream().filter(each -> each.observed() > 0 && each.expected() > 0).toList();
    List<String> names = files.stream().map(RegionFile::name).toList();
    if (whole.isEmpty()) {
      throw new UsageException(
          String.join(", ", names) + ": no region has both an observed and an expected limit");
    }
    List<String> remarks = new ArrayList<>();
    if (whole.size() < all.size()) {
      remarks.add(
          (all.size() - whole.size())
              + " of the "
              + all.size()
              + " regions of --regions lack a limit, and are left out.");
    }
    for (RegionFile file : files) {
      if (!file.unread().isEmpty()) {
        remarks.add(
            "These columns of "
                + file.name()
                + " are not used: "
                + String.join(", ", file.unread())
                + ".");
      }
      if (!file.otherCuts().isEmpty()) {
        remarks.add(
            ("These cuts of " + file.name() + " are applied only if other flags set them: ")
                + (String.join(", ", file.otherCuts()) + "."));
      }
    }
    return new RegionList(
        names,
        whole,
        files.stream().flatMap(file -> file.energies().stream()).distinct().toList(),
        remarks);
  }

  /** Returns a region's cuts in words. */
  public static String describe(int minObjects, double minSt) {
    return "N ≥ " + minObjects + ", S_T > " + Decimal.rounded(minSt / 1000, 9) + " TeV";
  }

  private static double limit(Cuts cuts, List<Entry> entries, Role role) {
    String region = describe(cuts.minObjects(), cuts.minSt());
    String kind = role == Role.OBSERVED ? "observed" : "expected";
    List<Entry> all = entries.stream().filter(each -> each.column().role() == role).toList();
    List<Entry> sure = all.stream().filter(each -> !each.column().mayBeBand()).toList();
    List<Entry> found = sure.isEmpty() ? all : sure;
    if (found.isEmpty()) {
      throw new UsageException(
          (entries.get(0).place() + ": the region " + region + " has no " + kind + " limit; ")
              + ("it needs a column like '" + kind + " [fb]'"));
    }
    Entry first = found.get(0);
    for (Entry other : found) {
      if (Double.compare(other.value(), first.value()) != 0) {
        throw new UsageException(
            (other.place() + ": the region " + region + " has a second " + kind + " limit, in ")
                + (Units.quote(other.column().name())
                    + "; the first is in "
                    + Units.quote(first.column().name()))
                + (" at " + first.place()));
      }
    }
    return first.value();
  }
}
