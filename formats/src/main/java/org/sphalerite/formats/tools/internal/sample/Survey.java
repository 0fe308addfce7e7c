package org.sphalerite.formats.tools.internal.sample;

import java.io.IOException;
import java.util.List;
import java.util.function.BiConsumer;
import org.sphalerite.formats.Event;
import org.sphalerite.formats.EventFileException;
import org.sphalerite.formats.EventReader;
import org.sphalerite.formats.Particle;
import org.sphalerite.formats.internal.bridge.HepMcBeams;
import org.sphalerite.formats.provenance.EventRange;
import org.sphalerite.formats.provenance.Fingerprint;
import org.sphalerite.formats.provenance.Ledger;
import org.sphalerite.formats.provenance.Tally;

/** What a first pass over a file's events tells, for the header of a part, a cut or a merge. */
public final class Survey {
  private final StoredSample file;
  private final Tally tally;
  private final BeamSpread beams = new BeamSpread();
  private Ledger ledger;

  /** An event, with what can be worked out of it on any thread. */
  public record Sighted(Event event, Fingerprint print, List<Particle> beams) {}

  public Survey(StoredSample file) {
    this(file, 0);
  }

  private Survey(StoredSample file, long salt) {
    this.file = file;
    // The light description keeps thousands of headers out of memory.
    tally = new Tally(file.run(), salt);
    ledger = file.ledger();
  }

  /**
   * Reads a whole file, and shows each event's place, from 1, and fingerprint to an observer.
   *
   * @param salt sets its sample apart from others whose events look the same
   */
  public static Survey of(StoredSample file, long salt, BiConsumer<Long, Fingerprint> observer)
      throws IOException {
    Survey survey = new Survey(file, salt);
    try (EventReader reader = EventReader.open(file.input())) {
      reader.forEach(
          (event, place, line) -> survey.sight(event),
          sighted -> {
            survey.add(sighted);
            observer.accept(survey.tally.events(), sighted.print);
          });
      survey.end(reader, true);
    }
    return survey;
  }

  public Sighted sight(Event event) {
    boolean declared = file.run().declaresProcesses();
    return new Sighted(event, Fingerprint.of(event), declared ? List.of() : HepMcBeams.of(event));
  }

  public void add(Sighted sighted) {
    tally.add(sighted.event, sighted.print, true);
    beams.add(sighted.beams);
  }

  /**
   * Settles the history, once the reader has ended or enough events are seen.
   *
   * @throws EventFileException if the file holds other events than its history says
   */
  public void end(EventReader reader, boolean ended) throws EventFileException {
    boolean truncated = reader.truncation().isPresent();
    if ((ended && !truncated) || tally.attempted() > file.ledger().acceptedEvents()) {
      file.ledger().requireCount(tally.attempted(), file.name());
    }
    ledger = file.ledger().recounted(tally, ended && !truncated);
    ledger = truncated ? ledger.part(new EventRange(0, tally.attempted())) : ledger;
  }

  public StoredSample file() {
    return file;
  }

  public Tally tally() {
    return tally;
  }

  public BeamSpread beams() {
    return beams;
  }

  /** Returns the file's history, which is in line with its events after {@link #end}. */
  public Ledger ledger() {
    return ledger;
  }
}
