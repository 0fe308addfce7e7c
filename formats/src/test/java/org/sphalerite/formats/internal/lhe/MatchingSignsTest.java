package org.sphalerite.formats.internal.lhe;

import static org.assertj.core.api.Assertions.assertThat;
import static org.sphalerite.formats.internal.file.SampleTexts.read;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sphalerite.formats.EventReader;
import org.sphalerite.formats.RunInfo;
import org.sphalerite.formats.provenance.Matching;

/** Cards in the forms that generators copy into their headers. A ~ stands for a line end. */
class MatchingSignsTest {

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        " 1        = ickkw            ! 0 no matching, 1 MLM~ 10 = xqcut|MLM",
        "<![CDATA[~1\t= ickkw~]]>|MLM",
        "<![CDATA[ 1 = ICKKW ]]>|MLM",
        "0 = ickkw~ 30d0  = ktdurham ! minimum|CKKWL",
        "-1.0 = ktdurham~ 2.5e1 = ptlund|CKKWL",
        "PYTHIA8 = parton_shower~3 = ickkw|FXFX",
        "HERWIGPP = parton_shower~3 = ickkw|FXFX MCATNLO_HERWIG7",
        "PYTHIA8 = parton_shower~4 = ickkw|UNLOPS",
        "#  HERWIG6   = parton_shower~  'pythia8' = parton_shower|MCATNLO_PYTHIA8",
        "HERWIG6 = parton_shower~0 = ickkw|MCATNLO_HERWIG6",
        "PYTHIA6Q = parton_shower|MCATNLO_PYTHIA6",
        "PYTHIA8 = parton_shower~-1 = ickkw|FIXED_ORDER",
        "# 1 = ickkw~0 = ickkw ! 1 = ickkw~1 = ktscheme ! for ickkw=1~-1 = ktdurham|''",
        "0 = ickkw~30.0 = xqcut|''",
        "%(ickkw)s = ickkw|''"
      })
  void madGraphsRunCard(String card, String expected) {
    assertSigns("<MGRunCard>~" + card + "~</MGRunCard>", expected);
    assertSigns("<mgruncard>~" + card + "~</mgruncard>", expected);
    assertSigns(card, "");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "generate p p > l+ l- QED=2 @1~add process p p > l+ l- j QED=2 QCD=2 @2|JET_MULTIPLICITIES",
        "generate p p &gt; t w-, t > b j j~add process p p > j w- \\~t, t > b j j|JET_MULTIPLICITIES",
        "generate p p > z > l+ l- / a~add process p p > z > l+ l- j $ a|JET_MULTIPLICITIES",
        "generate p p > w+ j~add process p p > w- j|''",
        "generate p p > z, z > j j~add process p p > z, z > l+ l-|''",
        "generate p p > h j j~add process p p > h z|''",
        "generate p p > h~add process p p > h j j QCD=0|''",
        "generate p p > z QCD=0~add process p p > z j QCD=1|JET_MULTIPLICITIES",
        "generate p p > z~add process p p > z j~generate p p > z j|''",
        "generate p p > z~#add process p p > z j|''"
      })
  void madGraphsProcesses(String card, String expected) {
    assertSigns("<MG5ProcCard>~" + card + "~</MG5ProcCard>", expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "<!--~ 3 ! hard process code~ 7  1.  ! ickkw~-->|MLM_ALPGEN",
        "<AlpgenPar>~ 3 ! hard process code~  7   1.00000000000000   ! ickkw~</AlpgenPar>|MLM_ALPGEN",
        "<!--~ 3 ! hard process code~ 6 1. ! qfac~ 7  0.  ! ickkw~-->|''",
        "<!--~file generated with POWHEG-BOX-V2~-->|POWHEG",
        "<SHRunCard>~- 93 93 -> 11 -11 93{2}:~    CKKW: 20~</SHRunCard>|SHERPA",
        "<SHRunCard>~  NLO_QCD_Mode MC@NLO;~</SHRunCard>|SHERPA",
        "<SHRunCard>~  NLO_Mode: Fixed_Order~</SHRunCard>|FIXED_ORDER",
        "<SHRunCard>~- 93 93 -> 11 -11:~#    CKKW: 20~</SHRunCard>|''",
        "<MG5ProcCard>~generate p p > z [QCD]~</MG5ProcCard><MGRunCard>~PYTHIA8 = parton_shower~</MGRunCard>|MCATNLO_PYTHIA8",
        "<MG5ProcCard>~generate p p > z # [QCD]~</MG5ProcCard><MGRunCard>~PYTHIA8 = parton_shower~</MGRunCard>|''",
        "<MG5ProcCard>~generate p p > z [LOonly=QCD]~</MG5ProcCard><MGRunCard>~HERWIG6 = parton_shower~</MGRunCard>|''"
      })
  void otherHeaders(String header, String expected) {
    assertSigns(header, expected);
  }

  @Test
  void madGraphsGroupsAreOfFixedOrderEvenWhenNoneIsLeft() throws IOException {
    String event = "<event>\n1 1 1 91 0 0\n22 1 0 0 0 0 0 0 1 1 0 0 9\n</event>\n";
    RunInfo run =
        read("<LesHouchesEvents version=\"3.0\">\n<header>\n<MGRunCard>\nHERWIG6 = parton_shower\n"
                + "</MGRunCard>\n</header>\n<init>\n2212 2212 1 1 0 0 0 0 -4 1\n1 0 1 1\n</init>\n"
                + ("<eventgroup>\n" + event + event + "</eventgroup>\n</LesHouchesEvents>\n"))
            .run();
    RunInfo emptied = read(LheHeaderEncoder.of(run) + "</LesHouchesEvents>\n").run();
    assertThat(run.attributes()).containsEntry(Matching.ATTRIBUTE, "fixed_order");
    assertThat(emptied.attributes()).containsEntry(Matching.ATTRIBUTE, "fixed_order");
  }

  @Tag("public-data")
  @ParameterizedTest
  @CsvSource({
    "madgraph-2.0.0-wbj.lhe, MCATNLO_PYTHIA8, 1",
    "madgraph-2.2.1-Z-mlm.lhe.gz, MLM, 1",
    "sherpa-3.0.1-eejjj.lhe, SHERPA, 1",
    "powheg-box-v2-Z.lhe, POWHEG, 0",
    "powheg-box-v2-hvq.lhe, POWHEG, 0",
    "pythia-6.413-ttbar.lhe, '', 0",
    "pr29.lhe, '', 0"
  })
  void realFiles(String name, String expected, int caveats) throws IOException {
    try (EventReader reader =
        EventReader.open(Path.of(System.getProperty("sphalerite.data", "."), "lhe", name))) {
      assertThat(reader.runInfo().attributes().getOrDefault(Matching.ATTRIBUTE, ""))
          .isEqualToIgnoringCase(expected);
      assertThat(reader.caveats()).hasSize(caveats);
    }
  }

  private static void assertSigns(String text, String expected) {
    String lines = text.replace('~', '\n');
    assertThat(names(MatchingSigns.of("", lines, false))).isEqualTo(expected);
    assertThat(names(MatchingSigns.of(lines, "", false))).isEqualTo(expected);
  }

  private static String names(Set<Matching> found) {
    return found.stream().sorted().map(Matching::name).collect(Collectors.joining(" "));
  }
}
