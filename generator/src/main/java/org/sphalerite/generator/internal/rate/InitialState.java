package org.sphalerite.generator.internal.rate;

import org.sphalerite.formats.PdfInfo;

/**
 * Two colliding partons.
 *
 * @param energy √ŝ in GeV
 * @param pair the place of the two flavours in the list of those that may collide
 * @param partons the flavours, momentum fractions and densities
 * @param tries the draws that it took
 */
public record InitialState(double energy, int pair, PdfInfo partons, int tries) {}
