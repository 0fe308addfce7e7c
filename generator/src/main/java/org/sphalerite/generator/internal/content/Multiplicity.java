package org.sphalerite.generator.internal.content;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;
import org.sphalerite.generator.BosonMultiplicity;
import org.sphalerite.generator.SettingsException;
import org.sphalerite.generator.internal.math.Draw;
import org.sphalerite.generator.internal.model.BosonCount;
import org.sphalerite.generator.internal.model.Energies;
import org.sphalerite.generator.internal.model.Model;
import org.sphalerite.generator.internal.model.MultiplicityLaw;
import org.sphalerite.generator.internal.model.UserCode;
import org.sphalerite.generator.internal.text.Numbers;
import org.sphalerite.support.text.Decimal;
import org.sphalerite.support.text.Note;

/** Draws the number of gauge bosons: HERBVI's HVRBOS and HURBOS. */
final class Multiplicity {
  /** A smaller cut of a distribution takes a million events to see, and gets no note. */
  private static final double UNCUT_SHARE = 0.999;

  private final MassBudget budget;
  private final String name;
  private final @Nullable BosonMultiplicity distribution;
  private final Model.Bosons bosons;
  private final int fixed;
  private final List<Note> notes = new ArrayList<>();

  Multiplicity(Model model) {
    Energies energies = model.energies();
    bosons = model.bosons();
    BosonCount count = bosons.count();
    budget = new MassBudget(model);
    fixed = count instanceof BosonCount.Fixed given ? given.bosons() : 0;
    if (count instanceof BosonCount.Distributed users) {
      name = users.label();
      distribution = users.distribution();
    } else {
      name = "leading-order";
      distribution =
          count instanceof BosonCount.LeadingOrderFit ? new LeadingOrder(bosons.rule()) : null;
    }

    if (budget.mostBosons(energies.min()) < fixed) {
      throw SettingsException.impossible(
          "the masses do not fit: the fermions and "
              + fixed
              + " gauge bosons need "
              + Numbers.gev(budget.needed(fixed))
              + ", and the threshold is "
              + Numbers.gev(energies.min())
              + "; raise --threshold"
              + (budget.mostBosons(energies.min()) < 0
                  ? ""
                  : ", or lower --bosons to " + budget.mostBosons(energies.min())));
    }
    double highest = bosons.energyFor(energies.max());
    if (distribution instanceof MultiplicityLaw law) {
      notes.addAll(
          Note.about("multiplicity law", law.notes(bosons.energyFor(energies.min()), highest)));
    } else if (distribution instanceof LeadingOrder) {
      if (LeadingOrder.peak(highest) > BosonCount.MAX - LeadingOrder.TAIL) {
        throw new SettingsException(
            "the leading-order multiplicity passes "
                + BosonCount.MAX
                + " bosons; lower --max-energy to 330TeV, or set --freeze-bosons-above");
      } else if (highest > LeadingOrder.WIDTH_HELD_ABOVE) {
        notes.add(
            new Note(
                "held width",
                "above 40 TeV the leading-order multiplicity keeps its width at 40 TeV"));
      }
    }
  }

  /** Checks that some bosons fit at each energy, and returns what a user should know. */
  List<Note> check(double[] energies) {
    List<Note> all = new ArrayList<>(notes);
    if (distribution != null) {
      checkCut(distribution, energies, all);
    }
    return all;
  }

  int draw(UniformRandomProvider random, double energy) {
    if (distribution == null) {
      return fixed;
    }
    int count = Draw.index(random, probabilities(distribution, energy, budget.mostBosons(energy)));
    if (count < 0) {
      throw nothingFits(energy);
    }
    return count;
  }

  private void checkCut(BosonMultiplicity model, double[] energies, List<Note> remarks) {
    double worstShare = 1;
    double worstEnergy = 0;
    for (double energy : energies) {
      double[] all = probabilities(model, energy, BosonCount.MAX);
      double kept = Arrays.stream(all, 0, budget.mostBosons(energy) + 1).sum();
      if (kept == 0) {
        throw nothingFits(energy);
      }
      double share = kept / Arrays.stream(all).sum();
      if (share < worstShare) {
        worstShare = share;
        worstEnergy = energy;
      }
    }
    if (worstShare < UNCUT_SHARE) {
      remarks.add(
          new Note(
              "cut multiplicity",
              "at "
                  + Numbers.gev(worstEnergy)
                  + " only "
                  + budget.mostBosons(worstEnergy)
                  + " gauge bosons fit, which cuts "
                  + Decimal.brief(100 * (1 - worstShare), 2)
                  + "% off the multiplicity distribution"));
    }
  }

  private double[] probabilities(BosonMultiplicity model, double sqrtSHat, int most) {
    double energy = bosons.energyFor(sqrtSHat);
    double[] probabilities = new double[most + 1];
    for (int i = 0; i <= most; i++) {
      int n = i;
      probabilities[n] =
          UserCode.call(
              () -> model.probability(n, energy),
              () -> "the multiplicity " + name + " for " + n + " bosons at " + Numbers.gev(energy));
    }
    return probabilities;
  }

  private SettingsException nothingFits(double energy) {
    return SettingsException.impossible(
        "the masses do not fit: at "
            + Numbers.gev(energy)
            + " the multiplicity ("
            + name
            + ") gives no chance to any number up to "
            + budget.mostBosons(energy)
            + " gauge bosons; raise --threshold, or change --bosons");
  }
}
