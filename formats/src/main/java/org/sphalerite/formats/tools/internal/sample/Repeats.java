package org.sphalerite.formats.tools.internal.sample;

import java.io.IOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.sphalerite.formats.Event;
import org.sphalerite.formats.EventFileException;
import org.sphalerite.formats.EventReader;
import org.sphalerite.formats.provenance.Fingerprint;
import org.sphalerite.formats.provenance.Ledger;
import org.sphalerite.formats.provenance.Span;

/**
 * Finds the same events in two files, in bounded memory. If two stretches of one run overlap, then
 * one of them holds the other's first event, so all first events are sought. Two merged files may
 * share a stretch in their middle; for that, a selection of pairs of neighbours is sought too.
 */
public final class Repeats {
  private static final int MOST_PAIRS = 100_000;

  private record Spot(int input, long place) {}

  private record Sighting(Spot here, Spot there) {}

  private final List<StoredSample> inputs;
  private final Map<Long, Spot> firstEvents = new HashMap<>();
  private final Map<Long, Spot> pairs = new HashMap<>();
  private final Map<Long, Sighting> sightings = new LinkedHashMap<>();
  private final Set<Long> unremarkable = new HashSet<>();

  /** Pairs are remembered if these bits of their hash are 0. */
  private long mask;

  private long previous;

  public Repeats(List<StoredSample> inputs) throws IOException {
    this.inputs = inputs;
    for (int i = 0; i < inputs.size(); i++) {
      try (EventReader reader = EventReader.open(inputs.get(i).input().withThreads(1))) {
        Event first = reader.next();
        if (first != null) {
          Fingerprint print = Fingerprint.of(first);
          firstEvents.putIfAbsent(print.finals(), new Spot(i, 1));
          firstEvents.putIfAbsent(print.collision(), new Spot(i, 1));
        }
      }
    }
  }

  /** Takes the next event of an input, whose place counts from 1. */
  public void add(int input, long place, Fingerprint print) {
    Spot here = new Spot(input, place);
    compare(firstEvents, print.finals(), here);
    if (print.collision() != print.finals()) {
      compare(firstEvents, print.collision(), here);
    }
    long pair = Fingerprint.mix(Fingerprint.mix(0, previous), print.collision());
    if (inputs.size() > 1 && place > 1 && previous != print.collision() && (pair & mask) == 0) {
      pairs.putIfAbsent(pair, here);
      compare(pairs, pair, here);
      if (pairs.size() > MOST_PAIRS) {
        mask = 2 * mask + 1;
        pairs.keySet().removeIf(hash -> (hash & mask) != 0);
      }
    }
    previous = print.collision();
  }

  /** Throws if an event came twice. */
  public void check() throws EventFileException {
    for (Map.Entry<Long, Sighting> entry : sightings.entrySet()) {
      if (!unremarkable.contains(entry.getKey())) {
        throw new EventFileException(
            "cannot merge the same events twice: "
                + (name(entry.getValue().here) + " is " + name(entry.getValue().there)));
      }
    }
  }

  private void compare(Map<Long, Spot> known, long hash, Spot here) {
    Spot there = known.get(hash);
    if (there == null
        || there.equals(here)
        || sightings.size() + unremarkable.size() > MOST_PAIRS) {
      return;
    }
    Sighting earlier = sightings.get(hash);
    if (there.input == here.input || (earlier != null && earlier.here.input == here.input)) {
      // Where events look alike within a file, as for a resonance at rest, that proves nothing.
      unremarkable.add(hash);
    } else if (!areParts(here.input, there.input)) {
      sightings.putIfAbsent(hash, new Sighting(here, there));
    }
  }

  /** Parts that know their places in one sample may hold whatever repeats that sample had. */
  private boolean areParts(int input, int other) {
    List<Ledger> both = List.of(inputs.get(input).ledger(), inputs.get(other).ledger());
    return both.stream()
            .allMatch(part -> part.isRecorded() && part.cards().isEmpty() && part.cuts().isEmpty())
        && both.stream().flatMap(part -> part.spans().stream()).map(Span::sample).distinct().count()
            == 1;
  }

  private String name(Spot spot) {
    return "event " + spot.place + " of " + inputs.get(spot.input).name();
  }
}
