package org.sphalerite.formats.internal.lhe;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.sphalerite.formats.internal.file.SampleTexts.PLAIN;
import static org.sphalerite.formats.internal.file.SampleTexts.change;
import static org.sphalerite.formats.internal.file.SampleTexts.convert;
import static org.sphalerite.formats.internal.file.SampleTexts.read;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sphalerite.formats.Event;
import org.sphalerite.formats.EventFileException;
import org.sphalerite.formats.EventWriter;
import org.sphalerite.formats.Format;
import org.sphalerite.formats.Input;
import org.sphalerite.formats.Output;
import org.sphalerite.formats.RunInfo;
import org.sphalerite.formats.RunInfo.Subprocess;
import org.sphalerite.formats.RunInfo.Variation;
import org.sphalerite.formats.exchange.AsWritten;
import org.sphalerite.formats.internal.file.SampleTexts.Contents;
import org.sphalerite.formats.tools.Filter;

/** The forms that our LHE files take for other programs' sake, which our reader undoes. */
class ForHerwigTest {
  private static final List<Subprocess> PROCESSES =
      List.of(new Subprocess(7000, 0.25, 0.75, 2), new Subprocess(7100, 0.5, 1, 3));
  private static final List<Variation> WEIGHTS =
      List.of(
          new Variation("up", "scale", "envelope", "\"Q\" & <twice>"),
          new Variation("bare", "scale", "envelope", ""),
          new Variation("1001", "scale", "envelope", "muF=2"));

  private static final String CARD =
      "version = 2.0.0\nseed = 1\nfirst-event = 0\nevents = 2\nshard = 0/1\n";

  private static RunInfo.Builder ours() throws IOException {
    return read(PLAIN).run().toBuilder()
        .cards(List.of("seed = 1\n"))
        .weightStrategy(4)
        .processes(PROCESSES)
        .variations(WEIGHTS);
  }

  private static String file(RunInfo.Builder run) throws IOException {
    Event.Builder event = read(PLAIN).events().get(0).toBuilder().weights(0.75, 1, 2, 3);
    return new String(
        AsWritten.lhe(run.build(), 2, i -> event.processId(i == 0 ? 7100 : 7000).build())
            .readAllBytes(),
        StandardCharsets.UTF_8);
  }

  @Test
  void ourWeightedProcessesAreDeclaredAsOneAndComeBack() throws IOException {
    String text = file(ours());
    assertThat(text).contains(" 4 1\n0.75 1.25 3 7999\n", " 7999 0.75 ", "\n#process 7100\n");
    Contents back = read(text);
    assertThat(back.warnings()).isEmpty();
    assertThat(back.run().processes()).isEqualTo(PROCESSES);
    assertThat(back.events()).extracting(Event::processId).containsExactly(7100, 7000);
    assertThat(convert(text, Format.LHE).text()).isEqualTo(text);
  }

  @Test
  void otherRunsKeepTheirProcessesInTheUsualPlaces() throws IOException {
    assertThat(file(ours().weightStrategy(3))).doesNotContain("7999", "process");
    assertThat(file(ours().processes(PROCESSES.subList(0, 1)))).doesNotContain("7999", "process");
    assertThat(file(ours().cards(List.of()))).doesNotContain("7999", "process", "description=");
  }

  @Test
  void anEditedCrossSectionHolds() throws IOException {
    Contents back = read(change(file(ours()), "0.75 1.25 3 7999", "1.5 1.25 3 7999"));
    assertThat(back.run().crossSection()).isEqualTo(1.5);
    assertThat(back.events()).extracting(Event::processId).containsOnly(7999);
    assertThat(back.warnings()).anyMatch(warning -> warning.contains("do not add up"));
  }

  @Test
  void aCopyWithoutCommentsHasOneProcessWithTheWholeCrossSection() throws IOException {
    String text = file(ours()).replaceAll("(?m)^#.*\n", "");
    Contents back = read(text);
    assertThat(back.run().processes()).containsExactly(new Subprocess(7999, 0.75, 1.25, 3));
    assertThat(back.events()).extracting(Event::processId).containsExactly(7999, 7999);
    assertThat(back.warnings()).singleElement().asString().contains("the one process 7999");
    assertThat(read(convert(text, Format.LHE).text()).warnings()).isEmpty();
  }

  @Test
  void suchACopyKeepsItsCrossSectionAfterACutOnProcesses(@TempDir Path folder) throws IOException {
    Path whole = Files.writeString(folder.resolve("whole.lhe"), file(ours().cards(List.of(CARD))));
    Path cut = folder.resolve("cut.lhe");
    Filter.of(Input.of(whole)).keepingProcess(7000).keepingProcess(7100).writeTo(Output.to(cut));
    Files.writeString(cut, Files.readString(cut).replaceAll("(?m)^#.*\n", ""));
    Path again = folder.resolve("again.lhe");
    Filter.of(Input.of(cut)).requiring("0 H").writeTo(Output.to(again));
    assertThat(read(Files.readString(again)).run().crossSection()).isCloseTo(0.75, within(1e-12));
  }

  @Test
  void aLostCommentIsReportedAndADamagedOneRefused() throws IOException {
    String text = file(ours());
    Contents back = read(change(text, "#process 7000\n", ""));
    assertThat(back.events()).extracting(Event::processId).containsExactly(7100, 7999);
    assertThat(back.warnings()).anyMatch(warning -> warning.contains("#process"));
    assertThatThrownBy(() -> read(change(text, "#process 7100", "#process x")))
        .isInstanceOf(EventFileException.class)
        .hasMessageContaining("the code after #process");
  }

  @Test
  void ourNamedWeightsHaveTheirNameAsTheirTextAndKeepTheirDescription() throws IOException {
    String text = file(ours());
    assertThat(text).contains(">up</weight>", ">bare</weight>", "\"1001\"> muF=2 </weight>");
    assertThat(read(text).run().variations()).isEqualTo(WEIGHTS);
    assertThat(read(text).run().variationAttributes()).isEmpty();
  }

  @Test
  void theEndingThatAtlasWantsStandsForLhe(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("a._00001.events");
    try (EventWriter writer = EventWriter.create(file, ours().build())) {
      writer.finish();
    }
    assertThat(file).content().startsWith("<LesHouchesEvents");
  }
}
