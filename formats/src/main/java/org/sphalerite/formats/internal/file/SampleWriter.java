package org.sphalerite.formats.internal.file;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.function.LongConsumer;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;
import org.sphalerite.formats.Event;
import org.sphalerite.formats.EventFileException;
import org.sphalerite.formats.Format;
import org.sphalerite.formats.RunInfo;
import org.sphalerite.formats.internal.text.Encoder;
import org.sphalerite.support.io.OutputFile;
import org.sphalerite.support.text.TextBuffer;
import org.sphalerite.support.work.OrderedQueue;
import org.sphalerite.support.work.Workers;

/**
 * Writes one sample to several targets: call {@code write} as often as needed, then {@link #seal},
 * and always {@link #close}.
 *
 * <p>Worker threads make and format batches of events, and compress chunks of the text. The calling
 * thread puts both in order. The bytes depend on neither the threads nor the batches, and memory
 * does not grow with the sample. A failure on any thread is thrown to the caller, after which the
 * sample cannot be finished.
 */
public final class SampleWriter implements Closeable {
  private static final int BATCH_BYTES = 256 << 10;

  /** One target, and the place of its format among the encoders. */
  private record Output(int encoder, OutputStream stream) {}

  /** Events as text, in each format. */
  private record Batch(int events, List<TextBuffer> texts) {}

  private final List<Encoder> encoders = new ArrayList<>();
  private final List<OutputFile> files = new ArrayList<>();
  private final List<Output> outputs = new ArrayList<>();
  private final Workers workers;
  private final long batchBytes;
  private final OrderedQueue<Batch> pending;
  private final Queue<List<TextBuffer>> spare = new ArrayDeque<>();
  private List<Event> waiting = new ArrayList<>();
  private @Nullable Event last;
  private long waitingBytes;
  private long submitted;
  private long written;
  private long writtenBytes;
  private final GroupBuffer groups = new GroupBuffer();
  private boolean usable = true;
  private boolean sealed;

  private SampleWriter(int threads) {
    workers = new Workers(threads);
    long memory = Workers.memory() / 16;
    pending = new OrderedQueue<>(workers.window(), memory);
    batchBytes = Math.min(BATCH_BYTES, memory / workers.window());
  }

  /** Opens the targets and writes their headers. */
  public static SampleWriter open(RunInfo run, List<Target> targets, WriteOptions options)
      throws IOException {
    SampleWriter writer = new SampleWriter(options.threads());
    try {
      writer.start(run, targets, options);
      return writer;
    } catch (IOException | RuntimeException e) {
      writer.close();
      throw e;
    }
  }

  /** Adds one event. A fault in it may be reported by a later call. */
  public void write(Event event) throws IOException {
    begin();
    if (event.group().size() == 1 && groups.isEmpty()) {
      add(event);
    } else {
      for (Event ready : groups.add(event)) {
        add(ready);
      }
    }
    usable = true;
  }

  private void add(Event event) throws IOException {
    waiting.add(event);
    last = event;
    // An event in memory, with its text, takes about this much.
    waitingBytes += 500 + 200L * event.particles().size() + 40L * event.weightCount();
    if (waitingBytes >= batchBytes || workers.window() == 1) {
      submitWaiting();
    }
  }

  /**
   * Adds events that are made on all threads.
   *
   * @param count the number of events
   * @param source gives the events 0 to count − 1; it must be thread-safe
   * @param progress is told, on the calling thread, how many of them are written so far
   */
  public void write(long count, LongFunction<Event> source, LongConsumer progress)
      throws IOException {
    begin();
    flushEvents();
    long before = written;
    for (long next = 0; next < count; ) {
      // The events so far tell how many fill a batch. Until then, batches are single events.
      long fitting = written == 0 ? 1 : batchBytes / (writtenBytes / written + 1);
      int size = (int) Math.min(count - next, Math.max(1, fitting));
      submit(next, size, index -> alone(source.apply(index)));
      next += size;
      progress.accept(written - before);
    }
    while (!pending.isEmpty()) {
      writeOldest();
      progress.accept(written - before);
    }
    usable = true;
  }

  /** Completes the targets, and returns their files for the caller to commit. */
  public List<OutputFile> seal() throws IOException {
    if (sealed) {
      return List.copyOf(files);
    }
    begin();
    flushEvents();
    List<TextBuffer> footers = buffers();
    for (int i = 0; i < encoders.size(); i++) {
      encoders.get(i).footer(last, footers.get(i));
    }
    send(footers);
    for (Output output : outputs) {
      output.stream().close();
    }
    for (OutputFile file : files) {
      file.seal();
    }
    workers.close();
    outputs.clear();
    spare.clear();
    sealed = true;
    return List.copyOf(files);
  }

  /** Stops the threads, and discards the files unless they were finished. */
  @Override
  public void close() throws IOException {
    usable = false;
    sealed = false;
    workers.close();
    pending.clear();
    OutputFile.closeAll(files);
  }

  private void start(RunInfo run, List<Target> targets, WriteOptions options) throws IOException {
    List<Format> formats = new ArrayList<>();
    List<TextBuffer> headers = new ArrayList<>();
    for (Target target : targets) {
      Format format = target.type().format();
      if (!formats.contains(format)) {
        TextBuffer header = new TextBuffer(4096);
        try {
          Encoder encoder = target.type().encoder(run, options.digits());
          encoder.header(header);
          encoders.add(encoder);
        } catch (IllegalArgumentException e) {
          throw new EventFileException("cannot write the header: " + e.getMessage(), e);
        }
        formats.add(format);
        headers.add(header);
      }
    }
    for (Target target : targets) {
      OutputFile file = target.open();
      files.add(file);
      long memory = Workers.memory() / 3 / targets.size();
      OutputStream stream =
          target
              .type()
              .compression()
              .compress(file.stream(), options.compressionLevel(), workers, memory);
      outputs.add(new Output(formats.indexOf(target.type().format()), stream));
    }
    send(headers);
  }

  /** Every step marks the writer usable again only if it ends without a failure. */
  private void begin() {
    if (!usable) {
      throw new IllegalStateException("the writer is finished, closed or has failed");
    }
    usable = false;
  }

  private void flushEvents() throws IOException {
    for (Event ready : groups.take()) {
      add(ready);
    }
    submitWaiting();
    while (!pending.isEmpty()) {
      writeOldest();
    }
  }

  private void submitWaiting() throws IOException {
    List<Event> events = waiting;
    if (!events.isEmpty()) {
      waiting = new ArrayList<>();
      waitingBytes = 0;
      submit(0, events.size(), index -> events.get((int) index));
    }
  }

  private void submit(long first, int size, LongFunction<Event> source) throws IOException {
    List<TextBuffer> texts = buffers();
    long place = submitted;
    pending.add(workers.submit(() -> encode(first, size, source, place, texts)), batchBytes);
    submitted += size;
    if (pending.isFull()) {
      writeOldest();
    }
  }

  private Batch encode(
      long first, int size, LongFunction<Event> source, long place, List<TextBuffer> texts)
      throws EventFileException {
    for (int i = 0; i < size; i++) {
      Event event = source.apply(first + i);
      try {
        for (int k = 0; k < encoders.size(); k++) {
          encoders.get(k).event(event, texts.get(k));
        }
      } catch (IllegalArgumentException e) {
        throw new EventFileException(
            "cannot write event " + (place + i + 1) + " of the output: " + e.getMessage(), e);
      }
    }
    return new Batch(size, texts);
  }

  private void writeOldest() throws IOException {
    Batch batch = pending.take();
    written += batch.events();
    for (TextBuffer text : batch.texts()) {
      writtenBytes += text.length();
    }
    send(batch.texts());
    batch.texts().forEach(TextBuffer::clear);
    spare.add(batch.texts());
  }

  private void send(List<TextBuffer> texts) throws IOException {
    for (Output output : outputs) {
      texts.get(output.encoder()).writeTo(output.stream());
    }
  }

  private List<TextBuffer> buffers() {
    if (!spare.isEmpty()) {
      return spare.remove();
    }
    List<TextBuffer> texts = new ArrayList<>();
    for (int i = 0; i < encoders.size(); i++) {
      texts.add(new TextBuffer(8192));
    }
    return texts;
  }

  private static Event alone(Event event) {
    if (event.group().size() > 1) {
      throw new IllegalArgumentException("write the members of a group one by one");
    }
    return event;
  }
}
