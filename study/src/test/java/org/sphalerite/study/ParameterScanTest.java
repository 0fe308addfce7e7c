package org.sphalerite.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.commons.io.function.IOSupplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sphalerite.formats.Event;
import org.sphalerite.formats.Particle;
import org.sphalerite.formats.RunInfo;
import org.sphalerite.formats.UsageException;
import org.sphalerite.generator.Settings;
import org.sphalerite.generator.SettingsException;
import org.sphalerite.shower.Shower;
import org.sphalerite.study.ScanResult.Point;
import org.sphalerite.study.internal.points.PlannedPoint;
import org.sphalerite.study.internal.points.PointSetup;
import org.sphalerite.study.internal.points.ScanOutline;
import org.sphalerite.study.internal.points.ScanPlan;
import org.sphalerite.study.internal.points.ScanRequest;
import org.sphalerite.study.internal.points.VariedSetting;
import org.sphalerite.study.internal.saved.PointFiles;
import org.sphalerite.study.internal.saved.PointOrigin;
import org.sphalerite.study.internal.saved.ScanFolder;
import org.sphalerite.study.internal.saved.ShoweredPoint;
import org.sphalerite.support.text.Note;
import org.sphalerite.validation.Acceptance;
import org.sphalerite.validation.Counts;
import org.sphalerite.validation.Limit;
import org.sphalerite.validation.ObjectCuts;
import org.sphalerite.validation.ObjectStore;
import org.sphalerite.validation.Search;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/**
 * All of a scan but the shower, which ScanIT adds. The saved points here are counts of parton-level
 * events.
 */
class ParameterScanTest {
  private static final String[] THRESHOLDS = {"threshold", "3TeV,8TeV,9TeV"};

  private final Settings.Builder settings = Settings.builder().preset("cms-2018").events(30);
  private final Acceptance.Builder search =
      Acceptance.builder().search(Search.CMS_2018).luminosity(35.9).limitEvents(3);
  private Shower shower = Shower.template();

  @TempDir Path folder;

  @Test
  void aBadLastPointStopsTheScanBeforePythiaIsLookedFor() {
    shower = shower.withPython(folder.resolve("none"));
    assertThatThrownBy(() -> scan("threshold", "9TeV,14TeW").run(folder.resolve("study")))
        .isInstanceOf(SettingsException.class)
        .hasMessageStartingWith("at threshold = 14TeW: ");
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void aPointThatCannotExistIsLeftOutUnlessAllAre() throws IOException {
    ScanOutline outline = plan("threshold", "13TeV,9TeV,14TeV");
    assertThat(outline.points())
        .extracting(PlannedPoint::index, PlannedPoint::label)
        .containsExactly(tuple(0, "threshold = 9000 GeV"));
    assertThat(outline.notes())
        .filteredOn(note -> note.contains("cannot exist, and is left out"))
        .hasSize(2);
    assertThatThrownBy(() -> plan("threshold", "14TeV,15TeV"))
        .hasMessageContainingAll("at threshold = 14TeV", "not below the collider energy");
  }

  @Test
  void aVariedValueThatAnotherSettingOverridesIsRefused() throws IOException {
    settings.set("weight-names", "madgraph");
    assertThatThrownBy(() -> plan("scale-weights", "on,off"))
        .hasMessageContaining("turns scale-weights on again");
    assertThatThrownBy(() -> scan("tune", "Monash,A14").vary("tune:EE", "3,7").check(folder))
        .hasMessageContaining("overrides --vary tune");
    shower = shower.withSettings(Files.writeString(folder.resolve("card"), "Tune:pp = 14\n"));
    assertThatThrownBy(() -> plan("tune", "Monash,A14"))
        .hasMessageContaining("'Tune:pp = 14' overrides --vary tune");
  }

  @Test
  void aVariedTuneOfPythiasComesBeforeTheSettingsThatItWouldReset() throws IOException {
    List<VariedSetting> varied =
        List.of(
            VariedSetting.parse("SpaceShower:alphaSvalue", "0.12"),
            VariedSetting.parse("Tune:pp", "21"));
    ScanPlan plan = new ScanPlan(new ScanRequest(settings, shower, search, varied));
    assertThat(plan.setUp(plan.outline().points().get(0)).shower().choices().settings())
        .extracting(setting -> setting.name())
        .containsExactly("Tune:pp", "SpaceShower:alphaSvalue");
  }

  @Test
  void otherCutsNeedNeitherPythiaNorForceUnlessTheyAreUnderTheFloor() throws IOException {
    save("8.317", List.of(0, 1, 2), THRESHOLDS);
    shower = shower.withPython(folder.resolve("none"));
    ScanResult first = scan(THRESHOLDS).run(folder);
    double before = first.rows(first.points().get(2)).get(0).acceptance();

    search.minObjects(List.of(11)).luminosity(300).energyScale(0.05);
    ScanResult second = scan(THRESHOLDS).run(folder);
    assertThat(second.computed()).isZero();
    assertThat(second.rows(second.points().get(2)).get(0).acceptance()).isLessThan(before);
    assertThat(folder.resolve("scan.html"))
        .content()
        .contains("300/fb")
        .doesNotContain("Optional", "CMS_2018");

    List<String> log = new ArrayList<>();
    search.cuts(Search.CMS_2018.cuts().withMinPt(15));
    assertThatThrownBy(() -> scan(THRESHOLDS).withLog(log::add).run(folder))
        .hasMessageContaining("none");
    assertThat(log).filteredOn(line -> line.contains("need softer objects")).hasSize(1);
    assertThat(ScanResult.open(folder).text()).isEqualTo(second.text());
  }

  @Test
  void aBackgroundWithoutDataGivesExpectedLimits() throws IOException {
    save("8.317", List.of(0));
    Acceptance.Builder projection =
        Acceptance.builder().search(Search.CMS_2018).luminosity(300).counts(Counts.of(0, 0));
    ScanResult result = ParameterScan.of(settings, shower, projection).collect(folder);

    assertThat(result.text()).contains("expected σ (fb) <").doesNotContain("none");
    Limit limit =
        result.table(result.points().get(0)).orElseThrow().regions().get(0).limit().orElseThrow();
    assertThat(limit.expectedVisible())
        .isCloseTo(-Math.log(0.05) / 300_000, withinPercentage(1e-3));
  }

  @Test
  void aTableThatGivesNoLimitStillShowsTheAcceptance() throws IOException {
    settings.set("energy", "14TeV");
    save("8.317", List.of(0));
    Path table =
        Files.writeString(
            folder.resolve("regions.csv"),
            "N,ST [TeV],observed [fb],expected [fb]\n2,1,5,5\n3,20,1,1\n");
    Acceptance.Builder at13 = Acceptance.builder().search(Search.CMS_2018).regions(table);
    ScanResult result = ParameterScan.of(settings, shower, at13).collect(folder);

    assertThat(result.warnings()).anyMatch(text -> text.contains("there is no limit"));
    assertThat(result.text()).contains("100.0 ± ").doesNotContain("no event passes");
  }

  @Test
  void aMissingDetectorStopsTheScanBeforeAnythingIsWritten() throws IOException {
    search.delphes(Files.writeString(folder.resolve("card.tcl"), "set ExecutionPath {}\n"), folder);
    assertThatThrownBy(() -> scan().run(folder.resolve("study")))
        .hasMessageContaining("needs the program DelphesHepMC3");
    assertThat(folder.resolve("study")).doesNotExist();
  }

  @Test
  void aFolderAloneGivesTheSameFiles() throws IOException {
    save("8.317", List.of(0, 2), THRESHOLDS);
    scan(THRESHOLDS).collect(folder);
    for (String name : List.of("scan.csv", "scan.json", "scan.html", "limit.svg")) {
      byte[] first = Files.readAllBytes(folder.resolve(name));
      Files.delete(folder.resolve(name));
      ScanResult.collect(folder);
      assertThat(folder.resolve(name)).hasBinaryContent(first);
    }
  }

  @Test
  void eachTopicHasOneNoteAndFilesHaveNone() throws IOException {
    settings.set("phase-space", "flat").set("weighted", "on").set("process", "mixed");
    settings.set("sigma0", "left-handed").set("pdf", "NNPDF31_lo_as_0130");
    assertThat(plan("threshold", "8TeV,9TeV").notes())
        .noneMatch(note -> note.contains("Herwig"))
        .anyMatch(note -> note.contains("the normalisation is"))
        .filteredOn(note -> note.contains("negative densities"))
        .singleElement()
        .asString()
        .contains("8000 GeV");
  }

  @Test
  void aSeedFollowsFromTheModelAndNotFromThePlaceOrTheShower() throws IOException {
    List<PlannedPoint> two = plan("threshold", "8TeV,9TeV,9000GeV").points();
    assertThat(two).extracting(PlannedPoint::seed).hasSize(2).doesNotHaveDuplicates();
    assertThat(only().id()).isEqualTo(two.get(1).id());
    assertThat(plan("tune", "CP5,A14").points())
        .extracting(PlannedPoint::seed)
        .containsExactly(two.get(1).seed(), two.get(1).seed());
    assertThat(plan("seed", "5:6").points()).extracting(PlannedPoint::seed).containsExactly(5L, 6L);
    settings.seed(2);
    assertThat(only().seed()).isNotEqualTo(two.get(1).seed());
  }

  @Test
  void whateverChangesAnObjectChangesThePointsFile() throws IOException {
    List<Runnable> changes =
        List.of(
            () -> settings.events(31),
            () -> settings.set("mass-t", "173"),
            () -> settings.set("digits", "6"),
            () -> shower = shower.withTune("CP5"),
            () -> shower = shower.withSetting("PartonLevel:MPI = off"),
            () -> search.cuts(ObjectCuts.CMS.withJetRadius(0.8)),
            () -> search.cuts(ObjectCuts.CMS.withIsolation(0.1)),
            () -> search.cuts(ObjectCuts.CMS.withIsolationRadius(0.2)));
    Set<String> ids = new HashSet<>(Set.of(only().id()));
    for (Runnable change : changes) {
      change.run();
      assertThat(ids.add(only().id())).isTrue();
    }
    shower = shower.withMaxLost(1).withTimeout(Duration.ofHours(1)).withThreads(3);
    search.luminosity(138).energyScale(0.02).cuts(ObjectCuts.CMS.withMinPt(30));
    assertThat(ids).contains(only().id());
  }

  @ParameterizedTest
  @ValueSource(strings = {"PDF:pSet = LHAGrid1:", "pdf:pHardSetB = ", "SLHA:file = "})
  void aFileThatPythiaReadsCountsByItsContent(String setting) throws IOException {
    Path file = Files.writeString(folder.resolve("own.dat"), "1");
    shower = shower.withSetting(setting + file);
    save("8.317", List.of(0));
    String before = only().id();

    Files.writeString(file, "2");
    assertThat(only().id()).isNotEqualTo(before);
    assertThatThrownBy(() -> scan().collect(folder)).hasMessageContaining("other settings");
  }

  @Test
  void aVariedSettingWithoutEffectIsRefused() {
    for (String key : List.of("Beams:eCM", "Random:seed", "Main:numberOfEvents")) {
      assertThatThrownBy(() -> plan(key, "14000")).hasMessageContaining("ignores Pythia's " + key);
    }
    settings.set("pdf", "CT10@built-in").set("phase-space", "baryogen");
    settings.set("positive-fraction", "0.5");
    assertThatThrownBy(() -> plan("preset", "cms-2018,baryogen"))
        .hasMessageContaining("preset = baryogen gives the same point as preset = cms-2018");
  }

  @Test
  void aPointsCrossSectionHoldsTheBranchingRatio() throws IOException {
    double whole = only().sigma();
    shower = shower.withBranchingRatio(0.25);
    assertThat(only().sigma()).isEqualTo(whole / 4);
  }

  @Test
  void theTableHasEveryPointAndTheLimitsFollowFromIt() throws IOException {
    save("8.317", List.of(0, 2), THRESHOLDS);
    ScanResult result = scan(THRESHOLDS).collect(folder);

    assertThat(result.points()).extracting(Point::isDone).containsExactly(true, false, true);
    Point last = result.points().get(2);
    ScanResult.Row row = result.rows(last).get(0);
    assertThat(row.prefactorLimit())
        .isCloseTo(3 / (35_900 * last.crossSection() * row.acceptance()), withinPercentage(1e-6));
    assertThat(result.rows(result.points().get(0)).get(0).prefactorLimit()).isNaN();
    List<String> lines = Files.readAllLines(folder.resolve("scan.csv"));
    assertThat(lines)
        .hasSize(4)
        .extracting(line -> line.split(",", -1).length)
        .containsOnly(lines.get(0).split(",").length);
    assertThat(lines.get(2)).matches("1,8000.0,\\d+,false,*");
    assertThat(lines.get(3))
        .startsWith("2,9000.0," + last.seed() + ",true,30,2,")
        .contains(",8,6200.0,");
    assertThat(result.warnings()).contains("at threshold = 9000 GeV: a shower lost 2 events");
    assertThat(folder.resolve("limit.svg")).content().contains("warnings: see scan.html");
    assertThat(folder.resolve("scan.json"))
        .content()
        .contains("\"complete\": false", "a shower lost 2 events");
    assertThat(folder.resolve("scan.html"))
        .content()
        .contains("1 of the 3 points", "a shower lost 2 events");
  }

  @Test
  void onlyTheSideAboveASoundLimitIsShaded() throws Exception {
    String[] grid = {"threshold", "3TeV,7TeV,9TeV,10TeV"};
    save("8.317", List.of(0, 1, 2, 3), grid);
    scan(grid).collect(folder);

    List<Element> marks = elements("limit.svg", "circle", "mark file0");
    assertThat(marks).hasSize(2);
    // One for the point at 7 TeV, and one for the legend.
    assertThat(elements("limit.svg", "circle", "hollow file0")).hasSize(2);
    List<String> x = marks.stream().map(mark -> mark.getAttribute("cx")).toList();
    List<String> y = marks.stream().map(mark -> mark.getAttribute("cy")).toList();
    String top = elements("limit.svg", "rect", "frame").get(0).getAttribute("y");
    assertThat(elements("limit.svg", "path", "excluded file0"))
        .extracting(path -> path.getAttribute("d"))
        .containsExactly(
            "M%s %sL%s %sL%s %sL%s %sz"
                .formatted(x.get(0), y.get(0), x.get(1), y.get(1), x.get(1), top, x.get(0), top));
    // The limit on p weakens as σ falls, and so stands higher.
    assertThat(Double.parseDouble(y.get(1))).isLessThan(Double.parseDouble(y.get(0)));
  }

  @Test
  void limitsInTwoNormalisationsShareNoPlot() throws IOException {
    String[] grid = {"sigma0", "cms-2018,left-handed"};
    save("8.317", List.of(0), grid);
    scan(grid).collect(folder);
    assertThat(folder.resolve("limit.svg")).exists();

    save("8.317", List.of(1), grid);
    assertThat(scan(grid).collect(folder).text()).doesNotContain("p (");
    assertThat(folder.resolve("limit.svg")).doesNotExist();
    assertThat(folder.resolve("sigma-limit.svg")).exists();
  }

  @Test
  void aUsersTextStaysText() throws Exception {
    String[] grid = {"PDF:pSet", "<b>&\"x;@SUM(1,2)"};
    save("8.317", List.of(0, 1), grid);
    scan(grid).collect(folder);

    assertThat(folder.resolve("scan.html")).content().doesNotContain("<b>", "http:", "<script");
    assertThat(folder.resolve("scan.csv"))
        .content()
        .contains("0,\"<b>&\"\"x\",", "1,\"'@SUM(1,2)\",");
    assertThat(elements("sigma.svg", "text", "tick middle"))
        .extracting(Element::getTextContent)
        .containsExactly("<b>&\"x", "@SUM(1,2)");
  }

  @Test
  void otherSettingsAreRefusedAndNeverSeeTheSavedPoints() throws IOException {
    save("8.317", List.of(0));
    scan().collect(folder);
    settings.events(40);

    assertThatThrownBy(() -> scan().collect(folder))
        .isInstanceOf(UsageException.class)
        .hasMessageContaining("its events is '30', not '40'; give --collect either all");
    assertThatThrownBy(() -> scan().run(folder)).hasMessageContaining("'40'; name another folder");
    assertThatThrownBy(() -> scan().replacing().collect(folder))
        .hasMessageContaining("no finished point of these settings");
    settings.events(30);
    assertThat(scan(THRESHOLDS).collect(folder).points())
        .extracting(Point::isDone)
        .containsExactly(false, false, true);
  }

  @Test
  void aStrangersTableIsKept() throws IOException {
    Files.writeString(folder.resolve("scan.csv"), "mine");
    assertThatThrownBy(() -> scan().run(folder)).hasMessageContaining("is not from a scan here");
    assertThat(folder.resolve("scan.csv")).hasContent("mine");
  }

  @Test
  void pointsOfTwoPythiasShareNoTable() throws IOException {
    save("8.317", List.of(0), THRESHOLDS);
    save("8.318", List.of(1), THRESHOLDS);
    assertThatThrownBy(() -> scan(THRESHOLDS).collect(folder))
        .hasMessageContaining("Pythia 8.317 and 8.318");
  }

  @Test
  void aPointThatIsCutShortOrAlteredIsMissing() throws IOException {
    save("8.317", List.of(0));
    PlannedPoint point = only();
    scan().collect(folder);
    PointFiles files = new ScanFolder(folder).files(point);
    Path result = folder.resolve("points/" + point.id() + ".result");
    requireWholeOrMissing(
        files.objectsFile(),
        () -> {
          Optional<ShoweredPoint> showered = files.showered();
          if (showered.isEmpty()) {
            return Optional.empty();
          }
          byte[] objects = files.readObjects(InputStream::readAllBytes);
          return Optional.of(Arrays.hashCode(objects) + " " + showered.get());
        });
    requireWholeOrMissing(result, () -> files.result().map(Object::toString));
  }

  private static void requireWholeOrMissing(Path file, IOSupplier<Optional<String>> content)
      throws IOException {
    byte[] whole = Files.readAllBytes(file);
    String original = content.get().orElseThrow();
    Random random = new Random(1);
    for (int i = 0; i < 100; i++) {
      Files.write(file, Arrays.copyOf(whole, random.nextInt(whole.length * 9 / 10)));
      assertThat(content.get()).isEmpty();
      byte[] altered = whole.clone();
      altered[random.nextInt(whole.length)] ^= (byte) (1 << random.nextInt(7));
      Files.write(file, altered);
      assertThat(content.get().orElse(original)).isEqualTo(original);
    }
  }

  private ParameterScan scan(String... varied) {
    ParameterScan scan = ParameterScan.of(settings, shower, search);
    return varied.length == 0 ? scan : scan.vary(varied[0], varied[1]);
  }

  private ScanOutline plan(String... varied) throws IOException {
    return planned(varied).outline();
  }

  private ScanPlan planned(String... varied) throws IOException {
    List<VariedSetting> all =
        varied.length == 0 ? List.of() : List.of(VariedSetting.parse(varied[0], varied[1]));
    return new ScanPlan(new ScanRequest(settings, shower, search, all));
  }

  private PlannedPoint only() throws IOException {
    return plan().points().get(0);
  }

  /** Saves some points, each with as many lost events as its index says. */
  private void save(String pythia, List<Integer> indices, String... varied) throws IOException {
    ScanPlan plan = planned(varied);
    ScanFolder saved = new ScanFolder(folder);
    saved.claim(plan.outline());
    for (int index : indices) {
      PlannedPoint point = plan.outline().points().get(index);
      PointSetup setup = plan.setUp(point);
      RunInfo run = setup.generator().runInfo();
      List<Note> warnings =
          index == 0 ? List.of() : List.of(new Note("lost", "a shower lost " + index + " events"));
      PointOrigin origin = new PointOrigin(point.id(), setup.card(), 13_000, pythia, "", index);
      saved
          .files(point)
          .keep(
              out -> {
                try (ObjectStore.Keeper keeper = plan.store().keeper(run, 1, 1, out)) {
                  for (Event event : setup.generator().events().toList()) {
                    keeper.prepare(hadronised(event)).run();
                  }
                  return new ShoweredPoint(
                      origin, keeper.finish(), ShoweredPoint.Header.of(run), warnings);
                }
              });
    }
  }

  /** Gives each jet a stable hadron's code, as only a showered sample has a limit. */
  private static Event hadronised(Event event) {
    List<Integer> leptons = List.of(11, 12, 13, 14, 16);
    return event.toBuilder()
        .particles(
            event.particles().stream()
                .map(
                    each ->
                        each.status() != 1 || leptons.contains(Math.abs(each.pdgId()))
                            ? each
                            : Particle.of(130, 1, each.momentum(), each.mass()))
                .toList())
        .build();
  }

  private List<Element> elements(String file, String tag, String style) throws Exception {
    NodeList all =
        DocumentBuilderFactory.newDefaultNSInstance()
            .newDocumentBuilder()
            .parse(folder.resolve(file).toFile())
            .getElementsByTagNameNS("http://www.w3.org/2000/svg", tag);
    return IntStream.range(0, all.getLength())
        .mapToObj(i -> (Element) all.item(i))
        .filter(element -> element.getAttribute("class").equals(style))
        .toList();
  }
}
