package org.sphalerite.generator.internal.phasespace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.sphalerite.generator.internal.phasespace.EnergyFactor.FERMION;
import static org.sphalerite.generator.internal.phasespace.EnergyFactor.NONE;
import static org.sphalerite.generator.internal.phasespace.EnergyFactor.VECTOR;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sphalerite.formats.FourMomentum;
import org.sphalerite.generator.Stats;
import org.sphalerite.generator.internal.math.Draw;

class ShapedPhaseSpaceTest {
  private final UniformRandomProvider random = Draw.stream(1, 0);

  private List<Momenta> draw(int count, double energy, double[] masses, EnergyFactor... factors) {
    ShapedPhaseSpace space = new ShapedPhaseSpace(energy, masses, factors);
    return Stream.generate(() -> space.draw(random)).limit(count).toList();
  }

  /** The Dalitz plot is flat in x = 2E/√ŝ, so x has the density x ∫ y (2 − x − y) dy from 1 − x. */
  @Test
  void threeMasslessFermionsFollowTheClosedForm() {
    List<Momenta> sample = draw(20_000, 2, new double[3], FERMION, FERMION, FERMION);
    for (int i = 0; i < 3; i++) {
      int particle = i;
      Stats.assertUniform(
          sample.stream()
              .mapToDouble(momenta -> momenta.energy(particle))
              .map(x -> x * x * x * (20 - 15 * x + 2 * x * x) / 7));
    }
  }

  /** The masses add up to 470 GeV, so the particles go from nearly at rest to fast. */
  @ParameterizedTest
  @ValueSource(doubles = {471, 700, 5000})
  void theMomentaAreThoseOfReweightedFlatEvents(double energy) {
    double[] masses = {0.5, 172.5, 1, 80, 91, 0, 125};
    EnergyFactor[] factors = {FERMION, FERMION, NONE, VECTOR, VECTOR, VECTOR, NONE};
    List<Momenta> shaped = draw(15_000, energy, masses, factors);
    List<Momenta> flat = new ArrayList<>();
    for (int i = 0; i < 40_000; i++) {
      Mambo mambo = new Mambo(random, energy, masses);
      mambo.drawFlat();
      flat.add(mambo.momenta());
    }
    ToDoubleFunction<Momenta> weight =
        p ->
            (p.energy(0) * p.energy(1) * Math.pow(p.energy(5), 2))
                * (Math.pow(2 * p.energy(3) / 80, 2) - 1)
                * (Math.pow(2 * p.energy(4) / 91, 2) - 1);
    for (int i = 0; i < masses.length; i++) {
      int a = i;
      int b = (i + 1) % masses.length;
      for (ToDoubleFunction<Momenta> value :
          List.<ToDoubleFunction<Momenta>>of(p -> p.energy(a), p -> p.get(a).dot(p.get(b)))) {
        Stats.assertSameShape(pairs(shaped, value, p -> 1), pairs(flat, value, weight));
      }
    }
  }

  /** Reweighting fails here. But the first two are drawn in another way than all others. */
  @Test
  void thirtyLikeBosonsAreAlike() {
    double[] masses = new double[30];
    Arrays.fill(masses, 80);
    EnergyFactor[] factors = new EnergyFactor[30];
    Arrays.fill(factors, VECTOR);
    List<Momenta> sample = draw(2500, 15_000, masses, factors);
    Stats.assertSameShape(
        pairs(sample, p -> p.energy(0), p -> 1), pairs(sample, p -> p.energy(9), p -> 1));
    Stats.assertMean(sample.stream().mapToDouble(p -> p.energy(0) + p.energy(1)), 1000);
    Stats.assertMean(
        sample.stream().mapToDouble(p -> p.get(0).dot(p.get(1))),
        (15_000.0 * 15_000 - 30 * 80 * 80) / (30 * 29));
    Stats.assertUniform(
        sample.stream().mapToDouble(p -> 0.5 + p.pz(0) / Math.hypot(p.get(0).pt(), p.pz(0)) / 2));
  }

  /** The sampler throws if a weight passes its bound. */
  @Test
  void anyParticlesConserveMomentumWithinTheBoundAndTheEstimate() {
    double[] choices = {0, 0.0005, 0.33, 4.8, 80, 91, 172.5, 2000};
    for (int trial = 0; trial < 150; trial++) {
      int count = random.nextInt(10, 20);
      double[] masses =
          IntStream.range(0, count).mapToDouble(i -> choices[random.nextInt(8)]).toArray();
      EnergyFactor[] factors = new EnergyFactor[count];
      Arrays.setAll(factors, i -> EnergyFactor.values()[random.nextInt(3)]);
      double energy = Arrays.stream(masses).sum() * (1 + Math.pow(10, random.nextDouble(-5, 3)));
      ShapedPhaseSpace space = new ShapedPhaseSpace(energy, masses, factors);
      for (int event = 0; event < 40; event++) {
        Momenta momenta = space.draw(random);
        FourMomentum sum = momenta.sum(0, count);
        assertThat(Math.abs(sum.energy() - energy) + sum.pt() + Math.abs(sum.pz()))
            .isLessThan(1e-10 * energy);
        for (int i = 0; i < count; i++) {
          assertThat(momenta.get(i).dot(momenta.get(i)))
              .isCloseTo(masses[i] * masses[i], within(1e-12 * energy * energy));
        }
      }
      assertThat((double) space.tries() / 40 / space.expectedTries()).isBetween(0.3, 3.0);
    }
  }

  private static List<double[]> pairs(
      List<Momenta> sample, ToDoubleFunction<Momenta> value, ToDoubleFunction<Momenta> weight) {
    return sample.stream()
        .map(p -> new double[] {value.applyAsDouble(p), weight.applyAsDouble(p)})
        .toList();
  }
}
