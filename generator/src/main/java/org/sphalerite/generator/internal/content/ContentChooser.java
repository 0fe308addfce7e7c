package org.sphalerite.generator.internal.content;

import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.sphalerite.generator.SettingsException;
import org.sphalerite.generator.internal.model.Channel;
import org.sphalerite.generator.internal.model.Masses;
import org.sphalerite.generator.internal.model.Model;
import org.sphalerite.generator.internal.model.Pdg;
import org.sphalerite.generator.internal.text.Numbers;
import org.sphalerite.support.text.Note;

/** Chooses all outgoing particles of a collision. */
public final class ContentChooser {
  /**
   * The share of √ŝ that must be left for motion, so that rounding does not spoil MAMBO's weight.
   */
  static final double MIN_KINETIC_SHARE = 1e-5;

  private static final int MAX_TRIES = 100_000;

  private final Masses masses;
  private final Multiplicity multiplicity;
  private final FermionChooser fermionChooser;
  private final BosonChooser bosonChooser;

  /**
   * Prepares the choices.
   *
   * @throws SettingsException if the masses do not fit at the threshold
   */
  public ContentChooser(Model model) {
    masses = model.masses();
    multiplicity = new Multiplicity(model);
    fermionChooser = new FermionChooser(model.fermions(), masses);
    bosonChooser = new BosonChooser(model.bosons());
  }

  /** Checks the multiplicity at values of √ŝ that span the run, and returns any remarks. */
  public List<Note> check(double[] energies) {
    return multiplicity.check(energies);
  }

  /** Returns the particles that come out when two partons collide at an energy √ŝ. */
  public Content draw(
      UniformRandomProvider random, Channel channel, int first, int second, double energy) {
    int[] incoming = {first, second};
    int count = multiplicity.draw(random, energy);
    double topProbability = fermionChooser.topProbability(energy, count);
    for (int tries = 0; tries < MAX_TRIES; tries++) {
      // The fermions come first, and fix the charge that the bosons must carry.
      List<Fermion> fermions = fermionChooser.draw(random, channel, incoming, topProbability);
      int threeCharge = Pdg.threeCharge(first) + Pdg.threeCharge(second);
      for (Fermion fermion : fermions) {
        threeCharge -= Pdg.threeCharge(fermion.code());
      }
      if (Math.abs(threeCharge / 3) > count) {
        continue;
      }
      int[] bosons = bosonChooser.draw(random, count, threeCharge / 3);

      // If the masses do not fit, √ŝ and n_B are kept and the particles are drawn again.
      double[] all = new double[fermions.size() + bosons.length];
      double sum = 0;
      for (int i = 0; i < all.length; i++) {
        all[i] =
            masses.of(i < fermions.size() ? fermions.get(i).code() : bosons[i - fermions.size()]);
        sum += all[i];
      }
      if (sum < energy * (1 - MIN_KINETIC_SHARE)) {
        return new Content(fermions, bosons, all);
      }
    }
    throw new SettingsException(
        "no choice of particles conserves charge and fits into "
            + Numbers.gev(energy)
            + " with "
            + count
            + " gauge bosons; raise --threshold, or change the masses");
  }
}
