package org.sphalerite.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Measures {@code shower} beside a bare Pythia loop that writes nothing. */
final class ShowerSpeed {
  static final int EVENTS = 6000;

  /** The events must divide among two loops. */
  private static final int STEP = 2;

  private static final String BARE = "one bare Pythia loop";
  private static final String TWO = "two bare loops, with half of the events each";
  private static final String FINAL = "`shower --keep final` to `.hepmc.gz`";
  private static final String ALL = "`shower` to `.hepmc.gz`";
  private static final String WORKERS = " --threads 2 --python venv";

  private final Programs programs;
  private final int events;
  private final String peer;
  private final Rounds rounds = new Rounds();

  private ShowerSpeed(Programs programs, int events) {
    this.programs = programs;
    this.events = events;
    peer = programs.root().resolve("benchmarks/peers/bare_pythia.py").toString();
  }

  /** Returns the table for about so many events. */
  static String tables(Programs programs, int wanted) throws IOException, InterruptedException {
    ShowerSpeed speed = new ShowerSpeed(programs, Math.max(1, wanted / STEP) * STEP);
    speed.prepare();
    for (int round = 0; round < Rounds.COUNT; round++) {
      speed.measure();
    }
    return speed.table();
  }

  private void prepare() throws IOException, InterruptedException {
    programs.generate(events, 1, "--preset baryogen --force -o hard.lhe.gz");
    for (int half = 0; half < 2; half++) {
      programs.generate(
          events, 1, "--preset baryogen --shard " + half + "/2 -o half" + half + ".lhe.gz");
    }
    // The arguments are split at blanks, which the path of Python may have.
    Path home = Path.of(programs.python()).toAbsolutePath().resolveSibling("..");
    Files.createSymbolicLink(programs.folder().resolve("venv"), home);
  }

  private void measure() throws IOException, InterruptedException {
    add(BARE, run(programs.python(), peer, "hard.lhe.gz"), "^(\\d+) events", events);
    String both = "\"$@\" half0.lhe.gz & \"$@\" half1.lhe.gz && wait $!";
    add(TWO, run("sh", "-c", both, "sh", programs.python(), peer), "^(\\d+) events", events / 2);
    shower(FINAL, "final");
    shower(ALL, "all");
  }

  private void shower(String job, String keep) throws IOException, InterruptedException {
    String file = "showered.hepmc.gz";
    Timed run = programs.sphalerite("shower hard.lhe.gz --keep " + keep + " -o " + file + WORKERS);
    add(job, run, "^showered (\\d+) of", events);
    rounds.add(job + " kB", (double) programs.size(file) / 1000 / events);
    Files.delete(programs.folder().resolve(file));
  }

  private Timed run(String... command) throws IOException, InterruptedException {
    return Timed.run(programs.folder(), Map.of(), List.of(command));
  }

  private void add(String job, Timed run, String count, int expected) throws IOException {
    if (run.number(count) != (double) expected) {
      throw new IOException(job + " did not do all its work: " + run.output());
    }
    rounds.add(job + " CPU", run.cpu());
    rounds.add(job, run.wall());
  }

  private String table() {
    return String.format(
            Locale.ROOT,
            """
            ### %d `baryogen` events, on two cores

            | job | CPU, s | elapsed, s | elapsed, against one bare loop | kB an event |
            |---|---|---|---|---|
            """,
            events)
        + row(BARE)
        + row(TWO)
        + row(FINAL)
        + row(ALL);
  }

  private String row(String job) {
    boolean writes = job.equals(FINAL) || job.equals(ALL);
    return String.format(
        Locale.ROOT,
        "| %s | %.1f | %.1f | %s | %s |\n",
        job,
        rounds.median(job + " CPU"),
        rounds.median(job),
        job.equals(BARE) ? "" : rounds.ratio(job, BARE),
        writes ? String.format(Locale.ROOT, "%.1f", rounds.median(job + " kB")) : "");
  }
}
