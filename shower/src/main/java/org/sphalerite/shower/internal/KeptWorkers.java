package org.sphalerite.shower.internal;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sphalerite.formats.exchange.HardEvents;
import org.sphalerite.formats.provenance.Card;
import org.sphalerite.formats.provenance.Ledger;

/** Keeps the last run's workers for a run that would start the same ones. Not thread-safe. */
public final class KeptWorkers implements AutoCloseable {
  /**
   * By default Pythia ignores the helicities of a Z's two τ, which go with their angles. This makes
   * it read them, at the price of the spin correlation between the two τ of a Higgs boson.
   */
  private static final PythiaSetting TAU_HELICITIES =
      new PythiaSetting("TauDecays:externalMode", "0", false, "--boson-spins");

  private @Nullable WorkerPool pool;
  private boolean closed;

  /** Returns workers that are set up as a plan and some events of a given history need. */
  WorkerPool forRun(ShowerPlan plan, PythonCommand python, HardEvents events, Ledger ledger) {
    if (closed) {
      throw new IllegalStateException("the session is closed");
    }
    List<PythiaSetting> settings = new ArrayList<>(plan.tune.settings(events.run().beams()));
    if (ledger.cards().stream().anyMatch(Card::decaysBosons)) {
      settings.add(TAU_HELICITIES);
    }
    settings.addAll(plan.settings);
    String header = new String(events.header(), StandardCharsets.UTF_8);
    PythiaSetup setup = new PythiaSetup(python, header, events.run().beams(), settings);
    if (pool == null || !pool.serves(setup, plan.threads)) {
      release();
      pool = new WorkerPool(setup, plan.threads);
    }
    return pool;
  }

  /** Returns the version of the Pythia that is running. */
  public String version() {
    return Optional.ofNullable(pool)
        .flatMap(WorkerPool::version)
        .orElseThrow(() -> new IllegalStateException("the session has no Pythia running"));
  }

  /** Kills the workers, which may be busy with the events of a run that has failed. */
  void discard() {
    if (pool != null) {
      pool.close();
      pool = null;
    }
  }

  @Override
  public void close() {
    closed = true;
    release();
  }

  private void release() {
    if (pool != null) {
      pool.finish();
    }
    discard();
  }
}
