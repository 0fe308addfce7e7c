package org.sphalerite.generator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sphalerite.formats.Event;
import org.sphalerite.formats.EventReader;
import org.sphalerite.formats.FourMomentum;
import org.sphalerite.formats.Input;
import org.sphalerite.formats.Output;
import org.sphalerite.formats.Particle;
import org.sphalerite.formats.tools.Convert;

/** The decays of left-handed tops, against closed forms. */
class TopDecayTest {
  private static final double TOP = 172.5;
  private static final double W = 80.377;
  private static final double WIDTH = 2.085;

  /**
   * Slow tops in collisions that move fast, so that −β differs from −1 and the collision's frame
   * from the laboratory. The b is massless, as in the closed forms.
   */
  private static final List<Decay> DECAYS =
      decays(
          Samples.events(
              40_000,
              "decay-tops=on",
              "threshold=1.5TeV",
              "max-energy=4TeV",
              "bosons=0",
              "positive-fraction=0.5",
              "mass-b=0"));

  @TempDir Path folder;

  /** "Lower" is the charged lepton or the down-type quark. */
  private record Decay(
      FourMomentum collision,
      Particle top,
      Particle w,
      Particle b,
      Particle upper,
      Particle lower) {
    FourMomentum topInCollision() {
      return atRest(top.momentum(), collision);
    }

    double beta() {
      return vector(topInCollision()).getNorm() / topInCollision().energy();
    }

    FourMomentum inTop(Particle particle) {
      return atRest(atRest(particle.momentum(), collision), topInCollision());
    }

    /** Returns the cosine of a product's angle to the top's flight. */
    double cosine(Particle particle) {
      return Math.cos(Vector3D.angle(vector(inTop(particle)), vector(topInCollision())));
    }

    /** Returns the cosine of the lower fermion's angle to the W's flight, in the W's frame. */
    double helicityCosine() {
      return Math.cos(Vector3D.angle(vector(atRest(inTop(lower), inTop(w))), vector(inTop(w))));
    }
  }

  private static Vector3D vector(FourMomentum p) {
    return new Vector3D(p.px(), p.py(), p.pz());
  }

  private static FourMomentum atRest(FourMomentum p, FourMomentum frame) {
    Vector3D axis = vector(frame).normalize();
    double beta = vector(frame).getNorm() / frame.energy();
    double gamma = frame.energy() / frame.mass();
    double along = vector(p).dotProduct(axis);
    Vector3D moved = vector(p).add(gamma * (along - beta * p.energy()) - along, axis);
    return new FourMomentum(
        moved.getX(), moved.getY(), moved.getZ(), gamma * (p.energy() - beta * along));
  }

  private static List<Decay> decays(List<Event> events) {
    List<Decay> decays = new ArrayList<>();
    for (Event event : events) {
      List<Particle> all = event.particles();
      FourMomentum collision = all.get(0).momentum().plus(all.get(1).momentum());
      for (int i = 0; i < all.size(); i++) {
        Particle w = all.get(i);
        if (Math.abs(w.pdgId()) == 24 && w.status() == 2) {
          Particle top = all.get(w.firstMother() - 1);
          decays.add(new Decay(collision, top, w, all.get(i + 1), all.get(i + 2), all.get(i + 3)));
        }
      }
    }
    return decays;
  }

  private static List<Decay> of(int code) {
    List<Decay> some = DECAYS.stream().filter(decay -> decay.top.pdgId() == code).toList();
    assertThat(some).hasSizeGreaterThan(20_000);
    return some;
  }

  /** The angle follows (1 − β cos θ)/2, for tops and for antitops. */
  @ParameterizedTest
  @ValueSource(ints = {6, -6})
  void theLeptonAvoidsTheTopsFlightInTheCollisionsFrame(int code) {
    for (boolean slow : new boolean[] {true, false}) {
      List<Decay> some = of(code).stream().filter(d -> (d.beta() < 0.7) == slow).toList();
      assertThat(some).hasSizeGreaterThan(5000);
      Stats.assertUniform(
          some.stream()
              .mapToDouble(
                  d -> {
                    double c = d.cosine(d.lower);
                    return (1 + c) / 2 + d.beta() * (1 - c * c) / 4;
                  }));
      Stats.assertMean(some.stream().mapToDouble(d -> 3 * d.cosine(d.lower) + d.beta()), 0);
    }
  }

  /** The b's analysing power is −(m_t² − 2q²)/(m_t² + 2q²), or −0.39. */
  @ParameterizedTest
  @ValueSource(ints = {6, -6})
  void theBottomFollowsTheFlight(int code) {
    Stats.assertMean(
        of(code).stream()
            .mapToDouble(d -> 3 * d.cosine(d.b) - d.beta() * (2 * longitudinal(d) - 1)),
        0);
  }

  private static double longitudinal(Decay decay) {
    return TOP * TOP / (TOP * TOP + 2 * decay.w.mass() * decay.w.mass());
  }

  /** F₀ = m_t²/(m_t² + 2q²), or 0.70, with the rest left-handed and none right-handed. */
  @ParameterizedTest
  @ValueSource(ints = {6, -6})
  void theWHasItsHelicityFractions(int code) {
    List<Decay> some = of(code);
    Stats.assertUniform(
        some.stream()
            .mapToDouble(
                d -> {
                  double c = d.helicityCosine();
                  return longitudinal(d) * (2 + 3 * c - c * c * c) / 4
                      + (1 - longitudinal(d)) * (1 - Math.pow(1 - c, 3) / 8);
                }));
    double[] cosines = some.stream().mapToDouble(Decay::helicityCosine).toArray();
    double f0 = TOP * TOP / (TOP * TOP + 2 * W * W);
    Stats.assertMean(Arrays.stream(cosines).map(c -> 2 - 5 * c * c), f0);
    Stats.assertMean(Arrays.stream(cosines).map(c -> 2.5 * c * c - c - 0.5), 1 - f0);
    Stats.assertMean(Arrays.stream(cosines).map(c -> 2.5 * c * c + c - 0.5), 0);
  }

  /** x = 2E/m_t follows x (1 − x), from q²/m_t² to 1. */
  @Test
  void theLeptonHasItsEnergySpectrum() {
    DoubleUnaryOperator integral = x -> x * x / 2 - x * x * x / 3;
    Stats.assertUniform(
        DECAYS.stream()
            .filter(d -> Math.abs(d.lower.pdgId()) == 11 || Math.abs(d.lower.pdgId()) == 13)
            .mapToDouble(
                d -> {
                  double lowest = integral.applyAsDouble(Math.pow(d.w.mass() / TOP, 2));
                  return (integral.applyAsDouble(2 * d.inTop(d.lower).energy() / TOP) - lowest)
                      / (integral.applyAsDouble(1) - lowest);
                }));
  }

  /** y = q²/m_t² follows (1 − y)² (1 + 2y) times the Breit-Wigner. The bins are 1 GeV wide. */
  @Test
  void theWHasItsLineShape() {
    double[] expected = new double[173];
    for (int i = 0; i < 17_250; i++) {
      double q = (i + 0.5) / 100;
      double y = q * q / (TOP * TOP);
      expected[i / 100] +=
          q
              * (1 - y)
              * (1 - y)
              * (1 + 2 * y)
              / (Math.pow(q * q - W * W, 2) + Math.pow(W * WIDTH, 2));
    }
    Stats.assertFollows(DECAYS.stream().mapToInt(d -> (int) d.w.mass()), expected);
  }

  /** The Particle Data Group has 10.86% for each lepton, and 67.41% for hadrons. */
  @Test
  void theWHasItsBranchingRatios() {
    List<String> modes =
        List.of("12 11", "14 13", "16 15", "2 1", "2 3", "2 5", "4 1", "4 3", "4 5");
    double[] ckm = {0.97435, 0.225, 0.00369, 0.22486, 0.97349, 0.04182};
    Stats.assertFollows(
        DECAYS.stream()
            .mapToInt(
                d -> modes.indexOf(Math.abs(d.upper.pdgId()) + " " + Math.abs(d.lower.pdgId()))),
        IntStream.range(0, 9)
            .mapToDouble(i -> i < 3 ? 10.86 : 67.41 / 2 * ckm[i - 3] * ckm[i - 3])
            .toArray());
  }

  @Test
  void tausAreLeftHandedAndAntitausRightHanded() {
    Set<String> seen = new HashSet<>();
    DECAYS.stream()
        .filter(d -> Math.abs(d.lower.pdgId()) == 15)
        .forEach(d -> seen.add(d.top.pdgId() + " " + d.lower.pdgId() + " " + d.lower.helicity()));
    assertThat(seen).containsExactlyInAnyOrder("6 -15 1.0", "-6 15 -1.0");
  }

  /** Tops in singlet and triplet carriers, at the hard vertex, in multi-W, and with weights. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "incoming=valence",
        "incoming=5:2",
        "incoming=5:5",
        "incoming=5:-5 process=mixed bosons=3",
        "incoming=-5:-5 process=multi-w bosons=4 weighted=on scale-weights=on",
        "phase-space=baryogen absorption=matching",
        "mass-t=85.2",
        "mass-t=1000 mass-c=40 mass-b=40"
      })
  void theDecaysBalanceAndTheRestIsUnchanged(String flags) {
    String common = "threshold=9TeV bosons=0 positive-fraction=0.5 ";
    Settings.Builder settings = Samples.builder((common + flags).split(" "));
    compare(settings);
    for (Decay d : decays(Samples.events(200, settings))) {
      int sign = Integer.signum(d.top.pdgId());
      assertThat(List.of(d.top.pdgId(), d.w.pdgId(), d.b.pdgId()))
          .containsExactly(6 * sign, 24 * sign, 5 * sign);
      assertThat(List.of(d.upper.pdgId() * sign, -d.lower.pdgId() * sign)).allMatch(c -> c > 0);
      assertBalanced(d.top, d.w, d.b);
      assertBalanced(d.w, d.upper, d.lower);
      assertThat(List.of(d.b.colour(), d.b.anticolour(), d.w.colour(), d.w.anticolour()))
          .containsExactly(d.top.colour(), d.top.anticolour(), 0, 0);
      assertThat(d.upper.colour()).isEqualTo(d.lower.anticolour());
      assertThat(d.upper.anticolour()).isEqualTo(d.lower.colour());
      assertThat(sign > 0 ? d.upper.colour() > 0 : d.upper.anticolour() > 0)
          .isEqualTo(Math.abs(d.upper.pdgId()) < 6);
    }
  }

  @Test
  void aMatrixElementSeesTheTopsUndecayed() {
    compare(
        Samples.builder("bosons=0", "unweight=on")
            .matrixElement(event -> 100 + Samples.count(event, -6)));
  }

  private static void compare(Settings.Builder settings) {
    Generator plain = new Generator(settings.build());
    Generator decayed = new Generator(settings.set("decay-tops", "on").build());
    assertThat(decayed.runInfo().processes()).isEqualTo(plain.runInfo().processes());
    int tops = 0;
    for (int i = 0; i < 200; i++) {
      Event before = plain.event(i);
      Event after = decayed.event(i);
      int count = Samples.count(before, 6, -6);
      tops += count;
      assertThat(after.particles())
          .hasSize(before.particles().size() + 4 * count)
          .startsWith(
              before.particles().stream()
                  .map(p -> Math.abs(p.pdgId()) == 6 ? p.withStatus(2) : p)
                  .toArray(Particle[]::new));
      assertThat(after).usingRecursiveComparison().ignoringFields("particles").isEqualTo(before);
      assertThat(Samples.outgoing(after).stream().map(Particle::colour).filter(tag -> tag > 0))
          .doesNotHaveDuplicates();
      assertThat(Samples.outgoing(after).stream().map(Particle::anticolour).filter(tag -> tag > 0))
          .doesNotHaveDuplicates();
    }
    assertThat(tops).isGreaterThan(50);
  }

  private static void assertBalanced(Particle parent, Particle first, Particle second) {
    FourMomentum rest = parent.momentum().minus(first.momentum()).minus(second.momentum());
    assertThat(vector(rest).getNorm() + Math.abs(rest.energy())).isLessThan(1e-7);
    assertThat(first.firstMother()).isEqualTo(second.firstMother());
    for (Particle p : List.of(first, second)) {
      assertThat(p.momentum().dot(p.momentum())).isCloseTo(p.mass() * p.mass(), within(1e-5));
    }
  }

  @Test
  void bothFormatsHoldTheDecaysAndTheCardMakesThemAgainOnAnyThreads() throws IOException {
    Generator generator =
        Samples.generator(
            "decay-tops=on", "events=200", "bosons=2", "incoming=5:2", "process=mixed");
    generator.write(Output.to(folder.resolve("a.lhe")).withThreads(1));
    generator.write(Output.to(folder.resolve("a.hepmc")));
    new Generator(Settings.builder().card(folder.resolve("a.hepmc")).build())
        .write(Output.to(folder.resolve("again.lhe")).withThreads(3));
    assertThat(folder.resolve("again.lhe")).hasSameBinaryContentAs(folder.resolve("a.lhe"));

    Convert.of(Input.of(folder.resolve("a.hepmc"))).writeTo(Output.to(folder.resolve("b.lhe")));
    try (EventReader lhe = EventReader.open(folder.resolve("a.lhe"));
        EventReader converted = EventReader.open(folder.resolve("b.lhe"))) {
      for (int i = 0; i < 200; i++) {
        assertThat(converted.next().particles())
            .isEqualTo(lhe.next().particles())
            .hasSameSizeAs(generator.event(i).particles());
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"mass-t=85, mass-w + mass-b", "mass-tau=90, mass-tau", "mass-c=78, mass-c + mass-b"})
  void aClosedDecayIsRefused(String mass, String named) {
    assertThatThrownBy(Samples.builder("decay-tops=on", mass)::build)
        .isInstanceOf(SettingsException.class)
        .hasMessageContainingAll("decay-tops needs", named);
  }

  @Test
  void itIsTheDefaultButInThePresetsThatImitateAProgram() {
    assertThat(List.of("lhc", "fcc", "herbvi", "baryogen", "cms-2018"))
        .map(preset -> Settings.builder().preset(preset).build().get("decay-tops"))
        .containsExactly("on", "on", "off", "off", "off");
    assertThat(new Generator(Settings.builder().build()).summary())
        .contains("decayed, left-handed");
  }
}
