package org.sphalerite.generator;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongConsumer;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.sphalerite.formats.Event;
import org.sphalerite.formats.EventWriter;
import org.sphalerite.formats.Input;
import org.sphalerite.formats.Output;
import org.sphalerite.formats.RunInfo;
import org.sphalerite.formats.provenance.EventRange;
import org.sphalerite.generator.internal.Engine;
import org.sphalerite.generator.internal.settings.Config;
import org.sphalerite.generator.internal.settings.Keys;
import org.sphalerite.support.text.Note;

/**
 * Makes the events of one {@link Settings}. Event <i>i</i> depends only on the settings, the seed
 * and <i>i</i>, so any number of threads may share a generator.
 *
 * <pre>{@code
 * Generator generator = new Generator(Settings.builder().preset("lhc").seed(1).build());
 * generator.write(Output.to(Path.of("events.lhe.gz")).withThreads(4));
 * }</pre>
 */
public final class Generator {
  private final Config config;
  private final Engine engine;

  /**
   * Computes the cross section and gets ready to make events. This is the slow step, so keep a
   * generator for all events of its settings.
   *
   * @throws SettingsException if the settings allow no events, as when the cross section is zero or
   *     the parton densities do not cover the energies, or if the leading-order matrix element
   *     would take hours for so many events
   */
  public Generator(Settings settings) {
    config = settings.config();
    try {
      engine = new Engine(config.model(), config.seed(), config.events().count());
    } catch (SettingsException e) {
      throw config.explained(e);
    }
  }

  /** Returns the version of this release, such as "2.0.0". */
  public static String version() {
    return Keys.RELEASE;
  }

  /** Returns the beams, cross sections, weight names and run card, as an event file needs them. */
  public RunInfo runInfo() {
    return engine.runInfo(config);
  }

  /** Returns the cross sections, which are known before the first event. */
  public CrossSections crossSections() {
    return new CrossSections(config, engine.crossSections());
  }

  /** Returns how many events the settings ask for: those of one shard, if they name one. */
  public long eventCount() {
    return config.events().count();
  }

  /**
   * Returns the event of a given number, without making those before it. It is in the laboratory
   * frame and the Les Houches convention. Its weight is 1, or in a weighted run a value in pb whose
   * mean is σ.
   *
   * @param number from 0 upwards; it need not be among the events that the settings ask for
   * @throws IllegalArgumentException if the number is negative
   * @throws SettingsException if a user's model fails, gives a negative or non-finite value, or
   *     exceeds the bound that was found or set for it
   */
  public Event event(long number) {
    return engine.event(number);
  }

  /**
   * Returns the {@link #eventCount} events that the settings ask for, in order. Each is made on
   * demand by {@link #event}, and fails as it does. A parallel stream gives the same events.
   */
  public Stream<Event> events() {
    return LongStream.range(config.events().first(), config.events().end()).mapToObj(engine::event);
  }

  /**
   * Writes the events that the settings ask for, as {@link #write(Output, LongConsumer)} does.
   *
   * @throws IOException if writing fails; no file is then left
   */
  public void write(Output output) throws IOException {
    write(output, done -> {});
  }

  /**
   * Writes the events that the settings ask for, and makes them on the output's threads. The card
   * records the output's digits and compression level, so that it makes the same file again.
   *
   * @param progress is told, on the calling thread, how many events are written so far
   * @throws org.sphalerite.formats.UsageException if a file is in the way, or is one that the
   *     settings were read from
   * @throws IOException if writing fails; no file is then left
   * @throws SettingsException if an event fails, as in {@link #event}; no file is then left
   */
  public void write(Output output, LongConsumer progress) throws IOException {
    output.check(config.files().stream().map(Input::of).toList());
    EventRange range = config.events();
    Config recorded = config.writtenWith(output.digits(), output.compressionLevel());
    try (EventWriter writer = EventWriter.create(output, engine.runInfo(recorded))) {
      writer.write(range.count(), index -> engine.event(range.first() + index), progress);
      writer.finish();
    }
  }

  /**
   * Returns remarks that a user should see, such as a setting that has no effect. They include
   * {@link CrossSections#warnings}.
   */
  public List<String> notes() {
    return modelNotes().map(Note::text).toList();
  }

  /**
   * Returns the remarks on the model and its normalisation, by their topics. A topic is the same
   * whatever figures its remark holds, so that a study of many settings can show each once.
   */
  public Map<String, String> notesByTopic() {
    Map<String, String> notes = new LinkedHashMap<>();
    modelNotes().forEach(note -> notes.put(note.topic(), note.text()));
    crossSections().normalisationNote().ifPresent(text -> notes.put(text, text));
    return notes;
  }

  private Stream<Note> modelNotes() {
    return Stream.concat(config.notes().stream(), engine.notes().stream());
  }

  /** Returns a table for people to read: the model, σ, and counts of the events made so far. */
  public String summary() {
    return engine.summary(config);
  }
}
