package org.sphalerite.formats.internal.file;

import java.util.OptionalInt;
import java.util.stream.Stream;
import org.sphalerite.formats.RunInfo;
import org.sphalerite.formats.provenance.Card;
import org.sphalerite.support.text.Decimal;

/**
 * How a sample is written. {@code Output} checks the ranges.
 *
 * @param digits the significant digits of events' numbers, or {@link Decimal#EXACT_DIGITS}
 * @param compressionLevel 1 (fastest) to 9 (smallest), or {@link #DEFAULT_LEVEL}
 * @param threads the number of threads, which never changes the bytes
 */
public record WriteOptions(int digits, int compressionLevel, int threads) {
  /** Each kind of compression's own default level. */
  public static final int DEFAULT_LEVEL = 0;

  /** Eleven digits, the default compression and one thread. */
  public static final WriteOptions DEFAULT = new WriteOptions(11, DEFAULT_LEVEL, 1);

  /** Returns the options for new events: the defaults, or what the run's card records. */
  public static WriteOptions forRun(RunInfo run) {
    return new WriteOptions(
        recorded(run, Card.DIGITS).orElse(DEFAULT.digits),
        recorded(run, Card.COMPRESSION_LEVEL).orElse(DEFAULT_LEVEL),
        1);
  }

  /** Returns the options for events that were read from a file, which lose no digit. */
  public static WriteOptions forCopyOf(RunInfo run) {
    WriteOptions recorded = forRun(run);
    // Beyond 15 digits, several texts give one double; only the run's own setting finds its text.
    return recorded.digits > 15
        ? recorded
        : new WriteOptions(Decimal.EXACT_DIGITS, recorded.compressionLevel, 1);
  }

  /** Returns the highest value of a key on the run's cards, ignoring any that is out of range. */
  private static OptionalInt recorded(RunInfo run, String key) {
    String valid = key.equals(Card.DIGITS) ? "[6-9]|1[0-7]" : "[1-9]";
    return run.cards().stream()
        .flatMap(card -> Stream.ofNullable(Card.value(card, key)))
        .filter(value -> value.matches(valid))
        .mapToInt(Integer::parseInt)
        .max();
  }
}
