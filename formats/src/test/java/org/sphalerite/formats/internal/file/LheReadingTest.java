package org.sphalerite.formats.internal.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;
import static org.sphalerite.formats.internal.file.SampleTexts.PLAIN;
import static org.sphalerite.formats.internal.file.SampleTexts.RICH;
import static org.sphalerite.formats.internal.file.SampleTexts.change;
import static org.sphalerite.formats.internal.file.SampleTexts.read;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sphalerite.formats.Event;
import org.sphalerite.formats.EventReader;
import org.sphalerite.formats.Format;
import org.sphalerite.formats.Particle;
import org.sphalerite.formats.PdfInfo;
import org.sphalerite.formats.RunInfo;
import org.sphalerite.formats.RunInfo.Beam;
import org.sphalerite.formats.RunInfo.Subprocess;
import org.sphalerite.formats.RunInfo.Tool;
import org.sphalerite.formats.RunInfo.Variation;
import org.sphalerite.formats.internal.file.SampleTexts.Contents;
import org.sphalerite.formats.internal.lhe.HeaderMentions;
import org.sphalerite.formats.internal.lhe.LheEventExtras;
import org.sphalerite.formats.internal.lhe.LheRunExtras;
import org.sphalerite.formats.internal.lhe.Xml;
import org.sphalerite.formats.internal.text.Fault;
import org.sphalerite.formats.internal.text.Place;

/** LHE as the standard describes it, and as programs really write it. */
class LheReadingTest {
  private static final String TWO_WEIGHTS =
      "<weight id='a'>one</weight><weight id='b'>two</weight>";

  @Test
  void readsTheRun() throws IOException {
    RunInfo run = read(RICH).run();
    assertThat(run.beams())
        .containsExactly(new Beam(2212, 980, 0, 315200), new Beam(-2212, 980, 0, 315200));
    assertThat(run.weightStrategy()).isEqualTo(-4);
    assertThat(run.processes())
        .containsExactly(new Subprocess(7, 2, 0.3, 3), new Subprocess(8, 0.5, 0.4, 3));
    assertThat(run.tools()).containsExactly(new Tool("Hand", "0.1", "for tests"));
    assertThat(run.variations())
        .containsExactly(
            new Variation("up", "scale", "envelope", "twice"),
            new Variation("down", "", "", "half"));
    assertThat(run.variationCrossSections()).containsExactly(2.25, 2.75);
    assertThat(run.slha()).isEqualTo("BLOCK MASS # W & Z\n 23 91.2\n");
    assertThat(run.cards())
        .containsExactly(
            "pdf = a<b\nversion = 1.0.0\nseed = 5\nfirst-event = 10\nevents = 6\nshard = 1/2\n");
  }

  @Test
  void readsTheEvents() throws IOException {
    List<Event> events = read(RICH).events();
    assertThat(events).extracting(Event::number).containsExactly(13L, 14L, 15L);
    assertThat(events)
        .extracting(SampleTexts::weights)
        .containsExactly(List.of(2.0, 1.5, 2.5), List.of(3.0, 2.0, 4.0), List.of(-1.0, -0.5, -1.5));
    Event first = events.get(0);
    assertThat(List.of(first.processId(), first.scale(), first.alphaQed(), first.alphaQcd()))
        .isEqualTo(List.of(7, 91.0, 0.0078, 0.118));
    assertThat(first.particles().get(3))
        .isEqualTo(new Particle(13, 1, 3, 0, 0, 0, 0, 0, 60, 60, 0, 0.5, -1));
    assertThat(first.pdfInfo()).contains(new PdfInfo(2, -2, 0.061, 0.041, 91, 0.6, 0.1));
    assertThat(events).extracting(event -> !event.endsGroup()).containsExactly(false, true, false);
  }

  @Test
  void tellsTheLineOfEachEvent() throws IOException {
    try (EventReader reader =
        EventReader.open(new ByteArrayInputStream(SampleTexts.bytes(PLAIN)), "")) {
      assertThat(reader.line()).isZero();
      reader.next();
      assertThat(reader.line()).isEqualTo(8);
      reader.next();
      assertThat(reader.line()).isEqualTo(14);
      assertThat(reader.next()).isNull();
      assertThat(reader.next()).isNull();
    }
  }

  private static Arguments form(String name, String from, String to) {
    return arguments(name, change(PLAIN, from, to));
  }

  private static Arguments header(String name, String text) {
    return form(name, "<header>\n", "<header>\n" + text + "\n");
  }

  static Stream<Arguments> forms() {
    return Stream.of(
        arguments("text after the end", PLAIN + " #Random numbers: 1 2 <!-- & <\n"),
        arguments("no last newline", PLAIN.strip()),
        arguments("CRLF", PLAIN.replace("\n", "\r\n")),
        arguments("CR", PLAIN.replace("\n", "\r")),
        arguments("tabs", PLAIN.replace(' ', '\t')),
        arguments("blank lines", PLAIN.replace("\n", "\n \n\n")),
        arguments("indented and padded", PLAIN.replace("\n", "   \n  ")),
        arguments("byte-order mark", (char) 0xFEFF + PLAIN),
        arguments("XML declaration", "<?xml version='1.0' encoding='ISO-8859-1'?>\n" + PLAIN),
        arguments("comment first", "<!--\n<LesHouchesEvents>\n-->\n" + PLAIN),
        arguments("banner first", "Welcome <you>\n\n" + PLAIN),
        arguments("tags share lines", PLAIN.replace(">\n", ">").replace("\n<", "<")),
        form("version 1.0", "\"3.0\"", "'1.0'"),
        form("version 2.0", "\"3.0\"", "\"2.0\""),
        form("no version", " version=\"3.0\"", ""),
        form("no header", "<header>\n</header>\n", ""),
        form("empty header", "<header>\n</header>", "<header/>"),
        form("header never closed", "</header>\n", ""),
        header("bare & and <", "pt < 20 && eta <2.5 &c; <- arrow"),
        header("crossed tags", "<a><b></a></b></c><d>"),
        header("comment with dashes", "<!-- ---- a -- b ---->"),
        header("comment never closed", "<!-- oops"),
        header("tags in a comment", "<!--\n</header>\n<init>\n1\n</init>\n<event>\n-->"),
        header("tags in CDATA", "<![CDATA[\n</header>\n<init>\n<event>\n]]>"),
        header("tags in prose", "# the </header> tag comes before <init> and <event>"),
        header("an older init", "<old>\n<init>\n1 2 3\n</init>\n<event>\n</event>\n</old>"),
        header("slha never closed", "<slha>\nBLOCK MASS"),
        header("similar names", "<initial/>\n<events>5</events>\n<header2/>"),
        form("comments in init", "2.5 0.1 3 7\n", "# sigma\n2.5 0.1 3 7 ! pb\n<!-- x -->\n1 2\n"),
        form("attributes", "<event>", "<event npLO=\" -1 \" cut='a > b'>"),
        form("attributes on two lines", "<event>", "<event\n  trials='1'\n>"),
        form("# lines", "</event>", "#aMCatNLO 1 6 0.1E+01\n# a < b & c\n#pdf unknown\n</event>"),
        form("comment before the numbers", "<event>\n", "<event>\n<!-- one\ntwo -->\n# three\n"),
        form("comment after a particle", "0 0 -1\n", "0 0 -1 # up quark\n"),
        form("scales", "</event>", "<scales muf='90.1' mur='90.2'> any </scales>\n</event>"),
        form("unknown tags", "</event>", "<mgrwt>\n<rscale> 0 1 </rscale>\n</mgrwt>\n</event>"),
        form("end tag in a comment", "</event>", "<!--\n</event>\n-->\n</event>"),
        form("event in a comment", "<event>", "<!--\n<event>\n1\n</event>\n-->\n<event>"),
        form("text between events", "</event>", "</event>\n<stats n='1'/>\n# done"),
        arguments(
            "event group",
            change(
                change(PLAIN, "<event>", "<eventgroup>\n<event>"), "</Les", "</eventgroup></Les")),
        form("Fortran numbers", "0 0 60 60 0 0 -1", "0. .0 6.0D+01 0.6+002 +0.0e+00 0d0 -1."),
        form("columns that touch", "0 0 -40 40", "0.0E+00 0.0E+00-0.4E+02 40"));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("forms")
  void everyFormGivesTheSameEventsAndSoDoesItsCopy(String name, String file) throws IOException {
    Contents plain = read(PLAIN);
    for (Contents form : List.of(read(file), read(SampleTexts.convert(file, Format.LHE).bytes()))) {
      assertThat(form.numbers()).isEqualTo(plain.numbers());
      assertThat(form.run().beams()).isEqualTo(plain.run().beams());
      assertThat(form.run().processes()).isEqualTo(plain.run().processes());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "ISO-8859-1", "UTF-16", "x-UTF-16LE-BOM"})
  void keepsTheLettersOfAnyEncoding(String charset) throws IOException {
    String text = change(PLAIN, "<header>", "<!-- Sjöstrand -->\n<header>");
    Contents file = read(text.getBytes(Charset.forName(charset)));
    assertThat(((LheRunExtras) file.run().extras()).preamble()).isEqualTo("<!-- Sjöstrand -->\n");
    assertThat(file.numbers()).isEqualTo(read(PLAIN).numbers());
  }

  static Stream<Arguments> weights() {
    String named = "<rwgt>\n<wgt id='a'> 5 </wgt>\n<wgt id=\"b\">6.0D0</wgt>\n</rwgt>";
    String block = "<initrwgt>\n" + TWO_WEIGHTS + "\n</initrwgt>\n";
    String grouped = "<initrwgt><weightgroup %s>" + TWO_WEIGHTS + "</weightgroup></initrwgt>\n";
    return Stream.of(
        arguments("outside any group", block, "", named, ""),
        arguments("group with a name", grouped.formatted("name='g'"), "", named, "g"),
        arguments("group with a type", grouped.formatted("type='g'"), "", named, "g"),
        arguments("unquoted", grouped.formatted("combine=envelope name=g name=h"), "", named, "g"),
        arguments("not XML", block.replace("one</weight>", "a<1 & b</weightgroup>"), "", named, ""),
        arguments("declared in init", "", block, named, ""),
        arguments("declared in both", block, block, named, ""),
        arguments("not declared", "", "", named, ""),
        arguments("a list", block, "", "<weights>\n5\n6\n</weights>", ""),
        arguments("both forms", block, "", named + "<weights>1 2 3</weights>", ""),
        arguments("another order", block, "", "<rwgt><wgt id='b'>6</wgt><wgt id=a>5</rwgt>", ""),
        arguments(
            "weightinfo",
            "",
            "<weightinfo name='a' mur='2'/>\n<weightinfo name='b'/>\n",
            "<weights>5 6</weights>",
            ""));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("weights")
  void readsWeights(String name, String inHeader, String inInit, String inEvent, String group)
      throws IOException {
    String file =
        PLAIN
            .replace("</header>", inHeader + "</header>")
            .replace("</init>", inInit + "</init>")
            .replace("</event>", inEvent + "\n</event>");
    for (Contents form : List.of(read(file), read(SampleTexts.convert(file, Format.LHE).bytes()))) {
      assertThat(form.run().variations()).extracting(Variation::name).containsExactly("a", "b");
      assertThat(form.run().variations()).extracting(Variation::group).containsOnly(group);
      assertThat(form.events())
          .extracting(SampleTexts::weights)
          .containsExactly(List.of(2.0, 5.0, 6.0), List.of(3.0, 5.0, 6.0));
    }
  }

  @Test
  void weightsThatDoNotMatchStayTextWithAWarning() throws IOException {
    Contents file = read(change(RICH, "<wgt id=\"down\">", "<wgt id=\"other\">"));
    assertThat(SampleTexts.weights(file.events().get(0))).containsExactly(2.0);
    assertThat(((LheEventExtras) file.events().get(0).extras()).strayWeights())
        .contains("other\">2.5<");
    assertThat(file.oddities()).singleElement().asString().contains("event 1", "do not match");
  }

  @Test
  void anInitOfPlaceholdersStatesNoCrossSection() throws IOException {
    Contents file = read(change(PLAIN, "4 1\n2.5 0.1 3 7\n", "7 8\n"));
    assertThat(file.run().processes()).isEmpty();
    assertThat(file.events()).hasSize(2);
    assertThat(file.warnings()).singleElement().asString().contains("8 processes");
  }

  @Test
  void neverLoadsAnEntityOrADtd(@TempDir Path folder) throws IOException {
    Path secret = Files.writeString(folder.resolve("secret.txt"), "SECRET");
    Path dtd = Files.writeString(folder.resolve("own.dtd"), "<!ENTITY fromDtd 'SECRET'>");
    String doctype =
        "<!DOCTYPE LesHouchesEvents SYSTEM '%s' [\n<!ENTITY file SYSTEM '%s'>\n<!ENTITY own 'SECRET'>]>\n"
            .formatted(dtd.toUri(), secret.toUri());
    String uses = "&file;&own;&fromDtd;";
    String file = doctype + change(PLAIN, "</init>", "<generator>" + uses + "</generator></init>");
    Contents contents = read(file);
    assertThat(contents.run().tools()).containsExactly(new Tool(uses, "", ""));
    assertThat(contents.warnings()).last().asString().contains("no DTD");
    assertThat(new String(SampleTexts.convert(file, Format.LHE).bytes(), StandardCharsets.UTF_8))
        .doesNotContain("SECRET", "DOCTYPE");
    assertThat(entitiesResolve(doctype + "<a>" + uses + "</a>")).isFalse();
  }

  private static boolean entitiesResolve(String block) {
    try {
      return Xml.parseIfWellFormed(block, new Place()).isPresent();
    } catch (Fault fault) {
      throw new AssertionError(fault);
    }
  }

  @Test
  void findsTheGeneratorInAComment() throws IOException {
    String file = change(PLAIN, "<header>", "<!--\nFile generated with PYTHIA 6.4\n-->\n<header>");
    assertThat(HeaderMentions.of(read(file).run()))
        .containsExactly(new Tool("PYTHIA", "6.4", "as the header mentions"));
    assertThat(HeaderMentions.of(read(PLAIN).run())).isEmpty();
  }
}
