package org.sphalerite.formats;

import java.io.IOException;

/** A file that cannot be read or written as asked. The message names the cause and the place. */
public final class EventFileException extends IOException {
  private static final long serialVersionUID = 1;

  /** Creates an exception whose message is fit to show to a user. */
  public EventFileException(String message) {
    super(message);
  }

  /** Creates an exception whose message is fit to show to a user, and keeps its cause. */
  public EventFileException(String message, Throwable cause) {
    super(message, cause);
  }
}
