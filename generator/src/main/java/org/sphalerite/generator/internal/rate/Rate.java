package org.sphalerite.generator.internal.rate;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.sphalerite.generator.SettingsException;
import org.sphalerite.generator.internal.model.Model;
import org.sphalerite.generator.internal.text.Numbers;
import org.sphalerite.support.text.Decimal;
import org.sphalerite.support.text.Note;

/**
 * The cross section of a run with a constant matrix element, and the parts that it is made of.
 *
 * @param partonRate σ̂
 * @param luminosity the nominal densities
 * @param total their integral
 * @param variations the same for other scales and densities
 */
public record Rate(
    PartonRate partonRate, Luminosity luminosity, Quadrature total, Variations variations) {

  /** Integrates the cross section of a model. It may be zero. */
  public static Rate of(Model model) {
    PartonRate partonRate = new PartonRate(model);
    Luminosity luminosity = new Luminosity(model, partonRate, model.partons().nominal(), 1);
    return new Rate(
        partonRate,
        luminosity,
        new Quadrature(model.energies(), partonRate, luminosity),
        new Variations(model, partonRate, luminosity));
  }

  /** Returns a sampler of initial states. */
  public InitialStateSampler sampler() {
    if (!(total.value() > 0)) {
      throw SettingsException.impossible(
          "the cross section is zero: the parton densities or the parton cross section vanish over the whole range; lower --threshold, or change --incoming or --pdf");
    }
    return new InitialStateSampler(total, partonRate, luminosity);
  }

  /** Returns energies that span the part of the run's range in which events are made. */
  public double[] energies() {
    return total.panels().stream()
        .flatMapToDouble(panel -> DoubleStream.of(panel.from(), panel.to()))
        .map(total::energy)
        .distinct()
        .filter(energy -> partonRate.at(energy) > 0)
        .toArray();
  }

  /** Returns how σ̂ stands to the S-wave unitarity bound, in a few words. */
  public String unitarity() {
    for (double energy : energies()) {
      double bound = PartonRate.unitarityBound(energy);
      double excess = luminosity.largestFactor() * partonRate.at(energy) / bound;
      // The unitarity shape lies on the bound, and may pass it by rounding.
      if (excess > 1 + 1e-9) {
        return "exceeded: at "
            + Numbers.gev(energy)
            + " by a factor of "
            + Decimal.brief(excess, 3)
            + " over "
            + Decimal.brief(bound, 4)
            + " pb";
      }
    }
    return "respected";
  }

  /** Returns what a user should know about this cross section. */
  public List<Note> notes() {
    List<Note> notes = new ArrayList<>();
    if (luminosity.leavesGrid() || variations.leavesGrid()) {
      notes.add(
          new Note(
              "frozen densities",
              "some scales are beyond a grid of parton densities, and are frozen at its edge"));
    }
    return notes;
  }
}
