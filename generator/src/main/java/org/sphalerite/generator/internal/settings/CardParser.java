package org.sphalerite.generator.internal.settings;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sphalerite.generator.SettingsException;
import org.sphalerite.generator.internal.text.Numbers;
import org.sphalerite.generator.internal.text.Spelling;

/**
 * Splits a run card into keys and values. "=" is the usual separator; a colon, comma, semicolon or
 * blank serves too, as spreadsheets and command lines have them.
 */
final class CardParser {
  private static final Pattern ASSIGNMENT =
      Pattern.compile("[\"']?-{0,2}([^=\"',;:]*?)[\"']?\\s*:?=\\s*(.*)");
  private static final Pattern PAIR =
      Pattern.compile("[\"']?-{0,2}([^\\s\"',;:]*)[\"']?\\s*[,;:]?\\s*(.*)");
  private static final Set<String> COMMAND_OPTIONS =
      Set.of("o", "output", "force", "threads", "format", "jar", "card", "quiet", "print-card");

  private CardParser() {}

  /** One setting as written, and where, for messages. */
  record Entry(String name, String value, String place) {}

  /** Returns every key that a card may hold. */
  static List<String> names() {
    List<String> names = new ArrayList<>(List.of("preset"));
    for (Key<?> key : Keys.all()) {
      names.add(key.name());
      if (key.isSwitch()) {
        names.add("no-" + key.name());
      }
    }
    return names;
  }

  /** Returns the entries of a card, and tells {@code notes} of any line taken for a title. */
  static List<Entry> parse(String source, List<String> lines, Consumer<String> notes) {
    List<String> names = names();
    List<Entry> entries = new ArrayList<>();
    for (int i = 0; i < lines.size(); i++) {
      String line = withoutComment(lines.get(i)).replaceAll("^[\\s,;]+|[\\s,;]+$", "");
      if (line.isEmpty() || line.matches("(?i)sep=|\\[[^=]*]|[-=*]+")) {
        continue;
      }
      String place = source + ", line " + (i + 1);
      Matcher parts = ASSIGNMENT.matcher(line);
      boolean assigns = parts.matches();
      if (!assigns) {
        parts = PAIR.matcher(line);
        if (!parts.matches()) {
          throw new SettingsException(
              place + ": " + Numbers.quote(line) + " is not of the form key = value");
        }
      }
      String name = Codec.word(parts.group(1));
      String value = unquoted(parts.group(2).replaceFirst("^[\\s,;]+", ""));
      // A spreadsheet may hold the unit in a cell of its own.
      value = value.replaceFirst("^([^,;]*[\\d.])[,;]\\s*(\\p{L}{2,3})$", "$1 $2");
      if (name.equals("n")) {
        name = "events";
      }
      if (COMMAND_OPTIONS.contains(name)) {
        throw new SettingsException(
            place + ": '" + name + "' is not part of a card; give it on the command line");
      } else if (names.contains(name)) {
        entries.add(entry(name, value, place));
      } else if (!assigns && entries.isEmpty() && !looksMistyped(name, value, names)) {
        notes.accept(place + " was read as a title: " + Numbers.quote(line));
      } else {
        throw new SettingsException(
            place
                + ": unknown setting "
                + Numbers.quote(parts.group(1))
                + "; did you mean '"
                + Spelling.nearest(name, names)
                + "'?");
      }
    }
    if (entries.isEmpty()) {
      throw new SettingsException(
          source + " holds no settings; write one on each line, like 'energy = 13.6 TeV'");
    }
    return entries;
  }

  /** Returns a value in the form that {@link #parse} reads back unchanged. */
  static String quoted(String value) {
    return value.matches(".*[#!\"'].*|.*[,;]") ? '"' + value + '"' : value;
  }

  private static Entry entry(String name, String value, String place) {
    boolean negated = name.startsWith("no-");
    String key = negated ? name.substring(3) : name;
    if (!key.equals("preset") && Keys.named(key).isSwitch()) {
      try {
        boolean on = value.isEmpty() || Codec.parseSwitch(value);
        return new Entry(key, on == negated ? "off" : "on", place);
      } catch (SettingsException e) {
        throw new SettingsException(place + ": " + name + ": " + e.getMessage(), e);
      }
    }
    if (value.isEmpty()) {
      throw new SettingsException(place + ": '" + name + "' has no value");
    }
    return new Entry(key, value, place);
  }

  /** A line such as "enrgy 13 TeV" or "sqrts, 13000" is a slip, not a title. */
  private static boolean looksMistyped(String name, String value, List<String> names) {
    String nearest = Spelling.nearest(name, names);
    boolean close =
        name.length() < 60 && Spelling.distance(name, nearest) <= (nearest.length() > 5 ? 2 : 1);
    return close || value.matches("[+-]?[\\d.]+\\S*( \\w{2,3})?");
  }

  private static String withoutComment(String line) {
    boolean inQuotes = false;
    for (int i = 0; i < line.length(); i++) {
      char c = line.charAt(i);
      inQuotes ^= c == '"';
      boolean afterBlank = i == 0 || Character.isWhitespace(line.charAt(i - 1));
      if (!inQuotes && (c == '#' || c == '!' || (afterBlank && line.startsWith("// ", i)))) {
        return line.substring(0, i);
      }
    }
    return line.matches("\\s*(//|%|\"#).*") ? "" : line;
  }

  private static String unquoted(String value) {
    return value.matches("\".*\"|'.*'") ? value.substring(1, value.length() - 1).strip() : value;
  }
}
