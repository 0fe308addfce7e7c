package org.sphalerite.generator.internal.rate;

import java.util.Arrays;
import java.util.List;
import org.sphalerite.generator.SettingsException;
import org.sphalerite.generator.internal.model.Energies;
import org.sphalerite.generator.internal.model.Incoming;
import org.sphalerite.generator.internal.model.Model;
import org.sphalerite.generator.internal.pdf.Pdf;
import org.sphalerite.generator.internal.pdf.QuarkDensities;
import org.sphalerite.generator.internal.text.Numbers;
import org.sphalerite.support.text.Decimal;

/** The product of the two parton densities, for each pair of flavours that may collide. */
public final class Luminosity {
  /**
   * A grid's edges pass through a logarithm, whose rounding must not refuse a run that ends there.
   */
  private static final double SLACK = 1e-9;

  /** A grid may stop short of x = 1 if no more than this share of σ can lie beyond its end. */
  private static final double MOST_BEYOND = 1e-4;

  private final Pdf pdf;
  private final Energies energies;
  private final Model.Scale scale;
  private final List<Incoming.Pair> pairs;
  private final double[] factors;
  private final int[] firsts;
  private final int[] seconds;
  private final int[] flavours;

  /**
   * Takes some densities at a multiple of the nominal scale.
   *
   * @throws SettingsException if their grid does not cover the run
   */
  Luminosity(Model model, PartonRate rate, Pdf pdf, double variation) {
    this.pdf = pdf;
    energies = model.energies();
    scale = model.partons().scale().times(variation);
    pairs = model.incoming().pairs();
    factors = pairs.stream().mapToDouble(rate::factor).toArray();
    firsts = pairs.stream().mapToInt(Incoming.Pair::first).toArray();
    seconds = pairs.stream().mapToInt(Incoming.Pair::second).toArray();
    flavours = Arrays.stream(firsts).distinct().toArray();
    checkGrid();
    checkUpperEnd(rate);
  }

  /** Returns the scale Q in GeV at a parton energy. */
  public double scale(double energy) {
    return scale.at(energy);
  }

  /** Returns the scale at which the densities are read: Q, held within their grid. */
  public double frozenScale(double energy) {
    return Math.max(pdf.minScale(), Math.min(pdf.maxScale(), scale(energy)));
  }

  /** Returns ln of {@link #frozenScale}. */
  double logScale(double energy) {
    return StrictMath.log(frozenScale(energy));
  }

  List<Incoming.Pair> pairs() {
    return pairs;
  }

  /** Returns the largest of the flavour factors on σ̂. */
  double largestFactor() {
    return Arrays.stream(factors).max().orElseThrow();
  }

  /** Returns scratch space for {@link #evaluate}. */
  Values newValues() {
    return new Values(new QuarkDensities(), new QuarkDensities(), new double[pairs.size()]);
  }

  /** Each beam's x f, and each pair's term. */
  @SuppressWarnings("ArrayRecordComponent")
  record Values(QuarkDensities first, QuarkDensities second, double[] terms) {}

  /** Returns Σ x1 f(x1) x2 f(x2), with the flavour factors. Negative densities count as zero. */
  double evaluate(double logX1, double logX2, double logScale, Values into) {
    pdf.xf(logX1, logScale, flavours, into.first);
    pdf.xf(logX2, logScale, flavours, into.second);
    return sum(into);
  }

  /** Returns the sum that {@link #evaluate} last made, with the signs of the densities kept. */
  double signed(Values values) {
    double sum = 0;
    for (int i = 0; i < factors.length; i++) {
      sum += factors[i] * values.first.of(firsts[i]) * values.second.of(seconds[i]);
    }
    return sum;
  }

  /** The values between two ends. */
  record Span(double low, double high) {}

  /** Returns a bound on {@link #evaluate} within a box. */
  double bound(Span logX1, Span logX2, Span logScale) {
    return sum(
        new Values(
            pdf.bounds(logX1.low, logX1.high, logScale.low, logScale.high, flavours),
            pdf.bounds(logX2.low, logX2.high, logScale.low, logScale.high, flavours),
            new double[factors.length]));
  }

  private double sum(Values values) {
    double sum = 0;
    for (int i = 0; i < factors.length; i++) {
      double first = values.first.of(firsts[i]);
      double second = values.second.of(seconds[i]);
      values.terms[i] = first > 0 && second > 0 ? factors[i] * first * second : 0;
      sum += values.terms[i];
    }
    return sum;
  }

  private void checkGrid() {
    double ratio = energies.min() / energies.collider();
    if (ratio * ratio < pdf.minX() * (1 - SLACK)) {
      throw new SettingsException(
          "the run needs x from "
              + Decimal.brief(ratio * ratio, 3)
              + ", but the grid of "
              + pdf.label()
              + " starts at "
              + Decimal.brief(pdf.minX(), 3)
              + "; raise --threshold, or pick another set with --pdf");
    }
    if (!scale.freezes() && leavesGrid()) {
      throw new SettingsException(
          "the run needs scales from "
              + Numbers.gev(scale(energies.min()))
              + " to "
              + Numbers.gev(scale(energies.max()))
              + ", but the grid of "
              + pdf.label()
              + " runs from "
              + Numbers.gev(pdf.minScale())
              + " to "
              + Numbers.gev(pdf.maxScale())
              + "; freeze the scale at the grid's edge with --freeze-scale, or pick another set with --pdf");
    }
  }

  /** Beyond its end a grid keeps its last values, which overstates densities that fall. */
  private void checkUpperEnd(PartonRate rate) {
    double logEnd = StrictMath.log(pdf.maxX());
    if (logEnd > -SLACK) {
      return;
    }
    Quadrature.Integrand all = Quadrature.slices(this);
    Quadrature.Integrand beyond =
        energy -> {
          Quadrature.Slice slice = all.at(energy);
          return (logX1, logX2) -> {
            // The larger ln x runs from 0 to ln τ / 2. Squeeze that range into the missing one.
            double squeeze = Math.min(1, Math.abs(2 * logEnd / (logX1 + logX2)));
            double cut = slice.at(squeeze * logX1, logX2 + (1 - squeeze) * logX1).cut();
            return new Quadrature.Value(squeeze * cut, 0);
          };
        };
    double missing = new Quadrature(energies, rate, beyond).value();
    double whole = new Quadrature(energies, rate, all).value();
    if (missing > MOST_BEYOND * whole) {
      throw new SettingsException(
          "the grid of "
              + pdf.label()
              + " ends at x = "
              + Decimal.brief(pdf.maxX(), 6)
              + ", where its densities have not vanished: up to "
              + Decimal.brief(100 * missing / whole, 2)
              + "% of the cross section lies beyond that end; use a set whose grid reaches x = 1");
    }
  }

  /** Returns whether the run has scales beyond the grid. */
  public boolean leavesGrid() {
    return scale(energies.max()) > pdf.maxScale() * (1 + SLACK)
        || scale(energies.min()) < pdf.minScale() * (1 - SLACK);
  }
}
