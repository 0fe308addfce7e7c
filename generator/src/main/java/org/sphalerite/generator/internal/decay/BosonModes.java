package org.sphalerite.generator.internal.decay;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.sphalerite.generator.internal.math.Draw;
import org.sphalerite.generator.internal.model.Pdg;

/**
 * The decays of the W or the Z, with their branching ratios. Those to leptons are measured: they
 * are the Particle Data Group's (2022) averages over the generations. Quarks take the rest, in
 * proportion to their squared couplings.
 */
final class BosonModes {
  private static final double W_TO_LEPTON = 0.1086;
  private static final double Z_TO_LEPTON = 0.033658;
  private static final double Z_TO_NEUTRINO = 0.2 / 3;

  /**
   * The effective sin²θ_W at the Z pole, from LEP and SLD (hep-ex/0509008). The setting of a like
   * name is only the share of photons, which a user may put anywhere from 0 to 1.
   */
  private static final double SIN2_THETA = 0.23153;

  /**
   * A decay of the W⁺ or the Z.
   *
   * @param fermion the PDG code of one daughter
   * @param anti that of the antiparticle of the other
   * @param left whether the current is left-chiral
   */
  record Mode(int fermion, int anti, boolean left) {}

  private final List<Mode> modes = new ArrayList<>();
  private double[] shares = {};

  private BosonModes() {}

  /** Returns the decays of the W⁺, given |V_CKM| row by row. */
  static BosonModes ofW(List<Double> ckm) {
    BosonModes w = new BosonModes();
    for (int generation = 1; generation <= 3; generation++) {
      w.add(new Mode(Pdg.neutrino(generation), Pdg.lepton(generation), true), W_TO_LEPTON);
    }
    List<Double> open = ckm.subList(0, 6);
    double sum = open.stream().mapToDouble(v -> v * v).sum();
    for (int i = 0; i < open.size(); i++) {
      double share = (1 - 3 * W_TO_LEPTON) * open.get(i) * open.get(i) / sum;
      w.add(new Mode(Pdg.upType(1 + i / 3), Pdg.downType(1 + i % 3), true), share);
    }
    return w;
  }

  /** Returns the decays of the Z, each chirality apart. */
  static BosonModes ofZ() {
    BosonModes z = new BosonModes();
    for (int generation = 1; generation <= 3; generation++) {
      z.addNeutral(Pdg.lepton(generation), Z_TO_LEPTON);
      z.addNeutral(Pdg.neutrino(generation), Z_TO_NEUTRINO);
    }
    double hadrons = 1 - 3 * (Z_TO_LEPTON + Z_TO_NEUTRINO);
    double sum = 2 * strength(Pdg.UP) + 3 * strength(Pdg.DOWN);
    for (int quark = Pdg.DOWN; quark <= Pdg.BOTTOM; quark++) {
      z.addNeutral(quark, hadrons * strength(quark) / sum);
    }
    return z;
  }

  Mode draw(UniformRandomProvider random) {
    return modes.get(Draw.index(random, shares));
  }

  private void add(Mode mode, double share) {
    shares = Arrays.copyOf(shares, modes.size() + 1);
    shares[modes.size()] = share;
    modes.add(mode);
  }

  private void addNeutral(int fermion, double share) {
    for (boolean left : new boolean[] {true, false}) {
      add(new Mode(fermion, fermion, left), share * strength(fermion, left) / strength(fermion));
    }
  }

  private static double strength(int fermion) {
    return strength(fermion, true) + strength(fermion, false);
  }

  /** Returns the square of the Z's coupling T₃ − Q sin²θ_W to one chirality of a fermion. */
  private static double strength(int fermion, boolean left) {
    double isospin = fermion % 2 == 0 ? 0.5 : -0.5;
    double coupling = (left ? isospin : 0) - Pdg.threeCharge(fermion) / 3.0 * SIN2_THETA;
    return coupling * coupling;
  }
}
