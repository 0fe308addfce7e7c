package org.sphalerite.formats.provenance;

import java.nio.charset.StandardCharsets;
import java.util.List;

/**
 * Jazzer's target for the run card in an event file. Any text is refused, or reads back the same
 * and can be cut in two without losing an event.
 */
public final class StoredCardFuzzer {
  private StoredCardFuzzer() {}

  /** Tries one input. */
  public static void fuzzerTestOneInput(byte[] bytes) {
    String text = new String(bytes, StandardCharsets.UTF_8);
    new CardRanges(List.of(text)).nextNumber();
    Card card;
    try {
      card = Card.parse(text);
    } catch (IllegalArgumentException refused) {
      return;
    }
    if (!Card.parse(card.text()).equals(card)) {
      throw new AssertionError("the card reads back as another");
    }
    long half = card.count() / 2;
    Card first = Card.between(List.of(card), new EventRange(0, half)).get(0);
    Card second = Card.between(List.of(card), new EventRange(half, card.count() - half)).get(0);
    if (first.start() != card.start()
        || first.end() != second.start()
        || second.end() != card.end()
        || !Card.parse(second.text()).equals(second)) {
      throw new AssertionError("the halves are not the whole");
    }
  }
}
