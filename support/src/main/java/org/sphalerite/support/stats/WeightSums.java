package org.sphalerite.support.stats;

/**
 * Sums over independent events, of which a group of correlated ones is one. They add.
 *
 * @param count their number
 * @param sum the sum of their weights
 * @param squares the sum of their squared weights
 */
public record WeightSums(double count, double sum, double squares) {
  public static final WeightSums NONE = new WeightSums(0, 0, 0);

  /** A relative variance below this is the rounding of its two sums. */
  private static final double ROUNDING = 1e-14;

  public static WeightSums of(double weight) {
    return new WeightSums(1, weight, weight * weight);
  }

  public WeightSums plus(WeightSums other) {
    return new WeightSums(count + other.count, sum + other.sum, squares + other.squares);
  }

  /** Returns the sums over a fraction of the events, with each weight multiplied by a factor. */
  public WeightSums times(double fraction, double factor) {
    return new WeightSums(
        fraction * count, fraction * factor * sum, fraction * factor * factor * squares);
  }

  /** Returns how many events of equal weight would give the same statistical error. */
  public double effectiveCount() {
    return squares > 0 ? sum * sum / squares : 0;
  }

  /** Returns the standard error of the mean weight. One event gives an error of 100%. */
  public double errorOfMean() {
    double mean = sum / count;
    double variance = squares / count - mean * mean;
    if (count < 2) {
      return Math.abs(mean);
    }
    return variance > ROUNDING * mean * mean ? Math.sqrt(variance / (count - 1)) : 0;
  }
}
