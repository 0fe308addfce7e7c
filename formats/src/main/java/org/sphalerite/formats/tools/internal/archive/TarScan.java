package org.sphalerite.formats.tools.internal.archive;

import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.compress.archivers.tar.TarConstants;
import org.jspecify.annotations.Nullable;

/** Walks through the files of a tar. Folders, which tar adds when it repacks, are passed over. */
final class TarScan implements Closeable {
  private final TarArchiveInputStream tar;
  private final long fileSize;
  private long endOfLast;
  private boolean ordinary;

  TarScan(Path archive) throws IOException {
    fileSize = Files.size(archive);
    InputStream in = new BufferedInputStream(Files.newInputStream(archive), 1 << 16);
    tar = new TarArchiveInputStream(in, StandardCharsets.UTF_8.name());
  }

  /** Goes to the next entry, and returns its name, or null at the end. */
  @Nullable String next() throws IOException {
    for (TarArchiveEntry entry = tar.getNextEntry(); entry != null; entry = tar.getNextEntry()) {
      if (!entry.isCheckSumOK()) {
        throw new IOException("wrong checksum of a header");
      }
      endOfLast = tar.getBytesRead() + entry.getSize();
      byte type = entry.getLinkFlag();
      ordinary =
          (type == TarConstants.LF_NORMAL || type == TarConstants.LF_OLDNORM) && !entry.isSparse();
      if (!entry.isDirectory()) {
        return entry.getName().startsWith("./") ? entry.getName().substring(2) : entry.getName();
      }
    }
    return null;
  }

  /** Returns whether the entry is an ordinary file, and no link, device or sparse file. */
  boolean isOrdinary() {
    return ordinary;
  }

  /** Returns the entry's content. */
  InputStream content() {
    return tar;
  }

  /** Returns whether there is room for the two empty records that end a tar. */
  boolean hasEndMark() {
    int record = TarConstants.DEFAULT_RCDSIZE;
    return fileSize / record >= (endOfLast + record - 1) / record + 2;
  }

  @Override
  public void close() throws IOException {
    tar.close();
  }
}
