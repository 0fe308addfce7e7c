package org.sphalerite.validation.internal.limits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.sphalerite.formats.UsageException;
import org.sphalerite.validation.Counts;

/** The limits are made up. The layouts called HEPData's are those that hepdata-converter writes. */
class RegionFileTest {
  private static final List<RegionLimit> BOTH =
      List.of(new RegionLimit(8, 6200, 1.4e-4, 8e-5), new RegionLimit(8, 7000, 9e-5, 7e-5));
  private static final String HEADER = "N,ST [TeV],observed [fb],expected [fb]\n";
  private static final String ROWS = "8,6.2,0.14,0.08\n8,7,0.09,0.07\n";
  private static final String ABOUT =
      """
      #: table_doi: 10.17182/hepdata.0.v1/t1
      #: name: Table 1
      #: description: Observed and expected limits at 95% CL, in 35.9 fb$^{-1}$, for $N \\geq 8$.
      #: data_file: table_1.yaml
      #: keyword cmenergies: 13000.0
      """;

  @TempDir Path folder;

  private RegionFile file(String text) throws IOException {
    return new RegionFile(Files.writeString(folder.resolve("r.csv"), text));
  }

  private RegionList read(String text) throws IOException {
    return RegionList.of(List.of(file(text)), List.of(), Double.NaN, Counts::limit);
  }

  static Stream<String> spellings() {
    return Stream.concat(typed(), Stream.concat(downloaded(), qualified()));
  }

  private static Stream<String> typed() {
    return Stream.of(
        HEADER + ROWS,
        HEADER + ROWS + ROWS,
        "Observed and expected limits, CMS 2018\nat 13 TeV\n\n"
            + HEADER
            + "# loose, observed first\n"
            + ROWS
            + ",,,\n",
        "n_min,st_min,observed_pb,expected_pb\n8,6200,1.4e-4,8e-5\n8,7000,9E-5,7E-5\n",
        "n_min,st_min,sigma_obs_fb,sigma_exp_fb\n8,6.2TeV,0.14,0.08\n8,7 TeV,0.09,0.07\n",
        "exp;obs;S_T;Multiplicity\n80 ab;<0.14 fb;> 6200;≥ 8\n70ab;0.09fb;>7000;>7\n",
        "# N  ST/TeV  obs/fb  exp/fb\n8  6.2  0.14  0.08\n8+  7  0.09  0.07  # tight\n",
        "N min  ST min [TeV]  observed limit [fb]  expected limit [fb]\n" + ROWS.replace(',', ' '),
        (HEADER + ROWS).replace(',', '\t'),
        "N,ST,observed,expected\n,TeV,fb,fb\n" + ROWS,
        "," + HEADER + "0,8.0,6.2,0.14,0.08\n1,8.0,7.0,0.09,0.07\n",
        "N,ST (TeV),\"Observed, 95% CL (fb)\",\"95% CL limit, expected (fb)\"\n" + ROWS,
        "N,ST [TeV],Observed events,Expected background,obs [fb],exp [fb],exp +1σ [fb]\n"
            + "8,6.2,3,1.1,0.14,0.08,0.2\n8,7,0,0.2,0.09,0.07,0.1\n",
        "Region," + HEADER + "\"N >= 8, S_T > 6.2 TeV\",8,6.2,0.14,0.08\nSR2,8,7,0.09,0.07\n",
        HEADER.replace("N,", "N >=,") + ROWS,
        HEADER.replace("\n", ",note\n") + ROWS.replace("\n", ",Table 3; row 2\n"),
        (HEADER + ROWS).replace(',', ';').replace('.', ','));
  }

  private static Stream<String> downloaded() {
    return Stream.of(
        // HEPData's: a block for each quantity.
        ABOUT
            + """
            #: SQRT(S) [GeV],13000
            #: N,$\\geq 8$
            $S_{\\mathrm{T}}^{\\mathrm{min}}$ [TeV],Observed limit on $\\sigma A$ [fb]
            6.2,0.14
            7.0,0.09

            #: SQRT(S) [GeV],13000
            #: N,$\\geq 8$
            $S_{\\mathrm{T}}^{\\mathrm{min}}$ [TeV],"Median expected, $\\sigma\\;A$ [fb]",68% expected +,68% expected -
            6.2,0.08,0.03,-0.01
            7.0,$7\\times 10^{-2}$,10%,-10%

            $S_{\\mathrm{T}}^{\\mathrm{min}}$ [TeV],95% expected [fb]
            6.2,0.3
            7.0,0.2
            """,
        // Older downloads have single quotes.
        ABOUT
            + """
            #: N,8
            'ST [GEV]','Observed limit [pb]'
            6200.0,0.00014
            7000.0,9e-05

            #: N,8
            'ST [GEV]','Expected ($-1\\sigma$) limit [pb]'
            6200.0,0.00001
            7000.0,0.00001

            #: N,8
            'ST [GEV]','Expected limit [pb]'
            6200.0,8e-05
            7000.0,7e-05
            """);
  }

  private static Stream<String> qualified() {
    return Stream.of(
        // Qualifiers tell the blocks apart.
        """
        #: name: Limits
        #: Limit,Observed
        #: Multiplicity,$\\geq 8$
        #: LUMINOSITY [fb$^{-1}$],35.9
        ST [TeV],95% CL upper limit on #sigma #times A [fb]
        6.2,0.14
        7,0.09

        #: Limit,Expected +1 s.d.
        #: Multiplicity,$\\geq 8$
        ST [TeV],95% CL upper limit on #sigma #times A [fb]
        6.2,1
        7,1

        #: Limit,Expected
        #: N,8
        ST [TeV],95% CL upper limit on #sigma #times A [fb],1 s.d. +,1 s.d. -
        6.2,0.08,1,-1
        7,0.07,1,-1
        """,
        // A description of several lines, and qualifiers that have no name or give a quantile.
        """
        #: name: Limits
        #: description: Upper limits.
        Observed and expected limits for $N \\geq 8$
        lie at 95 percent

        #: data_file: limits.yaml
        #: ,Observed
        #: N,8
        ST(MIN) [GEV],SIG*ACC [FB]
        6200,0.14
        7000,0.09

        #: Quantile,0.025
        #: N,8
        ST(MIN) [GEV],Expected [FB]
        6200,0.01
        7000,0.01

        #: Quantile,0.5
        #: N,8
        ST(MIN) [GEV],Expected [FB]
        6200,0.08
        7000,0.07

        #: Quantile,Expected 84.0%
        #: N,8
        ST(MIN) [GEV],SIG*ACC [FB]
        6200,1
        7000,1
        """,
        // A reaction's arrow is no cut.
        "#: RE,P P --> BH X\n" + HEADER + ROWS,
        // A band's name starts as a number does.
        "nMin,STmin [GeV],Obs_UL [fb],-2Sig,Exp_UL [fb]\n8,6200,0.14,1,0.08\n8,7000,0.09,1,0.07\n");
  }

  @ParameterizedTest
  @MethodSource("spellings")
  void everySpellingGivesTheSameRegions(String text) throws IOException {
    RegionList list = read(text);
    assertThat(list.regions()).isEqualTo(BOTH);
    assertThat(list.remarks()).isEmpty();
  }

  static Stream<Arguments> refusals() {
    return Stream.of(
        arguments("", "has no rows"),
        arguments(ROWS, "need a header that names each column"),
        arguments(
            "N,ST,observed,expected\n8,6200,0.14,0.08\n", "line 2: the limit '0.14' has no unit"),
        arguments("# 35.9 fb-1 [fb^-1]\nN,ST,obs,exp\n8,6200,0.14,0.08\n", "has no unit"),
        arguments(HEADER.replace(" [TeV]", "") + ROWS, "line 2: the S_T '6.2' is 6.2 GeV"),
        arguments(HEADER.replace("[fb]", "[10^{-3} pb]") + ROWS, "unknown unit"),
        arguments(HEADER.replace("[fb]", "(10^{-3} pb)") + ROWS, "is unknown"),
        arguments(HEADER.replace("[fb]", "[fb/GeV]") + ROWS, "unknown unit"),
        arguments(HEADER.replace("[fb]", "events") + ROWS, "'expected events' is unknown"),
        arguments(HEADER.replace("ST", "HT") + ROWS, "'HT [TeV]' is unknown"),
        arguments(HEADER.replace("N,", "jets,") + ROWS, "'jets' is unknown"),
        arguments(HEADER + "8,6,2,0,14,0,08\n", "line 2: this row has 7 cells"),
        arguments(HEADER.replace(',', ';') + "8;6.200;0,14;0,08\n", "ambiguous"),
        arguments(HEADER.replace("N,", "N >,") + ROWS, "'N >' is unknown"),
        arguments(HEADER.replace("N,", "N =,") + ROWS, "'N =' is unknown"),
        arguments(HEADER.replace("TeV", "GeV") + "8,6.200,0.14,0.08\n", "is 6.2 GeV"),
        arguments(HEADER + "8,6200,0.14,0.08\n", "which no search uses"),
        arguments("MET [GeV]," + HEADER + "500,8,6.2,0.14,0.08\n", "'MET [GeV]' is unknown"),
        arguments(
            ABOUT + "ST [TeV],obs [fb],exp [fb]\n6,1,1\n", "No cut is taken from a description"),
        arguments("# limits in fb\nN,ST,obs,exp\n8,6200,1,1\n", "has no unit"),
        arguments(HEADER.replace("fb", "events") + ROWS, "needs the search's --luminosity"),
        arguments("independent_variables:\n- header: {name: ST}\n", "download the table as CSV"),
        arguments(
            "#: Limit,Expected,Observed\nN,ST,SIG [FB],SIG [FB]\n8,6200,1,2\n", "several kinds"),
        arguments(HEADER + "8,6.2,0.14\n" + ROWS, "line 2: this row has 3 cells"),
        arguments(HEADER + "8,6.2,O.14,0.08\n", "line 2: 'O.14' is not a finite number"),
        arguments(HEADER + ROWS + "9,6,#DIV/0!,1\n", "line 4"),
        arguments(HEADER + ROWS + "9,6,0,1\n", "line 4: the limit '0' must be above 0"),
        arguments(HEADER + "8.5,6,1,1\n", "whole number"),
        arguments(HEADER + "=8,6,1,1\n", "must be inclusive"),
        arguments(HEADER + "8,6-7,1,1\n", "must be inclusive"),
        arguments(HEADER + "8,-6,1,1\n", "negative"),
        arguments(HEADER + "8,6,-,1\n", "no region has both"),
        arguments(
            HEADER + ROWS + "8,7,0.1,0.07\n",
            "line 4: the region N ≥ 8, S_T > 7 TeV has a second observed"),
        arguments("N,ST [TeV],observed [fb]\n8,6,1\n", "has no expected limit"),
        arguments(
            "N,ST [TeV],ST [TeV] LOW,ST [TeV] HIGH,obs [fb],exp [fb]\n8,6,5,7,1,1\n", "is no bin"),
        arguments("sphericity," + HEADER + "0.1,8,6,1,1\n", "--min-sphericity"),
        arguments("N," + HEADER + "7,8,6,1,1\n", "both name 'N'"),
        arguments("Region," + HEADER + "N>=8 6<ST<7 TeV,8,6,1,1\n", "cannot be applied"),
        arguments("Region," + HEADER + "N>=8 ST>6 TeV MET>500,8,6,1,1\n", "cannot be applied"),
        arguments("Region," + HEADER + "9 >= N >= 8,8,6,1,1\n", "cannot be applied"),
        arguments("#: N,8-9\nST [TeV],obs [fb],exp [fb]\n6,1,1\n", "must be inclusive"),
        arguments("#: ST [GeV],6000 - 7000\nN,obs [fb],exp [fb]\n8,1,1\n", "must be inclusive"),
        arguments("#: description: Exclusive multiplicities\n" + HEADER + ROWS, "as exclusive"));
  }

  @ParameterizedTest
  @MethodSource("refusals")
  void whatIsUnclearIsRefusedWithItsPlace(String text, String message) {
    assertThatThrownBy(() -> read(text))
        .isInstanceOf(UsageException.class)
        .hasMessageContaining("r.csv")
        .hasMessageContaining(message);
  }

  @Test
  void whatIsLeftOutIsSaid() throws IOException {
    RegionList list = read(HEADER + ROWS + "9,7,-,0.1\n");
    assertThat(list.regions()).isEqualTo(BOTH);
    assertThat(String.join(" ", list.remarks())).contains("1 of the 3 regions");
  }

  @Test
  void limitsInEventsAreDividedByTheLuminosity() throws IOException {
    RegionFile file = file("N,ST [GeV],observed [events],expected [events]\n8,5000,9,8\n");
    assertThat(RegionList.of(List.of(file), List.of(), 100, Counts::limit).regions())
        .containsExactly(new RegionLimit(8, 5000, 9e-5, 8e-5));
  }

  @Test
  void aQualifiersFurtherCutIsNamed() throws IOException {
    RegionList list = read(ABOUT + "#: Sphericity,0.1\n#: MET [GeV],$> 500$\n" + HEADER + ROWS);
    assertThat(list.regions()).isEqualTo(BOTH);
    assertThat(String.join(" ", list.remarks())).contains("'Sphericity 0.1', 'MET [GeV] > 500'");
  }

  @Test
  void tablesJoinAndOneThatNamesNoNTakesTheUsers() throws IOException {
    String block = "ST [TeV],obs [fb],exp [fb]\n6.2,0.14,0.08\n7,0.09,0.07\n";
    RegionList joined = read(ABOUT + "#: N,8\n" + block + ABOUT + "#: N,9\n" + block);
    assertThat(joined.regions()).extracting(RegionLimit::minObjects).containsExactly(8, 8, 9, 9);
    assertThat(joined.energies()).containsExactly(13000.0);
    assertThat(RegionList.of(List.of(file(block)), List.of(8), Double.NaN, Counts::limit).regions())
        .isEqualTo(BOTH);
    List<RegionFile> withN = List.of(file(HEADER + ROWS));
    assertThatThrownBy(() -> RegionList.of(withN, List.of(9), Double.NaN, Counts::limit))
        .hasMessageContaining("leave out --min-objects");
  }

  @Test
  void aSpreadsheetsEncodingIsRead() throws IOException {
    Path file = folder.resolve("r.csv");
    Files.writeString(file, (HEADER + ROWS).replace("\n", "\r\n"), StandardCharsets.UTF_16);
    assertThat(
            RegionList.of(List.of(new RegionFile(file)), List.of(), Double.NaN, Counts::limit)
                .regions())
        .isEqualTo(BOTH);
  }

  @Test
  void aDamagedTableIsReadOrRefused() throws IOException {
    Random random = new Random(1);
    List<String> texts = spellings().toList();
    String marks = ",;\t\n\"'#$\\[]()<>=-+.e0 N:";
    int refused = 0;
    for (int trial = 0; trial < 500; trial++) {
      StringBuilder text = new StringBuilder(texts.get(trial % texts.size()));
      for (int i = 0; i < 3; i++) {
        text.setCharAt(random.nextInt(text.length()), marks.charAt(random.nextInt(marks.length())));
      }
      refused += RegionFuzzer.accepts(text.toString().getBytes(StandardCharsets.UTF_8)) ? 0 : 1;
    }
    assertThat(refused).isBetween(100, 490);
  }

  @Test
  void theFuzzersSeedsPassItsChecks() throws IOException, URISyntaxException {
    int accepted = 0;
    try (Stream<Path> seeds =
        Files.list(Path.of(getClass().getResource("/fuzz/limits.RegionFuzzer").toURI()))) {
      for (Path seed : seeds.toList()) {
        accepted += RegionFuzzer.accepts(Files.readAllBytes(seed)) ? 1 : 0;
      }
    }
    assertThat(accepted).isGreaterThanOrEqualTo(3);
  }
}
