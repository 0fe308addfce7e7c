package org.sphalerite.generator;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import org.sphalerite.generator.internal.settings.Choice;
import org.sphalerite.generator.internal.settings.Config;
import org.sphalerite.generator.internal.settings.ConfigBuilder;
import org.sphalerite.generator.internal.settings.Keys;
import org.sphalerite.support.text.Note;

/**
 * All that fixes a sample of events: the collider, the model, the parton densities and the seed.
 * Immutable, so threads may share it.
 *
 * <p>Keys and values are those of a run card. {@link #definitions} lists them, as does
 * docs/settings.md.
 */
public final class Settings {
  private final Config config;

  private Settings(Config config) {
    this.config = config;
  }

  /**
   * Returns a builder that starts from the defaults, which follow the HERBVI paper, hep-ph/9504232:
   * a 40 TeV collider and 30 gauge bosons. For the LHC, use {@link Builder#preset}.
   */
  public static Builder builder() {
    return new Builder(new ConfigBuilder());
  }

  /** Returns a builder that finds the classes named as class:NAME through a given loader. */
  public static Builder builder(ClassLoader classes) {
    return new Builder(new ConfigBuilder(classes));
  }

  /** Describes every setting, in the order of a card. */
  public static List<Definition> definitions() {
    return Keys.all().stream()
        .map(key -> new Definition(key.name(), key.label(), key.defaultText(), key.description()))
        .toList();
  }

  /**
   * Returns the value of a setting as a card spells it, such as "40000 GeV" for "energy".
   *
   * @throws SettingsException if there is no such setting
   */
  public String get(String key) {
    return config.text(Keys.named(key));
  }

  /** Returns the run card that event files record, with the seed even if that was picked. */
  public String card() {
    return config.card();
  }

  /** Returns a run card to edit: every setting, with a comment above it. */
  public String commentedCard() {
    return config.commentedCard();
  }

  /** Returns whether the seed was picked at random. {@code get("seed")} tells it. */
  public boolean isSeedPicked() {
    return config.isSeedPicked();
  }

  /** Returns remarks on how the settings were read, and on those that have no effect. */
  public List<String> notes() {
    return config.notes().stream().map(Note::text).toList();
  }

  Config config() {
    return config;
  }

  /**
   * What one setting is.
   *
   * @param key its name in a card, which is also that of its flag
   * @param placeholder a short word for its value in a help text, or an empty text for a switch
   * @param defaultValue its default as a card spells it
   * @param meaning a sentence or two
   */
  public record Definition(String key, String placeholder, String defaultValue, String meaning) {
    /** Returns whether the value is "on" or "off". */
    public boolean isSwitch() {
      return placeholder.isEmpty();
    }
  }

  /**
   * Builds {@link Settings}. Whatever the order of the calls, single settings beat the card, and
   * the card beats the preset. A single setting is checked at once. The values of a card, and the
   * settings against one another, are checked in {@link #build}. Not thread-safe.
   */
  public static final class Builder {
    private final ConfigBuilder builder;

    private Builder(ConfigBuilder builder) {
      this.builder = builder;
    }

    /** Returns a builder with all that this one holds, which then changes on its own. */
    public Builder copy() {
      return new Builder(new ConfigBuilder(builder));
    }

    /**
     * Starts from a preset: "herbvi", "lhc", "fcc", "baryogen" or "cms-2018".
     *
     * @throws SettingsException if there is no such preset
     */
    public Builder preset(String name) {
      builder.preset(name);
      return this;
    }

    /**
     * Reads a run card, or the card in an event file of Sphalerite's. Paths in it start from its
     * folder.
     *
     * @throws SettingsException if the file is missing or is no card, or if it is an event file
     *     that no single card makes again
     * @throws IOException if reading fails, or the file is a damaged event file
     */
    public Builder card(Path file) throws IOException {
      builder.card(file);
      return this;
    }

    /**
     * Reads a run card or an event file from a stream. Paths in it start from the working folder.
     *
     * @param name how messages name the stream
     * @throws IOException if the stream fails, or holds a damaged event file
     * @throws SettingsException if the stream holds no card, or an event file that no single card
     *     makes again
     */
    public Builder card(InputStream in, String name) throws IOException {
      builder.card(in, name);
      return this;
    }

    /**
     * Sets any setting as a card would, for example {@code set("mass-h", "300 GeV")}. The key
     * "preset" does what {@link #preset} does.
     *
     * @throws SettingsException if there is no such setting, or it cannot take the value
     */
    public Builder set(String key, String value) {
      builder.set(key, value);
      return this;
    }

    /**
     * Sets the number of events in the whole sample, of which a shard makes its part.
     *
     * @throws SettingsException if it is negative or too large
     */
    public Builder events(long count) {
      return set("events", Long.toString(count));
    }

    /**
     * Sets the seed, which may be any number. Without one, {@link #build()} picks one at random.
     */
    public Builder seed(long seed) {
      return set("seed", Long.toString(seed));
    }

    /** Uses the caller's parton-level cross section. */
    public Builder crossSection(PartonCrossSection model) {
      builder.put(Keys.SIGMA_SHAPE, Choice.ofShape(model));
      return this;
    }

    /** Uses the caller's distribution of the number of gauge bosons. */
    public Builder multiplicity(BosonMultiplicity model) {
      builder.put(Keys.BOSONS, Choice.ofBosons(model));
      return this;
    }

    /** Weights events with the caller's matrix element. */
    public Builder matrixElement(MatrixElement model) {
      builder.put(Keys.MATRIX_ELEMENT, Choice.ofElement(model));
      return this;
    }

    /**
     * Returns the settings, with their parton densities loaded. The builder may be used again.
     *
     * @throws SettingsException if a card holds a bad value, two settings contradict each other, or
     *     the parton densities cannot be found or read
     */
    public Settings build() {
      return new Settings(builder.build());
    }

    /**
     * Returns the settings for each threshold of a scan. They share one seed and one copy of the
     * parton densities.
     *
     * @param thresholds a range with its step, as "8TeV:10TeV:0.5TeV", or a list with commas
     *     between
     * @throws SettingsException if the thresholds cannot be read or are not above 0, or for any
     *     reason of {@link #build}
     */
    public List<Settings> scan(String thresholds) {
      return builder.scan(thresholds).stream().map(Settings::new).toList();
    }
  }
}
