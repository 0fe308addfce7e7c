package org.sphalerite.generator;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.sphalerite.generator.internal.ChannelRates;
import org.sphalerite.generator.internal.model.Convention;
import org.sphalerite.generator.internal.settings.Config;

/**
 * The proton-proton cross sections of one {@link Settings}, in pb: the parton cross section folded
 * with the parton densities. They come from integration, and depend on neither the seed nor the
 * number of events. Immutable.
 */
public final class CrossSections {
  private final Config config;
  private final ChannelRates rates;

  CrossSections(Config config, ChannelRates rates) {
    this.config = config;
    this.rates = rates;
  }

  /**
   * Computes the cross sections without making a sample. They may be zero.
   *
   * @throws SettingsException if a grid of parton densities or a user's model cannot serve the run
   */
  public static CrossSections of(Settings settings) {
    Config config = settings.config();
    try {
      return new CrossSections(config, ChannelRates.of(config.model()));
    } catch (SettingsException e) {
      throw config.explained(e);
    }
  }

  /** Returns the lower end of the integral over the parton energy √ŝ, in GeV. */
  public double threshold() {
    return config.model().energies().min();
  }

  /** Returns the cross section of all processes together, in pb. It is never negative. */
  public double total() {
    return rates.total();
  }

  /**
   * Returns the total in pb with the signs of negative parton densities kept, where {@link #total}
   * and the events count them as zero. A user's matrix element gives both the same factor.
   */
  public double signedTotal() {
    return rates.signedTotal();
  }

  /**
   * Returns the numerical error of the total, in pb. It holds no uncertainty of the model, the
   * scale or the parton densities.
   */
  public double error() {
    return rates.totalError();
  }

  /**
   * Returns the cross section in pb of each process by its LHE code, in rising order of the codes.
   * They add up to {@link #total}.
   */
  public Map<Integer, Double> byProcess() {
    Map<Integer, Double> values = new LinkedHashMap<>();
    rates.channels().forEach(channel -> values.put(channel.code(), rates.of(channel)));
    return Collections.unmodifiableMap(values);
  }

  /**
   * Returns the total in pb under each variation by its weight's name, in the order of the weights.
   * The map is empty if the settings ask for no variation.
   */
  public Map<String, Double> byVariation() {
    Map<String, Double> values = new LinkedHashMap<>();
    List<Double> totals = rates.ofVariations();
    rates.variations().forEach(weight -> values.put(weight.name(), totals.get(values.size())));
    return Collections.unmodifiableMap(values);
  }

  /** Returns the notes of the settings, and those on the cross section, with its warnings. */
  public List<String> notes() {
    return List.copyOf(notesByTopic().values());
  }

  /** Returns the notes by their topics, which are the same whatever figures a note holds. */
  public Map<String, String> notesByTopic() {
    Map<String, String> notes = new LinkedHashMap<>();
    Stream.concat(config.notes().stream(), rates.notes().stream())
        .forEach(note -> notes.put(note.topic(), note.text()));
    normalisationNote().ifPresent(text -> notes.put(text, text));
    return notes;
  }

  /** Returns a remark if p does not mean what it does in published limits. */
  Optional<String> normalisationNote() {
    return rates
        .convention()
        .filter(used -> used != Convention.CMS_2018)
        .map(used -> "the normalisation is " + used.word() + ", " + used.comparison());
  }

  /**
   * Returns those of the notes that say that a result should not be quoted: that an energy seems to
   * lack its unit, or that negative parton densities change the cross section by over 2%.
   */
  public List<String> warnings() {
    return Stream.concat(config.warnings().stream(), rates.warnings().stream()).toList();
  }
}
