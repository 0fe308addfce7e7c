package org.sphalerite.cli.internal.options;

import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option that supplies a cross section which the input lacks. */
public final class CrossSectionOption {
  @Option(
      names = "--cross-section",
      paramLabel = "PB",
      converter = Converters.CrossSection.class,
      description =
          "The cross section of a file that states none, or one that its weights contradict: 2.5,"
              + " 2.5+-0.1 or 40fb.")
  private Converters.@Nullable Measurement sigma;

  /** Returns a job with the given value and error, or the job as it is if none was given. */
  public <T> T applyTo(T job, BiFunction<Double, Double, T> withCrossSection) {
    return sigma == null ? job : withCrossSection.apply(sigma.value(), sigma.error());
  }
}
