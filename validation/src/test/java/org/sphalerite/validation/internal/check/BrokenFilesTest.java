package org.sphalerite.validation.internal.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;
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
import org.sphalerite.validation.internal.HepMcText;
import org.sphalerite.validation.internal.LheText;
import org.sphalerite.validation.internal.LheText.Collision;

/** Each file here is broken in one way, and must get that finding and no other. */
class BrokenFilesTest {
  private static final String GOOD = of(3, file -> {});

  private static final String NAMED_WEIGHT = "<initrwgt>\n<weight id='up'/>\n</initrwgt>\n";

  static Verdict check(String text) {
    return FileCheck.of("test", () -> LheText.open(text), Validator.Options.DEFAULT);
  }

  static List<Kind> kinds(String text) {
    return check(text).findings().stream().map(Finding::kind).toList();
  }

  static Stream<Arguments> runs() {
    return Stream.of(
        arguments(Kind.UNREADABLE, "", GOOD.substring(0, GOOD.length() - 200)),
        arguments(Kind.UNREADABLE, "not an LHE", "px,py\n1,2\n"),
        arguments(Kind.FORMAT, "before this line", "a generator's banner\n" + GOOD),
        arguments(Kind.NO_EVENTS, "only the description", of(0, file -> {})),
        arguments(Kind.INIT, "IDWTUP is 5", of(3, file -> file.strategy = 5)),
        arguments(Kind.INIT, "energy is -1", of(3, file -> file.beamEnergy = -1)),
        arguments(Kind.INIT, "negative cross", of(3, file -> file.processes = "-2 0 1 7000")),
        arguments(Kind.INIT, "is zero", of(3, file -> file.processes = "0 0 1 7000")),
        arguments(Kind.DUPLICATE_PROCESS, "7000", of(3, f -> f.processes += "\n" + f.processes)),
        arguments(Kind.DECLARATION, "BLOCK MASS", GOOD.replace("BLOCK MASS", "BLOCK OTHER")),
        arguments(Kind.DECLARATION, "entry 3", of(3, f -> f.slha += "BLOCK QNUMBERS 77\n 1 0\n")),
        arguments(Kind.FORMAT, "weights do not match", of(3, file -> file.header = NAMED_WEIGHT)),
        arguments(Kind.UNKNOWN_PROCESS, "7001", withSecond(event -> event.process = 7001)),
        arguments(Kind.PROCESS_SHARE, "40 of 40", of(40, f -> f.processes += "\n2 0 1 7100")),
        arguments(Kind.CROSS_SECTION, "give 1 ± 0 pb", weighted(22, "0.5 0 1 7000")),
        arguments(Kind.CROSS_SECTION, "their sum", weighted(40, "40 0.001 1 7000")),
        arguments(Kind.DOUBTFUL_CROSS_SECTION, "declares 900", weighted(40, "900 1 0.5 7000")),
        arguments(Kind.NEGATIVE_WEIGHT, "is -1", withSecond(event -> event.weight = -1)),
        arguments(Kind.IGNORED_WEIGHTS, "is 3", withSecond(event -> event.weight = 3)),
        arguments(Kind.UNEQUAL_WEIGHTS, "is 1.05", withSecond(event -> event.weight = 1.05)),
        arguments(Kind.WEIGHT_ABOVE_MAXIMUM, "is 1.5", of(3, BrokenFilesTest::exceedMaximum)));
  }

  static Stream<Arguments> events() {
    return Stream.of(
        arguments(Kind.STATUS, "status 5", withSecond(event -> event.row(12).status = 5)),
        arguments(Kind.INCOMING, "3 particles", withSecond(e -> e.add(22, -1, 0, 0, 0))),
        arguments(Kind.INCOMING, "more than its beam", withSecond(event -> event.scale(3))),
        arguments(Kind.INCOMING, "top quark", withSecond(event -> event.row(1).code = 6)),
        arguments(Kind.INCOMING_DIRECTION, "-2500", withSecond(BrokenFilesTest::swapDirections)),
        arguments(Kind.HISTORY, "has daughters", withSecond(event -> event.row(3).status = 1)),
        arguments(Kind.HISTORY, "no daughters", withSecond(event -> event.row(12).status = 2)),
        arguments(Kind.HISTORY, "no mother", withSecond(event -> event.add(22, 1, 0, 0, 0))),
        arguments(Kind.HISTORY, "loop", withSecond(BrokenFilesTest::makeLoop)),
        arguments(Kind.UNDECLARED_PARTICLE, "-9900062", of(3, file -> file.slha = "")),
        arguments(Kind.UNDECLARED_PARTICLE, "-22", withSecond(e -> e.add(-22, 1, 1, 0, 0))),
        arguments(Kind.MASS_SHELL, "particle 12", withSecond(event -> event.row(12).mass = 5)),
        arguments(Kind.MASS_SHELL, "particle 3", withSecond(event -> event.row(3).mass += 1)),
        arguments(Kind.MOMENTUM, "1 and 2", withSecond(e -> e.row(12).moving(0.1, 0, -500))),
        arguments(Kind.MOMENTUM, "particle 3,", withSecond(e -> e.row(5).moving(400, 300, 0))),
        arguments(Kind.CHARGE, "from 4/3 to 1/3", withSecond(event -> event.row(12).code = -12)),
        arguments(Kind.CHARGE, "particle 3,", withSecond(event -> event.row(5).code = -4)),
        arguments(Kind.B_MINUS_L, "2/3 to -4/3", withSecond(event -> event.row(13).code = 14)),
        arguments(Kind.B_MINUS_L_NEW_PHYSICS, "", withSecond(e -> e.row(13).code = 1000022)));
  }

  static Stream<Arguments> colours() {
    String hepMc = HepMcText.from(GOOD);
    return Stream.of(
        arguments(Kind.COLOUR_TAG, "needs none", withSecond(event -> event.row(12).colour = 600)),
        arguments(Kind.COLOUR_TAG, "an anticolour", withSecond(e -> e.row(5).anticolour = 0)),
        arguments(Kind.COLOUR_TAG, "two different", withSecond(e -> e.add(21, 1, 1, 600, 600))),
        arguments(Kind.COLOUR_TAG, "nothing has", withSecond(BrokenFilesTest::scatterUntagged)),
        arguments(Kind.NO_COLOUR_FLOW, "", of(1, file -> scatterUntagged(file.events.get(0)))),
        arguments(Kind.COLOUR_LINE, "neither pair", withSecond(e -> e.add(21, 1, 1, 600, 601))),
        arguments(Kind.COLOUR_LINE, "tag 503", withSecond(event -> event.row(6).anticolour = 503)),
        arguments(Kind.COLOUR_LINE, "in the event", withSecond(e -> e.row(8).anticolour = 503)),
        arguments(Kind.SEVERAL_JUNCTIONS, "3 junctions", withSecond(BrokenFilesTest::dropCarriers)),
        arguments(Kind.JUNCTION_RECORD, "599", hepMc.replaceFirst("(junctions.*) 505", "$1 599")),
        arguments(Kind.BARYON_NUMBER, "-1 in the hard", showeredWithExtraBaryon()));
  }

  static Stream<Arguments> hepMc() {
    String hepMc = HepMcText.from(GOOD);
    return Stream.of(
        arguments(Kind.MOMENTUM, "3 and 4", hepMc.replaceFirst(" -14 140 ", " -14 -140 ")),
        arguments(Kind.CHARGE, "3 and 4", hepMc.replaceFirst(" -14 140 ", " -13 140 ")),
        arguments(Kind.MOMENTUM, "from the beams", SHOWERED.replace("111 0 0 5 5", "111 0 0 6 6")),
        arguments(Kind.CHARGE, "from the beams", SHOWERED.replace("111 0 0 5 5", "211 0 0 5 5")),
        arguments(Kind.DECAY_MOMENTUM, "16", SHOWERED.replace("0 0 0 100 100 2", "0 0 0 99 99 2")),
        arguments(Kind.HISTORY, "has daughters", SHOWERED.replace("100 100 2", "100 100 1")),
        arguments(Kind.UNKNOWN_PARTICLE, "77", SHOWERED.replace("111 0 0 5 5", "77 0 0 5 5")));
  }

  @ParameterizedTest(name = "{0}: {1}")
  @MethodSource({"runs", "events", "colours", "hepMc"})
  void findsJustWhatIsBroken(Kind kind, String words, String file) {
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
    assertThat(covered).contains((Object[]) Kind.values());
  }

  @Test
  void theManualListsEveryKindUnderItsSeverity() throws IOException {
    String page =
        Files.readString(Path.of(System.getProperty("sphalerite.root"), "docs/validate.md"));
    for (Kind kind : Kind.values()) {
      String heading = kind.severity() == Severity.ERROR ? "## Errors" : "## Warnings";
      String section = page.substring(page.indexOf(heading)).split("\n## ")[0];
      assertThat(section).contains("`" + kind.id() + "`");
    }
  }

  @Test
  void anUnlistedJunctionIsAlsoMissedInDeltaB() {
    String text = HepMcText.from(GOOD).replaceFirst("(junctions.*) 2 506 507 508", "$1");
    assertThat(kinds(text)).containsExactly(Kind.JUNCTION_RECORD, Kind.BARYON_NUMBER);
  }

  @Test
  void withNoColourTagsNoJunctionAccountsForDeltaB() {
    assertThat(kinds(GOOD.replaceAll(" 50\\d ", " 0 ")))
        .containsExactly(Kind.BARYON_NUMBER, Kind.NO_COLOUR_FLOW);
  }

  @Test
  void countsAllAndShowsTheFirstPlaces() {
    String text = of(10, file -> file.events.stream().skip(2).forEach(e -> e.row(12).code = -12));
    Finding finding = check(text).findings().get(0);
    assertThat(finding.count()).isEqualTo(8);
    assertThat(finding.places()).extracting(Finding.Place::event).containsExactly(3L, 4L, 5L);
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
