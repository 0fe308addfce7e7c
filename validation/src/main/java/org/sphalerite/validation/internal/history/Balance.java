package org.sphalerite.validation.internal.history;

import java.util.BitSet;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The two sides between which an event's ΔB and ΔL are counted. After a shower they are the beams
 * and all final particles. Before it they are the colliding partons and all that they end as, since
 * a parton-level record need not say what is left of the beams.
 *
 * @param history the event
 * @param before the particles on the first side; empty if the record has none
 * @param after the particles on the second side
 */
public record Balance(History history, List<Integer> before, List<Integer> after) {

  /** Finds the two sides of an event. */
  public static Balance of(History history, @Nullable HardProcess hard) {
    if (hard == null || history.isShowered() || history.isLesHouches()) {
      return new Balance(history, history.initialState(), history.finalState());
    }
    BitSet seen = history.descendants(hard.incoming());
    return new Balance(
        history, hard.incoming(), history.finalState().stream().filter(seen::get).toList());
  }

  /** Returns by how much the event changes a number that depends on the PDG code. */
  public int change(IntUnaryOperator ofCode) {
    return history.total(after, ofCode) - history.total(before, ofCode);
  }

  /** Returns three times ΔB. */
  public int threeDeltaB() {
    return change(history.table()::threeBaryon);
  }

  /** Returns ΔL. */
  public int deltaL() {
    return change(history.table()::lepton);
  }
}
