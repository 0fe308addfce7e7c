package org.sphalerite.formats.tools;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import org.sphalerite.formats.CrossSectionEstimate;
import org.sphalerite.formats.Event;
import org.sphalerite.formats.EventFileException;
import org.sphalerite.formats.EventReader;
import org.sphalerite.formats.EventWriter;
import org.sphalerite.formats.Format;
import org.sphalerite.formats.Input;
import org.sphalerite.formats.Output;
import org.sphalerite.formats.RunInfo;
import org.sphalerite.formats.Sigma;
import org.sphalerite.formats.UsageException;
import org.sphalerite.formats.exchange.Rereadable;
import org.sphalerite.formats.provenance.DecayWeights;
import org.sphalerite.formats.provenance.EventRange;
import org.sphalerite.formats.provenance.Fingerprint;
import org.sphalerite.formats.provenance.Ledger;
import org.sphalerite.formats.provenance.Rates;
import org.sphalerite.formats.provenance.Restatement;
import org.sphalerite.formats.provenance.Tally;
import org.sphalerite.formats.provenance.WeightRule;
import org.sphalerite.formats.tools.internal.convert.Losses;
import org.sphalerite.formats.tools.internal.convert.Reweighting;
import org.sphalerite.formats.tools.internal.convert.Route;
import org.sphalerite.support.text.Decimal;

/**
 * Converts an LHE, HepMC3 or HepMC2 file to LHE or HepMC3, and lists what that loses.
 *
 * <pre>{@code
 * Outcome done = Convert.of(Input.of(Path.of("in.lhe.gz"))).writeTo(Output.to(Path.of("out.hepmc")));
 * done.losses().forEach(System.err::println);
 * }</pre>
 *
 * <p>The input is read twice where the output's header depends on all events: for the cross section
 * of another program's HepMC file, and for the run card of a rescued one. A stream is then copied
 * to a temporary file.
 */
public final class Convert {
  private final Input input;
  private final Sigma supplied;

  private Convert(Input input, Sigma supplied) {
    this.supplied = supplied;
    this.input = input;
  }

  /** Returns the conversion of a file or a stream. */
  public static Convert of(Input input) {
    return new Convert(input, Rates.NONE);
  }

  /**
   * Supplies the cross section and its error, in pb, for a file that states none, or one that its
   * weights contradict or that a caveat on its events' count or forced decays puts in doubt.
   *
   * @throws UsageException unless the first is positive, and the second not negative
   */
  public Convert withCrossSection(double value, double error) {
    return new Convert(input, Restatement.given(value, error));
  }

  /**
   * Writes all events, with all their digits unless the output asks for fewer.
   *
   * @throws UsageException if the output is the input, if HepMC is to become both formats, or if a
   *     cross section was supplied for a file that has a sound one
   * @throws IOException if an input cannot be read or is damaged, or if the output cannot be
   *     written; no output file is then left
   */
  public Outcome writeTo(Output output) throws IOException {
    output.check(List.of(input));
    Losses losses = new Losses(output.digits());
    Outcome outcome = new Outcome();
    try (Rereadable source = new Rereadable(input);
        EventReader reader = source.open()) {
      RunInfo run = reader.runInfo();
      if (!reader.format().equals("LHE")
          && output.writes(Format.LHE)
          && output.writes(Format.HEPMC3)) {
        throw new UsageException(
            "HepMC converts to one format at a time; run convert once for each");
      }
      Ledger ledger = Ledger.orDamaged(run, reader.name());
      boolean needsInit =
          output.writes(Format.LHE) && (!run.declaresProcesses() || hidesWeights(run, ledger));
      boolean recount = input.isRescuing() && ledger.isRecorded();
      if (!needsInit && !recount && supplied.value() == 0) {
        source.once();
        return copy(reader, new Plan(run, 1, null, OptionalLong.empty()), output, losses, outcome);
      }
      Plan plan = survey(reader, ledger, needsInit, losses);
      outcome.takeWarnings(reader);
      try (EventReader again = source.reopen()) {
        copy(again, plan, output, losses, outcome);
        return supplied.value() == 0 ? outcome : outcome.withSigmaGiven(reader.name());
      }
    }
  }

  /**
   * What is to be written.
   *
   * @param weightFactor what each weight is multiplied by
   * @param estimate what each HepMC event states, if it was supplied
   * @param rescued the whole events before a cut: a file that is being written may have more by now
   */
  private record Plan(
      RunInfo run,
      double weightFactor,
      @Nullable CrossSectionEstimate estimate,
      OptionalLong rescued) {}

  /** Tells whether a reader of LHE would take the weighted events of a shower as equal. */
  private static boolean hidesWeights(RunInfo run, Ledger ledger) {
    return DecayWeights.isIn(ledger) && !WeightRule.isPromised(run.weightStrategy());
  }

  private Plan survey(EventReader reader, Ledger recorded, boolean needsInit, Losses losses)
      throws IOException {
    ForeignRun foreign = new ForeignRun();
    Tally seen = new Tally(reader.runInfo());
    SampleStatistics sample =
        SampleStatistics.of(
            reader, foreign.andThen(event -> seen.add(event, Fingerprint.of(event), true)));
    requireEvents(reader, sample.events());
    RunInfo run = reader.runInfo();
    boolean truncated = reader.truncation().isPresent();
    OptionalLong rescued = truncated ? OptionalLong.of(sample.events()) : OptionalLong.empty();
    Sigma sigma = seen.stated().total();
    boolean supplies = supplied.value() != 0;
    if (supplies) {
      if (!Restatement.settles(reader.caveats())) {
        CrossSectionConflict.requireSettled(sample, true, reader.name());
      }
      sigma = supplied;
    }
    Ledger ledger =
        recorded.isRecorded()
            ? recorded.recounted(seen, !truncated).part(new EventRange(0, seen.attempted()))
            : recorded;
    ledger = supplies ? Restatement.settled(ledger) : ledger;
    CrossSectionEstimate estimate =
        supplies && !run.declaresProcesses()
            ? new CrossSectionEstimate(List.of(sigma.value()), List.of(sigma.error()), -1, -1)
            : null;
    if (!needsInit && !(supplies && run.declaresProcesses())) {
      return new Plan(
          ledger.isRecorded() ? ledger.restated(Rates.of(run, estimate), 1).writeInto(run) : run,
          1,
          estimate,
          rescued);
    }
    Restatement stated =
        Restatement.of(ledger, foreign.describe(run, sample, sigma, needsInit, reader.name()))
            .supplying(sigma, seen, reader.name());
    if (stated.weightFactor() != 1) {
      losses.inRun(
          "the scale of the weights: all are multiplied by "
              + Decimal.rounded(stated.weightFactor(), 9)
              + ", so that their mean is the cross section in pb");
    }
    return new Plan(
        ledger.isRecorded() ? stated.header() : stated.run(),
        stated.weightFactor(),
        estimate,
        rescued);
  }

  private static Outcome copy(
      EventReader reader, Plan plan, Output output, Losses losses, Outcome outcome)
      throws IOException {
    Event event = reader.next();
    requireEvents(reader, event == null ? 0 : 1);
    Route route =
        output.writes(Format.HEPMC3)
            ? Route.toHepMc(reader, plan.run, event, losses)
            : Route.toLhe(reader, plan.run, losses);
    SampleStatistics written = new SampleStatistics(route.run());
    long most = plan.rescued.orElse(Long.MAX_VALUE);
    try (EventWriter writer = EventWriter.create(output.forCopies(), route.run())) {
      for (; event != null; event = written.events() < most ? reader.next() : null) {
        losses.nextEvent(event);
        Event converted = Reweighting.scale(route.convert(event), plan.weightFactor);
        if (plan.estimate != null) {
          converted = converted.toBuilder().crossSection(plan.estimate).build();
        }
        writer.write(converted);
        written.add(converted);
      }
      if (plan.rescued.isPresent() && written.events() != most) {
        throw new EventFileException(reader.name() + ": the file changed while it was read");
      }
      CrossSectionConflict.requireNone(written, reader.name(), "--cross-section");
      writer.finish();
    }
    outcome.takeWarnings(reader);
    outcome.lose(losses.describe());
    return outcome.of(written);
  }

  private static void requireEvents(EventReader reader, long events) throws EventFileException {
    Optional<String> cut = reader.truncation();
    if (events == 0 && cut.isPresent()) {
      throw new EventFileException(cut.get() + "; there is no whole event to rescue");
    }
  }
}
