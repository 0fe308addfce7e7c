package org.sphalerite.formats;

/**
 * The codes of {@link Particle#status()}. Which of them apply depends on the event's {@link
 * Event.Convention}, and a file may hold others.
 */
public final class Status {
  /** A particle that leaves the event, in both conventions. */
  public static final int FINAL = 1;

  /** A particle whose decay the event holds, in both conventions. */
  public static final int DECAYED = 2;

  /** An entry that is there for information only, in both conventions. */
  public static final int DOCUMENTATION = 3;

  /** Les Houches: a particle that enters the collision. */
  public static final int INCOMING = -1;

  /** Les Houches: a spacelike propagator. */
  public static final int SPACELIKE = -2;

  /** Les Houches: a beam. */
  public static final int LHE_BEAM = -9;

  /** HepMC: a beam. */
  public static final int BEAM = 4;

  /** HepMC: a parton that enters the hard process, as Pythia and Sphalerite mark it. */
  public static final int HARD_INCOMING = 21;

  /** HepMC: what a parton leaves of its beam, as Pythia and Sphalerite mark it. */
  public static final int REMNANT = 63;

  private Status() {}

  /**
   * Returns whether a particle belongs to its event's final state, as it does with status 1.
   *
   * <p>GiBUU's LHE files give every outgoing hadron the status 0, so that is final too. In HepMC, 0
   * marks an empty entry, and counts only if no particle of the event has status 1, as in a copy of
   * such a file.
   */
  public static boolean isFinal(Particle particle, Event event) {
    return particle.status() == FINAL
        || (particle.status() == 0
            && (event.convention() == Event.Convention.LES_HOUCHES
                || event.particles().stream().noneMatch(other -> other.status() == FINAL)));
  }
}
