package org.sphalerite.support.stats;

/**
 * Tests the mean of independent values that lie in a known interval. It holds for any distribution
 * and sample size, so a short file with lopsided weights raises no false alarm.
 *
 * <p>Two bounds share the significance: Chernoff's (Hoeffding 1963, theorem 1), which is the
 * sharper for few values, and the empirical Bernstein bound (Maurer and Pontil, arXiv:0907.3740,
 * theorem 4), which is the sharper for many.
 *
 * @param count how many values there are
 * @param sum their sum
 * @param sumOfSquares the sum of their squares
 * @param low the least possible value
 * @param high the greatest possible value
 */
public record BoundedMean(long count, double sum, double sumOfSquares, double low, double high) {

  public double mean() {
    return sum / count;
  }

  /** Returns the usual estimate of the mean's error. */
  public double error() {
    return Math.sqrt(variance() / count);
  }

  private double variance() {
    return count < 2 ? 0 : Math.max(0, sumOfSquares - sum * mean()) / (count - 1);
  }

  /**
   * Tells whether the values rule out every true mean within {@code slack} of {@code expected}. If
   * the true mean is among them, this happens with a probability below {@code significance}.
   */
  public boolean excludes(double expected, double slack, double significance) {
    double nearest = Math.max(expected - slack, Math.min(expected + slack, mean()));
    double distance = Math.abs(mean() - nearest);
    if (count == 0 || distance == 0) {
      return false;
    }
    if (nearest <= low || nearest >= high) {
      return true;
    }
    // Each of the two bounds has two sides.
    double logOdds = Math.log(4 / significance);
    double range = high - low;
    if (count * divergence((mean() - low) / range, (nearest - low) / range) > logOdds) {
      return true;
    }
    double log = logOdds + Math.log(2);
    return count > 1
        && distance > Math.sqrt(2 * variance() * log / count) + 7 * range * log / (3 * (count - 1));
  }

  /** Returns the Kullback-Leibler divergence of two coins. */
  private static double divergence(double seen, double expected) {
    double heads = seen > 0 ? seen * Math.log(seen / expected) : 0;
    double tails = seen < 1 ? (1 - seen) * Math.log((1 - seen) / (1 - expected)) : 0;
    return heads + tails;
  }
}
