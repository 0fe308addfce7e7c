package org.sphalerite.generator.internal.settings;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.function.BiFunction;
import org.sphalerite.formats.UsageException;
import org.sphalerite.support.text.SmallText;

/**
 * Jazzer's target for tables of cross sections and of multiplicities. Any bytes are refused by
 * name, or give rows that read back from a card.
 */
public final class TableFuzzer {
  private static final String NAME = "table.txt";

  private TableFuzzer() {}

  /** Tries one input. */
  public static void fuzzerTestOneInput(byte[] bytes) throws IOException {
    check(bytes, Tables::crossSection);
    check(bytes, Tables::multiplicity);
  }

  private static void check(byte[] bytes, BiFunction<String, List<String>, Choice<?>> reader)
      throws IOException {
    String rows;
    try {
      List<String> lines = SmallText.lines(new ByteArrayInputStream(bytes), NAME);
      rows = reader.apply(NAME, lines).text();
    } catch (UsageException refused) {
      if (!String.valueOf(refused.getMessage()).contains(NAME)) {
        throw new AssertionError("a refusal does not name the table", refused);
      }
      return;
    }
    List<String> lines = List.of(rows.replace("rows:", "").split("\\|", -1));
    String again = reader.apply(NAME, lines).text();
    if (!again.equals(rows)) {
      throw new AssertionError(rows + " reads back as " + again);
    }
  }
}
