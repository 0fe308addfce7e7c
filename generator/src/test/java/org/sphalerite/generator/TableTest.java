package org.sphalerite.generator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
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
        "9 TeV 500 fb\n40TeV 2pb",
        "energy,sigma\nTeV,fb\n9,500\n40,2000",
        "2026 fit of Smith and Jones\n\"9 TeV\", \"0.5\"\n\"40 TeV\", \"2\""
      })
  void tablesAsPeopleSaveThemGiveTheSameRows(String text) throws IOException {
    assertThat(read("sigma-shape", text)).isEqualTo("rows:9000 0.5 | 40000 2");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "sigma-shape | 9000;0,5\\n40000;2 | line 1: '0,5' is ambiguous",
        "sigma-shape | 9000\\t0,5\\n40000\\t2 | line 1: '0,5' is ambiguous",
        "sigma-shape | 9000 0,5\\n40000 2 | line 1: '9000 0,5' is ambiguous",
        "sigma-shape | 9000,0,5\\n40000,2,5 | line 1: a row needs two cells",
        "sigma-shape | sigma, energy\\n1,9000\\n50000,40000 | the energy and then the cross section",
        "sigma-shape | 9000 O.5\\n10000 1\\n40000 2 | line 1: 'O.5' is not a finite number",
        "sigma-shape | 9000 1\\n20000 NaN\\n40000 2 | line 2: 'NaN' is not a finite number",
        "sigma-shape | 9000 1\\n20000\\n40000 2 | line 2: this row has 1 cells",
        "sigma-shape | 9000 1\\n40000 -2 | line 2: '-2' is negative",
        "sigma-shape | 9000 1\\n9 TeV 2 | line 2: 9000 GeV comes twice",
        "sigma-shape | # in GeV\\nE/TeV sigma\\n9 1\\n40 2 | names the units GeV and TeV",
        "sigma-shape | 9 1\\n40 2 | runs from 9 GeV to 40 GeV, but the run needs",
        "sigma-shape | only words | has no rows",
        "sigma-shape | An ab initio model\\n9000 1\\n40000 2 | 'ab' in its heading may be a unit",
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
