package org.sphalerite.generator.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;
import org.sphalerite.formats.Event;
import org.sphalerite.formats.RunInfo;
import org.sphalerite.generator.SettingsException;
import org.sphalerite.generator.internal.content.Channel;
import org.sphalerite.generator.internal.math.Draw;
import org.sphalerite.generator.internal.phasespace.Mambo;
import org.sphalerite.generator.internal.rate.Rate;
import org.sphalerite.generator.internal.record.Carriers;
import org.sphalerite.generator.internal.settings.Config;
import org.sphalerite.generator.internal.settings.Keys;
import org.sphalerite.generator.internal.text.Numbers;

/** Makes the events of one run, and weights or unweights them: HERBVI's HVHBVI. Thread-safe. */
public final class Engine {
  private static final int PROTON = 2212;
  private static final double MIN_EFFICIENCY = 1e-4;

  private final Config config;
  private final Rate rate;
  private final Collider collider;
  private final CrossSections crossSections;
  private final List<Channel> channels;
  private final double[] shares;
  private final @Nullable ToDoubleFunction<Event> element;
  private final long seed;
  private final boolean weightedPhaseSpace;
  private final boolean unweightsElement;
  private final double elementBound;
  private final Tally tally = new Tally();

  /**
   * Computes the cross section and gets ready to make events.
   *
   * @throws SettingsException if the settings allow no events
   */
  public Engine(Config config) {
    this.config = config;
    collider = new Collider(config);
    rate = collider.rate();
    crossSections = CrossSections.of(config, collider);
    channels = Channel.open(config);
    shares = channels.stream().mapToDouble(channel -> channel.share(config)).toArray();
    element = CrossSections.matrixElement(config);
    seed = config.seed();
    weightedPhaseSpace = config.get(Keys.WEIGHTED);
    unweightsElement = element != null && config.get(Keys.UNWEIGHT);
    elementBound = config.get(Keys.MATRIX_ELEMENT_MAX).orElse(2 * crossSections.largestElement());

    if (!(crossSections.total() > 0)) {
      throw new SettingsException("the matrix element is zero for every event of the survey");
    } else if (unweightsElement) {
      checkElement(crossSections.largestElement());
      if (crossSections.total() / rate.total().value() < MIN_EFFICIENCY * elementBound) {
        throw new SettingsException(
            "unweighting would keep fewer than 1 in 10000 events; lower --matrix-element-max, or leave out --unweight");
      }
    }
  }

  /** Returns the number of the first event that the settings ask for. */
  public long firstEvent() {
    return config.get(Keys.FIRST_EVENT) + config.get(Keys.SHARD).start(config.get(Keys.EVENTS));
  }

  /** Returns how many events the settings ask for. */
  public long eventCount() {
    return config.get(Keys.SHARD).size(config.get(Keys.EVENTS));
  }

  /** Returns the event of a given number. */
  public Event event(long number) {
    if (number < 0) {
      throw new IllegalArgumentException("events are numbered from 0, not " + number);
    }
    UniformRandomProvider random = Draw.stream(seed, number);
    while (true) {
      Channel channel = channels.get(Draw.index(random, shares));
      Collider.Collision collision = collider.collide(random, channel, weightedPhaseSpace, tally);
      double factor = element == null ? 1 : element.applyAsDouble(collision.event().build());
      if (unweightsElement && random.nextDouble() * elementBound >= checkElement(factor)) {
        continue;
      }
      double weight = isWeighted() ? rate.total().value() * collision.weight() * factor : 1;
      tally.events(channel).increment();
      return collision
          .event()
          .number(number)
          .weights(rate.variations().weights(collision.state(), weight))
          .build();
    }
  }

  /** Returns all that an event file says of the run. */
  public RunInfo runInfo() {
    RunInfo.Beam beam =
        new RunInfo.Beam(PROTON, config.get(Keys.ENERGY) / 2, 0, config.densities().nominal().id());
    double largestWeight =
        isWeighted()
            ? rate.total().value()
                * crossSections.largestElement()
                * (weightedPhaseSpace ? Mambo.POOL : 1)
            : 1;
    return RunInfo.builder()
        .tools(
            List.of(
                new RunInfo.Tool(
                    "Sphalerite",
                    Keys.RELEASE,
                    "sphaleron and multi-W events after HERBVI, hep-ph/9504232")))
        .beams(List.of(beam, beam))
        .weightStrategy(isWeighted() ? 4 : 3)
        .processes(
            channels.stream()
                .map(
                    c ->
                        new RunInfo.Subprocess(
                            c.code(), crossSections.of(c), crossSections.errorOf(c), largestWeight))
                .toList())
        .variations(crossSections.variations())
        .variationCrossSections(crossSections.ofVariations())
        .cards(List.of(config.card()))
        .slha(Carriers.slha(config))
        .build();
  }

  /** Returns what a user should know about this run. */
  public List<String> notes() {
    List<String> notes = new ArrayList<>(crossSections.notes());
    notes.addAll(collider.notes());
    if (isWeighted() && channels.size() > 1) {
      notes.add(
          "Herwig 7 misreads a weighted file with several processes. For Herwig, make unweighted"
              + " events, or one file for each process.");
    }
    return List.copyOf(notes);
  }

  /** Returns the closing summary of the events made so far. */
  public String summary() {
    return new Summary(config, crossSections, tally, isWeighted()).text();
  }

  private boolean isWeighted() {
    return weightedPhaseSpace || (element != null && !unweightsElement);
  }

  private double checkElement(double value) {
    if (value > elementBound) {
      throw new SettingsException(
          "the matrix element reached "
              + Numbers.rounded(value, 6)
              + ", above the unweighting bound "
              + Numbers.rounded(elementBound, 6)
              + "; raise --matrix-element-max, or leave out --unweight");
    }
    return value;
  }
}
