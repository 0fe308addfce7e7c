package org.sphalerite.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sphalerite.formats.Event;
import org.sphalerite.formats.EventReader;
import org.sphalerite.formats.Input;
import org.sphalerite.formats.Output;
import org.sphalerite.formats.RunInfo;
import org.sphalerite.formats.UsageException;
import org.sphalerite.formats.Warning;
import org.sphalerite.formats.tools.Merge;
import org.sphalerite.formats.tools.SampleStatistics;
import org.sphalerite.generator.Generator;
import org.sphalerite.generator.Settings;
import org.sphalerite.shower.Shower;
import org.sphalerite.shower.ShowerResult;
import org.sphalerite.shower.ShowerSession;
import org.sphalerite.validation.Validator;

/** The shower says when its result is not what the user thinks, and takes ordinary cards. */
@Tag("outside")
class ShowerCaveatsIT {
  private static final ShowerSession SESSION = new ShowerSession();
  private static final String MC_AT_NLO =
      "SpaceShower:pTmaxMatch = 1; SpaceShower:MEcorrections = off;"
          + " TimeShower:MEcorrections = off; TimeShower:globalRecoil = on;"
          + " TimeShower:weightGluonToQuark = 1";

  @TempDir Path folder;

  @AfterAll
  static void endSession() {
    SESSION.close();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "mlm.lhe            | NEEDS_MATCHING   | MLM",
        "mcatnlo-herwig.lhe | OTHER_SHOWER     | Herwig",
        "mcatnlo.lhe        | MCATNLO_SETTINGS | SpaceShower:MEcorrections = off"
      })
  void aSampleForAnotherShowerIsRefusedUnlessTheUserInsists(
      String name, Warning.Kind kind, String words) throws IOException {
    Shower shower = shower(name, "").withEvents(2);
    assertThatThrownBy(() -> shower.writeTo(to("s.hepmc")))
        .isInstanceOf(UsageException.class)
        .hasMessageContainingAll(words, "--allow-unmatched");
    assertThat(folder.resolve("s.hepmc")).doesNotExist();
    ShowerResult result = shower.allowingUnmatched().writeTo(to("s.hepmc"));
    assertThat(result.warnings()).singleElement().asString().contains(words);
    assertThat(caveats("s.hepmc")).containsExactly(kind);
    assertThat(result.caveats()).extracting(Warning::kind).containsExactly(kind);
  }

  @Test
  void theSettingsOfMcAtNloClearOnlyTheirOwnCaveat() throws IOException {
    assertThat(shower("mcatnlo.lhe", MC_AT_NLO).withEvents(2).writeTo(to("s.hepmc")).warnings())
        .isEmpty();
    assertThat(caveats("s.hepmc")).isEmpty();
    assertThatThrownBy(() -> shower("mcatnlo-herwig.lhe", MC_AT_NLO).writeTo(to("t.hepmc")))
        .hasMessageContaining("Herwig");
  }

  /** The header says 5 pb, and the weights are 0.001, 0.002 and 0.003. */
  @Test
  void aCrossSectionThatTheWeightsContradictMustBeSettled() throws IOException {
    Shower shower = shower("sigma-not-mean-weight.lhe", "PartonLevel:all = off");
    assertThatThrownBy(() -> shower.writeTo(to("s.hepmc")))
        .hasMessageContainingAll("declares 5 pb", "weights give 0.00", "--cross-section");
    for (double sigma : new double[] {5, 0.002}) {
      shower.withCrossSection(sigma, 0).writeTo(to(sigma + ".hepmc"));
      SampleStatistics settled = SampleStatistics.of(in(sigma + ".hepmc"));
      assertThat(settled.crossSection().orElseThrow().value()).isEqualTo(sigma);
      assertThat(settled.meanWeight()).isCloseTo(sigma, withinPercentage(1e-6));
    }
  }

  @Test
  void theFirstEventsOfWeightsThatAddUpToSigmaContradictNothing() throws IOException {
    String text = Files.readString(sample("sigma-not-mean-weight.lhe"));
    Path file =
        Files.writeString(
            folder.resolve("sum.lhe"), text.replace("5.0 0.5 1.0 1", "0.198 0.001 0.003 1"));
    Shower shower = shower(file, "PartonLevel:all = off").withEvents(10);
    assertThat(shower.writeTo(to("s.hepmc")).runInfo().crossSection()).isEqualTo(0.198);
  }

  @Test
  void fixedOrderEventsAreRefused() throws IOException {
    String header = "<header><SHRunCard>\nNLO_Mode: Fixed_Order\n</SHRunCard></header>\n<init>";
    String text = Files.readString(sample("z.lhe")).replace("<init>", header);
    Shower shower = shower(Files.writeString(folder.resolve("nlo.lhe"), text), "");
    assertThatThrownBy(() -> shower.writeTo(to("s.hepmc")))
        .hasMessageContainingAll("fixed-order", "--allow-unmatched");
  }

  @Test
  void aBranchingRatioScalesEveryCrossSectionAndSurvivesAMerge() throws IOException {
    RunInfo hard = null;
    for (int shard = 0; shard < 2; shard++) {
      Settings.Builder settings =
          Settings.builder().seed(3).events(6).set("threshold", "9000").set("bosons", "3");
      settings.set("shard", shard + "/2").set("weighted", "on").set("scale-weights", "on");
      Generator generator = new Generator(settings.build());
      generator.write(to(shard + ".lhe"));
      hard = generator.runInfo();
      Shower shower =
          shower(
              folder.resolve(shard + ".lhe"),
              "15:onMode = off; 15:onIfAny = 11; HadronLevel:all = on");
      assertThat(shower.withBranchingRatio(0.25).writeTo(to(shard + ".hepmc")).warnings())
          .isEmpty();
    }
    Merge.of(List.of(in("0.hepmc"), in("1.hepmc"))).writeTo(to("s.hepmc"));
    assertThat(caveats("s.hepmc")).isEmpty();
    var close = withinPercentage(1e-7);
    try (EventReader after = EventReader.open(in("s.hepmc"));
        EventReader before = EventReader.open(in("0.lhe"))) {
      assertThat(after.runInfo().crossSection()).isCloseTo(hard.crossSection() / 4, close);
      assertThat(after.runInfo().variationCrossSections())
          .isNotEmpty()
          .zipSatisfy(
              hard.variationCrossSections(), (a, b) -> assertThat(a).isCloseTo(b / 4, close));
      Event showered = after.next();
      Event event = before.next();
      for (int i = 0; i < event.weightCount(); i++) {
        assertThat(showered.weight(i)).isCloseTo(event.weight(i) / 4, close);
      }
    }
  }

  @Test
  void aMissingCrossSectionIsNamedAndCanBeSupplied() throws IOException {
    Shower shower = shower("no-sigma.lhe", "");
    assertThat(shower.writeTo(to("none.hepmc")).warnings())
        .singleElement()
        .asString()
        .contains("--cross-section", "720 pb");
    assertThatThrownBy(() -> shower.withBranchingRatio(0.5).writeTo(to("bad.hepmc")))
        .isInstanceOf(UsageException.class)
        .hasMessageContaining("--cross-section");
    assertThatThrownBy(() -> shower("z.lhe", "").withCrossSection(2, 0).writeTo(to("bad.hepmc")))
        .isInstanceOf(UsageException.class)
        .hasMessageContaining("only supplies a missing one");

    Shower both = shower.withCrossSection(1440, 20).withBranchingRatio(0.25);
    assertThat(both.writeTo(to("s.hepmc")).warnings())
        .satisfiesExactly(
            scale -> assertThat(scale).contains("multiplied by 2,"),
            idle -> assertThat(idle).contains("force no decay"));
    assertThat(folder.resolve("s.hepmc")).content().contains("GenCrossSection 360 5 ");
    assertThat(SampleStatistics.of(in("s.hepmc")).meanWeight())
        .isCloseTo(360, withinPercentage(1e-7));
  }

  @Test
  void theCommandWarnsEvenIfQuietAndTakesBothNumbers() {
    Run run =
        Run.sphalerite(
            folder,
            List.of("shower", sample("no-sigma.lhe"), "-q", "-o", "s.hepmc", "--threads", 1),
            List.of("--python", Python.home(), "--set", "PartonLevel:all = off", "--keep=final"),
            List.of("--cross-section", "720+-10", "--branching-ratio", "0.5"));
    assertThat(run.succeeded().err().lines()).singleElement().asString().contains("force no decay");
    assertThat(Run.sphalerite(folder, "info", "s.hepmc").succeeded().out())
        .contains("360 +- 5 pb", "a branching ratio of 0.5", "only the beams, the hard process");
  }

  @Test
  void settingsAreRecordedAsPythiaSpellsThem() throws IOException {
    ShowerResult result =
        shower("z.lhe", "partonlevel:mpi = off; 25:MAYDECAY = off").writeTo(to("s.hepmc"));
    assertThat(result.runInfo().attributes().get("pythia_settings"))
        .endsWith("PartonLevel:MPI = off\n25:mayDecay = off");
  }

  @ParameterizedTest
  @CsvSource({"madgraph.cmnd, HEPMCoutput:file", "one-subrun.cmnd, Main:subrun"})
  void theKeysOfADriverAreSkipped(String card, String key) throws IOException {
    ShowerResult result = shower("z.lhe", "").withSettings(sample(card)).writeTo(to("s.hepmc"));
    assertThat(result.warnings()).filteredOn(note -> note.contains("drives Pythia")).hasSize(1);
    assertThat(result.warnings().get(0)).contains(key);
    assertThat(result.events()).isEqualTo(3);
  }

  @Test
  void allBadLinesAreNamedAtOnce() throws IOException {
    String text = "My tune\nJetMatching:merge = on\nTune:ppp = 1\nPartonLevel:ISR = of\n";
    Shower shower = shower("z.lhe", "").withSettings(Files.writeString(folder.resolve("a"), text));
    assertThatThrownBy(() -> shower.writeTo(to("s.hepmc")))
        .isInstanceOf(UsageException.class)
        .hasMessageContainingAll("4 settings are bad", "line 1", "line 2", "line 3", "line 4");
    Shower unsupported = shower("z.lhe", "JetMatching:merge = on");
    assertThatThrownBy(() -> unsupported.writeTo(to("s.hepmc"))).hasMessageContaining("main164");
    assertThat(folder.resolve("s.hepmc")).doesNotExist();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "lead.lhe       | Tune:pp = 14 | beams, whose codes are 1000822080 and 1000822080",
        "decay-only.lhe | Tune:pp = 14 | add --set 'ProcessLevel:all = off'",
        "z.lhe | Tune:preferLHAPDF = 2; Tune:pp = 14 | 'Tune:preferLHAPDF = 2': leave it out",
        "z.lhe | PDF:pSet = LHAPDF6:CT10 | PDF:pSet = LHAGrid1:"
      })
  void aStartThatFailsNamesItsCause(String name, String settings, String words) {
    assertThatThrownBy(() -> shower(name, settings).check())
        .isInstanceOf(IOException.class)
        .hasMessageContaining(words);
  }

  @Test
  void pythiaReadsTheGridOfAnLhapdfSet() throws IOException {
    Path grid = Python.home().resolve("share/Pythia8/pdfdata/NNPDF31_lo_as_0118_0000.dat");
    Shower shower = shower("z.lhe", "PDF:pSet = LHAGrid1:" + grid.toAbsolutePath());
    assertThat(shower.writeTo(to("s.hepmc")).events()).isEqualTo(3);
  }

  @Test
  void aFileOfDecaysAloneIsShowered() throws IOException {
    Shower shower = shower("decay-only.lhe", "ProcessLevel:all = off; HadronLevel:all = on");
    assertThat(shower.writeTo(to("s.hepmc")).events()).isEqualTo(3);
    assertThat(new Validator().check(in("s.hepmc")).findings()).isEmpty();
    try (EventReader reader = EventReader.open(in("s.hepmc"))) {
      assertThat(reader.next().particles().stream().filter(each -> each.status() == 1))
          .hasSizeGreaterThan(10)
          .satisfies(
              all ->
                  assertThat(all.stream().mapToDouble(each -> each.energy()).sum())
                      .isCloseTo(125, withinPercentage(1e-5)));
    }
    assertThatThrownBy(() -> shower.keepingFinal().writeTo(to("t.hepmc")))
        .hasMessageContaining("--keep final needs a hard process");
  }

  private static Path sample(String name) {
    Path own = Run.ROOT.resolve("integration/src/test/resources/cases").resolve(name);
    return Files.exists(own) ? own : Run.ROOT.resolve("cli/src/test/resources/cases").resolve(name);
  }

  private static Shower shower(String name, String settings) {
    return shower(sample(name), settings);
  }

  /** Returns a quick shower, with some settings that are parted by semicolons. */
  private static Shower shower(Path file, String settings) {
    Shower shower =
        Shower.of(Input.of(file).withThreads(1))
            .withPython(Python.home())
            .withSession(SESSION)
            .withSetting("PartonLevel:MPI = off")
            .withSetting("HadronLevel:all = off");
    for (String line : settings.split(";")) {
      shower = line.isBlank() ? shower : shower.withSetting(line);
    }
    return shower;
  }

  private List<Warning.Kind> caveats(String name) throws IOException {
    try (EventReader reader = EventReader.open(in(name))) {
      reader.forEach((event, place, line) -> event, event -> {});
      return reader.warnings().stream().map(Warning::kind).toList();
    }
  }

  private Input in(String name) {
    return Input.of(folder.resolve(name));
  }

  private Output to(String name) {
    return Output.to(folder.resolve(name));
  }
}
