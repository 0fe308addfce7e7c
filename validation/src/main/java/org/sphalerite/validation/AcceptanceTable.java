package org.sphalerite.validation;

import java.util.List;
import java.util.Optional;
import org.sphalerite.formats.Sigma;
import org.sphalerite.formats.Warning;

/**
 * One file's acceptances and visible cross sections, in each signal region of an {@link
 * Acceptance}. A number that the file cannot give is NaN.
 *
 * @param file the file's name
 * @param events the number of its events
 * @param crossSection its cross section, stated or estimated, if it gives one
 * @param regions one for each pair of cuts, or each that a table lists, by rising N and then S_T
 * @param warnings what to know before trusting the numbers, the caveats' messages included
 * @param caveats why the sample's cross section, and so every yield here, may mislead
 * @param prefactor the p or σ₀ of its run card, if its cross section is proportional to one, and no
 *     caveat says that this is not the cross section of its events
 * @param chosen the region that stands for the sample. Of those that a {@linkplain
 *     Acceptance.Builder#regions table} lists, it is the first with the lowest expected limit on σ,
 *     and none if no event passes any. Otherwise it is the only region, and none on a grid.
 */
public record AcceptanceTable(
    String file,
    long events,
    Optional<Sigma> crossSection,
    List<Region> regions,
    List<String> warnings,
    List<Warning> caveats,
    Optional<Prefactor> prefactor,
    Optional<Region> chosen) {

  /**
   * A signal region: the events with at least N objects, and S_T above a threshold.
   *
   * @param minObjects the least number of objects
   * @param minSt the S_T that they exceed, in GeV
   * @param events how many they are
   * @param acceptance their share of the file's sum of nominal weights, as a fraction; negative
   *     weights can put it outside 0 to 1
   * @param acceptanceError its statistical error
   * @param crossSection σ × acceptance, in pb
   * @param crossSectionError its statistical error in pb, with that of σ
   * @param ranges one for each group of weights that has a rule and all its members, and then one
   *     for the {@linkplain Acceptance.Builder#energyScale energy scale}, if that was asked for
   * @param limit the upper limits, if the search's were given
   */
  public record Region(
      int minObjects,
      double minSt,
      long events,
      double acceptance,
      double acceptanceError,
      double crossSection,
      double crossSectionError,
      List<Range> ranges,
      Optional<Limit> limit) {}

  /**
   * The uncertainty that one group of weights, such as the scale variations or a set of parton
   * densities, or the energy scale gives in a region. The ends are values, not shifts.
   *
   * @param group the group's name, or {@link Acceptance#ENERGY_SCALE}
   * @param acceptanceLow the low end for the acceptance
   * @param acceptanceHigh its high end
   * @param crossSectionLow the low end for σ × acceptance, in pb
   * @param crossSectionHigh its high end
   */
  public record Range(
      String group,
      double acceptanceLow,
      double acceptanceHigh,
      double crossSectionLow,
      double crossSectionHigh) {}
}
