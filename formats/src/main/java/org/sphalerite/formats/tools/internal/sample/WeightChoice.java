package org.sphalerite.formats.tools.internal.sample;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.sphalerite.formats.Event;
import org.sphalerite.formats.EventFileException;
import org.sphalerite.formats.RunInfo;
import org.sphalerite.formats.RunInfo.Variation;
import org.sphalerite.formats.UsageException;
import org.sphalerite.formats.tools.internal.convert.Reweighting;
import org.sphalerite.formats.weights.WeightNames;
import org.sphalerite.formats.weights.WeightSet;

/** The named weights of a run that a user asks for. The nominal one always stays. */
public final class WeightChoice {
  private static final int MOST_NAMES_SHOWN = 8;

  private final RunInfo source;
  private final String file;
  private final SortedSet<Integer> chosen = new TreeSet<>();
  private final List<Integer> places;

  /** Takes names of weights or of groups, with * for any text, alone or joined by commas. */
  public WeightChoice(RunInfo source, List<String> patterns, String file) {
    this.source = source;
    this.file = file;
    for (String pattern : patterns) {
      // Some programs' names have commas in them.
      if (!choose(pattern)) {
        for (String part : pattern.split(",", -1)) {
          if (!choose(part.strip()) && !part.strip().matches("(?i)none|nominal|default")) {
            throw unknown(part.strip());
          }
        }
      }
    }
    places = List.copyOf(chosen);
  }

  /** Returns a run, which has the source's weights, with just the chosen ones. */
  public RunInfo apply(RunInfo run, Consumer<String> notes) {
    List<Variation> kept = places.stream().map(run.variations()::get).toList();
    for (WeightSet set : WeightSet.of(run, List.of())) {
      if (set.hasRule() && set.isSplitBy(chosen)) {
        notes.accept("only part of the group " + set.name() + " is kept, not its uncertainty");
      }
    }
    Map<String, Map<String, String>> attributes = new LinkedHashMap<>(run.variationAttributes());
    attributes.keySet().retainAll(Set.copyOf(kept.stream().map(Variation::name).toList()));
    List<Double> sigmas = run.variationCrossSections();
    return run.toBuilder()
        .attributes(WeightSet.attributesKeeping(run, chosen))
        .variations(kept)
        .variationAttributes(attributes)
        .variationCrossSections(
            sigmas.isEmpty() ? sigmas : places.stream().map(sigmas::get).toList())
        .build();
  }

  /** Returns an event with just the chosen weights. */
  public Event apply(Event event) throws EventFileException {
    return Reweighting.choose(event, places, source.variations().size(), file);
  }

  private boolean choose(String pattern) {
    WeightNames names = new WeightNames(pattern);
    boolean found = false;
    for (int i = 0; i < source.variations().size(); i++) {
      if (names.includes(source.variations().get(i))) {
        chosen.add(i);
        found = true;
      }
    }
    return found;
  }

  private UsageException unknown(String pattern) {
    List<String> names =
        Stream.concat(
                source.variations().stream().map(Variation::group),
                source.variations().stream().map(Variation::name))
            .filter(name -> !name.isEmpty())
            .distinct()
            .toList();
    String known =
        String.join(", ", names.subList(0, Math.min(names.size(), MOST_NAMES_SHOWN)))
            + (names.size() > MOST_NAMES_SHOWN ? ", and more that info --json lists" : "");
    return new UsageException(
        (file + " has no weight or group named '" + pattern + "'; ")
            + (names.isEmpty() ? "it has only the nominal weight" : "it has " + known));
  }
}
