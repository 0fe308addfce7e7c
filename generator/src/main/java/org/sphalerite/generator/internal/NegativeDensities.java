package org.sphalerite.generator.internal;

import java.util.ArrayList;
import java.util.List;
import org.sphalerite.generator.internal.model.Incoming;
import org.sphalerite.generator.internal.model.Model;
import org.sphalerite.generator.internal.pdf.BuiltInSet;
import org.sphalerite.generator.internal.rate.Quadrature;
import org.sphalerite.generator.internal.rate.Rate;
import org.sphalerite.generator.internal.text.Numbers;
import org.sphalerite.support.text.Decimal;

/** Warns where counting negative parton densities as zero changes a cross section. */
final class NegativeDensities {
  private static final double TOLERATED = 0.02;

  private NegativeDensities() {}

  /** Returns whether the sampled and the signed integral differ by more than is tolerated. */
  static boolean matter(Quadrature sigma) {
    return Math.abs(sigma.value() - sigma.signed()) > TOLERATED * Math.abs(sigma.signed());
  }

  /** Returns the warnings. {@code factor} is the mean of a user's matrix element, or 1. */
  static List<String> warnings(Model model, Rate rate, double factor) {
    String where = " above " + Numbers.gev(model.energies().min()) + " is ";
    if (matter(rate.total())) {
      return List.of(
          model.partons().nominal().setName()
              + " has negative densities, which count as zero: the cross section"
              + where
              + both(rate.total(), factor)
              + ", and the events' flavours are distorted too; use "
              + waysOut(model));
    }
    List<Quadrature> all = rate.variations().integrals();
    List<Quadrature> affected = all.stream().filter(NegativeDensities::matter).toList();
    if (affected.isEmpty()) {
      return List.of();
    }
    Quadrature worst = affected.get(0);
    for (Quadrature sigma : affected) {
      worst = gap(sigma) > gap(worst) ? sigma : worst;
    }
    return List.of(
        "negative densities, which count as zero, change the cross section of "
            + affected.size()
            + " of the "
            + all.size()
            + " uncertainty weights: that of "
            + rate.variations().names().get(all.indexOf(worst)).name()
            + where
            + both(worst, factor)
            + "; for the uncertainty, use a set that stays positive at high x");
  }

  private static double gap(Quadrature sigma) {
    return Math.abs(sigma.value() - sigma.signed());
  }

  private static String both(Quadrature sigma, double factor) {
    return Decimal.brief(factor * sigma.value(), 4)
        + " pb, but "
        + Decimal.brief(factor * sigma.signed(), 4)
        + " pb with their signs kept";
  }

  private static String waysOut(Model model) {
    List<String> ways = new ArrayList<>();
    String positive = BuiltInSet.CT14QED.setName();
    ways.add(
        model.partons().nominal().setName().equals(positive)
            ? "another --pdf"
            : "--pdf " + positive + ", which is built in");
    if (!Incoming.VALENCE.pairs().containsAll(model.incoming().pairs())) {
      ways.add("--incoming valence");
    }
    return String.join(", or ", ways);
  }
}
