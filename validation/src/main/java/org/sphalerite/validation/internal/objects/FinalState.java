package org.sphalerite.validation.internal.objects;

import java.util.Arrays;
import java.util.List;
import org.sphalerite.formats.Event;
import org.sphalerite.formats.Particle;
import org.sphalerite.formats.Status;
import org.sphalerite.validation.internal.particles.ParticleTable;

/** An event's final particles, parted into what a detector could see and what it would miss. */
public final class FinalState {
  private final Particle[] all;
  private final Particle[] visible;
  private final double visiblePt;
  private final double missingPt;

  /** Sorts the final particles. One whose code the table does not know is visible. */
  public FinalState(Event event, ParticleTable table) {
    List<Particle> particles = event.particles();
    Particle[] finals = new Particle[particles.size()];
    Particle[] seen = new Particle[particles.size()];
    int finalCount = 0;
    int seenCount = 0;
    double sum = 0;
    double missingX = 0;
    double missingY = 0;
    for (int i = 0; i < finals.length; i++) {
      Particle particle = particles.get(i);
      if (Status.isFinal(particle, event)) {
        finals[finalCount++] = particle;
        if (table.isInvisible(particle.pdgId())) {
          missingX += particle.px();
          missingY += particle.py();
        } else {
          seen[seenCount++] = particle;
          sum += particle.pt();
        }
      }
    }
    all = Arrays.copyOf(finals, finalCount);
    visible = Arrays.copyOf(seen, seenCount);
    visiblePt = sum;
    missingPt = Math.sqrt(missingX * missingX + missingY * missingY);
  }

  /** Returns all the final particles, in an array that must not be changed. */
  public Particle[] all() {
    return all;
  }

  /** Returns those that a detector could see, in an array that must not be changed. */
  public Particle[] visible() {
    return visible;
  }

  /** Returns the scalar sum of the visible particles' pT, in GeV. */
  public double visiblePt() {
    return visiblePt;
  }

  /** Returns the size of the vector sum of the invisible particles' pT, in GeV. */
  public double missingPt() {
    return missingPt;
  }

  /** Returns S_T with no cuts: the visible and the missing pT. */
  public double st() {
    return visiblePt + missingPt;
  }
}
