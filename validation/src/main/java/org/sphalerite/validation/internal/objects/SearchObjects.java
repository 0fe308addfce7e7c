package org.sphalerite.validation.internal.objects;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.sphalerite.formats.FourMomentum;

/** What a search sees of one event. */
public final class SearchObjects {
  private final Jet[] jets;
  private final boolean[] overlaps;
  private final FourMomentum[] objects;
  private final int leptonsAndPhotons;
  private final int[] leptonCharges;
  private final double missingPt;

  SearchObjects(
      Jet[] jets,
      boolean[] overlaps,
      FourMomentum[] objects,
      int leptonsAndPhotons,
      int[] leptonCharges,
      double missingPt) {
    this.jets = jets;
    this.overlaps = overlaps;
    this.objects = objects;
    this.leptonsAndPhotons = leptonsAndPhotons;
    this.leptonCharges = leptonCharges;
    this.missingPt = missingPt;
  }

  /** Returns the jets that pass the cuts, the hardest first, with those that overlap. */
  public List<Jet> jets() {
    return Arrays.asList(jets);
  }

  /** Tells whether one of {@link #jets} gives way to a lepton or a photon. */
  public boolean overlaps(int jet) {
    return overlaps[jet];
  }

  /** Returns N, the number of objects. */
  public int count() {
    return objects.length;
  }

  /** Returns the number of jets among the objects. */
  public int jetCount() {
    return objects.length - leptonsAndPhotons;
  }

  /** Returns the number of electrons and muons among the objects. */
  public int leptonCount() {
    return leptonCharges.length;
  }

  /** Returns the summed charge of the electrons and muons among the objects. */
  public int leptonCharge() {
    return Arrays.stream(leptonCharges).sum();
  }

  /** Returns the pT of each jet among the objects, in GeV. */
  public double[] jetPts() {
    return Arrays.stream(objects, leptonsAndPhotons, objects.length)
        .mapToDouble(FourMomentum::pt)
        .toArray();
  }

  /** Returns the pT in GeV of the electrons and muons of one charge, or of all for 0. */
  public double[] leptonPts(int charge) {
    return IntStream.range(0, leptonCharges.length)
        .filter(i -> charge == 0 || leptonCharges[i] == charge)
        .mapToDouble(i -> objects[i].pt())
        .toArray();
  }

  /** Returns H_T, the summed pT of the jets among the objects, in GeV. */
  public double ht() {
    double sum = 0;
    for (int i = leptonsAndPhotons; i < objects.length; i++) {
      sum += objects[i].pt();
    }
    return sum;
  }

  /** Returns the objects' summed pT plus the missing pT, in GeV. */
  public double st() {
    double sum = 0;
    for (FourMomentum object : objects) {
      sum += object.pt();
    }
    return sum + missingPt;
  }

  /** Returns 2λ₂/(λ₁ + λ₂) of the transverse tensor Σ pᵢpⱼ/pT, or NaN with no objects. */
  public double sphericity() {
    double trace = 0;
    double difference = 0;
    double mixed = 0;
    for (FourMomentum p : objects) {
      double pt = p.pt();
      trace += pt;
      difference += (p.px() - p.py()) * (p.px() + p.py()) / pt;
      mixed += 2 * p.px() * p.py() / pt;
    }
    double value = 1 - Math.sqrt(difference * difference + mixed * mixed) / trace;
    // Objects on one line leave only rounding, of either sign.
    return value < 1e-14 ? 0 : value;
  }
}
