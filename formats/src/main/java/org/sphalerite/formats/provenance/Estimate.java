package org.sphalerite.formats.provenance;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.sphalerite.formats.UsageException;

/**
 * A cross section with its error, in pb.
 *
 * @param value the cross section
 * @param error its error
 */
public record Estimate(double value, double error) {
  /** What stands for a cross section that is not stated. */
  public static final Estimate NONE = new Estimate(0, 0);

  /**
   * Returns the mean of several samples' estimates, each weighted by its number of events, which is
   * what the mean of all their weights gives too.
   *
   * <p>Equal estimates come from one integration and count as one: their error does not shrink.
   */
  public static Estimate combine(List<Estimate> estimates, List<Double> events) {
    boolean empty = events.stream().allMatch(count -> count == 0);
    Map<Estimate, Double> independent = new LinkedHashMap<>();
    for (int i = 0; i < estimates.size(); i++) {
      independent.merge(estimates.get(i), empty ? 1 : events.get(i), Double::sum);
    }
    double total = independent.values().stream().mapToDouble(Double::doubleValue).sum();
    double value = 0;
    double error = 0;
    for (Map.Entry<Estimate, Double> entry : independent.entrySet()) {
      double share = entry.getValue() / total;
      value += share * entry.getKey().value;
      error = StrictMath.hypot(error, share * entry.getKey().error);
    }
    return new Estimate(value, error);
  }

  /** Returns what a user gives as {@code --cross-section}, unless it is impossible. */
  public static Estimate given(double value, double error) {
    if (!(value > 0 && error >= 0 && Double.isFinite(value + error))) {
      throw new UsageException("--cross-section must be positive, and its error not negative");
    }
    return new Estimate(value, error);
  }

  /** Refuses {@code --cross-section} for a file that states this estimate, unless it is none. */
  public void requireMissing(String file) {
    if (value != 0) {
      throw new UsageException(
          file + " states " + text() + "; --cross-section only supplies a missing one");
    }
  }

  /** Returns the sum of two independent estimates. */
  Estimate plus(Estimate other) {
    return new Estimate(value + other.value, StrictMath.hypot(error, other.error));
  }

  /** Returns the product of two independent estimates. */
  Estimate times(Estimate other) {
    return new Estimate(
        value * other.value, StrictMath.hypot(error * other.value, value * other.error));
  }

  /** Returns the estimate as messages show it. */
  public String text() {
    return String.format(Locale.ROOT, "σ = %.6g ± %.2g pb", value, error);
  }

  /** Returns whether two estimates lie more than five errors and a given factor apart. */
  public boolean contradicts(Estimate other, double factor) {
    double ratio = value / other.value;
    return Math.abs(value - other.value) > 5 * StrictMath.hypot(error, other.error)
        && (ratio > factor || ratio < 1 / factor);
  }
}
