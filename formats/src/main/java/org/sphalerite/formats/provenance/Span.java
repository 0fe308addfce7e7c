package org.sphalerite.formats.provenance;

import java.util.ArrayList;
import java.util.List;

/**
 * Consecutive events of an original sample.
 *
 * @param sample the id of an {@link Origin}, and after a slash the seed, or a name for events whose
 *     places in the origin are not known
 * @param first the place of the first, counted from 0; for a seed, its event number
 * @param count their number
 */
public record Span(String sample, long first, long count) {

  /** Returns the events that some run cards name. */
  static List<Span> of(List<Card> cards) {
    return joined(cards.stream().map(card -> of(card.seed(), card.range())).toList());
  }

  /** Returns some events of one of Sphalerite's seeds. */
  static Span of(long seed, EventRange events) {
    return new Span(Origin.SPHALERITE + "/" + seed, events.first(), events.count());
  }

  /** Returns the number of events in some spans. */
  public static long size(List<Span> spans) {
    return spans.stream().mapToLong(Span::count).sum();
  }

  /** Returns the same events in the same order, in as few spans as that allows. */
  static List<Span> joined(List<Span> spans) {
    List<Span> joined = new ArrayList<>();
    for (Span span : spans) {
      Span last = joined.isEmpty() ? null : joined.get(joined.size() - 1);
      if (last != null && last.sample.equals(span.sample) && last.end() == span.first) {
        joined.set(joined.size() - 1, last.between(last.first, span.end()));
      } else if (span.count > 0) {
        joined.add(span);
      }
    }
    return joined;
  }

  /** Returns the events from one position up to another, counted through all the spans. */
  static List<Span> between(List<Span> spans, long from, long to) {
    List<Span> kept = new ArrayList<>();
    long position = 0;
    for (Span span : spans) {
      long start = Math.max(from - position, 0);
      long end = Math.min(to - position, span.count);
      if (start < end) {
        kept.add(span.between(span.first + start, span.first + end));
      }
      position += span.count;
    }
    return kept;
  }

  Span between(long from, long to) {
    return new Span(sample, from, to - from);
  }

  long end() {
    return first + count;
  }

  /** Tells whether these are events of one of Sphalerite's seeds. */
  public boolean isOf(long seed) {
    return sample.equals(Origin.SPHALERITE + "/" + seed);
  }

  String origin() {
    return sample.split("/", 2)[0];
  }

  /** Returns these events as messages name them: Sphalerite's by number, others from 1. */
  public String text() {
    String seed = sample.replaceFirst("^" + Origin.SPHALERITE + "/(-?\\d+)$", "$1");
    return seed.equals(sample)
        ? "the events " + (first + 1) + " to " + end() + " of one sample"
        : "the events " + first + " to " + (end() - 1) + " of seed " + seed;
  }
}
