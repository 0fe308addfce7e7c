package org.sphalerite.shower;

import org.sphalerite.shower.internal.KeptWorkers;

/**
 * Keeps Pythia running from one {@link Shower} to the next. Each worker takes most of a second to
 * start, which a later shower is spared if it has the same beams, particle table, settings and
 * threads. A session never changes a result. It serves one shower at a time, and is not
 * thread-safe.
 */
public final class ShowerSession implements AutoCloseable {
  private final KeptWorkers workers = new KeptWorkers();

  /** Creates a session, which starts nothing until a shower uses it. */
  public ShowerSession() {}

  /**
   * Returns the version of Pythia, such as 8.317, that the last shower or check has run.
   *
   * @throws IllegalStateException if there was none yet, or it has failed
   */
  public String pythiaVersion() {
    return workers.version();
  }

  /** Ends the workers. A shower that then uses the session throws {@link IllegalStateException}. */
  @Override
  public void close() {
    workers.close();
  }

  KeptWorkers workers() {
    return workers;
  }
}
