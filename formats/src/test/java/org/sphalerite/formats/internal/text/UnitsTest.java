package org.sphalerite.formats.internal.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sphalerite.formats.UsageException;
import org.sphalerite.formats.tools.internal.sample.ParticleCut;
import org.sphalerite.support.text.Units;

class UnitsTest {
  @ParameterizedTest
  @ValueSource(strings = {"1100", "1.1TeV", "1.1 tev", "1.1e3GeV", "1.1D3", "11e5 MeV", ".0011PeV"})
  void anEnergyIsTheSameInAnOptionAndInACut(String text) {
    assertThat(Units.energy(text)).isEqualTo(1100);
    assertThat(ParticleCut.parse("2 l pt>" + text + " eta<2").pt()).isEqualTo(1100);
  }

  @ParameterizedTest
  @ValueSource(strings = {"1,5TeV", "9fb", "9TeVs", "1e999", "NaN", ""})
  void bothRefuseWhatIsNoEnergy(String text) {
    assertThatThrownBy(() -> Units.energy(text)).isInstanceOf(UsageException.class);
    assertThatThrownBy(() -> ParticleCut.parse("2 l pt>" + text))
        .isInstanceOf(UsageException.class)
        .hasMessageContaining("the cut '2 l pt>" + text);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"138", "138/fb", "138fb-1", "138 fb^-1", "138ifb", "138000invpb", "0.138 ab⁻¹"})
  void luminositiesAreInInverseFemtobarns(String text) {
    assertThat(Units.luminosity(text)).isEqualTo(138);
  }

  @ParameterizedTest
  @ValueSource(strings = {"40+-2fb", "40fb ± 2", "0.04+/-0.002", "0.04pb+-2fb"})
  void aCrossSectionAndItsErrorShareAUnit(String text) {
    assertThat(Units.crossSection(text)).containsExactly(0.04, 0.002);
  }

  @Test
  void aRatioHasTheRangeOfANumberSoThatACardReadsItBack() {
    assertThat(Units.plain("1 / 16")).isEqualTo(0.0625);
    assertThatThrownBy(() -> Units.plain("1e99/1e-9")).hasMessageContaining("out of range");
  }

  @Test
  void percentagesAndLists() {
    assertThat(Units.percentage("7 %")).isEqualTo(0.07);
    assertThatThrownBy(() -> Units.percentage("-1")).hasMessageContaining("percentage");
    assertThat(Units.counts("2,5:7,9:13:2")).containsExactly(2, 5, 6, 7, 9, 11, 13);
    assertThat(Units.energies("0,4.1TeV:4.3TeV:100GeV"))
        .containsExactly(0.0, 4100.0, 4200.0, 4300.0);
    assertThatThrownBy(() -> Units.energies("5,6,7TeV")).hasMessageContaining("every energy");
  }

  @Test
  void aQuoteHoldsNoControlCharacter() {
    assertThat(Units.quote("a\033b\233c")).isEqualTo("'a?b?c'");
  }
}
