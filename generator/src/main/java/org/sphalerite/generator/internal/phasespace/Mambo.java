package org.sphalerite.generator.internal.phasespace;

import org.apache.commons.rng.UniformRandomProvider;

/**
 * Flat phase space for two or more particles of any masses, by the MAMBO algorithm of Kleiss and
 * Stirling, in the form that section 2.2 of hep-ph/9504232 gives. One instance serves one event.
 *
 * <p>A thermal gas of invariant mass M is boosted to rest and scaled by x = √ŝ/M ≤ 1, and its
 * three-momenta are then scaled by ζ to restore the masses. The paper accepts with the weight w ≤
 * 1. Here w is first divided by a bound W(x) ≤ 1 that holds for all momenta. At each x the accepted
 * momenta are exactly flat, so that changes only the efficiency. docs/model.md derives the bound.
 */
public final class Mambo {
  /** The tries that share out the weight of one weighted event, which also bounds that weight. */
  public static final int POOL = 4;

  private static final int MAX_TRIES = 1_000_000;

  private final UniformRandomProvider random;
  private final double energy;
  private final double[] masses;
  private final double massSum;
  private final double slowness;
  private final ThermalGas gas;
  private final double[] momenta;
  private final double[] squares;
  private int tries;

  /**
   * Prepares the decay of a system at rest.
   *
   * @param energy its mass, which must exceed the sum of the others
   */
  public Mambo(UniformRandomProvider random, double energy, double[] masses) {
    this.random = random;
    this.energy = energy;
    this.masses = masses;
    double sum = 0;
    double roots = 0;
    double largestRoot = 0;
    double root = 0;
    for (int i = 0; i < masses.length; i++) {
      if (i == 0 || masses[i] != masses[i - 1]) {
        root = StrictMath.cbrt(masses[i] * masses[i]);
        largestRoot = Math.max(largestRoot, root);
      }
      sum += masses[i];
      roots += root;
    }
    if (masses.length < 2 || !(sum < energy)) {
      throw new IllegalArgumentException(
          "phase space needs two or more particles, lighter in sum than " + energy);
    }
    massSum = sum;
    roots -= largestRoot;
    slowness = roots * roots * roots / (energy * energy);
    gas = new ThermalGas(random, masses, temperature());
    momenta = new double[4 * masses.length];
    squares = new double[masses.length];
  }

  /** Returns px, py, pz and E of each particle in turn, as last drawn. */
  public double[] momenta() {
    return momenta;
  }

  /** Returns the number of gases drawn so far. */
  public int tries() {
    return tries;
  }

  /** Draws unweighted momenta. */
  public void drawFlat() {
    acceptedWeight();
  }

  /**
   * Draws weighted momenta, and returns their weight, whose mean is exactly 1.
   *
   * <p>MAMBO's mean weight depends on the energy and the masses, and has no closed form. So the
   * weight is divided by the mean over a small pool of tries, from which the event is picked at
   * random. One member of the pool is an accepted try, which removes all bias: it is a step of
   * iterated sampling-importance-resampling, started from the flat distribution.
   */
  public double drawWeighted() {
    boolean keepsAccepted = random.nextInt(POOL) == 0;
    double sum = keepsAccepted ? 0 : acceptedWeight();
    double weight = 0;
    for (int member = 1; member < POOL; member++) {
      weight = nextWeight();
      sum += weight;
    }
    if (keepsAccepted) {
      weight = acceptedWeight();
      sum += weight;
    }
    return POOL * weight / sum;
  }

  private double acceptedWeight() {
    double weight;
    do {
      weight = nextWeight();
    } while (random.nextDouble() >= weight);
    return weight;
  }

  /** Draws gases until one has x ≤ 1, maps it onto the phase space, and returns w/W. */
  private double nextWeight() {
    double x;
    do {
      if (++tries > MAX_TRIES) {
        throw new IllegalStateException("MAMBO accepted nothing at " + energy + " GeV");
      }
      gas.draw(momenta);
      x = bringToRest();
    } while (x > 1);

    double xSquared = x * x;
    double highestZetaSquared =
        (energy - massSum) * (energy + massSum) / ((energy - x * massSum) * (energy + x * massSum));
    double zeta = solveForZeta(Math.sqrt(highestZetaSquared));

    // Each factor ζ q⁰/p⁰ is at most 1, so the product cannot overflow.
    double product = 1;
    double before = 0;
    double after = 0;
    for (int i = 0; i < masses.length; i++) {
      double oldEnergy = momenta[4 * i + 3];
      double newEnergy = Math.sqrt(zeta * zeta * squares[i] + masses[i] * masses[i]);
      product *= zeta * oldEnergy / newEnergy;
      before += squares[i] / oldEnergy;
      after += squares[i] / newEnergy;
      momenta[4 * i] *= zeta;
      momenta[4 * i + 1] *= zeta;
      momenta[4 * i + 2] *= zeta;
      momenta[4 * i + 3] = newEnergy;
    }
    double logRatio =
        (masses.length - 2) * StrictMath.log(zeta * zeta / highestZetaSquared)
            + StrictMath.log(product * before / (zeta * after))
            + slowness * (1 - highestZetaSquared * xSquared) / 2;
    if (!(logRatio < 1e-4)) {
      throw new IllegalStateException("a MAMBO weight exceeded its bound at " + energy + " GeV");
    }
    return StrictMath.exp(logRatio);
  }

  /** Returns x. Unless it exceeds 1, also boosts the gas to rest and scales it by x. */
  private double bringToRest() {
    double px = 0;
    double py = 0;
    double pz = 0;
    double total = 0;
    for (int i = 0; i < momenta.length; i += 4) {
      px += momenta[i];
      py += momenta[i + 1];
      pz += momenta[i + 2];
      total += momenta[i + 3];
    }
    double mass = Math.sqrt(Math.max(0, total * total - px * px - py * py - pz * pz));
    double x = energy / mass;
    if (x > 1) {
      return x;
    }
    double perMass = 1 / mass;
    double perSum = 1 / (total + mass);
    for (int i = 0; i < masses.length; i++) {
      int at = 4 * i;
      double restEnergy =
          (total * momenta[at + 3] - px * momenta[at] - py * momenta[at + 1] - pz * momenta[at + 2])
              * perMass;
      double shift = (momenta[at + 3] + restEnergy) * perSum;
      double qx = x * (momenta[at] - shift * px);
      double qy = x * (momenta[at + 1] - shift * py);
      double qz = x * (momenta[at + 2] - shift * pz);
      momenta[at] = qx;
      momenta[at + 1] = qy;
      momenta[at + 2] = qz;
      momenta[at + 3] = x * restEnergy;
      squares[i] = qx * qx + qy * qy + qz * qz;
    }
    return x;
  }

  /** Solves Σ √(ζ² q² + m²) = √ŝ. The sum is convex, so Newton's method falls steadily onto ζ. */
  private double solveForZeta(double upperLimit) {
    double zeta = upperLimit;
    for (int step = 0; step < 100; step++) {
      double sum = 0;
      double slope = 0;
      for (int i = 0; i < masses.length; i++) {
        double particleEnergy = Math.sqrt(zeta * zeta * squares[i] + masses[i] * masses[i]);
        sum += particleEnergy;
        slope += squares[i] / particleEnergy;
      }
      double change = (sum - energy) / (zeta * slope);
      zeta -= change;
      // The error that remains is of the order of the square of the last step.
      if (Math.abs(change) < 1e-7 * zeta) {
        break;
      }
    }
    return zeta;
  }

  /**
   * Any temperature gives flat phase space, so a rough rule will do. M − Σm is close to a gamma
   * distribution, to whose shape each particle adds from 2 if massless to 3/2 if slow.
   */
  private double temperature() {
    // The mean M lies this many standard deviations above √ŝ: a fit to the best efficiency.
    double headroom = 2.5 / Math.sqrt(1 + 0.5 * masses.length * massSum / energy);
    double kinetic = energy - massSum;
    double temperature = kinetic / (1.7 * masses.length);
    for (int pass = 0; pass < 2; pass++) {
      double shape = -1.5;
      for (double mass : masses) {
        shape += 1.5 + 0.5 * temperature / (temperature + 1.55 * mass);
      }
      temperature = kinetic / shape * StrictMath.exp(headroom / Math.sqrt(shape));
    }
    return temperature;
  }
}
