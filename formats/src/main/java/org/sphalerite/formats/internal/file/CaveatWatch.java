package org.sphalerite.formats.internal.file;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sphalerite.formats.Event;
import org.sphalerite.formats.RunInfo;
import org.sphalerite.formats.Warning;
import org.sphalerite.formats.provenance.Ledger;

/** The caveats of a sample that is being read: its ledger's, and at the end those of its count. */
public final class CaveatWatch {
  private final RunInfo run;
  private final String name;
  private @Nullable Ledger ledger;
  private long events;
  private long groups;

  /** Starts before the first event of a file with a given name. */
  public CaveatWatch(RunInfo run, String name) {
    this.run = run;
    this.name = name;
  }

  public void add(Event event) {
    events++;
    groups += event.endsGroup() ? 1 : 0;
  }

  /** Returns the caveats, given whether all events of the file have been added. */
  public List<Warning> caveats(boolean whole) {
    if (ledger == null) {
      ledger = Ledger.orDamaged(run, name);
    }
    return whole ? ledger.caveats(ledger.hasOwnCards() ? events : groups) : ledger.caveats();
  }
}
