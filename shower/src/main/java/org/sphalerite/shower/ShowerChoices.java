package org.sphalerite.shower;

import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalLong;

/**
 * All that was chosen for a shower and can change a number, apart from the seed.
 *
 * @param tune its name in capitals, such as "MONASH"
 * @param settings those of files and calls that reach Pythia, in their order
 * @param events the most events to shower
 * @param branchingRatio that of the forced decays
 * @param crossSection the one in pb that takes the place of the input's
 * @param crossSectionError its error in pb, or 0 without one
 */
public record ShowerChoices(
    String tune,
    List<Setting> settings,
    OptionalLong events,
    OptionalDouble branchingRatio,
    OptionalDouble crossSection,
    double crossSectionError) {

  /**
   * One of Pythia's settings.
   *
   * @param name such as {@code PartonLevel:MPI} or {@code 23:onMode}
   * @param value the value, without a comment
   * @param appends whether it adds to a list, with {@code +=}
   */
  public record Setting(String name, String value, boolean appends) {}
}
