package org.sphalerite.validation.internal.objects;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.sphalerite.formats.FourMomentum;
import org.sphalerite.formats.Particle;
import org.sphalerite.validation.ObjectCuts;
import org.sphalerite.validation.internal.objects.Candidate.Kind;
import org.sphalerite.validation.internal.particles.PdgCodes;

/** Finds an event's objects by the rules of docs/analysis.md. Safe on many threads. */
public final class ObjectFinder {
  private static final int ELECTRON = 11;
  private static final int MUON = 13;

  /** A lepton takes in the photons this near, so that its own radiation does not hide it. */
  private static final double DRESSING_RADIUS = 0.1;

  private final ObjectCuts cuts;

  /** Prepares for some cuts. */
  public ObjectFinder(ObjectCuts cuts) {
    this.cuts = cuts;
  }

  /** Returns the objects of a final state. */
  public SearchObjects find(FinalState state) {
    List<Candidate> all = candidates(state, cuts.minPt());
    return new Candidates(all, state.missingPt(), DoubtfulParticles.NONE).select(cuts, 1);
  }

  /**
   * Returns the candidates above a pT in GeV, in the order of {@link Candidates}. Of the cuts, only
   * the jets' radius and the isolation matter.
   */
  List<Candidate> candidates(FinalState state, double leastPt) {
    Particle[] visible = state.visible();
    FourMomentum[] momenta = new FourMomentum[visible.length];
    for (int i = 0; i < momenta.length; i++) {
      momenta[i] = visible[i].momentum();
    }
    Directions directions = new Directions(momenta);
    List<Candidate> all = new Isolation(visible, directions, leastPt).leptonsAndPhotons();
    AntiKt.jets(directions, cuts.jetRadius(), leastPt)
        .forEach(jet -> all.add(candidate(Kind.JET, 0, jet)));
    return all;
  }

  private static Candidate candidate(Kind kind, int charge, Jet jet) {
    return new Candidate(kind, charge, jet.momentum(), jet.constituents());
  }

  /** The search for one event's leptons and photons. */
  private final class Isolation {
    private final Particle[] particles;
    private final Directions directions;
    private final double minPt;

    /** For each particle, 1 + the index of the lepton or photon that it is part of, or 0. */
    private final int[] owners;

    private final int[] photonIndices;

    Isolation(Particle[] particles, Directions directions, double minPt) {
      this.minPt = minPt;
      this.particles = particles;
      this.directions = directions;
      owners = new int[particles.length];
      photonIndices =
          IntStream.range(0, particles.length)
              .filter(i -> particles[i].pdgId() == PdgCodes.PHOTON)
              .toArray();
    }

    /** Returns the leptons and then the photons, each the hardest first. They may overlap. */
    List<Candidate> leptonsAndPhotons() {
      List<Candidate> found = new ArrayList<>();
      for (int index : bareLeptons()) {
        Jet lepton = dressed(index);
        int code = particles[index].pdgId();
        Kind kind = Math.abs(code) == MUON ? Kind.MUON : Kind.ELECTRON;
        if (lepton.momentum().pt() > minPt && isIsolated(lepton, index)) {
          found.add(candidate(kind, -Integer.signum(code), lepton));
        }
      }
      found.sort(Comparator.comparingDouble(each -> -each.momentum().pt()));
      photons().forEach(photon -> found.add(candidate(Kind.PHOTON, 0, photon)));
      return found;
    }

    /** Returns the hardest first, since it has the first claim on a photon. */
    private List<Integer> bareLeptons() {
      List<Integer> indices = new ArrayList<>();
      for (int i = 0; i < particles.length; i++) {
        int code = Math.abs(particles[i].pdgId());
        if (code == ELECTRON || code == MUON) {
          indices.add(i);
        }
      }
      indices.sort(Comparator.comparingDouble(i -> -particles[i].pt()));
      return indices;
    }

    private List<Jet> photons() {
      List<Jet> photons = new ArrayList<>();
      for (int i : photonIndices) {
        if (owners[i] == 0 && directions.momenta[i].pt() > minPt) {
          Jet photon = alone(i);
          if (isIsolated(photon, i)) {
            photon.insertInto(photons);
          }
        }
      }
      return photons;
    }

    private Jet alone(int index) {
      owners[index] = index + 1;
      return new Jet(
          directions.momenta[index], directions.rapidities[index], directions.azimuths[index], 1);
    }

    private Jet dressed(int index) {
      Jet bare = alone(index);
      FourMomentum sum = bare.momentum();
      int count = 1;
      for (int i : photonIndices) {
        if (owners[i] == 0 && isWithin(i, bare, DRESSING_RADIUS)) {
          owners[i] = index + 1;
          sum = sum.plus(directions.momenta[i]);
          count++;
        }
      }
      return count == 1
          ? bare
          : new Jet(sum, Directions.rapidity(sum), Directions.azimuth(sum), count);
    }

    private boolean isIsolated(Jet candidate, int index) {
      double allowed = cuts.isolation() * candidate.momentum().pt();
      double radius = cuts.isolationRadius();
      double sum = 0;
      for (int i = 0; i < particles.length && sum <= allowed; i++) {
        if (isWithin(i, candidate, radius) && owners[i] != index + 1) {
          sum += particles[i].pt();
        }
      }
      return sum <= allowed;
    }

    private boolean isWithin(int index, Jet centre, double radius) {
      return directions.squaredDistance(index, centre.rapidity(), centre.azimuth())
          < radius * radius;
    }
  }
}
