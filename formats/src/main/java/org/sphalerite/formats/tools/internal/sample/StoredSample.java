package org.sphalerite.formats.tools.internal.sample;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.sphalerite.formats.EventFileException;
import org.sphalerite.formats.EventReader;
import org.sphalerite.formats.Format;
import org.sphalerite.formats.Input;
import org.sphalerite.formats.Output;
import org.sphalerite.formats.RunInfo;
import org.sphalerite.formats.UsageException;
import org.sphalerite.formats.internal.Extras;
import org.sphalerite.formats.provenance.Card;
import org.sphalerite.formats.provenance.EventRange;
import org.sphalerite.formats.provenance.Ledger;
import org.sphalerite.formats.provenance.Restatement;

/**
 * A file to merge or split, as its header describes it.
 *
 * @param input the file
 * @param run its description, without what may be large: its texts and attributes
 * @param ledger its history
 * @param named the cards that its header has; of a rescued file, they name lost events too
 * @param slhaDigest a digest of the numbers of its SLHA text
 * @param hepMc whether it is a HepMC file
 */
public record StoredSample(
    Input input, RunInfo run, Ledger ledger, List<Card> named, int slhaDigest, boolean hepMc) {

  /** Reads a file's header. If it has cards and may be truncated, its events are counted too. */
  public static StoredSample of(Input input) throws IOException {
    requireFile(input);
    try (EventReader reader = EventReader.open(input.isRescuing() ? input : input.withThreads(1))) {
      StoredSample sample = of(input, reader);
      if (!input.isRescuing() || !sample.ledger.hasOwnCards()) {
        return sample;
      }
      long events = 0;
      while (reader.next() != null) {
        events++;
      }
      Ledger left =
          reader.truncation().isEmpty()
              ? sample.ledger
              : sample.ledger.part(new EventRange(0, events));
      return new StoredSample(
          input, sample.run, left, sample.named, sample.slhaDigest, sample.hepMc);
    }
  }

  /** Describes an input that is open, and may be a stream. */
  public static StoredSample of(Input input, EventReader reader) throws EventFileException {
    RunInfo run = reader.runInfo();
    String numbers = run.slha().replaceAll("#.*", "").replaceAll("\\s+", " ").strip();
    Ledger ledger = Ledger.of(run, input.name());
    return new StoredSample(
        input,
        run.toBuilder().extras(Extras.NONE).slha("").cards(List.of()).attributes(Map.of()).build(),
        ledger,
        ledger.cards(),
        numbers.hashCode(),
        !reader.format().equals("LHE"));
  }

  /** Returns the path of an input that is to be read more than once, and so is no pipe. */
  public static Path requireFile(Input input) throws IOException {
    Path path = input.file().orElse(null);
    if (path != null && Files.isDirectory(path)) {
      throw new UsageException(input.name() + " is a folder; name the files in it");
    }
    if (path == null || (Files.exists(path) && !Files.isRegularFile(path))) {
      throw new UsageException(
          "this command reads its input twice, so "
              + input.name()
              + " must be a file, not a stream");
    }
    if (Files.notExists(path)) {
      throw new NoSuchFileException(input.name());
    }
    return path;
  }

  /** Tells whether no event passed its cuts. */
  public boolean isCutToNothing() {
    return ledger.acceptedEvents() == 0 && !ledger.hasOwnCards();
  }

  /** Returns its IDWTUP, or 0 if it has none. */
  public int strategy() {
    return run.declaresProcesses() ? run.weightStrategy() : 0;
  }

  /** Returns what messages call the file. */
  public String name() {
    return input.name();
  }

  /** Reads the file's whole description. */
  public RunInfo header() throws IOException {
    try (EventReader reader = EventReader.open(input.withThreads(1))) {
      return reader.runInfo();
    }
  }

  /** Refuses an output that takes a conversion, and notes one that loses text. */
  public void checkCopy(Output output, String refusal, Consumer<String> notes) {
    if (hepMc && output.writes(Format.LHE)) {
      throw new UsageException(refusal);
    }
    if (!hepMc && ledger.cards().isEmpty() && output.writes(Format.HEPMC3)) {
      notes.accept(
          "HepMC does not keep the header text, comments and other tags of LHE; convert lists them");
    }
  }

  /** Returns the failure for a file that does not hold the events that were expected. */
  public EventFileException miscounted(String moreOrFewer) {
    return new EventFileException(
        !ledger.hasOwnCards()
            ? name() + " changed while it was read"
            : name()
                + " holds "
                + moreOrFewer
                + " events than the "
                + ledger.acceptedEvents()
                + " of its card"
                + Restatement.WAY_ON);
  }
}
