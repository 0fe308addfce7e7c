package org.sphalerite.formats.tools.internal.archive;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.sphalerite.formats.EventFileException;
import org.sphalerite.formats.UsageException;
import org.sphalerite.support.io.OutputFile;

/**
 * Unpacks an archive that has been found good. Such an archive has only ordinary files with plain
 * names, and no link in the folder is followed, so nothing is written outside it.
 *
 * @param folder it need not exist
 */
public record Unpacker(Path archive, ManifestCheck check, Path folder, boolean force) {

  /** Refuses whatever stands in the way in the folder. */
  private void checkFolder() {
    if (Files.exists(folder) && !Files.isDirectory(folder)) {
      throw new UsageException(folder + " is not a folder");
    }
    List<Path> existing = new ArrayList<>();
    for (String name : check.checksums().keySet()) {
      Path file;
      try {
        file = folder.resolve(name);
      } catch (InvalidPathException e) {
        throw new UsageException("this system cannot name a file " + name + "; use a UTF-8 locale");
      }
      Path parent = name.contains("/") ? file.getParent() : null;
      if (parent != null
          && exists(parent)
          && !Files.isDirectory(parent, LinkOption.NOFOLLOW_LINKS)) {
        throw new UsageException(parent + " is a link or a file; remove it, or unpack elsewhere");
      }
      if (Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)) {
        existing.add(file);
      } else if (exists(file)) {
        throw new UsageException(file + " is not an ordinary file; remove it, or unpack elsewhere");
      }
    }
    OutputFile.check(existing, List.of(archive), force);
  }

  /** Writes the files. They appear together, once each has matched its checksum again. */
  public void unpack() throws IOException {
    checkFolder();
    List<OutputFile> files = new ArrayList<>();
    try (TarScan scan = new TarScan(archive)) {
      for (String name = scan.next(); name != null; name = scan.next()) {
        String expected = check.checksums().get(name);
        requireUnchanged(expected != null);
        Files.createDirectories(folder.resolve(name.substring(0, name.indexOf('/') + 1)));
        OutputFile file = OutputFile.create(folder.resolve(name), force);
        files.add(file);
        requireUnchanged(Layout.copy(scan.content(), file.stream()).equals(expected));
        file.seal();
      }
      requireUnchanged(files.size() == check.checksums().size());
      OutputFile.commitAll(files);
    } finally {
      OutputFile.closeAll(files);
    }
  }

  private void requireUnchanged(boolean unchanged) throws EventFileException {
    if (!unchanged) {
      throw new EventFileException(archive + " changed while it was unpacked");
    }
  }

  private static boolean exists(Path path) {
    return Files.exists(path, LinkOption.NOFOLLOW_LINKS);
  }
}
