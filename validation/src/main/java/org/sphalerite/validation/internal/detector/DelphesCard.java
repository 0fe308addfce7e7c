package org.sphalerite.validation.internal.detector;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.codec.digest.DigestUtils;
import org.sphalerite.support.text.Resources;
import org.sphalerite.support.text.SmallText;

/**
 * A Delphes card with the files that it sources. They are read once, and Delphes is given those
 * texts, so the digest holds for every event even if a file is edited meanwhile.
 */
public final class DelphesCard {
  /** The file's name is in quotes, in braces or bare. */
  private static final Pattern SOURCE =
      Pattern.compile(
          "(?:^|[;{\\[])[ \\t]*source[ \\t]+(?:\"([^\"\\n]*)\"|\\{([^}\\n]*)}|([^\\s;}\\]]+))",
          Pattern.MULTILINE);

  private final Path file;

  /** Tcl that sets variables to the texts. */
  private final String texts;

  /** Reads a card, and throws a {@code UsageException} if it cannot. */
  public DelphesCard(Path file) {
    this.file = file;
    String card = read(file);
    Map<String, String> sourced = new TreeMap<>();
    collect(card, sourced);
    StringBuilder pairs = new StringBuilder();
    sourced.forEach((name, text) -> pairs.append(' ' + quoted(name) + ' ' + quoted(text)));
    texts = "variable card " + quoted(card) + "\nvariable sourced [list" + pairs + "]\n";
  }

  /** Returns the file, as it was given. */
  public Path file() {
    return file;
  }

  /** Returns a SHA-256 that depends on the texts, and not on where they lie. */
  public String digest() {
    return DigestUtils.sha256Hex(texts);
  }

  /** Returns the card that Delphes is given. With no radius, the jets keep their own. */
  String script(int seed, OptionalDouble jetRadius) {
    return ("namespace eval sphalerite {\n" + texts)
        + ("variable seed " + seed + "\n")
        + ("variable radius {" + (jetRadius.isPresent() ? jetRadius.getAsDouble() : "") + "}\n")
        + ("variable folder " + quoted(Path.of("").toAbsolutePath().toString()) + "\n}\n")
        + Resources.text(DelphesCard.class, "adapt.tcl");
  }

  /** Delphes looks beside the first card, however deep the nesting. */
  private void collect(String text, Map<String, String> sourced) {
    for (Matcher found = SOURCE.matcher(text); found.find(); ) {
      String name = found.group(found.start(1) >= 0 ? 1 : found.start(2) >= 0 ? 2 : 3);
      Path part = file.resolveSibling(name);
      // A file that is missing is an error only if Tcl comes to that line.
      if (!sourced.containsKey(name) && Files.isRegularFile(part)) {
        String content = read(part);
        sourced.put(name, content);
        collect(content, sourced);
      }
    }
  }

  private static String read(Path file) {
    return String.join("\n", SmallText.lines(file, "Delphes card")) + "\n";
  }

  /** Returns a Tcl word that stands for a text, with nothing in it that Tcl could act on. */
  private static String quoted(String text) {
    StringBuilder word = new StringBuilder("\"");
    for (byte each : text.getBytes(StandardCharsets.UTF_8)) {
      if (each == ' ' || (each > 0 && Character.isLetterOrDigit(each))) {
        word.append((char) each);
      } else {
        word.append('\\').append(each >> 6 & 3).append(each >> 3 & 7).append(each & 7);
      }
    }
    return word.append('"').toString();
  }
}
