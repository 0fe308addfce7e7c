package org.sphalerite.validation.internal.check;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.util.List;
import java.util.Optional;
import org.sphalerite.formats.Event;
import org.sphalerite.formats.EventFileException;
import org.sphalerite.formats.EventReader;
import org.sphalerite.formats.Input;
import org.sphalerite.formats.RunInfo;
import org.sphalerite.formats.Warning;
import org.sphalerite.formats.tools.SampleStatistics;
import org.sphalerite.validation.Finding;
import org.sphalerite.validation.Finding.Occurrence;
import org.sphalerite.validation.FindingKind;
import org.sphalerite.validation.Verdict;
import org.sphalerite.validation.internal.graph.ParticleGraph;
import org.sphalerite.validation.internal.particles.ParticleTable;

/**
 * Runs every check on one file, in memory that does not grow with it. The work is in {@link
 * #examine}, which changes nothing; {@link #add} takes its results in the order of the file.
 */
public final class FileCheck {
  /** The default share of the energy by which a momentum or a mass shell may be off. */
  public static final double TOLERANCE = 1e-6;

  /** How many places of each kind are kept by default. */
  public static final int PLACES = 3;

  private final RunInfo run;
  private final double tolerance;
  private final int places;
  private final ParticleTable table;
  private final Findings findings;
  private final WeightCheck weights;
  private final SampleStatistics statistics;
  private boolean hasColourTags;

  /** An event, and what was found in it alone. */
  public static final class Examined {
    private final ParticleGraph graph;
    private final long line;
    private final Findings findings;

    private Examined(ParticleGraph graph, long line, Findings findings) {
      this.graph = graph;
      this.line = line;
      this.findings = findings;
    }

    /** Returns the event. */
    public ParticleGraph graph() {
      return graph;
    }
  }

  /** Starts on a file. */
  public FileCheck(RunInfo run, double tolerance, int places) {
    this.run = run;
    this.tolerance = tolerance;
    this.places = places;
    table = new ParticleTable(run.slha());
    findings = new Findings(places);
    weights = new WeightCheck(run, findings);
    statistics = new SampleStatistics(run);
    table.problems().forEach(problem -> findings.add(FindingKind.FORMAT, problem));
  }

  /** Checks a file. One that cannot be opened or read gets a finding, like any other fault. */
  public static Verdict of(Input input, double tolerance, int places) {
    try (EventReader reader = EventReader.open(input)) {
      FileCheck check = new FileCheck(reader.runInfo(), tolerance, places);
      try {
        reader.forEach(check::examine, check::add);
        return check.finish(reader);
      } catch (IOException e) {
        check.checkFileAsAWhole(reader);
        Occurrence end = placeOf(e);
        check.findings.moveTo(end.event(), end.line());
        boolean cut =
            e instanceof EventFileException bad
                && bad.kind().equals(Optional.of(EventFileException.Kind.TRUNCATED));
        check.findings.add(
            FindingKind.UNREADABLE,
            end.message() + (cut ? "; --rescue takes its whole events" : ""));
        return check.verdict(reader);
      }
    } catch (IOException e) {
      Finding finding = new Finding(FindingKind.UNREADABLE, 1, List.of(placeOf(e)));
      return new Verdict(input.name(), 0, List.of(finding), List.of());
    }
  }

  /** Checks an event by itself. Its place in the file counts from 1. */
  public Examined examine(Event event, long place, long line) {
    Findings own = new Findings(places);
    own.moveTo(place, line);
    ParticleGraph graph = new ParticleGraph(event, table);
    EventCheck.check(run, graph, tolerance, own);
    return new Examined(graph, line, own);
  }

  /** Takes the next event. */
  public void add(Examined examined) {
    Event event = examined.graph.event();
    statistics.add(event);
    findings.addAll(examined.findings);
    findings.moveTo(statistics.events(), examined.line);
    if (run.declaresProcesses()) {
      weights.check(event);
    }
    hasColourTags = hasColourTags || ColourCheck.hasTags(examined.graph);
  }

  /** Returns the statistics of the events that were added. */
  public SampleStatistics statistics() {
    return statistics;
  }

  /** Returns the result for a file that was read to its end. */
  public Verdict finish(EventReader reader) {
    checkFileAsAWhole(reader);
    reader.truncation().ifPresent(cut -> findings.add(FindingKind.FORMAT, cut));
    if (statistics.events() == 0) {
      findings.add(FindingKind.NO_EVENTS, "only the description of the run was checked");
    } else if (run.declaresProcesses()) {
      weights.finish(statistics);
    }
    return verdict(reader);
  }

  private void checkFileAsAWhole(EventReader reader) {
    findings.moveTo(0, 0);
    boolean lesHouches = reader.format().equals("LHE");
    if (lesHouches && !reader.formatVersion().matches("[123].*")) {
      findings.add(FindingKind.LAYOUT, "<LesHouchesEvents> states no version 1, 2 or 3");
    }
    // Other programs' HepMC files have nothing like <init> to hold the events against.
    if (run.declaresProcesses()) {
      InitCheck.check(run, lesHouches, statistics.events() > 0, findings);
    }
    reader.warnings().forEach(this::addWarning);
  }

  /** Sorts an oddity that the reader let pass, unless a check has reported it event by event. */
  private void addWarning(Warning warning) {
    Warning.Kind kind = warning.kind();
    if (kind != Warning.Kind.MISSING_WEIGHTS || !findings.has(FindingKind.MISSING_WEIGHTS)) {
      findings.add(
          switch (kind) {
            case PYTHIA_LAYOUT -> FindingKind.LAYOUT;
            case REPEATED_NUMBERS -> FindingKind.REPEATED_NUMBERS;
            default -> kind.isCaveat() ? FindingKind.CAVEAT : FindingKind.FORMAT;
          },
          warning.message());
    }
  }

  private Verdict verdict(EventReader reader) {
    // An event with no tags is broken if other events of the file have them.
    if (hasColourTags) {
      findings.reclassify(FindingKind.NO_COLOUR_FLOW, FindingKind.COLOUR_TAG);
    }
    return new Verdict(reader.name(), statistics.events(), findings.list(), reader.caveats());
  }

  private static Occurrence placeOf(IOException failure) {
    if (failure instanceof NoSuchFileException) {
      return new Occurrence(0, 0, "no such file");
    }
    if (failure instanceof AccessDeniedException) {
      return new Occurrence(0, 0, "no permission to read it");
    }
    return failure instanceof EventFileException bad
        ? new Occurrence(bad.event(), bad.line(), bad.reason())
        : new Occurrence(0, 0, String.valueOf(failure.getMessage()));
  }
}
