package org.sphalerite.shower.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sphalerite.formats.RunInfo.Beam;
import org.sphalerite.formats.UsageException;
import org.sphalerite.shower.ShowerChoices;

class SettingsTextTest {
  @TempDir Path folder;

  private List<String> lines(String text) throws IOException {
    Path file = Files.writeString(folder.resolve("a.cmnd"), text);
    PythiaCard card = SettingsText.card(file);
    Refusals.requireNone(card.faults());
    return card.settings().stream().map(PythiaSetting::line).toList();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "PartonLevel:MPI = off",
        "PartonLevel:MPI=off! why",
        "\tPartonLevel:MPI\toff  # why",
        "PartonLevel::MPI = off // why",
        "PartonLevel : MPI =\u00a0off\u200b",
        "    'PartonLevel:MPI = off',",
        "\"PartonLevel:MPI = off\"",
        "PartonLevel:MPI = \"off\"",
        "PartonLevel:MPI = off;"
      })
  void aSettingHasOneSpellingInTheRecord(String text) throws IOException {
    assertThat(SettingsText.ofLine(text).line()).isEqualTo("PartonLevel:MPI = off");
    assertThat(lines(text)).containsExactly("PartonLevel:MPI = off");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void aByteOrderMarkDoesNotHideTheFirstLine(String charset) throws IOException {
    byte[] bytes =
        "\ufeff23:onMode = off\r\n23:onIfAny = 11 13\r\n".getBytes(Charset.forName(charset));
    assertThat(SettingsText.card(Files.write(folder.resolve("a.cmnd"), bytes)).settings())
        .extracting(PythiaSetting::line)
        .containsExactly("23:onMode = off", "23:onIfAny = 11 13");
  }

  @Test
  void readsCommentsListsAndIncludes() throws IOException {
    Files.writeString(folder.resolve("more.cmnd"), "Tune:pp 21\n");
    String text =
        """
        ! A:b = 1
        #A:b = 2
        // A:b = 3
        *A:b = 4
        ------
        [A title]
        /*
        A:b = 5
        */
        UncertaintyBands:List += { ! two of them
          hi fsr:muRfac=0.5,
          lo fsr:muRfac=2 }
        include = more.cmnd
        include = tunes/Tune4C.cmnd
        Charmonium:gg2ccbar(3S1)[3S1(1)]g = {on,on}
        -6:m0 = 170
        """;
    assertThat(lines(text.replace("-6:m0 = 170\n", "")))
        .containsExactly(
            "UncertaintyBands:List += { hi fsr:muRfac=0.5, lo fsr:muRfac=2 }",
            "Tune:pp = 21",
            "include = tunes/Tune4C.cmnd",
            "Charmonium:gg2ccbar(3S1)[3S1(1)]g = {on,on}");
    // Pythia would take this line for a comment.
    assertThatThrownBy(() -> lines(text)).hasMessageContaining("line 16: '-6:m0 = 170' is not a");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "My tune|line 2: 'My tune' is not a Pythia setting",
        "/* open|line 2: the comment that starts here has no */",
        "A:list = {1, 2|line 2: the list of A:list has no closing }",
        "include = a.cmnd|include one another without end"
      })
  void namesTheLineOfAFault(String line, String message) {
    assertThatThrownBy(() -> lines("Tune:pp = 14\n" + line + "\n"))
        .isInstanceOf(UsageException.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "! A:b = 1", "A:b = 1\nA:c = 2", "mpi=off"})
  void setTakesExactlyOneSetting(String text) {
    assertThatThrownBy(() -> SettingsText.ofLine(text))
        .hasMessageContaining("not a Pythia setting");
  }

  @Test
  void theCommandKeepsChargeOfFilesCountsAndSeeds() throws IOException {
    ShowerPlan plan = new ShowerPlan();
    for (String line :
        List.of(
            "Beams:LHEF = other.lhe",
            "Beams:frameType = 4",
            "Main:numberOfEvents = 5",
            "Main:subrun = 0",
            "Random:setSeed = on",
            "Random:seed = 42",
            "JetMatching:merge = off")) {
      plan.add(SettingsText.card(SettingsText.ofLine(line)));
    }
    assertThat(plan.settings).extracting(PythiaSetting::name).containsExactly("JetMatching:merge");
    assertThat(plan.notes()).hasSize(2).allMatch(note -> note.contains("are ignored"));
    assertThat(plan.seed()).isEqualTo(42);
    plan.seed = 7L;
    assertThat(plan.seed()).isEqualTo(7);
    assertThat(plan.choices().settings())
        .containsExactly(new ShowerChoices.Setting("JetMatching:merge", "off", false));
    for (String line : List.of("Merging:doKTMerging = on", "POWHEG:veto = 1")) {
      plan.add(SettingsText.card(SettingsText.ofLine(line)));
    }
    assertThatThrownBy(plan::choices)
        .hasMessageContainingAll("2 settings", "doKTMerging = on' is not supported", "POWHEG:veto");
  }

  @ParameterizedTest
  @CsvSource({"6500, 100.309", "6800, 101.037", "20000,"})
  void cp5FixesTheTotalCrossSectionOnlyAtTheEnergiesOfCms(double energy, String total) {
    Beam proton = new Beam(2212, energy, 0, 0);
    assertThat(Tune.named("cp5").settings(List.of(proton, proton)))
        .filteredOn(setting -> setting.is("sigmatotal:sigmatot"))
        .extracting(PythiaSetting::value)
        .isEqualTo(total == null ? List.of() : List.of(total));
  }
}
