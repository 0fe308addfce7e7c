package org.sphalerite.validation.internal.objects;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.sphalerite.formats.FourMomentum;
import org.sphalerite.formats.Particle;
import org.sphalerite.validation.ObjectCuts;
import org.sphalerite.validation.internal.particles.PdgCodes;

/** Finds an event's objects by the rules of docs/acceptance.md. Safe on many threads. */
public final class ObjectFinder {
  private static final int ELECTRON = 11;
  private static final int MUON = 13;

  /** A lepton takes in the photons this near, so that its own radiation does not hide it. */
  private static final double DRESSING_RADIUS = 0.1;

  private final ObjectCuts cuts;

  // The largest |pz|/pT, which is sinh η.
  private final double jetSlope;
  private final double muonSlope;
  private final double otherSlope;

  /** Prepares for some cuts. */
  public ObjectFinder(ObjectCuts cuts) {
    this.cuts = cuts;
    jetSlope = StrictMath.sinh(cuts.maxJetEta());
    muonSlope = StrictMath.sinh(cuts.maxMuonEta());
    otherSlope = StrictMath.sinh(cuts.maxEta());
  }

  /** Returns the objects of a final state. */
  public SearchObjects find(FinalState state) {
    return find(state, 1)[0];
  }

  /**
   * Returns the objects of a final state as they are with all energies multiplied by each of some
   * factors. Directions and isolation do not depend on the factor, so one clustering serves.
   */
  public SearchObjects[] find(FinalState state, double... factors) {
    Particle[] visible = state.visible();
    FourMomentum[] momenta = new FourMomentum[visible.length];
    for (int i = 0; i < momenta.length; i++) {
      momenta[i] = visible[i].momentum();
    }
    double leastPt = cuts.minPt() / Arrays.stream(factors).max().orElse(1);
    Directions directions = new Directions(momenta);
    List<Isolated> isolated = new Isolation(visible, directions, leastPt).leptonsAndPhotons();
    List<Jet> jets = AntiKt.jets(directions, cuts.jetRadius(), leastPt);
    SearchObjects[] found = new SearchObjects[factors.length];
    for (int i = 0; i < found.length; i++) {
      found[i] = withoutOverlaps(isolated, jets, state.missingPt(), factors[i]);
    }
    return found;
  }

  /** An isolated lepton, or with no charge a photon. */
  private record Isolated(Jet jet, int charge) {}

  private SearchObjects withoutOverlaps(
      List<Isolated> candidates, List<Jet> all, double missingPt, double factor) {
    double minPt = cuts.minPt() / factor;
    FourMomentum[] objects = new FourMomentum[candidates.size() + all.size()];
    int count = 0;
    List<Jet> isolated = new ArrayList<>();
    int[] charges = new int[candidates.size()];
    int leptons = 0;
    for (Isolated each : candidates) {
      if (each.jet().momentum().pt() > minPt && !overlaps(each.jet(), isolated)) {
        isolated.add(each.jet());
        objects[count++] = scaled(each.jet(), factor).momentum();
        charges[leptons] = each.charge();
        leptons += Math.abs(each.charge());
      }
    }
    Jet[] jets = new Jet[all.size()];
    boolean[] overlaps = new boolean[jets.length];
    int passed = 0;
    for (Jet jet : all) {
      if (passes(jet.momentum(), minPt, jetSlope)) {
        jets[passed] = scaled(jet, factor);
        overlaps[passed] = overlaps(jet, isolated);
        objects[count] = jets[passed].momentum();
        count += overlaps[passed++] ? 0 : 1;
      }
    }
    return new SearchObjects(
        Arrays.copyOf(jets, passed),
        overlaps,
        Arrays.copyOf(objects, count),
        isolated.size(),
        Arrays.copyOf(charges, leptons),
        factor * missingPt);
  }

  private static Jet scaled(Jet jet, double factor) {
    FourMomentum p = jet.momentum();
    return new Jet(
        new FourMomentum(factor * p.px(), factor * p.py(), factor * p.pz(), factor * p.energy()),
        jet.rapidity(),
        jet.azimuth(),
        jet.constituents());
  }

  private static boolean passes(FourMomentum p, double minPt, double slope) {
    double pt = p.pt();
    return pt > minPt && Math.abs(p.pz()) < slope * pt;
  }

  private boolean overlaps(Jet candidate, List<Jet> kept) {
    double reach = cuts.overlapRadius() * cuts.overlapRadius();
    for (Jet other : kept) {
      double along = candidate.rapidity() - other.rapidity();
      if (Directions.squaredDistance(along, candidate.azimuth() - other.azimuth()) < reach) {
        return true;
      }
    }
    return false;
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
    List<Isolated> leptonsAndPhotons() {
      List<Isolated> found = new ArrayList<>();
      for (int index : bareLeptons()) {
        Jet lepton = dressed(index);
        int code = particles[index].pdgId();
        double slope = Math.abs(code) == MUON ? muonSlope : otherSlope;
        if (passes(lepton.momentum(), minPt, slope) && isIsolated(lepton, index)) {
          found.add(new Isolated(lepton, -Integer.signum(code)));
        }
      }
      found.sort(Comparator.comparingDouble(each -> -each.jet().momentum().pt()));
      photons().forEach(photon -> found.add(new Isolated(photon, 0)));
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
        if (owners[i] == 0 && passes(directions.momenta[i], minPt, otherSlope)) {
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
