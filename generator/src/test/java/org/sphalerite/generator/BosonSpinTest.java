package org.sphalerite.generator;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sphalerite.formats.Event;
import org.sphalerite.formats.FourMomentum;
import org.sphalerite.formats.Particle;

/** The helicities of the instanton's bosons, and their decays, against closed forms. */
class BosonSpinTest {
  /** So little energy makes slow bosons, which have all three helicities. */
  private static Settings.Builder slow() {
    return Samples.builder(
        "matrix-element=leading-order",
        "bosons=10",
        "energy=13TeV",
        "threshold=2.5TeV",
        "max-energy=3TeV",
        "positive-fraction=0.5",
        "decay-tops=off");
  }

  private static final List<Decay> DECAYS = decays(Samples.events(8000, slow()));

  /**
   * One decay.
   *
   * @param falls +1 if B falls, and −1 if it rises
   * @param speed the boson's, in the collision's frame
   * @param cos that of the fermion's angle to the boson's motion, in the boson's frame
   */
  private record Decay(
      Particle boson, Particle fermion, Particle anti, int falls, double speed, double cos) {
    /** Returns the weight of a helicity, of 1 in all. */
    double weight(int helicity) {
      double v = speed;
      return (helicity == 0 ? 1 - v * v : Math.pow(1 + helicity * falls * v, 2)) / (3 + v * v);
    }
  }

  private static List<Decay> decays(List<Event> events) {
    List<Decay> decays = new ArrayList<>();
    for (Event event : events) {
      List<Particle> all = event.particles();
      FourMomentum total = all.get(0).momentum().plus(all.get(1).momentum());
      for (int i = 2; i < all.size(); i++) {
        Particle boson = all.get(all.get(i).firstMother() - 1);
        if (boson.pdgId() == 23 || Math.abs(boson.pdgId()) == 24) {
          Particle first = all.get(i++);
          Particle fermion = first.pdgId() > 0 ? first : all.get(i);
          Particle anti = first.pdgId() > 0 ? all.get(i) : first;
          // With no boost: the fermion's energy in the collision's frame is γ (E* + β p* cos θ).
          double gamma = total.dot(boson.momentum()) / total.mass() / boson.mass();
          double speed = Math.sqrt(1 - 1 / (gamma * gamma));
          double rest = fermion.momentum().dot(boson.momentum()) / boson.mass();
          double size = Math.sqrt(rest * rest - fermion.mass() * fermion.mass());
          double cos = (total.dot(fermion.momentum()) / total.mass() / gamma - rest) / speed / size;
          decays.add(
              new Decay(boson, fermion, anti, event.processId() == 7000 ? 1 : -1, speed, cos));
        }
      }
    }
    return decays;
  }

  private static Stream<Decay> where(Predicate<Decay> test) {
    List<Decay> chosen = DECAYS.stream().filter(test).toList();
    assertThat(chosen.size()).isGreaterThan(200);
    return chosen.stream();
  }

  @ParameterizedTest
  @CsvSource({"1,1", "1,0", "1,-1", "-1,1", "-1,0", "-1,-1"})
  void theHelicitiesHaveTheInstantonsWeights(int falls, int helicity) {
    Stats.assertMean(
        where(d -> d.falls == falls)
            .mapToDouble(d -> (d.boson.helicity() == helicity ? 1 : 0) - d.weight(helicity)),
        0);
  }

  /** The densities are (1 + λh cos θ)² and sin²θ, for a fermion of helicity h/2. */
  @ParameterizedTest
  @CsvSource({"24,-1", "-24,-1", "23,-1", "23,1"})
  void eachHelicityHasItsDecayAngle(int code, int h) {
    Predicate<Decay> kind = d -> d.boson.pdgId() == code && d.fermion.helicity() == h;
    Stats.assertUniform(
        where(kind.and(d -> d.boson.helicity() != 0))
            .mapToDouble(d -> Math.pow(1 + d.boson.helicity() * h * d.cos, 3) / 8));
    Stats.assertUniform(
        where(kind.and(d -> d.boson.helicity() == 0))
            .mapToDouble(d -> (2 + 3 * d.cos - Math.pow(d.cos, 3)) / 4));
  }

  /**
   * When B falls, a W⁺ throws its ℓ⁺ forwards, and a W⁻ its ℓ⁻ backwards. For a Z the asymmetries
   * are A_f of hep-ex/0509008. No helicity in the record is read here.
   */
  @ParameterizedTest
  @CsvSource({"24,12,1", "-24,11,1", "23,14,1", "23,13,0.147", "23,4,0.668", "23,5,0.935"})
  void fermionsFlyBackwardsWhenBFalls(int code, int fermion, double asymmetry) {
    Stats.assertMean(
        where(d -> d.boson.pdgId() == code && d.fermion.pdgId() == fermion)
            .mapToDouble(d -> d.falls * d.cos + asymmetry * 2 * d.speed / (3 + d.speed * d.speed)),
        0);
  }

  /** The shares are within the errors of the Particle Data Group's. */
  @Test
  void theZHasItsBranchingRatios() {
    double[] shares = new double[17];
    for (int generation = 0; generation < 3; generation++) {
      shares[1 + 2 * generation] = 15.3;
      shares[2 + 2 * generation] = generation < 2 ? 12.0 : 0;
      shares[11 + 2 * generation] = 3.366;
      shares[12 + 2 * generation] = 6.667;
    }
    Stats.assertFollows(where(d -> d.boson.pdgId() == 23).mapToInt(d -> d.fermion.pdgId()), shares);
    Stats.assertMean(
        where(d -> d.boson.pdgId() != 23).mapToDouble(d -> d.fermion.pdgId() > 10 ? 1 : 0), 0.3258);
  }

  @Test
  void theDaughtersConserveMomentumColourAndChirality() {
    assertThat(DECAYS)
        .allMatch(d -> d.boson.status() == 2 && d.fermion.helicity() == -d.anti.helicity())
        .allMatch(d -> d.fermion.colour() == d.anti.anticolour())
        .allMatch(d -> (d.fermion.colour() > 0) == (d.fermion.pdgId() < 6))
        .allMatch(
            d -> {
              FourMomentum lack =
                  d.boson.momentum().minus(d.fermion.momentum()).minus(d.anti.momentum());
              return Math.abs(lack.energy()) + Math.abs(lack.pz()) + lack.pt() < 1e-8;
            });
  }

  @Test
  void theDecaysChangeNoOtherDraw() {
    Generator whole = new Generator(slow().set("boson-spins", "off").build());
    Generator bosons = new Generator(slow().build());
    Generator both = new Generator(slow().set("decay-tops", "on").build());
    for (int i = 0; i < 100; i++) {
      List<FourMomentum> withBosons = momenta(bosons.event(i));
      assertThat(withBosons).startsWith(momenta(whole.event(i)).toArray(FourMomentum[]::new));
      assertThat(momenta(both.event(i))).startsWith(withBosons.toArray(FourMomentum[]::new));
      int favoured = bosons.event(i).processId() == 7000 ? 1 : -1;
      assertThat(Samples.outgoing(bosons.event(i)))
          .noneMatch(p -> p.pdgId() == 23 || Math.abs(p.pdgId()) == 24)
          .noneMatch(p -> p.pdgId() == 22 && p.helicity() != favoured);
    }
  }

  private static List<FourMomentum> momenta(Event event) {
    return event.particles().stream().map(Particle::momentum).toList();
  }
}
