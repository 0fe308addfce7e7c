package org.sphalerite.generator.internal.model;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.sphalerite.generator.MatrixElement;
import org.sphalerite.generator.internal.pdf.Pdf;
import org.sphalerite.generator.internal.pdf.PdfSet;

/** All parameters of the physics, checked against each other. docs/physics.md explains them. */
public record Model(
    Energies energies,
    Channels channels,
    Incoming incoming,
    SigmaShape shape,
    Sigma0 sigma0,
    Partons partons,
    Fermions fermions,
    Bosons bosons,
    Masses masses,
    PhaseSpace phaseSpace,
    Decays decays,
    Weighting weighting) {

  /** Checks that the user's tables and formulas cover the run. */
  public Model {
    if (shape instanceof SigmaTable table) {
      Energies.checkCovered("cross section", table.energies(), energies.min(), energies.max());
    }
    if (bosons.count() instanceof BosonCount.Distributed distributed) {
      double from = bosons.energyFor(energies.min());
      double to = bosons.energyFor(energies.max());
      if (distributed.distribution() instanceof MultiplicityTable table) {
        Energies.checkCovered("boson", table.energies(), from, to);
      } else if (distributed.distribution() instanceof MultiplicityLaw law) {
        // Its parameters are linear, so the two ends decide.
        law.check(from);
        law.check(to);
      }
    }
  }

  /**
   * How the channels share the cross section.
   *
   * @param blnv the share of BLNV events
   * @param rising the share of those in which B and L rise
   */
  public record Channels(double blnv, double rising) {
    /** Returns a channel's share. */
    public double share(Channel channel) {
      return switch (channel) {
        case FALLING -> blnv * (1 - rising);
        case RISING -> blnv * rising;
        case MULTI_W -> 1 - blnv;
      };
    }

    /** Returns the channels that have a share. */
    public List<Channel> open() {
      return Stream.of(Channel.values()).filter(channel -> share(channel) > 0).toList();
    }
  }

  /** The parton cross section σ₀ at threshold. */
  public sealed interface Sigma0 {
    /** The same for all partons, in pb. */
    record Given(double picobarns) implements Sigma0 {}

    /** p/m_W², times a convention's factor for the two flavours. */
    record Electroweak(Convention convention, double p) implements Sigma0 {}
  }

  /**
   * The parton densities.
   *
   * @param nominal those that events are drawn from
   * @param variesScale whether events carry weights for twice and half the scale
   * @param variations the other densities that events carry weights for
   */
  public record Partons(
      Pdf nominal, Scale scale, boolean variesScale, List<Members> variations, WeightNames names) {}

  /** How the uncertainty weights are named. */
  public enum WeightNames {
    /** By what they mean, as MUR1_MUF2. */
    SPHALERITE,
    /** By number, as in the MadGraph samples that experiments' software is written for. */
    MADGRAPH
  }

  /** Members of one set, which make one weight group. */
  public record Members(PdfSet set, List<Pdf> members) {}

  /**
   * The scale Q of the densities and of the shower's start.
   *
   * @param fixed a value in GeV to take in place of √ŝ
   * @param freezes whether a scale beyond a grid is held at its edge, and not refused
   */
  public record Scale(Optional<Double> fixed, double factor, boolean freezes) {
    /** Returns Q in GeV. */
    public double at(double sqrtSHat) {
      return factor * (fixed.isPresent() ? fixed.get() : sqrtSHat);
    }

    /** Returns a multiple of this scale. */
    public Scale times(double variation) {
      return new Scale(fixed, variation * factor, freezes);
    }
  }

  /** When an incoming parton takes part in the vertex, and does not just pass through. */
  public enum Absorption {
    /** Whenever the change of B allows it. */
    ALWAYS,
    /** When its own antiparticle is among the twelve fermions of the vertex: BaryoGEN's rule. */
    MATCHING,
    /** Both partons are spectators. */
    NEVER
  }

  /**
   * How the fermions are chosen.
   *
   * @param ckm |V| row by row, if the down-type quarks of a BLNV vertex are projected through it
   */
  public record Fermions(Absorption absorption, Optional<List<Double>> ckm) {}

  /** Whose rule picks the kinds of bosons, and the width of the leading-order multiplicity. */
  public enum BosonRule {
    /** The text of the HERBVI paper. */
    PAPER,
    /** The HERBVI program, which does not follow that text. */
    PROGRAM
  }

  /**
   * How the bosons are chosen.
   *
   * @param frozenAbove the √ŝ in GeV above which their distribution stays as it is; may be infinite
   * @param sin2ThetaW the share of photons among the neutral gauge bosons
   * @param higgsRatio the mean number of Higgs bosons per gauge boson, or the chance of each
   *     further pair under the program's rule
   */
  public record Bosons(
      BosonCount count, BosonRule rule, double frozenAbove, double sin2ThetaW, double higgsRatio) {
    /** Returns the energy whose distribution holds at a parton energy. */
    public double energyFor(double sqrtSHat) {
      return Math.min(sqrtSHat, frozenAbove);
    }
  }

  /** How the momenta are drawn. */
  public enum PhaseSpace {
    /** Evenly in Lorentz-invariant phase space. */
    FLAT,
    /** From a chain of two-body decays whose weights are all but ignored, as in BaryoGEN. */
    BARYOGEN
  }

  /**
   * What the generator decays itself, with its spin.
   *
   * @param bosons whether the gauge bosons get the instanton's helicities, and W and Z decay
   * @param ckm |V| row by row, which shares out the W's decays to quarks
   */
  public record Decays(boolean tops, boolean bosons, List<Double> ckm) {}

  /**
   * What an event's weight holds.
   *
   * @param phaseSpace whether it keeps the phase-space weight
   * @param amplitude the matrix element; the values of a user's are checked
   * @param unweights whether events are kept in proportion to a user's element, in place of a
   *     weight
   * @param bound the user's bound for that unweighting
   */
  public record Weighting(
      boolean phaseSpace, Amplitude amplitude, boolean unweights, Optional<Double> bound) {
    /** Returns the user's matrix element, if there is one. */
    public Optional<MatrixElement> element() {
      return amplitude instanceof Amplitude.Coded coded
          ? Optional.of(coded.element())
          : Optional.empty();
    }

    /** Returns whether the instanton's factor shapes the momenta, which leaves no weight. */
    public boolean leadingOrder() {
      return amplitude == Amplitude.BuiltIn.LEADING_ORDER;
    }

    /** Returns whether the weights differ from event to event. */
    public boolean isWeighted() {
      return phaseSpace || (element().isPresent() && !unweights);
    }
  }
}
