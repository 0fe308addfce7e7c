package org.sphalerite.formats.tools;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.sphalerite.formats.Event;
import org.sphalerite.formats.EventReader;
import org.sphalerite.formats.EventWriter;
import org.sphalerite.formats.Input;
import org.sphalerite.formats.Output;
import org.sphalerite.formats.RunInfo;
import org.sphalerite.formats.UsageException;
import org.sphalerite.formats.exchange.Rereadable;
import org.sphalerite.formats.provenance.EventRange;
import org.sphalerite.formats.provenance.WeightRule;
import org.sphalerite.formats.tools.SampleStatistics.Normalisation;
import org.sphalerite.formats.tools.internal.sample.EventCuts;
import org.sphalerite.formats.tools.internal.sample.ParticleCut;
import org.sphalerite.formats.tools.internal.sample.StoredSample;
import org.sphalerite.formats.tools.internal.sample.Survey;
import org.sphalerite.formats.tools.internal.sample.WeightChoice;

/**
 * Keeps some of a sample's events, or some of its weights. Immutable. A method that is given a bad
 * value throws {@link UsageException}.
 *
 * <pre>{@code
 * Filter.of(Input.of(Path.of("events.lhe.gz")))
 *     .requiring("2 l+ pt>25")
 *     .writeTo(Output.to(Path.of("leptons.lhe.gz")));
 * }</pre>
 *
 * <p>A physics cut, on processes or particles, scales each cross section by the share of the weight
 * that it keeps; a range does not. A group of correlated events counts as one, and is kept whole if
 * any member passes. Where the header depends on the events, the input is read twice, and a stream
 * is copied to a temporary file.
 */
public final class Filter {
  private final Input input;
  private final EventCuts selection;
  private final @Nullable List<String> weights;
  private final WeightRule rule;

  private Filter(
      Input input, EventCuts selection, @Nullable List<String> weights, WeightRule rule) {
    this.input = input;
    this.selection = selection;
    this.weights = weights;
    this.rule = rule;
  }

  /** Returns the filter that keeps all of a file or a stream. */
  public static Filter of(Input input) {
    return new Filter(input, EventCuts.ALL, null, WeightRule.UNKNOWN);
  }

  /**
   * Examines only the input's events from one place to another, counted from 1 and included.
   *
   * @throws UsageException if the first place is below 1, or the last before it
   */
  public Filter inRange(long first, long last) {
    if (first < 1 || last < first) {
      throw new UsageException(
          "--range counts from 1 and cannot end before it starts, as "
              + first
              + "-"
              + last
              + " does");
    }
    EventRange range = new EventRange(first - 1, last - first + 1);
    return with(
        new EventCuts(range, selection.processes(), selection.particles(), selection.most()));
  }

  /**
   * Writes only the first events that pass. All of the range still counts towards σ.
   *
   * @throws UsageException if the number is below 1
   */
  public Filter first(long events) {
    if (events < 1) {
      throw new UsageException("--events must be at least 1");
    }
    return with(
        new EventCuts(selection.range(), selection.processes(), selection.particles(), events));
  }

  /** Keeps the events of a process, besides those of any that was named before. */
  public Filter keepingProcess(int code) {
    Set<Integer> codes = new TreeSet<>(selection.processes());
    codes.add(code);
    return with(new EventCuts(selection.range(), codes, selection.particles(), selection.most()));
  }

  /**
   * Keeps only the events that hold some particles, and meet all earlier requirements.
   *
   * @param cut a count, names or PDG codes, and any limits, such as {@code 2 e+,mu+ pt>25 eta<2.5}.
   *     The count is the least, or with = the exact number; 0 is a veto.
   * @throws UsageException if the cut cannot be read
   */
  public Filter requiring(String cut) {
    List<ParticleCut> cuts = new ArrayList<>(selection.particles());
    cuts.add(ParticleCut.parse(cut));
    return with(new EventCuts(selection.range(), selection.processes(), cuts, selection.most()));
  }

  /**
   * Keeps only the nominal weight and some named ones.
   *
   * @param names of weights or of their groups, with * for any text
   */
  public Filter keepingWeights(List<String> names) {
    return new Filter(input, selection, List.copyOf(names), rule);
  }

  /** Says whether the weights' sum or their mean follows σ, for when they cannot tell. */
  public Filter withNormalisation(Normalisation normalisation) {
    return new Filter(input, selection, weights, SampleStatistics.rule(normalisation));
  }

  /**
   * Writes what is kept, in a file that records the cuts.
   *
   * @throws UsageException if the output is the input, if HepMC is to become LHE, or if the input
   *     lacks a process, a weight, the whole range, or the decayed particles that a cut names
   * @throws IOException if an input cannot be read or is damaged, or if the output cannot be
   *     written; no output file is then left
   */
  public Outcome writeTo(Output output) throws IOException {
    output.check(List.of(input));
    Outcome outcome = new Outcome();
    try (Rereadable source = new Rereadable(input)) {
      Copy copy;
      try (EventReader reader = source.open()) {
        StoredSample file = StoredSample.of(input, reader);
        file.checkCopy(
            output,
            "filter a HepMC file into a .hepmc file; sphalerite convert makes LHE of that",
            outcome::note);
        FilterPlan plan = new FilterPlan(file, reader.runInfo(), selection, outcome);
        WeightChoice choice =
            weights == null ? null : new WeightChoice(file.run(), weights, file.name());
        copy = new Copy(file, plan, choice, outcome);
        if (!plan.needsPass()) {
          source.once();
          plan.fromHeader();
          return write(reader, copy, output);
        }
        plan.fromEvents(reader, rule);
        outcome.takeWarnings(reader);
      }
      try (EventReader again = source.reopen()) {
        return write(again, copy, output);
      }
    }
  }

  private record Copy(
      StoredSample file, FilterPlan plan, @Nullable WeightChoice choice, Outcome outcome) {}

  private Outcome write(EventReader reader, Copy copy, Output output) throws IOException {
    FilterPlan plan = copy.plan;
    WeightChoice choice = copy.choice;
    RunInfo full = plan.run(output.compressionLevel());
    RunInfo run = choice == null ? full : choice.apply(full, copy.outcome::note);
    SampleStatistics written = new SampleStatistics(run);
    // A file that is read just once, and to its last event, must prove that it ends there.
    long promised = copy.file.ledger().hasOwnCards() ? copy.file.ledger().acceptedEvents() : 0;
    boolean toEnd = !plan.needsPass() && selection.examined().end() >= promised;
    try (EventWriter writer = EventWriter.create(output.forCopies(), run)) {
      GroupPass pass =
          new GroupPass(
              plan.selection(),
              (place, group, passes) -> {
                for (int i = 0; passes && i < group.size(); i++) {
                  Event event = plan.apply(group.get(i).event(), choice);
                  writer.write(event);
                  written.add(event);
                }
                return toEnd || written.independentEvents() < plan.events();
              });
      if (toEnd || plan.events() > 0) {
        pass.read(reader, new Survey(copy.file));
      }
      if (plan.events() >= 0 && written.independentEvents() < plan.events()) {
        throw copy.file.miscounted("fewer");
      } else if (toEnd && plan.events() >= 0 && pass.groups() > promised) {
        throw copy.file.miscounted("more");
      }
      if (selection.cuts() && rule != WeightRule.SUM) {
        CrossSectionConflict.requireNone(written, copy.file.name() + ", after the cut");
      }
      writer.finish();
    }
    if (!plan.needsPass()) {
      copy.outcome.takeWarnings(reader);
    }
    if (written.events() == 0) {
      copy.outcome.note("no event is left; a merge still counts the events that were examined");
    }
    return copy.outcome.of(written);
  }

  private Filter with(EventCuts other) {
    return new Filter(input, other, weights, rule);
  }
}
