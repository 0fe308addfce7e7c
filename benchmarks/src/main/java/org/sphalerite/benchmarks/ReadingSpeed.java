package org.sphalerite.benchmarks;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Times the commands that read: on two threads against {@code gzip -t}, and on showered events. */
final class ReadingSpeed {
  private ReadingSpeed() {}

  static String tables(Programs programs, int divisor) throws IOException, InterruptedException {
    return commands(programs, 100_000 / divisor) + showered(programs, Math.max(20, 200 / divisor));
  }

  private static String commands(Programs programs, long events)
      throws IOException, InterruptedException {
    programs.generate(events, 2, "--force -o read.lhe.gz");
    Map<String, String> commands = new LinkedHashMap<>();
    commands.put("`info`", "info");
    commands.put("`validate`", "validate");
    commands.put("`report`", "report --force -o read.html");
    commands.put("`analyse` to `.csv.gz`", "analyse --force -o read.csv.gz");
    Rounds rounds = new Rounds();
    for (int round = 0; round < Rounds.COUNT; round++) {
      rounds.add(
          "gzip",
          Timed.run(programs.folder(), Map.of(), List.of("gzip", "-t", "read.lhe.gz")).wall());
      for (Map.Entry<String, String> command : commands.entrySet()) {
        Timed run = programs.sphalerite(command.getValue() + " --threads 2 read.lhe.gz");
        rounds.add(command.getKey(), run.wall());
        rounds.add(command.getKey() + " cpu", run.cpu());
      }
    }
    StringBuilder text =
        new StringBuilder(
            String.format(
                Locale.ROOT, "\n### Reading %,d events in `.lhe.gz`, on two threads\n\n", events));
    text.append("| command | CPU, s | elapsed, s | against `gzip -t` |\n|---|---|---|---|\n");
    text.append(String.format(Locale.ROOT, "| `gzip -t` | | %.1f | |\n", rounds.median("gzip")));
    for (String name : commands.keySet()) {
      text.append(
          String.format(
              Locale.ROOT,
              "| %s | %.1f | %.1f | %s |\n",
              name,
              rounds.median(name + " cpu"),
              rounds.median(name),
              rounds.ratio(name, "gzip")));
    }
    return text.toString();
  }

  /** The peer gets a tenth of the events, since it has no start to pay off and is slow. */
  private static String showered(Programs programs, long events)
      throws IOException, InterruptedException {
    programs.generate(events, 2, "--force -o hard.lhe");
    programs.sphalerite("shower hard.lhe --force -o showered.hepmc --python " + programs.python());
    long few = events / 10;
    programs.sphalerite("filter showered.hepmc --force -o tenth.hepmc -n " + few);
    Rounds rounds = new Rounds();
    double particles = 0;
    for (int round = 0; round < Rounds.COUNT; round++) {
      rounds.add("peer", programs.library("read-hepmc", "tenth.hepmc", few));
      Timed run = programs.sphalerite("info --json --threads 1 showered.hepmc");
      rounds.add("ours", (double) events / run.cpu());
      particles = run.number("\"particles\": *(\\d+)") / (double) events;
    }
    return String.format(
        Locale.ROOT,
        "\nOf %,d showered events with %,.0f particles each, `info` on one thread reads %.0f a second, and\n`ReaderAscii` %.0f: a ratio of %s.\n",
        events,
        particles,
        rounds.median("ours"),
        rounds.median("peer"),
        rounds.ratio("ours", "peer"));
  }
}
