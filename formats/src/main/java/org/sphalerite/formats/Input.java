package org.sphalerite.formats;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.LongConsumer;
import org.apache.commons.io.input.ProxyInputStream;
import org.jspecify.annotations.Nullable;
import org.sphalerite.support.work.Workers;

/**
 * Where events come from, and how they are to be read. The content tells the format and the
 * compression, so the name plays no part. Immutable: each option returns a new input. An input of
 * an ordinary file may be read any number of times, and one of a stream or a pipe only once.
 */
public final class Input {
  private final String name;
  private final @Nullable Path file;
  private final InputStream stream;
  private final Options options;

  private record Options(boolean rescuing, int threads, @Nullable LongConsumer progress) {
    static final Options DEFAULT = new Options(false, 1, null);
  }

  private Input(String name, @Nullable Path file, InputStream stream, Options options) {
    this.name = name;
    this.file = file;
    this.stream = stream;
    this.options = options;
  }

  /** Returns a file, a named pipe or a device. It is not opened yet, and need not exist yet. */
  public static Input of(Path file) {
    return new Input(file.toString(), file, InputStream.nullInputStream(), Options.DEFAULT);
  }

  /**
   * Returns a stream, which can be read once and is then closed.
   *
   * @param name what messages call it
   */
  public static Input of(InputStream stream, String name) {
    return new Input(name, null, stream, Options.DEFAULT);
  }

  /** Returns an input with this one's name, threads and rescuing, but the bytes of a stream. */
  public Input through(InputStream bytes) {
    return new Input(name, null, bytes, new Options(options.rescuing, options.threads, null));
  }

  /** Returns this input under another name in messages. */
  public Input named(String otherName) {
    return new Input(otherName, file, stream, options);
  }

  /**
   * Returns an input that, if truncated, ends after its last whole event or group. {@link
   * EventReader#truncation} then tells of the loss. Any other fault is still an error.
   */
  public Input rescuing() {
    return new Input(name, file, stream, new Options(true, options.threads, options.progress));
  }

  /**
   * Returns an input that is parsed and worked on by some threads, in place of the caller's alone.
   * They never change the events, the warnings or the first error.
   *
   * @throws UsageException if the number is below 1
   */
  public Input withThreads(int threads) {
    return new Input(
        name,
        file,
        stream,
        new Options(options.rescuing, Workers.checked(threads), options.progress));
  }

  /**
   * Returns an input whose every reading is watched.
   *
   * @param progress is told, on any thread, how many stored bytes are read so far, and −1 when the
   *     reading ends
   */
  public Input withProgress(LongConsumer progress) {
    return new Input(name, file, stream, new Options(options.rescuing, options.threads, progress));
  }

  /** Returns what messages call it. */
  public String name() {
    return name;
  }

  /** Returns its path, unless it is a stream. */
  public Optional<Path> file() {
    return Optional.ofNullable(file);
  }

  /** Returns whether {@link #rescuing} was asked for. */
  public boolean isRescuing() {
    return options.rescuing;
  }

  /** Returns the number of threads that parse the input, which is 1 by default. */
  public int threads() {
    return options.threads;
  }

  /**
   * Returns the bytes as they are stored, so still compressed. The caller closes the stream.
   *
   * @throws EventFileException if the path is a folder
   * @throws IOException if the file is missing or cannot be opened
   */
  public InputStream open() throws IOException {
    if (file != null && Files.isDirectory(file)) {
      throw new EventFileException(name + ": this is a folder, not an event file");
    }
    InputStream bytes = file == null ? stream : Files.newInputStream(file);
    return options.progress == null ? bytes : new Progress(bytes, options.progress);
  }

  /** Tells a listener how many bytes are read so far, and −1 when it is closed, by any thread. */
  private static final class Progress extends ProxyInputStream {
    private final LongConsumer listener;
    private long total;

    Progress(InputStream in, LongConsumer listener) {
      super(in);
      this.listener = listener;
    }

    @Override
    protected synchronized void afterRead(int count) {
      if (count > 0 && total >= 0) {
        total += count;
        listener.accept(total);
      }
    }

    @Override
    public void close() throws IOException {
      synchronized (this) {
        if (total >= 0) {
          total = -1;
          listener.accept(total);
        }
      }
      super.close();
    }
  }
}
