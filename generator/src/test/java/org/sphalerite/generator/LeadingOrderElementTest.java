package org.sphalerite.generator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sphalerite.formats.Event;
import org.sphalerite.formats.FourMomentum;
import org.sphalerite.formats.Particle;

/** The momenta of {@code --matrix-element leading-order}, and what it leaves alone. */
class LeadingOrderElementTest {
  private static final String SHAPED = "matrix-element=leading-order";

  private static Settings.Builder undecayed(String... settings) {
    return Samples.builder(settings).set("boson-spins", "off").set("decay-tops", "off");
  }

  private static double energyShare(Event event, Particle particle) {
    FourMomentum total =
        event.particles().get(0).momentum().plus(event.particles().get(1).momentum());
    return total.dot(particle.momentum()) / total.dot(total);
  }

  /** Returns HERBVI's factor, with energies in units of √ŝ. */
  private static double factor(Event event) {
    double product = 1;
    for (Particle particle : Samples.outgoing(event)) {
      double x = energyShare(event, particle);
      double m = particle.mass() / Samples.energy(event);
      int code = Math.abs(particle.pdgId());
      if (code <= 16 && !isSpectator(particle)) {
        product *= x;
      } else if (code >= 22 && code <= 24) {
        product *= 4 * x * x - m * m;
      }
    }
    return product;
  }

  private static boolean isSpectator(Particle particle) {
    return Math.abs(particle.pdgId()) <= 5 && particle.helicity() == Particle.UNPOLARISED;
  }

  /**
   * The factor's mean must not depend on the content, which the option keeps. So each event has two
   * gauge bosons and two Higgs bosons, and an energy at which no mass matters.
   */
  @ParameterizedTest
  @ValueSource(strings = {"absorption=always", "absorption=never"})
  void theMomentaAreThoseOfReweightedFlatEvents(String absorption) {
    String[] model = {absorption, "bosons=2", "higgs-ratio=1", "threshold=30TeV"};
    List<Event> flat = Samples.events(30_000, undecayed(model).seed(2));
    List<Event> shaped =
        Samples.events(3000, undecayed(model).set("matrix-element", "leading-order"));
    double[] weights = flat.stream().mapToDouble(LeadingOrderElementTest::factor).toArray();
    for (IntPredicate kind :
        List.<IntPredicate>of(
            code -> code > 0 && code <= 2,
            code -> code < 0 && code >= -6,
            code -> code <= -11 && code >= -16,
            code -> code == 22 || code == 23 || Math.abs(code) == 24,
            code -> code == 25)) {
      ToDoubleFunction<Event> share =
          event ->
              Samples.outgoing(event).stream()
                  .filter(particle -> kind.test(particle.pdgId()))
                  .mapToDouble(particle -> energyShare(event, particle))
                  .sum();
      if (share.applyAsDouble(flat.get(0)) > 0) {
        Stats.assertSameShape(
            shaped.stream().map(event -> new double[] {share.applyAsDouble(event), 1}).toList(),
            flat.stream()
                .map(e -> new double[] {share.applyAsDouble(e), weights[(int) e.number()]})
                .toList());
      }
    }
  }

  @Test
  void theCrossSectionAndEachEventsContentStay() {
    Settings.Builder settings =
        undecayed("bosons=poisson:6", "incoming=all", "positive-fraction=0.3", "scale-weights=on");
    Generator flat = new Generator(settings.build());
    Generator shaped = new Generator(settings.set("matrix-element", "leading-order").build());
    assertThat(shaped.runInfo().processes()).isEqualTo(flat.runInfo().processes());
    assertThat(shaped.runInfo().weightStrategy()).isEqualTo(3);
    for (int i = 0; i < 200; i++) {
      Event before = flat.event(i);
      Event after = shaped.event(i);
      assertThat(after.particles().subList(0, 2)).isEqualTo(before.particles().subList(0, 2));
      assertThat(after.weight(1)).isEqualTo(before.weight(1));
      assertThat(after.particles().stream().map(Particle::pdgId).toList())
          .isEqualTo(before.particles().stream().map(Particle::pdgId).toList());
      assertThat(after.particles()).isNotEqualTo(before.particles());
    }
  }

  @Test
  void anEventDependsOnlyOnItsNumber() {
    Generator generator = Samples.generator(SHAPED, "events=20");
    List<Event> events = generator.events().parallel().toList();
    assertThat(Samples.generator(SHAPED).event(17).particles())
        .isEqualTo(events.get(17).particles());
    assertThat(generator.summary()).contains("at leading order", "with their helicities");
  }

  @ParameterizedTest
  @CsvSource({
    "process=multi-w, --process blnv",
    "process=mixed, --process blnv",
    "phase-space=baryogen bosons=0, leave out --matrix-element",
    "weighted=on, leave out --weighted",
    "mass-z=9GeV decay-tops=off, boson-spins needs mass-z",
    "mass-w=5GeV decay-tops=off, --no-boson-spins",
    "bosons=150 events=1000000, hours of one core for 1000000 events"
  })
  void whatCannotBeMadeIsRefused(String settings, String message) {
    assertThatThrownBy(() -> Samples.generator((SHAPED + " " + settings).split(" ")))
        .isInstanceOf(SettingsException.class)
        .hasMessageContaining(message);
  }

  @Test
  void aShardCountsOnlyItsOwnTime() {
    assertThat(
            Samples.generator(SHAPED, "bosons=150", "events=1000000", "shard=0/100").eventCount())
        .isEqualTo(10_000);
  }

  @Test
  void idleSettingsAreNamed() {
    assertThat(Samples.builder("boson-spins=off").build().notes())
        .containsExactly("boson-spins has no effect without matrix-element = leading-order");
    assertThat(Samples.builder(SHAPED, "unweight=on").build().notes())
        .singleElement()
        .asString()
        .contains("unweight has no effect");
  }
}
