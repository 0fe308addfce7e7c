package org.sphalerite.formats;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongConsumer;
import java.util.function.LongFunction;
import org.sphalerite.formats.internal.file.FileType;
import org.sphalerite.formats.internal.file.SampleWriter;
import org.sphalerite.support.io.OutputFile;

/**
 * Writes events to an LHE 3.0 or HepMC3 file, which appears under its name only when it is
 * finished. Not thread-safe.
 *
 * <pre>{@code
 * try (EventWriter writer = EventWriter.create(Path.of("events.lhe.gz"), runInfo)) {
 *   for (Event event : events) {
 *     writer.write(event);
 *   }
 *   writer.finish();
 * }
 * }</pre>
 */
public final class EventWriter implements Closeable {
  private final SampleWriter writer;

  private final Output output;

  private EventWriter(SampleWriter writer, Output output) {
    this.writer = writer;
    this.output = output;
  }

  /**
   * Starts a file. Numbers get 11 significant digits, unless the run's card sets others.
   *
   * @param path a name that ends in {@code .lhe}, {@code .hepmc} or {@code .hepmc3}, optionally
   *     followed by {@code .gz}, {@code .xz} or {@code .bz2}
   * @throws FileAlreadyExistsException if the file exists
   * @throws EventFileException if the name has another ending, or the file cannot be written
   * @throws IOException if the system refuses the file for another reason
   */
  public static EventWriter create(Path path, RunInfo runInfo) throws IOException {
    if (FileType.ofName(path.toString()).isEmpty()) {
      throw new EventFileException(path + ": the name must end in " + Format.ENDINGS);
    }
    if (Files.exists(path) && !OutputFile.isDevice(path)) {
      throw new FileAlreadyExistsException(path.toString());
    }
    return create(Output.to(path), runInfo);
  }

  /**
   * Starts all the files and streams of an output, and writes the run's header to each.
   *
   * @throws EventFileException if a file exists and the output is not {@linkplain Output#replacing
   *     replacing}, if its folder is missing, or if the header holds NaN or an infinity
   * @throws IOException if the system refuses a file for another reason
   */
  public static EventWriter create(Output output, RunInfo runInfo) throws IOException {
    return new EventWriter(
        SampleWriter.open(runInfo, output.targets(), output.options(runInfo)), output);
  }

  /**
   * Adds an event. LHE takes events in the Les Houches convention; HepMC3 takes both conventions.
   * The members of a group must follow one another. Events may be written in batches, so a later
   * call may report this one's fault. After any failure the file can no longer be finished.
   *
   * @throws EventFileException if an event holds NaN or an infinity, has another number of weights
   *     than the run, or does not fit the format
   * @throws IOException if writing fails
   * @throws IllegalStateException if the writer is finished or closed, or has failed before
   */
  public void write(Event event) throws IOException {
    writer.write(event);
  }

  /**
   * Adds independent events that are made on the output's threads.
   *
   * @param source gives the events 0 to count − 1; it must be thread-safe
   * @param progress is told, on the calling thread, how many of them are written so far
   * @throws IllegalArgumentException if an event is a member of a group
   * @throws IOException if an event or the writing fails, as in {@link #write(Event)}
   * @throws IllegalStateException if the writer is finished or closed, or has failed before
   */
  public void write(long count, LongFunction<Event> source, LongConsumer progress)
      throws IOException {
    writer.write(count, source, progress);
  }

  /**
   * Completes the files and gives them their names. Streams are flushed and left open.
   *
   * @throws IOException if a waiting event or the writing fails, or if a file that may not be
   *     replaced has appeared meanwhile
   * @throws IllegalStateException if the writer is closed or has failed before
   */
  public void finish() throws IOException {
    finishAll(List.of(this));
  }

  /**
   * Finishes under another header, for what is known only after the last event. The files are
   * written a second time. If any target is a stream or a pipe, all keep their first header.
   *
   * @param amended a description that fits the events that were written
   * @return whether the header was replaced
   * @throws IOException as {@link #finish} does
   */
  public boolean finishAs(RunInfo amended) throws IOException {
    List<Path> drafts = writer.seal().stream().flatMap(file -> file.draft().stream()).toList();
    if (drafts.size() < output.targets().size()) {
      finish();
      return false;
    }
    try (EventReader first = EventReader.open(drafts.get(0));
        EventWriter second = create(output, amended)) {
      for (Event event = first.next(); event != null; event = first.next()) {
        second.write(
            amended.declaresProcesses() ? event.toBuilder().crossSection(null).build() : event);
      }
      second.finish();
    }
    return true;
  }

  /**
   * Completes the files and frees the threads, but leaves the naming to {@link #finishAll}.
   *
   * @throws IOException if a waiting event or the writing fails
   * @throws IllegalStateException if the writer is closed or has failed before
   */
  public void complete() throws IOException {
    writer.seal();
  }

  /**
   * Finishes several writers, whose files get their names only once all are complete. Each writer
   * must still be closed.
   *
   * @throws IOException if one of them fails, as in {@link #finish}
   * @throws IllegalStateException if one of them is closed or has failed before
   */
  public static void finishAll(List<EventWriter> writers) throws IOException {
    List<OutputFile> files = new ArrayList<>();
    for (EventWriter each : writers) {
      files.addAll(each.writer.seal());
    }
    OutputFile.commitAll(files);
  }

  /**
   * Frees the threads and discards the files, unless {@link #finish} has succeeded. What a stream
   * or a pipe has been sent cannot be taken back.
   *
   * @throws IOException if an unfinished file cannot be closed or removed
   */
  @Override
  public void close() throws IOException {
    writer.close();
  }
}
