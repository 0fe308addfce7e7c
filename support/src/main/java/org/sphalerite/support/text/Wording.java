package org.sphalerite.support.text;

import java.util.Collection;
import java.util.List;

/** Parts of sentences for people. */
public final class Wording {
  private Wording() {}

  /** Returns a count with its noun, as in "1 event" or "2 events". */
  public static String counted(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }

  /** Returns some choices, as in "a, b or c". */
  public static String either(List<String> choices) {
    return String.join(", ", choices).replaceFirst(", (?!.*,)", " or ");
  }

  /** Returns the first of some items, as in "a, b and 3 more". */
  public static String firstFew(Collection<String> items, int most) {
    String shown = String.join(", ", items.stream().limit(most).toList());
    return items.size() > most ? shown + " and " + (items.size() - most) + " more" : shown;
  }

  /** Returns a file's text on one line, with a ? for each character that could steer a terminal. */
  public static String printable(String text) {
    return text.replaceAll("\\s", " ").replaceAll("[\\p{Cc}\\p{Cf}\\p{Zl}\\p{Zp}]", "?");
  }
}
