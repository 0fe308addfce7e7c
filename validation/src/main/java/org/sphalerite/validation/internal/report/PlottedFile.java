package org.sphalerite.validation.internal.report;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sphalerite.formats.Event;
import org.sphalerite.formats.EventReader;
import org.sphalerite.formats.Input;
import org.sphalerite.formats.RunInfo;
import org.sphalerite.formats.tools.SampleStatistics;
import org.sphalerite.validation.ObjectCuts;
import org.sphalerite.validation.Verdict;
import org.sphalerite.validation.internal.analysis.AnalysedEvent;
import org.sphalerite.validation.internal.analysis.FileWarnings;
import org.sphalerite.validation.internal.check.FileCheck;
import org.sphalerite.validation.internal.graph.HardProcess;
import org.sphalerite.validation.internal.objects.DoubtfulParticles;
import org.sphalerite.validation.internal.objects.ObjectFinder;
import org.sphalerite.validation.internal.weights.StatedRules;
import org.sphalerite.validation.internal.weights.Uncertainties;

/** All that a report says of one file, gathered in one pass. */
public final class PlottedFile {
  private final String label;
  private final RunInfo run;
  private final List<RunInfo.Tool> generators;
  private final long eventToDraw;
  private final FileCheck check;
  private final ObjectFinder finder;
  private final Uncertainties uncertainties;
  private final BinSums[] sums;
  private Verdict verdict = new Verdict("", 0, List.of(), List.of());
  private List<String> warnings = List.of();
  private DoubtfulParticles doubts = DoubtfulParticles.NONE;
  private boolean showered;
  private boolean hidesPrimaries;
  private boolean hidesBaryons;
  private @Nullable HardProcess drawn;

  /**
   * How every file of a report is read.
   *
   * @param eventToDraw the event whose colour lines are shown, counted from 1
   * @param cuts what counts as an object
   * @param rules the user's rules for groups of weights
   */
  public record Options(long eventToDraw, ObjectCuts cuts, StatedRules rules) {}

  /**
   * All that follows from one event alone. It waits in a queue, so it holds no more than is needed.
   *
   * @param drawn the hard process, if this is the event to draw
   * @param bins the finest bins of each observable
   */
  private record Measured(
      FileCheck.Examined examined,
      @Nullable HardProcess drawn,
      DoubtfulParticles doubts,
      boolean hidesPrimaries,
      List<long[]> bins) {}

  private PlottedFile(String label, EventReader reader, Options options) {
    this.label = label;
    run = reader.runInfo();
    generators = reader.generators();
    eventToDraw = options.eventToDraw();
    check = new FileCheck(run, FileCheck.TOLERANCE, FileCheck.PLACES);
    finder = new ObjectFinder(options.cuts());
    uncertainties = new Uncertainties(run, options.rules());
    int weights = uncertainties.size();
    sums =
        Observable.ALL.stream()
            .map(each -> new BinSums(each.binning(), weights))
            .toArray(BinSums[]::new);
  }

  /** Reads a file to its end, on its input's threads. The label is its name in legends. */
  public static PlottedFile read(Input input, String label, Options options) throws IOException {
    try (EventReader reader = EventReader.open(input)) {
      PlottedFile file = new PlottedFile(label, reader, options);
      reader.forEach(file::measure, file::add);
      file.verdict = file.check.finish(reader);
      file.warnings = FileWarnings.of(reader, file.doubts, file.uncertainties.remarks());
      return file;
    }
  }

  /** Does the work on an event, and changes nothing. */
  private Measured measure(Event event, long place, long line) {
    FileCheck.Examined examined = check.examine(event, place, line);
    AnalysedEvent analysed = new AnalysedEvent(examined.graph(), finder);
    BinnedEvent binned = new BinnedEvent(analysed, run);
    List<long[]> bins = new ArrayList<>(sums.length);
    for (Observable observable : Observable.ALL) {
      bins.add(observable.values().of(binned));
    }
    HardProcess hard = place == eventToDraw ? analysed.hardProcess() : null;
    return new Measured(examined, hard, analysed.doubts(), analysed.hidesPrimaries(), bins);
  }

  private void add(Measured measured) {
    check.add(measured.examined());
    Event event = measured.examined().graph().event();
    double[] varied = uncertainties.weights(event);
    uncertainties.add(event.weight(), varied);
    for (int i = 0; i < sums.length; i++) {
      if (event.group().size() == 1) {
        sums[i].addAlone(measured.bins().get(i), event.weight(), varied);
      } else {
        sums[i].addToEntry(measured.bins().get(i), event.weight(), varied);
        if (event.endsGroup()) {
          sums[i].endEntry();
        }
      }
    }
    if (measured.drawn() != null) {
      drawn = measured.drawn();
    }
    showered |= measured.examined().graph().isShowered();
    hidesPrimaries |= measured.hidesPrimaries();
    hidesBaryons |= measured.hidesPrimaries() || !measured.examined().graph().isShowered();
    doubts = doubts.and(measured.doubts());
  }

  /** Returns where the file was cut, its caveats, and what its objects and its band leave out. */
  public List<String> warnings() {
    return warnings;
  }

  DoubtfulParticles doubts() {
    return doubts;
  }

  Uncertainties uncertainties() {
    return uncertainties;
  }

  /** Returns the result of the checks. */
  public Verdict verdict() {
    return verdict;
  }

  String label() {
    return label;
  }

  RunInfo run() {
    return run;
  }

  List<RunInfo.Tool> generators() {
    return generators;
  }

  public SampleStatistics statistics() {
    return check.statistics();
  }

  /** Tells whether the file states no cross section, so that its weights stand in. */
  boolean hasEstimatedCrossSection() {
    return statistics().crossSection().filter(sigma -> !sigma.isStated()).isPresent();
  }

  BinSums sums(Observable observable) {
    return sums[Observable.ALL.indexOf(observable)];
  }

  /**
   * Tells whether the file can give an observable, so that an empty bin means zero. Primary
   * particles need every event: with only some, the rates would be too low.
   */
  boolean shows(Observable observable) {
    if (Observable.OF_PRIMARIES.contains(observable)) {
      return !(Observable.OF_PRIMARY_BARYONS.contains(observable) ? hidesBaryons : hidesPrimaries);
    }
    if (!Observable.OF_HARD_PROCESS.contains(observable)) {
      return true;
    }
    // Each hard process has a number of bosons, but its momentum fractions also need the beams.
    boolean fraction = observable.binning().equals(Binning.FRACTION);
    BinSums witness = sums(fraction ? observable : Observable.BOSON_COUNT);
    return !witness.merged(witness.level()).isEmpty();
  }

  boolean isShowered() {
    return showered;
  }

  /** Tells whether some event has primary particles, but not the history that shows which. */
  boolean hidesPrimaries() {
    return hidesPrimaries;
  }

  long eventToDraw() {
    return eventToDraw;
  }

  @Nullable HardProcess drawn() {
    return drawn;
  }
}
