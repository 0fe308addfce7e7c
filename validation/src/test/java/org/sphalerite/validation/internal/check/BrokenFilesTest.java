package org.sphalerite.validation.internal.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;
import static org.sphalerite.validation.FindingKind.BARYON_NUMBER;
import static org.sphalerite.validation.FindingKind.B_MINUS_L;
import static org.sphalerite.validation.FindingKind.B_MINUS_L_NEW_PHYSICS;
import static org.sphalerite.validation.FindingKind.CHARGE;
import static org.sphalerite.validation.FindingKind.COLOUR_LINE;
import static org.sphalerite.validation.FindingKind.COLOUR_TAG;
import static org.sphalerite.validation.FindingKind.CROSS_SECTION;
import static org.sphalerite.validation.FindingKind.CROSS_SECTION_RECORD;
import static org.sphalerite.validation.FindingKind.DECAY_MOMENTUM;
import static org.sphalerite.validation.FindingKind.DECLARATION;
import static org.sphalerite.validation.FindingKind.DOUBTFUL_CROSS_SECTION;
import static org.sphalerite.validation.FindingKind.DUPLICATE_PROCESS;
import static org.sphalerite.validation.FindingKind.FORMAT;
import static org.sphalerite.validation.FindingKind.HISTORY;
import static org.sphalerite.validation.FindingKind.IGNORED_WEIGHTS;
import static org.sphalerite.validation.FindingKind.INCOMING;
import static org.sphalerite.validation.FindingKind.INCOMING_DIRECTION;
import static org.sphalerite.validation.FindingKind.INIT;
import static org.sphalerite.validation.FindingKind.JUNCTION_RECORD;
import static org.sphalerite.validation.FindingKind.LAYOUT;
import static org.sphalerite.validation.FindingKind.MASS_SHELL;
import static org.sphalerite.validation.FindingKind.MISSING_WEIGHTS;
import static org.sphalerite.validation.FindingKind.MOMENTUM;
import static org.sphalerite.validation.FindingKind.NEGATIVE_WEIGHT;
import static org.sphalerite.validation.FindingKind.NO_COLOUR_FLOW;
import static org.sphalerite.validation.FindingKind.NO_EVENTS;
import static org.sphalerite.validation.FindingKind.PROCESS_CODE;
import static org.sphalerite.validation.FindingKind.PROCESS_SHARE;
import static org.sphalerite.validation.FindingKind.PRUNED_HISTORY;
import static org.sphalerite.validation.FindingKind.REPEATED_NUMBERS;
import static org.sphalerite.validation.FindingKind.SEVERAL_JUNCTIONS;
import static org.sphalerite.validation.FindingKind.SMALL_IMBALANCE;
import static org.sphalerite.validation.FindingKind.SPARE_COLOUR_TAG;
import static org.sphalerite.validation.FindingKind.STATUS;
import static org.sphalerite.validation.FindingKind.UNDECLARED_PARTICLE;
import static org.sphalerite.validation.FindingKind.UNEQUAL_WEIGHTS;
import static org.sphalerite.validation.FindingKind.UNKNOWN_PARTICLE;
import static org.sphalerite.validation.FindingKind.UNKNOWN_PROCESS;
import static org.sphalerite.validation.FindingKind.UNREADABLE;
import static org.sphalerite.validation.FindingKind.WEIGHT_ABOVE_MAXIMUM;
import static org.sphalerite.validation.internal.HepMcText.SHOWERED;
import static org.sphalerite.validation.internal.LheText.of;
import static org.sphalerite.validation.internal.LheText.withSecond;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.sphalerite.validation.Finding;
import org.sphalerite.validation.FindingKind;
import org.sphalerite.validation.Severity;
import org.sphalerite.validation.Validator;
import org.sphalerite.validation.Verdict;
import org.sphalerite.validation.internal.HepMcText;
import org.sphalerite.validation.internal.LheText;
import org.sphalerite.validation.internal.LheText.Collision;

/** Each file here is broken in one way, and must get that finding and no other. */
class BrokenFilesTest {
  private static final String GOOD = of(3, file -> {});

  private static final String NAMED_WEIGHT = "<initrwgt>\n<weight id='up'/>\n</initrwgt>\n";

  /** The toy event's tops are massless, and so cannot decay. Charm quarks take their place. */
  static Verdict check(String text) {
    return new Validator().check(LheText.input(text.replaceAll("\n(-?)6 1 ", "\n$14 1 ")));
  }

  static List<FindingKind> kinds(String text) {
    return check(text).findings().stream().map(Finding::kind).toList();
  }

  static Stream<Arguments> runs() {
    return Stream.of(
        arguments(UNREADABLE, "", GOOD.substring(0, GOOD.length() - 200)),
        arguments(FindingKind.CAVEAT, "removed", of(3, file -> file.header = LheText.cardFor(5))),
        arguments(UNREADABLE, "not an LHE", "px,py\n1,2\n"),
        arguments(LAYOUT, "first line", "\n" + GOOD),
        arguments(LAYOUT, "XML declaration", "<?xml version=\"1.0\"?>\n" + GOOD),
        arguments(LAYOUT, "no version", GOOD.replace(" version=\"3.0\"", "")),
        arguments(NO_EVENTS, "only the description", of(0, file -> {})),
        arguments(INIT, "IDWTUP is 5", of(3, file -> file.strategy = 5)),
        arguments(INIT, "energy is -1", of(3, file -> file.beamEnergy = -1)),
        arguments(INIT, "negative cross", of(3, file -> file.processes = "-2 0 1 7000")),
        arguments(INIT, "is zero", of(3, file -> file.processes = "0 0 1 7000")),
        arguments(DUPLICATE_PROCESS, "7000", of(3, f -> f.processes += "\n" + f.processes)),
        arguments(DECLARATION, "BLOCK MASS", GOOD.replace("BLOCK MASS", "BLOCK OTHER")),
        arguments(FORMAT, "entry 3", of(3, f -> f.slha += "BLOCK QNUMBERS 77\n 1 0\n")),
        arguments(
            MISSING_WEIGHTS, "weights do not match", of(3, file -> file.header = NAMED_WEIGHT)),
        arguments(MISSING_WEIGHTS, "the 1 that", of(3, BrokenFilesTest::addUndeclaredWeight)),
        arguments(
            FORMAT,
            "<xsecinfo>",
            GOOD.replace("</init>", "<xsecinfo neve='3' totxsec='5'/>\n</init>")),
        arguments(PROCESS_CODE, "7001, not 7000", withSecond(event -> event.process = 7001)),
        arguments(UNKNOWN_PROCESS, "7000", of(3, f -> f.processes = "2 0 1 1\n2 0 1 2")),
        arguments(PROCESS_SHARE, "40 of 40", of(40, f -> f.processes += "\n2 0 1 7100")),
        arguments(CROSS_SECTION, "give 1 ± 0 pb", weighted(22, "0.5 0 1 7000")),
        arguments(CROSS_SECTION, "their sum", LheText.groups(200, 3, -1, "400 0.001 3 7000")),
        arguments(DOUBTFUL_CROSS_SECTION, "declares 900", weighted(40, "900 1 0.5 7000")),
        arguments(NEGATIVE_WEIGHT, "is -1", withSecond(event -> event.weight = -1)),
        arguments(IGNORED_WEIGHTS, "is 3", withSecond(event -> event.weight = 3)),
        arguments(UNEQUAL_WEIGHTS, "is 1.05", withSecond(event -> event.weight = 1.05)),
        arguments(WEIGHT_ABOVE_MAXIMUM, "is 1.5", of(30, BrokenFilesTest::exceedMaximum)));
  }

  static Stream<Arguments> events() {
    return Stream.of(
        arguments(STATUS, "status 5", withSecond(event -> event.row(12).status = 5)),
        arguments(INCOMING, "3 particles", withSecond(e -> e.add(22, -1, 0, 0, 0))),
        arguments(INCOMING, "more than its beam", withSecond(event -> event.scale(3))),
        arguments(INCOMING, "top quark", withSecond(event -> event.row(1).code = 6)),
        arguments(INCOMING_DIRECTION, "-2500", withSecond(BrokenFilesTest::swapDirections)),
        arguments(HISTORY, "has daughters", withSecond(event -> event.row(3).status = 1)),
        arguments(HISTORY, "no daughters", withSecond(event -> event.row(12).status = 2)),
        arguments(HISTORY, "no mother", withSecond(event -> event.add(22, 1, 0, 0, 0))),
        arguments(HISTORY, "loop", withSecond(BrokenFilesTest::makeLoop)),
        arguments(UNDECLARED_PARTICLE, "-9900062", of(3, file -> file.slha = "")),
        arguments(UNDECLARED_PARTICLE, "-22", withSecond(e -> e.add(-22, 1, 1, 0, 0))),
        arguments(MASS_SHELL, "particle 12", withSecond(event -> event.row(12).mass = 100)),
        arguments(MASS_SHELL, "particle 3", withSecond(event -> event.row(3).mass += 50)),
        arguments(SMALL_IMBALANCE, "particle 3", withSecond(event -> event.row(3).mass += 1)),
        arguments(SMALL_IMBALANCE, "1 and 2", withSecond(e -> e.row(12).moving(0.1, 0, -500))),
        arguments(MOMENTUM, "1 and 2", withSecond(e -> e.row(12).moving(2, 0, -500))),
        arguments(MOMENTUM, "particle 3,", withSecond(e -> e.row(5).moving(400, 300, 0))),
        arguments(CHARGE, "from 4/3 to 1/3", withSecond(event -> event.row(12).code = -12)),
        arguments(CHARGE, "particle 3,", withSecond(event -> event.row(5).code = -4)),
        arguments(B_MINUS_L, "2/3 to -4/3", withSecond(event -> event.row(13).code = 14)),
        arguments(B_MINUS_L_NEW_PHYSICS, "", withSecond(e -> e.row(13).code = 1000022)));
  }

  static Stream<Arguments> colours() {
    String hepMc = HepMcText.from(GOOD);
    return Stream.of(
        arguments(SPARE_COLOUR_TAG, "needs none", withSecond(event -> event.row(12).colour = 600)),
        arguments(COLOUR_TAG, "an anticolour", withSecond(e -> e.row(5).anticolour = 0)),
        arguments(SPARE_COLOUR_TAG, "two different", withSecond(e -> e.add(21, 1, 1, 600, 600))),
        arguments(COLOUR_TAG, "nothing has", withSecond(BrokenFilesTest::scatterUntagged)),
        arguments(NO_COLOUR_FLOW, "", of(1, file -> scatterUntagged(file.events.get(0)))),
        arguments(COLOUR_LINE, "neither pair", withSecond(e -> e.add(21, 1, 1, 600, 601))),
        arguments(COLOUR_LINE, "tag 503", withSecond(event -> event.row(6).anticolour = 503)),
        arguments(COLOUR_LINE, "in the event", withSecond(e -> e.row(8).anticolour = 503)),
        arguments(SEVERAL_JUNCTIONS, "3 junctions", withSecond(BrokenFilesTest::dropCarriers)),
        arguments(JUNCTION_RECORD, "599", hepMc.replaceFirst("(junctions.*) 505", "$1 599")),
        arguments(BARYON_NUMBER, "-1 in the hard", showeredWithExtraBaryon()));
  }

  static Stream<Arguments> hepMc() {
    String hepMc = HepMcText.from(GOOD);
    return Stream.of(
        arguments(
            CROSS_SECTION_RECORD,
            "is 7 pb, but lhe_init has 2 pb",
            hepMc.replace("GenCrossSection 2 ", "GenCrossSection 7 ")),
        arguments(REPEATED_NUMBERS, "event number", HepMcText.repeated(3)),
        arguments(MOMENTUM, "3 and 4", hepMc.replaceFirst(" -14 140 ", " -14 -140 ")),
        arguments(CHARGE, "3 and 4", hepMc.replaceFirst(" -14 140 ", " -13 140 ")),
        arguments(MOMENTUM, "from the beams", SHOWERED.replace("111 0 0 5 5", "111 0 0 6 6")),
        arguments(CHARGE, "from the beams", SHOWERED.replace("111 0 0 5 5", "211 0 0 5 5")),
        arguments(DECAY_MOMENTUM, "16", SHOWERED.replace("0 0 0 100 100 2", "0 0 0 99 99 2")),
        arguments(HISTORY, "has daughters", SHOWERED.replace("100 100 2", "100 100 1")),
        arguments(
            PRUNED_HISTORY,
            "no daughters",
            SHOWERED
                .replace("E 7 8 20", "E 7 8 21")
                .replace("50 0 1\nHepMC", "50 0 1\nP 21 16 113 0 0 0 1 1 2\nHepMC")),
        arguments(UNKNOWN_PARTICLE, "77", SHOWERED.replace("111 0 0 5 5", "77 0 0 5 5")));
  }

  @ParameterizedTest(name = "{0}: {1}")
  @MethodSource({"runs", "events", "colours", "hepMc"})
  void findsJustWhatIsBroken(FindingKind kind, String words, String file) {
    Verdict verdict = check(file);
    assertThat(verdict.findings())
        .as(verdict.text())
        .extracting(Finding::kind)
        .containsExactly(kind);
    assertThat(verdict.findings().get(0).places().get(0).message()).contains(words);
    assertThat(verdict.isValid()).isEqualTo(kind.severity() == Severity.WARNING);
  }

  @Test
  void everyKindHasABrokenFile() {
    Stream<Object> covered =
        Stream.of(runs(), events(), colours(), hepMc())
            .flatMap(all -> all)
            .map(one -> one.get()[0]);
    assertThat(covered).contains((Object[]) FindingKind.values());
  }

  @Test
  void theManualListsEveryKind() throws IOException {
    String page =
        Files.readString(Path.of(System.getProperty("sphalerite.root"), "docs/validate.md"));
    for (FindingKind kind : FindingKind.values()) {
      assertThat(page).contains("`" + kind.id() + "`");
    }
  }

  @Test
  void aPartOfWhichNoEventPassedACutNeedsNoCrossSection() {
    assertThat(kinds(of(0, file -> file.processes = "0 0 1 7000"))).containsExactly(NO_EVENTS);
  }

  @Test
  void anUnlistedJunctionIsAlsoMissedInDeltaB() {
    String text = HepMcText.from(GOOD).replaceFirst("(junctions.*) 2 506 507 508", "$1");
    assertThat(kinds(text)).containsExactly(JUNCTION_RECORD, BARYON_NUMBER);
  }

  @Test
  void withNoColourTagsNoJunctionAccountsForDeltaB() {
    assertThat(kinds(GOOD.replaceAll(" 50\\d ", " 0 ")))
        .containsExactly(NO_COLOUR_FLOW, BARYON_NUMBER);
  }

  @Test
  void countsAllAndShowsTheFirstPlaces() {
    String text = of(10, file -> file.events.stream().skip(2).forEach(e -> e.row(12).code = -12));
    Finding finding = check(text).findings().get(0);
    assertThat(finding.count()).isEqualTo(8);
    assertThat(finding.places()).extracting(Finding.Occurrence::event).containsExactly(3L, 4L, 5L);
    List<String> lines = text.lines().toList();
    int line = (int) finding.places().get(0).line();
    assertThat(lines.subList(0, line).stream().filter("<event>"::equals)).hasSize(3);
    assertThat(lines.get(line - 1)).isEqualTo("<event>");
  }

  private static String weighted(int count, String processes) {
    return of(
        count,
        file -> {
          file.strategy = 4;
          file.processes = processes;
        });
  }

  private static void addUndeclaredWeight(LheText file) {
    file.header = NAMED_WEIGHT;
    file.events.forEach(e -> e.inside = "<rwgt><wgt id='up'>2</wgt><wgt id='new'>3</wgt></rwgt>\n");
  }

  private static void exceedMaximum(LheText file) {
    file.strategy = 2;
    file.events.get(1).weight = 1.5;
  }

  private static void swapDirections(Collision event) {
    event.row(1).pz *= -1;
    event.row(2).pz *= -1;
  }

  private static void makeLoop(Collision event) {
    event.row(3).mother1 = 4;
    event.row(3).mother2 = 4;
    event.row(4).mother1 = 3;
    event.row(4).mother2 = 3;
  }

  private static void scatterUntagged(Collision event) {
    event.rows.clear();
    event.add(2, -1, 0, 0, 0).moving(0, 0, 500);
    event.add(2, -1, 0, 0, 0).moving(0, 0, -500);
    event.add(2, 1, 1, 0, 0).moving(500, 0, 0);
    event.add(2, 1, 1, 0, 0).moving(-500, 0, 0);
  }

  static void dropCarriers(Collision event) {
    event.rows.removeIf(row -> row.status == 2);
    for (LheText.Row row : event.rows.subList(2, event.rows.size())) {
      row.mother1 = 1;
      row.mother2 = 2;
    }
  }

  /** A neutron and a neutrino from nowhere keep charge and B − L, but not B. */
  private static String showeredWithExtraBaryon() {
    return SHOWERED.replace("111 0 0 5 5", "2112 0 0 5 5").replace("111 0 0 -5 5", "12 0 0 -5 5");
  }
}
