package org.sphalerite.shower.internal;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.sphalerite.formats.EventReader;
import org.sphalerite.formats.Input;
import org.sphalerite.formats.exchange.Rereadable;

/** Hard events that can be read again: a file, a copy of a pipe, or events that are made anew. */
public final class HardSource implements Closeable {
  private static final long MOST_KEPT = 64 << 20;

  private final Input input;
  private final Rereadable stored;
  private final @Nullable Supplier<InputStream> text;

  /** Takes an input, and what makes its bytes if it has none of its own. */
  public HardSource(Input input, @Nullable Supplier<InputStream> text) {
    this.input = input;
    this.text = text;
    stored = new Rereadable(input);
  }

  /** Returns how many bytes of events may stay in memory, so that they are not made again. */
  long room() {
    return text == null ? 0 : Math.min(MOST_KEPT, Runtime.getRuntime().maxMemory() / 6);
  }

  /** Starts the first reading. */
  EventReader open() throws IOException {
    return text == null ? stored.open() : reopen();
  }

  /** Starts a later reading, on the caller's thread. */
  EventReader reopen() throws IOException {
    Input plain = input.withThreads(1).withProgress(bytes -> {});
    return text == null ? stored.reopen(plain) : EventReader.open(plain.through(text.get()));
  }

  @Override
  public void close() throws IOException {
    stored.close();
  }
}
