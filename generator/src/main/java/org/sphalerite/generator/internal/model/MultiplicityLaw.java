package org.sphalerite.generator.internal.model;

import java.util.List;
import org.sphalerite.generator.BosonMultiplicity;
import org.sphalerite.generator.SettingsException;
import org.sphalerite.generator.internal.text.Numbers;
import org.sphalerite.support.text.Decimal;

/** A distribution of the number of gauge bosons in closed form, with parameters linear in √ŝ. */
public sealed interface MultiplicityLaw extends BosonMultiplicity {
  /** Below e to this power of the peak, a term is too small to change the sum. */
  double NEGLIGIBLE = -60;

  /** A parameter: a constant, plus a slope for each TeV of √ŝ. */
  record Linear(double constant, double perTeV) {
    double at(double sqrtSHat) {
      return constant + perTeV * sqrtSHat / 1000;
    }
  }

  /** Returns the mean, before any cut. */
  Linear mean();

  /** Returns the variance, before any cut. */
  Linear variance();

  /** Returns what a user should know of the distribution between two energies. */
  default List<String> notes(double from, double to) {
    return List.of();
  }

  /** Refuses parameters that give no distribution at an energy. */
  default void check(double energy) {
    double mean = mean().at(energy);
    double variance = variance().at(energy);
    String fault = "";
    if (mean < 0) {
      fault = "the mean is " + Decimal.brief(mean, 4) + ", and must not be negative";
    } else if (variance <= 0 && this instanceof Gaussian) {
      fault = "the variance is " + Decimal.brief(variance, 4) + ", and must be above 0";
    } else if (mean + 5 * Math.sqrt(variance) > BosonCount.MAX) {
      fault = "the distribution passes " + BosonCount.MAX + " bosons";
    }
    if (!fault.isEmpty()) {
      throw new SettingsException(
          "bosons: at "
              + Numbers.gev(energy)
              + " "
              + fault
              + "; change its parameters, or set --threshold or --freeze-bosons-above");
    }
  }

  /** P(n) = μⁿ exp(−μ) / n!. */
  record Poisson(Linear mean) implements MultiplicityLaw {
    private static final double[] LOG_FACTORIALS = new double[BosonCount.MAX + 1];

    static {
      for (int n = 1; n <= BosonCount.MAX; n++) {
        LOG_FACTORIALS[n] = LOG_FACTORIALS[n - 1] + StrictMath.log(n);
      }
    }

    @Override
    public Linear variance() {
      return mean;
    }

    @Override
    public double probability(int bosons, double sqrtSHat) {
      double mu = mean.at(sqrtSHat);
      if (mu <= 0) {
        return bosons == 0 ? 1 : 0;
      }
      // A bound on the exponent, which spares the far tails a logarithm.
      if (-(bosons - mu) * (bosons - mu) / (2 * Math.max(bosons, mu)) < NEGLIGIBLE) {
        return 0;
      }
      return StrictMath.exp(bosons * StrictMath.log(mu) - mu - LOG_FACTORIALS[bosons]);
    }
  }

  /** P(n) ∝ exp(−(n − μ)² / 2v), for n from 0 up. */
  record Gaussian(Linear mean, Linear variance) implements MultiplicityLaw {
    /** So many standard deviations leave 0.1% beyond them. */
    private static final double TAIL = 3.09;

    @Override
    public double probability(int bosons, double sqrtSHat) {
      double mu = mean.at(sqrtSHat);
      // Relative to the likeliest number, so that a narrow peak does not vanish between two.
      double nearest = Math.rint(mu) - mu;
      double exponent =
          (nearest * nearest - (bosons - mu) * (bosons - mu)) / (2 * variance.at(sqrtSHat));
      return exponent < NEGLIGIBLE ? 0 : StrictMath.exp(exponent);
    }

    @Override
    public List<String> notes(double from, double to) {
      return reachesZero(from) || reachesZero(to)
          ? List.of("the Gaussian multiplicity is cut below 0 bosons, which raises its mean")
          : List.of();
    }

    private boolean reachesZero(double energy) {
      return mean.at(energy) + 0.5 < TAIL * Math.sqrt(variance.at(energy));
    }
  }
}
