package org.sphalerite.formats.weights;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.sphalerite.formats.RunInfo;
import org.sphalerite.formats.RunInfo.Variation;

/**
 * Weights that make one uncertainty together, such as the members of a set of parton densities. A
 * file's groups are taken as whole. Part of a set gives too small an uncertainty, so a file from
 * which we drop some members records the names of all.
 */
public final class WeightSet {
  /** The name for the weights that are in no group, as all are in other programs' HepMC. */
  public static final String UNGROUPED = "ungrouped";

  /** The name for the central members of sets of densities that are there without their others. */
  private static final String CENTRAL_MEMBERS = "central members";

  /** The run attribute with a line for each set that is there in part: all its names. */
  private static final String PARTIAL = "sphalerite_partial_weight_sets";

  private final String name;
  private final RunInfo run;
  private final @Nullable WeightNames pattern;
  private final List<Integer> places = new ArrayList<>();

  /** The file's own sets with a rule that this one draws on. Patterns may have split them. */
  private final Set<WeightSet> sources = new HashSet<>();

  private WeightSet(String name, RunInfo run, @Nullable WeightNames pattern) {
    this.name = name;
    this.run = run;
    this.pattern = pattern;
  }

  /** Parts a run's weights by their groups' names and rules. A member 0 begins another set. */
  private static List<WeightSet> of(RunInfo run) {
    List<WeightSet> sets = new ArrayList<>();
    Map<List<String>, WeightSet> open = new HashMap<>();
    Map<String, Integer> uses = new HashMap<>();
    for (int i = 0; i < run.variations().size(); i++) {
      Variation weight = run.variations().get(i);
      String group = weight.group().isEmpty() ? UNGROUPED : weight.group();
      WeightSet set = open.get(List.of(group, weight.combine()));
      if (set == null
          || (isDensity(weight) && WeightLabel.of(run, weight).member().orElse(-1) == 0)) {
        int use = uses.merge(group, 1, Integer::sum);
        set = new WeightSet(group + (use > 1 ? " #" + use : ""), run, null);
        sets.add(set);
        open.put(List.of(group, weight.combine()), set);
      }
      set.places.add(i);
    }
    return sets;
  }

  /**
   * Parts them likewise for a user who gives rules to some names. Each name with a * makes a set of
   * the weights that it fits. Lone central members that are left without a rule make one too.
   */
  public static List<WeightSet> of(RunInfo run, Collection<String> names) {
    List<WeightNames> patterns =
        names.stream().filter(name -> name.contains("*")).map(WeightNames::new).toList();
    List<WeightSet> chosen = patterns.stream().map(p -> new WeightSet(p.text(), run, p)).toList();
    List<WeightSet> sets = new ArrayList<>(chosen);
    WeightSet centres = new WeightSet(CENTRAL_MEMBERS, run, null);
    sets.add(centres);
    for (WeightSet own : of(run)) {
      WeightSet rest = new WeightSet(own.name, run, null);
      sets.add(rest);
      boolean joinsCentres = own.isLoneCentre() && !names.contains(own.name);
      for (int place : own.places) {
        Variation weight = run.variations().get(place);
        WeightSet set =
            chosen.stream()
                .filter(each -> each.pattern != null && each.pattern.includes(weight))
                .findFirst()
                .orElse(joinsCentres ? centres : rest);
        set.places.add(place);
        if (own.hasRule()) {
          set.sources.add(own);
        }
      }
    }
    sets.removeIf(set -> set.places.isEmpty());
    sets.forEach(set -> set.places.sort(null));
    sets.sort((one, other) -> one.places.get(0) - other.places.get(0));
    return sets;
  }

  /** Returns a run's attributes for a copy that keeps just the weights at some places. */
  public static Map<String, String> attributesKeeping(RunInfo run, Collection<Integer> kept) {
    List<List<String>> wholes = new ArrayList<>(recorded(run));
    Set<String> known = wholes.stream().flatMap(List::stream).collect(Collectors.toSet());
    of(run, List.of()).stream()
        .filter(set -> set.isSplitBy(kept) && !known.containsAll(set.keys()))
        .forEach(set -> wholes.add(set.keys()));
    Set<String> left = kept.stream().map(place -> key(run, place)).collect(Collectors.toSet());
    wholes.removeIf(whole -> whole.stream().noneMatch(left::contains));
    Map<String, String> attributes = new LinkedHashMap<>(run.attributes());
    attributes.remove(PARTIAL);
    if (!wholes.isEmpty()) {
      attributes.put(
          PARTIAL, wholes.stream().map(w -> String.join(" ", w)).collect(Collectors.joining("\n")));
    }
    return attributes;
  }

  /** Returns the name, with a number if an earlier set has it too. */
  public String name() {
    return name;
  }

  /** Returns the place of each weight in {@link RunInfo#variations()}. */
  public List<Integer> places() {
    return places;
  }

  /** Returns the first weight, whose rule is the set's. */
  public Variation first() {
    return run.variations().get(places.get(0));
  }

  /** Returns the numbers of the weight at an index of {@link #places}. */
  public WeightLabel label(int index) {
    return WeightLabel.of(run, run.variations().get(places.get(index)));
  }

  /** Returns how the weights combine, in the file's words, or "" if it does not say. */
  public String rule() {
    String stated = first().combine();
    if (stated.strip().matches("(?i)|none|unknown")) {
      return name.equals(CENTRAL_MEMBERS) ? "envelope" : "";
    }
    return stated;
  }

  public boolean hasRule() {
    return !rule().isEmpty();
  }

  /** Tells whether some of the weights, but not all, are at these places. */
  public boolean isSplitBy(Collection<Integer> kept) {
    return !kept.containsAll(places) && places.stream().anyMatch(kept::contains);
  }

  /**
   * Says what took members from the set, if the filter or a pattern did.
   *
   * @param envelope whether the weights are to make an envelope, and not a set of densities
   */
  public Optional<String> whyPartial(boolean envelope) {
    long removed = absent(recorded(run), envelope);
    long left = absent(sources.stream().map(WeightSet::keys).toList(), envelope);
    if (removed > 0) {
      return Optional.of("'filter --weights' removed " + removed + " of them");
    }
    return left > 0
        ? Optional.of("a pattern of --combine parts it from " + left + " of them")
        : Optional.empty();
  }

  /** Counts the weights that this set lacks, of the whole sets that it has a part in. */
  private long absent(List<List<String>> wholes, boolean envelope) {
    Set<String> own = new HashSet<>(keys());
    // A user may choose an envelope's weights by name, but not the members of a set of densities.
    WeightNames choice =
        pattern != null && !pattern.fits(first().group()) && (envelope || sources.isEmpty())
            ? pattern
            : null;
    return wholes.stream()
        .filter(whole -> whole.stream().anyMatch(own::contains))
        .flatMap(List::stream)
        .filter(key -> !own.contains(key) && (choice == null || choice.fits(key)))
        .count();
  }

  private boolean isLoneCentre() {
    return places.size() == 1 && !hasRule() && label(0).member().orElse(-1) == 0;
  }

  private List<String> keys() {
    return places.stream().map(place -> key(run, place)).toList();
  }

  private static String key(RunInfo run, int place) {
    return WeightNames.key(run.variations().get(place).name());
  }

  private static boolean isDensity(Variation weight) {
    return weight.combine().strip().matches("(?is)(replica|gaussian|hessian|symmhessian).*");
  }

  private static List<List<String>> recorded(RunInfo run) {
    return run.attributes()
        .getOrDefault(PARTIAL, "")
        .lines()
        .map(line -> List.of(line.strip().split("\\s+", -1)))
        .toList();
  }
}
