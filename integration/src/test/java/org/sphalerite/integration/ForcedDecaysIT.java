package org.sphalerite.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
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
import org.sphalerite.formats.Particle;
import org.sphalerite.formats.RunInfo;
import org.sphalerite.formats.UsageException;
import org.sphalerite.formats.tools.Convert;
import org.sphalerite.formats.tools.Filter;
import org.sphalerite.formats.tools.Merge;
import org.sphalerite.formats.tools.SampleStatistics;
import org.sphalerite.generator.Generator;
import org.sphalerite.generator.Settings;
import org.sphalerite.shower.Shower;
import org.sphalerite.shower.ShowerResult;
import org.sphalerite.shower.ShowerSession;
import org.sphalerite.validation.Validator;

/** Forced decays are weighted or refused. Pythia only decays the resonances here, for speed. */
@Tag("outside")
class ForcedDecaysIT {
  private static final ShowerSession SESSION = new ShowerSession();
  private static final String PHOTONS = "25:onMode = off; 25:onIfMatch = 22 22";
  private static final String LEPTONS = "24:onMode = off; 24:onIfAny = 11 13";

  @TempDir Path folder;

  @AfterAll
  static void endSession() {
    SESSION.close();
  }

  /** The LHC Higgs Working Group has 0.00227 for photons at 125 GeV. The file has 1 ± 0.01 pb. */
  @Test
  void aHiggsSampleGetsItsBranchingRatioOnce() throws IOException {
    Shower shower = shower(sample("higgs.lhe"), PHOTONS);
    ShowerResult result = shower.writeTo(to("s.hepmc"));
    assertThat(result.warnings()).isEmpty();
    double sigma = result.runInfo().crossSection();
    assertThat(sigma).isCloseTo(0.00227, withinPercentage(2));
    assertThat(result.runInfo().crossSectionError()).isCloseTo(sigma / 100, withinPercentage(1e-3));
    assertThat(statistics("s.hepmc").meanWeight()).isCloseTo(sigma, withinPercentage(1e-6));
    assertThat(new Validator().check(in("s.hepmc")).findings()).isEmpty();

    assertThat(shower.withBranchingRatio(0.25).writeTo(to("t.hepmc")).runInfo().crossSection())
        .isEqualTo(0.25);
    assertThat(statistics("t.hepmc").meanWeight()).isEqualTo(0.25);
    assertThatThrownBy(() -> merge("bad.hepmc", "s.hepmc", "t.hepmc"))
        .hasMessageContaining("cannot merge");
  }

  /** With the Working Group's 0.0262 for ZZ and the PDG's 0.0673 for Z to e or μ. */
  @ParameterizedTest
  @CsvSource({"25:m0 = 125", "25:m0 = 127"})
  void aCascadeHasTheProductOfTheRatiosAtTheParticlesOwnMass(String mass) throws IOException {
    String four = "25:onMode = off; 25:onIfMatch = 23 23; 23:onMode = off; 23:onIfAny = 11 13; ";
    assertThat(
            shower(sample("higgs.lhe"), four + mass)
                .writeTo(to("s.hepmc"))
                .runInfo()
                .crossSection())
        .isCloseTo(0.0262 * 0.0673 * 0.0673, withinPercentage(5));
  }

  /** Each comparison is within four errors of the free sample, which dominate. */
  @Test
  void weightsGiveWhatFreeDecaysAndACutGive() throws IOException {
    Generator generator = new Generator(tops(1500).set("scale-weights", "on").build());
    Shower hard =
        shower(sample("higgs.lhe"), "").on("e", generator.runInfo(), 1500, generator::event);
    List<Event> free = new ArrayList<>();
    hard.forEach(into(free), done -> {});
    List<Event> forced = new ArrayList<>();
    RunInfo run = with(hard, LEPTONS).forEach(into(forced), done -> {}).runInfo();

    // Each top gives a b quark, and its W two more particles, among which is no quark and no τ.
    List<Integer> passing = new ArrayList<>();
    int[] tops = new int[1500];
    for (int i = 0; i < tops.length; i++) {
      tops[i] = count(generator.event(i), 6);
      int own = count(generator.event(i), 11) + count(generator.event(i), 13);
      if (count(free.get(i), 11) + count(free.get(i), 13) == own + tops[i]) {
        passing.add(i);
      }
    }
    double share = passing.size() / 1500.0;
    double error = Math.sqrt(share * (1 - share) / 1500);
    RunInfo before = generator.runInfo();
    assertThat(run.crossSection() / before.crossSection()).isCloseTo(share, within(4 * error));
    assertThat(run.crossSectionError() / before.crossSection()).isBetween(error / 2, error);
    double ofTops = passing.stream().mapToInt(i -> tops[i]).average().orElseThrow();
    assertThat(
            sum(forced, event -> event.weight() * tops[(int) event.number()])
                / sum(forced, Event::weight))
        .isCloseTo(ofTops, within(4 * Math.sqrt(ofTops / passing.size())));
    assertThat(run.variationCrossSections()).isNotEmpty();
    for (int i = 0; i < run.variations().size(); i++) {
      int place = i + 1;
      double kept = sum(forced, each -> each.weight(place)) / sum(free, each -> each.weight(place));
      assertThat(run.variationCrossSections().get(i))
          .isCloseTo(kept * before.variationCrossSections().get(i), withinPercentage(1));
    }
  }

  @ParameterizedTest
  @CsvSource({"off", "on"})
  void shardsCutsAndFormatsKeepTheCrossSections(String weighted) throws IOException {
    Settings.Builder settings = tops(24).set("weighted", weighted).set("scale-weights", "on");
    new Generator(settings.build()).write(to("all.lhe"));
    ShowerResult whole = shower(folder.resolve("all.lhe"), LEPTONS).writeTo(to("all.hepmc"));
    assertThat(whole.warnings()).singleElement().asString().contains("24 events are worth only");
    Filter.of(in("all.hepmc")).requiring("1 mu pt>300").writeTo(to("cut.hepmc"));
    // The second part has one event, and so perhaps no top at all.
    long[][] ranges = {{1, 9}, {10, 10}, {11, 24}};
    for (int i = 0; i < ranges.length; i++) {
      Filter.of(in("all.lhe")).inRange(ranges[i][0], ranges[i][1]).writeTo(to(i + ".lhe"));
      shower(folder.resolve(i + ".lhe"), LEPTONS).writeTo(to(i + ".hepmc"));
      Filter.of(in(i + ".hepmc")).requiring("1 mu pt>300").writeTo(to("cut" + i + ".hepmc"));
      Filter.of(in("all.hepmc"))
          .inRange(ranges[i][0], ranges[i][1])
          .writeTo(to("p" + i + ".hepmc"));
    }
    merge("before.hepmc", "0.hepmc", "1.hepmc", "2.hepmc");
    merge("after.hepmc", "p0.hepmc", "p1.hepmc", "p2.hepmc");
    merge("cuts.hepmc", "cut0.hepmc", "cut1.hepmc", "cut2.hepmc");
    assertSame("before.hepmc", "all.hepmc");
    assertSame("after.hepmc", "all.hepmc");
    assertSame("cuts.hepmc", "cut.hepmc");
    assertThat(statistics("cut.hepmc").events()).isBetween(1L, 23L);
    assertThat(new Validator().check(in("before.hepmc")).findings()).isEmpty();

    // A reader of LHE heeds weights only under IDWTUP = 4, and takes their mean for σ.
    Convert.of(in("all.hepmc")).writeTo(to("back.lhe"));
    assertThat(header("back.lhe").weightStrategy()).isEqualTo(4);
    double sigma = whole.runInfo().crossSection();
    assertThat(header("back.lhe").crossSection()).isCloseTo(sigma, withinPercentage(1e-6));
    assertThat(statistics("back.lhe").normalisation())
        .isEqualTo(SampleStatistics.Normalisation.MEAN);
  }

  /** No multi-W event has three tops. One that had would be weighted down like the others. */
  @Test
  void aProcessThatACutHasEmptiedDoesNotSwampTheError() throws IOException {
    new Generator(tops(200).set("process", "mixed").set("bosons", "2").build())
        .write(to("all.lhe"));
    Filter.of(in("all.lhe")).requiring("3 t").writeTo(to("cut.lhe"));
    RunInfo run = shower(folder.resolve("cut.lhe"), LEPTONS).writeTo(to("s.hepmc")).runInfo();
    assertThat(run.crossSectionError() / run.crossSection()).isBetween(0.1, 1.0);
  }

  @Test
  void aShardThatACutHasEmptiedStillCounts() throws IOException {
    new Generator(tops(12).build()).write(to("all.lhe"));
    Filter.of(in("all.lhe")).requiring("2 t").writeTo(to("cut.lhe"));
    shower(folder.resolve("cut.lhe"), LEPTONS).writeTo(to("whole.hepmc"));
    List<String> parts = new ArrayList<>();
    for (int i = 1; i <= 12; i++) {
      Filter.of(in("all.lhe")).inRange(i, i).requiring("2 t").writeTo(to(i + ".lhe"));
      shower(folder.resolve(i + ".lhe"), LEPTONS).writeTo(to(i + ".hepmc"));
      parts.add(i + ".hepmc");
    }
    merge("parts.hepmc", parts.toArray(String[]::new));
    assertThat(statistics("whole.hepmc").events()).isBetween(1L, 11L);
    assertSame("parts.hepmc", "whole.hepmc");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "25:oneChannel = 1 1.0 100 22 22 | h0 (25), whose table has lost channels",
        "25:addChannel = 1 100 100 12 -12 | h0 (25), whose branching ratios were set",
        "HadronLevel:all = on; PartonLevel:all = on; 15:onMode = off; 15:onIfAny = 13 | tau- (15)",
        "24:mayDecay = off; 24:onMode = 2 | although it may not decay",
        "TimeShower:weakShower = on; " + LEPTONS + " | the shower itself may make"
      })
  void whatCannotBeWeightedNeedsARatio(String settings, String words) throws IOException {
    Shower shower = shower(sample("higgs.lhe"), settings).withEvents(1);
    assertThatThrownBy(() -> shower.writeTo(to("s.hepmc")))
        .isInstanceOf(UsageException.class)
        .hasMessageContainingAll(words, "--branching-ratio");
    assertThat(folder.resolve("s.hepmc")).doesNotExist();
  }

  @Test
  void aRatioStandsForAllForcedDecays() throws IOException {
    String taus = "25:onMode = off; 25:onIfAny = 15; 15:onMode = off; 15:onIfAny = 13";
    Shower shower =
        shower(sample("higgs.lhe"), taus + "; HadronLevel:all = on; PartonLevel:all = on");
    ShowerResult result = shower.withEvents(1).withBranchingRatio(0.002).writeTo(to("s.hepmc"));
    assertThat(result.warnings()).isEmpty();
    assertThat(result.runInfo().crossSection()).isEqualTo(0.002);
    assertThat(statistics("s.hepmc").meanWeight()).isEqualTo(0.002);
  }

  @Test
  void whatNoNumberCanMendIsRefused() throws IOException {
    new Generator(tops(12).build()).write(to("whole.lhe"));
    new Generator(tops(12).set("decay-tops", "true").build()).write(to("decayed.lhe"));
    Shower decayed = shower(folder.resolve("decayed.lhe"), LEPTONS);
    assertRefused(decayed, "--no-decay-tops");
    assertRefused(decayed.withBranchingRatio(0.25), "--no-decay-tops");
    Path whole = folder.resolve("whole.lhe");
    assertRefused(shower(whole, LEPTONS).withBranchingRatio(0.25), "no single --branching-ratio");
    assertRefused(shower(whole, "24:onMode = off"), "leave no decay");
    assertRefused(shower(sample("z.lhe"), "23:onMode = off; 23:onIfAny = 13"), "decayed already");
  }

  @Test
  void settingsThatCannotActOnTheEventsChangeNoNumber() throws IOException {
    Path file = sample("z.lhe");
    ShowerResult result = shower(file, PHOTONS + "; 511:tau0 = 0.45").writeTo(to("s.hepmc"));
    assertThat(result.warnings()).isEmpty();
    SampleStatistics hard = SampleStatistics.of(Input.of(file));
    assertThat(statistics("s.hepmc").crossSection()).isEqualTo(hard.crossSection());
    assertThat(statistics("s.hepmc").sumOfWeights()).isEqualTo(hard.sumOfWeights());
  }

  @Test
  void theInputsOwnTableCounts() throws IOException {
    Path file = higgsWithTable("0.25 2 22 22\n 0.75 2 5 -5");
    assertRefused(shower(file, PHOTONS).withBranchingRatio(0.25), "SLHA:allowUserOverride = on");
    Shower allowed = shower(file, PHOTONS + "; SLHA:allowUserOverride = on").withEvents(1);
    assertThat(allowed.writeTo(to("s.hepmc")).runInfo().crossSection())
        .isCloseTo(0.25, withinPercentage(1e-6));
    assertRefused(shower(higgsWithTable("1 2 22 22"), ""), "lacks most of its decays");
  }

  private Path higgsWithTable(String channels) throws IOException {
    String slha = "<slha>\nBLOCK MASS\n 25 125\nDECAY 25 0.004\n " + channels + "\n</slha>";
    String header = "<header>\n" + slha + "\n</header>\n<init>";
    String text = Files.readString(sample("higgs.lhe")).replace("<init>", header);
    return Files.writeString(folder.resolve("table.lhe"), text);
  }

  private void assertRefused(Shower shower, String words) {
    assertThatThrownBy(() -> shower.writeTo(to("refused.hepmc")))
        .isInstanceOf(UsageException.class)
        .hasMessageContaining(words);
  }

  private void assertSame(String found, String expected) throws IOException {
    var close = withinPercentage(1e-5);
    RunInfo one = header(found);
    RunInfo other = header(expected);
    assertThat(one.crossSection()).isCloseTo(other.crossSection(), close);
    assertThat(one.crossSectionError()).isCloseTo(other.crossSectionError(), close);
    assertThat(one.variationCrossSections())
        .zipSatisfy(other.variationCrossSections(), (a, b) -> assertThat(a).isCloseTo(b, close));
    assertThat(statistics(found).sumOfWeights())
        .isCloseTo(statistics(expected).sumOfWeights(), close);
  }

  private static Settings.Builder tops(int events) {
    return Settings.builder().preset("lhc").set("decay-tops", "false").seed(1).events(events);
  }

  private static int count(Event event, int code) {
    return (int)
        event.particles().stream()
            .filter(each -> each.status() == 1)
            .map(Particle::pdgId)
            .filter(each -> Math.abs(each) == code)
            .count();
  }

  private static double sum(List<Event> events, ToDoubleFunction<Event> term) {
    return events.stream().mapToDouble(term).sum();
  }

  private static Shower.Receiver<Event> into(List<Event> events) {
    return new Shower.Receiver<>() {
      @Override
      public void start(RunInfo run) {}

      @Override
      public Event work(Event event) {
        return event;
      }

      @Override
      public void accept(Event event) {
        events.add(event);
      }
    };
  }

  private static Path sample(String name) {
    return Run.ROOT.resolve("integration/src/test/resources/cases").resolve(name);
  }

  private static Shower shower(Path file, String settings) {
    Shower shower = Shower.of(Input.of(file).withThreads(1)).withPython(Python.home());
    String quick = "PartonLevel:all = off; PartonLevel:MPI = off; HadronLevel:all = off;";
    return with(shower.withSession(SESSION), quick + settings);
  }

  /** Adds settings that are parted by semicolons. */
  private static Shower with(Shower plain, String settings) {
    Shower shower = plain;
    for (String line : settings.split(";", -1)) {
      shower = line.isBlank() ? shower : shower.withSetting(line);
    }
    return shower;
  }

  private void merge(String result, String... names) throws IOException {
    Merge.of(Stream.of(names).map(this::in).toList()).writeTo(to(result));
  }

  private RunInfo header(String name) throws IOException {
    try (EventReader reader = EventReader.open(in(name))) {
      return reader.runInfo();
    }
  }

  private SampleStatistics statistics(String name) throws IOException {
    return SampleStatistics.of(in(name));
  }

  private Input in(String name) {
    return Input.of(folder.resolve(name));
  }

  private Output to(String name) {
    return Output.to(folder.resolve(name));
  }
}
