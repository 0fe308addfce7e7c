package org.sphalerite.validation;

import java.util.Optional;
import org.sphalerite.formats.UsageException;
import org.sphalerite.support.text.Units;

/**
 * One counting experiment. Its background is log-normal, with κ = 1 + error/background.
 *
 * <pre>{@code
 * double events = Counts.of(0.5, 0.3).withObserved(1).limit().observed();
 * }</pre>
 *
 * @param background the median number of background events
 * @param backgroundError its uncertainty, in events
 * @param observed the number of events in the data, or none for a projection
 */
public record Counts(double background, double backgroundError, Optional<Long> observed) {
  /** The largest count, and the largest background within two standard deviations. */
  public static final long MOST_EVENTS = 10_000_000;

  /** Throws a {@link UsageException} for a value out of range. */
  public Counts {
    background += 0.0;
    backgroundError += 0.0;
    if (!(background >= 0 && backgroundError >= 0)) {
      throw new UsageException("a background and its error must be 0 or more, as in 0.5+-0.3");
    }
    if (background == 0 && backgroundError > 0) {
      throw new UsageException(
          "a background of 0 can have no error, which is a factor on it; give more of its digits,"
              + " or an error of 0");
    }
    double high = background + backgroundError;
    if (high > 0 && !(high * (high / background) <= MOST_EVENTS)) {
      throw new UsageException(
          "the background must stay below 1e7 events within two standard deviations");
    }
    if (observed.filter(count -> count < 0 || count > MOST_EVENTS).isPresent()) {
      throw new UsageException("the observed events must be a whole number from 0 to 1e7");
    }
  }

  /** Returns a projection, which has no data. */
  public static Counts of(double background, double backgroundError) {
    return new Counts(background, backgroundError, Optional.empty());
  }

  /**
   * Reads a background such as 0.5+-0.3, 0.5 ± 0.3, 0.5+-60% or, if it is known exactly, 0.5.
   *
   * @throws UsageException if the text is none of these
   */
  public static Counts parse(String background) {
    String[] parts = Units.PLUS_MINUS.split(background, 2);
    double value = Units.plain(parts[0]);
    return of(value, parts.length > 1 ? Units.error(parts[1], value, /* percent= */ false) : 0);
  }

  /** Returns the same background with data. */
  public Counts withObserved(long events) {
    return new Counts(background, backgroundError, Optional.of(events));
  }

  /** Computes the 95% CLs upper limits on the number of signal events. */
  public EventLimit limit() {
    return new CountingExperiment(this).limit();
  }
}
