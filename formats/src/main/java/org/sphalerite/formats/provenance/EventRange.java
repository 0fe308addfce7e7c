package org.sphalerite.formats.provenance;

/** Consecutive events: so many, from a first number on. */
public record EventRange(long first, long count) {

  /** Returns the number that follows that of the last event. */
  public long end() {
    return first + count;
  }

  /** Returns one of several slices, whose sizes differ by at most one event. */
  public EventRange slice(Shard shard) {
    long from = boundary(shard.index(), shard.count());
    return new EventRange(first + from, boundary(shard.index() + 1, shard.count()) - from);
  }

  /** Returns ⌊count × index / slices⌋. No product overflows for up to 3e9 slices. */
  long boundary(long index, long slices) {
    return count / slices * index + count % slices * index / slices;
  }
}
