package org.sphalerite.formats.provenance;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How a sample was showered.
 *
 * @param settings the lines that Pythia was given, or null before any shower
 * @param seeds the seed of each shower whose events the file holds
 * @param finalOnly whether only the beams, the hard process and the final particles were kept
 * @param branching what the cross sections were multiplied by for forced decays
 * @param weightFactor the same for the weights, which is 1 where they are ±1 by convention
 */
record Showering(
    @Nullable List<String> settings,
    List<String> seeds,
    boolean finalOnly,
    double branching,
    double weightFactor) {
  static final Showering NONE = new Showering(null, List.of(), false, 1, 1);

  Showering by(@Nullable List<String> lines, List<String> allSeeds) {
    return new Showering(lines, allSeeds, finalOnly, branching, weightFactor);
  }

  Showering keepingFinalOnly() {
    return new Showering(settings, seeds, true, branching, weightFactor);
  }

  Showering times(double ratio, double ofWeights) {
    return new Showering(settings, seeds, finalOnly, branching * ratio, weightFactor * ofWeights);
  }

  /** Tells whether there is more to record than the settings and the seeds. */
  boolean isSpecial() {
    return finalOnly || branching != 1;
  }
}
