package org.sphalerite.generator.internal.content;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.sphalerite.generator.internal.math.BesselK;
import org.sphalerite.generator.internal.math.Draw;
import org.sphalerite.generator.internal.settings.Config;
import org.sphalerite.generator.internal.settings.Keys;

/** Chooses the outgoing fermions: HERBVI's HVHEVT, HVHMWE and HVHPQM. */
final class FermionChooser {
  private final Masses masses;
  private final boolean alwaysSpectators;
  private final boolean projects;
  private final double[][] ckmSquared = new double[3][3];

  FermionChooser(Config config, Masses masses) {
    this.masses = masses;
    alwaysSpectators = config.get(Keys.SPECTATORS);
    projects = config.get(Keys.CKM);
    List<Double> ckm = config.get(Keys.CKM_MATRIX);
    for (int i = 0; i < 9; i++) {
      ckmSquared[i / 3][i % 3] = ckm.get(i) * ckm.get(i);
    }
  }

  /** Returns the chance of t rather than b: the paper's estimate from phase space. */
  double topProbability(double energy, int bosons) {
    double kinetic = energy - bosons * masses.of(Pdg.W);
    double beta = 1.5 * bosons / Math.max(kinetic, 1e-9 * energy);
    double top = beta * masses.of(Pdg.TOP);
    double bottom = beta * masses.of(Pdg.BOTTOM);
    return 1
        / (1 + StrictMath.exp(top - bottom) * BesselK.scaledK1(bottom) / BesselK.scaledK1(top));
  }

  List<Fermion> draw(
      UniformRandomProvider random, Channel channel, int[] incoming, double topProbability) {
    List<Fermion> fermions = new ArrayList<>(14);
    if (channel == Channel.MULTI_W) {
      // Each quark scatters within its doublet, and keeps its colour.
      for (int beam = 1; beam <= 2; beam++) {
        int quark = incoming[beam - 1];
        int code =
            alwaysSpectators
                ? quark
                : Integer.signum(quark) * member(random, Pdg.generation(quark), topProbability);
        fermions.add(new Fermion(code, 0, beam, !alwaysSpectators));
      }
      return fermions;
    }

    // The vertex has three quark doublets of each generation. One that absorbs a parton makes none.
    int sign = channel.sign();
    for (int generation = 1; generation <= 3; generation++) {
      int legs = 3;
      for (int parton : incoming) {
        legs -= absorbs(sign, parton) && Pdg.generation(parton) == generation ? 1 : 0;
      }
      for (int leg = 0; leg < legs; leg++) {
        int code = member(random, generation, topProbability);
        if (projects && code % 2 == 1) {
          code = 2 * Draw.index(random, ckmSquared[generation - 1]) + 1;
        }
        fermions.add(new Fermion(sign * code, generation, 0, true));
      }
    }
    for (int beam = 1; beam <= 2; beam++) {
      if (!absorbs(sign, incoming[beam - 1])) {
        fermions.add(new Fermion(incoming[beam - 1], 0, beam, false));
      }
    }
    for (int lepton = 11; lepton <= 15; lepton += 2) {
      fermions.add(new Fermion(sign * (random.nextBoolean() ? lepton : lepton + 1), 0, 0, true));
    }
    return fermions;
  }

  private boolean absorbs(int sign, int parton) {
    return !alwaysSpectators && sign * parton < 0;
  }

  private static int member(UniformRandomProvider random, int generation, double topProbability) {
    boolean upper = random.nextDouble() < (generation == 3 ? topProbability : 0.5);
    return upper ? 2 * generation : 2 * generation - 1;
  }
}
