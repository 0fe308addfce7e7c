package org.sphalerite.formats.tools;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.sphalerite.formats.CrossSectionEstimate;
import org.sphalerite.formats.Event;
import org.sphalerite.formats.EventFileException;
import org.sphalerite.formats.EventReader;
import org.sphalerite.formats.EventWriter;
import org.sphalerite.formats.Format;
import org.sphalerite.formats.Input;
import org.sphalerite.formats.Output;
import org.sphalerite.formats.RunInfo;
import org.sphalerite.formats.UsageException;
import org.sphalerite.formats.internal.file.FileType;
import org.sphalerite.formats.provenance.EventRange;
import org.sphalerite.formats.provenance.Shard;
import org.sphalerite.formats.tools.internal.sample.Headers;
import org.sphalerite.formats.tools.internal.sample.StoredSample;
import org.sphalerite.formats.tools.internal.sample.Survey;
import org.sphalerite.support.io.OutputFile;

/**
 * Cuts a sample into consecutive parts, each with the whole header and cross section. Events and
 * weights stay as they are, and a group counts as one event. The parts appear together, once the
 * whole input has proved good. Each records what it is a part of, so that {@link Merge} misses one
 * that is absent. The input is read twice, so it is no stream.
 *
 * <pre>{@code
 * Split.intoParts(Input.of(Path.of("events.lhe.gz")), 8).writeTo("job{}.lhe.gz");
 * }</pre>
 */
public final class Split {
  private static final int MOST_PARTS = 100_000;
  private static final String NUMBER = "{}";

  private final StoredSample sample;
  private final Survey survey;
  private final List<EventRange> parts = new ArrayList<>();

  /** One of {@code count} and {@code size} is 0, and follows from the other. */
  private Split(Input input, int count, long size) throws IOException {
    sample = StoredSample.of(input);
    survey =
        sample.ledger().hasOwnCards()
            ? new Survey(sample)
            : Survey.of(sample, 0, (place, print) -> {});
    long events = survey.ledger().acceptedEvents();
    if (events == 0) {
      throw new EventFileException(input.name() + " holds no events");
    }
    long wanted = count > 0 ? count : (events - 1) / size + 1;
    if (wanted > Math.min(events, MOST_PARTS)) {
      throw new UsageException(
          ("cannot cut " + events + " events into " + wanted + " parts")
              + ("; ask for at most " + Math.min(events, MOST_PARTS)));
    }
    for (int i = 0; i < wanted; i++) {
      parts.add(
          count > 0
              ? new EventRange(0, events).slice(new Shard(i, count))
              : new EventRange(i * size, Math.min(size, events - i * size)));
    }
  }

  /**
   * Counts a file's events, for some parts whose sizes differ by at most one, as shards do.
   *
   * @throws UsageException if the number is below 1, if there would be more parts than events, or
   *     if the input is a stream
   * @throws IOException if the file cannot be read, is damaged, or holds no event
   */
  public static Split intoParts(Input input, int count) throws IOException {
    requirePositive("--parts", count);
    return new Split(input, count, 0);
  }

  /**
   * Counts a file's events, for parts of a given size. The last may be smaller.
   *
   * @throws UsageException if the number is below 1, if there would be more parts than events, or
   *     if the input is a stream
   * @throws IOException if the file cannot be read, is damaged, or holds no event
   */
  public static Split bySize(Input input, long events) throws IOException {
    requirePositive("--events", events);
    return new Split(input, 0, events);
  }

  /** Returns the number of parts. */
  public int parts() {
    return parts.size();
  }

  /**
   * Returns a part's name. The numbers have one width, so that the names sort in order.
   *
   * @param pattern a name with {} for the number; without that, a.lhe gives a-000.lhe
   * @param part counted from 0
   * @throws UsageException if the pattern has neither {} nor the ending of an event file
   */
  public String name(String pattern, int part) {
    int width = Math.max(3, Integer.toString(parts() - 1).length());
    String number = String.format(Locale.ROOT, "%0" + width + "d", part);
    if (pattern.contains(NUMBER)) {
      return pattern.replace(NUMBER, number);
    }
    int ending = pattern.length() - FileType.endingOf(pattern).length();
    if (ending == pattern.length()) {
      throw new UsageException(
          "cannot name parts after " + pattern + "; give -o a name ending in " + Format.ENDINGS);
    }
    return pattern.substring(0, ending) + "-" + number + pattern.substring(ending);
  }

  /**
   * Writes the parts to new files, with the names that {@link #name} gives.
   *
   * @throws IOException if an input cannot be read or is damaged, or if the output cannot be
   *     written; no output file is then left
   */
  public Outcome writeTo(String pattern) throws IOException {
    return writeTo(part -> Output.to(Path.of(name(pattern, part))));
  }

  /**
   * Writes each part, counted from 0, to an output of its own.
   *
   * @throws UsageException if an output is the input, or if HepMC is to become LHE
   * @throws IOException if an input cannot be read or is damaged, or if the output cannot be
   *     written; no output file is then left
   */
  public Outcome writeTo(IntFunction<Output> outputOfPart) throws IOException {
    List<Output> outputs = IntStream.range(0, parts()).mapToObj(outputOfPart).toList();
    Output all = join(outputs);
    all.check(List.of(sample.input()));
    Outcome outcome = new Outcome();
    sample.checkCopy(
        all,
        "split a HepMC file into .hepmc files, or make LHE of it first with sphalerite convert",
        outcome::note);
    CrossSectionEstimate estimate = survey.tally().lastEstimate();
    if (parts() > 1 && survey.ledger().sumsToSigma(sample.strategy())) {
      outcome.note("the weights add up to σ over all parts together, not within each");
    }
    SampleStatistics written = new SampleStatistics(sample.run());
    List<EventWriter> writers = new ArrayList<>();
    try (EventReader reader = EventReader.open(sample.input())) {
      for (int i = 0; i < parts(); i++) {
        EventRange part = parts.get(i);
        Output output = outputs.get(i).forCopies();
        RunInfo run =
            Headers.restate(
                reader.runInfo(), survey.ledger().splitOff(part), output.compressionLevel());
        EventWriter writer = EventWriter.create(output, run);
        writers.add(writer);
        while (written.independentEvents() < part.end()) {
          Event event = reader.next();
          if (event == null) {
            throw sample.miscounted("fewer");
          }
          event = estimate == null ? event : event.toBuilder().crossSection(estimate).build();
          writer.write(event);
          written.add(event);
        }
        writer.complete();
      }
      if (reader.next() != null) {
        throw sample.miscounted("more");
      }
      EventWriter.finishAll(writers);
      outcome.takeWarnings(reader);
    } finally {
      OutputFile.closeAll(writers);
    }
    return outcome.of(written);
  }

  /** Joins by halves: one by one, many parts would take quadratic time. */
  private static Output join(List<Output> outputs) {
    int half = outputs.size() / 2;
    return half == 0
        ? outputs.get(0)
        : join(outputs.subList(0, half)).and(join(outputs.subList(half, outputs.size())));
  }

  private static void requirePositive(String what, long value) {
    if (value < 1) {
      throw new UsageException(what + " must be at least 1");
    }
  }
}
