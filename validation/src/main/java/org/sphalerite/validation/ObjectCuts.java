package org.sphalerite.validation;

import org.sphalerite.formats.UsageException;
import org.sphalerite.support.text.Decimal;

/**
 * What counts as an object of a search: an anti-kT jet, or an isolated electron, muon or photon.
 * The rules are in docs/analysis.md. ΔR is measured in rapidity and azimuth. Immutable.
 *
 * <pre>{@code
 * ObjectCuts cuts = ObjectCuts.CMS.withMinPt(100).withMaxJetEta(5);
 * }</pre>
 */
public final class ObjectCuts {
  /**
   * The radius and the cuts of CMS's search, arXiv:2604.10732: R = 0.4, pT above 70 GeV, and |η|
   * below 2.5, or 2.4 for muons. The isolation, 0.15, is Sphalerite's own.
   */
  public static final ObjectCuts CMS = new ObjectCuts();

  private static final double LARGEST_RADIUS = 10;

  // Set only on a new copy.
  private double jetRadius = 0.4;
  private double minPt = 70;
  private double maxEta = 2.5;
  private double maxJetEta = 2.5;
  private double maxMuonEta = 2.4;
  private double isolation = 0.15;
  private double isolationRadius = Double.NaN;
  private double overlapRadius = Double.NaN;
  private boolean choosesJetRadius;
  private boolean choosesIsolation;

  private ObjectCuts() {}

  private ObjectCuts copy() {
    ObjectCuts copy = new ObjectCuts();
    copy.jetRadius = jetRadius;
    copy.minPt = minPt;
    copy.maxEta = maxEta;
    copy.maxJetEta = maxJetEta;
    copy.maxMuonEta = maxMuonEta;
    copy.isolation = isolation;
    copy.isolationRadius = isolationRadius;
    copy.overlapRadius = overlapRadius;
    copy.choosesJetRadius = choosesJetRadius;
    copy.choosesIsolation = choosesIsolation;
    return copy;
  }

  /**
   * Returns these cuts with another anti-kT radius R. The isolation cone and the radius of overlaps
   * follow it, unless they are set.
   *
   * @throws UsageException unless the radius is above 0 and at most 10
   */
  public ObjectCuts withJetRadius(double radius) {
    if (!(radius > 0 && radius <= LARGEST_RADIUS)) {
      throw new UsageException("--jet-radius must be above 0 and at most 10, such as 0.4");
    }
    ObjectCuts copy = copy();
    copy.jetRadius = radius;
    copy.choosesJetRadius = true;
    return copy;
  }

  /**
   * Returns these cuts with another pT, in GeV, that every object must exceed.
   *
   * @throws UsageException if the value is negative or NaN
   */
  public ObjectCuts withMinPt(double gev) {
    ObjectCuts copy = copy();
    copy.minPt = notNegative("--min-pt", gev);
    return copy;
  }

  /**
   * Returns these cuts with another bound on |η| for all objects, jets and muons too.
   *
   * @throws UsageException if the value is negative or NaN
   */
  public ObjectCuts withMaxEta(double eta) {
    ObjectCuts copy = copy();
    copy.maxEta = notNegative("--max-eta", eta);
    copy.maxJetEta = eta;
    copy.maxMuonEta = eta;
    return copy;
  }

  /**
   * Returns these cuts with another bound on |η| for jets.
   *
   * @throws UsageException if the value is negative or NaN
   */
  public ObjectCuts withMaxJetEta(double eta) {
    ObjectCuts copy = copy();
    copy.maxJetEta = notNegative("--max-jet-eta", eta);
    return copy;
  }

  /**
   * Returns these cuts with another bound on |η| for muons.
   *
   * @throws UsageException if the value is negative or NaN
   */
  public ObjectCuts withMaxMuonEta(double eta) {
    ObjectCuts copy = copy();
    copy.maxMuonEta = notNegative("--max-muon-eta", eta);
    return copy;
  }

  /**
   * Returns these cuts with another {@link #isolation}. Infinity asks for none.
   *
   * @throws UsageException if the value is negative or NaN
   */
  public ObjectCuts withIsolation(double share) {
    ObjectCuts copy = copy();
    copy.isolation = notNegative("--isolation", share);
    copy.choosesIsolation = true;
    return copy;
  }

  /**
   * Returns these cuts with an isolation cone of this ΔR, which no longer follows the jets' radius.
   *
   * @throws UsageException if the value is negative or NaN
   */
  public ObjectCuts withIsolationRadius(double radius) {
    ObjectCuts copy = copy();
    copy.isolationRadius = notNegative("--isolation-radius", radius);
    copy.choosesIsolation = true;
    return copy;
  }

  /**
   * Returns these cuts with this ΔR for overlap removal, which no longer follows the jets' radius.
   *
   * @throws UsageException if the value is negative or NaN
   */
  public ObjectCuts withOverlapRadius(double radius) {
    ObjectCuts copy = copy();
    copy.overlapRadius = notNegative("--overlap-radius", radius);
    return copy;
  }

  /** Returns the radius of the jets. */
  public double jetRadius() {
    return jetRadius;
  }

  /** Returns the pT, in GeV, that every object exceeds. */
  public double minPt() {
    return minPt;
  }

  /** Returns the bound on |η| for electrons and photons. */
  public double maxEta() {
    return maxEta;
  }

  /** Returns the bound on |η| for jets. */
  public double maxJetEta() {
    return maxJetEta;
  }

  /** Returns the bound on |η| for muons. */
  public double maxMuonEta() {
    return maxMuonEta;
  }

  /** Returns the most pT that may surround a lepton or a photon, as a share of its own. */
  public double isolation() {
    return isolation;
  }

  /** Returns the ΔR within which that pT is summed. */
  public double isolationRadius() {
    return Double.isNaN(isolationRadius) ? jetRadius : isolationRadius;
  }

  /** Returns the ΔR within which an object gives way to a lepton or a photon. */
  public double overlapRadius() {
    return Double.isNaN(overlapRadius) ? jetRadius : overlapRadius;
  }

  /** Tells whether the jets' radius has been set, and is not merely the default. */
  boolean choosesJetRadius() {
    return choosesJetRadius;
  }

  /** Tells whether the isolation or its cone has been set. */
  boolean choosesIsolation() {
    return choosesIsolation;
  }

  /** Returns the cuts in words, for people. */
  @Override
  public String toString() {
    return ("anti-kT jets of R = %s in |η| < %s, e and γ in |η| < %s, and μ in |η| < %s,"
            + " with pT > %s GeV; %s; overlaps removed within ΔR = %s")
        .formatted(
            text(jetRadius),
            text(maxJetEta),
            text(maxEta),
            text(maxMuonEta),
            text(minPt),
            Double.isInfinite(isolation)
                ? "no isolation"
                : "isolation " + text(isolation) + " within ΔR = " + text(isolationRadius()),
            text(overlapRadius()));
  }

  private static String text(double value) {
    return Double.isInfinite(value) ? "∞" : Decimal.rounded(value, 9);
  }

  private static double notNegative(String name, double value) {
    if (!(value >= 0)) {
      throw new UsageException(name + " must be 0 or more, not " + Decimal.rounded(value, 9));
    }
    return value;
  }
}
