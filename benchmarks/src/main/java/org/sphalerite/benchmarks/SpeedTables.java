package org.sphalerite.benchmarks;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** Measures Sphalerite and its peers on the same events, and prints Markdown tables. */
final class SpeedTables {

  private static final List<String> FORMATS = List.of("lhe", "hepmc", "lhe.gz");

  private final Programs programs;
  private final long many;
  private final long stored;
  private final long few;
  private final StringBuilder text = new StringBuilder();
  private final Rounds rounds = new Rounds();

  private SpeedTables(Programs programs, int divisor) {
    this.programs = programs;
    many = 1_000_000 / divisor;
    stored = 250_000 / divisor;
    few = 20_000 / divisor;
  }

  static String tables(Programs programs, int divisor) throws IOException, InterruptedException {
    return new SpeedTables(programs, divisor).measure();
  }

  private String measure() throws IOException, InterruptedException {
    programs.generate(stored, 2, "-o stored.lhe -o stored.hepmc");
    programs.generate(few, 2, "-o few.lhe -o few.hepmc");
    programs.generate(few / 10, 2, "-o fewer.lhe");
    for (int round = 1; round <= Rounds.COUNT; round++) {
      System.err.println("round " + round + " of " + Rounds.COUNT);
      round();
    }
    peers();
    sizes();
    bosons();
    leadingOrder();
    scaling();
    line("");
    return text.toString();
  }

  /** Runs each of our commands next to what it is compared with. */
  private void round() throws IOException, InterruptedException {
    rounds.add("writer", programs.library("write-lhe", "few.lhe", few));
    make("lhe");
    rounds.add("two processes", programs.twoProcesses(many, "-o /dev/null") / 2);
    rounds.add("WriterAscii", programs.library("write-hepmc", "few.hepmc", few));
    make("hepmc");
    rounds.add("gzip", (double) few / programs.gzip(6, "few.lhe").cpu());
    make("lhe.gz");
    rounds.add("reader", programs.library("read-lhe", "few.lhe", few));
    rounds.add("read lhe", read("stored.lhe"));
    rounds.add("pylhe", programs.python("pylhe", "fewer.lhe"));
    rounds.add("ReaderAscii", programs.library("read-hepmc", "few.hepmc", few));
    rounds.add("read hepmc", read("stored.hepmc"));
    rounds.add("rambo", programs.python("rambo", "fewer.lhe"));
  }

  private void make(String format) throws IOException, InterruptedException {
    String output = "-o /dev/null --format " + format;
    Timed one = programs.generate(many, 1, output);
    rounds.add("make " + format, (double) many / one.cpu());
    rounds.add("one " + format, one.wall());
    rounds.add("two " + format, programs.generate(many, 2, output).wall());
  }

  private void peers() {
    table("Against the peers, on one thread", "ours", "events/s", "peer", "events/s", "ratio");
    ratio("generate and write LHE", "make lhe", "`LHEF::Writer`, writing alone", "writer");
    ratio("generate and write HepMC3", "make hepmc", "`WriterAscii`, writing alone", "WriterAscii");
    ratio("generate and write `.lhe.gz`", "make lhe.gz", "`gzip -6` alone", "gzip");
    ratio("read LHE", "read lhe", "`LHEF::Reader`", "reader");
    ratio("read LHE", "read lhe", "pylhe", "pylhe");
    ratio("read HepMC3", "read hepmc", "`ReaderAscii`", "ReaderAscii");
    ratio("generate and write LHE", "make lhe", "Pythia's RAMBO, unweighted, alone", "rambo");
  }

  private void sizes() throws IOException, InterruptedException {
    table(
        "Compression of LHE", "output", "bytes an event", "size against `gzip -6`", "µs an event");
    long reference = programs.size("few.lhe.z");
    size("`.lhe`", programs.size("few.lhe"), few, reference, 1 / made("lhe"));
    size("`gzip -6` alone", reference, few, reference, 1 / rounds.median("gzip"));
    programs.generate(few, 2, "-o few.lhe.gz");
    size("`.lhe.gz`", programs.size("few.lhe.gz"), few, reference, 1 / made("lhe.gz"));
    double start = programs.generate(100, 1, "-o /dev/null").cpu();
    for (String kind : List.of("gz 9", "xz 1", "xz 6", "bz2 9")) {
      String[] parts = kind.split(" ", 2);
      long events = parts[0].equals("gz") ? few : few / 5;
      String file = "level" + parts[1] + ".lhe." + parts[0];
      Timed run = programs.generate(events, 1, "-o " + file + " --compression-level " + parts[1]);
      String name = "`.lhe." + parts[0] + "`, level " + parts[1];
      size(name, programs.size(file), events, reference, (run.cpu() - start) / (double) events);
    }
  }

  private void scaling() throws IOException, InterruptedException {
    String title = String.format(Locale.ROOT, "%,d events in a heap of 128 MB", many);
    table(title, "output", "one thread, s", "two threads, s", "speed-up");
    for (String format : FORMATS) {
      String one = "one " + format;
      String two = "two " + format;
      line(
          "| `.%s` | %.1f | %.1f | %s |",
          format, rounds.median(one), rounds.median(two), rounds.ratio(one, two));
    }
    line(
        "\nTwo separate one-thread runs of `.lhe` at once gain %s.",
        rounds.ratio("one lhe", "two processes"));

    table("Time against the number of events", "events", "elapsed, s", "µs for each further event");
    double[] starts = new double[5];
    for (int i = 0; i < starts.length; i++) {
      starts[i] = programs.generate(100, 1, "--force -o start.lhe.gz").wall();
    }
    Arrays.sort(starts);
    double before = starts[starts.length / 2];
    long done = 100;
    line("| %d | %.2f | |", done, before);
    for (long events : new long[] {many / 10, many / 2, many}) {
      double elapsed =
          events == many
              ? rounds.median("one lhe.gz")
              : programs.generate(events, 1, "-o /dev/null --format lhe.gz").wall();
      double each = (elapsed - before) / (double) (events - done);
      line("| %,d | %.2f | %.1f |", events, elapsed, 1e6 * each);
      before = elapsed;
      done = events;
    }
  }

  private void bosons() throws IOException, InterruptedException {
    table("Cost against the number of bosons", "n_B", "√ŝ, TeV", "efficiency", "µs an event");
    int[] counts = {0, 10, 30, 60, 120, 200, 300};
    int[] energies = {20, 20, 20, 20, 24, 40, 60};
    for (int i = 0; i < counts.length; i++) {
      String settings =
          ("--energy 100TeV --bosons " + counts[i] + " --threshold " + energies[i] + "TeV")
              + (" --max-energy " + energies[i] + ".01TeV -o /dev/null");
      long events = 20 * many / (20 + counts[i] + counts[i] * counts[i] / 100);
      // The difference of two runs leaves out the start and most of the JVM's warming up.
      double shorter = programs.generate(events / 3, 1, settings).cpu();
      Timed run = programs.generate(events, 1, settings);
      line(
          "| %d | %d | %.1f%% | %.0f |",
          counts[i],
          energies[i],
          run.number("phase-space efficiency +([\\d.]+)%"),
          1e6 * (run.cpu() - shorter) / (double) (events - events / 3));
    }
  }

  /** Times whole runs, start included. The target is 500 events a second with 30 bosons. */
  private void leadingOrder() throws IOException, InterruptedException {
    table("The leading-order matrix element, on one thread", "n_B", "events", "events/s");
    int[] counts = {0, 30, 100};
    long[] events = {many / 2, few, few / 20};
    for (int i = 0; i < counts.length; i++) {
      String settings = "--matrix-element leading-order -o /dev/null --bosons " + counts[i];
      double rate = (double) events[i] / programs.generate(events[i], 1, settings).cpu();
      line("| %d | %,d | %,.0f |", counts[i], events[i], rounded(rate));
    }
  }

  private double made(String format) {
    return rounds.median("make " + format);
  }

  private double read(String file) throws IOException, InterruptedException {
    Timed run = programs.sphalerite("info --json --threads 1 " + file);
    return run.number("\"events\": *(\\d+)") / run.cpu();
  }

  private void ratio(String ours, String rate, String peer, String peerRate) {
    line(
        "| %s | %,.0f | %s | %,.0f | %s |",
        ours,
        rounded(rounds.median(rate)),
        peer,
        rounded(rounds.median(peerRate)),
        rounds.ratio(rate, peerRate));
  }

  private void size(String name, long bytes, long events, long reference, double seconds) {
    double each = (double) bytes / (double) events;
    double ratio = each * (double) few / (double) reference;
    line("| %s | %,.0f | %.2f | %,.0f |", name, each, ratio, rounded(1e6 * seconds));
  }

  private void table(String title, String... columns) {
    line("\n### %s\n\n| %s |", title, String.join(" | ", columns));
    line("|%s", "---|".repeat(columns.length));
  }

  @SuppressWarnings("AnnotateFormatMethod")
  private void line(String format, Object... values) {
    text.append(String.format(Locale.ROOT, format, values)).append('\n');
  }

  /** Returns a figure to three digits, which is more than it is good for. */
  private static double rounded(double value) {
    return Double.parseDouble(String.format(Locale.ROOT, "%.2e", value));
  }
}
