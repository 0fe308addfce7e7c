package org.sphalerite.validation;

import java.util.List;

/**
 * One kind of fault or oddity in a file, with how often and where it occurs.
 *
 * @param kind what was found
 * @param count how often
 * @param places the first few occurrences
 */
public record Finding(FindingKind kind, long count, List<Occurrence> places) {

  /** Creates a finding with a copy of the list. */
  public Finding {
    places = List.copyOf(places);
  }

  /** Returns whether this is an error, which makes the file invalid, or a warning. */
  public Severity severity() {
    return kind.severity();
  }

  /**
   * One place at which something was found.
   *
   * @param event the event's place in the file, counted from 1, or 0 for the file as a whole
   * @param line the line on which the event begins, or 0
   * @param message what is wrong there, in words that a later release may change
   */
  public record Occurrence(long event, long line, String message) {

    /** Returns the place and the message as one line. */
    public String describe() {
      String where = event > 0 ? "event " + event : "";
      if (line > 0) {
        where += (where.isEmpty() ? "" : ", ") + "line " + line;
      }
      return where.isEmpty() ? message : where + ": " + message;
    }
  }
}
