package org.sphalerite.generator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** An energy whose unit was forgotten is refused, and an absurd one with its unit is named. */
class UnitSlipTest {
  @ParameterizedTest
  @CsvSource({
    "preset=fcc freeze-bosons-above=15.5GeV, freeze-bosons-above is only 15.5 GeV, 15.5TeV?",
    "scale=9GeV freeze-scale=on, scale is only 9 GeV, 9TeV?",
    "energy=100GeV threshold=auto process=multi-w bosons=0 freeze-scale=on, energy is only 100 GeV, 100TeV?",
    "mass-h=0.125GeV, mass-h is only 0.125 GeV, 0.125TeV?",
    "mass-e=0.511GeV, mass-e is as much as 0.511 GeV, 0.511MeV?",
    "mass-tau=1777GeV, mass-tau is as much as 1777 GeV, 1777MeV?"
  })
  void aRunThatWorksGetsAWarning(String settings, String start, String end) {
    Generator generator = Samples.generator(settings.split(" "));
    assertThat(generator.crossSections().warnings().get(0)).startsWith(start).endsWith(end);
    assertThat(generator.notes()).containsAll(generator.crossSections().warnings());
  }

  @ParameterizedTest
  @CsvSource({
    "energy=13.6GeV, 13.6TeV?",
    "preset=lhc energy=13GeV, 13TeV?",
    "preset=lhc threshold=9GeV, 9TeV?",
    "preset=lhc max-energy=12GeV, 12TeV?",
    "scale=9GeV, 9TeV?",
    "mass-t=0.1725GeV decay-tops=on, 0.1725TeV?",
    "preset=lhc mass-b=4180GeV, 4180MeV?"
  })
  void aRefusalNamesTheLikelyCause(String settings, String meant) {
    assertThatThrownBy(() -> Samples.generator(settings.split(" ")))
        .isInstanceOf(SettingsException.class)
        .hasMessageContaining("did you mean " + meant + " As it stands, ");
  }

  @Test
  void aScanNeedsItsUnitsToo() {
    for (String scan : List.of("8:10:0.5", "8TeV,9")) {
      assertThatThrownBy(() -> Samples.builder("preset=lhc").scan(scan))
          .hasMessageStartingWith("scan: a bare number is in GeV");
    }
    assertThat(Samples.builder("preset=lhc").scan("8000:9000:500")).hasSize(3);
  }

  @Test
  void everyEnergyAndMassIsWatched() {
    assertThat(Settings.definitions())
        .filteredOn(setting -> setting.placeholder().matches("[EM]"))
        .hasSize(17)
        .allSatisfy(
            setting -> {
              boolean heavy =
                  setting.key().matches("mass-[wzht]") || !setting.key().contains("mass");
              assertThatThrownBy(() -> Samples.builder(setting.key() + (heavy ? "=9" : "=900")))
                  .isInstanceOf(SettingsException.class)
                  .hasMessageStartingWith(setting.key() + ": a bare number is in GeV")
                  .hasMessageEndingWith(heavy ? "9TeV, or else 9GeV" : "900MeV, or else 900GeV");
            });
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "preset=herbvi",
        "preset=fcc freeze-bosons-above=15.5TeV",
        "preset=cms-2018 scale=80.4",
        "mass-u=0.0022 mass-d=0 mass-h=0 mass-t=1TeV"
      })
  void sensibleValuesPassInSilence(String settings) {
    assertThat(Samples.builder(settings.split(" ")).build().notes())
        .noneMatch(note -> note.contains("did you mean"));
  }
}
