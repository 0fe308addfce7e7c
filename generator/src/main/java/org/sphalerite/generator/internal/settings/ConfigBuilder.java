package org.sphalerite.generator.internal.settings;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sphalerite.formats.provenance.CardMigration;
import org.sphalerite.generator.SettingsException;
import org.sphalerite.generator.internal.text.TextFile;

/** Layers defaults, a preset, a card and single settings, each beating those before it. */
public final class ConfigBuilder {
  private final Surroundings here;
  private final Map<String, Written> fromCard = new LinkedHashMap<>();
  private final Map<Key<?>, Object> given = new HashMap<>();
  private final List<String> notes = new ArrayList<>();
  private final Set<Path> files;
  private @Nullable String preset;

  private record Written(CardParser.Entry entry, Surroundings origin) {}

  /** Creates a builder that finds users' classes beside the calling program's own. */
  public ConfigBuilder() {
    this(
        Objects.requireNonNullElse(
            Thread.currentThread().getContextClassLoader(), ConfigBuilder.class.getClassLoader()));
  }

  /** Creates a builder that finds users' classes through a given loader. */
  public ConfigBuilder(ClassLoader classes) {
    files = new CopyOnWriteArraySet<>();
    here = new Surroundings(Path.of(""), classes, files::add);
  }

  /** Creates a copy. The two share their list of the files that no output may replace. */
  public ConfigBuilder(ConfigBuilder other) {
    here = other.here;
    files = other.files;
    fromCard.putAll(other.fromCard);
    given.putAll(other.given);
    notes.addAll(other.notes);
    preset = other.preset;
  }

  /** Starts from a preset, in place of any that the card names. */
  public void preset(String name) {
    Presets.card(name);
    preset = name;
  }

  /** Reads a card or an event file. Paths in a card start from the card's folder. */
  public void card(Path file) throws IOException {
    try (InputStream in = TextFile.open(file, "card")) {
      Path folder =
          Files.isRegularFile(file) && file.getParent() != null ? file.getParent() : here.folder();
      card(
          CardFile.read(in, file.toString()), new Surroundings(folder, here.classes(), files::add));
      files.add(file);
    }
  }

  /** Reads a card or an event file from a stream. */
  public void card(InputStream in, String name) throws IOException {
    card(CardFile.read(in, name), here);
  }

  private void card(CardFile card, Surroundings origin) {
    Map<String, CardParser.Entry> seen = new HashMap<>();
    for (CardParser.Entry entry : CardParser.parse(card.source(), card.lines(), notes::add)) {
      CardParser.Entry earlier = seen.put(entry.name(), entry);
      if (earlier != null && !earlier.value().equals(entry.value())) {
        throw new SettingsException(
            entry.place()
                + ": '"
                + entry.name()
                + "' is also set, differently, at "
                + earlier.place()
                + "; leave one");
      }
      fromCard.put(entry.name(), new Written(entry, origin));
    }
  }

  /** Takes a key and a value as a card may hold them: a setting, a negated switch or a preset. */
  public void set(String name, String text) {
    String word = Notation.word(name);
    if (!CardParser.names().contains(word)) {
      throw new SettingsException(Keys.unknown(name, CardParser.names()));
    } else if (word.equals("preset")) {
      preset(text.strip());
    } else if (word.startsWith("no-")) {
      Key<?> key = Keys.named(word.substring(3));
      given.put(key, parse(key, text.strip(), here, "").equals(false));
    } else {
      set(Keys.named(name), text);
    }
  }

  /** Sets one setting from its text. */
  public void set(Key<?> key, String text) {
    given.put(key, parse(key, text.strip(), here, ""));
  }

  /** Sets one setting to a ready value. */
  public <T> void put(Key<T> key, T value) {
    given.put(key, value);
  }

  /** Returns the settings, with a seed and with their parton densities loaded. */
  public Config build() {
    return build(given);
  }

  private Config build(Map<Key<?>, Object> singles) {
    Map<Key<?>, Object> values = new HashMap<>();
    for (Key<?> key : Keys.all()) {
      values.put(key, key.parse(key.defaultText(), here));
    }
    Map<Key<?>, Object> ofPreset = new HashMap<>();
    Written presetLine = preset == null ? fromCard.get("preset") : null;
    Surroundings origin = presetLine == null ? here : presetLine.origin();
    for (CardParser.Entry entry : presetEntries()) {
      ofPreset.put(Keys.named(entry.name()), Keys.named(entry.name()).parse(entry.value(), origin));
    }
    Map<Key<?>, Object> ofCard = new HashMap<>();
    // A value that a flag replaces is not read: the file or class that it names may be gone.
    for (Written written : migratedCard()) {
      CardParser.Entry entry = written.entry();
      if (!entry.name().equals("preset") && !singles.containsKey(Keys.named(entry.name()))) {
        Key<?> key = Keys.named(entry.name());
        ofCard.put(key, parse(key, entry.value(), written.origin(), entry.place() + ": "));
      }
    }
    List<String> remarks = new ArrayList<>(notes);
    for (Map<Key<?>, Object> layer : List.of(ofPreset, ofCard, singles)) {
      Layers.apply(layer, values, remarks::add);
    }

    Object version = values.put(Keys.VERSION, Keys.RELEASE);
    if (!Keys.RELEASE.equals(version)) {
      remarks.add(
          "the card is from Sphalerite "
              + version
              + " and this is "
              + Keys.RELEASE
              + (isEarlierRelease(String.valueOf(version))
                  ? ", which keeps its model and its outgoing particles"
                  : ", so the events of a seed may differ"));
    }
    // A member may be named in two places, and the flag's must win.
    if (singles.get(Keys.PDF) instanceof PdfName name) {
      if (name.member() >= 0 && !singles.containsKey(Keys.PDF_MEMBER)) {
        values.put(Keys.PDF_MEMBER, 0L);
      }
    } else if (singles.containsKey(Keys.PDF_MEMBER)
        && values.get(Keys.PDF) instanceof PdfName name) {
      values.put(Keys.PDF, name.withoutFingerprint().withMember(-1));
    }
    Config config = Config.resolve(values, remarks, List.copyOf(files));
    if (Stream.of(ofPreset, ofCard, singles).noneMatch(each -> each.containsKey(Keys.THRESHOLD))) {
      ConfigRules.requireLikelyThreshold(config);
    }
    return config;
  }

  /** Returns the settings for each threshold of a scan, which {@link Scan} spells. */
  public List<Config> scan(String text) {
    List<Double> thresholds = Scan.parse(text);
    Map<Key<?>, Object> withFirst = new HashMap<>(given);
    withFirst.put(Keys.THRESHOLD, Optional.of(thresholds.get(0)));
    Config first = build(withFirst);
    return thresholds.stream().map(gev -> first.with(Keys.THRESHOLD, Optional.of(gev))).toList();
  }

  /** Each release keeps the models of those before it, from 1.0.0 on. */
  private static boolean isEarlierRelease(String version) {
    return version.matches("[1-9]\\d{0,3}(\\.\\d{1,4}){2}")
        && Arrays.compare(numbers(version), numbers(Keys.RELEASE)) < 0;
  }

  private static int[] numbers(String version) {
    return Stream.of(version.split("\\D+")).mapToInt(Integer::parseInt).toArray();
  }

  /** Returns the card's lines in today's terms, with those that its release implied. */
  private List<Written> migratedCard() {
    Map<String, String> lines = new LinkedHashMap<>();
    fromCard.forEach((name, written) -> lines.put(name, written.entry().value()));
    lines.compute("preset", (name, named) -> presetName());
    Written version = fromCard.get("version");
    if (version == null) {
      return List.copyOf(fromCard.values());
    }
    List<Written> migrated = new ArrayList<>();
    CardMigration.migrate(version.entry().value(), lines)
        .forEach(
            (name, value) -> {
              Written source = fromCard.getOrDefault(name, version);
              migrated.add(
                  new Written(
                      new CardParser.Entry(name, value, source.entry().place()), source.origin()));
            });
    return migrated;
  }

  private @Nullable String presetName() {
    Written written = fromCard.get("preset");
    return preset != null || written == null ? preset : written.entry().value();
  }

  private List<CardParser.Entry> presetEntries() {
    Written written = fromCard.get("preset");
    String name = presetName();
    if (name == null) {
      return List.of();
    }
    try {
      return CardParser.parse("preset " + name, Presets.card(name), notes::add);
    } catch (SettingsException e) {
      throw written == null
          ? e
          : new SettingsException(written.entry().place() + ": " + e.getMessage(), e);
    }
  }

  private static Object parse(Key<?> key, String text, Surroundings origin, String place) {
    try {
      if (text.isEmpty() || text.chars().anyMatch(c -> c < ' ' && c != '\t')) {
        throw new SettingsException("the value is empty or holds a control character");
      }
      Object value = key.parse(text, origin);
      UnitSlips.requireUnit(key, text, value);
      return value;
    } catch (SettingsException e) {
      throw new SettingsException(place + key.name() + ": " + e.getMessage(), e);
    }
  }
}
