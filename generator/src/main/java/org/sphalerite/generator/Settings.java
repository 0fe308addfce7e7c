package org.sphalerite.generator;

import java.io.IOException;
import java.nio.file.Path;
import org.sphalerite.generator.internal.settings.Choice;
import org.sphalerite.generator.internal.settings.Config;
import org.sphalerite.generator.internal.settings.ConfigBuilder;
import org.sphalerite.generator.internal.settings.Keys;

/**
 * All that fixes a sample of events. Immutable.
 *
 * <p>Keys and values are those of a run card, listed in docs/settings.md.
 */
public final class Settings {
  private final Config config;

  private Settings(Config config) {
    this.config = config;
  }

  /** Returns a builder that starts from the paper's defaults. */
  public static Builder builder() {
    return new Builder();
  }

  /** Returns the value of a setting as a card spells it, such as "40000 GeV" for "energy". */
  public String get(String key) {
    return config.text(Keys.named(key));
  }

  /** Returns the run card that event files record. */
  public String card() {
    return config.card();
  }

  Config config() {
    return config;
  }

  /**
   * Builds {@link Settings}. Whatever the order of the calls, single settings beat the card, and
   * the card beats the preset. A method that is given a bad value throws {@link SettingsException}.
   */
  public static final class Builder {
    private final ConfigBuilder builder = new ConfigBuilder();

    private Builder() {}

    /** Starts from a preset: "herbvi", "lhc" or "fcc". */
    public Builder preset(String name) {
      builder.preset(name);
      return this;
    }

    /**
     * Reads a run card, or the card in an event file of Sphalerite's.
     *
     * @throws IOException if the file is a damaged event file
     */
    public Builder card(Path file) throws IOException {
      builder.card(file);
      return this;
    }

    /** Sets any setting as a card would, for example {@code set("mass-h", "300 GeV")}. */
    public Builder set(String key, String value) {
      builder.set(Keys.named(key), value);
      return this;
    }

    /** Sets the collider energy √s in GeV. */
    public Builder energy(double gev) {
      return set("energy", Double.toString(gev));
    }

    /** Sets the threshold in √ŝ, in GeV. */
    public Builder threshold(double gev) {
      return set("threshold", Double.toString(gev));
    }

    /** Sets a fixed number of gauge bosons. */
    public Builder bosons(int count) {
      return set("bosons", Integer.toString(count));
    }

    /** Sets the number of events. */
    public Builder events(long count) {
      return set("events", Long.toString(count));
    }

    /** Sets the seed. Without one, {@link #build()} picks one at random. */
    public Builder seed(long seed) {
      return set("seed", Long.toString(seed));
    }

    /** Uses the caller's parton-level cross section. */
    public Builder crossSection(PartonCrossSection model) {
      builder.put(Keys.SIGMA_SHAPE, Choice.of(model));
      return this;
    }

    /** Uses the caller's distribution of the number of gauge bosons. */
    public Builder multiplicity(BosonMultiplicity model) {
      builder.put(Keys.BOSONS, Choice.of(model));
      return this;
    }

    /** Weights events with the caller's matrix element. */
    public Builder matrixElement(MatrixElement model) {
      builder.put(Keys.MATRIX_ELEMENT, Choice.of(model));
      return this;
    }

    /** Returns the settings, once they are checked against each other. */
    public Settings build() {
      return new Settings(builder.build());
    }
  }
}
