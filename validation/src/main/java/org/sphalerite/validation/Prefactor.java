package org.sphalerite.validation;

/**
 * The number on a sample's run card to which its cross section is proportional.
 *
 * @param name "p" under an electroweak normalisation, or "σ₀" for a parton cross section
 * @param value what the sample was made with; σ₀ is in pb
 * @param convention the normalisation that p multiplies, such as "cms-2018", or empty for σ₀. A p
 *     of "cms-2018" is about twice that of "left-handed" for the same cross section.
 */
public record Prefactor(String name, double value, String convention) {}
