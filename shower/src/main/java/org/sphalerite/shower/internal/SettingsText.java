package org.sphalerite.shower.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sphalerite.formats.UsageException;
import org.sphalerite.formats.compression.Signature;
import org.sphalerite.support.text.SmallText;
import org.sphalerite.support.text.Wording;

/**
 * Reads settings in the syntax of Pythia's command files. Pythia takes any line that starts with
 * neither a letter nor a digit for a comment, even one that starts with a byte-order mark or a
 * quotation mark, so the lines are cleaned here and handed over one by one.
 */
public final class SettingsText {
  private static final int MOST_BYTES = 1 << 20;
  private static final int DEEPEST_INCLUDE = 10;
  private static final int LONGEST_QUOTE = 80;
  private static final Pattern SETTING =
      Pattern.compile("(\\w++(?: *+:++ *+(?:(?!\\+=)[^ =:])++){0,9})(?: *+(\\+?=)| |$) *+(.*)");

  private static final Pattern PYTHON =
      Pattern.compile("(?m)^\\s*+(import FWCore\\.|from \\S++ import |\\w++ *+= *+cms\\.)");

  private final List<PythiaSetting> settings = new ArrayList<>();
  private final List<String> faults = new ArrayList<>();

  private SettingsText() {}

  /** Returns the one setting of a text. */
  public static PythiaSetting ofLine(String text) {
    String line = clean(text);
    if (line.isEmpty() || text.strip().contains("\n")) {
      throw notASetting("--set", text.replaceAll("\\s", " "));
    }
    return parse(line, "--set");
  }

  /**
   * Reads a file, with the files that it includes. A bad line is noted, and the reading goes on.
   *
   * @throws UsageException if it is no command file at all
   */
  public static PythiaCard card(Path file) throws IOException {
    SettingsText text = new SettingsText();
    text.addFile(file, 0);
    return PythiaCard.of(text.settings, text.faults);
  }

  /** Returns one setting as a card, which for an {@code include} is that of its file. */
  public static PythiaCard card(PythiaSetting setting) throws IOException {
    SettingsText text = new SettingsText();
    text.add(setting, Path.of(""), 0);
    return PythiaCard.of(text.settings, text.faults);
  }

  /** Replaces an {@code include} by its file's settings, unless that is one of Pythia's own. */
  private void add(PythiaSetting setting, Path from, int depth) throws IOException {
    Optional<Path> file = setting.is("include") ? find(setting.value(), from) : Optional.empty();
    if (file.isEmpty()) {
      settings.add(setting);
    } else if (depth == DEEPEST_INCLUDE) {
      throw new UsageException(setting.place() + ": the files include one another without end");
    } else {
      addFile(file.get(), depth + 1);
    }
  }

  private static Optional<Path> find(String name, Path from) {
    try {
      return List.of(Path.of(name), from.resolveSibling(name)).stream()
          .filter(Files::isRegularFile)
          .findFirst();
    } catch (InvalidPathException e) {
      return Optional.empty();
    }
  }

  private void addFile(Path file, int depth) throws IOException {
    List<String> lines = read(file).lines().toList();
    for (int i = 0; i < lines.size(); i++) {
      String place = file + ", line " + (i + 1);
      String line = clean(lines.get(i));
      if (lines.get(i).strip().startsWith("/*")) {
        while (!lines.get(i).contains("*/")) {
          if (++i == lines.size()) {
            faults.add(place + ": the comment that starts here has no */");
            return;
          }
        }
      } else if (!line.isEmpty()) {
        StringBuilder whole = new StringBuilder(line);
        for (boolean open = isOpen(line); open && ++i < lines.size(); ) {
          String more = plain(lines.get(i)).replaceFirst("(^| )[!#].*", "");
          whole.append(' ').append(more);
          open = !more.contains("}");
        }
        PythiaSetting setting;
        try {
          setting = parse(whole.toString(), place);
        } catch (UsageException bad) {
          faults.add(String.valueOf(bad.getMessage()));
          continue;
        }
        add(setting, file, depth);
      }
    }
  }

  private static String read(Path file) throws IOException {
    if (Files.isDirectory(file)) {
      throw new UsageException(file + " is a folder, not a file of Pythia settings");
    }
    try (InputStream in = Files.newInputStream(file)) {
      byte[] bytes = in.readNBytes(MOST_BYTES + 1);
      if (bytes.length > MOST_BYTES || Signature.startsLikeEvents(bytes)) {
        throw new UsageException(file + " is not a file of Pythia settings");
      }
      String text = SmallText.decode(bytes);
      if (PYTHON.matcher(text).find()) {
        throw new UsageException(
            file
                + " is a Python configuration, which shower cannot run; copy its quoted settings"
                + " into a file of their own, and give the tune that it imports with --tune");
      }
      return text;
    }
  }

  /** Returns a text with plain blanks and signs, and without invisible characters. */
  private static String plain(String text) {
    return text.replaceAll("[\\p{Cf}\\x1a]", "")
        .replace('\u2212', '-')
        .replaceAll("[\\s\\p{Z}]+", " ")
        .strip();
  }

  /** Returns a line without its comment, and without the quotes and comma of a Python list. */
  private static String clean(String text) {
    String line = plain(text).replaceFirst("[!#].*| //.*", "").strip();
    line = line.replaceFirst("^['\"\u2018\u201c](.*)['\"\u2019\u201d] ?,?$", "$1").strip();
    // A sign, a bullet or a lone quote before a setting is more likely a slip than a comment.
    boolean comment = line.matches("[*/%;].*|[^A-Za-z0-9](?!.*\\w:\\w).*");
    return comment ? "" : line;
  }

  private static boolean isOpen(String text) {
    return text.contains("{") && !text.contains("}");
  }

  private static PythiaSetting parse(String line, String place) {
    Matcher parts = SETTING.matcher(line);
    if (!parts.matches() || !parts.group(1).matches("(?i).*:.*|include")) {
      throw notASetting(place, line);
    }
    String name = parts.group(1).replaceAll(" *:+ *", ":");
    String value =
        parts.group(3).replaceFirst("[ ,;]+$", "").replaceFirst("^(['\"])(.*)\\1$", "$2");
    if (isOpen(value)) {
      throw new UsageException(place + ": the list of " + name + " has no closing }");
    }
    return new PythiaSetting(name, value, "+=".equals(parts.group(2)), place);
  }

  private static UsageException notASetting(String place, String text) {
    String shown = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
    return new UsageException(
        place
            + ": '"
            + Wording.printable(shown)
            + "' is not a Pythia setting, such as 'PartonLevel:MPI = off'; a comment starts with !");
  }
}
