package org.sphalerite.generator.internal.rate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.sphalerite.formats.RunInfo;
import org.sphalerite.generator.SettingsException;
import org.sphalerite.generator.internal.model.Model;
import org.sphalerite.generator.internal.pdf.Pdf;
import org.sphalerite.support.text.Decimal;

/** The weights for other scales and other parton densities. */
public final class Variations {
  /**
   * The largest share of a variation's σ that may lie where no events are made. A sample needs a
   * million events to see a bias of this size.
   */
  private static final double MAX_UNREACHED = 1e-3;

  private final Model model;
  private final PartonRate rate;
  private final Luminosity nominal;
  private final List<WeightLabels.Weight> declared;

  /** The choices of densities and scale. Several weights may share one. */
  private final List<Varied> distinct = new ArrayList<>();

  private final int[] choiceOfWeight;

  private record Varied(Pdf pdf, double factor, Luminosity luminosity, Quadrature sigma) {}

  Variations(Model model, PartonRate rate, Luminosity nominal) {
    this.model = model;
    this.rate = rate;
    this.nominal = nominal;
    declared = WeightLabels.of(model.partons());
    choiceOfWeight = new int[declared.size()];
    Set<String> seen = new HashSet<>();
    for (int i = 0; i < choiceOfWeight.length; i++) {
      WeightLabels.Weight weight = declared.get(i);
      if (!seen.add(weight.label().name())) {
        throw new SettingsException(
            "pdf-weights: " + weight.label().description() + " comes twice");
      }
      choiceOfWeight[i] = choiceOf(weight);
    }
  }

  /** Returns the names, in the order of the weights. */
  public List<RunInfo.Variation> names() {
    return declared.stream().map(WeightLabels.Weight::label).toList();
  }

  /** Returns the further XML attributes of the weights that have any, by name. */
  public Map<String, Map<String, String>> attributes() {
    Map<String, Map<String, String>> all = new LinkedHashMap<>();
    declared.stream()
        .filter(weight -> !weight.attributes().isEmpty())
        .forEach(weight -> all.put(weight.label().name(), weight.attributes()));
    return all;
  }

  /** Returns the cross section of a direct run with each choice, in pb. */
  public List<Double> crossSections() {
    return integrals().stream().map(Quadrature::value).toList();
  }

  /** Returns the integral for each weight. */
  public List<Quadrature> integrals() {
    return Arrays.stream(choiceOfWeight).mapToObj(i -> distinct.get(i).sigma()).toList();
  }

  /** Returns whether any variation has scales beyond its grid. */
  boolean leavesGrid() {
    return distinct.stream().anyMatch(varied -> varied.luminosity().leavesGrid());
  }

  /**
   * Returns an event's weights: the nominal one, and then one for each variation.
   *
   * <p>A variation's factor is the usual ratio of densities for the event's flavours. Flavours
   * whose nominal density is zero here are never drawn, so their part of the variation is spread
   * over the events at the same momentum fractions. That keeps the mean right.
   */
  public double[] weights(InitialState state, double weight) {
    double[] weights = new double[1 + choiceOfWeight.length];
    weights[0] = weight;
    if (distinct.isEmpty()) {
      return weights;
    }
    double logX1 = StrictMath.log(state.partons().x1());
    double logX2 = StrictMath.log(state.partons().x2());
    Luminosity.Values drawn = nominal.newValues();
    Luminosity.Values varied = nominal.newValues();
    double total = nominal.evaluate(logX1, logX2, nominal.logScale(state.energy()), drawn);
    double[] ratios = new double[distinct.size()];
    for (int i = 0; i < ratios.length; i++) {
      Luminosity luminosity = distinct.get(i).luminosity();
      luminosity.evaluate(logX1, logX2, luminosity.logScale(state.energy()), varied);
      double neverDrawn = 0;
      for (int pair = 0; pair < drawn.terms().length; pair++) {
        neverDrawn += drawn.terms()[pair] > 0 ? 0 : varied.terms()[pair];
      }
      ratios[i] = varied.terms()[state.pair()] / drawn.terms()[state.pair()] + neverDrawn / total;
    }
    for (int i = 0; i < choiceOfWeight.length; i++) {
      weights[i + 1] = weight * ratios[choiceOfWeight[i]];
    }
    return weights;
  }

  /** Returns the place of a weight's choice, which is integrated if it is new. */
  private int choiceOf(WeightLabels.Weight weight) {
    for (int i = 0; i < distinct.size(); i++) {
      if (distinct.get(i).pdf().equals(weight.pdf())
          && distinct.get(i).factor() == weight.factor()) {
        return i;
      }
    }
    Luminosity luminosity = new Luminosity(model, rate, weight.pdf(), weight.factor());
    Quadrature whole = new Quadrature(model.energies(), rate, luminosity);
    Quadrature reached =
        new Quadrature(
            model.energies(),
            rate,
            energy -> {
              Quadrature.Slice drawn = Quadrature.slices(nominal).at(energy);
              Quadrature.Slice varied = Quadrature.slices(luminosity).at(energy);
              return (logX1, logX2) ->
                  drawn.at(logX1, logX2).cut() > 0
                      ? varied.at(logX1, logX2)
                      : Quadrature.Value.ZERO;
            });
    if (reached.value() < (1 - MAX_UNREACHED) * whole.value()) {
      throw new SettingsException(
          "weights cannot stand for "
              + weight.label().description()
              + ": "
              + Decimal.brief(100 * (1 - reached.value() / whole.value()), 2)
              + "% of its cross section lies where the main densities are zero; make a run of its own instead");
    }
    distinct.add(new Varied(weight.pdf(), weight.factor(), luminosity, whole));
    return distinct.size() - 1;
  }
}
