package org.sphalerite.formats.provenance;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One of several equal slices of a sample, counted from 0. */
public record Shard(long index, long count) {

  private static final Pattern SPELLING = Pattern.compile("(\\d{1,9}) ?/ ?(\\d{1,9})");

  /** Reads I/N, if I is below N. */
  public static Optional<Shard> parse(String text) {
    Matcher parts = SPELLING.matcher(text);
    return parts.matches()
        ? Optional.of(new Shard(Long.parseLong(parts.group(1)), Long.parseLong(parts.group(2))))
            .filter(shard -> shard.index < shard.count)
        : Optional.empty();
  }

  /** Returns I/N. */
  public String text() {
    return index + "/" + count;
  }
}
