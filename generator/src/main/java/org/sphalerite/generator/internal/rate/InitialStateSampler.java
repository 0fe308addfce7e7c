package org.sphalerite.generator.internal.rate;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.sphalerite.formats.PdfInfo;
import org.sphalerite.generator.SettingsException;
import org.sphalerite.generator.internal.math.Draw;
import org.sphalerite.generator.internal.math.Intervals;
import org.sphalerite.generator.internal.settings.Incoming;
import org.sphalerite.generator.internal.text.Numbers;

/**
 * Draws unweighted initial states: HERBVI's HVSGEN and HVSFUN.
 *
 * <p>It rejects against a staircase that lies over the integrand of {@link Quadrature}. Every draw
 * is checked against its step, and one that exceeds it ends the run, so no sample is ever biased.
 */
public final class InitialStateSampler {
  /** The cells in u from 0 to 1/2; the other half is their mirror image. */
  private static final int COLUMNS = 24;

  private static final double MARGIN = 1.15;
  private static final double MIN_EFFICIENCY = 1e-4;

  private final Quadrature quadrature;
  private final PartonRate rate;
  private final Luminosity luminosity;
  private final double[] edges;
  private final double[] steps;
  private final double[] cumulative;

  /** Builds the staircase on the panels of a finished quadrature. */
  public InitialStateSampler(Quadrature quadrature, PartonRate rate, Luminosity luminosity) {
    this.quadrature = quadrature;
    this.rate = rate;
    this.luminosity = luminosity;
    List<Quadrature.Panel> panels = quadrature.panels();
    int rows = panels.size();
    edges =
        DoubleStream.concat(
                DoubleStream.of(panels.get(0).from()),
                panels.stream().mapToDouble(Quadrature.Panel::to))
            .toArray();
    double[][] peaks = new double[rows][];
    Arrays.setAll(peaks, row -> peaks(edges[row], edges[row + 1]));

    // Where densities are cut at zero, a small bump can hide between the probes of an empty cell.
    // So each step also gets a share of its neighbours' height, and of the mean height.
    double floor = 0.01 * quadrature.value() / (2 * (edges[rows] - edges[0]));
    steps = new double[rows * COLUMNS];
    cumulative = new double[steps.length + 1];
    for (int cell = 0; cell < steps.length; cell++) {
      int row = cell / COLUMNS;
      int column = cell % COLUMNS;
      steps[cell] = MARGIN * peaks[row][column] + 0.03 * highestAround(peaks, row, column) + floor;
      cumulative[cell + 1] =
          cumulative[cell] + steps[cell] * 2 * (edges[row + 1] - edges[row]) / COLUMNS;
    }
    if (!(quadrature.value() > MIN_EFFICIENCY * cumulative[steps.length])) {
      throw new SettingsException(
          "the cross section is too sharply peaked to draw events from; smooth it, or narrow --threshold and --max-energy");
    }
  }

  /** Returns one initial state. */
  public InitialState draw(UniformRandomProvider random) {
    Luminosity.Values values = luminosity.newValues();
    for (int tries = 1; ; tries++) {
      int cell = Intervals.find(cumulative, random.nextDouble() * cumulative[steps.length]);
      int row = cell / COLUMNS;
      double t = edges[row] + random.nextDouble() * (edges[row + 1] - edges[row]);
      double u = (cell % COLUMNS + random.nextDouble()) / (2 * COLUMNS);
      double logTau = quadrature.logTau(t);
      double logX1 = (random.nextBoolean() ? u : 1 - u) * logTau;
      double energy = quadrature.energy(t);
      double density =
          rate.at(energy)
              * -logTau
              * luminosity.evaluate(logX1, logTau - logX1, luminosity.logScale(energy), values);
      if (density > steps[cell]) {
        throw new SettingsException(
            "the cross section or the parton densities have a spike near "
                + Numbers.gev(energy)
                + " that is too narrow to integrate; give the cross section as a table, or narrow --threshold and --max-energy");
      }
      if (random.nextDouble() * steps[cell] < density) {
        int index = Draw.index(random, values.terms());
        Incoming.Pair pair = luminosity.pairs().get(index);
        PdfInfo partons =
            new PdfInfo(
                pair.first(),
                pair.second(),
                StrictMath.exp(logX1),
                StrictMath.exp(logTau - logX1),
                luminosity.frozenScale(energy),
                values.first()[pair.first() + 5],
                values.second()[pair.second() + 5]);
        return new InitialState(energy, index, partons, tries);
      }
    }
  }

  /** Returns the highest σ̂ times the highest densities among the probes of each cell of a row. */
  private double[] peaks(double from, double to) {
    double highestRate = 0;
    for (int i = 0; i <= 8; i++) {
      highestRate = Math.max(highestRate, rate.at(quadrature.energy(from + (to - from) * i / 8)));
    }
    double[] peaks = new double[COLUMNS];
    for (int i = 0; i <= 2; i++) {
      double t = from + (to - from) * i / 2;
      double logTau = quadrature.logTau(t);
      Quadrature.Slice slice = Quadrature.slices(luminosity).at(quadrature.energy(t));
      for (int probe = 0; probe <= 2 * COLUMNS; probe++) {
        double u = probe / (4.0 * COLUMNS);
        double density = highestRate * -logTau * slice.at(u * logTau, (1 - u) * logTau);
        for (int column = Math.max(0, probe - 1) / 2;
            column <= Math.min(probe / 2, COLUMNS - 1);
            column++) {
          peaks[column] = Math.max(peaks[column], density);
        }
      }
    }
    return peaks;
  }

  private static double highestAround(double[][] peaks, int row, int column) {
    double highest = 0;
    for (int i = Math.max(0, row - 1); i <= Math.min(peaks.length - 1, row + 1); i++) {
      for (int j = Math.max(0, column - 1); j <= Math.min(COLUMNS - 1, column + 1); j++) {
        highest = Math.max(highest, peaks[i][j]);
      }
    }
    return highest;
  }
}
