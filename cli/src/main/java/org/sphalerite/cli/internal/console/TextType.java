package org.sphalerite.cli.internal.console;

import java.util.List;
import java.util.Locale;
import org.sphalerite.support.text.Wording;

/** The kinds of table and page that a command's output can be, each with its name's endings. */
public enum TextType {
  TEXT(".txt", ".text"),
  CSV(".csv"),
  JSON(".json"),
  HTML(".html", ".htm");

  private static final String COMPRESSED = ".gz";

  @SuppressWarnings("ImmutableEnumChecker") // List.of cannot be changed.
  private final List<String> endings;

  TextType(String... endings) {
    this.endings = List.of(endings);
  }

  static boolean isCompressed(String name) {
    return name.toLowerCase(Locale.ROOT).endsWith(COMPRESSED);
  }

  /** Tells whether a file's name asks for this type, compressed or not. */
  public boolean isNamedBy(String name) {
    String lower = name.toLowerCase(Locale.ROOT);
    return endings.stream()
        .anyMatch(end -> lower.endsWith(end) || lower.endsWith(end + COMPRESSED));
  }

  /** Returns the usual endings of some types, for a message. */
  public static String endings(List<TextType> types) {
    return Wording.either(types.stream().map(type -> type.endings.get(0)).toList());
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
