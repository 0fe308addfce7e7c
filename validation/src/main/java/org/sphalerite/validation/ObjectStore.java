package org.sphalerite.validation;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.StringJoiner;
import org.apache.commons.codec.digest.DigestUtils;
import org.apache.commons.io.function.IORunnable;
import org.sphalerite.formats.Event;
import org.sphalerite.formats.RunInfo;
import org.sphalerite.formats.UsageException;
import org.sphalerite.support.text.Decimal;
import org.sphalerite.validation.exchange.CountedSample;
import org.sphalerite.validation.internal.kept.KeptEvents;
import org.sphalerite.validation.internal.limits.CountedFile;
import org.sphalerite.validation.internal.limits.RegionTally;
import org.sphalerite.validation.internal.limits.Selection;
import org.sphalerite.validation.internal.limits.SelectionNotes;
import org.sphalerite.validation.internal.objects.ObjectSource;
import org.sphalerite.validation.internal.weights.StatedRules;
import org.sphalerite.validation.internal.weights.WeightGroup;

/**
 * Keeps the objects and weights of a scan's events, and counts them later under any search with the
 * same {@link #key}. It serves the scan, and is not public API. Immutable.
 */
public final class ObjectStore {
  /** However crowded the events are, an energy scale of this factor can still be asked for. */
  private static final double LEAST_MARGIN = 1.1;

  private final Selection selection;
  private final StatedRules rules;

  private ObjectStore(Selection selection, StatedRules rules) {
    this.selection = selection;
    this.rules = rules;
  }

  /**
   * Returns the store of a search.
   *
   * @throws UsageException if a rule is unknown, or a value is out of range
   */
  public static ObjectStore of(Acceptance.Builder search) {
    return new ObjectStore(search.selection(), search.rules());
  }

  /**
   * Returns a text that is equal only for searches that find the same objects before their cuts.
   */
  public String key() {
    return selection.candidateKey();
  }

  /** Returns the detector's name, or nothing if the objects are made of the true particles. */
  public String detector() {
    return selection.detectorName();
  }

  /** Returns in words how the objects are found. They differ wherever the keys do. */
  public String method() {
    ObjectCuts cuts = selection.cuts();
    return detector().isEmpty()
        ? "none, with jets of R = %s and isolation %s within ΔR = %s"
            .formatted(text(cuts.jetRadius()), text(cuts.isolation()), text(cuts.isolationRadius()))
        : detector() + " (checksum " + DigestUtils.sha256Hex(key()).substring(0, 8) + ")";
  }

  /** Returns the cuts, the regions and the luminosity in words. */
  public String search() {
    StringJoiner words = new StringJoiner("; ").add(selection.objectsText());
    words.add("N ≥ " + span(selection.minObjects()));
    words.add("S_T > " + span(selection.minSt()) + " GeV");
    if (selection.minSphericity() > 0) {
      words.add("sphericity > " + text(selection.minSphericity()));
    }
    if (!Double.isNaN(selection.luminosity())) {
      words.add(text(selection.luminosity()) + "/fb");
    }
    selection
        .energyScale()
        .ifPresent(share -> words.add("energy scale ±" + text(100 * share) + "%"));
    selection
        .limits()
        .events()
        .ifPresent(most -> words.add("at most " + text(most) + " signal events"));
    selection
        .limits()
        .fromCounts()
        .map(EventLimit::counts)
        .ifPresent(
            counts -> {
              words.add(
                  "background "
                      + text(counts.background())
                      + " ± "
                      + text(counts.backgroundError()));
              counts.observed().ifPresent(seen -> words.add(seen + " observed"));
            });
    selection.limits().listed().files().forEach(file -> words.add("regions of " + file));
    return words.toString();
  }

  /** Tells whether objects that were kept above a pT, in GeV, give this search's exact numbers. */
  public boolean canCount(double floor) {
    return floor <= selection.leastPt();
  }

  /**
   * Tries the detector on an empty event, so that a fault in its card need not wait for a shower.
   *
   * @throws IOException if it is not installed, or fails
   * @throws UsageException if it cannot use its card
   */
  public void requireDetector() throws IOException {
    try (Keeper trial = keeper(RunInfo.builder().build(), 1, 1, OutputStream.nullOutputStream())) {
      trial.prepare(Event.builder().build()).run();
      trial.finish();
    }
  }

  /**
   * Starts to keep a sample of independent events.
   *
   * @param seed fixes a detector's random numbers
   * @param threads how many detectors may run at once
   * @throws IOException if the detector cannot start
   */
  public Keeper keeper(RunInfo run, long seed, int threads, OutputStream out) throws IOException {
    double margin = (1 - 1e-6) * selection.cuts().minPt() / LEAST_MARGIN;
    KeptEvents kept = new KeptEvents(out, Math.min(selection.leastPt(), margin));
    // Rounding may lift an object over the floor, but never over a cut that the floor allows.
    return new Keeper(selection.open(run, seed, kept.floor(), threads, kept), kept);
  }

  /**
   * Counts what a {@link Keeper} has written, whose floor this search {@linkplain #canCount can
   * count} with.
   *
   * @param run the header that a file of the events would have
   * @throws IOException if reading fails
   */
  public CountedSample count(String name, RunInfo run, InputStream in) throws IOException {
    RegionTally tally = new RegionTally(run, selection, rules);
    KeptEvents.read(in, tally::add);
    CountedFile file = tally.finish(name, run);
    return new CountedSample(
        file.table(),
        selection.columns(file.groups().stream().map(WeightGroup::name).toList()),
        !selection.limits().listed().regions().isEmpty(),
        file.remarks(),
        SelectionNotes.of(selection));
  }

  private static String span(List<? extends Number> values) {
    List<String> texts = values.stream().map(value -> text(value.doubleValue())).toList();
    return texts.size() > 8
        ? texts.get(0) + " to " + texts.get(texts.size() - 1)
        : String.join(", ", texts);
  }

  private static String text(double value) {
    return Double.isInfinite(value) ? "off" : Decimal.rounded(value, 15);
  }

  /** Writes one sample's objects. Closing it stops its detector, and leaves the stream open. */
  public static final class Keeper implements Closeable {
    private final ObjectSource<?> source;
    private final KeptEvents kept;

    private Keeper(ObjectSource<?> source, KeptEvents kept) {
      this.source = source;
      this.kept = kept;
    }

    /** Works on an event, on any thread. Running the results in their order keeps the events. */
    public IORunnable prepare(Event event) {
      return prepare(source, event);
    }

    private static <T> IORunnable prepare(ObjectSource<T> source, Event event) {
      T found = source.work(event);
      return () -> source.accept(found);
    }

    /**
     * Ends the sample, and returns the pT in GeV above which every object is kept.
     *
     * @throws IOException if the detector or writing fails
     */
    public double finish() throws IOException {
      source.finish();
      kept.finish();
      return kept.floor();
    }

    @Override
    public void close() throws IOException {
      source.close();
    }
  }
}
