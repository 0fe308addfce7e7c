package org.sphalerite.formats;

/**
 * A request that cannot be met as it is put, such as an option out of range or an output that is in
 * the way. The message says what to change, and names an option by its flag.
 */
public final class UsageException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  /** Creates an exception whose message is fit to show to a user. */
  public UsageException(String message) {
    super(message);
  }
}
