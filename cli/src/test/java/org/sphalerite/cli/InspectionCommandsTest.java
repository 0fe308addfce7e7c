package org.sphalerite.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Tests {@code validate}, {@code analyse} and {@code report} on generated files. */
class InspectionCommandsTest {
  @TempDir static Path shared;
  private static Path good;
  private static Path undeclared;
  private static Path truncated;

  @TempDir Path folder;

  @BeforeAll
  static void makeFiles() throws IOException {
    good = shared.resolve("good.lhe");
    run("generate -n 20 --seed 1 --bosons 4 -o", good);
    String text = Files.readString(good);
    undeclared = shared.resolve("undeclared.lhe");
    Files.writeString(undeclared, text.replaceFirst("(?s)<slha>.*</slha>\n", ""));
    truncated = Files.writeString(shared.resolve("cut.lhe"), text.substring(0, text.length() / 2));
  }

  private static Invocation run(String words, Object... more) {
    List<Object> args = new ArrayList<>(List.of(words.split(" ")));
    args.addAll(List.of(more));
    Invocation result = Invocation.of(args.toArray());
    assertThat(result.status()).as(result.out() + result.err()).isZero();
    return result;
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--incoming=2:1 --process mixed --weighted --scale-weights",
        "--incoming=2:3 --digits 6",
        "--incoming=-1:-3",
        "--incoming=2:-1 --shard 1/3",
        "--incoming=-2:5",
        "--incoming=2:-2 --absorption never"
      })
  void everyKindOfSampleIsValidInBothFormats(String flags) {
    Path lhe = folder.resolve("a.lhe");
    Path hepMc = folder.resolve("a.hepmc");
    String common = "generate -n 60 --seed 2 --threshold 9TeV --bosons 3 --positive-fraction 0.5 ";
    run(common + flags, "-o", lhe, "-o", hepMc);
    assertThat(run("validate --strict", lhe, hepMc).out()).hasLineCount(2);
    assertThat(run("analyse --event-table -", hepMc).out())
        .isEqualTo(run("analyse --event-table -", lhe).out());
  }

  @Test
  void mergedAndSplitSamplesAreValid() throws IOException {
    for (String name : List.of("1", "2")) {
      run(
          "generate -n 150 --bosons 2 --process mixed --weighted --seed",
          name,
          "-o",
          folder.resolve(name + ".lhe"));
    }
    Path merged = folder.resolve("merged.lhe");
    run("merge", folder.resolve("1.lhe"), folder.resolve("2.lhe"), "-o", merged);
    run("split --parts 7", merged, "-o", folder.resolve("part.lhe"));
    try (Stream<Path> files = Files.list(folder)) {
      assertThat(run("validate --strict", files.toArray()).out()).hasLineCount(10);
    }
  }

  @Test
  void validateGoesOnPastBadFilesAndExitsWithOne() {
    Invocation result =
        Invocation.of("validate", folder.resolve("none"), truncated, undeclared, good);
    assertThat(result.status()).isEqualTo(1);
    assertThat(result.out())
        .containsSubsequence(
            "no such file", "error unreadable", "error undeclared-particle", "good.lhe: valid (20");
  }

  @Test
  void validateWritesJsonAndReadsAPipe() throws IOException {
    Invocation result =
        Invocation.withInput(
            Files.readAllBytes(undeclared), "validate", "--json", "--places=1", "-");
    assertThat(result.status()).isEqualTo(1);
    assertThat(result.out())
        .contains("\"formatVersion\": 1", "\"valid\": false", "\"kind\": \"undeclared-particle\"")
        .containsOnlyOnce("\"message\"");
  }

  @Test
  void analyseWritesBothTablesInOnePass() throws IOException {
    Path particles = folder.resolve("p.csv.gz");
    Path events = folder.resolve("e.jsonl");
    run("analyse", good, "-o", particles, "--event-table", events);
    try (InputStream in = new GZIPInputStream(Files.newInputStream(particles))) {
      assertThat(in.readAllBytes()).isEqualTo(run("analyse", good).bytes());
    }
    assertThat(Files.readAllLines(events))
        .hasSize(20)
        .allMatch(row -> row.contains("\"delta_b\":-3,"));
  }

  @Test
  void reportShowsAFailedValidationAndSavesData() throws IOException {
    Path page = folder.resolve("r.html");
    run("report --shapes", good, undeclared, "-o", page, "--data", folder.resolve("h.json"));
    assertThat(Files.readString(page))
        .contains(">valid<", ">invalid<", "undeclared-particle", "<td>bosons</td>");
    assertThat(Files.readString(folder.resolve("h.json"))).contains("\"valueUnit\": \"1/GeV\"");
  }

  @ParameterizedTest
  @CsvSource({"analyse,t.csv", "report,r.html"})
  void aBadInputLeavesNoOutputAndKeepsAnOldOne(String command, String name) throws IOException {
    Path output = folder.resolve(name);
    assertThat(Invocation.of(command, truncated, "-o", output).status()).isEqualTo(1);
    assertThat(folder).isEmptyDirectory();
    Files.writeString(output, "old");
    assertThat(Invocation.of(command, good, "-o", output).status()).isEqualTo(2);
    assertThat(Invocation.of(command, truncated, "-o", output, "--force").status()).isEqualTo(1);
    assertThat(Invocation.of(command, output, "-o", output, "--force").err())
        .contains("is the input");
    assertThat(output).hasContent("old");
  }

  @ParameterizedTest
  @CsvSource({
    "validate --places -1,--places must be from 0",
    "validate --tolerance NaN,--tolerance must be at least 0",
    "validate - -,only once",
    "analyse -o DIR/t.txt,cannot tell the format",
    "analyse --format xml,csv or jsonl",
    "analyse --format jsonl -o DIR/t.csv,contradicts",
    "analyse -o - --event-table -,twice",
    "analyse -o DIR/missing/t.csv,does not exist",
    "report,name an output",
    "report -o DIR/r.pdf,must end in .html",
    "report --data DIR/r.txt,must end in .csv",
    "report -o - --label a --label b,one --label for each",
    "report -o - --draw-event 0,counts from 1"
  })
  void aBadCommandLineExitsWithTwo(String words, String message) {
    Stream<Object> args =
        Stream.of(words.split(" ")).map(word -> word.replace("DIR", folder.toString()));
    Invocation result = Invocation.of(Stream.concat(args, Stream.of(good)).toArray());
    assertThat(result.status()).isEqualTo(2);
    assertThat(result.err()).contains(message);
    assertThat(folder).isEmptyDirectory();
  }
}
