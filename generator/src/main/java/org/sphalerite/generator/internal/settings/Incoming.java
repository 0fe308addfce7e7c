package org.sphalerite.generator.internal.settings;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.sphalerite.generator.SettingsException;
import org.sphalerite.generator.internal.text.Numbers;

/**
 * The partons that may collide.
 *
 * @param text how a card spells the choice
 * @param pairs the ordered pairs of PDG codes, from the first beam and from the second
 */
public record Incoming(String text, List<Pair> pairs) {

  /** Two PDG codes. */
  public record Pair(int first, int second) {}

  static Codec<Incoming> codec() {
    return Codec.of("WHICH", Incoming::parse, Incoming::text);
  }

  private static Incoming parse(String text) {
    String word = text.toLowerCase(Locale.ROOT).replace(" ", "");
    if (word.equals("valence")) {
      return every(word, List.of(2, 1));
    } else if (word.equals("all")) {
      return every(word, List.of(2, 1, 3, 4, 5, -2, -1, -3, -4, -5));
    } else if (!word.matches("-?[1-5]:-?[1-5]")) {
      throw new SettingsException(
          Numbers.quote(text)
              + " must be valence, all, or two quark codes from -5 to 5 such as 2:-1");
    }
    int a = Integer.parseInt(word.substring(0, word.indexOf(':')));
    int b = Integer.parseInt(word.substring(word.indexOf(':') + 1));
    Pair pair = new Pair(Math.max(a, b), Math.min(a, b));
    return new Incoming(
        pair.first() + ":" + pair.second(),
        a == b ? List.of(pair) : List.of(pair, new Pair(Math.min(a, b), Math.max(a, b))));
  }

  private static Incoming every(String text, List<Integer> codes) {
    List<Pair> pairs = new ArrayList<>();
    for (int first : codes) {
      for (int second : codes) {
        pairs.add(new Pair(first, second));
      }
    }
    return new Incoming(text, List.copyOf(pairs));
  }
}
