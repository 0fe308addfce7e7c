package org.sphalerite.validation;

/**
 * The limits that an experiment expects if there is no signal: their median, and the ends of the
 * bands of one and two standard deviations. Counts are whole numbers, so over a small background
 * several of them are equal.
 *
 * @param twoDown the quantile at 2.3%
 * @param oneDown that at 15.9%
 * @param median that at 50%, which is the expected limit
 * @param oneUp that at 84.1%
 * @param twoUp that at 97.7%
 */
public record Band(double twoDown, double oneDown, double median, double oneUp, double twoUp) {
  /** Returns the band with the same proportions about another median. */
  Band about(double other) {
    double factor = other / median;
    return new Band(twoDown * factor, oneDown * factor, other, oneUp * factor, twoUp * factor);
  }
}
