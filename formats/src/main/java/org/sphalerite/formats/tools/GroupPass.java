package org.sphalerite.formats.tools;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.sphalerite.formats.Event;
import org.sphalerite.formats.EventReader;
import org.sphalerite.formats.tools.internal.sample.EventCuts;
import org.sphalerite.formats.tools.internal.sample.Survey;

/** One reading of a file by a filter: group by group, with the cuts tested on all threads. */
final class GroupPass {
  /** What becomes of each group, a lone event being a group of one. */
  interface Visitor {
    /**
     * Takes the group at a place, counted from 0, and returns whether to read on.
     *
     * @param passes whether it is in the range and passes the cuts
     */
    boolean visit(long place, List<Survey.Sighted> group, boolean passes) throws IOException;
  }

  private record Tested(Survey.Sighted sighted, boolean hasParticles) {}

  /** Leaves the reader's loop. */
  private static final class Enough extends IOException {
    private static final long serialVersionUID = 1;
  }

  private final EventCuts selection;
  private final Visitor visitor;
  private final List<Survey.Sighted> group = new ArrayList<>();
  private boolean hasParticles;
  private boolean hasProcess;
  private long place;

  GroupPass(EventCuts selection, Visitor visitor) {
    this.selection = selection;
    this.visitor = visitor;
  }

  /** Reads until the visitor has enough, and returns whether the file ended first. */
  boolean read(EventReader reader, Survey survey) throws IOException {
    try {
      reader.forEach(
          (event, at, line) -> new Tested(survey.sight(event), selection.hasParticles(event)),
          this::add);
      return true;
    } catch (Enough enough) {
      return false;
    }
  }

  /** Returns the number of groups that were read. */
  long groups() {
    return place;
  }

  private void add(Tested tested) throws IOException {
    Event event = tested.sighted.event();
    group.add(tested.sighted);
    hasParticles |= tested.hasParticles;
    hasProcess |= selection.allows(event.processId());
    if (event.endsGroup()) {
      boolean passes =
          hasParticles
              && hasProcess
              && place >= selection.examined().first()
              && place < selection.examined().end();
      if (!visitor.visit(place++, group, passes)) {
        throw new Enough();
      }
      group.clear();
      hasParticles = false;
      hasProcess = false;
    }
  }
}
