package org.sphalerite.generator.internal;

import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;
import org.sphalerite.formats.Event;
import org.sphalerite.formats.RunInfo;
import org.sphalerite.generator.MatrixElement;
import org.sphalerite.generator.SettingsException;
import org.sphalerite.generator.internal.decay.Decayer;
import org.sphalerite.generator.internal.math.Draw;
import org.sphalerite.generator.internal.model.Channel;
import org.sphalerite.generator.internal.model.Model;
import org.sphalerite.generator.internal.model.Pdg;
import org.sphalerite.generator.internal.phasespace.Mambo;
import org.sphalerite.generator.internal.rate.Rate;
import org.sphalerite.generator.internal.record.Carriers;
import org.sphalerite.generator.internal.settings.Config;
import org.sphalerite.generator.internal.settings.Keys;
import org.sphalerite.support.text.Decimal;
import org.sphalerite.support.text.Note;

/** Makes the events of one run, and weights or unweights them: HERBVI's HVHBVI. Thread-safe. */
public final class Engine {
  /** Below this share of kept events, a run would seem to hang. */
  private static final double MIN_EFFICIENCY = 1e-4;

  /** A survey may miss the largest values, so the bound for unweighting lies this far above it. */
  private static final double HEADROOM = 2;

  private final Model model;
  private final Model.Weighting weighting;
  private final Rate rate;
  private final Collider collider;
  private final ChannelRates crossSections;
  private final List<Channel> channels;
  private final double[] shares;
  private final @Nullable MatrixElement element;
  private final Decayer decayer;
  private final long seed;

  private final double elementBound;
  private final RunCounters tally = new RunCounters();

  /**
   * Computes the cross section and gets ready to make events.
   *
   * @param events how many the run asks for
   * @throws SettingsException if the settings allow no events, or so many would take hours
   */
  public Engine(Model model, long seed, long events) {
    this.model = model;
    this.seed = seed;
    weighting = model.weighting();
    collider = new Collider(model);
    rate = collider.rate();
    crossSections = ChannelRates.of(model, collider);
    channels = model.channels().open();
    shares = channels.stream().mapToDouble(model.channels()::share).toArray();
    element = weighting.element().orElse(null);
    decayer = new Decayer(model.decays(), model.masses());
    elementBound = weighting.bound().orElse(HEADROOM * crossSections.largestElement());

    if (weighting.leadingOrder()) {
      // Its channels differ by two fermions at most, so one stands for both.
      ShapingTime.check(collider, channels.get(0), events);
    }
    if (!(crossSections.total() > 0)) {
      throw new SettingsException("the matrix element is zero for every event of the survey");
    } else if (weighting.unweights()) {
      checkElement(crossSections.largestElement());
      if (crossSections.total() / rate.total().value() < MIN_EFFICIENCY * elementBound) {
        throw new SettingsException(
            "unweighting would keep fewer than 1 in 10000 events; lower --matrix-element-max, or leave out --unweight");
      }
    }
  }

  /** Returns the cross sections. */
  public ChannelRates crossSections() {
    return crossSections;
  }

  /** Returns the event of a given number. */
  public Event event(long number) {
    if (number < 0) {
      throw new IllegalArgumentException("events are numbered from 0, not " + number);
    }
    UniformRandomProvider random = Draw.stream(seed, number);
    while (true) {
      Channel channel = channels.get(Draw.index(random, shares));
      Collider.Collision collision =
          collider.collide(random, channel, weighting.phaseSpace(), tally);
      // A user's matrix element either weights the event, or decides whether it is kept.
      double factor = element == null ? 1 : element.weight(collision.event().build());
      if (weighting.unweights() && random.nextDouble() * elementBound >= checkElement(factor)) {
        continue;
      }
      double weight =
          weighting.isWeighted() ? rate.total().value() * collision.weight() * factor : 1;
      tally.events(channel).increment();
      Event event =
          collision
              .event()
              .number(number)
              .weights(rate.variations().weights(collision.state(), weight))
              .build();
      // The decays draw last, so that they change nothing else.
      return decayer.decay(random, channel, event);
    }
  }

  /** Returns all that an event file says of the run. */
  public RunInfo runInfo(Config config) {
    RunInfo.Beam beam =
        new RunInfo.Beam(
            Pdg.PROTON,
            model.energies().collider() / 2,
            /* pdfGroup= */ 0,
            model.partons().nominal().id());
    double largestWeight =
        weighting.isWeighted()
            ? rate.total().value()
                * crossSections.largestElement()
                * (weighting.phaseSpace() ? Mambo.POOL : 1)
            : 1;
    return RunInfo.builder()
        .tools(
            List.of(
                new RunInfo.Tool(
                    "Sphalerite",
                    Keys.RELEASE,
                    "sphaleron and multi-W events after HERBVI, hep-ph/9504232")))
        .beams(List.of(beam, beam))
        // IDWTUP: 4 for weights in pb, 3 for unit weights.
        .weightStrategy(weighting.isWeighted() ? 4 : 3)
        .processes(
            channels.stream()
                .map(
                    c ->
                        new RunInfo.Subprocess(
                            c.code(), crossSections.of(c), crossSections.errorOf(c), largestWeight))
                .toList())
        .variations(crossSections.variations())
        .variationAttributes(rate.variations().attributes())
        .variationCrossSections(crossSections.ofVariations())
        .cards(List.of(config.card()))
        .slha(Carriers.slha(config.changedMasses()))
        .build();
  }

  /** Returns what a user should know about the physics of this run. */
  public List<Note> notes() {
    return Stream.concat(crossSections.notes().stream(), collider.notes().stream()).toList();
  }

  /** Returns the closing summary of the events made so far. */
  public String summary(Config config) {
    return new RunSummary(config, crossSections, tally).text();
  }

  private double checkElement(double value) {
    if (value > elementBound) {
      throw new SettingsException(
          "the matrix element reached "
              + Decimal.brief(value, 6)
              + ", above the unweighting bound "
              + Decimal.brief(elementBound, 6)
              + "; raise --matrix-element-max, or leave out --unweight");
    }
    return value;
  }
}
