package org.sphalerite.formats.provenance;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.LongStream;

/** Finds the shards that are missing among some run cards, and joins the cards of what is whole. */
final class Shards {

  /** What the shards of one run have in common. */
  private record Run(String major, long seed, EventRange events, long shards) {
    static Run of(Card card) {
      return new Run(
          series(card),
          card.seed(),
          new EventRange(card.firstEvent(), card.events()),
          card.shards());
    }

    /** Returns the shard that holds an event. */
    long shardOf(long event) {
      long low = 0;
      for (long high = shards - 1; low < high; ) {
        long middle = (low + high + 1) >>> 1;
        if (events.first() + events.boundary(middle, shards) <= event) {
          low = middle;
        } else {
          high = middle - 1;
        }
      }
      return low;
    }
  }

  private final List<Card> cards;
  private final Map<Run, String> missing = new LinkedHashMap<>();

  /** Takes the cards to join, and those that name what the files held when they were whole. */
  Shards(List<Card> given, List<Card> named) {
    cards = given.stream().distinct().sorted(Card.ORDER).toList();
    Coverage present = new Coverage(Span.of(named));
    Set<Run> seen = new HashSet<>();
    for (Card card : cards) {
      Run run = Run.of(card);
      if (run.shards > 1 && seen.add(run)) {
        List<Span> gaps = present.lacking(List.of(Span.of(run.seed, run.events)));
        if (!gaps.isEmpty()) {
          missing.put(run, describe(run, gaps) + " (version " + card.version() + ")");
        }
      }
    }
  }

  /** Returns a sentence for each run that lacks shards. */
  List<String> missing() {
    return List.copyOf(missing.values());
  }

  /** Returns the events of the runs that some cards belong to, whole. */
  static List<Span> runs(List<Card> cards) {
    return new Coverage(
            cards.stream().map(card -> Span.of(card.seed(), Run.of(card).events)).toList())
        .spans();
  }

  /** Returns the result's cards. Shards of an incomplete run keep theirs, for a later merge. */
  List<Card> joined(Consumer<String> notes) {
    List<Card> joined = new ArrayList<>();
    for (Card given : cards) {
      Card card =
          missing.containsKey(Run.of(given)) ? given : given.forRange(given.start(), given.end());
      Card last = joined.isEmpty() ? card : joined.get(joined.size() - 1);
      boolean sameRun =
          !joined.isEmpty() && last.seed() == card.seed() && last.shards() + card.shards() == 2;
      if (sameRun && last.end() >= card.start() && series(last).equals(series(card))) {
        joined.set(
            joined.size() - 1, last.forRange(last.start(), Math.max(last.end(), card.end())));
      } else {
        if (sameRun && last.end() < card.start()) {
          EventRange gap = new EventRange(last.end(), card.start() - last.end());
          notes.accept("no input has " + Span.of(card.seed(), gap).text());
        }
        joined.add(card);
      }
    }
    return joined;
  }

  private static String describe(Run run, List<Span> gaps) {
    Set<String> names = new LinkedHashSet<>();
    boolean inPart = false;
    for (Span gap : gaps) {
      long first = run.shardOf(gap.first());
      long last = run.shardOf(gap.end() - 1);
      inPart |=
          gap.count()
              < run.events.boundary(last + 1, run.shards) - run.events.boundary(first, run.shards);
      if (last - first > 2) {
        names.add(first + "/" + run.shards + " to " + last + "/" + run.shards);
      } else {
        LongStream.rangeClosed(first, last).forEach(shard -> names.add(shard + "/" + run.shards));
      }
    }
    String list = String.join(", ", names);
    return (list.contains(" ") ? "shards " + list + " are" : "shard " + list + " is")
        + (inPart ? " missing, at least in part," : " missing")
        + (" from the run of " + run.events.count() + " events with seed " + run.seed);
  }

  /** Returns the major version. All its releases make the same events of one card. */
  private static String series(Card card) {
    return card.version().split("\\.", 2)[0];
  }
}
