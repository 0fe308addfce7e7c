package org.sphalerite.generator.internal.content;

/**
 * An outgoing quark or lepton.
 *
 * @param code its PDG code
 * @param triplet the generation whose junction it is a leg of, or 0
 * @param beam the incoming parton, 1 or 2, whose colour it carries on, or 0
 * @param polarised whether it comes from a left-handed doublet; a spectator does not
 */
public record Fermion(int code, int triplet, int beam, boolean polarised) {}
