package org.sphalerite.generator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TableTest {
  @TempDir Path folder;

  private String read(String key, String text) throws IOException {
    Path table =
        Files.writeString(
            folder.resolve("table.txt"), text.replace("\\n", "\n").replace("\\t", "\t"));
    return Samples.builder(key + "=table:" + table).build().get(key);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "9000 0.5\n40000 2",
        "\uFEFFA model for 13.6 TeV\r\n\r\nenergy,sigma\r\n9000,0.5\r\n,\r\n40000,2,\r\n",
        "E [TeV];sigma [fb]\n9;500\n40;2000",
        "# sqrt(s)/TeV\tsigma_nb\n40\t2.0D-3 # end\n9.\t5E-4",
        "```csv\nenergy,sigma\n9000,0.5\n40000,2\n```",
        "# my model\n9000 0.5\n40000 2",
        "# cross section\n# version 2\n# -----  -----\n9000 0.5\n40000 2",
        "# Ringwald, 2003\n9000,0.5\n40000,2",
        "# E [TeV] sigma\n9 0.5\n# sigma rises above this energy\n# E/TeV sigma\n40 2",
        "9000;0,5\n40000;2",
        "9000\t0,5\n40000\t2",
        "9 TeV 500 fb\n40TeV 2pb",
        "energy,sigma\nTeV,fb\n9,500\n40,2000",
        "2026 fit of Smith and Jones\n\"9 TeV\", \"0.5\"\n\"40 TeV\", \"2\""
      })
  void tablesAsPeopleSaveThemGiveTheSameRows(String text) throws IOException {
    assertThat(read("sigma-shape", text)).isEqualTo("rows:9000 0.5 | 40000 2");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "sigma, energy\n0.5,9000\n2,40000",
        "# energy [TeV] sigma [fb] error [pb]\n9 500 0.1\n40 2000 -",
        "# error cross section (fb) sqrt(s) (TeV)\n1 500 9\n1 2000 40",
        "Cross section, as a function of energy\nenergy,sigma\n9000,0.5\n40000,2",
        "# sigma [fb]   error [fb]   energy [TeV]\n 500  20  9\n2000  60  40",
        "sep=;\nE;sigma;error\n9000;0,5;1\n40000;2;1",
        "#: name: Table 1\n#: SQRT(S) [GeV],13000\n$\\sqrt{s}$ [TeV],$\\sigma$ [fb]\n9,500\n40,2000",
        ",sigma_fb,sigma_err_fb,E_TeV\n0,500,,9\n1,2000,NaN,40",
        "energy,sigma,error\n9000,0.5,\n40000,2,0.1,,",
        "model\tσ̂ [nb]\t√ŝ / TeV\tΔσ\nmy first fit\t5e-4\t9\t\nthe second\t2e-3\t40\t1",
        "\"E\n[TeV]\",\"sigma\n[fb]\",note\n9,500,\"low,\n\n# by hand\"\n40,2000,high",
        "note;\"E\n[TeV]\";sigma\n\"fit\n1\";9;0.5\nhigh;40;2",
        "# a,\"b\nE,sigma\n9000,0.5\n40000,2",
        "\"note\",\"xsec\",\"E\"\n\"low, by hand\",0.5,9000\n\"high\",2,40000",
        "sigma_up;sigma;sigma_down;sigma_LO;Ecm in TeV\n---\n0.6;0.5;0.4;0.3;9\n3;2;1;1;40",
        "sigma,energy,error\nfb,TeV,fb\n500,9,1\n2000,40,1",
        "sigma,unit,energy,unit\n500,fb,9,TeV\n2,pb,40,TeV"
      })
  void namedColumnsComeInAnyOrderAndAmongOthers(String text) throws IOException {
    assertThat(read("sigma-shape", text)).isEqualTo("rows:9000 0.5 | 40000 2");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "probability n\\n0.25 3\\n0.75 7 # rows:3 0.25 | 7 0.75",
        "n P(n) error\\n3 0.25 1\\n7 0.75 1 # rows:3 0.25 | 7 0.75",
        ",n_B,weight\\n0,3,0.25\\n1,7,0.75 # rows:3 0.25 | 7 0.75",
        "number of bosons probability error\\n3 1 1 # rows:3 1",
        "prob err E/TeV nB\\n1 0.1 9 3\\n1 0.1 40 7 # rows:9000 3 1 | 40000 7 1"
      })
  void aBosonTableIsReadByItsNames(String text, String rows) throws IOException {
    assertThat(read("bosons", text)).isEqualTo(rows);
  }

  @ParameterizedTest
  @ValueSource(strings = {"# Boson multiplicity", "# my model", "# p n"})
  void aCommentAboveABosonTableIsNoObstacle(String comment) throws IOException {
    assertThat(read("bosons", comment + "\n3 3\n7 7")).isEqualTo("rows:3 3 | 7 7");
  }

  @Test
  void aLatin1CommentIsSkippedUnlessItHoldsAUnit() throws IOException {
    Path table = folder.resolve("latin.txt");
    Files.writeString(table, "# Müller übt\n9000 0.5\n40000 2", StandardCharsets.ISO_8859_1);
    assertThat(Samples.builder("sigma-shape=table:" + table).build().get("sigma-shape"))
        .isEqualTo("rows:9000 0.5 | 40000 2");

    Files.writeString(table, "# all in µb\n9000 0.5\n40000 2", StandardCharsets.ISO_8859_1);
    assertThatThrownBy(() -> Samples.builder("sigma-shape=table:" + table).build())
        .hasMessageContaining("a unit that is not UTF-8");
  }

  @Property(tries = 100, seed = "1")
  void anyOrderOfNamedColumnsGivesTheSameRows(@ForAll long seed) {
    Random random = new Random(seed);
    List<List<String>> columns =
        new ArrayList<>(
            List.of(
                List.of("energy [TeV]", "9", "40"),
                List.of("cross section [fb]", "500", "2000"),
                List.of("error [pb]", "7", "8"),
                List.of("label", "a", "b")));
    Collections.shuffle(columns, random);
    String separator = List.of(" ", "   ", "\t", ",", "; ").get(random.nextInt(5));
    String rows =
        IntStream.range(0, 3)
            .mapToObj(
                i -> columns.stream().map(c -> c.get(i)).collect(Collectors.joining(separator)))
            .collect(Collectors.joining("|"));
    assertThat(Samples.builder("sigma-shape=rows:" + rows).build().get("sigma-shape"))
        .as(rows)
        .isEqualTo("rows:9000 0.5 | 40000 2");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "sigma-shape | sigma,E_parton\\n1000,9000\\n20000,40000 | no column named 'energy', only 'sigma', 'E_parton'",
        "sigma-shape | xs_parton,E_parton\\n1000,9000\\n20000,40000 | such as 'energy, sigma'",
        "sigma-shape | My model\\n9000 1\\n40000 2 | over the rows, or # before a title",
        "sigma-shape | \"E\\n[TeV]\",sigma,note\\n9,1,\"a\\nb\"\\n40,2,c,d | line 5: this row has",
        "sigma-shape | E,sigma,note\\n9000,1,a\\n10000,1,\"\\n20000,1,\"\\n40000,2,b | line 3: this row",
        "sigma-shape | # xs_parton E_parton\\n1000 9000\\n20000 40000 | does not name the columns",
        "sigma-shape | # sigma E_parton\\n# by hand\\n1000 9000\\n20000 40000 | 'sigma E_parton', does not name",
        "sigma-shape | rate threshold\\n# from my notes\\n1000 9000\\n20000 40000 | 'rate threshold', does not name",
        "sigma-shape | # rate [pb]  c.m. en.\\n1000 9000\\n20000 40000 | does not name the columns",
        "sigma-shape | # energy log10(sigma)\\n9000 1\\n40000 2 | does not name the columns",
        "sigma-shape | # E sigma [pb]\\n9000 1\\n# E sigma [fb]\\n40000 2000 | line 3: this comment names other",
        "sigma-shape | 9000 1\\n# E [TeV] sigma\\n40 2 | line 2: this comment names other",
        "sigma-shape | rate [fb]  threshold [TeV]\\n500 9\\n2000 40 | does not name the columns",
        "bosons | x n p\\n9000 3 1\\n40000 7 1 | no column named 'energy'",
        "bosons | n,p,x [TeV]\\n3,1,9\\n7,1,40 | no column named 'energy'",
        "sigma-shape | 9,000;1\\n40,000;2 | line 1: '9,000' is ambiguous",
        "sigma-shape | 9.000;0,5\\n40.000;2 | line 1: '0,5' is ambiguous",
        "sigma-shape | 9000 0,5\\n40000 2 | line 1: '0,5' is ambiguous",
        "sigma-shape | 9000,0,5\\n40000,2,5 | line 1: rows of 3 cells need a header",
        "sigma-shape | sigma of my model energy\\n1 9000\\n5 40000 | does not name the columns",
        "sigma-shape | 9000 1 0.1\\n40000 2 0.1 | a header that names each column",
        "sigma-shape | energy,value,error\\n9000,1,0.1\\n40000,2,0.1 | no column named 'sigma'",
        "sigma-shape | E sigma xsec\\n9000 1 2\\n40000 2 3 | 'sigma' and 'xsec' both",
        "sigma-shape | E,sigma [1e-3 pb]\\n9000,1\\n40000,2 | unknown unit '1e-3 pb'",
        "sigma-shape | E,sigma,error [fb]\\n9000,1,1\\n40000,2,1 | 'sigma' has none",
        "sigma-shape | label,sigma,E\\nrun #1,1,9000\\nb,2,4e4 | line 2: this row has 1 cells",
        "sigma-shape | label sigma E\\nmy fit 1 9000\\nb 2 4e4 | line 2: this row has 4 cells",
        "sigma-shape | label,sigma,E\\na,1,9000\\nb,2,4e4\\nTotal,3,49000 | line 4: this row is a total",
        "sigma-shape | sigma,E\\n1,9000\\n#DIV/0!,2e4\\n2,4e4 | line 3: '#DIV/0!' is not a finite number",
        "bosons | p,n\\n#N/A,3\\n1,4 | line 2: '#N' is not a finite number",
        "sigma-shape | E,sigma,error\\n9000,,1\\n40000,2,1 | line 2: a cell is empty",
        "sigma-shape | E,sigma\\n9000,1\\n40000,2,5 | line 3: this row has 3 cells",
        "sigma-shape | note,sigma,E\\nfirst try,O.5,9000\\nb,1,1e4\\nc,2,4e4 | line 2: 'O.5' is not",
        "sigma-shape | 9000 O.5\\n10000 1\\n40000 2 | '9000 O.5', does not name the columns",
        "sigma-shape | 9000 1\\n20000 NaN\\n40000 2 | line 2: 'NaN' is not a finite number",
        "sigma-shape | 9000 1\\n20000\\n40000 2 | line 2: this row has 1 cells",
        "sigma-shape | 9000 1\\n40000 -2 | line 2: '-2' is negative",
        "sigma-shape | 9000 1\\n9 TeV 2 | line 2: 9000 GeV comes twice",
        "sigma-shape | # all in fb\\nE sigma\\n9000 1\\n40000 2 | has the unit 'fb'",
        "sigma-shape | 9 1\\n40 2 | runs from 9 GeV to 40 GeV, but the run needs",
        "sigma-shape | 13.6 TeV, 138 fb\\nE,sigma\\n9000,1\\n40000,2 | line 1: these numbers stand above the header",
        "sigma-shape | E;sigma\\n9 000;1\\n40 000;2 | line 2: '9 000' has a blank in it",
        "sigma-shape | only words | has no rows",
        "sigma-shape | An ab initio model\\n9000 1\\n40000 2 | has the unit 'ab'",
        "bosons | 1.5 1 | line 1: '1.5' must be a whole number",
        "bosons | 1 0\\n2 0 | every probability is 0",
        "bosons | 9000 1 1\\n10000 2 1 | the boson table runs from 9000 GeV to 10000 GeV"
      })
  void aBadTableGetsItsLineAndTheCause(String key, String text, String message) {
    assertThatThrownBy(() -> read(key, text))
        .isInstanceOf(SettingsException.class)
        .hasMessageContaining(message);
  }

  @Test
  void aCardsTableIsFoundBesideTheCard() throws IOException {
    Files.writeString(folder.resolve("n.csv"), "n,probability\n3,1\n1,2\n");
    Path card = Files.writeString(folder.resolve("run.card"), "bosons = table:n.csv");
    assertThat(Settings.builder().card(card).build().get("bosons")).isEqualTo("rows:1 2 | 3 1");
  }
}
