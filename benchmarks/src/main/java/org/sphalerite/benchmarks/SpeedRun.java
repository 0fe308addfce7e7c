package org.sphalerite.benchmarks;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.io.FileUtils;

/** Runs the parts of the benchmark, and prints their tables or puts them into the docs. */
public final class SpeedRun {
  private static final String END = "<!-- end -->\n";

  private interface Part {
    String tables(Programs programs, int divisor) throws IOException, InterruptedException;
  }

  private SpeedRun() {}

  /** Takes the clone's folder, a Python, and the options of the script that calls it. */
  public static void main(String[] args) throws IOException, InterruptedException {
    List<String> wanted = new ArrayList<>(List.of(args).subList(2, args.length));
    int showered = takeEvents(wanted);
    Map<String, Part> parts = new LinkedHashMap<>();
    parts.put("generate", SpeedTables::tables);
    parts.put("read", ReadingSpeed::tables);
    parts.put("shower", (programs, divisor) -> ShowerSpeed.tables(programs, showered / divisor));
    parts.put(
        "scan", (programs, divisor) -> ScanSpeed.tables(programs, ScanSpeed.EVENTS / divisor));
    parts.put("jets", JetSpeed::tables);
    boolean quick = wanted.remove("--quick");
    boolean update = !quick && wanted.remove("--update");
    if (!parts.keySet().containsAll(wanted)) {
      System.err.println(
          "usage: run [--quick | --update] [--events N] " + parts.keySet() + ", or run jmh [ARGS]");
      System.exit(2);
    }
    parts.keySet().removeIf(name -> !wanted.isEmpty() && !wanted.contains(name));
    Path root = Path.of(args[0]);
    Path folder = Files.createTempDirectory("sphalerite-benchmark");
    Runtime.getRuntime().addShutdownHook(new Thread(() -> remove(folder)));
    Programs programs = new Programs(root, args[1], folder);
    System.out.println(
        processor()
            + ", "
            + Runtime.getRuntime().availableProcessors()
            + " cores, Java "
            + Runtime.version().feature());
    for (Map.Entry<String, Part> part : parts.entrySet()) {
      String tables = "\n" + part.getValue().tables(programs, quick ? 20 : 1).strip() + "\n\n";
      System.out.writeBytes(tables.getBytes(StandardCharsets.UTF_8));
      System.out.flush();
      // The docs have no table for the part "shower".
      if (update && !part.getKey().equals("shower")) {
        replace(
            root.resolve("docs/comparisons.md"),
            "<!-- benchmark: " + part.getKey() + " -->\n",
            tables);
      }
    }
  }

  /** Takes a sound option --events N out of the arguments, and returns the events to shower. */
  private static int takeEvents(List<String> arguments) {
    int place = arguments.indexOf("--events");
    boolean given = place >= 0 && place + 1 < arguments.size();
    if (!given || !arguments.get(place + 1).matches("[1-9]\\d{0,8}")) {
      return ShowerSpeed.EVENTS;
    }
    arguments.remove(place);
    return Integer.parseInt(arguments.remove(place));
  }

  private static void replace(Path page, String mark, String tables) throws IOException {
    String old = Files.readString(page);
    int from = old.indexOf(mark);
    if (from < 0) {
      throw new IOException(page + " lacks the line " + mark);
    }
    Files.writeString(
        page, old.substring(0, from) + mark + tables + old.substring(old.indexOf(END, from)));
  }

  private static String processor() throws IOException {
    Path info = Path.of("/proc/cpuinfo");
    List<String> lines = Files.exists(info) ? Files.readAllLines(info) : List.of();
    return lines.stream()
        .filter(line -> line.startsWith("model name"))
        .map(line -> line.substring(line.indexOf(':') + 1).strip())
        .findFirst()
        .orElse(System.getProperty("os.arch"));
  }

  private static void remove(Path folder) {
    try {
      FileUtils.deleteDirectory(folder.toFile());
    } catch (IOException e) {
      System.err.println("cannot remove " + folder + ": " + e);
    }
  }
}
