package org.sphalerite.generator.internal;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sphalerite.formats.RunInfo;
import org.sphalerite.generator.MatrixElement;
import org.sphalerite.generator.internal.model.Channel;
import org.sphalerite.generator.internal.model.Convention;
import org.sphalerite.generator.internal.model.Model;
import org.sphalerite.generator.internal.rate.Rate;
import org.sphalerite.support.text.Note;

/** The cross section of each channel and each variation, with a user's matrix element if any. */
public final class ChannelRates {
  private final Model model;
  private final Model.Channels shares;
  private final Rate rate;
  private final Map<Channel, ElementSurvey> surveys = new EnumMap<>(Channel.class);

  private ChannelRates(Model model, Rate rate, Function<Channel, ElementSurvey> survey) {
    this.model = model;
    shares = model.channels();
    this.rate = rate;
    shares.open().forEach(channel -> surveys.put(channel, survey.apply(channel)));
  }

  /** Computes the cross sections. Events are drawn only if a user's matrix element needs them. */
  public static ChannelRates of(Model model) {
    return model.weighting().element().isEmpty()
        ? plain(model, Rate.of(model))
        : of(model, new Collider(model));
  }

  static ChannelRates of(Model model, Collider collider) {
    MatrixElement element = model.weighting().element().orElse(null);
    return element == null
        ? plain(model, collider.rate())
        : new ChannelRates(
            model, collider.rate(), channel -> ElementSurvey.of(element, collider, channel));
  }

  private static ChannelRates plain(Model model, Rate rate) {
    return new ChannelRates(
        model, rate, channel -> ElementSurvey.constant(rate.variations().names().size()));
  }

  /** Returns the channels that have a share. */
  public List<Channel> channels() {
    return List.copyOf(surveys.keySet());
  }

  /** Returns a channel's cross section in pb. */
  public double of(Channel channel) {
    return shares.share(channel) * rate.total().value() * survey(channel).mean();
  }

  /** Returns the error of a channel's cross section, in pb. */
  public double errorOf(Channel channel) {
    ElementSurvey survey = survey(channel);
    return shares.share(channel)
        * StrictMath.hypot(
            rate.total().error() * survey.mean(), rate.total().value() * survey.error());
  }

  /** Returns the cross section of all channels, in pb. */
  public double total() {
    return rate.total().value() * meanOf(ElementSurvey::mean);
  }

  /** Returns the total with the signs of negative densities kept, in pb. */
  public double signedTotal() {
    return rate.total().signed() * meanOf(ElementSurvey::mean);
  }

  /** Returns whether the signed total is far enough from the total to be shown. */
  boolean showsSigned() {
    return NegativeDensities.matter(rate.total());
  }

  /** Returns the convention that the parton cross section follows, if any. */
  public Optional<Convention> convention() {
    return rate.partonRate().convention();
  }

  /** Returns how the parton cross section stands to the S-wave unitarity bound. */
  String unitarity() {
    return rate.unitarity();
  }

  /** Returns the error of the total, in pb. The channels share one quadrature, but no survey. */
  public double totalError() {
    double error = rate.total().error() * meanOf(ElementSurvey::mean);
    for (Channel channel : channels()) {
      error =
          StrictMath.hypot(
              error, shares.share(channel) * rate.total().value() * survey(channel).error());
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

  /** Returns what a user should know about the cross section, the warnings first. */
  public List<Note> notes() {
    return Stream.concat(
            Note.about("negative densities", warnings()).stream(), rate.notes().stream())
        .toList();
  }

  /** Returns the reasons not to trust the cross section. */
  public List<String> warnings() {
    return NegativeDensities.warnings(model, rate, meanOf(ElementSurvey::mean));
  }

  /** Returns the largest value of the matrix element that the surveys saw. */
  double largestElement() {
    return surveys.values().stream().mapToDouble(ElementSurvey::largest).max().orElseThrow();
  }

  private double meanOf(ToDoubleFunction<ElementSurvey> quantity) {
    double sum = 0;
    for (Channel channel : channels()) {
      sum += shares.share(channel) * quantity.applyAsDouble(survey(channel));
    }
    return sum;
  }

  private ElementSurvey survey(Channel channel) {
    return Objects.requireNonNull(surveys.get(channel));
  }
}
