package org.sphalerite.generator.internal.settings;

import java.security.SecureRandom;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** A value for every setting, checked against the others. Immutable. */
public final class Config {
  private final Map<Key<?>, Object> values;
  private final Densities densities;
  private final List<String> notes;
  private final boolean seedPicked;

  private Config(
      Map<Key<?>, Object> values, Densities densities, List<String> notes, boolean seedPicked) {
    this.seedPicked = seedPicked;
    this.values = Map.copyOf(values);
    this.densities = densities;
    this.notes = List.copyOf(notes);
    ConfigRules.check(this);
  }

  static Config resolve(Map<Key<?>, Object> values, List<String> notes) {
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
    return new Config(resolved, densities, notes, seedPicked);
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

  /** Returns these settings with another threshold, in GeV. */
  public Config withThreshold(double threshold) {
    Map<Key<?>, Object> changed = new HashMap<>(values);
    changed.put(Keys.THRESHOLD, Optional.of(threshold));
    return new Config(changed, densities, notes, seedPicked);
  }

  /** Returns the parton densities. */
  public Densities densities() {
    return densities;
  }

  /** Returns the seed, which is the user's or was picked at random. */
  public long seed() {
    return get(Keys.SEED).orElseThrow();
  }

  /** Returns whether the seed was picked at random. */
  public boolean isSeedPicked() {
    return seedPicked;
  }

  /** Returns the lowest √ŝ in GeV. */
  public double minEnergy() {
    return get(Keys.THRESHOLD).orElse(Math.sqrt(0.24) * get(Keys.ENERGY));
  }

  /** Returns the highest √ŝ in GeV. */
  public double maxEnergy() {
    return get(Keys.MAX_ENERGY)
        .orElse((get(Keys.THRESHOLD).isPresent() ? 1 : Math.sqrt(0.8)) * get(Keys.ENERGY));
  }

  /** Returns remarks on how the settings were read, and on those that have no effect. */
  public List<String> notes() {
    List<String> all = new ArrayList<>(notes);
    all.addAll(ConfigRules.idleSettings(this));
    all.addAll(densities.nominal().notes());
    return all;
  }

  /** Returns the card that an event file records. */
  public String card() {
    StringBuilder card = new StringBuilder();
    for (Key<?> key : Keys.all()) {
      boolean ofOutput = key == Keys.DIGITS || key == Keys.COMPRESSION_LEVEL;
      if (!ofOutput || !isDefault(key)) {
        card.append(line(key));
      }
    }
    return card.toString();
  }

  /** Returns a card with a comment above each setting. */
  public String commentedCard() {
    Map<Key<?>, Object> withPaths = new HashMap<>(values);
    densities.located().putInto(withPaths);
    Config shown = new Config(withPaths, densities, notes, seedPicked);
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
    return key.name() + " = " + CardParser.quoted(text(key)) + "\n";
  }
}
