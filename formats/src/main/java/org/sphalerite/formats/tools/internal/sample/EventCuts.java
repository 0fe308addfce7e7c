package org.sphalerite.formats.tools.internal.sample;

import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import org.sphalerite.formats.Event;
import org.sphalerite.formats.provenance.Condition;
import org.sphalerite.formats.provenance.EventRange;
import org.sphalerite.formats.provenance.Ledger;

/**
 * Which events a filter keeps. A group counts as one event, and passes if any member does.
 *
 * @param range the places in the input that are examined, counted from 0
 * @param processes the codes that pass, or none if all do
 * @param particles what an event must hold
 * @param most the number of passing events after which no more are written
 * @param hardOnly whether a top, W or Z counts as itself alone, and its decay products do not
 */
public record EventCuts(
    EventRange range,
    Set<Integer> processes,
    List<ParticleCut> particles,
    long most,
    boolean hardOnly) {

  /** Keeps every event. */
  public static final EventCuts ALL =
      new EventCuts(new EventRange(0, Long.MAX_VALUE), Set.of(), List.of(), Long.MAX_VALUE);

  /** Creates cuts that count every particle. */
  public EventCuts(
      EventRange range, Set<Integer> processes, List<ParticleCut> particles, long most) {
    this(range, processes, particles, most, false);
  }

  /**
   * Returns these cuts for a sample. The generator's own decays are left out until a shower, so
   * that a seed's events pass or fail with them as without.
   */
  public EventCuts on(Ledger sample) {
    boolean whole = !particles.isEmpty() && CutScope.hasOwnDecays(sample);
    return new EventCuts(range, processes, particles, most, whole);
  }

  /** Tells whether there is a physics cut, which changes the cross section. */
  public boolean cuts() {
    return !processes.isEmpty() || !particles.isEmpty();
  }

  /** Returns the places that matter: with no cut, the most events are the first of the range. */
  public EventRange examined() {
    return cuts() ? range : new EventRange(range.first(), Math.min(range.count(), most));
  }

  public boolean allows(int process) {
    return processes.isEmpty() || processes.contains(process);
  }

  /** Tells whether an event holds the particles that are asked for. */
  public boolean hasParticles(Event event) {
    BitSet ignored = hardOnly ? CutScope.decayProducts(event) : new BitSet();
    return particles.stream().allMatch(cut -> cut.test(event, ignored));
  }

  /** Returns the physics cuts, each in its one spelling, on events that are showered or not. */
  public SortedSet<Condition> conditions(boolean showered) {
    SortedSet<Condition> conditions = new TreeSet<>();
    particles.forEach(cut -> conditions.add(new Condition(cut.text(), showered)));
    if (!processes.isEmpty()) {
      conditions.add(Condition.ofProcesses(processes));
    }
    return conditions;
  }
}
