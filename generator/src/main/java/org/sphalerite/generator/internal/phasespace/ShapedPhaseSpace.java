package org.sphalerite.generator.internal.phasespace;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.sphalerite.formats.FourMomentum;
import org.sphalerite.generator.internal.math.Lorentz;

/**
 * Unweighted momenta from flat phase space times an {@link EnergyFactor} fᵢ for each particle. One
 * instance serves one event.
 *
 * <p>The energies have a fixed sum, so a further factor exp(−Kᵢ) for each kinetic energy changes
 * nothing, whatever temperature is its unit. All particles but two are thus drawn independently,
 * each from its {@link Spectrum}. The last pair takes the four-momentum that is left, and shares it
 * as in an isotropic decay. The weight is then exactly w = β f₁ f₂ exp(−K), where K = K₁ + K₂, and
 * β = 2p/M is the phase space of a pair of mass M whose members have the momentum p in its frame.
 *
 * <p>The bound on w follows in two steps. β rises with M, so it is at most its value β(K) for a
 * pair at rest. And ln β(K) is concave, so it lies below its tangent at any K₀, whose slope is s.
 * Hence w ≤ β(K₀) exp(−sK₀) Π max fᵢ exp(−(1 − s) Kᵢ).
 *
 * <p>N particles need about N² tries, since the four sums must land within the reach of the pair.
 */
public final class ShapedPhaseSpace {
  /** A weight may pass its bound by rounding, which a small kinetic energy magnifies. */
  private static final double BOUND_SLACK = 1e-6;

  private final double sqrtSHat;
  private final double[] masses;
  private final Spectrum[] spectra;
  private final double temperature;

  /** The kinetic energy of all particles, in units of the temperature. */
  private final double available;

  /** The places of the pair. */
  private final int first;

  private final int second;
  private final double bound;
  private long tries;

  /**
   * Prepares the decay of a system at rest.
   *
   * @param sqrtSHat its mass, which must exceed the sum of the others
   */
  public ShapedPhaseSpace(double sqrtSHat, double[] masses, EnergyFactor[] factors) {
    this.sqrtSHat = sqrtSHat;
    this.masses = masses;
    double kinetic = sqrtSHat;
    for (double mass : masses) {
      kinetic -= mass;
    }
    if (masses.length < 2 || !(kinetic > 0)) {
      throw new IllegalArgumentException(
          "phase space needs two or more particles, lighter in sum than " + sqrtSHat);
    }
    // The best temperature gives the right energy on average. The means in its units hardly move.
    spectra = new Spectrum[masses.length];
    double guess = kinetic / (3 * masses.length);
    for (int pass = 0; pass < 3; pass++) {
      guess = kinetic / fillSpectra(factors, guess);
    }
    temperature = guess;
    fillSpectra(factors, temperature);
    available = kinetic / temperature;
    first = widest(-1);
    second = widest(first);
    bound = bound();
  }

  /** Returns the number of tries so far. */
  public long tries() {
    return tries;
  }

  /** Estimates the mean number of tries, taking the sums over all particles as Gaussian. */
  public double expectedTries() {
    double energyVariance = 0;
    double momentumVariance = 0;
    for (Spectrum spectrum : spectra) {
      energyVariance += spectrum.moments().variance();
      momentumVariance += spectrum.moments().meanSquare() / 3;
    }
    // The pair's phase space is πβ/2, a particle's is 2πp dK, and four Gaussians give (2π)².
    double spread = momentumVariance * Math.sqrt(energyVariance * momentumVariance);
    double volumes = spectra[first].moments().volume() * spectra[second].moments().volume();
    return Math.PI / 2 * bound * spread / volumes;
  }

  /** Draws unweighted momenta. */
  public Momenta draw(UniformRandomProvider random) {
    ContinuousSampler exponential = ZigguratSampler.Exponential.of(random);
    Momenta momenta = new Momenta(masses.length);
    double[] kinetic = new double[masses.length];
    while (true) {
      tries++;
      double left = available;
      for (int i = 0; i < masses.length; i++) {
        if (i != first && i != second) {
          kinetic[i] = spectra[i].draw(random, exponential);
          left -= kinetic[i];
        }
      }
      if (left <= 0) {
        continue;
      }
      // Most tries would fail even if each of the pair had all that is left, and need no
      // directions.
      double needed = random.nextDouble() * bound;
      double most = spectra[first].factorAt(left) * spectra[second].factorAt(left);
      if (needed < betaAtRest(left) * most * StrictMath.exp(-left)
          && needed < complete(random, kinetic, left, momenta)) {
        return momenta;
      }
    }
  }

  /** Draws the directions and the pair, and returns w. */
  private double complete(
      UniformRandomProvider random, double[] kinetic, double left, Momenta momenta) {
    for (int i = 0; i < masses.length; i++) {
      if (i == first || i == second) {
        momenta.set(i, FourMomentum.ZERO);
      } else {
        double momentum = temperature * spectra[i].momentumAt(kinetic[i]);
        ThermalGas.point(random, momenta, i, momentum, masses[i] + temperature * kinetic[i]);
      }
    }
    FourMomentum both = new FourMomentum(0, 0, 0, sqrtSHat).minus(momenta.sum(0, masses.length));
    double mass = Math.sqrt(Math.max(0, both.dot(both)));
    if (mass <= masses[first] + masses[second]) {
      return 0;
    }
    Lorentz.Pair pair = Lorentz.decay(random, mass, masses[first], masses[second]).from(both, mass);
    momenta.set(first, pair.first());
    momenta.set(second, pair.second());
    double weight = beta(mass) * factor(first, momenta) * factor(second, momenta);
    weight *= StrictMath.exp(-left);
    if (!(weight <= bound * (1 + BOUND_SLACK))) {
      throw new IllegalStateException(
          "a leading-order weight exceeded its bound at " + sqrtSHat + " GeV");
    }
    return weight;
  }

  private double factor(int i, Momenta momenta) {
    return spectra[i].factorAt((momenta.energy(i) - masses[i]) / temperature);
  }

  private double beta(double mass) {
    return 2 * Lorentz.breakup(mass, masses[first], masses[second]) / mass;
  }

  private double betaAtRest(double kinetic) {
    return beta(masses[first] + masses[second] + temperature * kinetic);
  }

  private double bound() {
    // The slope is at most 1/K₀, so this K₀ keeps it below 1.
    double touch = 1.5 + spectra[first].peak(1) + spectra[second].peak(1);
    double sum = (masses[first] + masses[second]) / temperature;
    double gap = (masses[first] - masses[second]) / temperature;
    double mass = sum + touch;
    double slope =
        (sum * sum / (touch * (mass + sum)) + gap * gap / ((mass - gap) * (mass + gap))) / mass;
    return betaAtRest(touch)
        * StrictMath.exp(-slope * touch)
        * spectra[first].height(1 - slope)
        * spectra[second].height(1 - slope);
  }

  /** Sets the spectra for a temperature, and returns the sum of their means. */
  private double fillSpectra(EnergyFactor[] factors, double unit) {
    double sum = 0;
    for (int i = 0; i < masses.length; i++) {
      boolean repeats = i > 0 && masses[i] == masses[i - 1] && factors[i] == factors[i - 1];
      spectra[i] = repeats ? spectra[i - 1] : new Spectrum(factors[i], masses[i] / unit);
      sum += spectra[i].moments().mean();
    }
    return sum;
  }

  /** Returns the particle, other than a given one, that can take up the widest range of momenta. */
  private int widest(int taken) {
    int best = -1;
    double bestWidth = 0;
    for (int i = 0; i < masses.length; i++) {
      double width = spectra[i].moments().volume() / spectra[i].height(1);
      if (i != taken && width > bestWidth) {
        best = i;
        bestWidth = width;
      }
    }
    return best;
  }
}
