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
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sphalerite.formats.RunInfo;
import org.sphalerite.formats.RunInfo.Variation;

/**
 * Weights that make one uncertainty together, such as the members of a set of parton densities.
 * Part of a set gives too small an uncertainty, and a set does not state its size. So a file from
 * which we drop some members records the names of all.
 */
public final class WeightSet {
  /** The name for the weights that are in no group, as all are in other programs' HepMC. */
  public static final String UNGROUPED = "ungrouped";

  /** The run attribute with a line for each set that is there in part: all its names. */
  private static final String PARTIAL = "sphalerite_partial_weight_sets";

  /** A number beyond this, or below its inverse, is taken for a scale in GeV and not a factor. */
  private static final double LARGEST_FACTOR = 10;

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
  public static List<WeightSet> of(RunInfo run) {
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

  /** Parts them likewise, but the weights that a pattern includes make a set of its name. */
  public static List<WeightSet> of(RunInfo run, List<WeightNames> patterns) {
    List<WeightSet> chosen = patterns.stream().map(p -> new WeightSet(p.text(), run, p)).toList();
    List<WeightSet> sets = new ArrayList<>(chosen);
    for (WeightSet own : of(run)) {
      WeightSet rest = new WeightSet(own.name, run, null);
      sets.add(rest);
      // A group whose numbers jump holds several sets, which patterns may well take apart.
      boolean isOneSet = own.hasRule() && !own.skipsMembers(!isDensity(own.first()), 0);
      for (int place : own.places) {
        Variation weight = run.variations().get(place);
        WeightSet set =
            chosen.stream()
                .filter(each -> each.pattern != null && each.pattern.includes(weight))
                .findFirst()
                .orElse(rest);
        set.places.add(place);
        if (isOneSet) {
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
    of(run).stream()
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

  /** Tells whether the file says how the weights combine. */
  public boolean hasRule() {
    return !first().combine().strip().matches("(?i)|none|unknown");
  }

  /** Tells whether some of the weights, but not all, are at these places. */
  public boolean isSplitBy(Collection<Integer> kept) {
    return !kept.containsAll(places) && places.stream().anyMatch(kept::contains);
  }

  /**
   * Says how the set shows that it is not whole, if it does. Members that another program took from
   * the end of a set leave no trace.
   *
   * @param envelope whether the weights are to make an envelope, and not a set of densities
   * @param parameters how many at its end vary a parameter such as α_s, with ids of their own
   */
  public Optional<String> whyPartial(boolean envelope, int parameters) {
    long removed = absent(recorded(run), envelope);
    long left = absent(sources.stream().map(WeightSet::keys).toList(), envelope);
    if (removed > 0) {
      return Optional.of("'filter --weights' removed " + removed + " of them");
    } else if (left > 0) {
      return Optional.of("a pattern of --combine parts it from " + left + " of them");
    } else if (skipsMembers(envelope, parameters)) {
      return Optional.of("their numbers skip some");
    }
    return envelope && variesScalesOneWay()
        ? Optional.of("it varies a scale in one direction only")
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

  /** An envelope may span the central members of several sets, whose ids are unrelated. */
  private boolean skipsMembers(boolean envelope, int parameters) {
    List<WeightLabel> labels = labels();
    if (envelope && labels.stream().allMatch(label -> label.member().orElse(0) == 0)) {
      return false;
    }
    int firstMember = Math.min(1, labels.get(0).member().orElse(0));
    Optional<Integer> firstId = labels.get(0).lhapdfId();
    for (int i = 0; i < labels.size(); i++) {
      WeightLabel label = labels.get(i);
      boolean hasIds = firstId.isPresent() && label.lhapdfId().isPresent();
      if (label.member().orElse(firstMember + i) != firstMember + i
          || (hasIds
              && i < labels.size() - parameters
              && label.lhapdfId().get() != firstId.get() + i)) {
        return true;
      }
    }
    return false;
  }

  /** Tells whether some change of (μ_R, μ_F) has none in the opposite direction. */
  private boolean variesScalesOneWay() {
    Set<Integer> directions = new HashSet<>();
    for (WeightLabel label : labels()) {
      if (Math.max(label.muR(), label.muF()) > LARGEST_FACTOR
          || Math.min(label.muR(), label.muF()) < 1 / LARGEST_FACTOR) {
        return false;
      }
      directions.add(3 * (int) Math.signum(label.muR() - 1) + (int) Math.signum(label.muF() - 1));
    }
    return directions.stream().anyMatch(direction -> !directions.contains(-direction));
  }

  private List<WeightLabel> labels() {
    return IntStream.range(0, places.size()).mapToObj(this::label).toList();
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
