package org.sphalerite.formats.provenance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.sphalerite.formats.internal.text.Place;

/**
 * Lines of {@code key = value} from a stored history, in which a key may repeat. A line that is
 * missing or unreadable gives an {@link IllegalArgumentException}.
 */
final class Section {
  private final Map<String, List<String>> values = new LinkedHashMap<>();

  /** Returns the sections of a text, of which each but the first begins with one of some keys. */
  static List<Section> split(String text, Set<String> starts) {
    List<Section> sections = new ArrayList<>(List.of(new Section()));
    for (String line : text.split("\n", -1)) {
      CardSyntax.entries(line)
          .forEach(
              (key, value) -> {
                if (value.isBlank()) {
                  return;
                } else if (starts.contains(key)) {
                  sections.add(new Section());
                }
                sections
                    .get(sections.size() - 1)
                    .values
                    .computeIfAbsent(key, first -> new ArrayList<>())
                    .add(value);
              });
    }
    return sections;
  }

  static IllegalArgumentException invalid(String key) {
    return new IllegalArgumentException("it has no valid line for " + Place.quote(key));
  }

  boolean has(String key) {
    return values.containsKey(key);
  }

  List<String> all(String key) {
    return values.getOrDefault(key, List.of());
  }

  /** Returns the number of lines whose keys have some start. */
  int lines(String prefix) {
    return keys(prefix).mapToInt(key -> all(key).size()).sum();
  }

  String text(String key) {
    if (all(key).size() != 1) {
      throw invalid(key);
    }
    return all(key).get(0);
  }

  <T extends Enum<T>> T constant(String key, T[] constants) {
    return Stream.of(constants)
        .filter(each -> each.name().equalsIgnoreCase(text(key)))
        .findFirst()
        .orElseThrow(() -> invalid(key));
  }

  double number(String key) {
    return numbers(key, 1)[0];
  }

  double[] numbers(String key, int count) {
    double[] row = Stream.of(text(key).split(" ", -1)).mapToDouble(Double::parseDouble).toArray();
    if (row.length != count || !Arrays.stream(row).allMatch(Double::isFinite)) {
      throw invalid(key);
    }
    return row;
  }

  /** Returns the numbers of the lines whose keys have some start, by the rest of their keys. */
  Map<String, double[]> rows(String prefix, int count) {
    Map<String, double[]> rows = new LinkedHashMap<>();
    keys(prefix).forEach(key -> rows.put(key.substring(prefix.length()), numbers(key, count)));
    return rows;
  }

  private Stream<String> keys(String prefix) {
    return values.keySet().stream().filter(key -> key.startsWith(prefix));
  }
}
