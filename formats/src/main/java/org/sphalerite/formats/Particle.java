package org.sphalerite.formats;

/**
 * One entry of an event. Momenta and masses are in GeV.
 *
 * @param pdgId the Particle Data Group code
 * @param status the {@link Status} in the event's {@link Event.Convention}
 * @param firstMother the first mother, counted from 1, or 0; always 0 in the HepMC convention,
 *     where {@link Event#vertices()} alone holds the history
 * @param lastMother the last mother, counted from 1, or 0
 * @param colour the colour tag, or 0
 * @param anticolour the anticolour tag, or 0
 * @param px the momentum along x
 * @param py the momentum along y
 * @param pz the momentum along the first beam
 * @param energy the energy
 * @param mass the generated mass
 * @param lifetime the proper lifetime in mm
 * @param helicity −1 for left-handed, +1 for right-handed, or {@link #UNPOLARISED}
 */
public record Particle(
    int pdgId,
    int status,
    int firstMother,
    int lastMother,
    int colour,
    int anticolour,
    double px,
    double py,
    double pz,
    double energy,
    double mass,
    double lifetime,
    double helicity) {

  /** The helicity of a particle whose spin is unknown or averaged over. */
  public static final double UNPOLARISED = 9;

  /** Returns the transverse momentum in GeV. */
  public double pt() {
    return Math.sqrt(px * px + py * py);
  }

  /** Returns an unpolarised particle with no mothers, colour or lifetime; the withers add them. */
  public static Particle of(int pdgId, int status, FourMomentum p, double mass) {
    return new Particle(
        pdgId, status, 0, 0, 0, 0, p.px(), p.py(), p.pz(), p.energy(), mass, 0, UNPOLARISED);
  }

  /** Returns the four-momentum. */
  public FourMomentum momentum() {
    return new FourMomentum(px, py, pz, energy);
  }

  /** Returns this particle with another status. */
  public Particle withStatus(int code) {
    return with(code, firstMother, lastMother, colour, anticolour, helicity);
  }

  /** Returns this particle with other mothers, counted from 1. */
  public Particle withMothers(int first, int last) {
    return with(status, first, last, colour, anticolour, helicity);
  }

  /** Returns this particle with other colour tags. */
  public Particle withColours(int tag, int antitag) {
    return with(status, firstMother, lastMother, tag, antitag, helicity);
  }

  /** Returns this particle with another helicity. */
  public Particle withHelicity(double value) {
    return with(status, firstMother, lastMother, colour, anticolour, value);
  }

  private Particle with(int code, int first, int last, int tag, int antitag, double spin) {
    return new Particle(
        pdgId, code, first, last, tag, antitag, px, py, pz, energy, mass, lifetime, spin);
  }
}
