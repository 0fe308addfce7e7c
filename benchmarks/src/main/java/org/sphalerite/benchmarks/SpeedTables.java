package org.sphalerite.benchmarks;

import java.io.IOException;
import java.util.Locale;

/** Measures Sphalerite and its peers on the same events, and prints Markdown tables. */
final class SpeedTables {

  private final Programs programs;
  private final long many;
  private final long stored;
  private final long few;
  private final StringBuilder text = new StringBuilder();
  private final Rounds rounds = new Rounds();

  private SpeedTables(Programs programs, int divisor) {
    this.programs = programs;
    many = 400_000 / divisor;
    stored = 150_000 / divisor;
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
    models();
    line("");
    return text.toString();
  }

  /** Runs each of our commands next to what it is compared with. */
  private void round() throws IOException, InterruptedException {
    rounds.add("writer", programs.library("write-lhe", "few.lhe", few));
    make("lhe");
    rounds.add("WriterAscii", programs.library("write-hepmc", "few.hepmc", few));
    make("hepmc");
    rounds.add("gzip", (double) few / programs.gzip(6, "few.lhe").cpu());
    make("lhe.gz");
    rounds.add("reader", programs.library("read-lhe", "few.lhe", few));
    rounds.add("read lhe", read("stored.lhe"));
    rounds.add("pylhe", programs.pylhe("fewer.lhe"));
    rounds.add("ReaderAscii", programs.library("read-hepmc", "few.hepmc", few));
    rounds.add("read hepmc", read("stored.hepmc"));
  }

  private void make(String format) throws IOException, InterruptedException {
    String output = "-o /dev/null --format " + format;
    Timed one = programs.generate(many, 1, output);
    rounds.add("make " + format, (double) many / one.cpu());
    if (format.equals("lhe.gz")) {
      rounds.add("one thread", one.wall());
      rounds.add("two threads", programs.generate(many, 2, output).wall());
    }
  }

  private void peers() throws IOException, InterruptedException {
    table("Against the peers, on one thread", "ours", "events/s", "peer", "events/s", "ratio");
    ratio("generate and write LHE", "make lhe", "`LHEF::Writer`, writing alone", "writer");
    ratio("generate and write HepMC3", "make hepmc", "`WriterAscii`, writing alone", "WriterAscii");
    ratio("generate and write `.lhe.gz`", "make lhe.gz", "`gzip -6` alone", "gzip");
    ratio("read LHE", "read lhe", "`LHEF::Reader`", "reader");
    ratio("read LHE", "read lhe", "pylhe", "pylhe");
    ratio("read HepMC3", "read hepmc", "`ReaderAscii`", "ReaderAscii");
    programs.generate(few, 2, "-o few.lhe.gz");
    line(
        "\nOur runs generate %,d events. An event takes %.1f kB in LHE, and %.1f kB in `.lhe.gz`.",
        many, kilobytes("few.lhe"), kilobytes("few.lhe.gz"));
    line(
        "Two threads write `.lhe.gz` %s times as fast.", rounds.ratio("one thread", "two threads"));
  }

  /** Times one whole run of each model, start included. */
  private void models() throws IOException, InterruptedException {
    table("Generating LHE with other models, on one thread", "flags", "events", "events/s");
    model("--preset herbvi --process blnv", many / 2);
    model("--preset lhc", many);
    model("--preset fcc", many / 4);
    model("--matrix-element leading-order", few / 2);
    model("--matrix-element leading-order --bosons 100", few / 80);
  }

  private void model(String flags, long events) throws IOException, InterruptedException {
    double seconds = programs.generate(events, 1, flags + " -o /dev/null").cpu();
    line("| `%s` | %,d | %,.0f |", flags, events, rounded((double) events / seconds));
  }

  private double kilobytes(String file) throws IOException {
    return (double) programs.size(file) / 1000 / (double) few;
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
