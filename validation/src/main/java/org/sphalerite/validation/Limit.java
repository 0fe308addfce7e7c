package org.sphalerite.validation;

import java.util.List;
import java.util.Optional;

/**
 * What a search's upper limit in one region means for a sample, at the search's own confidence
 * level, or at 95% if it comes from {@link Counts}. A number that cannot be given is NaN: each
 * limit on the sample if its acceptance A is not above 0, those on the prefactor if it has
 * {@linkplain AcceptanceTable#prefactor none}, the expected ones unless a {@linkplain
 * Acceptance.Builder#regions table} or a background gave them, and the observed ones in a
 * {@linkplain #isProjection projection}.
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
 * @param ranges the observed limits, or the expected ones of a projection, under each of the
 *     region's own ranges, in their order
 * @param fromCounts the limits on events, if a background gave them
 */
public record Limit(
    double visible,
    double crossSection,
    double prefactor,
    double expectedVisible,
    double expectedCrossSection,
    double expectedPrefactor,
    boolean tooFewEvents,
    List<Range> ranges,
    Optional<EventLimit> fromCounts) {

  /** Tells whether there is a background but no data, so that only the expected limits exist. */
  public boolean isProjection() {
    return fromCounts.filter(events -> events.counts().observed().isEmpty()).isPresent();
  }

  /** Returns the bands of the expected limit on σ, in pb, if a background gave that limit. */
  public Optional<Band> crossSectionBand() {
    return band(expectedCrossSection);
  }

  /** Returns the bands of the expected limit on the prefactor, if a background gave that limit. */
  public Optional<Band> prefactorBand() {
    return band(expectedPrefactor);
  }

  private Optional<Band> band(double median) {
    return fromCounts.filter(events -> median > 0).map(events -> events.expected().about(median));
  }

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
