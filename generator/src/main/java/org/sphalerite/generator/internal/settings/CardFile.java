package org.sphalerite.generator.internal.settings;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.sphalerite.formats.EventReader;
import org.sphalerite.formats.compression.Signature;
import org.sphalerite.formats.provenance.Card;
import org.sphalerite.generator.SettingsException;
import org.sphalerite.generator.internal.text.TextFile;

/**
 * The lines of a run card, from a text file or from the header of an event file.
 *
 * @param source how messages name the card
 */
record CardFile(String source, List<String> lines) {

  static CardFile read(InputStream stream, String name) throws IOException {
    InputStream in = new BufferedInputStream(stream);
    in.mark(256);
    byte[] start = in.readNBytes(256);
    in.reset();
    if (!Signature.startsLikeEvents(start)) {
      return new CardFile(name, TextFile.lines(in, name));
    }
    try (EventReader reader = EventReader.open(in, name)) {
      List<String> cards = reader.runInfo().cards();
      if (cards.isEmpty() && reader.runInfo().attributes().containsKey(Card.SOURCE_ATTRIBUTE)) {
        throw new SettingsException(
            name
                + " was filtered or showered after it was generated, so no card makes it again; 'sphalerite info' prints the card of its source");
      } else if (cards.isEmpty()) {
        throw new SettingsException(name + " holds no run card: Sphalerite did not make it");
      } else if (cards.size() > 1) {
        throw new SettingsException(
            name
                + " is merged from "
                + cards.size()
                + " runs; 'sphalerite info' prints their cards, so that each can be run again");
      }
      return new CardFile("the card in " + name, cards.get(0).lines().toList());
    }
  }
}
