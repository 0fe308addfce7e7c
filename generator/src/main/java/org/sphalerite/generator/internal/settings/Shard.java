package org.sphalerite.generator.internal.settings;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sphalerite.generator.SettingsException;
import org.sphalerite.generator.internal.text.Numbers;

/** One of several equal slices of a sample, counted from 0. */
public record Shard(long index, long count) {

  static Codec<Shard> codec() {
    return Codec.of("I/N", Shard::parse, shard -> shard.index + "/" + shard.count);
  }

  /** Returns the place of this slice's first event among so many. */
  public long start(long events) {
    return boundary(events, index);
  }

  /** Returns the number of events in this slice. */
  public long size(long events) {
    return boundary(events, index + 1) - start(events);
  }

  private long boundary(long events, long slices) {
    return events / count * slices + events % count * slices / count;
  }

  private static Shard parse(String text) {
    Matcher parts = Pattern.compile("(\\d{1,9}) ?/ ?(\\d{1,9})").matcher(text);
    if (!parts.matches() || Long.parseLong(parts.group(1)) >= Long.parseLong(parts.group(2))) {
      throw new SettingsException(
          Numbers.quote(text) + " must be I/N with I from 0 to N-1, such as 0/10");
    }
    return new Shard(Long.parseLong(parts.group(1)), Long.parseLong(parts.group(2)));
  }
}
