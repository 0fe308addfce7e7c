package org.sphalerite.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sphalerite.formats.UsageException;
import org.sphalerite.formats.tools.Convert;
import org.sphalerite.formats.tools.Merge;
import org.sphalerite.formats.tools.Split;
import org.sphalerite.generator.Generator;
import org.sphalerite.generator.Settings;
import org.sphalerite.shower.Shower;
import org.sphalerite.validation.EventListing;

/**
 * On a file of {@code shower --keep final}, a command says what the full record gives, or nothing.
 */
@Tag("outside")
class FinalOnlyCommandsIT {
  private static final int EVENTS = 12;
  private static final String FULL = "full.hepmc";
  private static final String FINAL = "final.hepmc";

  private static ShoweredFolder folder;

  @BeforeAll
  static void showerBothWays(@TempDir Path path) throws IOException {
    folder = new ShoweredFolder(path);
    Settings.Builder settings = Settings.builder().preset("lhc").seed(2).events(EVENTS);
    settings.set("incoming", "all").set("positive-fraction", "0.5");
    new Generator(settings.build()).write(folder.to("in.lhe"));
    Shower shower = folder.shower("in.lhe");
    shower.writeTo(folder.to(FULL));
    shower.keepingFinal().writeTo(folder.to(FINAL));
  }

  @Test
  void theAnswersAreThoseOfTheFullRecord() throws IOException {
    assertSameAnswers(FINAL, FULL);
    assertThat(folder.events(FULL).column("n_primary_baryons")).contains("3");
    assertThat(folder.events(FULL).warnings()).isEmpty();
    for (int event = 1; event <= EVENTS; event++) {
      assertThat(folder.hardProcess(FINAL, event)).isEqualTo(folder.hardProcess(FULL, event));
    }
    assertThat(EventListing.of(folder.in(FINAL), 1)).contains("left out by --keep final");
  }

  @Test
  void soAreTheyAfterASplitACutAMergeAndACopy() throws IOException {
    for (String name : List.of(FULL, FINAL)) {
      Split.intoParts(folder.in(name), 2).writeTo(folder.path().resolve("{}-" + name).toString());
      folder.cut("000-" + name, "2 l pt>100");
      folder.cut("001-" + name, "2 l pt>100");
      Merge.of(List.of(folder.in("cut-000-" + name), folder.in("cut-001-" + name)))
          .writeTo(folder.to("merged-" + name));
      Convert.of(folder.in("merged-" + name)).writeTo(folder.to("copy-" + name));
      Convert.of(folder.in("merged-" + name)).writeTo(folder.to(name + ".lhe"));
    }
    assertThat(folder.events("copy-" + FINAL).column("event")).hasSizeBetween(2, EVENTS - 1);
    assertSameAnswers("copy-" + FINAL, "copy-" + FULL);
    assertThat(folder.events(FINAL + ".lhe").cells())
        .isEqualTo(folder.events(FULL + ".lhe").cells());
    // LHE keeps only the beams and the final particles, so the hard process is gone too.
    ShoweredFolder.Rows flat = folder.events(FINAL + ".lhe");
    for (String column : List.of("sqrt_shat", "n_hard_bosons", "n_primary_photons")) {
      assertThat(flat.column(column)).as(column).containsOnly("");
    }
    assertThat(flat.column("delta_b")).isEqualTo(folder.events("copy-" + FULL).column("delta_b"));
    assertRefused("copy-" + FINAL, "1 t");
    assertRefused(FINAL + ".lhe", "1 t");
    assertThatThrownBy(() -> folder.cut(FULL + ".lhe", "0 tau"))
        .hasMessageContaining("has kept only the shower's final particles");
    assertThatThrownBy(() -> folder.cut(FULL, "0 b")).hasMessageContaining("is hadronised");
    assertThat(folder.cut(FULL + ".lhe", "1 l").warnings()).isEmpty();
  }

  @Test
  void aCutOnFinalParticlesIsTheSameAndOneOnDecayedOnesIsRefused() throws IOException {
    for (String cut :
        List.of("2 l pt>50", "4 nu pt>100", "1 gamma pt>150", "3 211,-211,2212 pt>200")) {
      long passed = folder.cut(FINAL, cut).events();
      assertThat(passed)
          .as(cut)
          .isBetween(1L, EVENTS - 1L)
          .isEqualTo(folder.cut(FULL, cut).events());
      assertThat(folder.events("cut-" + FINAL).column("number"))
          .isEqualTo(folder.events("cut-" + FULL).column("number"));
    }
    assertThatThrownBy(() -> folder.cut(FINAL, "0 b")).hasMessageContaining("is hadronised");
    for (String cut :
        List.of("1 tau", "0 t", "1 W pt>50", "1 Z", "1 H", "1 111", "0 511", "1 l,310")) {
      assertRefused(FINAL, cut);
    }
  }

  private static void assertRefused(String name, String cut) {
    assertThatThrownBy(() -> folder.cut(name, cut))
        .isInstanceOf(UsageException.class)
        .hasMessageContaining("--keep final");
  }

  private static void assertSameAnswers(String reduced, String full) throws IOException {
    assertThat(folder.findings(reduced)).isEmpty();
    assertSameOrEmpty(folder.events(reduced), folder.events(full));
    assertSameOrEmpty(folder.particles(reduced), folder.particles(full));
    // The same rows but for the primary particles, of which the reduced file has no histogram.
    assertThat(folder.bins(reduced, "\\w+")).isEqualTo(folder.bins(full, "(?!\\w*primary)\\w+"));
  }

  private static void assertSameOrEmpty(ShoweredFolder.Rows reduced, ShoweredFolder.Rows full) {
    assertThat(reduced.warnings()).singleElement().asString().contains("primary", "--keep final");
    for (String column : full.names()) {
      if (column.contains("primary")) {
        assertThat(reduced.column(column)).containsOnly("");
      } else if (!column.equals("index")) {
        assertThat(reduced.column(column)).as(column).isEqualTo(full.column(column));
      }
    }
  }
}
