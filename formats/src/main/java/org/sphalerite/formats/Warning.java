package org.sphalerite.formats;

import java.util.Locale;

/**
 * Something that the user of an event file should know, and that did not stop its reading. Programs
 * should decide by the kind, since the words may change between releases.
 *
 * @param kind what it is about
 * @param message a sentence for people; that of a flaw in the text begins with its line
 */
public record Warning(Kind kind, String message) {
  /**
   * Returns the message after a file's name, as the commands print it: {@code a.lhe, line 5: …} for
   * a flaw in the text, and {@code a.lhe: …} for a caveat.
   */
  public String in(String file) {
    return file + (kind.isCaveat() ? ": " : ", ") + message;
  }

  /** Returns the message, so that a warning prints as a sentence. */
  @Override
  public String toString() {
    return message;
  }

  /** What a warning is about. Later releases may add kinds. */
  public enum Kind {
    /** The text departs from its standard, or holds something that a copy does not keep. */
    FORMAT(false),
    /** The text has a layout that Pythia's own LHE reader fails on. A copy does not have it. */
    PYTHIA_LAYOUT(false),
    /** Events share a number without being a group of correlated events. */
    REPEATED_NUMBERS(false),
    /** An event's weights are not those that the file declares. */
    MISSING_WEIGHTS(false),
    /** Another program has removed or added events, so that the cross section may not apply. */
    EVENT_COUNT(true),
    /** A shower lost events, and the cross section is not corrected for them. */
    LOST_EVENTS(true),
    /** The record of the sample's cuts, showers and caveats cannot be read. */
    DAMAGED_HISTORY(true),
    /** The sample counts jets twice unless its shower matches or merges them, as MLM or FxFx do. */
    NEEDS_MATCHING(true),
    /** An MC@NLO sample for Pythia 8 has not had the shower settings that it was made for. */
    MCATNLO_SETTINGS(true),
    /** An MC@NLO sample was made for another shower than Pythia 8. */
    OTHER_SHOWER(true),
    /** The events are those of a fixed-order calculation, which no shower may take. */
    FIXED_ORDER(true),
    /** Another program's shower, or that of release 1.2.0, forced a decay whose share σ lacks. */
    FORCED_DECAY(true),
    /** Release 1.2.0 cut on quarks or gluons after hadronisation, and so found none of them. */
    PARTON_CUT(true);

    private final boolean caveat;

    Kind(boolean caveat) {
      this.caveat = caveat;
    }

    /**
     * Tells whether this is a caveat: a reason why the cross section or the events may mislead. A
     * caveat stays with the sample through every copy, cut, shower and merge.
     */
    public boolean isCaveat() {
      return caveat;
    }

    /** Returns the name that files and JSON outputs use, such as {@code lost-events}. */
    public String id() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }
}
