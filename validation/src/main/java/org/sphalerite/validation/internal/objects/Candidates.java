package org.sphalerite.validation.internal.objects;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.sphalerite.formats.FourMomentum;
import org.sphalerite.validation.ObjectCuts;

/**
 * What may count as an event's objects, before the cuts on pT and η and before overlaps are
 * removed. They come from its particles or from a detector.
 *
 * @param all the leptons, then the photons, then the jets, each the hardest first
 * @param missingPt in GeV
 */
public record Candidates(List<Candidate> all, double missingPt, DoubtfulParticles doubts) {

  /** Returns these in single precision, in which they are counted and saved. */
  public Candidates rounded() {
    return new Candidates(all.stream().map(Candidate::rounded).toList(), (float) missingPt, doubts);
  }

  /** Returns the objects that pass some cuts, once all energies are multiplied by a factor. */
  public SearchObjects select(ObjectCuts cuts, double factor) {
    double minPt = cuts.minPt() / factor;
    List<Jet> isolated = new ArrayList<>();
    List<Jet> jets = new ArrayList<>();
    List<FourMomentum> objects = new ArrayList<>();
    boolean[] overlaps = new boolean[all.size()];
    int[] charges = new int[all.size()];
    int leptons = 0;
    for (Candidate candidate : all) {
      if (!passes(candidate, minPt, cuts)) {
        continue;
      }
      Jet object = candidate.scaled(factor);
      boolean givesWay = isNear(object, isolated, cuts.overlapRadius());
      if (candidate.kind() == Candidate.Kind.JET) {
        overlaps[jets.size()] = givesWay;
        jets.add(object);
      } else if (!givesWay) {
        isolated.add(object);
        charges[leptons] = candidate.charge();
        leptons += candidate.kind() == Candidate.Kind.PHOTON ? 0 : 1;
      }
      if (!givesWay) {
        objects.add(object.momentum());
      }
    }
    return new SearchObjects(
        jets.toArray(Jet[]::new),
        overlaps,
        objects.toArray(FourMomentum[]::new),
        isolated.size(),
        Arrays.copyOf(charges, leptons),
        factor * missingPt);
  }

  private static boolean passes(Candidate candidate, double minPt, ObjectCuts cuts) {
    double maxEta =
        switch (candidate.kind()) {
          case JET -> cuts.maxJetEta();
          case MUON -> cuts.maxMuonEta();
          case ELECTRON, PHOTON -> cuts.maxEta();
        };
    double pt = candidate.momentum().pt();
    return pt > minPt && Math.abs(candidate.momentum().pz()) < StrictMath.sinh(maxEta) * pt;
  }

  private static boolean isNear(Jet object, List<Jet> kept, double radius) {
    for (Jet other : kept) {
      double along = object.rapidity() - other.rapidity();
      if (Directions.squaredDistance(along, object.azimuth() - other.azimuth()) < radius * radius) {
        return true;
      }
    }
    return false;
  }
}
