package org.sphalerite.validation;

import java.util.List;
import org.sphalerite.formats.Event;
import org.sphalerite.formats.RunInfo;
import org.sphalerite.validation.internal.limits.RegionTally;
import org.sphalerite.validation.internal.limits.Selection;
import org.sphalerite.validation.internal.weights.StatedRules;

/**
 * Gives the {@link Acceptance} of events that are in memory, just as a file of them would. It keeps
 * no event. Only {@link #judge} is safe on several threads.
 *
 * <pre>{@code
 * AcceptanceCounter counter = Acceptance.builder().counter("my sample", run);
 * for (Event event : events) {
 *   counter.add(counter.judge(event));
 * }
 * AcceptanceTable table = counter.finish(run).tables().get(0);
 * }</pre>
 */
public final class AcceptanceCounter {
  private final String name;
  private final Selection selection;
  private final RegionTally tally;
  private boolean finished;

  /** An event whose objects have been found. */
  public static final class Judged {
    private final RegionTally judge;
    private final RegionTally.Judged result;

    private Judged(RegionTally judge, RegionTally.Judged result) {
      this.judge = judge;
      this.result = result;
    }
  }

  AcceptanceCounter(String name, RunInfo run, Selection selection, StatedRules rules) {
    this.name = name;
    this.selection = selection;
    tally = new RegionTally(run, selection, rules);
  }

  /**
   * Finds an event's objects, which is nearly all of the work, and counts nothing. Only its final
   * particles and its weights matter.
   */
  public Judged judge(Event event) {
    return new Judged(tally, tally.judge(event));
  }

  /**
   * Counts the sample's next event. The order tells which events form a group.
   *
   * @throws IllegalArgumentException if another counter judged the event
   * @throws IllegalStateException after {@link #finish}
   */
  public void add(Judged event) {
    requireOpen();
    if (!event.judge.equals(tally)) {
      throw new IllegalArgumentException("another counter judged this event");
    }
    tally.add(event.result);
  }

  /**
   * Returns the result, with one table.
   *
   * @param run the header that a file of the counted events would have. It gives the run cards, the
   *     cuts and the caveats, such as for events that a shower lost.
   * @throws IllegalStateException if called twice
   */
  public Acceptance finish(RunInfo run) {
    requireOpen();
    finished = true;
    return new Acceptance(selection, List.of(tally.finish(name, run)));
  }

  private void requireOpen() {
    if (finished) {
      throw new IllegalStateException("the count of " + name + " is finished");
    }
  }
}
