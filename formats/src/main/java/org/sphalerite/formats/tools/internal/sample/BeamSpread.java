package org.sphalerite.formats.tools.internal.sample;

import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.sphalerite.formats.Particle;
import org.sphalerite.formats.internal.Limits;
import org.sphalerite.formats.internal.bridge.ForeignLayout;
import org.sphalerite.support.text.Decimal;

/**
 * The beams of a HepMC file, which may vary from event to event: in energy at any machine, and in
 * species too for a neutrino flux on a mixed target.
 */
public final class BeamSpread {
  /** Programs print a beam's energy with as few as six digits. */
  static final double ENERGY_TOLERANCE = 1e-6;

  private static final double ERRORS = 6;

  private final Set<List<Integer>> species = new LinkedHashSet<>();
  private final double[] means = new double[2];
  private final double[] deviations = new double[2];
  private long count;

  /** Takes an event's two beams, or none. */
  public void add(List<Particle> pair) {
    if (pair.isEmpty()) {
      return;
    }
    int first = ForeignLayout.isReversed(pair) ? 1 : 0;
    if (species.size() < Limits.ENTRIES) {
      species.add(List.of(pair.get(first).pdgId(), pair.get(1 - first).pdgId()));
    }
    count++;
    for (int side = 0; side < 2; side++) {
      double energy = pair.get(side == 0 ? first : 1 - first).energy();
      double step = energy - means[side];
      means[side] += step / (double) count;
      deviations[side] += step * (energy - means[side]);
    }
  }

  /** Tells whether two files share a pair of species, and their mean energies may be the same. */
  public boolean fits(BeamSpread other) {
    if (count == 0 || other.count == 0) {
      return count == other.count;
    }
    boolean fits = !Collections.disjoint(species, other.species);
    double freedom = (double) Math.max(1, count + other.count - 2);
    for (int side = 0; side < 2; side++) {
      double variance = (deviations[side] + other.deviations[side]) / freedom;
      double error = Math.sqrt(variance / (double) count + variance / (double) other.count);
      // A few events may underrate the spread by far.
      double allowed = ERRORS * (1 + 10 / freedom) * error;
      fits &=
          Math.abs(means[side] - other.means[side])
              <= allowed + ENERGY_TOLERANCE * Math.abs(means[side]);
    }
    return fits;
  }

  /** Returns the beams as messages show them. */
  public String text() {
    return count == 0 ? "unknown beams" : side(0) + " on " + side(1);
  }

  private String side(int side) {
    double spread = Math.sqrt(deviations[side] / (double) Math.max(1, count - 1));
    return species.iterator().next().get(side)
        + (" at " + Decimal.rounded(means[side], 9))
        + (spread > 0 ? " ± " + Decimal.rounded(spread, 2) + " GeV" : " GeV");
  }
}
