package org.sphalerite.formats.provenance;

import java.util.ArrayList;
import java.util.List;
import org.sphalerite.formats.EventFileException.Kind;
import org.sphalerite.formats.internal.text.Fault;
import org.sphalerite.formats.internal.text.Place;

/** The events that a Sphalerite file holds according to its run cards. */
public final class CardRanges {
  /** The version of the layout of Sphalerite's own part of a header. */
  public static final String FORMAT = "1";

  private final List<EventRange> ranges = new ArrayList<>();

  private int current;
  private long given;
  private long next;

  public CardRanges(List<String> cards) {
    for (String card : cards) {
      Card.lenient(card).map(Card::range).ifPresent(ranges::add);
    }
    if (ranges.size() < cards.size()) {
      ranges.clear();
    }
  }

  /** Refuses a version of Sphalerite's own layout that this release does not know. */
  public static void checkFormat(String format, Place place) throws Fault {
    if (!format.equals(FORMAT)) {
      throw place.fault(
          Kind.FORMAT,
          "the file is in Sphalerite's format "
              + Place.quote(format)
              + ", and this release reads format "
              + FORMAT
              + "; use a newer Sphalerite");
    }
  }

  /** Returns the number of the next event: from the cards, or else counted from 0. */
  public long nextNumber() {
    while (current < ranges.size() && given == ranges.get(current).count()) {
      current++;
      given = 0;
    }
    if (current < ranges.size()) {
      next = ranges.get(current).first() + given++;
    }
    return next++;
  }
}
