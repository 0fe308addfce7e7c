package org.sphalerite.generator.internal.rate;

import java.util.Arrays;
import java.util.List;
import org.sphalerite.generator.SettingsException;
import org.sphalerite.generator.internal.pdf.Pdf;
import org.sphalerite.generator.internal.settings.Config;
import org.sphalerite.generator.internal.settings.Incoming;
import org.sphalerite.generator.internal.settings.Keys;
import org.sphalerite.generator.internal.text.Numbers;

/** The product of the two parton densities, for each pair of flavours that may collide. */
public final class Luminosity {
  private static final double SLACK = 1e-9;

  private final Pdf pdf;
  private final double fixedScale;
  private final double scaleFactor;
  private final List<Incoming.Pair> pairs;
  private final double[] factors;
  private final int[] flavours;

  /**
   * Takes some densities at a multiple of the nominal scale.
   *
   * @throws SettingsException if their grid does not cover the run
   */
  public Luminosity(Config config, PartonRate rate, Pdf pdf, double variation) {
    this.pdf = pdf;
    fixedScale = config.get(Keys.SCALE).orElse(0.0);
    scaleFactor = variation * config.get(Keys.SCALE_FACTOR);
    pairs = config.get(Keys.INCOMING).pairs();
    factors = pairs.stream().mapToDouble(rate::factor).toArray();
    flavours = pairs.stream().mapToInt(Incoming.Pair::first).distinct().toArray();
    checkGrid(config);
  }

  /** Returns the scale Q in GeV at a parton energy. */
  public double scale(double energy) {
    return scaleFactor * (fixedScale > 0 ? fixedScale : energy);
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
    return new Values(new double[11], new double[11], new double[pairs.size()]);
  }

  /** Each beam's x f by PDG code + 5, and each pair's term. */
  @SuppressWarnings("ArrayRecordComponent")
  record Values(double[] first, double[] second, double[] terms) {}

  /** Returns Σ x1 f(x1) x2 f(x2), with the flavour factors. Negative densities count as zero. */
  double evaluate(double logX1, double logX2, double logScale, Values into) {
    pdf.xf(logX1, logScale, flavours, into.first);
    pdf.xf(logX2, logScale, flavours, into.second);
    return sum(into);
  }

  /**
   * Returns a bound on {@link #evaluate}.
   *
   * @param box the lowest and highest ln x1, ln x2 and ln Q
   */
  double bound(double... box) {
    return sum(
        new Values(
            pdf.bounds(box[0], box[1], box[4], box[5], flavours),
            pdf.bounds(box[2], box[3], box[4], box[5], flavours),
            new double[factors.length]));
  }

  private double sum(Values values) {
    double sum = 0;
    for (int i = 0; i < factors.length; i++) {
      double first = values.first[pairs.get(i).first() + 5];
      double second = values.second[pairs.get(i).second() + 5];
      values.terms[i] = first > 0 && second > 0 ? factors[i] * first * second : 0;
      sum += values.terms[i];
    }
    return sum;
  }

  private void checkGrid(Config config) {
    double ratio = config.minEnergy() / config.get(Keys.ENERGY);
    if (ratio * ratio < pdf.minX() * (1 - SLACK) || pdf.maxX() < 0.999) {
      throw new SettingsException(
          "the run needs x from "
              + Numbers.rounded(ratio * ratio, 3)
              + " to 1, but the grid of "
              + pdf.label()
              + " runs from "
              + Numbers.rounded(pdf.minX(), 3)
              + " to "
              + Numbers.rounded(pdf.maxX(), 3)
              + "; raise --threshold, or pick another set with --pdf");
    }
    if (!config.get(Keys.FREEZE_SCALE) && leavesGrid(config)) {
      throw new SettingsException(
          "the run needs scales from "
              + Numbers.gev(scale(config.minEnergy()))
              + " to "
              + Numbers.gev(scale(config.maxEnergy()))
              + ", but the grid of "
              + pdf.label()
              + " runs from "
              + Numbers.gev(pdf.minScale())
              + " to "
              + Numbers.gev(pdf.maxScale())
              + "; freeze the scale at the grid's edge with --freeze-scale, or pick another set with --pdf");
    }
  }

  /** Returns whether the run has scales beyond the grid. */
  public boolean leavesGrid(Config config) {
    return scale(config.maxEnergy()) > pdf.maxScale() * (1 + SLACK)
        || scale(config.minEnergy()) < pdf.minScale() * (1 - SLACK);
  }
}
