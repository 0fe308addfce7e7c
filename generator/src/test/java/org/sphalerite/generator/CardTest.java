package org.sphalerite.generator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sphalerite.formats.provenance.CardSyntax;
import org.sphalerite.generator.internal.settings.Key;
import org.sphalerite.generator.internal.settings.Keys;
import org.sphalerite.generator.internal.text.Numbers;

class CardTest {
  private static final String CLEAN =
      "process = mixed\nenergy = 13600\nthreshold = 9000\nbosons = 5\nhiggs = off\nseed = 3\n";

  @TempDir Path folder;

  private Settings.Builder read(byte[] bytes) throws IOException {
    return Settings.builder().card(Files.write(folder.resolve("run.card"), bytes));
  }

  private Settings.Builder read(String text) throws IOException {
    return read(text.getBytes(StandardCharsets.UTF_8));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE", "windows-1252"})
  void anyEncodingAndLineEndGivesTheSameSettings(String charset) throws IOException {
    String expected = read(CLEAN).build().card();
    String own = charset.startsWith("UTF") ? "\uFEFF" : "";
    for (String mark : charset.equals("UTF-8") ? List.of("", own) : List.of(own)) {
      for (String end : List.of("\n", "\r\n", "\r")) {
        assertThat(
                read((mark + "# für µb\n" + CLEAN).replace("\n", end).getBytes(charset))
                    .build()
                    .card())
            .isEqualTo(expected);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "PROCESS=MIXED\nEnergy=13.6 TEV\nThreshold=9TeV\nBOSONS=5\nHiggs=FALSE\nSEED=3",
        "My first run\n\nprocess\t7200\n\tenergy\t1.36D4\nthreshold\t9000.\nbosons\t5.0\nno-higgs\nseed\t+3\n\n",
        "sep=;\nkey;value;\nprocess;mixed;\nenergy;13.6\u00a0TeV;\n;;\nthreshold;9e3;\nbosons;5;\nhiggs;0;\nseed;3;",
        "\"process\",\"mixed\"\n\"energy\",\"13.6 TeV\"\nthreshold,9,TeV\nbosons,5\nno_higgs,yes\nseed,3",
        "[run]\nprocess: mixed ! both\nenergy: 13600 GeV # LHC\n// note\nthreshold := 0.009 PeV\n--bosons 5\n--no-higgs\nseed = '3';"
      })
  void cardsAsPeopleSaveThemGiveTheSameSettings(String card) throws IOException {
    assertThat(read(card).build().card()).isEqualTo(read(CLEAN).build().card());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "seed = 1\\n\\ntreshold = 9 TeV | line 3: unknown setting 'treshold'; did you mean 'threshold'?",
        "enrgy 13 TeV\\nseed = 1 | line 1: unknown setting 'enrgy'; did you mean 'energy'?",
        "sqrts, 13000\\nseed = 1 | line 1: unknown setting 'sqrts'",
        "seed = 1\\nsome words | line 2: unknown setting 'some'",
        "energy = 13,6 TeV | line 1: energy: '13,6 TeV' is ambiguous",
        "events = 1,000 | line 1: events: '1,000' is ambiguous",
        "events = 10.000 | line 1: events: '10.000' is ambiguous",
        "energy = 13 furlongs | line 1: energy: unknown unit 'furlongs'",
        "energy = | line 1: 'energy' has no value",
        "higgs = maybe | line 1: higgs: 'maybe' must be on or off",
        "seed = 1\\nseed = 2 | line 2: 'seed' is also set, differently, at",
        "higgs = on\\nno-higgs | line 2: 'higgs' is also set",
        "preset = ssc | line 1: unknown preset 'ssc'",
        "jar = evil.jar | line 1: 'jar' is not part of a card",
        "matrix-element = class:java.lang.Thread | does not implement",
        "`# nothing` | holds no settings"
      })
  void aBadCardGetsItsLineAndTheCause(String card, String message) {
    assertThatThrownBy(() -> read(card.replace("\\n", "\n")).build())
        .isInstanceOf(SettingsException.class)
        .hasMessageContaining(message);
  }

  @Test
  void singleSettingsBeatTheCardAndTheCardBeatsThePreset() throws IOException {
    Settings settings =
        read("preset = lhc\nthreshold = 8 TeV\nbosons = 3").set("bosons", "4").build();
    assertThat(List.of(settings.get("energy"), settings.get("threshold"), settings.get("bosons")))
        .containsExactly("13600 GeV", "8000 GeV", "4");
    assertThat(read("preset = lhc\nseed = 1").preset("herbvi").build().get("mass-h"))
        .isEqualTo("300 GeV");
  }

  @Test
  void anEarlierReleaseKeepsItsModelAndALaterOneMayNot() throws IOException {
    assertThat(read("version = 1.0.0").build().notes())
        .singleElement()
        .asString()
        .endsWith("which keeps its model and its outgoing particles");
    assertThat(read("version = 2.100.0").build().notes())
        .singleElement()
        .asString()
        .endsWith("may differ");
  }

  /** Else the files of 1.0.0 would not merge with new ones of the same model. */
  @Test
  void aSettingThatTheFirstReleaseDidNotRecordHasALineOnlyOnceItIsChanged() throws IOException {
    Path released =
        Path.of(
            System.getProperty("sphalerite.root"),
            "integration/src/test/resources/releases/1.0.0/run.card");
    Settings settings =
        Settings.builder()
            .card(released)
            .set("digits", "auto")
            .set("compression-level", "auto")
            .build();
    List<String> keys = new ArrayList<>(CardSyntax.entries(Files.readString(released)).keySet());
    keys.removeAll(List.of("digits", "compression-level"));
    keys.add("decay-tops");
    assertThat(CardSyntax.entries(settings.card()).keySet())
        .containsExactlyInAnyOrderElementsOf(keys);
    assertThat(read("digits = 9").build().card()).contains("\ndigits = 9\n");
  }

  @Test
  void titlesIdleSettingsAndOtherReleasesAreNoted() throws IOException {
    assertThat(
            new Generator(read("Sphaleron study\nversion = 0.9.0\nblnv-fraction = 0.1").build())
                .notes())
        .anyMatch(note -> note.contains("line 1 was read as a title"))
        .anyMatch(note -> note.contains("from Sphalerite 0.9.0"))
        .anyMatch(note -> note.contains("blnv-fraction has no effect"));
  }

  @Property(tries = 200, seed = "1")
  void everyNumberSurvivesACard(
      @ForAll @IntRange(min = -90, max = 90) int exponent, @ForAll long seed) {
    double value = (1 + new Random(seed).nextDouble()) * Math.pow(10, exponent);
    assertThat(Numbers.plain(Numbers.shortest(value))).isEqualTo(value);
  }

  @Test
  void bothFormsOfCardReadBackUnchanged() throws IOException {
    Path grid = Samples.grid(folder.resolve("a #1 <&> 'set'.dat"), 1e5, (x, scale) -> 1);
    Settings settings =
        Samples.builder(
                "pdf=" + grid,
                "sigma-shape=rows:1 2|5e4 1e-7",
                "bosons=rows:1 0.1|2 3",
                "higgs-ratio=1/3",
                "shard=2/7",
                "digits=9")
            .build();
    assertThat(read(settings.card()).build().card()).isEqualTo(settings.card());
    assertThat(read(settings.config().commentedCard()).build().card()).isEqualTo(settings.card());
  }

  /** Arbitrary text must end in settings or in a message, never in another exception. */
  @Property(tries = 1500, seed = "1")
  void noValueCrashesAParser(@ForAll long seed) {
    Random random = new Random(seed);
    List<String> pieces =
        List.of(
            "1", "0", "-", ".", "e", "999", "/", ":", ",", " ", "|", "@", "TeV", "rows:", "class:",
            "\"", "auto", "é", ";");
    String value =
        random
            .ints(1 + random.nextInt(7), 0, pieces.size())
            .mapToObj(pieces::get)
            .collect(Collectors.joining());
    Key<?> key = Keys.all().get(random.nextInt(Keys.all().size()));
    Throwable thrown =
        org.assertj.core.api.Assertions.catchThrowable(
            () -> Settings.builder().set(key.name(), value));
    assertThat(thrown == null || thrown instanceof SettingsException)
        .as("%s = %s: %s", key.name(), value, thrown)
        .isTrue();
  }
}
