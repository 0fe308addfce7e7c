package org.sphalerite.validation;

import java.util.Locale;

/**
 * A published search for sphalerons, as far as cuts can stand for it. The isolation is Sphalerite's
 * own in each, or a detector's. Later releases may add searches.
 */
public enum Search {
  /**
   * CMS's search in 35.9 fb⁻¹, arXiv:1805.06013: jets reach |η| = 5, and overlaps are removed
   * within ΔR = 0.3. Its region, N ≥ 8 and S_T above 6.2 TeV, is recalled, and not checked against
   * the paper.
   */
  CMS_2018(ObjectCuts.CMS.withMaxJetEta(5).withOverlapRadius(0.3), 8, 6200, 0),

  /**
   * CMS's search in 138 fb⁻¹, arXiv:2604.10732: {@link ObjectCuts#CMS}, and the start of its signal
   * region, at N ≥ 4, S_T above 5.2 TeV and a sphericity above 0.1. Its limit comes from a trained
   * classifier, which cuts cannot reproduce.
   */
  CMS_2026(ObjectCuts.CMS, 4, 5200, 0.1);

  @SuppressWarnings("ImmutableEnumChecker") // ObjectCuts sets its fields only on a new copy.
  private final ObjectCuts cuts;

  private final int minObjects;
  private final double minSt;
  private final double minSphericity;

  Search(ObjectCuts cuts, int minObjects, double minSt, double minSphericity) {
    this.cuts = cuts;
    this.minObjects = minObjects;
    this.minSt = minSt;
    this.minSphericity = minSphericity;
  }

  /** Returns the name that {@code --search} and JSON use, such as {@code cms-2018}. */
  public String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Returns what counts as an object. */
  public ObjectCuts cuts() {
    return cuts;
  }

  /** Returns the least number of objects in its region. */
  public int minObjects() {
    return minObjects;
  }

  /** Returns what S_T must exceed in its region, in GeV. */
  public double minSt() {
    return minSt;
  }

  /** Returns what the transverse sphericity must exceed, or 0 for no cut. */
  public double minSphericity() {
    return minSphericity;
  }
}
