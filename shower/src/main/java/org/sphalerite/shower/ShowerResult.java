package org.sphalerite.shower;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.sphalerite.formats.RunInfo;
import org.sphalerite.formats.Warning;
import org.sphalerite.shower.internal.ShowerSummary;
import org.sphalerite.shower.internal.ShowerTally;

/** What a finished {@link Shower} has done. Its numbers count events, not weights. Immutable. */
public final class ShowerResult {
  private final ShowerSummary summary;
  private final ShowerTally tally;

  ShowerResult(ShowerSummary summary) {
    this.summary = summary;
    tally = summary.tally();
  }

  /** Returns the number of events written. */
  public long events() {
    return tally.read() - tally.lost();
  }

  /**
   * Returns the number of events that were read but not written: those that Pythia failed on at
   * every attempt, and the other members of their groups.
   */
  public long lost() {
    return tally.lost();
  }

  /** Returns how many of the events written needed new random numbers. */
  public long retried() {
    return tally.retried();
  }

  /** Returns how often a worker crashed, hung or was killed. */
  public long restarts() {
    return tally.restarts();
  }

  /** Returns the seed that was used, which the output records as {@code pythia_seed}. */
  public long seed() {
    return summary.seed();
  }

  /** Returns the output's header, whose last tool is Pythia unless a filter left no event. */
  public RunInfo runInfo() {
    return summary.run();
  }

  /** Returns what a user should be told, such as why events were lost. */
  public List<String> warnings() {
    return summary.warnings();
  }

  /**
   * Returns those of the warnings that repeat no caveat, by their topics. A topic is the same
   * whatever figures its warning holds, so that a study of many samples can show each once.
   */
  public Map<String, String> warningsByTopic() {
    Map<String, String> warnings = new LinkedHashMap<>();
    summary.remarks().forEach(note -> warnings.put(note.topic(), note.text()));
    return warnings;
  }

  /**
   * Returns the reasons why the output's cross section or events may mislead: the input's, and the
   * shower's own. They stay in the file, and {@link #warnings} tells of each. Repeat them with any
   * yield that you compute.
   */
  public List<Warning> caveats() {
    return summary.caveats();
  }
}
