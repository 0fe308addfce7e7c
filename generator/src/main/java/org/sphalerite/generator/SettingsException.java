package org.sphalerite.generator;

/** A setting, card, table or user's model that cannot be used. The message says what to change. */
public final class SettingsException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  private boolean impossible;

  /** Creates an exception whose message is fit to show to a user. */
  public SettingsException(String message) {
    super(message);
  }

  /** Creates an exception whose message is fit to show to a user, and keeps its cause. */
  public SettingsException(String message, Throwable cause) {
    super(message, cause);
  }

  /** Creates the refusal of settings that are well formed, but that no event can meet. */
  public static SettingsException impossible(String message) {
    SettingsException refusal = new SettingsException(message);
    refusal.impossible = true;
    return refusal;
  }

  /**
   * Tells whether no event can meet the settings, as with a threshold above the collider's energy.
   * A scan leaves such a point out.
   */
  public boolean isImpossible() {
    return impossible;
  }
}
