package org.sphalerite.generator.internal.settings;

import org.sphalerite.generator.SettingsException;
import org.sphalerite.support.text.Units;

/** The processes that the "process" setting picks. */
public enum Reaction {
  BLNV,
  MULTI_W,
  MIXED;

  static Notation<Reaction> notation() {
    return Notation.of("NAME", Reaction::parse, reaction -> Notation.word(reaction.name()));
  }

  private static Reaction parse(String text) {
    String word = Notation.word(text);
    if (word.equals("blnv") || word.matches("70\\d\\d")) {
      return BLNV;
    } else if (word.matches("multi-?w|71\\d\\d")) {
      return MULTI_W;
    } else if (word.equals("mixed") || word.matches("72\\d\\d")) {
      return MIXED;
    }
    throw new SettingsException(
        Units.quote(text) + " must be blnv, multi-w, mixed or a code from 7000 to 7299");
  }
}
