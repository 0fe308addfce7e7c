package org.sphalerite.generator.internal.settings;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Pattern;
import org.sphalerite.formats.EventReader;
import org.sphalerite.generator.SettingsException;
import org.sphalerite.generator.internal.text.TextFile;

/**
 * The lines of a run card, from a text file or from the header of an event file.
 *
 * @param source how messages name the card
 */
record CardFile(String source, List<String> lines) {
  private static final Pattern EVENT_FILE =
      Pattern.compile("\\x1f\\x8b|\\xfd7zXZ|BZh\\d|(\\xef\\xbb\\xbf)?\\s*(<|HepMC::)");

  static CardFile read(InputStream stream, String name) throws IOException {
    InputStream in = new BufferedInputStream(stream);
    in.mark(256);
    String start = new String(in.readNBytes(256), StandardCharsets.ISO_8859_1);
    in.reset();
    if (!EVENT_FILE.matcher(start).lookingAt()) {
      return new CardFile(name, TextFile.lines(in, name));
    }
    try (EventReader reader = EventReader.open(in, name)) {
      List<String> cards = reader.runInfo().cards();
      if (cards.isEmpty()) {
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
