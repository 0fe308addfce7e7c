package org.sphalerite.validation.internal.detector;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sphalerite.formats.Event;
import org.sphalerite.formats.Particle;
import org.sphalerite.formats.Status;
import org.sphalerite.support.work.OrderedQueue;
import org.sphalerite.support.work.Workers;
import org.sphalerite.validation.internal.objects.Candidates;
import org.sphalerite.validation.internal.objects.DoubtfulParticles;
import org.sphalerite.validation.internal.objects.FinalState;
import org.sphalerite.validation.internal.objects.ObjectSource;
import org.sphalerite.validation.internal.particles.ParticleTable;
import org.sphalerite.validation.internal.particles.Species;

/**
 * Takes the candidates from Delphes, which is given the visible final particles in batches. The
 * events alone decide where a batch ends, and each batch has a seed of its own, so the threads
 * change nothing. The weights never leave this process.
 *
 * <p>Every particle starts at the origin. Delphes drops one that is born outside its tracker, so
 * with true positions the products of a fast K_S or Λ, which a calorimeter sees, would be lost.
 */
public final class DelphesSource implements ObjectSource<DelphesSource.Prepared> {
  /** Each run of Delphes holds about 400 MB. */
  private static final int MOST_RUNS = 16;

  private static final int SEEDS = 1_000_000_000;
  private static final int LONG_KAON = 130;

  /** Delphes drops a particle that ROOT's table lacks, as it does many from this code on. */
  private static final int EXOTIC = 10_000;

  private final Delphes delphes;
  private final Path programs;
  private final ParticleTable table;
  private final SplittableRandom seeds;
  private final double leastPt;
  private final Sink sink;
  private final DelphesFolder folder;
  private final Workers workers;
  private final OrderedQueue<List<Lhco.Seen>> running;
  private final Queue<Waiting> waiting = new ArrayDeque<>();
  private @Nullable DelphesBatch filling;
  private long batches;

  /** An event with no particles, which waits for its candidates. */
  record Waiting(Event event, DoubtfulParticles doubts) {}

  /** An event, parted into what is kept and what Delphes is given. */
  public static final class Prepared {
    private final Waiting kept;
    private final List<Particle> sent;

    private Prepared(Waiting kept, List<Particle> sent) {
      this.kept = kept;
      this.sent = sent;
    }
  }

  /** Prepares to find the candidates above a pT in GeV, and fails if Delphes is not installed. */
  public DelphesSource(
      Delphes delphes, ParticleTable table, long seed, double leastPt, int threads, Sink sink)
      throws IOException {
    this.delphes = delphes;
    this.table = table;
    this.leastPt = leastPt;
    this.sink = sink;
    programs = delphes.locate();
    seeds = new SplittableRandom(seed);
    folder = new DelphesFolder();
    int runs = Math.min(threads, MOST_RUNS);
    workers = new Workers(runs);
    running = new OrderedQueue<>(runs + 1, Long.MAX_VALUE);
  }

  @Override
  public Prepared work(Event event) {
    FinalState state = new FinalState(event, table);
    Event weights =
        Event.builder()
            .number(event.number())
            .processId(event.processId())
            .group(event.group())
            .crossSection(event.crossSection().orElse(null))
            .weights(IntStream.range(0, event.weightCount()).mapToDouble(event::weight).toArray())
            .build();
    return new Prepared(
        new Waiting(weights, DoubtfulParticles.of(state, table)),
        Stream.of(state.visible()).map(this::forDelphes).toList());
  }

  /** What is visible with no detector must not vanish, so a hadron stands in for an exotic. */
  private Particle forDelphes(Particle particle) {
    int code = particle.pdgId();
    Species species = table.species(code);
    if (species == null || Math.abs(code) >= EXOTIC) {
      int sign = species == null ? 0 : Integer.signum(species.threeCharge());
      code = sign == 0 ? LONG_KAON : sign * DelphesBatch.PION;
    }
    return Particle.of(code, Status.FINAL, particle.momentum(), particle.mass());
  }

  @Override
  public void accept(Prepared event) throws IOException {
    DelphesBatch batch = filling == null ? new DelphesBatch(folder, batches++) : filling;
    filling = batch;
    batch.add(event.sent);
    waiting.add(event.kept);
    if (batch.isFull()) {
      start(batch);
    }
    while (running.isDue()) {
      deliver();
    }
  }

  @Override
  public void finish() throws IOException {
    if (filling != null) {
      start(filling);
    }
    while (!running.isEmpty()) {
      deliver();
    }
  }

  private void start(DelphesBatch batch) throws IOException {
    batch.finish();
    filling = null;
    int seed = seeds.nextInt(SEEDS);
    running.add(workers.submit(() -> batch.simulate(delphes, programs, seed, leastPt)), 0);
  }

  private void deliver() throws IOException {
    for (Lhco.Seen seen : running.take()) {
      Waiting next = waiting.remove();
      sink.accept(
          next.event(),
          new Candidates(seen.candidates(), seen.missingPt(), next.doubts()).rounded());
    }
  }

  @Override
  public void close() throws IOException {
    try (folder;
        workers) {
      running.clear();
      if (filling != null) {
        filling.close();
      }
    }
  }
}
