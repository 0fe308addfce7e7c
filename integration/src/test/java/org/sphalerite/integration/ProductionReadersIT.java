package org.sphalerite.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sphalerite.formats.EventReader;
import org.sphalerite.formats.Input;
import org.sphalerite.formats.Output;
import org.sphalerite.formats.RunInfo;
import org.sphalerite.formats.tools.Convert;
import org.sphalerite.formats.tools.Filter;
import org.sphalerite.formats.tools.Merge;
import org.sphalerite.formats.tools.Split;
import org.sphalerite.generator.Generator;
import org.sphalerite.generator.Settings;
import org.sphalerite.integration.CmsswRules.Scale;
import org.sphalerite.shower.Shower;
import org.xml.sax.SAXException;

/** Our files, held against the rules by which CMSSW, MadAnalysis 5 and Delphes read them. */
class ProductionReadersIT {
  private static final int EVENTS = 6;

  @TempDir static Path folder;
  private static Generator generator;
  private static Path lhe;

  @BeforeAll
  static void generate() throws IOException {
    generator =
        new Generator(
            lhc()
                .set("weight-names", "madgraph")
                .set("pdf-weights", MadeUpSet.in(folder).toString())
                .build());
    lhe = folder.resolve("numbered.lhe");
    generator.write(Output.to(lhe).and(Output.to(folder.resolve("numbered.hepmc"))));
  }

  @Test
  void nanoAodFindsNineScalesAndTheDensitiesWithTheRightValues() throws IOException, SAXException {
    CmsswRules cmssw = new CmsswRules(lhe);
    assertThat(cmssw.events()).isEqualTo(EVENTS);
    assertThat(cmssw.densities()).isEqualTo(Map.of(2001, 900_000, 2002, 900_001));
    List<Scale> scales = cmssw.scales();
    assertThat(scales).hasSize(9);

    Generator released = new Generator(lhc().set("scale-weights", "on").build());
    double[] factors = {0.5, 1, 2};
    int[] releasedWeights = {2, 0, 1};
    Map<Integer, Double> first = weightsByLines(lhe).get(0);
    for (int i = 0; i < scales.size(); i++) {
      assertThat(scales.get(i))
          .isEqualTo(new Scale(factors[i / 3], factors[i % 3], scales.get(i).id()));
      assertThat(first.get(scales.get(i).id()))
          .isCloseTo(released.event(0).weight(releasedWeights[i % 3]), within(1e-9));
    }
  }

  @Test
  void madAnalysisAndDelphesReadEachWeightUnderANumberOfItsOwn() throws IOException {
    List<Map<Integer, Double>> events = weightsByLines(lhe);
    assertThat(events).hasSize(EVENTS);
    List<RunInfo.Variation> declared = generator.runInfo().variations();
    for (int event = 0; event < EVENTS; event++) {
      assertThat(events.get(event)).hasSize(11);
      for (int i = 0; i < declared.size(); i++) {
        assertThat(events.get(event).get(Integer.valueOf(declared.get(i).name())))
            .isCloseTo(generator.event(event).weight(i + 1), within(1e-9));
      }
    }
  }

  @Test
  void theRulesNoticeWhatCmsswDropsOrRefuses() throws IOException, SAXException {
    Path file = folder.resolve("named.lhe");
    new Generator(lhc().set("scale-weights", "on").build()).write(Output.to(file));
    assertThat(new CmsswRules(file).scales()).isEmpty();

    String text = Files.readString(lhe);
    Files.writeString(file, text.replace("<weight id=\"2001\"", "<weight id=\"2001\" xsec=\"1\""));
    assertThat(new CmsswRules(file).densities()).containsOnlyKeys(2002);
    Files.writeString(file, text.replace("</init>", "<generator/></init>"));
    assertThatThrownBy(() -> new CmsswRules(file)).hasMessageContaining("second tag");
  }

  @Test
  void crossSectionsAndMeaningsSurviveConvertSplitAndMerge() throws IOException, SAXException {
    for (String source : List.of("lhe", "hepmc")) {
      Path whole = folder.resolve("numbered." + source);
      String other = source.equals("lhe") ? "hepmc" : "lhe";
      List<Path> parts = new ArrayList<>();
      Split.intoParts(Input.of(whole), 2)
          .writeTo(part -> Output.to(folder.resolve("part" + part + "." + source)));
      for (int part = 0; part < 2; part++) {
        Path converted = folder.resolve("converted" + part + "." + other);
        Convert.of(Input.of(folder.resolve("part" + part + "." + source)))
            .writeTo(Output.to(converted));
        assertKeepsWeights(converted);
        parts.add(converted);
      }
      Path merged = folder.resolve("merged." + other);
      Merge.of(parts.stream().map(Input::of).toList()).writeTo(Output.to(merged));
      assertKeepsWeights(merged);
    }
    assertThat(weightsByLines(folder.resolve("merged.lhe"))).isEqualTo(weightsByLines(lhe));
    assertThat(weightNames(folder.resolve("merged.hepmc")))
        .startsWith("Default", "MUR1.0_MUF1.0_PDF13300", "MUR1.0_MUF2.0_PDF13300")
        .endsWith("MUR0.5_MUF0.5_PDF13300", "PDF900000", "PDF900001");
  }

  @Test
  void aFilteredFileKeepsItsWeightsNamesAndOneTag() throws IOException, SAXException {
    Path kept = folder.resolve("kept.lhe");
    Filter.of(Input.of(lhe))
        .requiring("1 e+")
        .writeTo(Output.to(kept).and(Output.to(folder.resolve("kept.hepmc"))));
    assertThat(new CmsswRules(kept).scales()).hasSize(9);
    assertThat(run(kept).variationCrossSections())
        .hasSize(11)
        .isEqualTo(run(folder.resolve("kept.hepmc")).variationCrossSections());
    assertThat(weightNames(folder.resolve("kept.hepmc"))).contains("PDF900001");
  }

  @Test
  @Tag("outside")
  void theySurviveTheShowerWhoseFileConvertsToOneThatCmsswReads() throws IOException, SAXException {
    Path showered = folder.resolve("showered.hepmc");
    Shower.of(Input.of(lhe))
        .withPython(Python.home().resolve("bin/python"))
        .withSetting("PartonLevel:MPI = off")
        .writeTo(Output.to(showered));
    assertKeepsWeights(showered);
    assertThat(weightNames(showered)).isEqualTo(weightNames(folder.resolve("numbered.hepmc")));

    Path back = folder.resolve("showered.lhe");
    Convert.of(Input.of(showered)).writeTo(Output.to(back));
    assertKeepsWeights(back);
    assertThat(weightsByLines(back)).isEqualTo(weightsByLines(lhe));
    assertThat(run(back).tools()).hasSizeGreaterThan(1).isEqualTo(run(showered).tools());
  }

  @Test
  void xzSeesOneStreamAndGetsAllFromIt() throws IOException {
    Shell.require("command -v xz");
    new Generator(Settings.builder().seed(1).events(400).build())
        .write(
            Output.to(folder.resolve("many.lhe"))
                .and(Output.to(folder.resolve("many.lhe.xz")))
                .withCompressionLevel(1)
                .withThreads(2));
    assertThat(Run.of(folder, "xz", "--robot", "--list", "many.lhe.xz").succeeded().out())
        .contains("\nfile\t1\t");
    assertThat(Run.of(folder, "xz", "-dc", "--single-stream", "many.lhe.xz").succeeded().out())
        .isEqualTo(Files.readString(folder.resolve("many.lhe")));
  }

  private static Settings.Builder lhc() {
    return Settings.builder().preset("lhc").seed(5).events(EVENTS);
  }

  private static void assertKeepsWeights(Path file) throws IOException, SAXException {
    RunInfo made = generator.runInfo();
    RunInfo run = run(file);
    assertThat(run.variations()).isEqualTo(made.variations());
    assertThat(run.variationAttributes()).isEqualTo(made.variationAttributes());
    assertThat(run.variationCrossSections()).hasSize(11).isEqualTo(made.variationCrossSections());
    if (file.toString().endsWith(".lhe")) {
      CmsswRules cmssw = new CmsswRules(file);
      assertThat(cmssw.scales()).hasSize(9);
      assertThat(cmssw.densities()).hasSize(2);
    }
  }

  private static RunInfo run(Path file) throws IOException {
    try (EventReader reader = EventReader.open(file)) {
      return reader.runInfo();
    }
  }

  private static List<String> weightNames(Path hepmc) throws IOException {
    String line =
        Files.readAllLines(hepmc).stream()
            .filter(l -> l.startsWith("W "))
            .findFirst()
            .orElseThrow();
    return List.of(line.substring(2).split("\\\\\\|"));
  }

  /**
   * Reads weights as MadAnalysis 5 and Delphes do: on each line with a weight's tag, an integer
   * follows the first quote, and the value follows the tag.
   */
  private static List<Map<Integer, Double>> weightsByLines(Path file) throws IOException {
    List<Map<Integer, Double>> events = new ArrayList<>();
    for (String line : Files.readAllLines(file)) {
      if (line.contains("<event>")) {
        events.add(new HashMap<>());
      } else if (line.startsWith("<wgt ")) {
        events
            .get(events.size() - 1)
            .put(Integer.valueOf(line.split("\"")[1]), Double.valueOf(line.split("[<>]")[2]));
      }
    }
    return events;
  }
}
