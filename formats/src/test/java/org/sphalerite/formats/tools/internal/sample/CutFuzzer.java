package org.sphalerite.formats.tools.internal.sample;

import java.nio.charset.StandardCharsets;
import org.sphalerite.formats.UsageException;

/** Jazzer's target for cuts. Any text is refused by name, or has a spelling that reads back. */
public final class CutFuzzer {
  private CutFuzzer() {}

  /** Tries one input. */
  public static void fuzzerTestOneInput(byte[] bytes) {
    String text = new String(bytes, StandardCharsets.UTF_8);
    ParticleCut cut;
    try {
      cut = ParticleCut.parse(text);
    } catch (UsageException refused) {
      if (!String.valueOf(refused.getMessage()).contains(text)) {
        throw new AssertionError("a refusal does not name the cut", refused);
      }
      return;
    }
    ParticleCut again = ParticleCut.parse(cut.text());
    if (!again.text().equals(cut.text())
        || !again.codes().equals(cut.codes())
        || again.exactly() != cut.exactly()) {
      throw new AssertionError(cut + " reads back as " + again);
    }
  }
}
