package org.sphalerite.validation.internal.detector;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sphalerite.formats.Event;
import org.sphalerite.formats.EventWriter;
import org.sphalerite.formats.FourMomentum;
import org.sphalerite.formats.Output;
import org.sphalerite.formats.Particle;
import org.sphalerite.formats.RunInfo;
import org.sphalerite.formats.Status;
import org.sphalerite.formats.UsageException;
import org.sphalerite.formats.Vertex;
import org.sphalerite.support.text.Wording;

/** The events of one run of Delphes, which lie in a file until then. */
final class DelphesBatch implements Closeable {
  static final int PION = 211;

  // These bound the file, at about 40 MB, and keep the start of Delphes a small part of its run.
  private static final int MOST_EVENTS = 500;
  private static final int MOST_PARTICLES = 400_000;

  private static final String ERROR = "** ERROR:";
  private static final Particle BEAM = Particle.of(2212, Status.BEAM, FourMomentum.ZERO, 0);

  /** Delphes 3.5.1 crashes if its first event leaves no track, so each run starts with these. */
  private static final List<Particle> TRACKS =
      Collections.nCopies(50, Particle.of(PION, Status.FINAL, new FourMomentum(9, 0, 0, 9), 0));

  private final DelphesFolder folder;
  private final String name;
  private final OutputStream file;
  private final EventWriter writer;
  private int written;
  private int particles;

  DelphesBatch(DelphesFolder folder, long index) throws IOException {
    this.folder = folder;
    name = "batch" + index;
    file = folder.create(name + ".hepmc");
    writer = EventWriter.create(Output.to(file, "hepmc"), RunInfo.builder().build());
    add(TRACKS);
  }

  /** Adds an event of some final particles. */
  void add(List<Particle> finals) throws IOException {
    List<Integer> outgoing = IntStream.range(2, 2 + finals.size()).boxed().toList();
    writer.write(
        Event.builder()
            .convention(Event.Convention.HEPMC)
            .number(written++)
            .particles(Stream.concat(Stream.of(BEAM), finals.stream()).toList())
            .vertices(finals.isEmpty() ? List.of() : List.of(new Vertex(List.of(1), outgoing)))
            .build());
    particles += finals.size();
  }

  boolean isFull() {
    return written > MOST_EVENTS || particles >= MOST_PARTICLES;
  }

  /** Ends the file. */
  void finish() throws IOException {
    writer.finish();
    close();
  }

  /** Runs Delphes, removes the files, and returns what it saw of each event that was added. */
  List<Lhco.Seen> simulate(Delphes delphes, Path programs, int seed, double leastPt)
      throws IOException {
    try (OutputStream card = folder.create(name + ".tcl")) {
      card.write(delphes.card().script(seed, delphes.jetRadius()).getBytes(StandardCharsets.UTF_8));
    }
    run(delphes, programs.resolve(Delphes.SIMULATION), ".tcl", ".root", ".hepmc");
    run(delphes, programs.resolve(Delphes.CONVERTER), ".root", ".lhco");
    List<Lhco.Seen> seen = Lhco.read(folder.file(name + ".lhco"), leastPt);
    // Both programs report success when they stop early.
    if (seen.size() != written
        || IntStream.range(0, written).anyMatch(i -> seen.get(i).number() != i)) {
      throw new IOException(
          "%s did not return each event once: it was given %s, and returned %s"
              .formatted(delphes.name(), written - 1, Math.max(0, seen.size() - 1)));
    }
    for (String ending : List.of(".tcl", ".root", ".hepmc", ".lhco", ".log")) {
      Files.delete(folder.file(name + ending));
    }
    return seen.subList(1, written);
  }

  private void run(Delphes delphes, Path program, String... endings) throws IOException {
    List<String> command = new ArrayList<>(List.of(program.toString()));
    Stream.of(endings).forEach(ending -> command.add(name + ending));
    int status = folder.run(command, name + ".log");
    if (status == 0) {
      return;
    }
    String log = new String(Files.readAllBytes(folder.file(name + ".log")), StandardCharsets.UTF_8);
    int error = log.indexOf(ERROR);
    List<String> lines = log.substring(Math.max(0, error)).strip().lines().toList();
    if (error >= 0 && !log.contains("** Reading")) {
      String cause =
          String.join(" ", lines.stream().filter(line -> !line.startsWith("** INFO")).toList())
              .replace(ERROR, "")
              .replace("can't read configuration file " + name + ".tcl", "");
      throw new UsageException(
          "Delphes cannot use the card %s: %s"
              .formatted(delphes.card().file(), Wording.printable(cause.strip())));
    }
    throw new IOException(
        "%s ended with status %s, under the card %s: %s"
            .formatted(
                program,
                status,
                delphes.card().file(),
                Wording.printable(
                    String.join(" ", lines.subList(Math.max(0, lines.size() - 5), lines.size())))));
  }

  @Override
  public void close() throws IOException {
    try (file) {
      writer.close();
    }
  }
}
