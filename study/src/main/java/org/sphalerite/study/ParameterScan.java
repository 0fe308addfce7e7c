package org.sphalerite.study;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import java.util.function.LongFunction;
import java.util.stream.Stream;
import org.sphalerite.formats.UsageException;
import org.sphalerite.formats.provenance.Shard;
import org.sphalerite.generator.Settings;
import org.sphalerite.generator.SettingsException;
import org.sphalerite.shower.Shower;
import org.sphalerite.study.internal.ScanManner;
import org.sphalerite.study.internal.ScanRun;
import org.sphalerite.study.internal.output.ScanDigest;
import org.sphalerite.study.internal.points.ScanRequest;
import org.sphalerite.study.internal.points.VariedSetting;
import org.sphalerite.support.work.Workers;
import org.sphalerite.validation.Acceptance;

/**
 * Takes a grid of settings through the generator, Pythia and a search's selection, with the events
 * in memory. The folder keeps each event's objects and weights, so that other cuts need no new
 * shower. It is the {@code scan} command's work, which docs/limits.md describes. Immutable, as long
 * as the search's builder is left alone.
 *
 * <pre>{@code
 * ScanResult result =
 *     ParameterScan.of(
 *             Settings.builder().preset("cms-2018").events(2000),
 *             Shower.template().withTune("CUETP8M1"),
 *             Acceptance.builder().search(Search.CMS_2018).luminosity(35.9).limitEvents(3))
 *         .vary("threshold", "8.5TeV:9.5TeV:0.25TeV")
 *         .withThreads(4)
 *         .run(Path.of("study"));
 * }</pre>
 *
 * <p>Each point has its own seed, for both the generator and the shower. It follows from the
 * point's model and from the seed of the settings, which is 1 if they have none.
 */
public final class ParameterScan {
  private final ScanRequest request;
  private final ScanManner manner;

  private ParameterScan(ScanRequest request, ScanManner manner) {
    this.request = request;
    this.manner = manner;
  }

  /**
   * Returns a scan of one point, on one thread.
   *
   * @param settings what all points share, with the number of events of each; it is copied
   * @param shower Pythia's setup, whose own events, seed and threads play no part
   * @param search the cuts, regions and limit, whose own files play no part
   */
  public static ParameterScan of(
      Settings.Builder settings, Shower shower, Acceptance.Builder search) {
    return new ParameterScan(
        new ScanRequest(settings.copy(), shower, search, List.of()),
        new ScanManner(1, new Shard(0, 1), false, remark -> {}));
  }

  /**
   * Varies one more setting, over every point so far. Its values beat those of the settings.
   *
   * @param setting a key of a run card, "preset", "tune", or a setting of Pythia such as
   *     "PartonLevel:MPI"
   * @param values a list with commas between, whose items may be ranges FROM:TO:STEP; semicolons
   *     part values that hold commas themselves
   * @throws UsageException if the setting is unknown or is varied already, or a range is bad
   */
  public ParameterScan vary(String setting, String values) {
    VariedSetting added = VariedSetting.parse(setting, values);
    if (request.varied().stream().anyMatch(each -> each.key().equalsIgnoreCase(added.key()))) {
      throw new UsageException("--vary names " + added.key() + " twice; give it one list");
    }
    List<VariedSetting> all = Stream.concat(request.varied().stream(), Stream.of(added)).toList();
    return new ParameterScan(
        new ScanRequest(request.settings(), request.shower(), request.search(), all), manner);
  }

  /**
   * Sets the number of Pythia's workers. They never change a result.
   *
   * @throws UsageException if the number is below 1
   */
  public ParameterScan withThreads(int threads) {
    return new ParameterScan(
        request,
        new ScanManner(Workers.checked(threads), manner.shard(), manner.replacing(), manner.log()));
  }

  /**
   * Showers only the points whose index, divided by the count, leaves a given remainder. Shards may
   * run at the same time in one folder.
   *
   * @throws UsageException unless the index is from 0 to count − 1
   */
  public ParameterScan withShard(long index, long count) {
    if (index < 0 || index >= count) {
      throw new UsageException("--shard must be I/N with I from 0 to N-1, such as 0/10");
    }
    return new ParameterScan(
        request,
        new ScanManner(
            manner.threads(), new Shard(index, count), manner.replacing(), manner.log()));
  }

  /**
   * Lets the scan replace the table and plots of other settings, whose saved points stay, and
   * shower again the points of another version of Pythia.
   */
  public ParameterScan replacing() {
    return new ParameterScan(
        request, new ScanManner(manner.threads(), manner.shard(), true, manner.log()));
  }

  /** Hands remarks on the settings and the folder to a log, before the first shower. */
  public ParameterScan withLog(Consumer<String> log) {
    return new ParameterScan(
        request, new ScanManner(manner.threads(), manner.shard(), manner.replacing(), log));
  }

  /**
   * Checks every point, showers those that the folder cannot answer, and writes the table, the
   * plots and the page. Each point is saved when it is done, and stays whatever happens next. A
   * point that cannot exist is left out, with a remark to the log.
   *
   * @throws SettingsException if the settings of any point cannot be used
   * @throws UsageException if the shower or the search cannot be done as asked, or the folder holds
   *     the results of other settings
   * @throws IOException if Pythia fails or loses too many events, or writing fails
   */
  public ScanResult run(Path folder) throws IOException {
    return run(folder, total -> done -> {});
  }

  /**
   * Runs the scan as {@link #run(Path)} does, and reports the progress on the caller's thread.
   *
   * @param progress is given the number of events of all points to be showered, and returns who is
   *     to be told how many are done
   * @throws IOException if the run fails, as in {@link #run(Path)}
   */
  public ScanResult run(Path folder, LongFunction<LongConsumer> progress) throws IOException {
    ScanRun run = new ScanRun(request, manner, folder);
    ScanDigest digest = run.run(progress);
    return new ScanResult(digest, run.computed());
  }

  /**
   * Makes the checks of {@link #run(Path)} and finds the saved points, but writes nothing.
   *
   * @throws IOException if Pythia cannot start, or the folder cannot be read
   */
  public ScanResult check(Path folder) throws IOException {
    return new ScanResult(new ScanRun(request, manner, folder).check(), 0);
  }

  /**
   * Writes the table, the plots and the page from the points that are saved. It showers nothing,
   * and needs no Pythia. {@link ScanResult#collect} does so without the settings.
   *
   * @throws UsageException if the folder holds the results of other settings, or the points are
   *     from several versions of Pythia
   * @throws IOException if reading or writing fails
   */
  public ScanResult collect(Path folder) throws IOException {
    return new ScanResult(new ScanRun(request, manner, folder).collect(), 0);
  }
}
