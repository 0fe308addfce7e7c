package org.sphalerite.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sphalerite.formats.EventReader;
import org.sphalerite.formats.tools.SampleStatistics;

/** What the commands say on standard error, with and without {@code -q}. */
class MessagesTest extends SampleFolder {

  @BeforeEach
  void makeSample() {
    generate("-n 6 --seed 1 -o @a.lhe");
  }

  /** The second column is what a command says unless it is quiet. */
  @ParameterizedTest
  @CsvSource({
    "generate -n 6 --seed 1 --sigma0 1pb -o -, pb",
    "sigma --sigma0 left-handed, note: the normalisation",
    "acceptance @a.lhe,",
    "analyse @a.lhe, analysed 6 events",
    "report @a.lhe --data -, a.lhe: ",
    "validate @a.lhe,",
    "info @a.lhe,",
    "show @a.lhe,",
    "convert @a.lhe -o -, Wrote 6 events",
    "filter @a.lhe -n 2 -o -, Kept 2 events",
    "merge @a.lhe -o -, Merged 6 events",
    "split @a.lhe --parts 2 --force,",
    "archive pack @a.lhe -o -, Packed",
    "completion,"
  })
  void quietLeavesTheResultAndTheWarnings(String line, @Nullable String chatter) {
    Invocation loud = succeed(line);
    Invocation quiet = succeed(line + " -q");
    assertThat(quiet.bytes()).isNotEmpty().isEqualTo(loud.bytes());
    assertThat(quiet.err().lines())
        .containsExactlyElementsOf(
            loud.err().lines().filter(text -> text.startsWith("sphalerite: warning: ")).toList());
    if (chatter != null) {
      assertThat(loud.err()).contains(chatter);
    }
  }

  @Test
  void quietMayStandBeforeACommand() {
    assertThat(succeed("-q archive pack @a.lhe -o @a.tar").err()).isEmpty();
    assertThat(succeed("archive --quiet unpack @a.tar -o @out").err()).isEmpty();
    assertThat(succeed("archive unpack @a.tar -o @out --force").err()).contains("Unpacked");
    assertThat(succeed("archive verify @a.tar -q").out()).contains("a.lhe: OK");
  }

  @Test
  void quietKeepsTheNotesOfGenerate() {
    assertThat(succeed("generate -q -n 1 --seed 1 --no-higgs --higgs-ratio 0.5 -o -").err())
        .contains("higgs-ratio has no effect");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1 | info @none.lhe                          | no such file
          2 | gridpack -o @p.tar.gz --jdk x --no-runtime | contradict
          2 | shower @a.lhe -o - --max-lost many      | --max-lost: 'many' must be a percentage
          2 | shower @a.lhe -o - --max-lost 101%      | from 0% to 100%
          2 | shower @a.lhe -o - --timeout soon       | --timeout: 'soon' is not
          2 | filter @a.lhe -o - --range 5-x          | --range: cannot read '5-x'
          2 | filter @a.lhe -o - --process 1,two      | --process: cannot read 'two'
          2 | merge @a.lhe -o - --normalization both  | --normalisation: cannot read 'both'; it must be sum or mean
          2 | merge - - -o -                          | standard input can be read only once
          2 | validate @a.lhe - -                     | standard input can be read only once
          2 | report - - -o @a.html                   | standard input can be read only once
          """)
  void quietKeepsAnError(int status, String line, String words) {
    refuse(status, line + " -q", words);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "info @short.lhe",
        "convert @short.lhe -o @b.hepmc",
        "filter @short.lhe -n 2 -o @b.lhe",
        "acceptance @short.lhe",
        "analyse @short.lhe",
        "report @short.lhe --data -"
      })
  void aCaveatComesOnceEvenIfQuiet(String line) throws IOException {
    String caveat = removeAnEvent();
    assertThat(succeed(line + " -q").err()).containsOnlyOnce(caveat);
  }

  @Test
  void infoGivesACaveatItsKindInJson() throws IOException {
    String caveat = removeAnEvent();
    assertThat(succeed("info --json @short.lhe").out())
        .containsIgnoringWhitespaces(
            "\"caveats\": [{\"kind\": \"event-count\", \"message\": \"" + caveat);
  }

  /** Writes short.lhe as another program might, and returns the caveat that it earns. */
  private String removeAnEvent() throws IOException {
    write("short.lhe", read("a.lhe").replaceFirst("(?s)<event\\b.*?</event>\n", ""));
    try (EventReader reader = EventReader.open(folder.resolve("short.lhe"))) {
      SampleStatistics.of(reader, event -> {});
      assertThat(reader.caveats()).hasSize(1);
      return reader.caveats().get(0).message();
    }
  }
}
