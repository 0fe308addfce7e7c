package org.sphalerite.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sphalerite.generator.Generator;
import org.sphalerite.generator.Settings;
import org.sphalerite.generator.internal.pdf.Pdf;
import org.sphalerite.generator.internal.pdf.PdfLibrary;

/** Our reading of the LHAPDF6 grids that Pythia ships, against Pythia's own. */
@Tag("outside")
class PartonDensitiesIT {
  @TempDir Path folder;

  private static Path grids() {
    return Python.home().resolve("share/Pythia8/pdfdata");
  }

  /** Pythia interpolates with other polynomials than LHAPDF, so the two agree to 0.5%. */
  @Test
  void everyProtonGridReadsAsPythiaReadsIt() throws IOException {
    List<Path> files;
    try (Stream<Path> listing = Files.list(grids())) {
      files =
          listing
              .filter(
                  file -> file.getFileName().toString().matches("(NNPDF|CT14|.*proton).*\\.dat"))
              .sorted()
              .toList();
    }
    assertThat(files).hasSizeGreaterThanOrEqualTo(10);
    Map<String, Pdf> ours = new HashMap<>();
    files.forEach(
        file ->
            ours.put(
                file.toString(),
                PdfLibrary.find(file.toString(), file, folder, PdfLibrary.BuiltIn.USELESS)
                    .load(0)));

    List<String> values =
        Python.script(folder, "pythia_densities.py", files)
            .succeeded()
            .out()
            .lines()
            .filter(line -> line.startsWith("VALUE"))
            .toList();
    assertThat(values).hasSize(66 * files.size());
    for (String line : values) {
      String[] cells = line.split("\t");
      double found =
          ours.get(cells[1])
              .xf(
                  Integer.parseInt(cells[2]),
                  Double.parseDouble(cells[3]),
                  Double.parseDouble(cells[4]));
      assertThat(found).as(line).isCloseTo(Double.parseDouble(cells[5]), withinPercentage(0.5));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"NNPDF31_lo_as_0130_0000.dat", "CT14qed_proton_0000.dat"})
  void aBuiltInGridIsWhatTheToolCuts(String name) throws IOException {
    Path module = Run.ROOT.resolve("generator/src");
    Run cut =
        Run.of(
            folder,
            Run.JAVA,
            module.resolve("test/java/org/sphalerite/generator/tools/CutGrid.java"),
            grids().resolve(name));
    Path builtIn = module.resolve("main/resources/org/sphalerite/generator/internal/pdf/" + name);
    assertThat(cut.succeeded().out().equals(Files.readString(builtIn)))
        .as("the tool's output equals %s", builtIn)
        .isTrue();
  }

  @Test
  void aSetIsFoundByNameAndItsFileIsMadeAgain() throws IOException {
    Path set = MadeUpSet.in(folder.resolve("sets"));
    Map<String, String> path = Map.of("LHAPDF_DATA_PATH", "/nowhere:" + set.getParent());
    List<Object> generate = List.of(Run.JAVA, "-jar", Run.JAR, "generate");

    Run.with(path, folder, generate, "--pdf", "Mine", "-n", 5, "-o", "first.lhe").succeeded();
    assertThat(Files.readString(folder.resolve("first.lhe")))
        .contains(" 900000 900000 ")
        .doesNotContain(folder.toString());
    Run.with(path, folder, generate, "--card", "first.lhe", "-o", "by-name.lhe").succeeded();
    Run.sphalerite(folder, "generate", "--card", "first.lhe", "--pdf", set, "-o", "by-folder.lhe")
        .succeeded();
    assertThat(folder.resolve("by-name.lhe")).hasSameBinaryContentAs(folder.resolve("first.lhe"));
    assertThat(folder.resolve("by-folder.lhe")).hasSameBinaryContentAs(folder.resolve("first.lhe"));

    Run lost = Run.sphalerite(folder, "generate", "--card", "first.lhe", "-o", "lost.lhe");
    assertThat(lost.status()).isEqualTo(2);
    assertThat(lost.err()).contains("Mine", "LHAPDF_DATA_PATH");
  }

  @Test
  void theBuiltInCt14GivesTheEventsOfTheWholeGrid() {
    Settings.Builder settings =
        Settings.builder().preset("baryogen").set("threshold", "2000").seed(1);
    Generator cut = new Generator(settings.build());
    Generator whole =
        new Generator(
            settings.set("pdf", grids().resolve("CT14qed_proton_0000.dat").toString()).build());
    assertThat(cut.crossSections().total()).isEqualTo(whole.crossSections().total());
    for (int i = 0; i < 200; i++) {
      assertThat(cut.event(i).particles()).isEqualTo(whole.event(i).particles());
    }
  }

  /** The script answers as LHAPDF's does, which prints the folder that it was built with. */
  @Test
  void anInstalledLhapdfsOwnFolderIsSearchedLast() throws IOException {
    Path set = Files.createDirectories(folder.resolve("the data/Mine"));
    Files.copy(grids().resolve("CT14qed_proton_0000.dat"), set.resolve("Mine_0000.dat"));
    Files.writeString(set.resolve("Mine.info"), "SetIndex: 900000\n");
    Path config = Files.createDirectories(folder.resolve("prefix/bin")).resolve("lhapdf-config");
    Files.writeString(config, "#!/bin/sh\n[ $1 = --datadir ] && echo '" + set.getParent() + "'\n");
    assertThat(config.toFile().setExecutable(true)).isTrue();
    // An empty folder of the set's name must not hide it.
    Files.createDirectory(folder.resolve("Mine"));
    String bin = config.getParent().toString();
    List<Object> card =
        List.of(
            Run.JAVA,
            "-XX:TieredStopAtLevel=1",
            "-jar",
            Run.JAR,
            "generate",
            "--print-card",
            "--pdf");

    assertThat(Run.with(Map.of("PATH", bin), folder, card, "Mine").succeeded().out())
        .contains("pdf = " + set);
    Run hidden =
        Run.with(Map.of("PATH", bin, "LHAPDF_DATA_PATH", "/nowhere::"), folder, card, 900000);
    assertThat(hidden.status()).isEqualTo(2);
    assertThat(hidden.err()).contains("id 900000", "add the folder that holds their set");
    assertThat(Run.with(Map.of("PATH", bin), folder, card, 900000).succeeded().out())
        .contains("pdf = " + set);
  }

  @Test
  void aGridThatEndsAtTenTevIsRefusedWithTheWayOut() {
    List<Object> command =
        List.of(
            "sigma",
            "--preset",
            "lhc",
            "--pdf",
            grids().resolve("NNPDF23_lo_as_0130_qed_0000.dat"));
    Run refused = Run.sphalerite(folder, command);
    assertThat(refused.status()).isEqualTo(2);
    assertThat(refused.err()).contains("10000 GeV", "--freeze-scale");
    assertThat(Run.sphalerite(folder, command, "--freeze-scale").succeeded().err())
        .contains("frozen");
  }
}
