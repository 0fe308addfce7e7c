package org.sphalerite.generator;

/** A setting, card, table or user's model that cannot be used. The message says what to change. */
public final class SettingsException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  /** Creates an exception whose message is fit to show to a user. */
  public SettingsException(String message) {
    super(message);
  }

  /** Creates an exception whose message is fit to show to a user, and keeps its cause. */
  public SettingsException(String message, Throwable cause) {
    super(message, cause);
  }
}
