package org.sphalerite.formats.tools.internal.archive;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.codec.digest.DigestUtils;
import org.sphalerite.formats.EventFileException;
import org.sphalerite.formats.provenance.Card;

/** The result of checking every file of an archive against its manifest. */
public final class ManifestCheck {
  private static final int LARGEST_MANIFEST = 16 << 20;
  private static final int MOST_ENTRIES = 200_000;
  private static final Pattern MANIFEST_LINE = Pattern.compile("([0-9a-f]{64}) [ *](.+)");
  private static final String UNREADABLE = "";

  private final Map<String, String> found = new LinkedHashMap<>();
  private final Map<String, String> texts = new HashMap<>();
  private final List<String> intact = new ArrayList<>();
  private final List<String> faults = new ArrayList<>();

  private ManifestCheck() {}

  /**
   * Reads a whole archive.
   *
   * @throws EventFileException if it is no archive of Sphalerite, or of a later layout
   */
  public static ManifestCheck of(Path archive) throws IOException {
    ManifestCheck result = new ManifestCheck();
    try (TarScan scan = new TarScan(archive)) {
      result.read(scan);
    }
    result.requireKnownLayout(archive);
    result.compare();
    return result;
  }

  /** Returns the files that match the manifest. */
  public List<String> intact() {
    return Collections.unmodifiableList(intact);
  }

  /** Returns what is wrong, a line for each file. The archive is good if there is none. */
  public List<String> faults() {
    return Collections.unmodifiableList(faults);
  }

  /** Returns the SHA-256 of every file, by name. */
  Map<String, String> checksums() {
    return Collections.unmodifiableMap(found);
  }

  private void read(TarScan scan) {
    String last = null;
    try {
      for (String name = scan.next(); name != null; name = scan.next()) {
        last = name;
        if (found.size() + faults.size() > MOST_ENTRIES) {
          faults.add("the archive has more than " + MOST_ENTRIES + " entries");
          return;
        }
        if (!readEntry(name, scan)) {
          return;
        }
      }
      if (!scan.hasEndMark()) {
        faults.add("the archive is cut short");
      }
    } catch (IOException | IllegalArgumentException e) {
      faults.add(
          "the tar header after " + (last == null ? "the start" : safe(last)) + " is damaged");
    }
  }

  /** Returns whether the archive goes on. */
  private boolean readEntry(String name, TarScan scan) {
    boolean own = name.equals(Layout.FORMAT) || name.equals(Layout.MANIFEST);
    if (!own && !Layout.isMember(name)) {
      faults.add(safe(name) + ": this name has no place in an archive");
    } else if (!scan.isOrdinary()) {
      faults.add(name + ": is a link or a special file");
    } else if (found.putIfAbsent(name, UNREADABLE) != null) {
      faults.add(name + ": comes twice");
    } else {
      try {
        if (own) {
          byte[] bytes = scan.content().readNBytes(LARGEST_MANIFEST);
          texts.put(name, new String(bytes, StandardCharsets.UTF_8));
          found.put(name, DigestUtils.sha256Hex(bytes));
        } else {
          found.put(name, Layout.copy(scan.content(), OutputStream.nullOutputStream()));
        }
      } catch (IOException e) {
        faults.add(name + ": is cut short or unreadable");
        return false;
      }
    }
    return true;
  }

  private void requireKnownLayout(Path archive) throws EventFileException {
    if (texts.isEmpty()) {
      throw new EventFileException(
          archive + " is not an uncompressed Sphalerite archive, or its beginning is damaged");
    }
    String version = Card.value(texts.getOrDefault(Layout.FORMAT, ""), Layout.VERSION_KEY);
    if (version == null || !version.matches("[1-9]\\d{0,8}")) {
      faults.add(Layout.FORMAT + ": is missing or damaged");
    } else if (Integer.parseInt(version) > Layout.VERSION) {
      throw new EventFileException(
          (archive + " has the archive format " + version + ", and this Sphalerite reads up to ")
              + (Layout.VERSION + "; use a later release, or tar and sha256sum"));
    }
  }

  private void compare() {
    String manifest = texts.get(Layout.MANIFEST);
    if (manifest == null) {
      faults.add(Layout.MANIFEST + ": is missing, so no file can be checked");
      return;
    }
    String format = texts.get(Layout.FORMAT);
    String stated = format == null ? null : Card.value(format, Layout.MANIFEST_KEY);
    if (format != null && !found.getOrDefault(Layout.MANIFEST, "").equals(stated)) {
      faults.add(
          Layout.MANIFEST + ": does not match its SHA-256 in FORMAT; one of them is damaged");
    }
    Map<String, String> unlisted = new LinkedHashMap<>(found);
    unlisted.keySet().removeAll(List.of(Layout.FORMAT, Layout.MANIFEST));
    List<String> lines = manifest.lines().limit(MOST_ENTRIES).toList();
    for (int i = 0; i < lines.size(); i++) {
      Matcher line = MANIFEST_LINE.matcher(lines.get(i));
      if (line.matches()) {
        compare(safe(line.group(2)), line.group(1), unlisted);
      } else {
        faults.add(Layout.MANIFEST + ": line " + (i + 1) + " is damaged");
      }
    }
    unlisted.keySet().forEach(name -> faults.add(name + ": is not in the manifest"));
  }

  private void compare(String name, String expected, Map<String, String> unlisted) {
    String actual = unlisted.remove(name);
    if (actual == null) {
      faults.add(name + ": is missing");
    } else if (actual.equals(expected)) {
      intact.add(name);
    } else if (!actual.equals(UNREADABLE)) {
      faults.add(name + ": is damaged: its SHA-256 is not the manifest's");
    }
  }

  /** Makes a damaged name fit to print on a terminal. */
  private static String safe(String name) {
    return name.replaceAll("\\p{Cc}", "?");
  }
}
