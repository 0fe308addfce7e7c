package org.sphalerite.formats.tools.internal.convert;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.sphalerite.formats.Event;
import org.sphalerite.support.text.Wording;

/** What a conversion could not keep, each kind once, with the number of events that had it. */
public final class Losses {
  private static final int MOST_KINDS = 100;

  private static final class Count {
    long events;
    long lastEvent;
  }

  private final List<String> ofRun = new ArrayList<>();
  private final Map<String, Count> ofEvents = new LinkedHashMap<>();
  private final int digits;
  private long event;

  /** Starts the list for an output, given the digits that its user chose, if any. */
  public Losses(OptionalInt digits) {
    this.digits = digits.orElse(Integer.MAX_VALUE);
  }

  /** Goes on to an event of the input. */
  public void nextEvent(Event next) {
    event++;
    if (next.extras().digits() > digits) {
      inEvent("digits beyond the " + digits + " that were asked for");
    }
  }

  public void inRun(String what) {
    if (ofRun.size() <= MOST_KINDS) {
      ofRun.add(ofRun.size() < MOST_KINDS ? what : "more of the header than is listed here");
    }
  }

  /** Notes a text of the run, unless it is empty. */
  void inRun(String what, String text) {
    if (!text.isBlank()) {
      inRun(what + " (" + Wording.counted(text.lines().count(), "line") + ")");
    }
  }

  void inEvent(String what) {
    boolean fits = ofEvents.size() < MOST_KINDS || ofEvents.containsKey(what);
    Count count = ofEvents.computeIfAbsent(fits ? what : "other things", key -> new Count());
    count.events += count.lastEvent == event ? 0 : 1;
    count.lastEvent = event;
  }

  void inEvent(String what, boolean lost) {
    if (lost) {
      inEvent(what);
    }
  }

  public List<String> describe() {
    List<String> lines = new ArrayList<>(ofRun);
    ofEvents.forEach(
        (what, count) -> lines.add(what + " (" + Wording.counted(count.events, "event") + ")"));
    return lines;
  }

  /** Returns a name from the file, made short. */
  static String name(String name) {
    return name.length() > 60 ? name.substring(0, 60) + "..." : name;
  }
}
