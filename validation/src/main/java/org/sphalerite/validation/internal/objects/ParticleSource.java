package org.sphalerite.validation.internal.objects;

import java.io.IOException;
import org.sphalerite.formats.Event;
import org.sphalerite.validation.ObjectCuts;
import org.sphalerite.validation.internal.particles.ParticleTable;

/** Finds the candidates among the particles themselves, with no detector. */
public final class ParticleSource implements ObjectSource<ParticleSource.Found> {
  private final ParticleTable table;
  private final ObjectFinder finder;
  private final double leastPt;
  private final Sink sink;

  /** An event with its candidates. */
  public record Found(Event event, Candidates candidates) {}

  /** Prepares to find the candidates above a pT in GeV. */
  public ParticleSource(ParticleTable table, ObjectCuts cuts, double leastPt, Sink sink) {
    this.table = table;
    this.finder = new ObjectFinder(cuts);
    this.leastPt = leastPt;
    this.sink = sink;
  }

  @Override
  public Found work(Event event) {
    FinalState state = new FinalState(event, table);
    DoubtfulParticles doubts = DoubtfulParticles.of(state, table);
    return new Found(
        event,
        new Candidates(finder.candidates(state, leastPt), state.missingPt(), doubts).rounded());
  }

  @Override
  public void accept(Found found) throws IOException {
    sink.accept(found.event(), found.candidates());
  }

  @Override
  public void finish() {}

  @Override
  public void close() {}
}
