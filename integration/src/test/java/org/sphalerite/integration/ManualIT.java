package org.sphalerite.integration;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Runs the shell blocks of each page of the manual, in order, in a fresh folder and at small sizes.
 * A block that needs Herwig, Rivet or Delphes may rely only on its page's first block.
 */
class ManualIT {
  /** TutorialIT runs this page at its full size, and compares what it prints. */
  private static final String TUTORIAL = "docs/tutorial.md";

  /** The starts of the only commands that are left out. */
  private static final List<String> NOT_RUN =
      List.of(
          "examples/batch/submit-slurm.sh ", // Needs Slurm; SlurmIT runs the script.
          "condor_submit ", // Needs a pool; HtCondorIT runs the jobs' commands.
          "Gen_tf.py ", // Needs Athena.
          "lhapdf install "); // Needs the network; the class Herwig makes stand-ins.

  private static final int MOST_EVENTS = 12;
  private static final Pattern EVENTS = Pattern.compile("(?<= -n )\\d+");
  private static final Pattern OUTPUT =
      Pattern.compile("(?m)^(?!sphalerite split).* -o ([\\w.-]+)");

  /** The only warnings that may come, which are those about a sample's small size. */
  private static final String SMALL_SAMPLE = ".*[tm]ake more events.*";

  @TempDir Path folder;

  static List<String> pages() throws IOException {
    List<String> pages = new ArrayList<>();
    for (String page : Manual.pages()) {
      if (!page.equals(TUTORIAL) && Manual.page(page).contains("```sh")) {
        pages.add(page);
      }
    }
    return pages;
  }

  static List<String> pagesWithPrograms() throws IOException {
    List<String> pages = new ArrayList<>();
    for (String page : pages()) {
      if (blocks(page).stream().anyMatch(block -> program(block).isPresent())) {
        pages.add(page);
      }
    }
    return pages;
  }

  @ParameterizedTest
  @MethodSource("pages")
  @Tag("outside")
  void theCommandsWork(String page) throws IOException {
    linkTheClone();
    for (String block : blocks(page)) {
      if (program(block).isEmpty()) {
        run(block, Map.of());
      }
    }
  }

  @ParameterizedTest
  @MethodSource("pagesWithPrograms")
  @Tag("programs")
  void theCommandsForOtherProgramsWork(String page) throws IOException {
    linkTheClone();
    run(blocks(page).get(0), Map.of());
    for (String block : blocks(page)) {
      Optional<Programs> program = program(block);
      if (program.isPresent()) {
        boolean herwig = program.get() == Programs.HERWIG;
        run(block, herwig ? new Herwig(folder).environment() : program.get().environment());
      }
    }
  }

  @Test
  void noCommandHidesInAnotherKindOfBlockAndEachExceptionIsNeeded() throws IOException {
    List<String> lines = new ArrayList<>();
    for (String page : Manual.pages()) {
      lines.addAll(Manual.page(page).lines().toList());
    }
    List<String> fences = lines.stream().filter(line -> line.contains("```")).toList();
    for (int opening = 0; opening < fences.size(); opening += 2) {
      assertThat(fences.get(opening)).isIn("```sh", "```text", "```java", "```python");
    }
    for (String start : NOT_RUN) {
      assertThat(lines).as(start).anyMatch(line -> line.startsWith(start));
    }
  }

  private void linkTheClone() throws IOException {
    for (String name : List.of("examples", "cli")) {
      Files.createSymbolicLink(folder.resolve(name), Run.ROOT.resolve(name));
    }
  }

  private void run(String block, Map<String, String> variables) {
    Map<String, String> environment = new HashMap<>(variables);
    environment.putIfAbsent(
        "PATH", Run.JAVA.getParent() + File.pathSeparator + System.getenv("PATH"));
    environment.put("SPHALERITE_PYTHON", Python.home().resolve("bin/python").toString());
    String script = shrunk(block);
    Run run = Shell.with(environment, folder, "set -e\n" + script).succeeded();

    assertThat(run.err().lines().filter(line -> line.startsWith("sphalerite: warning:")))
        .as(script)
        .allMatch(line -> line.matches(SMALL_SAMPLE));
    OUTPUT
        .matcher(script)
        .results()
        .forEach(output -> assertThat(folder.resolve(output.group(1))).as(script).exists());
  }

  /** Leaves few events, the two ends of a scan's range, and a gridpack without its slow runtime. */
  private static String shrunk(String block) {
    List<String> commands =
        block
            .replace("\\\n", "")
            .lines()
            .filter(line -> NOT_RUN.stream().noneMatch(line::startsWith))
            .toList();
    return EVENTS
        .matcher(String.join("\n", commands))
        .replaceAll(n -> Integer.toString(Math.min(MOST_EVENTS, Integer.parseInt(n.group()))))
        .replaceAll("(--vary [\\w-]+=[\\w.]+):([\\w.]+):[\\w.]+", "$1,$2")
        .replace("sphalerite gridpack ", "sphalerite gridpack --no-runtime ");
  }

  private static List<String> blocks(String page) throws IOException {
    return Manual.blocks("sh", Manual.page(page));
  }

  private static Optional<Programs> program(String block) {
    return Stream.of(Programs.values())
        .filter(program -> Pattern.compile("(?i)" + program.name()).matcher(block).find())
        .findFirst();
  }
}
