package org.sphalerite.shower;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import java.util.function.LongFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.sphalerite.formats.Event;
import org.sphalerite.formats.Format;
import org.sphalerite.formats.Input;
import org.sphalerite.formats.Output;
import org.sphalerite.formats.RunInfo;
import org.sphalerite.formats.Sigma;
import org.sphalerite.formats.UsageException;
import org.sphalerite.formats.exchange.AsWritten;
import org.sphalerite.formats.provenance.Restatement;
import org.sphalerite.shower.internal.Destination;
import org.sphalerite.shower.internal.FileDestination;
import org.sphalerite.shower.internal.HardSource;
import org.sphalerite.shower.internal.Keep;
import org.sphalerite.shower.internal.KeptWorkers;
import org.sphalerite.shower.internal.MemoryDestination;
import org.sphalerite.shower.internal.PythiaCard;
import org.sphalerite.shower.internal.PythiaHome;
import org.sphalerite.shower.internal.PythiaSetting;
import org.sphalerite.shower.internal.SettingsText;
import org.sphalerite.shower.internal.ShowerPlan;
import org.sphalerite.shower.internal.ShowerRun;
import org.sphalerite.shower.internal.Tune;

/**
 * Showers and hadronises an LHE file, or its HepMC3 twin, with Pythia 8. Each of the {@linkplain
 * Input#withThreads input's threads} gets a worker process; they never change the output.
 * Immutable. A bad value throws {@link UsageException}, at the latest in {@link #writeTo}.
 *
 * <pre>{@code
 * ShowerResult result =
 *     Shower.of(Input.of(Path.of("events.lhe.gz")).withThreads(4))
 *         .withTune("CP5")
 *         .writeTo(Output.to(Path.of("showered.hepmc.gz")));
 * result.warnings().forEach(System.err::println);
 * }</pre>
 */
public final class Shower {
  private interface Choice {
    void addTo(ShowerPlan plan) throws IOException;
  }

  /**
   * Takes showered events in memory.
   *
   * @param <T> the result of the work on one event
   */
  public interface Receiver<T> {
    /**
     * Takes the header that a file of the events would start with, which names the weights that
     * Pythia adds. It is called once, on any thread, before the other methods.
     */
    void start(RunInfo run);

    /**
     * Returns the result for an event, which has its weights and its final particles, and no
     * vertices. It is called from several threads at once.
     */
    T work(Event event);

    /** Takes the next result, on the caller's thread and in the input's order. */
    void accept(T result);
  }

  private final Input input;
  private final @Nullable Supplier<InputStream> text;
  private final @Nullable ShowerSession session;
  private final List<Choice> choices;

  private Shower(
      Input input,
      @Nullable Supplier<InputStream> text,
      @Nullable ShowerSession session,
      List<Choice> choices) {
    this.input = input;
    this.text = text;
    this.session = session;
    this.choices = choices;
  }

  /**
   * Returns the shower of all events of a file or a stream, with the Monash tune. Nothing is read
   * or started before {@link #writeTo}.
   */
  public static Shower of(Input input) {
    return new Shower(input, null, null, List.of());
  }

  /**
   * Returns a shower that has no events yet, and one worker. It gathers the choices that several
   * samples share, and {@link #on} gives it each sample.
   */
  public static Shower template() {
    Supplier<InputStream> none =
        () -> {
          throw new IllegalStateException("a template has no events; give it some with on()");
        };
    return new Shower(named("no events").withThreads(1), none, null, List.of());
  }

  /**
   * Returns this shower with other hard events, which are in memory, such as a generator's. It
   * gives just what the shower of their LHE file would give, for they are rounded to that file's
   * digits.
   *
   * @param name what messages call the events
   * @param run their header
   * @param events gives the events 0 to count − 1, in the Les Houches convention. It is asked on
   *     the caller's thread, once for each if they fit into 64 MB and a sixth of the heap, and else
   *     up to three times. It must give the same event again.
   * @throws UsageException if the count is negative
   */
  public Shower on(String name, RunInfo run, long count, LongFunction<Event> events) {
    if (count < 0) {
      throw new UsageException("the number of events cannot be " + count);
    }
    Input named = named(name).withThreads(input.threads());
    return new Shower(named, () -> AsWritten.lhe(run, count, events), session, choices);
  }

  /**
   * Downloads Pythia with pip into a private environment in the user's data folder, unless it is
   * there. Later showers find it. It takes only ready-made wheels, and never compiles. For the
   * plain name "python3", the other Pythons on the PATH are tried if that one fails.
   *
   * @param python the interpreter that makes the environment, by its path or its name on the PATH
   * @param log is given pip's messages, line by line
   * @return the environment's interpreter
   * @throws IOException if Pythia has no wheel for the interpreter, that cannot make a virtual
   *     environment, or pip fails
   */
  public static Path install(Path python, Consumer<String> log) throws IOException {
    return PythiaHome.install(python, log);
  }

  /**
   * Sets the tune. Single settings beat it, whatever the order of the calls.
   *
   * @param name Monash, CP5, CUETP8M1 or A14, in any letter case
   * @throws UsageException if it is none of these
   */
  public Shower withTune(String name) {
    Tune tune = Tune.named(name);
    return with(plan -> plan.tune = tune);
  }

  /**
   * Adds a Pythia setting, such as {@code "PartonLevel:MPI = off"}. A later one wins. Its name and
   * value are checked in {@link #writeTo}.
   *
   * @throws UsageException if the text is not in the form of exactly one setting
   */
  public Shower withSetting(String line) {
    PythiaSetting setting = SettingsText.ofLine(line);
    return with(plan -> plan.add(SettingsText.card(setting)));
  }

  /**
   * Adds the settings of a Pythia command file, which is read now. The keys of a program that
   * drives Pythia are skipped, and {@link #writeTo} names all bad lines at once.
   *
   * @throws UsageException if the file is no command file
   * @throws IOException if the file is missing or cannot be read
   */
  public Shower withSettings(Path file) throws IOException {
    PythiaCard card = SettingsText.card(file);
    return with(plan -> plan.add(card));
  }

  /**
   * Sets the seed. An event's random numbers follow from it and from the event's momenta, so one
   * seed serves all shards of a sample. The default is that of a setting {@code Random:seed}, or
   * else 1.
   */
  public Shower withSeed(long seed) {
    return with(plan -> plan.seed = seed);
  }

  /**
   * Takes only the first events, and the rest of the last one's group.
   *
   * @throws UsageException if the count is below 1
   */
  public Shower withEvents(long count) {
    if (count < 1) {
      throw new UsageException("--events must be at least 1, not " + count);
    }
    return with(plan -> plan.events = count);
  }

  /**
   * Sets the fraction of the events read, and of their weight, that Pythia may fail on before the
   * run fails. The default is 0.005.
   *
   * @throws UsageException unless it is from 0 to 1
   */
  public Shower withMaxLost(double share) {
    if (!(share >= 0 && share <= 1)) {
      throw new UsageException("--max-lost must be from 0% to 100%");
    }
    return with(plan -> plan.mostLost = share);
  }

  /**
   * Multiplies σ, each weight's σ and the weights by the branching ratio of the decays that the
   * settings force. Weights that are ±1 by convention stay so. Closed channels of t, W, Z and H
   * need no ratio, since they are weighted event by event; a ratio takes the place of those
   * weights. Any other forced decay is refused without one.
   *
   * @param ratio the share of all events that would decay so by themselves
   * @throws UsageException unless it is above 0 and at most 1; and in {@link #writeTo}, if it is
   *     below 1 and the probability of the forced decays differs from event to event
   */
  public Shower withBranchingRatio(double ratio) {
    if (!(ratio > 0 && ratio <= 1)) {
      throw new UsageException("--branching-ratio must be above 0 and at most 1, such as 0.00227");
    }
    return with(plan -> plan.branching = ratio);
  }

  /**
   * Showers a sample that was made for another kind of shower, which is refused otherwise: one that
   * needs matching or merging, MC@NLO events without their settings or for another program, or
   * fixed-order events. Its σ or its spectra are then wrong, and the output has a caveat.
   */
  public Shower allowingUnmatched() {
    return with(plan -> plan.allowsUnmatched = true);
  }

  /**
   * Supplies the cross section of an input that states none, or one that its weights contradict,
   * and its error, in pb and before any forced decay. If the input promises σ as the mean weight,
   * the weights are scaled to it.
   *
   * @throws UsageException unless the first is positive, and the second not negative; and in {@link
   *     #writeTo}, if the input states a sound cross section
   */
  public Shower withCrossSection(double value, double error) {
    Sigma sigma = Restatement.given(value, error);
    return with(plan -> plan.crossSection = sigma);
  }

  /**
   * Sets the time for one event after which Pythia counts as hung. The default is a minute.
   *
   * @throws UsageException unless it is from a millisecond to a year
   */
  public Shower withTimeout(Duration timeout) {
    if (timeout.compareTo(Duration.ofMillis(1)) < 0 || timeout.toDays() > 365) {
      throw new UsageException("--timeout must be from a millisecond to a year");
    }
    return with(plan -> plan.timeout = timeout);
  }

  /**
   * Names a Python that has {@code pythia8mc} and {@code numpy}. The default is that of the
   * variable {@code SPHALERITE_PYTHON}, or else the one that {@link #install} has made.
   */
  public Shower withPython(Path python) {
    return with(plan -> plan.python = python);
  }

  /**
   * Sets the number of workers, in place of the input's threads. It never changes a result.
   *
   * @throws UsageException if the number is below 1
   */
  public Shower withThreads(int threads) {
    return new Shower(input.withThreads(threads), text, session, choices);
  }

  /** Takes the workers from a session, and leaves them running there. */
  public Shower withSession(ShowerSession kept) {
    return new Shower(input, text, kept, choices);
  }

  /**
   * Makes {@link #writeTo} keep only the beams, the hard process and the final particles. Such a
   * file is under half the size, and says that it is reduced. It has no decayed hadrons and no
   * positions of vertices, so it cannot tell primary or prompt particles, or the flavour of a jet.
   */
  public Shower keepingFinal() {
    return with(plan -> plan.keep = Keep.HARD_AND_FINAL);
  }

  /** Hands all that Pythia prints to a log, line by line, on the caller's thread. */
  public Shower withLog(Consumer<String> log) {
    return with(plan -> plan.log = log);
  }

  /**
   * Showers the events into HepMC3, in the input's order. A group of correlated events is kept or
   * lost as a whole.
   *
   * @throws UsageException if the output is LHE, is in the way or is the input, if Pythia is not
   *     installed, if a setting is unknown, has a bad value or is not supported, or if σ would be
   *     wrong for a forced decay or for want of matching
   * @throws IOException if the input is bad or showered already, Pythia cannot start, too many
   *     events are lost, or writing fails; no output file is then left
   */
  public ShowerResult writeTo(Output output) throws IOException {
    return writeTo(output, total -> done -> {});
  }

  /**
   * Showers the events as {@link #writeTo(Output)} does, and reports the progress on the caller's
   * thread.
   *
   * @param progress is given the number of events, or −1 for a pipe, and returns who is to be told
   *     how many are done
   * @throws UsageException if the request cannot be met, as in {@link #writeTo(Output)}
   * @throws IOException if the run fails, as in {@link #writeTo(Output)}
   */
  public ShowerResult writeTo(Output output, LongFunction<LongConsumer> progress)
      throws IOException {
    if (output.writes(Format.LHE)) {
      throw new UsageException(
          "showered events need HepMC3; name an output such as showered.hepmc.gz");
    }
    output.check(List.of(input));
    try (FileDestination file = new FileDestination(output, input.threads())) {
      return run(plan(), file, progress);
    }
  }

  /**
   * Showers the events and hands them to a receiver, with no file between. Their final particles
   * and weights are those that {@link #writeTo} writes by default, in the same order and rounded to
   * the same digits. Lost events, and the other members of their groups, are not accepted.
   *
   * @param progress is told, on the caller's thread, how many events are done or lost so far
   * @throws UsageException if Pythia is not installed, or if a setting is unknown, has a bad value
   *     or is not supported
   * @throws IOException if the input is bad or showered already, Pythia cannot start, or too many
   *     events are lost
   */
  public <T> ShowerResult forEach(Receiver<T> receiver, LongConsumer progress) throws IOException {
    ShowerPlan plan = plan();
    plan.keep = Keep.FINAL_ONLY;
    Destination<T> memory =
        new MemoryDestination<>(receiver::start, receiver::work, receiver::accept);
    return run(plan, memory, total -> progress);
  }

  /**
   * Lets Pythia read the settings and start with the input's beams, and showers nothing. That uses
   * up an input which is a stream. In a session, a shower with the same setup goes on from there.
   *
   * @return notes on the settings that will be ignored
   * @throws UsageException if Pythia is not installed, or if a setting is unknown, has a bad value
   *     or is not supported
   * @throws IOException if the input's header is bad, or Pythia cannot start
   */
  public List<String> check() throws IOException {
    ShowerPlan plan = plan();
    try (KeptWorkers own = new KeptWorkers();
        HardSource source = new HardSource(input, text)) {
      ShowerRun.check(plan, source, session == null ? own : session.workers());
    }
    return plan.notes();
  }

  /**
   * Returns the choices that can change a number, apart from the seed. It needs no Pythia.
   *
   * @throws UsageException if a setting is not supported
   * @throws IOException if a file that a setting includes cannot be read
   */
  public ShowerChoices choices() throws IOException {
    return plan().choices();
  }

  private static Input named(String name) {
    return Input.of(InputStream.nullInputStream(), name);
  }

  private ShowerPlan plan() throws IOException {
    ShowerPlan plan = new ShowerPlan();
    plan.threads = input.threads();
    for (Choice choice : choices) {
      choice.addTo(plan);
    }
    return plan;
  }

  private ShowerResult run(
      ShowerPlan plan, Destination<?> destination, LongFunction<LongConsumer> progress)
      throws IOException {
    try (KeptWorkers own = new KeptWorkers();
        HardSource source = new HardSource(input, text)) {
      KeptWorkers workers = session == null ? own : session.workers();
      return new ShowerResult(ShowerRun.run(plan, source, workers, destination, progress));
    }
  }

  private Shower with(Choice choice) {
    List<Choice> all = new ArrayList<>(choices);
    all.add(choice);
    return new Shower(input, text, session, all);
  }
}
