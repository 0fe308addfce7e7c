package org.sphalerite.shower.internal;

import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.sphalerite.formats.EventWriter;
import org.sphalerite.formats.Output;
import org.sphalerite.formats.RunInfo;

/** Writes showered events. Closing it discards a file that is not finished. */
public final class FileDestination implements Destination<EventOutcome>, Closeable {
  private final Output output;
  private final int mostReady;
  private final List<EventOutcome> ready = new ArrayList<>();
  private @Nullable RunInfo run;
  private @Nullable EventWriter writer;

  public FileDestination(Output output, int threads) {
    this.output = output;
    mostReady = 2 * threads;
  }

  @Override
  public void start(RunInfo header) {
    run = header;
  }

  @Override
  public EventOutcome work(EventOutcome outcome) {
    return outcome;
  }

  /** Lets single events that are done gather, so that the writer's threads can share them. */
  @Override
  public void accept(List<EventOutcome> group, boolean moreIsDone) throws IOException {
    if (group.size() > 1) {
      writeReady();
      for (EventOutcome member : group) {
        writer().write(member.showered());
      }
      return;
    }
    ready.addAll(group);
    if (!moreIsDone || ready.size() >= mostReady) {
      writeReady();
    }
  }

  @Override
  public boolean finish(@Nullable RunInfo amended) throws IOException {
    writeReady();
    if (amended != null) {
      return writer().finishAs(amended);
    }
    writer().finish();
    return true;
  }

  @Override
  public void close() throws IOException {
    if (writer != null) {
      writer.close();
    }
  }

  private void writeReady() throws IOException {
    if (!ready.isEmpty()) {
      writer().write(ready.size(), index -> ready.get((int) index).showered(), written -> {});
      ready.clear();
    }
  }

  private EventWriter writer() throws IOException {
    if (writer == null) {
      writer = EventWriter.create(output, Objects.requireNonNull(run));
    }
    return writer;
  }
}
