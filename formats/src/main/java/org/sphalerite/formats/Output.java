package org.sphalerite.formats;

import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.sphalerite.formats.internal.file.FileType;
import org.sphalerite.formats.internal.file.Target;
import org.sphalerite.formats.internal.file.WriteOptions;
import org.sphalerite.support.work.Workers;

/**
 * Where events go, and how they are written. Nothing is opened until an {@link EventWriter} starts,
 * and an existing file is kept unless {@link #replacing} is asked for. Immutable: each option
 * returns a new output.
 *
 * <pre>{@code
 * Output.to(Path.of("events.lhe.gz")).and(Output.to(Path.of("events.hepmc"))).withThreads(4)
 * }</pre>
 */
public final class Output {
  private static final int UNSET = -1;

  private final List<Target> targets;
  private final int digits;
  private final int level;
  private final int threads;
  private final boolean copies;

  private Output(List<Target> targets, int digits, int level, int threads, boolean copies) {
    this.targets = targets;
    this.digits = digits;
    this.level = level;
    this.threads = threads;
    this.copies = copies;
  }

  /**
   * Returns a file whose name ends in {@code .lhe}, {@code .hepmc} or {@code .hepmc3}, optionally
   * followed by {@code .gz}, {@code .xz} or {@code .bz2}.
   *
   * @throws UsageException if the name has another ending
   */
  public static Output to(Path file) {
    return of(Target.file(file, FileType.ofFile(file.toString()), false));
  }

  /**
   * Returns a file, a named pipe or a device of any name, with a type such as "lhe.gz".
   *
   * @throws UsageException unless the type is "lhe", "hepmc" or "hepmc3", optionally followed by
   *     ".gz", ".xz" or ".bz2"
   */
  public static Output to(Path file, String type) {
    return of(Target.file(file, FileType.parse(type), false));
  }

  /**
   * Returns a stream, which is flushed at the end but not closed, with a type such as "hepmc3".
   *
   * @throws UsageException unless the type is "lhe", "hepmc" or "hepmc3", optionally followed by
   *     ".gz", ".xz" or ".bz2"
   */
  public static Output to(OutputStream stream, String type) {
    return of(Target.stream(stream, FileType.parse(type)));
  }

  /**
   * Returns the type that a file's name stands for, such as "lhe.gz" or "hepmc3", or nothing if its
   * ending is not one of an event file. The letter case plays no part.
   */
  public static Optional<String> typeOf(String name) {
    return FileType.ofName(name)
        .map(type -> type.format().name().toLowerCase(Locale.ROOT) + type.compression().ending());
  }

  private static Output of(Target target) {
    return new Output(List.of(target), UNSET, UNSET, 1, false);
  }

  /**
   * Returns an output that writes the same events to another's places too, with this one's options.
   */
  public Output and(Output other) {
    List<Target> all = Stream.concat(targets.stream(), other.targets.stream()).toList();
    return new Output(all, digits, level, threads, copies);
  }

  /**
   * Returns an output that replaces those of its files that exist, once the new ones are finished.
   * It does not extend to files that {@link #and} adds later.
   */
  public Output replacing() {
    return new Output(
        targets.stream().map(Target::replacing).toList(), digits, level, threads, copies);
  }

  /**
   * Sets the significant digits of the events' numbers. The default is what the run's card records,
   * or 11.
   *
   * @throws UsageException unless the value is from 6 to 17
   */
  public Output withDigits(int value) {
    return new Output(targets, inRange("--digits", value, 6, 17), level, threads, copies);
  }

  /**
   * Sets the compression level, from 1 (fastest) to 9 (smallest).
   *
   * @throws UsageException if the level is outside that range
   */
  public Output withCompressionLevel(int value) {
    return new Output(
        targets, digits, inRange("--compression-level", value, 1, 9), threads, copies);
  }

  /**
   * Sets the number of threads, which is 1 by default and never changes the bytes.
   *
   * @throws UsageException if the number is below 1
   */
  public Output withThreads(int value) {

    return new Output(targets, digits, level, Workers.checked(value), copies);
  }

  /** Returns an output for events that were read from a file: by default it drops no digit. */
  public Output forCopies() {
    return new Output(targets, digits, level, threads, true);
  }

  /** Returns the digits of {@link #withDigits}, or nothing if the default holds. */
  public OptionalInt digits() {
    return digits == UNSET ? OptionalInt.empty() : OptionalInt.of(digits);
  }

  /** Returns the level of {@link #withCompressionLevel}, or nothing if the default holds. */
  public OptionalInt compressionLevel() {
    return level == UNSET ? OptionalInt.empty() : OptionalInt.of(level);
  }

  /** Returns whether any of the files and streams is in a given format. */
  public boolean writes(Format format) {
    return targets.stream().anyMatch(target -> target.type().format() == format);
  }

  /**
   * Checks, before any work, that the files can be started. It writes nothing.
   *
   * @throws UsageException if a file is in the way, has no folder, is named twice or is one of the
   *     inputs; not even {@link #replacing} allows the last
   */
  public void check(List<Input> inputs) {
    List<Path> sources = inputs.stream().flatMap(input -> input.file().stream()).toList();
    Target.check(targets, sources);
  }

  List<Target> targets() {
    return targets;
  }

  WriteOptions options(RunInfo run) {
    WriteOptions defaults = copies ? WriteOptions.forCopyOf(run) : WriteOptions.forRun(run);
    return new WriteOptions(
        digits().orElse(defaults.digits()),
        compressionLevel().orElse(defaults.compressionLevel()),
        threads);
  }

  private static int inRange(String what, int value, int low, int high) {
    if (value < low || value > high) {
      throw new UsageException(what + " must be from " + low + " to " + high + ", not " + value);
    }
    return value;
  }
}
