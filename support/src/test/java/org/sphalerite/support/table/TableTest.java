package org.sphalerite.support.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.junit.jupiter.api.Test;
import org.sphalerite.support.text.Json;

class TableTest {
  private record Sample(String name, double sigma) {}

  private static final List<Sample> ROWS =
      List.of(new Sample("=a,\"b\"", -2e23), new Sample("c\33", Double.NaN));

  private static Table<Sample> table() {
    return new Table<Sample>().addText("file", Sample::name).add("sigma_pb", Sample::sigma);
  }

  @Test
  void csvKeepsTextFromBeingAFormula() {
    Table<Sample> table = new Table<Sample>().addAll(table(), name -> name + ":x", row -> row);
    assertThat(table.add("done", row -> true).csv(ROWS.stream()))
        .isEqualTo(
            "\"file:x\",\"sigma_pb:x\",done\n\"'=a,\"\"b\"\"\",-2e23,true\n\"c\33\",,true\n");
  }

  @Test
  void jsonHasTheSameColumns() {
    assertThat(Json.pretty(table().addIf(false, "more", row -> 1).json(ROWS.get(1))))
        .isEqualTo("{\n  \"file\": \"c\\u001b\",\n  \"sigmaPb\": null\n}\n");
  }

  @Test
  void textIsAlignedAndCannotSteerATerminal() {
    Table<Sample> table =
        table().add("unused", row -> "").add("A", row -> row.sigma() < 0 ? "1 ± 0.25" : "10 ± 3");
    assertThat(table.text(ROWS, 2).lines())
        .containsExactly(
            "file    sigma_pb          A",
            "=a,\"b\"     -2e23   1 ± 0.25",
            "c?                10 ± 3");
  }

  @Property(seed = "1", tries = 200)
  void csvReadsBack(@ForAll String text, @ForAll double sigma) throws IOException {
    String csv = table().csv(Stream.of(new Sample("x" + text, sigma)));
    try (CSVParser parser = CSVParser.parse(csv, CSVFormat.DEFAULT)) {
      List<String> cells = parser.getRecords().get(1).toList();
      assertThat(cells.get(0)).isEqualTo("x" + text);
      assertThat(Double.valueOf(cells.get(1))).isEqualTo(sigma);
    }
  }
}
