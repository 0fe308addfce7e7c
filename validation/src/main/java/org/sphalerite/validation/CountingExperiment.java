package org.sphalerite.validation;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.special.Gamma;

/**
 * Finds the signal s at which CLs = P(N ≤ n | s + B) / P(N ≤ n | B) is 5%. Each probability is
 * averaged over the background B = b κ^θ, with θ normal, as Cousins and Highland do. All are held
 * as logarithms, since a count far below the background makes both vanish, but not their ratio.
 */
final class CountingExperiment {
  private static final double LOG_ALPHA = StrictMath.log(0.05);

  /** A term whose logarithm lies this far below that of the largest ends a sum. */
  private static final double NEGLIGIBLE = 21;

  /** The trapezoid rule's step, in widths of the integrand. Its error is exp(−2π²/step²). */
  private static final double STEP = 0.8;

  private static final int MOST_TRIES = 200;

  private final Counts counts;
  private final double logKappa;
  private final Map<Integer, Double> limits = new HashMap<>();
  private final Map<Integer, Double> logsWithoutSignal = new HashMap<>();

  CountingExperiment(Counts counts) {
    this.counts = counts;
    double error = counts.backgroundError();
    logKappa = error == 0 ? 0 : StrictMath.log1p(error / counts.background());
  }

  /** Returns the limit at the observed count, and those at the quantiles of the background's. */
  EventLimit limit() {
    double[] band = DoubleStream.of(-2, -1, 0, 1, 2).map(z -> limitAt(quantile(z))).toArray();
    return new EventLimit(
        counts,
        counts.observed().map(count -> limitAt(count.intValue())).orElse(Double.NaN),
        new Band(band[0], band[1], band[2], band[3], band[4]));
  }

  private double limitAt(int count) {
    return limits.computeIfAbsent(count, this::solve);
  }

  private double solve(int count) {
    double target = logWithoutSignal(count) + LOG_ALPHA;
    UnivariateFunction excess = signal -> logAtMost(count, signal) - target;
    double low = 0;
    double high = 4 + 2 * Math.sqrt(count) + Math.min(count, 2 * counts.backgroundError());
    while (excess.value(high) > 0) {
      low = high;
      high *= 2;
    }
    return new BrentSolver(1e-9, 1e-9, 1e-9).solve(MOST_TRIES, excess, low, high);
  }

  /** Returns the least count that the background alone stays within as often as a normal does z. */
  private int quantile(double z) {
    double target = StrictMath.log(Erf.erfc(-z / Math.sqrt(2)) / 2);
    double b = counts.background();
    double guess = b * StrictMath.exp(logKappa * z);
    int reach = 1 + (int) (2 * Math.sqrt(guess));
    int below = (int) guess;
    int enough = below;
    while (below >= 0 && logWithoutSignal(below) >= target) {
      enough = below;
      below = Math.max(-1, below - reach);
    }
    while (logWithoutSignal(enough) < target) {
      below = enough;
      enough += reach;
    }
    while (enough - below > 1) {
      int middle = (below + enough) / 2;
      if (logWithoutSignal(middle) >= target) {
        enough = middle;
      } else {
        below = middle;
      }
    }
    return enough;
  }

  private double logWithoutSignal(int count) {
    return logsWithoutSignal.computeIfAbsent(count, n -> logAtMost(n, 0));
  }

  /** Returns ln P(N ≤ count), averaged over the background. */
  private double logAtMost(int count, double signal) {
    double logFactorial = Gamma.logGamma(count + 1.0);
    if (logKappa == 0) {
      return logPoissonAtMost(count, logFactorial, signal + counts.background());
    }
    // The steps are equal in u = aθ + 2√(B + count + 1), so they follow both the normal's width
    // and the Poisson distribution's.
    double a = Math.sqrt(1 + 4 * logKappa * logKappa);
    double start = 2 * Math.sqrt(counts.background() + count + 1);
    double largest = Double.NEGATIVE_INFINITY;
    double sum = 0;
    // Above θ = 0 the terms only fall. Below it they may rise, but never above the normal's own.
    for (int side : new int[] {-1, 1}) {
      double bound = 0;
      double theta = 0;
      for (int i = side > 0 ? 1 : 0; bound > largest - NEGLIGIBLE; i++) {
        double background;
        double slope;
        double miss;
        do {
          background = counts.background() * StrictMath.exp(logKappa * theta);
          double root = Math.sqrt(background + count + 1);
          slope = a + logKappa * background / root;
          miss = a * theta + 2 * root - start - side * i * STEP;
          theta -= miss / slope;
        } while (Math.abs(miss) > 1e-9);
        double term =
            logPoissonAtMost(count, logFactorial, signal + background) - theta * theta / 2;
        if (term > largest) {
          sum = sum * StrictMath.exp(largest - term) + 1 / slope;
          largest = term;
        } else {
          sum += StrictMath.exp(term - largest) / slope;
        }
        bound = side > 0 ? term : -theta * theta / 2;
      }
    }
    return largest + StrictMath.log(sum * STEP / Math.sqrt(2 * Math.PI));
  }

  /** Sums the tail that leads away from the mean, in units of the probability of the count. */
  private static double logPoissonAtMost(int count, double logFactorial, double mean) {
    if (mean == 0 || count - mean > 7 * Math.sqrt(count) + 7) {
      return 0;
    }
    double logAtCount = count * StrictMath.log(mean) - mean - logFactorial;
    double term = 1;
    double sum = 0;
    if (mean > count) {
      for (double k = count; term > 1e-12; k--) {
        sum += term;
        term *= k / mean;
      }
      return logAtCount + StrictMath.log(sum);
    }
    for (double k = count + 1.0; term > 1e-12; k++) {
      term *= mean / k;
      sum += term;
    }
    return StrictMath.log1p(-sum * StrictMath.exp(logAtCount));
  }
}
