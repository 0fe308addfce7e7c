package org.sphalerite.generator.internal.settings;

import java.nio.file.Path;
import java.security.SecureRandom;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.sphalerite.formats.provenance.CardSyntax;
import org.sphalerite.formats.provenance.EventRange;
import org.sphalerite.generator.SettingsException;
import org.sphalerite.generator.internal.model.Model;
import org.sphalerite.support.text.Note;

/** A value for every setting, checked against the others. Immutable. */
public final class Config {
  private final Map<Key<?>, Object> values;
  private final Densities densities;
  private final Reading reading;
  private final Model model;

  /** How the values came about. */
  private record Reading(List<String> notes, List<Path> files, boolean seedPicked) {}

  private Config(Map<Key<?>, Object> values, Densities densities, Reading reading) {
    this.values = Map.copyOf(values);
    this.densities = densities;
    this.reading = reading;
    try {
      model = Models.of(this, densities);
      ConfigRules.check(this);
    } catch (SettingsException e) {
      throw explained(e);
    }
  }

  /** Returns a refusal of these settings, led by any forgotten unit, which is its likely cause. */
  public SettingsException explained(SettingsException refusal) {
    return warnings().isEmpty()
        ? refusal
        : new SettingsException(
            String.join(" ", warnings()) + " As it stands, " + refusal.getMessage(), refusal);
  }

  /** Returns those of the notes that doubt a value's unit. */
  public List<String> warnings() {
    return UnitSlips.of(this);
  }

  static Config resolve(Map<Key<?>, Object> values, List<String> notes, List<Path> files) {
    Densities densities =
        Densities.load(
            get(values, Keys.PDF),
            get(values, Keys.PDF_MEMBER).intValue(),
            get(values, Keys.PDF_WEIGHTS));
    Map<Key<?>, Object> resolved = new HashMap<>(values);
    densities.recorded().putInto(resolved);
    resolved.put(Keys.PDF_MEMBER, (long) densities.nominal().member());
    boolean seedPicked = get(values, Keys.SEED).isEmpty();
    if (seedPicked) {
      // With 53 bits, the seed survives programs that read every number as a double.
      resolved.put(Keys.SEED, Optional.of(new SecureRandom().nextLong() >>> 11));
    }
    return new Config(resolved, densities, new Reading(List.copyOf(notes), files, seedPicked));
  }

  /** Returns a setting's value. */
  public <T> T get(Key<T> key) {
    return get(values, key);
  }

  @SuppressWarnings("unchecked") // Each value was made by its own key.
  private static <T> T get(Map<Key<?>, Object> values, Key<T> key) {
    return (T) Objects.requireNonNull(values.get(key));
  }

  /** Returns a setting's value as a card spells it. */
  public <T> String text(Key<T> key) {
    return key.format(get(key));
  }

  /** Returns these settings with an output's digits and compression level, where it sets them. */
  public Config writtenWith(OptionalInt digits, OptionalInt level) {
    Config config =
        digits.isEmpty() ? this : with(Keys.DIGITS, Optional.of((long) digits.getAsInt()));
    return level.isEmpty()
        ? config
        : config.with(Keys.COMPRESSION_LEVEL, Optional.of((long) level.getAsInt()));
  }

  /** Returns these settings with another value of one that does not name parton densities. */
  <T> Config with(Key<T> key, T value) {
    Map<Key<?>, Object> changed = new HashMap<>(values);
    changed.put(key, value);
    return new Config(changed, densities, reading);
  }

  /** Returns the parameters of the physics. */
  public Model model() {
    return model;
  }

  /** Returns the events to make. */
  public EventRange events() {
    return new EventRange(get(Keys.FIRST_EVENT), get(Keys.EVENTS)).slice(get(Keys.SHARD));
  }

  /** Returns the masses that differ from their defaults, by PDG code. */
  public Map<Integer, Double> changedMasses() {
    Map<Integer, Double> masses = new HashMap<>();
    Keys.MASSES.forEach(
        (code, key) -> {
          if (!isDefault(key)) {
            masses.put(code, get(key));
          }
        });
    return masses;
  }

  /** Returns the seed, which is the user's or was picked at random. */
  public long seed() {
    return get(Keys.SEED).orElseThrow();
  }

  /** Returns whether the seed was picked at random. */
  public boolean isSeedPicked() {
    return reading.seedPicked();
  }

  /** Returns the cards, tables and grids that were read, which no output may replace. */
  public List<Path> files() {
    return Stream.concat(reading.files().stream(), densities.files().stream()).toList();
  }

  /**
   * Returns the files of parton densities that {@link #card()} needs, which holds its tables
   * itself. Each key is a relative path, such as "CT18NNLO/CT18NNLO.info": a copy under that path,
   * beside the card or in LHAPDF_DATA_PATH, lets the card run anywhere.
   */
  public Map<String, Path> densityFiles() {
    return densities.needed();
  }

  /** Returns remarks on how the settings were read, and on those that have no effect. */
  public List<Note> notes() {
    List<Note> all = new ArrayList<>(Note.about("unit slip", warnings()));
    all.addAll(Note.plain(reading.notes()));
    all.addAll(Note.plain(ConfigRules.idleSettings(this)));
    all.addAll(Note.plain(densities.nominal().notes()));
    return all;
  }

  /** Returns the card that an event file records. */
  public String card() {
    StringBuilder card = new StringBuilder();
    for (Key<?> key : Keys.all()) {
      // 1.0.0 says "never" with its line for spectators, and the cards of one model must be equal.
      boolean implied = key.equals(Keys.ABSORPTION) && get(Keys.SPECTATORS);
      if (key.isAlwaysRecorded() || !(isDefault(key) || implied)) {
        card.append(line(key));
      }
    }
    return card.toString();
  }

  /** Returns a card with a comment above each setting. */
  public String commentedCard() {
    Map<Key<?>, Object> withPaths = new HashMap<>(values);
    densities.located().putInto(withPaths);
    Config shown = new Config(withPaths, densities, reading);
    StringBuilder card =
        new StringBuilder(
            "# Sphalerite run card. A bare energy is in GeV, and a bare cross section in pb.\n");
    for (Key<?> key : Keys.all()) {
      card.append("\n# ").append(key.description()).append('\n').append(shown.line(key));
    }
    return card.toString();
  }

  /** Returns whether a setting has its default value. */
  public boolean isDefault(Key<?> key) {
    return text(key).equals(key.defaultText());
  }

  private String line(Key<?> key) {
    return CardSyntax.line(key.name(), CardSyntax.quoted(text(key)));
  }
}
