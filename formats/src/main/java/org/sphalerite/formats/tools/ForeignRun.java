package org.sphalerite.formats.tools;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.sphalerite.formats.Event;
import org.sphalerite.formats.EventFileException;
import org.sphalerite.formats.RunInfo;
import org.sphalerite.formats.RunInfo.Beam;
import org.sphalerite.formats.RunInfo.Subprocess;
import org.sphalerite.formats.Sigma;
import org.sphalerite.formats.internal.hepmc.HepMcEventExtras;

/** Works out LHE's {@code <init>} from all the events of a file that has none, or no σ in it. */
final class ForeignRun implements Consumer<Event> {
  private final List<Beam> beams = new ArrayList<>();
  private double smallestWeight = Double.POSITIVE_INFINITY;

  @Override
  public void accept(Event event) {
    smallestWeight = Math.min(smallestWeight, Math.abs(event.weight()));
    List<Beam> own =
        event.convention() == Event.Convention.HEPMC ? HepMcEventExtras.beams(event) : List.of();
    if (beams.isEmpty()) {
      beams.addAll(own);
    }
    // With a spread of energies, the highest is stated, so that no event exceeds its beams.
    for (int side = 0; side < own.size(); side++) {
      Beam first = beams.get(side);
      double energy = Math.max(first.energy(), own.get(side).energy());
      beams.set(side, new Beam(first.pdgId(), energy, 0, first.pdfSet()));
    }
  }

  /**
   * Returns the run with its beams, weight strategy and processes, which are yet to share σ.
   *
   * @param anew whether the weights decide the strategy, even if the run has one
   */
  RunInfo describe(RunInfo run, SampleStatistics sample, Sigma sigma, boolean anew, String file)
      throws EventFileException {
    if (!run.declaresProcesses() && beams.isEmpty()) {
      String reason = sample.events() == 0 ? "the file has no event" : "no event has two";
      throw new EventFileException(file + ": LHE must state two beams, but " + reason);
    } else if (sigma.value() == 0) {
      throw new EventFileException(
          file
              + ": LHE needs a cross section, and the file states none; give it with --cross-section PB");
    } else if (sample.events() == 0) {
      throw new EventFileException(file + " holds no events");
    }
    double largestWeight = Math.max(sample.maximumWeight(), -sample.minimumWeight());
    int strategy =
        run.declaresProcesses() && !anew
            ? run.weightStrategy()
            : (smallestWeight == largestWeight ? 3 : 4) * (sample.negativeWeights() > 0 ? -1 : 1);
    return run.toBuilder()
        .declaresProcesses(true)
        .beams(run.declaresProcesses() ? run.beams() : beams)
        .weightStrategy(strategy)
        .processes(
            sample.processes().stream()
                .map(
                    each ->
                        new Subprocess(
                            each.id(),
                            0,
                            0,
                            each.events() > 0 ? each.largestWeight() : largestWeight))
                .toList())
        .build();
  }
}
