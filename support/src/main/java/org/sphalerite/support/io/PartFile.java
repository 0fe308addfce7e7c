package org.sphalerite.support.io;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.HashMap;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;

/**
 * The hidden file, {@code .NAME.RANDOM.part}, that holds an output until it is complete. Each run
 * has its own, so what a killed run leaves behind is in nobody's way; the next run for the same
 * name removes it.
 *
 * <p>A lock tells other runs that a file is alive. A split may hold more sealed files than a
 * process can keep open, so of those in one folder only the first keeps its lock, and vouches for
 * all that share the first half of its RANDOM.
 */
final class PartFile {
  /** Held while files are started, named or removed, so that shutdown sees whole steps. */
  static final Object LOCK = new Object();

  private static final int LONGEST_STEM = 50;
  private static final Set<Path> UNFINISHED = new HashSet<>();
  private static final Map<Path, Set<PartFile>> SEALED = new HashMap<>();
  private static final String RUN =
      HexFormat.of().toHexDigits(ThreadLocalRandom.current().nextInt());
  private static int started;
  private static @Nullable Leftovers leftovers;
  private static boolean hooked;
  private static boolean stopping;

  private final Path destination;
  private final boolean force;
  private final Path path;
  private FileChannel channel;
  private boolean sealed;

  private PartFile(Path destination, boolean force, Path path) throws IOException {
    this.destination = destination;
    this.force = force;
    this.path = path;
    channel = FileChannel.open(path, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
    Leftovers.lock(channel);
  }

  static PartFile create(Path destination, boolean force) throws IOException {
    String prefix = "." + stem(String.valueOf(destination.getFileName())) + ".";

    Path folder = destination.resolveSibling("");
    synchronized (LOCK) {
      requireRunning();
      if (!hooked) {
        Runtime.getRuntime().addShutdownHook(new Thread(PartFile::removeAll, "sphalerite-cleanup"));
        hooked = true;
      }
      if (leftovers == null || !leftovers.isOf(folder)) {
        leftovers = new Leftovers(folder);
      }
      leftovers.remove(prefix, RUN);
      Path path = folder.resolve(prefix + RUN + HexFormat.of().toHexDigits(started++) + ".part");
      PartFile part = new PartFile(destination, force, path);
      UNFINISHED.add(path);
      return part;
    }
  }

  static List<Path> unfinished() {
    synchronized (LOCK) {
      return List.copyOf(UNFINISHED);
    }
  }

  FileChannel channel() {
    return channel;
  }

  /** Network file systems report a full disk or quota only here. */
  void seal() throws IOException {
    if (!sealed) {
      channel.force(false);
      sealed = true;
      synchronized (LOCK) {
        Set<PartFile> inFolder = SEALED.computeIfAbsent(folder(), key -> new LinkedHashSet<>());
        inFolder.add(this);
        if (inFolder.size() > 1) {
          channel.close();
        }
      }
    }
  }

  /** Throws what would stop {@link #publish}, so that several files can be named all or none. */
  void checkPublishable() throws IOException {
    requireRunning();
    if (!force && Files.exists(destination, LinkOption.NOFOLLOW_LINKS)) {
      throw new FileAlreadyExistsException(destination.toString());
    }
    if (Files.isDirectory(destination) || !Files.exists(path)) {
      throw new FileSystemException(
          path.toString(),
          null,
          Files.exists(path) ? "a folder has taken its name" : "its unfinished file was removed");
    }
  }

  /** Takes a published file back, unless it may have replaced another. */
  void withdraw() {
    if (!force && !destination.toFile().delete()) {
      System.err.println("sphalerite: cannot remove " + destination);
    }
  }

  void publish() throws IOException {
    synchronized (LOCK) {
      requireRunning();
      passLockOn();
      if (force) {
        Files.move(path, destination, StandardCopyOption.ATOMIC_MOVE);
      } else {
        publishIfAbsent();
      }
      UNFINISHED.remove(path);
      channel.close();
    }
  }

  /** Unlike a rename, a hard link cannot replace a file that has appeared in the meantime. */
  private void publishIfAbsent() throws IOException {
    try {
      Files.createLink(destination, path);
    } catch (FileAlreadyExistsException e) {
      throw e;
    } catch (FileSystemException | UnsupportedOperationException noHardLinks) {
      Files.move(path, destination);
      return;
    }
    Files.delete(path);
  }

  void discard() throws IOException {
    synchronized (LOCK) {
      try {
        passLockOn();
        channel.close();
      } finally {
        if (UNFINISHED.remove(path)) {
          Files.deleteIfExists(path);
        }
      }
    }
  }

  /** Leaves the folder's sealed files, of which the next then holds the lock. */
  private void passLockOn() throws IOException {
    Set<PartFile> inFolder = SEALED.get(folder());
    if (inFolder == null || !inFolder.remove(this)) {
      return;
    }
    if (inFolder.isEmpty()) {
      SEALED.remove(folder());
      return;
    }
    PartFile next = inFolder.iterator().next();
    if (!next.channel.isOpen() && Files.exists(next.path)) {
      next.channel = FileChannel.open(next.path, StandardOpenOption.WRITE);
      Leftovers.lock(next.channel);
    }
  }

  /** Returns where the bytes are until they are published. */
  Path path() {
    return path;
  }

  private Path folder() {
    return path.resolveSibling("");
  }

  /** Shortens a name to leave room for the rest, and keeps different names different. */
  private static String stem(String name) {
    if (name.codePointCount(0, name.length()) <= LONGEST_STEM) {
      return name;
    }
    String digest = UUID.nameUUIDFromBytes(name.getBytes(StandardCharsets.UTF_8)).toString();
    return name.substring(0, name.offsetByCodePoints(0, LONGEST_STEM - 10)) + "~" + digest;
  }

  private static void requireRunning() throws InterruptedIOException {
    if (stopping) {
      throw new InterruptedIOException("the run was interrupted");
    }
  }

  private static void removeAll() {
    synchronized (LOCK) {
      stopping = true;
      for (Path path : UNFINISHED) {
        if (!path.toFile().delete() && Files.exists(path)) {
          System.err.println("sphalerite: cannot remove the unfinished file " + path);
        }
      }
      UNFINISHED.clear();
    }
  }
}
