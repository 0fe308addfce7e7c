package org.sphalerite.validation.internal.objects;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sphalerite.formats.Event;
import org.sphalerite.formats.Particle;
import org.sphalerite.formats.Status;
import org.sphalerite.validation.ObjectCuts;
import org.sphalerite.validation.internal.LheText;
import org.sphalerite.validation.internal.particles.ParticleTable;

class ObjectFinderTest {
  private static final ParticleTable TABLE = new ParticleTable(LheText.SLHA);
  private static final int PION = 211;

  private static Particle particle(int code, double pt, double eta, double phi) {
    return Particle.of(code, Status.FINAL, AwkwardEvents.momentum(pt, eta, phi, 0), 0);
  }

  private static FinalState state(Particle... particles) {
    return new FinalState(Event.builder().particles(List.of(particles)).build(), TABLE);
  }

  private static SearchObjects find(Particle... particles) {
    return find(ObjectCuts.CMS, particles);
  }

  private static SearchObjects find(ObjectCuts cuts, Particle... particles) {
    return new ObjectFinder(cuts).find(state(particles));
  }

  private static List<Boolean> overlaps(SearchObjects found) {
    return IntStream.range(0, found.jets().size()).mapToObj(found::overlaps).toList();
  }

  /** A muon between 2.4 and 2.5 is no muon, but like any visible particle it makes a jet. */
  @ParameterizedTest
  @CsvSource({
    "211, 70.01, 2.49, 1, 1",
    "211, 70, 0, 0, 0",
    "211, 100, -2.51, 0, 0",
    "11, 70.01, -2.49, 1, 0",
    "-11, 69.99, 0, 0, 0",
    "11, 100, 2.51, 0, 0",
    "22, 100, 2.49, 1, 0",
    "22, 100, 2.51, 0, 0",
    "-13, 100, 2.39, 1, 0",
    "13, 100, 2.41, 1, 1"
  })
  void cutsOnEachKind(int code, double pt, double eta, int objects, int jets) {
    SearchObjects found = find(particle(code, pt, eta, 0));
    assertThat(List.of(found.count(), found.jetCount())).containsExactly(objects, jets);
    assertThat(found.st()).isCloseTo(objects * pt, within(1e-9));
    assertThat(found.jets()).hasSize(objects);
  }

  @Test
  void flagsChangeTheCuts() {
    Particle forward = particle(PION, 60, 4, 0);
    Particle electron = particle(11, 60, 3, 2);
    ObjectCuts loose = ObjectCuts.CMS.withMinPt(50);
    assertThat(find(loose, forward, electron).count()).isZero();
    assertThat(find(loose.withMaxJetEta(5), forward, electron).jetCount()).isEqualTo(2);
    assertThat(overlaps(find(loose.withMaxEta(5), forward, electron))).containsOnlyOnce(true);
    Particle[] pair = {particle(PION, 100, 0, 0), particle(PION, 90, 0.6, 0)};
    assertThat(find(pair).count()).isEqualTo(2);
    assertThat(find(ObjectCuts.CMS.withJetRadius(0.8), pair).count()).isEqualTo(1);
  }

  @Test
  void aLeptonThatIsNotIsolatedIsPartOfAJet() {
    Particle muon = particle(13, 200, 0, Math.PI - 0.1);
    SearchObjects isolated = find(muon, particle(PION, 29, 0, 0.29 - Math.PI));
    assertThat(overlaps(isolated)).containsExactly(true);
    assertThat(isolated.st()).isCloseTo(200, within(1e-9));
    SearchObjects crowded = find(muon, particle(PION, 31, 0, 0.29 - Math.PI));
    assertThat(overlaps(crowded)).containsExactly(false);
    assertThat(crowded.st()).isBetween(228.0, 231.0);
    assertThat(overlaps(find(muon, particle(PION, 500, 0, 0.31 - Math.PI))))
        .containsExactly(false, true);
    assertThat(overlaps(find(muon, particle(14, 500, 0, Math.PI - 0.1)))).containsExactly(true);
  }

  @Test
  void aLeptonTakesInItsOwnRadiation() {
    SearchObjects dressed = find(particle(11, 60, 0, 0), particle(22, 80, 0.09, 0));
    assertThat(List.of(dressed.count(), dressed.jetCount())).containsExactly(1, 0);
    assertThat(dressed.st()).isCloseTo(140, within(1e-9));
    assertThat(find(particle(11, 60, 0, 0), particle(22, 80, 0.11, 0)).jetCount()).isEqualTo(1);
  }

  @Test
  void overlapsAreSettledForLeptonsThenPhotonsThenJets() {
    ObjectCuts any = ObjectCuts.CMS.withIsolation(Double.POSITIVE_INFINITY);
    Particle photon = particle(22, 300, 0.3, 0);
    Particle hadron = particle(PION, 900, 0.6, 0);
    assertThat(find(any, photon, hadron).st()).isCloseTo(300, within(1e-9));
    // The photon gives way to the softer electron, and so no longer removes the jet.
    SearchObjects all = find(any, particle(11, 80, 0, 0), photon, hadron);
    assertThat(all.st()).isCloseTo(80 + 1200, within(1e-9));
    assertThat(find(any, particle(11, 80, 0, 0), particle(13, 90, 0.3, 0)).st())
        .isCloseTo(90, within(1e-9));
    assertThat(find(any.withOverlapRadius(0), photon, hadron).count()).isEqualTo(2);
  }

  @ParameterizedTest
  @ValueSource(ints = {12, -14, 16, 18, 39, 52, 1000012, 1000022, 1000039, 5000039, -9900062})
  void theInvisibleGiveMissingPtAndNoJet(int code) {
    SearchObjects found = find(particle(code, 300, 0, 0), particle(12, 400, 6, Math.PI / 2));
    assertThat(found.jets()).isEmpty();
    assertThat(found.st()).isCloseTo(500, within(1e-9));
    assertThat(found.sphericity()).isNaN();
  }

  @Test
  void sphericityRunsFromALineToACircle() {
    Particle first = particle(PION, 300, 1, 0.3);
    assertThat(find(first).sphericity()).isZero();
    assertThat(find(first, particle(22, 100, 2, 0.3 + Math.PI)).sphericity()).isZero();
    // The eigenvalues are the two pT, and the missing pT takes no part.
    Particle across = particle(11, 100, -2, 0.3 + Math.PI / 2);
    assertThat(find(first, across, particle(12, 500, 0, 1)).sphericity())
        .isCloseTo(2 * 100 / 400.0, within(1e-12));
    double third = 2 * Math.PI / 3;
    assertThat(
            find(first, particle(1, 300, 0, 0.3 + third), particle(21, 300, 0, 0.3 - third))
                .sphericity())
        .isCloseTo(1, within(1e-12));
  }

  @Test
  void saysWhatASearchWouldNotSee() {
    Particle decayed = particle(23, 100, 0, 0).withStatus(Status.DECAYED);
    assertThat(DoubtfulParticles.of(state(decayed, particle(PION, 9, 0, 0)), TABLE))
        .isEqualTo(DoubtfulParticles.NONE);
    DoubtfulParticles quark = DoubtfulParticles.of(state(particle(5, 9, 0, 0)), TABLE);
    assertThat(quark.hasPartons()).isTrue();
    assertThat(quark.hasUndecayed()).isFalse();
    DoubtfulParticles some =
        DoubtfulParticles.of(state(particle(-24, 9, 0, 0), particle(-15, 9, 0, 0)), TABLE);
    DoubtfulParticles more =
        DoubtfulParticles.of(state(particle(25, 9, 0, 0), particle(7_777_777, 9, 0, 0)), TABLE);
    assertThat(some.and(more).warnings())
        .satisfiesExactly(
            text -> assertThat(text).contains("W, H, τ", "not a search's", "sphalerite shower"),
            text -> assertThat(text).contains("7777777", "visible"));
  }
}
