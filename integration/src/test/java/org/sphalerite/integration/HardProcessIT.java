package org.sphalerite.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.sphalerite.validation.FindingKind.BARYON_NUMBER;
import static org.sphalerite.validation.FindingKind.B_MINUS_L_NEW_PHYSICS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sphalerite.generator.Generator;
import org.sphalerite.generator.Settings;
import org.sphalerite.shower.Shower;

/** The hard process that the commands find in Pythia's record is the one that went in. */
@Tag("outside")
class HardProcessIT {
  private static final String HARD_HISTOGRAMS =
      "sqrt_shat|x_m..|n_bosons|n_fermions|\\w+_flavours|(fermion|boson)_(pt|eta)";

  private ShoweredFolder folder;

  @BeforeEach
  void open(@TempDir Path path) {
    folder = new ShoweredFolder(path);
  }

  @Test
  void aJunctionInATopsDecayIsValidAndItsLossIsNot() throws IOException {
    folder.write("in.lhe", ShoweredFolder.sample("bnv-top.lhe"));
    for (String name : showerBothWays(folder.shower("in.lhe"))) {
      assertThat(folder.findings(name)).isEmpty();
      assertThat(folder.hardProcess(name, 1)).endsWith("u ubar -> t tbar");
      assertThat(folder.events(name).column("delta_b")).containsExactly("1", "1", "1");
      // This leaves the ΔB = 0 of the hard vertex alone.
      assertThat(folder.findings(withoutANeutron(name))).contains(BARYON_NUMBER);
    }
  }

  @Test
  void aVetoOnQuarksIsRefusedOnceTheyHaveHadronised() throws IOException {
    folder.write("in.lhe", ShoweredFolder.sample("ttbar.lhe"));
    for (String name : showerBothWays(folder.shower("in.lhe"))) {
      assertThatThrownBy(() -> folder.cut(name, "0 b")).hasMessageContaining("is hadronised");
    }
    assertThat(folder.cut("full.hepmc", "2 t").warnings()).isEmpty();

    folder.shower("in.lhe").withSetting("HadronLevel:all = off").writeTo(folder.to("bare.hepmc"));
    assertThat(folder.cut("bare.hepmc", "0 b").events()).isZero();
    assertThat(folder.events("cut-bare.hepmc").column("event")).isEmpty();
  }

  @Test
  void gluinosThatHadroniseStayInTheHardProcess() throws IOException {
    folder.write("in.lhe", ShoweredFolder.sample("gluino.lhe"));
    for (String name : showerBothWays(folder.shower("in.lhe").withSetting("RHadrons:allow = on"))) {
      assertThat(folder.findings(name)).isEmpty();
      for (int event = 1; event <= 10; event++) {
        assertThat(folder.hardProcess(name, event)).isEqualTo(folder.hardProcess("in.lhe", event));
      }
      assertThat(folder.findings(withoutANeutron(name))).contains(BARYON_NUMBER);
    }
  }

  @Test
  void aGluinoMayChangeBaryonNumberAfterItHasHadronised() throws IOException {
    folder.write("in.lhe", ShoweredFolder.sample("gluino.lhe").replace("1000022 1 -1", "2 1 3"));
    for (String name : showerBothWays(folder.shower("in.lhe").withSetting("RHadrons:allow = on"))) {
      assertThat(folder.events(name).column("delta_b")).containsOnly("2");
      assertThat(folder.findings(name)).containsExactly(B_MINUS_L_NEW_PHYSICS);
    }
  }

  @Test
  void decayedTopsLeaveTheHardProcessAsItWas() throws IOException {
    Settings.Builder settings = Settings.builder().preset("lhc").seed(4).events(20);
    new Generator(settings.build()).write(folder.to("in.lhe"));
    new Generator(settings.set("decay-tops", "off").build()).write(folder.to("whole.lhe"));
    folder.shower("whole.lhe").writeTo(folder.to("whole.hepmc"));
    folder.shower("in.lhe").writeTo(folder.to("decayed.hepmc"));

    ShoweredFolder.Rows expected = folder.events("whole.lhe");
    for (String name : List.of("whole.hepmc", "decayed.hepmc")) {
      assertThat(folder.findings(name)).isEmpty();
      assertThat(folder.bins(name, HARD_HISTOGRAMS))
          .isEqualTo(folder.bins("whole.lhe", HARD_HISTOGRAMS));
      ShoweredFolder.Rows found = folder.events(name);
      for (String column : List.of("delta_b", "delta_l", "n_hard_fermions", "n_hard_bosons")) {
        assertThat(found.column(column)).as(column).isEqualTo(expected.column(column));
      }
      for (int event = 1; event <= 20; event++) {
        assertThat(folder.hardProcess(name, event))
            .isEqualTo(folder.hardProcess("whole.lhe", event));
      }
    }
    // After a shower the tops have decayed either way, and their W bosons count.
    for (String cut : List.of("=2 t", "=1 t", "=2 W", "2 W-")) {
      assertThat(passing("decayed.hepmc", cut)).as(cut).isEqualTo(passing("whole.hepmc", cut));
    }
    assertThat(passing("decayed.hepmc", "=2 t")).isNotEmpty().isEqualTo(passing("in.lhe", "=2 t"));
  }

  private List<String> passing(String name, String cut) throws IOException {
    folder.cut(name, cut);
    return folder.events("cut-" + name).column("sqrt_shat").stream()
        .map(energy -> energy.substring(0, 7))
        .toList();
  }

  private List<String> showerBothWays(Shower shower) throws IOException {
    shower.writeTo(folder.to("full.hepmc"));
    shower.keepingFinal().writeTo(folder.to("final.hepmc"));
    return List.of("full.hepmc", "final.hepmc");
  }

  /** Turns the first final neutron into a K⁰_L, which keeps charge and momentum. */
  private String withoutANeutron(String name) throws IOException {
    String text = Files.readString(folder.path().resolve(name));
    folder.write(
        "broken-" + name, text.replaceFirst("(?m)^(P \\d+ -?\\d+) 2112( .* 1)$", "$1 130$2"));
    return "broken-" + name;
  }
}
