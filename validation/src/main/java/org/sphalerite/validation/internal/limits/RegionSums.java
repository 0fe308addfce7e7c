package org.sphalerite.validation.internal.limits;

import org.sphalerite.formats.provenance.WeightSums;

/**
 * The nominal weights inside and outside one region. An entry is an event with its counter-events,
 * which may fall on both sides of a cut: it has a weight P that passes, and a weight F that fails.
 */
final class RegionSums {
  private long events;
  private long entries;
  private double openPassed;
  private double openFailed;
  private double passed;
  private double failed;
  private double passedSquares;
  private double failedSquares;
  private double products;

  void add(boolean passes, double weight) {
    if (passes) {
      events++;
      openPassed += weight;
    } else {
      openFailed += weight;
    }
  }

  void endEntry() {
    entries++;
    passed += openPassed;
    failed += openFailed;
    passedSquares += openPassed * openPassed;
    failedSquares += openFailed * openFailed;
    products += openPassed * openFailed;
    openPassed = 0;
    openFailed = 0;
  }

  long events() {
    return events;
  }

  /** Returns how many entries of equal weight those that pass are worth. */
  double effectivePassed() {
    return passedSquares > 0 ? passed * passed / passedSquares : 0;
  }

  double total() {
    return passed + failed;
  }

  /** Returns A = ΣP / Σ(P + F), or NaN if the weights add up to 0. */
  double acceptance() {
    return total() == 0 ? Double.NaN : passed / total() + 0.0;
  }

  /**
   * Returns the error of A, from Σ(P − A (P + F))², which holds the covariance of numerator and
   * denominator. That vanishes if none pass or all do. The error is then the reach of Wilson's
   * interval of one standard deviation, 1/(n + 1), for the effective number of entries n.
   */
  double acceptanceError() {
    double a = acceptance();
    if (total() != 0 && (passedSquares == 0 || failedSquares == 0)) {
      return 1 / (total() * total() / (passedSquares + failedSquares) + 1);
    }
    double residuals =
        (1 - a) * (1 - a) * passedSquares - 2 * a * (1 - a) * products + a * a * failedSquares;
    return Math.sqrt(Math.max(0, residuals)) / Math.abs(total());
  }

  /** Returns the error of σ × A where σ is the mean weight, so that the product is P's mean. */
  double meanPassedError() {
    double count = (double) entries;
    if (passedSquares == 0) {
      return Math.abs(total()) / count * acceptanceError();
    }
    return new WeightSums(count, passed, passedSquares).errorOfMean();
  }
}
