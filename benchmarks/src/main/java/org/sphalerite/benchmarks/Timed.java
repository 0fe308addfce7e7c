package org.sphalerite.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One finished command.
 *
 * @param wall the elapsed seconds
 * @param cpu the user and system seconds of all its threads, the JVM's compilers included
 * @param output what it printed, on both streams
 */
record Timed(double wall, double cpu, String output) {
  private static final Pattern MINUTES_AND_SECONDS = Pattern.compile("(\\d+)m([\\d.]+)s");

  /** Runs a command in a folder, and fails unless it succeeds. */
  static Timed run(Path folder, Map<String, String> environment, List<String> command)
      throws IOException, InterruptedException {
    Path times = folder.resolve("times.txt");
    Path output = folder.resolve("output.txt");
    List<String> words = new ArrayList<>(List.of("sh", "-c", "\"$@\" && times >times.txt", "sh"));
    words.addAll(command);
    ProcessBuilder builder = new ProcessBuilder(words).directory(folder.toFile());
    builder.environment().putAll(environment);
    builder.environment().put("LC_ALL", "C");
    builder.redirectErrorStream(true).redirectOutput(output.toFile());
    long start = System.nanoTime();
    int status = builder.start().waitFor();
    double wall = (double) (System.nanoTime() - start) / 1e9;
    if (status != 0) {
      throw new IOException(command + " failed:\n" + Files.readString(output));
    }
    // The second line of the shell's "times" is about its children.
    double cpu = 0;
    Matcher time = MINUTES_AND_SECONDS.matcher(Files.readAllLines(times).get(1));
    while (time.find()) {
      cpu += 60 * Double.parseDouble(time.group(1)) + Double.parseDouble(time.group(2));
    }
    return new Timed(wall, cpu, Files.readString(output));
  }

  /** Returns the number that a pattern's group finds in the output. */
  double number(String pattern) throws IOException {
    Matcher found = Pattern.compile(pattern, Pattern.MULTILINE).matcher(output);
    if (!found.find()) {
      throw new IOException("expected " + pattern + " in:\n" + output);
    }
    return Double.parseDouble(found.group(1));
  }
}
