package org.sphalerite.validation.internal.limits;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.sphalerite.formats.UsageException;
import org.sphalerite.support.text.SmallText;
import org.sphalerite.validation.Counts;

/**
 * Jazzer's target for tables of regions. Any bytes are refused by name, or give regions with usable
 * limits that read back from a plain table.
 */
public final class RegionFuzzer {
  private static final String NAME = "regions.csv";

  private RegionFuzzer() {}

  /** Tries one input. */
  public static void fuzzerTestOneInput(byte[] bytes) throws IOException {
    accepts(bytes);
  }

  static boolean accepts(byte[] bytes) throws IOException {
    List<RegionLimit> regions;
    try {
      regions = read(SmallText.lines(new ByteArrayInputStream(bytes), NAME));
    } catch (UsageException refused) {
      if (!String.valueOf(refused.getMessage()).contains(NAME)) {
        throw new AssertionError("a refusal does not name the table", refused);
      }
      return false;
    }
    List<String> lines = new ArrayList<>(List.of("N,ST [GeV],observed [pb],expected [pb]"));
    for (RegionLimit each : regions) {
      lines.add(
          each.minObjects() + "," + each.minSt() + "," + each.observed() + "," + each.expected());
    }
    if (!read(lines).equals(regions)) {
      throw new AssertionError(regions + " reads back as " + read(lines));
    }
    return true;
  }

  private static List<RegionLimit> read(List<String> lines) {
    return RegionList.of(List.of(new RegionFile(NAME, lines)), List.of(), 100, Counts::limit)
        .regions();
  }
}
