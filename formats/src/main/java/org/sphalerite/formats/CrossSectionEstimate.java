package org.sphalerite.formats;

import java.util.List;

/**
 * A sample's cross section as known at one of its events: HepMC's {@code GenCrossSection}. Other
 * generators refine it as they run, so that of the last event is the best. Immutable.
 *
 * @param values σ in pb: the nominal one alone, or one for each weight in the weights' order
 * @param errors the error of each value, in pb
 * @param accepted the number of events accepted so far, or −1 if unknown
 * @param attempted the number of events tried so far, or −1 if unknown
 */
public record CrossSectionEstimate(
    List<Double> values, List<Double> errors, long accepted, long attempted) {
  /**
   * Copies both lists.
   *
   * @throws IllegalArgumentException if they are empty or differ in length
   */
  public CrossSectionEstimate {
    values = List.copyOf(values);
    errors = List.copyOf(errors);
    if (values.isEmpty() || values.size() != errors.size()) {
      throw new IllegalArgumentException("an estimate needs values, and an error for each");
    }
  }
}
