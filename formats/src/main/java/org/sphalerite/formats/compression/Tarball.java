package org.sphalerite.formats.compression;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermission;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.sphalerite.formats.UsageException;
import org.sphalerite.support.work.Workers;

/** Writes a compressed POSIX tar whose bytes depend on no date, owner, umask or thread. */
public final class Tarball {
  /** GNU tar warns of a date as early as 1970. */
  private static final FileTime DATE = FileTime.from(Instant.parse("2000-01-01T00:00:00Z"));

  private static final int EXECUTABLE = 0100755;

  private final Compression compression;
  private final int level;
  private final int threads;

  /**
   * Checks the options of a tarball, whose name tells its compression.
   *
   * @param level from 1 to 9
   */
  public Tarball(String name, int level, int threads) {
    if (name.endsWith(".tar.xz") || name.endsWith(".txz")) {
      compression = Compression.XZ;
    } else if (name.endsWith(".tar.gz") || name.endsWith(".tgz")) {
      compression = Compression.GZIP;
    } else {
      throw new UsageException("the name " + name + " must end in .tar.xz or .tar.gz");
    }
    if (level < 1 || level > 9) {
      throw new UsageException("--compression-level must be from 1 to 9, not " + level);
    }
    this.level = level;
    this.threads = Workers.checked(threads);
  }

  /** Packs the files below a folder, and a copy for each link to one. Success closes the stream. */
  public void write(Path folder, OutputStream out) throws IOException {
    List<Path> files;
    try (Stream<Path> tree = Files.walk(folder)) {
      files = tree.filter(Files::isRegularFile).sorted().toList();
    }
    try (Workers workers = new Workers(threads)) {
      OutputStream compressed = compression.compress(out, level, workers, Workers.memory() / 2);
      TarArchiveOutputStream tar = start(compressed);
      for (Path file : files) {
        TarArchiveEntry entry = entry(folder.relativize(file).toString(), Files.size(file));
        if (Files.getPosixFilePermissions(file).contains(PosixFilePermission.OWNER_EXECUTE)) {
          entry.setMode(EXECUTABLE);
        }
        tar.putArchiveEntry(entry);
        Files.copy(file, tar);
        tar.closeArchiveEntry();
      }
      tar.finish();
      compressed.close();
    }
  }

  /** Starts a plain tar that takes any name and size. */
  public static TarArchiveOutputStream start(OutputStream out) {
    TarArchiveOutputStream tar = new TarArchiveOutputStream(out, StandardCharsets.UTF_8.name());
    tar.setLongFileMode(TarArchiveOutputStream.LONGFILE_POSIX);
    tar.setBigNumberMode(TarArchiveOutputStream.BIGNUMBER_POSIX);
    tar.setAddPaxHeadersForNonAsciiNames(true);
    return tar;
  }

  /** Returns the entry of a file, with a fixed date and no owner. */
  public static TarArchiveEntry entry(String name, long size) {
    TarArchiveEntry entry = new TarArchiveEntry(name);
    entry.setSize(size);
    entry.setLastModifiedTime(DATE);
    entry.setIds(0, 0);
    entry.setNames("", "");
    return entry;
  }
}
