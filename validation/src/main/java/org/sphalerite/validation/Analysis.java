package org.sphalerite.validation;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.sphalerite.formats.Event;
import org.sphalerite.formats.EventReader;
import org.sphalerite.formats.Input;
import org.sphalerite.formats.Warning;
import org.sphalerite.support.text.TextBuffer;
import org.sphalerite.validation.internal.analysis.AnalysedEvent;
import org.sphalerite.validation.internal.analysis.AnalysisTable;
import org.sphalerite.validation.internal.analysis.FileWarnings;
import org.sphalerite.validation.internal.graph.ParticleGraph;
import org.sphalerite.validation.internal.objects.DoubtfulParticles;
import org.sphalerite.validation.internal.objects.ObjectFinder;
import org.sphalerite.validation.internal.particles.ParticleTable;

/**
 * Tabulates a file's final particles, jets and events, as the {@code analyse} command does. The
 * columns are in docs/analysis.md; a later release may add more at the end. Immutable.
 *
 * <pre>{@code
 * try (OutputStream out = Files.newOutputStream(Path.of("events.csv"))) {
 *   new Analysis().withEventTable(out, TableFormat.CSV).write(Input.of(Path.of("events.hepmc")));
 * }
 * }</pre>
 */
public final class Analysis {
  private static final int BLOCK_BYTES = 1 << 16;
  private static final String NO_PRIMARIES =
      "the columns of primary particles are empty in events that change B, since the file lacks the"
          + " shower's history, as it does after --keep final";

  private final List<Sink> sinks;
  private final ObjectCuts cuts;

  private record Sink(AnalysisTable table, OutputStream out, TableFormat format) {}

  /** One event's text for each table. */
  private record Rows(
      List<TextBuffer> texts, int particles, DoubtfulParticles doubts, boolean hidesPrimaries) {}

  /**
   * The size of the sample that was tabulated, and what to know before using the tables.
   *
   * @param events the number of events
   * @param particles the number of their final particles
   * @param warnings where a rescued file was cut, the caveats' messages, why the jets and leptons
   *     are not those that a search would see, and why a column is empty
   * @param caveats why the sample's cross section or events may mislead
   */
  public record Counts(long events, long particles, List<String> warnings, List<Warning> caveats) {}

  /** Creates an analysis that writes no table yet, with {@link ObjectCuts#CMS}. */
  public Analysis() {
    this(List.of(), ObjectCuts.CMS);
  }

  private Analysis(List<Sink> sinks, ObjectCuts cuts) {
    this.sinks = sinks;
    this.cuts = cuts;
  }

  /** Returns an analysis that also writes one row for each final particle. */
  public Analysis withParticleTable(OutputStream out, TableFormat format) {
    return with(new Sink(AnalysisTable.PARTICLES, out, format));
  }

  /**
   * Returns an analysis that also writes one row for each event: ΔB, ΔL, multiplicities and S_T.
   */
  public Analysis withEventTable(OutputStream out, TableFormat format) {
    return with(new Sink(AnalysisTable.EVENTS, out, format));
  }

  /** Returns an analysis that also writes one row for each jet that passes the cuts. */
  public Analysis withJetTable(OutputStream out, TableFormat format) {
    return with(new Sink(AnalysisTable.JETS, out, format));
  }

  /**
   * Returns an analysis with other cuts on jets, leptons and photons. The particle table has none.
   */
  public Analysis withCuts(ObjectCuts objectCuts) {
    return new Analysis(sinks, objectCuts);
  }

  private Analysis with(Sink sink) {
    return new Analysis(Stream.concat(sinks.stream(), Stream.of(sink)).toList(), cuts);
  }

  /**
   * Reads a file to its end, on the input's threads, and writes the tables. Their streams need no
   * buffer, and are flushed but not closed.
   *
   * @throws IOException if the file cannot be read to its end, which leaves the tables incomplete
   */
  public Counts write(Input input) throws IOException {
    try (EventReader reader = EventReader.open(input)) {
      Pass pass = new Pass(new ParticleTable(reader.runInfo().slha()));
      reader.forEach((event, place, line) -> pass.format(event, place - 1), pass::write);
      for (OutputStream out : pass.streams) {
        out.flush();
      }
      return new Counts(
          pass.events,
          pass.particles,
          FileWarnings.of(
              reader, pass.doubts, pass.hidesPrimaries ? List.of(NO_PRIMARIES) : List.of()),
          reader.caveats());
    }
  }

  /** One reading of a file. */
  private final class Pass {
    private final ParticleTable table;
    private final ObjectFinder finder = new ObjectFinder(cuts);
    private final boolean hasObjects =
        sinks.stream().anyMatch(s -> s.table() != AnalysisTable.PARTICLES);
    private final boolean hasPrimaries =
        sinks.stream().anyMatch(s -> s.table() != AnalysisTable.JETS);
    private final List<OutputStream> streams = new ArrayList<>();
    private long events;
    private long particles;
    private boolean hidesPrimaries;
    private DoubtfulParticles doubts = DoubtfulParticles.NONE;

    Pass(ParticleTable table) throws IOException {
      this.table = table;
      for (Sink sink : sinks) {
        OutputStream out = new BufferedOutputStream(sink.out(), BLOCK_BYTES);
        out.write(sink.table().header(sink.format()));
        streams.add(out);
      }
    }

    Rows format(Event event, long place) {
      AnalysedEvent analysed = new AnalysedEvent(new ParticleGraph(event, table), finder);
      List<TextBuffer> texts = new ArrayList<>(sinks.size());
      for (Sink sink : sinks) {
        texts.add(sink.table().rows(sink.format(), place, analysed));
      }
      int finals = analysed.graph().finalState().size();
      return new Rows(
          texts,
          finals,
          hasObjects ? analysed.doubts() : DoubtfulParticles.NONE,
          hasPrimaries && analysed.hidesPrimaries());
    }

    void write(Rows rows) throws IOException {
      for (int i = 0; i < streams.size(); i++) {
        rows.texts().get(i).writeTo(streams.get(i));
      }
      events++;
      particles += rows.particles();
      doubts = doubts.and(rows.doubts());
      hidesPrimaries |= rows.hidesPrimaries();
    }
  }
}
