package org.sphalerite.formats.tools;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.sphalerite.formats.Event;
import org.sphalerite.formats.EventFileException;
import org.sphalerite.formats.EventWriter;
import org.sphalerite.formats.Input;
import org.sphalerite.formats.Output;
import org.sphalerite.formats.RunInfo;
import org.sphalerite.formats.UsageException;
import org.sphalerite.formats.internal.lhe.LheEventExtras;
import org.sphalerite.formats.provenance.WeightRule;
import org.sphalerite.formats.tools.SampleStatistics.Normalisation;
import org.sphalerite.formats.tools.internal.sample.Compatibility;
import org.sphalerite.formats.tools.internal.sample.Segment;
import org.sphalerite.formats.tools.internal.sample.SegmentReader;
import org.sphalerite.formats.tools.internal.sample.StoredSample;

/**
 * Joins samples of one process into one. Sphalerite's files come in the order of seeds and event
 * numbers, so that shards give the single run; other programs' come in the order given. Immutable.
 *
 * <pre>{@code
 * List<Input> shards = List.of(Input.of(Path.of("0.lhe")), Input.of(Path.of("1.lhe")));
 * Outcome done = Merge.of(shards).writeTo(Output.to(Path.of("all.lhe.gz")));
 * }</pre>
 */
public final class Merge {
  private final List<Input> inputs;
  private final boolean allowMissing;
  private final WeightRule rule;

  private Merge(List<Input> inputs, boolean allowMissing, WeightRule rule) {
    this.rule = rule;
    this.inputs = List.copyOf(inputs);
    this.allowMissing = allowMissing;
  }

  /**
   * Returns the merge of one or more files. They are read more than once, so none is a stream.
   *
   * @throws UsageException if the list is empty
   */
  public static Merge of(List<Input> inputs) {
    if (inputs.isEmpty()) {
      throw new UsageException("name at least one sample to merge");
    }
    return new Merge(inputs, false, WeightRule.UNKNOWN);
  }

  /**
   * Returns a merge that goes on if shards or parts are missing. σ then rests on the events that
   * the inputs stand for, and a later merge can add the rest.
   */
  public Merge allowingMissing() {
    return new Merge(inputs, true, rule);
  }

  /** Says whether each input's weights have σ as their sum or their mean, if they cannot tell. */
  public Merge withNormalisation(Normalisation normalisation) {
    return new Merge(inputs, allowMissing, SampleStatistics.rule(normalisation));
  }

  /**
   * Checks that the samples belong together, and writes them.
   *
   * @throws UsageException if the output is an input, or if HepMC is to become LHE
   * @throws EventFileException naming the files and the reason, if they cannot be merged
   * @throws IOException if an input cannot be read or is damaged, or if the output cannot be
   *     written; no output file is then left
   */
  public Outcome writeTo(Output output) throws IOException {
    output.check(inputs);
    Outcome outcome = new Outcome();
    List<StoredSample> samples = new ArrayList<>();
    for (Input input : inputs) {
      samples.add(StoredSample.of(input));
    }
    Compatibility.check(samples, outcome::note);
    for (StoredSample sample : samples) {
      sample.checkCopy(
          output,
          "merge HepMC files into a .hepmc file; sphalerite convert makes LHE of that",
          outcome::note);
    }
    Combination plan = new Combination(samples, rule, allowMissing, outcome::note);
    RunInfo run = plan.run(output.compressionLevel());
    List<Segment> segments = plan.segments();
    long total = segments.stream().mapToLong(Segment::count).sum();

    SampleStatistics written = new SampleStatistics(run);
    try (SegmentReader reader = new SegmentReader(samples, segments, outcome::takeWarnings);
        EventWriter writer = EventWriter.create(output.forCopies(), run)) {
      for (Event read = reader.next(); read != null; read = reader.next()) {
        Event event = plan.next(read, reader.input());
        written.add(event);
        writer.write(event);
        if (written.events() < total && !LheEventExtras.of(event).epilogue().isEmpty()) {
          outcome.note("of the text after </LesHouchesEvents>, only the last input's is kept");
        }
      }
      if (rule != WeightRule.SUM) {
        CrossSectionConflict.requireNone(written, "the merged events");
      }
      writer.finish();
    }
    return outcome.of(written);
  }
}
