package org.sphalerite.integration;

import static org.junit.jupiter.api.Assumptions.abort;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;

/** Runs shell scripts, in which {@code sphalerite} runs the built jar. */
final class Shell {
  private Shell() {}

  static Run run(Path directory, String script) {
    return with(Map.of(), directory, script);
  }

  static Run with(Map<String, String> variables, Path directory, String script) {
    Map<String, String> environment = new HashMap<>(variables);
    environment.putAll(
        Map.of("JAVA", Run.JAVA.toString(), "JAR", Run.JAR.toString(), "LC_ALL", "C.UTF-8"));
    String function =
        "sphalerite() { \"$JAVA\" -XX:TieredStopAtLevel=1 -XX:+UseSerialGC -XX:-UsePerfData"
            + " -jar \"$JAR\" \"$@\"; }\n";
    return Run.with(environment, directory, "sh", "-c", function + script);
  }

  /** Ends a test if a probe of the system fails: as a failure in CI, and else as skipped. */
  static void require(String probe) {
    if (run(Run.ROOT, probe).status() != 0) {
      String reason = "This test needs a system on which this works: " + probe;
      if (System.getenv("CI") != null) {
        throw new AssertionError(reason);
      }
      System.err.println(reason);
      abort(reason);
    }
  }
}
