package org.sphalerite.generator.internal.settings;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.sphalerite.formats.provenance.CardSyntax;
import org.sphalerite.generator.SettingsException;
import org.sphalerite.support.text.Spelling;
import org.sphalerite.support.text.Units;

/** Matches the lines of a user's run card with the settings, and tells slips from titles. */
final class CardParser {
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
      CardSyntax.Statement line = CardSyntax.statement(lines.get(i)).orElse(null);
      if (line == null) {
        continue;
      }
      String place = source + ", line " + (i + 1);
      String name = Notation.word(line.key());
      String value = line.value();
      if (name.equals("n")) {
        name = "events";
      }
      if (COMMAND_OPTIONS.contains(name)) {
        throw new SettingsException(
            place + ": '" + name + "' is not part of a card; give it on the command line");
      } else if (names.contains(name)) {
        entries.add(entry(name, value, place));
      } else if (!line.assigns() && entries.isEmpty() && !looksMistyped(name, value, names)) {
        notes.accept(place + " was read as a title: " + Units.quote(line.text()));
      } else {
        throw new SettingsException(place + ": " + Keys.unknown(line.key(), names));
      }
    }
    if (entries.isEmpty()) {
      throw new SettingsException(
          source + " holds no settings; write one on each line, like 'energy = 13.6 TeV'");
    }
    return entries;
  }

  private static Entry entry(String name, String value, String place) {
    boolean negated = name.startsWith("no-");
    String key = negated ? name.substring(3) : name;
    if (!key.equals("preset") && Keys.named(key).isSwitch()) {
      try {
        boolean on = value.isEmpty() || Notation.parseSwitch(value);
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
}
