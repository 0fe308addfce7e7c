package org.sphalerite.formats.provenance;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.sphalerite.formats.EventFileException;
import org.sphalerite.formats.RunInfo;
import org.sphalerite.formats.RunInfo.Subprocess;

/**
 * Jazzer's target for a file's history. Any text is refused, or reads back the same and can be
 * split and merged. A text with a line of "--" stands for the two attributes of release 1.1.0.
 */
public final class HistoryFuzzer {
  private HistoryFuzzer() {}

  /** Tries one input. */
  public static void fuzzerTestOneInput(byte[] bytes) throws EventFileException {
    String[] texts = new String(bytes, StandardCharsets.UTF_8).split("\n--\n", 2);
    RunInfo run =
        RunInfo.builder()
            .processes(List.of(new Subprocess(1, 5, 1, 1), new Subprocess(2, 5, 1, 1)))
            .attributes(
                texts.length == 1
                    ? Map.of("sphalerite_history", texts[0])
                    : Map.of(OldAttributes.PART, texts[0], OldAttributes.FILTER, texts[1]))
            .build();
    Ledger ledger;
    try {
      ledger = Ledger.of(run, "file");
    } catch (EventFileException refused) {
      return;
    }
    ledger.caveats(3);
    ledger.passed();
    ledger.part();
    ledger.after().writeInto(run);
    RunInfo written = ledger.writeInto(run);
    Ledger again = Ledger.of(written, "file");
    if (!again.writeInto(run).attributes().equals(written.attributes())) {
      throw new AssertionError("the history reads back as another");
    } else if (ledger.acceptedEvents() < 2) {
      return;
    }
    long half = ledger.acceptedEvents() / 2;
    List<LedgerUnion.Member> halves =
        Stream.of(new EventRange(0, half), new EventRange(half, ledger.acceptedEvents() - half))
            .map(places -> new LedgerUnion.Member("half", ledger.splitOff(places), List.of()))
            .toList();
    Ledger merged;
    try {
      merged = new LedgerUnion(halves, 3, WeightRule.MEAN, note -> {}).ledger(true);
    } catch (EventFileException refused) {
      return;
    }
    if (merged.acceptedEvents() != ledger.acceptedEvents()
        || Span.size(merged.spans()) != Span.size(ledger.spans())) {
      throw new AssertionError("the halves are not the whole");
    }
  }
}
