package org.sphalerite.formats;

import java.io.IOException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A file that cannot be read or written as asked. The message names the cause and the place. */
public final class EventFileException extends IOException {
  private static final long serialVersionUID = 1;

  /** What is wrong with a file's content, for programs that act on it. */
  public enum Kind {
    /** The file is not LHE or HepMC, or is of a version that is too new. */
    FORMAT,
    /** The file is cut short. */
    TRUNCATED,
    /** The compressed data or its checksum is wrong. */
    COMPRESSION,
    /** A tag, line or field is missing, misplaced or unreadable. */
    SYNTAX,
    /** A count of particles, vertices, weights or processes does not match. */
    COUNT,
    /** A number is NaN or infinite. */
    NOT_FINITE,
    /** A mother, vertex or attribute refers to something that the event does not have. */
    REFERENCE,
    /** The file is past one of the limits that bound the memory of a reader. */
    LIMIT
  }

  private final @Nullable Kind kind;
  private final long line;
  private final long event;
  private final String reason;

  /** Creates an exception whose message is fit to show to a user. */
  public EventFileException(String message) {
    super(message);
    kind = null;
    line = 0;
    event = 0;
    reason = message;
  }

  /** Creates an exception whose message is fit to show to a user, and keeps its cause. */
  public EventFileException(String message, Throwable cause) {
    super(message, cause);
    kind = null;
    line = 0;
    event = 0;
    reason = message;
  }

  /** Creates an exception about a place in a file, where 0 stands for no line or no event. */
  public EventFileException(String file, long line, long event, Kind kind, String reason) {
    super(
        file
            + (line > 0 ? ", line " + line : "")
            + (event > 0 ? ", event " + event : "")
            + ": "
            + reason);
    this.kind = kind;
    this.line = line;
    this.event = event;
    this.reason = reason;
  }

  /** Returns what is wrong with the file, or nothing if its content is not to blame. */
  public Optional<Kind> kind() {
    return Optional.ofNullable(kind);
  }

  /** Returns the line of the uncompressed text, counted from 1, or 0 if the fault has no line. */
  public long line() {
    return line;
  }

  /** Returns the event's place in the file, counted from 1, or 0 if no event is to blame. */
  public long event() {
    return event;
  }

  /** Returns the message without the place. */
  public String reason() {
    return reason;
  }
}
