package org.sphalerite.validation;

import java.util.List;

/**
 * What a search's upper limit in one region means for a sample, at the search's own confidence
 * level. A number that cannot be given is NaN: each limit on the sample if its acceptance A is not
 * above 0, those on the prefactor if it has {@linkplain AcceptanceTable#prefactor none}, and the
 * expected ones unless a {@linkplain Acceptance.Builder#regions table} gave them.
 *
 * @param visible the search's observed limit on σ × A, in pb
 * @param crossSection that limit over A, in pb. It bounds the σ that the file states, which for a
 *     filtered file is the one after its cuts.
 * @param prefactor the value of the sample's prefactor at which σ reaches that bound
 * @param expectedVisible the search's expected limit on σ × A, in pb
 * @param expectedCrossSection the expected limit on σ, in pb
 * @param expectedPrefactor the expected limit on the prefactor
 * @param tooFewEvents whether the events that pass are worth fewer than 10 of equal weight, so that
 *     the limit means little
 * @param ranges the observed limits under each of the region's own ranges, in their order
 */
public record Limit(
    double visible,
    double crossSection,
    double prefactor,
    double expectedVisible,
    double expectedCrossSection,
    double expectedPrefactor,
    boolean tooFewEvents,
    List<Range> ranges) {

  /**
   * How far one uncertainty moves a limit. A high end is NaN if the acceptance may be 0.
   *
   * @param group the name of the group of weights, or {@link Acceptance#ENERGY_SCALE}
   * @param crossSectionLow the low end of the limit on σ, in pb
   * @param crossSectionHigh its high end
   * @param prefactorLow the low end of the limit on the prefactor
   * @param prefactorHigh its high end
   */
  public record Range(
      String group,
      double crossSectionLow,
      double crossSectionHigh,
      double prefactorLow,
      double prefactorHigh) {}
}
