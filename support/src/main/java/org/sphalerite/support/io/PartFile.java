package org.sphalerite.support.io;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.Collectors;

/** The hidden sibling, {@code .NAME.RANDOM.part}, that holds an output until it is complete. */
final class PartFile {
  /** Held while files are started, named or removed, so that shutdown sees whole steps. */
  static final Object LOCK = new Object();

  /** A name may have 255 bytes, of which the hidden one needs 23 for itself. */
  private static final int LONGEST_STEM = 232;

  private static final Set<Path> UNFINISHED = new HashSet<>();
  private static boolean hooked;
  private static boolean stopping;

  private final Path destination;
  private final boolean force;
  private final Path path;
  private final FileChannel channel;
  private boolean sealed;

  PartFile(Path destination, boolean force) throws IOException {
    this.destination = destination;
    this.force = force;
    byte[] name = String.valueOf(destination.getFileName()).getBytes(StandardCharsets.UTF_8);
    Object stem =
        name.length > LONGEST_STEM ? UUID.nameUUIDFromBytes(name) : destination.getFileName();
    String random = HexFormat.of().toHexDigits(ThreadLocalRandom.current().nextLong());
    path = destination.resolveSibling("." + stem + "." + random + ".part");
    synchronized (LOCK) {
      requireRunning();
      hookShutdown();
      channel = FileChannel.open(path, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
      UNFINISHED.add(path);
    }
    try {
      // Tells other runs that the file is being written. The system drops it if the process dies.
      channel.tryLock();
    } catch (IOException noLocks) {
      // Then no other run can take a lock either, and none removes the file.
    }
  }

  Path path() {
    return path;
  }

  OutputStream stream() {
    return Channels.newOutputStream(channel);
  }

  /** Network file systems report a full disk or quota only here. */
  void seal() throws IOException {
    if (!sealed) {
      channel.force(false);
      channel.close();
      sealed = true;
    }
  }

  /** Throws what would stop {@link #publish}, so that several files can be named all or none. */
  void checkPublishable() throws IOException {
    requireRunning();
    if (!force && Files.exists(destination, LinkOption.NOFOLLOW_LINKS)) {
      throw new FileAlreadyExistsException(destination.toString());
    } else if (Files.isDirectory(destination)) {
      throw new IOException("a folder has taken its name");
    } else if (!Files.exists(path)) {
      throw new IOException("its unfinished file was removed, as by another run to that name");
    }
  }

  /** Gives the file its name. The caller holds {@link #LOCK}. */
  void publish() throws IOException {
    if (force) {
      Files.move(path, destination, StandardCopyOption.ATOMIC_MOVE);
    } else {
      try {
        // Unlike a rename, a hard link cannot replace a file that has appeared in the meantime.
        Files.createLink(destination, path);
      } catch (FileSystemException | UnsupportedOperationException takenOrNoHardLinks) {
        Files.move(path, destination);
      }
    }
    discard();
  }

  /** Takes a published file back, unless it may have replaced another. */
  void withdraw() {
    if (!force) {
      remove(destination);
    }
  }

  void discard() throws IOException {
    synchronized (LOCK) {
      try (channel) {
        if (UNFINISHED.remove(path)) {
          Files.deleteIfExists(path);
        }
      }
    }
  }

  /**
   * Removes what killed runs have left under the names that are now published. It lists each folder
   * once, since a split may have thousands of files. The caller holds {@link #LOCK}.
   */
  static void removeLeftovers(List<PartFile> published) {
    Set<String> stems = published.stream().map(part -> stem(part.path)).collect(Collectors.toSet());
    for (Path folder :
        published.stream().map(part -> part.path.resolveSibling("")).distinct().toList()) {
      try (DirectoryStream<Path> hidden = Files.newDirectoryStream(folder, ".*.part")) {
        for (Path file : hidden) {
          if (stems.contains(stem(file)) && !UNFINISHED.contains(file)) {
            removeUnlessLocked(file);
          }
        }
      } catch (IOException | DirectoryIteratorException unlisted) {
        // Leftovers are in nobody's way, so they never fail a run.
      }
    }
  }

  private static String stem(Path file) {
    return file.toString().replaceFirst("\\.[0-9a-f]{16}\\.part\\z", "/");
  }

  private static void removeUnlessLocked(Path file) throws IOException {
    if (Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)) {
      try (FileChannel other = FileChannel.open(file, StandardOpenOption.WRITE)) {
        if (other.tryLock() != null) {
          Files.delete(file);
        }
      }
    }
  }

  private static void requireRunning() throws InterruptedIOException {
    if (stopping) {
      throw new InterruptedIOException("the run was interrupted");
    }
  }

  private static void hookShutdown() {
    if (!hooked) {
      Runtime.getRuntime().addShutdownHook(new Thread(PartFile::removeAll, "sphalerite-cleanup"));
      hooked = true;
    }
  }

  private static void removeAll() {
    synchronized (LOCK) {
      stopping = true;
      UNFINISHED.forEach(PartFile::remove);
    }
  }

  private static void remove(Path file) {
    if (!file.toFile().delete() && Files.exists(file)) {
      System.err.println("sphalerite: cannot remove " + file);
    }
  }
}
