package org.sphalerite.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sphalerite.formats.RunInfo;
import org.sphalerite.formats.UsageException;
import org.sphalerite.formats.Warning;
import org.sphalerite.generator.Settings;
import org.sphalerite.generator.SettingsException;
import org.sphalerite.shower.Shower;
import org.sphalerite.study.ScanResult.Point;
import org.sphalerite.study.internal.points.PlannedPoint;
import org.sphalerite.study.internal.points.PointSetup;
import org.sphalerite.study.internal.points.SavedPoint;
import org.sphalerite.study.internal.points.ScanFolder;
import org.sphalerite.study.internal.points.ScanPlan;
import org.sphalerite.study.internal.points.ScanRequest;
import org.sphalerite.study.internal.points.VariedSetting;
import org.sphalerite.validation.Acceptance;
import org.sphalerite.validation.AcceptanceCounter;
import org.sphalerite.validation.ObjectCuts;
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
    assertThatThrownBy(() -> scan("threshold", "9TeV,14TeV").run(folder.resolve("study")))
        .isInstanceOf(SettingsException.class)
        .hasMessageStartingWith("at threshold = 14TeV: ");
    assertThat(folder).isEmptyDirectory();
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
  void whateverChangesANumberChangesThePointsFile() throws IOException {
    List<Runnable> changes =
        List.of(
            () -> settings.events(31),
            () -> settings.set("mass-t", "173"),
            () -> settings.set("digits", "6"),
            () -> shower = shower.withTune("CP5"),
            () -> shower = shower.withSetting("PartonLevel:MPI = off"),
            () -> search.luminosity(138),
            () -> search.cuts(ObjectCuts.CMS),
            () -> search.energyScale(0.02));
    Set<String> ids = new HashSet<>(Set.of(only().id()));
    for (Runnable change : changes) {
      change.run();
      assertThat(ids.add(only().id())).isTrue();
    }
    shower = shower.withMaxLost(1).withTimeout(Duration.ofHours(1)).withThreads(3);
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
        .contains(",lost-events,8,6200.0,");
    assertThat(result.warnings()).contains("at threshold = 9000 GeV: a shower lost 2 events");
    assertThat(folder.resolve("limit.svg"))
        .content()
        .contains("caveat lost-events", "1 warning: see scan.html");
    assertThat(folder.resolve("scan.json"))
        .content()
        .contains("\"complete\": false", "\"kind\": \"lost-events\"");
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
        .hasMessageContaining("its events is '30', not '40'");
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
    ScanFolder saved = new ScanFolder(folder);
    byte[] whole = Files.readAllBytes(saved.file(point));
    SavedPoint original = saved.load(point).orElseThrow();
    Random random = new Random(1);
    for (int i = 0; i < 100; i++) {
      Files.write(saved.file(point), Arrays.copyOf(whole, random.nextInt(whole.length - 1)));
      assertThat(saved.load(point)).isEmpty();
      byte[] altered = whole.clone();
      altered[random.nextInt(whole.length)] ^= (byte) (1 << random.nextInt(7));
      Files.write(saved.file(point), altered);
      assertThat(saved.load(point).orElse(original)).isEqualTo(original);
    }
  }

  private ParameterScan scan(String... varied) {
    ParameterScan scan = ParameterScan.of(settings, shower, search);
    return varied.length == 0 ? scan : scan.vary(varied[0], varied[1]);
  }

  private ScanPlan plan(String... varied) throws IOException {
    List<VariedSetting> all =
        varied.length == 0 ? List.of() : List.of(VariedSetting.parse(varied[0], varied[1]));
    return new ScanPlan(new ScanRequest(settings, shower, search, all));
  }

  private PlannedPoint only() throws IOException {
    return plan().points().get(0);
  }

  /** Saves some points, each with as many lost events as its index says. */
  private void save(String pythia, List<Integer> indices, String... varied) throws IOException {
    ScanPlan plan = plan(varied);
    ScanFolder saved = new ScanFolder(folder);
    saved.claim(plan.choices());
    for (int index : indices) {
      PlannedPoint point = plan.points().get(index);
      PointSetup setup = plan.setUp(point);
      RunInfo run = setup.generator().runInfo();
      AcceptanceCounter counter = search.counter("partons", run);
      setup.generator().events().map(counter::judge).forEachOrdered(counter::add);
      List<String> warnings =
          index == 0 ? List.of() : List.of("a shower lost " + index + " events");
      List<Warning> caveats =
          warnings.stream().map(text -> new Warning(Warning.Kind.LOST_EVENTS, text)).toList();
      saved.save(
          new SavedPoint(
              point.id(),
              setup.card(),
              pythia,
              index,
              point.sigma(),
              0,
              counter.finish(run).csv(),
              caveats,
              warnings,
              List.of()));
    }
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
