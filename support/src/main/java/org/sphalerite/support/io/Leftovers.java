package org.sphalerite.support.io;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * The part files that killed runs have left in one folder. A live run holds a lock on its own,
 * which the system drops when the process dies. Removing them is a courtesy, and never fails a run.
 */
final class Leftovers {
  private static final Pattern RANDOM_END = Pattern.compile("[0-9a-f]{16}\\.part");

  private final Path folder;
  private final List<Path> files = new ArrayList<>();
  private final Map<String, Boolean> abandoned = new HashMap<>();

  /** Lists the folder once, since a split may start thousands of files in it. */
  Leftovers(Path folder) {
    this.folder = folder;
    try (DirectoryStream<Path> all = Files.newDirectoryStream(folder)) {
      for (Path file : all) {
        if (file.toString().endsWith(".part")) {
          files.add(file);
        }
      }
    } catch (IOException | DirectoryIteratorException e) {
      files.clear();
    }
  }

  boolean isOf(Path other) {
    return folder.equals(other);
  }

  /** Removes the abandoned part files of one output, whose names share a beginning. */
  void remove(String prefix, String thisRun) {
    files.removeIf(
        file -> {
          String name = String.valueOf(file.getFileName());
          return name.startsWith(prefix)
              && RANDOM_END.matcher(name.substring(prefix.length())).matches()
              && !run(file).equals(thisRun)
              && abandoned.computeIfAbsent(run(file), this::holdsNoLock)
              && file.toFile().delete();
        });
  }

  private static String run(Path file) {
    String name = file.toString();
    int end = name.length() - "01234567.part".length();
    return name.substring(Math.max(0, end - 8), Math.max(0, end));
  }

  /** Lists the folder anew, since the lock may be on a file that was started later. */
  private boolean holdsNoLock(String run) {
    return new Leftovers(folder)
        .files.stream().filter(file -> run(file).equals(run)).allMatch(Leftovers::isFree);
  }

  /** Marks a file as in use, and returns whether it was free. Some file systems have no locks. */
  static boolean lock(FileChannel channel) {
    try {
      return channel.tryLock() != null;
    } catch (IOException | OverlappingFileLockException e) {
      return false;
    }
  }

  private static boolean isFree(Path file) {
    if (!Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)) {
      return false;
    }
    try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
      return lock(channel);
    } catch (IOException e) {
      return false;
    }
  }
}
