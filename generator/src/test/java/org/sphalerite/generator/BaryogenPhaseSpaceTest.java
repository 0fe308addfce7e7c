package org.sphalerite.generator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sphalerite.formats.Event;
import org.sphalerite.formats.FourMomentum;
import org.sphalerite.formats.Particle;
import org.sphalerite.generator.internal.content.ChainOrder;
import org.sphalerite.generator.internal.content.Content;
import org.sphalerite.generator.internal.content.Fermion;
import org.sphalerite.generator.internal.math.Draw;
import org.sphalerite.generator.internal.phasespace.DecayChain;

/** The momenta of CMS's 2018 signal, against a run of BaryoGEN and against closed forms. */
class BaryogenPhaseSpaceTest {
  private static Settings.Builder preset(String... settings) {
    return Samples.builder(settings).preset("cms-2018");
  }

  /**
   * The values are from 100,000 events of cbravo135/BaryoGEN at 16ab4e2, built with ROOT and
   * LHAPDF: 13 TeV, a threshold of 9 TeV, and half of each sign. Our 60,000 have errors of 0.25%.
   */
  @Test
  void thePresetGivesBaryogensDistributions() {
    List<Event> events = Samples.events(60_000, preset());
    List<Event> ten = events.stream().filter(e -> Samples.outgoing(e).size() == 10).toList();
    List<Event> twelve =
        events.stream()
            .filter(e -> e.processId() == 7000 && Samples.outgoing(e).size() == 12)
            .toList();
    assertThat(leadingPt(ten)).isCloseTo(1960, withinPercentage(1));
    assertThat(leadingPt(twelve)).isCloseTo(1745, withinPercentage(1));
    long hard =
        ten.stream().flatMap(e -> Samples.outgoing(e).stream()).filter(p -> p.pt() > 70).count();
    assertThat((double) hard / ten.size()).isCloseTo(9.29, within(0.03));
    assertThat(events.stream().mapToDouble(Samples::energy).average().orElseThrow())
        .isCloseTo(9344.6, within(7.0));
    Stats.assertFollows(events.stream().mapToInt(e -> e.processId() - 7000), 1, 1);
    Stats.assertFollows(
        events.stream()
            .filter(e -> e.processId() == 7000)
            .filter(e -> e.particles().get(0).pdgId() == 2 && e.particles().get(1).pdgId() == 2)
            .mapToInt(e -> Samples.outgoing(e).size() / 2 - 5),
        0.503,
        0.406,
        0.091);
  }

  private static double leadingPt(List<Event> events) {
    return events.stream()
        .mapToDouble(
            e -> Samples.outgoing(e).stream().mapToDouble(Particle::pt).max().orElseThrow())
        .average()
        .orElseThrow();
  }

  /**
   * The last of n massless particles recoils against a mass M whose share of the energy is the
   * largest of n − 2 uniform numbers. Of 14, fewer than 1 chain in 10^7 is discarded.
   */
  @Test
  void theLastParticleRecoilsAgainstTheLargestOfUniformMasses() {
    int[] order = IntStream.range(0, 14).map(i -> 13 - i).toArray();
    List<FourMomentum> last =
        IntStream.range(0, 10_000)
            .mapToObj(
                i -> new DecayChain(Draw.stream(1, i), 1, new double[14], order).draw().get(0))
            .toList();
    Stats.assertUniform(last.stream().mapToDouble(p -> Math.pow(1 - 2 * p.energy(), 12 / 2.0)));
    Stats.assertUniform(last.stream().mapToDouble(p -> (1 + p.pz() / p.energy()) / 2));
    Stats.assertUniform(
        last.stream().mapToDouble(p -> 0.5 + Math.atan2(p.py(), p.px()) / (2 * Math.PI)));
  }

  /** The volume of massless phase space makes the mean weight 1/(2^(n−2) (n−1)!). */
  @Test
  void aChainIsDiscardedInProportionToItsWeight() {
    int[] order = IntStream.range(0, 10).toArray();
    double discarded = 1 / (256 * 362_880.0) / 5e-7;
    Stats.assertMean(
        IntStream.range(0, 30_000)
            .mapToDouble(
                i -> {
                  DecayChain chain = new DecayChain(Draw.stream(2, i), 1, new double[10], order);
                  chain.draw();
                  return chain.tries();
                }),
        1 / (1 - discarded));
  }

  /** One u is absorbed in place of the first of two ū, and the other u passes through. */
  @Test
  void lowerAndUpperMembersAlternateAndSpectatorsComeLast() {
    List<Fermion> fermions = new ArrayList<>(List.of(new Fermion(2, Fermion.NONE, 2, false)));
    for (int code : new int[] {-2, -1, -4, -4, -3, -6, -5, -5, -11, -13, -16}) {
      fermions.add(new Fermion(code, Fermion.NONE, Fermion.NONE, true));
    }
    Content content = new Content(fermions, new int[0], new double[12]);
    UniformRandomProvider random = Draw.stream(3, 0);
    int[] gaps = new int[3000];
    for (int i = 0; i < gaps.length; i++) {
      int[] order = ChainOrder.draw(random, content, 2, 2);
      assertThat(IntStream.of(order).sorted()).isEqualTo(IntStream.range(0, 12).boxed().toList());
      assertThat(order[11]).isZero();
      StringBuilder kinds = new StringBuilder();
      IntStream.of(order).forEach(k -> kinds.append(fermions.get(k).code() % 2 == 0 ? 'U' : 'l'));
      assertThat(kinds).matches("(lU)*l(lU)+U");
      gaps[i] = kinds.indexOf("ll") / 2;
    }
    Stats.assertFollows(IntStream.of(gaps), 5, 4, 3, 2, 1);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "ckm=on",
        "absorption=always",
        "absorption=never",
        "incoming=5:-5",
        "mass-u=700GeV"
      })
  void momentaBalanceAndAreOnShell(String setting) {
    for (Event event : Samples.events(500, preset(setting))) {
      FourMomentum rest = event.particles().get(0).momentum();
      rest = rest.plus(event.particles().get(1).momentum());
      for (Particle particle : Samples.outgoing(event)) {
        rest = rest.minus(particle.momentum());
        assertThat(particle.momentum().dot(particle.momentum()))
            .isCloseTo(particle.mass() * particle.mass(), within(1e-6));
      }
      assertThat(rest.pt() + Math.abs(rest.pz()) + Math.abs(rest.energy())).isLessThan(1e-7);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "weighted=on, --weighted",
    "process=multi-w, --process blnv",
    "process=mixed, --process blnv",
    "bosons=1, --bosons 0",
    "bosons=poisson:3, --bosons 0"
  })
  void itIsRefusedWhereItMeansNothing(String setting, String remedy) {
    assertThatThrownBy(preset(setting)::build)
        .isInstanceOf(SettingsException.class)
        .hasMessageContainingAll("phase-space = baryogen", remedy, "--phase-space flat");
    assertThat(preset(setting, "phase-space=flat").build().card()).doesNotContain("phase-space");
  }

  @ParameterizedTest
  @ValueSource(strings = {"on", "off"})
  void itIsRefusedWithAMatrixElement(String unweight) {
    assertThatThrownBy(preset("unweight=" + unweight).matrixElement(event -> 1)::build)
        .isInstanceOf(SettingsException.class)
        .hasMessageContainingAll("not flat", "--matrix-element");
  }

  @Test
  void onlyTheMomentaDifferFromFlatEventsAndTheSummarySaysSo() {
    Generator chain = new Generator(preset("scale-weights=on").build());
    Generator flat = new Generator(preset("scale-weights=on", "phase-space=flat").build());
    assertThat(chain.crossSections().total()).isEqualTo(flat.crossSections().total());
    for (int i = 0; i < 50; i++) {
      assertThat(chain.event(i).pdfInfo()).isEqualTo(flat.event(i).pdfInfo());
      assertThat(chain.event(i).weight(1)).isEqualTo(flat.event(i).weight(1));
      assertThat(chain.event(i).junctions()).isEqualTo(flat.event(i).junctions());
    }
    assertThat(chain.summary()).contains("not flat", "CT10 member 0, id 10800");
    assertThat(flat.summary()).doesNotContain("not flat");
  }

  @Test
  void thePresetIsBaryogenWithThreeChanges() {
    Settings spelt =
        Samples.builder("pdf=CT10@built-in", "phase-space=baryogen", "positive-fraction=0.5")
            .preset("baryogen")
            .build();
    assertThat(preset().build().card()).isEqualTo(spelt.card()).contains("phase-space");
    assertThat(spelt.notes()).isEmpty();
  }
}
