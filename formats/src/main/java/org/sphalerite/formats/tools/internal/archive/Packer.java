package org.sphalerite.formats.tools.internal.archive;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.commons.codec.digest.DigestUtils;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.sphalerite.formats.EventFileException;
import org.sphalerite.formats.EventReader;
import org.sphalerite.formats.compression.Tarball;

/**
 * Packs samples into a POSIX tar whose bytes depend only on the files' names and contents: not on
 * their order, folders, dates or owners.
 */
public final class Packer {
  private interface Content {
    InputStream open() throws IOException;
  }

  private record Member(String origin, long size, String sha256, Content content) {}

  private final Map<String, Member> members = new TreeMap<>();

  /** Adds an event file and its cards. The file is read to its end, so that no bad one is kept. */
  public void addSample(Path file) throws IOException {
    addFile("samples/", file);
    List<String> cards;
    try (EventReader reader = EventReader.open(file)) {
      cards = reader.runInfo().cards();
      while (reader.next() != null) {
        // The reader checks each event.
      }
    }
    for (int i = 0; i < cards.size(); i++) {
      String name = "cards/" + file.getFileName() + (i == 0 ? "" : "." + (i + 1)) + ".card";
      add(name, text("a card of " + file, cards.get(i)));
    }
  }

  /** Adds any other file. */
  public void addExtra(Path file) throws IOException {
    addFile("extras/", file);
  }

  /** Returns the names in the manifest. */
  public List<String> names() {
    return List.copyOf(members.keySet());
  }

  /** Writes the archive, and leaves the stream open. */
  public void write(OutputStream out) throws IOException {
    StringBuilder lines = new StringBuilder();
    members.forEach((name, member) -> lines.append(member.sha256() + "  " + name + "\n"));
    Member manifest = text(Layout.MANIFEST, lines.toString());
    String format =
        (Layout.VERSION_KEY + " = " + Layout.VERSION + "\n")
            + (Layout.MANIFEST_KEY + " = " + manifest.sha256() + "\n");

    TarArchiveOutputStream tar = Tarball.start(out);
    write(tar, Layout.FORMAT, text(Layout.FORMAT, format));
    write(tar, Layout.MANIFEST, manifest);
    for (Map.Entry<String, Member> member : members.entrySet()) {
      write(tar, member.getKey(), member.getValue());
    }
    tar.finish();
    out.flush();
  }

  private static void write(TarArchiveOutputStream tar, String name, Member member)
      throws IOException {
    tar.putArchiveEntry(Tarball.entry(name, member.size()));
    try (InputStream in = member.content().open()) {
      if (!Layout.copy(in, tar).equals(member.sha256())) {
        throw new EventFileException(member.origin() + " changed while it was packed");
      }
    }
    tar.closeArchiveEntry();
  }

  private void addFile(String folder, Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      String sha256 = Layout.copy(in, OutputStream.nullOutputStream());
      Content content = () -> Files.newInputStream(file);
      add(folder + file.getFileName(), new Member("" + file, Files.size(file), sha256, content));
    }
  }

  private void add(String name, Member member) throws EventFileException {
    if (!Layout.isMember(name)) {
      throw new EventFileException(
          "cannot pack " + member.origin() + ": its name has a backslash or a control character");
    }
    Member other = members.putIfAbsent(name, member);
    if (other != null) {
      throw new EventFileException(
          other.origin() + " and " + member.origin() + " would both be " + name + "; rename one");
    }
  }

  private static Member text(String origin, String text) {
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    return new Member(
        origin, bytes.length, DigestUtils.sha256Hex(bytes), () -> new ByteArrayInputStream(bytes));
  }
}
