package org.sphalerite.generator.internal.content;

import java.util.List;

/**
 * What comes out of one collision.
 *
 * @param fermions the quarks of each junction in turn, those that pass through, and the leptons
 * @param bosons the PDG codes of the gauge and Higgs bosons
 * @param masses the masses of the fermions and then of the bosons
 */
@SuppressWarnings("ArrayRecordComponent")
public record Content(List<Fermion> fermions, int[] bosons, double[] masses) {}
