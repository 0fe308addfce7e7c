package org.sphalerite.formats;

/**
 * The parton densities at which an event was made.
 *
 * @param parton1 the code of the parton from the first beam
 * @param parton2 the code of the parton from the second beam
 * @param x1 the first parton's momentum fraction
 * @param x2 the second parton's momentum fraction
 * @param scale the factorisation scale in GeV
 * @param xf1 x f(x, Q) of the first parton
 * @param xf2 x f(x, Q) of the second parton
 */
public record PdfInfo(
    int parton1, int parton2, double x1, double x2, double scale, double xf1, double xf2) {}
