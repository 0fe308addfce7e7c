package org.sphalerite.generator.internal;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sphalerite.formats.Event;
import org.sphalerite.formats.RunInfo;
import org.sphalerite.generator.MatrixElement;
import org.sphalerite.generator.internal.content.Channel;
import org.sphalerite.generator.internal.rate.Rate;
import org.sphalerite.generator.internal.settings.Choice;
import org.sphalerite.generator.internal.settings.Config;
import org.sphalerite.generator.internal.settings.Keys;

/** The cross section of each channel and each variation, with a user's matrix element if any. */
public final class CrossSections {
  private final Config config;
  private final Rate rate;
  private final Map<Channel, Survey> surveys = new EnumMap<>(Channel.class);

  private CrossSections(Config config, Rate rate, Function<Channel, Survey> survey) {
    this.config = config;
    this.rate = rate;
    Channel.open(config).forEach(channel -> surveys.put(channel, survey.apply(channel)));
  }

  /** Computes the cross sections. Events are drawn only if a user's matrix element needs them. */
  public static CrossSections of(Config config) {
    return matrixElement(config) == null
        ? plain(config, Rate.of(config))
        : of(config, new Collider(config));
  }

  static CrossSections of(Config config, Collider collider) {
    ToDoubleFunction<Event> element = matrixElement(config);
    return element == null
        ? plain(config, collider.rate())
        : new CrossSections(
            config, collider.rate(), channel -> Survey.of(element, collider, channel));
  }

  private static CrossSections plain(Config config, Rate rate) {
    return new CrossSections(
        config, rate, channel -> Survey.constant(rate.variations().names().size()));
  }

  /** Returns the user's matrix element with its values checked, or null if there is none. */
  static @Nullable ToDoubleFunction<Event> matrixElement(Config config) {
    Choice<MatrixElement> choice = config.get(Keys.MATRIX_ELEMENT);
    MatrixElement element = choice.model();
    return element == null
        ? null
        : event ->
            UserCode.call(() -> element.weight(event), () -> "the matrix element " + choice.text());
  }

  /** Returns the channels that have a share. */
  public List<Channel> channels() {
    return List.copyOf(surveys.keySet());
  }

  /** Returns a channel's cross section in pb. */
  public double of(Channel channel) {
    return channel.share(config) * rate.total().value() * survey(channel).mean();
  }

  /** Returns the error of a channel's cross section, in pb. */
  public double errorOf(Channel channel) {
    Survey survey = survey(channel);
    return channel.share(config)
        * StrictMath.hypot(
            rate.total().error() * survey.mean(), rate.total().value() * survey.error());
  }

  /** Returns the cross section of all channels, in pb. */
  public double total() {
    return rate.total().value() * meanOf(Survey::mean);
  }

  /** Returns the error of the total, in pb. The channels share one quadrature, but no survey. */
  public double totalError() {
    double error = rate.total().error() * meanOf(Survey::mean);
    for (Channel channel : channels()) {
      error =
          StrictMath.hypot(
              error, channel.share(config) * rate.total().value() * survey(channel).error());
    }
    return error;
  }

  /** Returns the names of the variations. */
  public List<RunInfo.Variation> variations() {
    return rate.variations().names();
  }

  /** Returns the total cross section under each variation, in pb. */
  public List<Double> ofVariations() {
    List<Double> plain = rate.variations().crossSections();
    return IntStream.range(0, plain.size())
        .mapToObj(i -> plain.get(i) * meanOf(survey -> survey.variationMeans().get(i)))
        .toList();
  }

  /** Returns what a user should know about the settings and the cross section. */
  public List<String> notes() {
    List<String> notes = new ArrayList<>(config.notes());
    notes.addAll(rate.notes(config));
    return notes;
  }

  /** Returns the largest value of the matrix element that the surveys saw. */
  double largestElement() {
    return surveys.values().stream().mapToDouble(Survey::largest).max().orElseThrow();
  }

  private double meanOf(ToDoubleFunction<Survey> quantity) {
    double sum = 0;
    for (Channel channel : channels()) {
      sum += channel.share(config) * quantity.applyAsDouble(survey(channel));
    }
    return sum;
  }

  private Survey survey(Channel channel) {
    return Objects.requireNonNull(surveys.get(channel));
  }
}
