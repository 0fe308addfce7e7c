package org.sphalerite.cli.internal.console;

import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;
import org.sphalerite.formats.Input;
import org.sphalerite.support.text.Wording;

/** Shows how many megabytes of a file are read, once a reading has taken a second. */
public final class ReadingBar implements LongConsumer {
  private static final long PATIENCE = TimeUnit.SECONDS.toNanos(1);
  private static final int LONGEST_NAME = 20;

  private final Messages messages;
  private final Input input;
  private @Nullable Progress bar;
  private boolean reading;
  private long start;

  public ReadingBar(Messages messages, Input input) {
    this.messages = messages;
    this.input = input;
  }

  @Override
  public synchronized void accept(long bytes) {
    if (!reading) {
      start = System.nanoTime();
    }
    reading = bytes >= 0;
    if (bar == null && reading && System.nanoTime() - start > PATIENCE) {
      String name =
          Wording.printable(
              input.file().map(Path::getFileName).map(Path::toString).orElse(input.name()));
      long size = input.file().map(file -> file.toFile().length()).orElse(0L);
      bar = new Progress(messages);
      bar.startBytes(name.substring(0, Math.min(name.length(), LONGEST_NAME)), size, bytes);
    }
    if (bar != null && reading) {
      bar.accept(bytes);
    } else if (bar != null) {
      bar.close();
      bar = null;
    }
  }
}
