package org.sphalerite.cli;

/** A bad command line: exit status 2. The message says what to change. */
final class UsageException extends RuntimeException {
  private static final long serialVersionUID = 1;

  UsageException(String message) {
    super(message);
  }
}
