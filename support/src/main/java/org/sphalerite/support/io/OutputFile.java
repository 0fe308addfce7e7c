package org.sphalerite.support.io;

import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.apache.commons.io.IOExceptionList;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.function.IOConsumer;
import org.apache.commons.io.output.ClosedOutputStream;
import org.apache.commons.io.output.ProxyOutputStream;
import org.jspecify.annotations.Nullable;
import org.sphalerite.formats.EventFileException;
import org.sphalerite.formats.UsageException;

/**
 * A file that appears under its name only when it is complete.
 *
 * <p>The bytes go to a hidden file beside it, which {@link #commit} renames and {@link #close} or
 * the end of the process removes. Devices and named pipes are written directly. A symbolic link is
 * followed, and stays.
 */
public final class OutputFile implements Closeable {
  private static final int MOST_LINKS = 40;
  private static final int BUFFER_BYTES = 32 << 10;

  private final NamedStream stream;
  private final @Nullable Closeable device;
  private final @Nullable PartFile part;
  private final String name;

  private OutputFile(
      OutputStream raw, @Nullable Closeable device, @Nullable PartFile part, String name) {
    this.stream = new NamedStream(new BufferedOutputStream(raw, BUFFER_BYTES));
    this.device = device;
    this.part = part;
    this.name = name;
  }

  /**
   * Starts a file.
   *
   * @param force whether an existing file may be replaced
   * @throws EventFileException if something is in the way
   */
  public static OutputFile create(Path path, boolean force) throws IOException {
    String obstacle = obstacle(path, force);
    if (obstacle != null) {
      throw new EventFileException(obstacle);
    }
    if (isDevice(path)) {
      OutputStream device =
          Files.newOutputStream(path, StandardOpenOption.WRITE, StandardOpenOption.APPEND);
      return new OutputFile(device, device, null, path.toString());
    }
    try {
      PartFile part = new PartFile(destination(path), force);
      return new OutputFile(part.stream(), null, part, path.toString());
    } catch (AccessDeniedException e) {
      throw new AccessDeniedException(path.toString());
    } catch (FileSystemException e) {
      throw failure(path.toString(), e);
    }
  }

  public static OutputFile borrow(OutputStream stream) {
    return new OutputFile(stream, null, null, "the output");
  }

  /**
   * The rule of all commands, to apply before any work: an output can be started, is named once,
   * and is none of the inputs under any name. Force does not lift the last, since a slip of the
   * hand would cost the only copy.
   *
   * @throws UsageException naming the file and the way out
   */
  public static void check(List<Path> outputs, List<Path> inputs, boolean force) {
    Set<Object> sources = new HashSet<>();
    inputs.stream().filter(Files::isRegularFile).forEach(input -> sources.add(identity(input)));
    Set<Object> seen = new HashSet<>();
    for (Path output : outputs) {
      Object identity = identity(output);
      if (sources.contains(identity)) {
        throw new UsageException(output + " is the input; write to another name");
      }
      String obstacle = obstacle(output, force);
      if (obstacle != null) {
        throw new UsageException(obstacle);
      }
      if (!seen.add(identity)) {
        throw new UsageException(output + " is named as an output twice");
      }
    }
  }

  /** Returns what is equal for all the names of one file, links of both kinds included. */
  private static Object identity(Path path) {
    try {
      Object key =
          Files.isRegularFile(path)
              ? Files.readAttributes(path, BasicFileAttributes.class).fileKey()
              : null;
      return key != null ? key : destination(path);
    } catch (IOException unreachable) {
      return path;
    }
  }

  /** Returns why a file cannot be started, in words for a user, or null if nothing is known. */
  private static @Nullable String obstacle(Path path, boolean force) {
    if (Files.isDirectory(path)) {
      return path + " is a folder; name a file";
    }
    if (isDevice(path)) {
      return null;
    }
    if (!force && Files.exists(path)) {
      return exists(path);
    }
    try {
      Path folder = destination(path).getParent();
      return folder == null || Files.isWritable(folder)
          ? null
          : "cannot write " + path + ": no permission to write in its folder";
    } catch (NoSuchFileException e) {
      return "cannot write " + path + ": its folder does not exist";
    } catch (IOException e) {
      return "cannot write " + path + ": " + reason(e);
    }
  }

  /** Returns whether a path is a device, a named pipe or an open descriptor like /dev/stdout. */
  public static boolean isDevice(Path path) {
    Path absolute = path.toAbsolutePath().normalize();
    boolean descriptor =
        absolute.startsWith("/dev/stdout")
            || absolute.startsWith("/dev/stderr")
            || absolute.startsWith("/dev/fd")
            || absolute.startsWith("/proc/self/fd");
    return Files.exists(path)
        && !Files.isDirectory(path)
        && (descriptor || !Files.isRegularFile(path));
  }

  /** Returns the one name of the file that a path leads to, whether or not that exists yet. */
  private static Path destination(Path path) throws IOException {
    Path file = path.toAbsolutePath();
    for (int links = 0; Files.isSymbolicLink(file); links++) {
      if (links == MOST_LINKS) {
        throw new FileSystemException(path.toString(), null, "its symbolic links form a loop");
      }
      file = file.resolveSibling(Files.readSymbolicLink(file));
    }
    Path folder = file.getParent();
    if (folder == null || !Files.isDirectory(folder)) {
      throw new NoSuchFileException(String.valueOf(folder));
    }
    return folder.toRealPath().resolve(file.getFileName());
  }

  /**
   * Returns where a file's bytes are until it is committed. A stream or a device has no such place.
   */
  public Optional<Path> draft() {
    return Optional.ofNullable(part).map(PartFile::path);
  }

  /** Returns the buffered stream to write to. Closing it does nothing. */
  public OutputStream stream() {
    return stream;
  }

  /** Brings all that was written to the disk, without naming the file yet. */
  public void seal() throws IOException {
    stream.release();
    try {
      if (part != null) {
        part.seal();
      } else if (device != null) {
        device.close();
      }
    } catch (IOException e) {
      throw failure(name, e);
    }
  }

  /** Gives the file its name. */
  public void commit() throws IOException {
    commitAll(List.of(this));
  }

  /** Names several files, once all are safely on the disk. An interrupt does not part them. */
  public static void commitAll(List<OutputFile> files) throws IOException {
    for (OutputFile file : files) {
      file.seal();
    }
    synchronized (PartFile.LOCK) {
      for (OutputFile file : files) {
        file.onPart(PartFile::checkPublishable);
      }
      List<PartFile> published = new ArrayList<>();
      try {
        for (OutputFile file : files) {
          file.onPart(PartFile::publish);
          file.onPart(published::add);
        }
      } catch (IOException e) {
        published.forEach(PartFile::withdraw);
        throw e;
      }
      PartFile.removeLeftovers(published);
    }
  }

  /** Discards the file, unless it was committed. */
  @Override
  public void close() throws IOException {
    if (part != null) {
      part.discard();
    } else if (device != null) {
      device.close();
    }
  }

  /** Closes every file, even if closing one fails. */
  public static void closeAll(List<? extends Closeable> files) throws IOException {
    try {
      IOUtils.close(files.toArray(Closeable[]::new));
    } catch (IOExceptionList failures) {
      throw failures.getCause(0, IOException.class);
    }
  }

  private void onPart(IOConsumer<PartFile> step) throws IOException {
    try {
      if (part != null) {
        step.accept(part);
      }
    } catch (FileAlreadyExistsException e) {
      throw new EventFileException(exists(name), e);
    } catch (IOException e) {
      throw failure(name, e);
    }
  }

  private static String exists(Object path) {
    return path + " exists; add --force to replace it";
  }

  private static EventFileException failure(String name, IOException cause) {
    return new EventFileException("cannot write " + name + ": " + reason(cause), cause);
  }

  /** Returns the cause of a failure in words, without the file's name. */
  public static String reason(IOException failure) {
    if (failure instanceof NoSuchFileException) {
      return "no such file or folder";
    } else if (failure instanceof AccessDeniedException) {
      return "permission denied";
    }
    String reason =
        failure instanceof FileSystemException system ? system.getReason() : failure.getMessage();
    String kind = failure.getClass().getSimpleName().replace("Exception", "");
    return reason != null
        ? reason
        : kind.replaceAll("\\B(?=[A-Z][a-z])", " ").toLowerCase(Locale.ROOT);
  }

  /** Adds the file's name to the system's message, such as "No space left on device". */
  private final class NamedStream extends ProxyOutputStream {
    NamedStream(OutputStream raw) {
      super(raw);
    }

    /** Empties and frees the buffer, since a split may hold thousands of sealed files. */
    void release() throws IOException {
      if (!(out instanceof ClosedOutputStream)) {
        flush();
        out = ClosedOutputStream.INSTANCE;
      }
    }

    @Override
    protected void handleIOException(IOException cause) throws IOException {
      throw failure(name, device == null ? cause : ClosedPipe.ifPipe(Path.of(name), cause));
    }

    @Override
    public void close() {}
  }
}
