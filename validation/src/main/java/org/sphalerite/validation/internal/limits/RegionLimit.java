package org.sphalerite.validation.internal.limits;

/**
 * A signal region with a search's upper limits on σ × A.
 *
 * @param minObjects the least number of objects
 * @param minSt what S_T must exceed, in GeV
 * @param observed the observed limit, in pb
 * @param expected the expected one, in pb, or NaN
 */
public record RegionLimit(int minObjects, double minSt, double observed, double expected) {}
