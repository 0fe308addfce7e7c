package org.sphalerite.integration;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/**
 * The programs of programs.txt, in the environments that .ci/install-programs makes for them. Tests
 * that use them carry the tag "programs".
 */
enum Programs {
  HERWIG,
  RIVET,
  DELPHES;

  /** Returns the program's environment, or fails the test if it is not installed. */
  Path home() {
    String pinned = pinned();
    Path home = folder().resolve(pinned.replace('=', '-'));
    if (!Files.isDirectory(home.resolve("bin"))) {
      throw new AssertionError(pinned + " is not in " + home + ". Run .ci/install-programs.");
    }
    return home;
  }

  /** Returns the variables under which a shell finds the program's commands. */
  Map<String, String> environment() {
    Path home = home();
    String path = home.resolve("bin") + File.pathSeparator + System.getenv("PATH");
    return Map.of("PATH", path, "CONDA_PREFIX", home.toString());
  }

  /** Runs a command of the environment. A list among the arguments stands for its elements. */
  Run run(Path directory, String command, Object... args) {
    Path file = home().resolve("bin").resolve(command);
    return Run.with(environment(), directory, file, Arrays.asList(args));
  }

  private String pinned() {
    try {
      return Files.readAllLines(Run.ROOT.resolve("integration/programs.txt")).stream()
          .filter(line -> line.startsWith(name().toLowerCase(Locale.ROOT) + "="))
          .findFirst()
          .orElseThrow();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Path folder() {
    Path cache =
        variable("XDG_CACHE_HOME").orElseGet(() -> Path.of(System.getenv("HOME"), ".cache"));
    return variable("SPHALERITE_PROGRAMS").orElse(cache.resolve("sphalerite-programs"));
  }

  private static Optional<Path> variable(String name) {
    return Optional.ofNullable(System.getenv(name)).filter(value -> !value.isEmpty()).map(Path::of);
  }
}
