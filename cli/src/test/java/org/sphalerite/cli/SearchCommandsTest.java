package org.sphalerite.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Tests {@code acceptance}, and the objects and threads of {@code analyse} and {@code report}. */
class SearchCommandsTest {
  @TempDir static Path shared;
  private static Path events;
  private static Path truncated;

  @TempDir Path folder;

  @BeforeAll
  static void makeFiles() throws IOException {
    events = shared.resolve("events.lhe");
    run("generate --preset lhc -n 600 --seed 1 --bosons 2 --weighted --scale-weights -o", events);
    String text = Files.readString(events);
    truncated = Files.writeString(shared.resolve("cut.lhe"), text.substring(0, text.length() / 2));
  }

  private static Invocation attempt(String words, Object... more) {
    return Invocation.of(Stream.concat(Stream.of(words.split(" ")), Stream.of(more)).toArray());
  }

  private static Invocation run(String words, Object... more) {
    Invocation result = attempt(words, more);
    assertThat(result.status()).as(result.err()).isZero();
    return result;
  }

  private static List<String[]> rows(Invocation result) {
    return result.out().lines().skip(1).map(line -> line.split(",", -1)).toList();
  }

  @Test
  void theAcceptanceIsThatOfTheEventTableWhoseJetsAreThoseOfTheJetTable() {
    String cuts = " --min-pt 0.1TeV --max-eta 2 --jet-radius 0.6";
    double passed = 0;
    double all = 0;
    int jets = 0;
    for (String[] row : rows(run("analyse --event-table -" + cuts, events))) {
      boolean passes =
          Integer.parseInt(row[21]) >= 8
              && Double.parseDouble(row[23]) > 6000
              && Double.parseDouble(row[24]) > 0.5;
      passed += passes ? Double.parseDouble(row[3]) : 0;
      all += Double.parseDouble(row[3]);
      jets += Integer.parseInt(row[22]);
    }
    String grid = " --min-objects 8 --min-st 6TeV --min-sphericity 0.5";
    String[] region = rows(run("acceptance --csv" + grid + cuts, events)).get(0);
    assertThat(Double.parseDouble(region[4]))
        .isBetween(0.1, 0.9)
        .isCloseTo(passed / all, within(1e-9));

    List<String[]> jetRows = rows(run("analyse --jet-table -" + cuts, events));
    assertThat(jetRows).hasSizeGreaterThan(jets).allMatch(row -> Double.parseDouble(row[2]) > 100);
    assertThat(jetRows.stream().filter(row -> row[9].equals("false"))).hasSize(jets);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "analyse",
        "analyse --jet-table -",
        "analyse --event-table -",
        "acceptance --json",
        "report --data -"
      })
  void threadsChangeNothingAndACutFileCanBeRescued(String command) {
    Invocation one = run(command + " --rescue --threads 1", truncated);
    Invocation many = run(command + " --rescue --threads 5", truncated);
    assertThat(many.bytes()).isNotEmpty().isEqualTo(one.bytes());
    assertThat(many.err()).isEqualTo(one.err()).contains("warning: " + truncated + ", line");
    assertThat(one.err().contains("'sphalerite shower'")).isEqualTo(!command.equals("analyse"));
    Invocation refused = attempt(command + " --threads 5", truncated);
    assertThat(refused.status()).isOne();
    assertThat(refused.err()).isEqualTo(attempt(command + " --threads 1", truncated).err());
  }

  @Test
  void aFilteredFileSaysSoAndKeepsItsSettings() {
    Path kept = folder.resolve("kept.lhe");
    run("filter --process 7000 --require", "1 e+ pt>100", "-o", kept, events);
    assertThat(run("acceptance", kept).err()).contains("it was filtered (", "pt>100");
    assertThat(run("report -o -", kept).out()).contains("<td>filtered by</td>", "<td>bosons</td>");
  }

  @Test
  void theOutputsNameChoosesTheFormat() throws IOException {
    for (String name : List.of("a.txt", "a.csv", "a.json")) {
      run("acceptance --luminosity 138/fb -o", folder.resolve(name), events, events);
    }
    assertThat(folder.resolve("a.txt"))
        .content(StandardCharsets.UTF_8)
        .contains("expected in 138/fb", "Range from scale");
    assertThat(Files.readAllLines(folder.resolve("a.csv"))).hasSize(1 + 2 * 5 * 8);
    assertThat(folder.resolve("a.json")).content().contains("\"luminosityPerFb\": 138.0");
    assertThat(attempt("acceptance -o", folder.resolve("a.csv"), events).status()).isEqualTo(2);
  }

  @Test
  void repeatedListsAreJoined() {
    String lists = " --min-objects 2,5:6 --min-objects 9 --min-st 4TeV --min-st 5TeV:6TeV:500GeV";
    assertThat(rows(run("acceptance --csv" + lists, events))).hasSize(4 * 4);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          acceptance --luminosity 138TeV       | --luminosity: cannot read
          acceptance --luminosity 0            | above 0
          acceptance --min-st 7                | write it like 7TeV
          acceptance --min-st 5,6,7TeV         | every energy its unit
          acceptance --min-st 5TeV:7TeV        | FROM:TO:STEP
          acceptance --min-st 5 --min-st 6TeV  | every energy its unit
          acceptance --min-st 0:9000:1         | over 1000 points
          acceptance --min-st=-1               | 0 or more
          acceptance --min-st 7fb              | --min-st: unknown unit
          acceptance --min-objects 2.5         | whole number
          acceptance --min-objects 0:999 --min-st 100:999:1 | regions
          acceptance --min-sphericity 1        | below 1
          acceptance --csv --json              | one format
          acceptance --format xml              | text, csv or json
          acceptance --combine scale           | GROUP=RULE
          acceptance --threads 0               | --threads must be at least 1
          acceptance - -                       | only once
          report -o - --combine scale=rms      | the rule must be
          analyse --jet-radius 0               | --jet-radius must
          analyse --min-pt=-5                  | --min-pt must
          analyse --max-eta NaN                | --max-eta: 'NaN' is not a finite number
          analyse --jet-table - -o -           | twice
          """)
  void aBadCommandLineExitsWithTwo(String words, String message) {
    Invocation result = attempt(words, events);
    assertThat(result.status()).isEqualTo(2);
    assertThat(result.err()).contains(message);
    assertThat(result.out()).isEmpty();
  }
}
