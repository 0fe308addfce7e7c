package org.sphalerite.generator.internal.pdf;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.sphalerite.generator.SettingsException;
import org.sphalerite.generator.internal.text.Numbers;
import org.sphalerite.support.text.Units;

/** The "Key: value" lines of a set's .info file or of a member's header: a small part of YAML. */
record Metadata(String name, Map<String, String> entries) {
  private static final Pattern ENTRY = Pattern.compile("(\\s*)[\"']?([A-Za-z]\\w*)[\"']?\\s*:(.*)");

  Metadata(String name) {
    this(name, Map.of());
  }

  /** Returns these entries, with those of more lines in place of any of the same key. */
  Metadata with(List<String> lines) {
    Map<String, String> merged = new HashMap<>(entries);
    String key = "";
    // The keys may all be indented. A line that is indented further goes on from the one above.
    int indent = Integer.MAX_VALUE;
    for (String line : lines) {
      String content = line.replaceFirst("(^|\\s)#.*", "").stripTrailing();
      Matcher entry = ENTRY.matcher(content);
      if (entry.matches() && entry.group(1).length() <= indent) {
        indent = entry.group(1).length();
        key = entry.group(2);
        merged.put(key, entry.group(3));
      } else if (!content.equals("---") && !content.equals("...")) {
        // A long list goes on over several lines, perhaps with a dash before each item.
        merged.merge(key, " " + content.replaceFirst("^\\s*- ", ""), String::concat);
      }
    }
    return new Metadata(name, merged);
  }

  boolean has(String key) {
    return !text(key).isEmpty();
  }

  /** Returns an entry in lower case, or an empty text if it is missing or YAML's null. */
  String text(String key) {
    String text =
        entries.getOrDefault(key, "").replaceAll("[\"']", "").strip().toLowerCase(Locale.ROOT);
    return text.equals("null") || text.equals("~") ? "" : text;
  }

  /** Returns the LHAPDF id of member 0. A set that has none yet may hold any placeholder. */
  OptionalInt setIndex() {
    return Units.isNumber(text("SetIndex"))
        ? OptionalInt.of((int) number("SetIndex", 0))
        : OptionalInt.empty();
  }

  double number(String key, double otherwise) {
    return has(key) ? parse(key, text(key)) : otherwise;
  }

  double[] numbers(String key) {
    return Stream.of(text(key).split("[\\[\\],\\s]+"))
        .filter(word -> !word.isEmpty())
        .mapToDouble(word -> parse(key, word))
        .toArray();
  }

  SettingsException error(String message) {
    return new SettingsException("the description of " + name + ": " + message);
  }

  private double parse(String key, String word) {
    try {
      return Numbers.plain(word);
    } catch (SettingsException e) {
      throw error(key + ": " + e.getMessage());
    }
  }
}
