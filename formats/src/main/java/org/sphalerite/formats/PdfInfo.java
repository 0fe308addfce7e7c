package org.sphalerite.formats;

/**
 * The parton densities at which an event was made: what is needed to reweight it to others.
 * Immutable.
 *
 * @param parton1 the PDG code of the parton from the first beam
 * @param parton2 the PDG code of the parton from the second beam
 * @param x1 the first parton's share of its beam's momentum
 * @param x2 the second parton's share of its beam's momentum
 * @param scale the factorisation scale Q in GeV
 * @param xf1 the momentum density x f(x, Q) of the first parton
 * @param xf2 the momentum density x f(x, Q) of the second parton
 */
public record PdfInfo(
    int parton1, int parton2, double x1, double x2, double scale, double xf1, double xf2) {}
