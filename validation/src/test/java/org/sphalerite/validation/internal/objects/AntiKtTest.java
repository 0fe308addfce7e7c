package org.sphalerite.validation.internal.objects;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.sphalerite.validation.internal.objects.AwkwardEvents.momentum;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.sphalerite.formats.FourMomentum;

class AntiKtTest {
  private static final double[] RADII = {0.05, 0.4, 0.4, 1, 2, 4};

  private static List<Jet> jets(double radius, FourMomentum... momenta) {
    return AntiKt.jets(new Directions(momenta), radius, -1);
  }

  /** The sizes fill up to four words, in two slabs. */
  @Property(tries = 400, seed = "1")
  void givesTheJetsOfTheDefinition(@ForAll AwkwardEvents kind, @ForAll long seed) {
    Random random = new Random(seed);
    FourMomentum[] momenta = kind.make(random, random.nextInt(random.nextBoolean() ? 70 : 220));
    double radius = RADII[random.nextInt(RADII.length)];
    List<Jet> expected = byDefinition(momenta, radius);
    List<Jet> found = jets(radius, momenta);
    assertThat(found).hasSameSizeAs(expected);
    assertThat(found).isSortedAccordingTo(Comparator.comparingDouble(jet -> -jet.momentum().pt()));
    for (Jet jet : expected) {
      assertThat(found.stream().anyMatch(other -> isAlike(jet, other))).as("%s", jet).isTrue();
    }
  }

  private static boolean isAlike(Jet a, Jet b) {
    FourMomentum d = a.momentum().minus(b.momentum());
    return a.constituents() == b.constituents()
        && d.pt() + Math.abs(d.pz()) + Math.abs(d.energy()) <= 1e-12 * a.momentum().energy();
  }

  /** Tries every pair at every step. */
  private static List<Jet> byDefinition(FourMomentum[] momenta, double radius) {
    List<Jet> open = new ArrayList<>(Arrays.stream(momenta).map(p -> cluster(p, 1)).toList());
    List<Jet> jets = new ArrayList<>();
    while (!open.isEmpty()) {
      double[] beam =
          open.stream()
              .mapToDouble(jet -> Math.min(1e300, Math.pow(jet.momentum().pt(), -2)))
              .toArray();
      double least = Double.POSITIVE_INFINITY;
      int first = 0;
      int second = 0;
      for (int i = 0; i < open.size(); i++) {
        for (int j = i; j < open.size(); j++) {
          double dy = open.get(i).rapidity() - open.get(j).rapidity();
          double dphi = Math.abs(open.get(i).azimuth() - open.get(j).azimuth());
          dphi = dphi > Math.PI ? 2 * Math.PI - dphi : dphi;
          double apart = i == j ? 1 : (dy * dy + dphi * dphi) / (radius * radius);
          double distance = (beam[i] < beam[j] ? beam[i] : beam[j]) * apart;
          if (distance < least) {
            least = distance;
            first = i;
            second = j;
          }
        }
      }
      Jet b = open.remove(second);
      if (first == second) {
        jets.add(b);
      } else {
        Jet a = open.get(first);
        open.set(
            first, cluster(a.momentum().plus(b.momentum()), a.constituents() + b.constituents()));
      }
    }
    return jets;
  }

  private static Jet cluster(FourMomentum p, int size) {
    double transverse = Math.hypot(p.pt(), p.mass());
    double along = Math.abs(p.pz());
    double y =
        p.pt() == 0 && along == p.energy()
            ? 1e5 + along
            : Math.log((p.energy() + along) / transverse);
    return new Jet(p, Math.copySign(y, p.pz()), Math.atan2(p.py(), p.px()), size);
  }

  @Test
  void joinsAcrossTheSeamButNotBeyondTheRadius() {
    FourMomentum hard = momentum(100, 1, Math.PI - 0.1, 0);
    List<Jet> near = jets(0.4, hard, momentum(1, 1, -Math.PI + 0.299, 0));
    assertThat(near).extracting(Jet::constituents).containsExactly(2);
    assertThat(near.get(0).azimuth()).isCloseTo(Math.PI - 0.096, within(1e-3));
    assertThat(jets(0.4, hard, momentum(1, 1, -Math.PI + 0.301, 0))).hasSize(2);
  }

  /** The soft pair is the nearest, yet the hard particle takes one of them away. */
  @Test
  void aHardParticleMakesARoundJet() {
    assertThat(jets(0.4, momentum(1, 0.38, 0, 0), momentum(1, 0.42, 0, 0), momentum(500, 0, 0, 0)))
        .extracting(Jet::constituents)
        .containsExactly(2, 1);
  }

  @Test
  void losesNoParticleOfAHugeOrBrokenEvent() {
    FourMomentum[] copies = new FourMomentum[30_000];
    Arrays.fill(copies, momentum(1, 1, 1, 0));
    assertThat(jets(0.4, copies)).extracting(Jet::constituents).containsExactly(30_000);
    Random random = new Random(1);
    FourMomentum[] sprays = AwkwardEvents.SPRAYS.make(random, 30_000);
    assertThat(jets(0.4, sprays).stream().mapToInt(Jet::constituents).sum()).isEqualTo(30_000);
    double[] values = {0, 1, -1, 1e-200, 1e200, -1e200, 1e308, -1e308};
    FourMomentum[] broken = new FourMomentum[500];
    Arrays.setAll(
        broken,
        i -> {
          double[] p = random.ints(4, 0, values.length).mapToDouble(k -> values[k]).toArray();
          return new FourMomentum(p[0], p[1], p[2], p[3]);
        });
    assertThat(jets(10, broken).stream().mapToInt(Jet::constituents).sum()).isEqualTo(500);
  }
}
