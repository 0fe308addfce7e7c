package org.sphalerite.shower.internal;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.apache.commons.io.file.PathUtils;
import org.jspecify.annotations.Nullable;
import org.sphalerite.formats.UsageException;
import org.sphalerite.support.text.Resources;

/** Finds the Python that has Pythia, and makes the private environment. */
public final class PythiaHome {
  private static final String ADVICE =
      "run 'sphalerite shower --install' once, or name a Python that has pythia8mc and numpy with"
          + " --python or SPHALERITE_PYTHON";

  /** The markers in python/hooks.py tell pip the same. */
  private static final String WITH_WHEELS =
      "Python 3.9 to 3.13, on Linux x86-64 (glibc 2.17 or newer; from Python 3.11, glibc 2.27)"
          + " and on macOS 15 or newer with arm64";

  private static final List<String> VERSIONED_NAMES =
      List.of("python3.13", "python3.12", "python3.11", "python3.10", "python3.9");

  /** Succeeds in a Python that has NumPy, and the Pythia that its argument requires. */
  private static final String HAS_PACKAGES =
      """
      import sys
      sys.path[:] = filter(None, sys.path)
      from importlib.metadata import version
      version('numpy')
      sys.exit('pythia8mc==' + version('pythia8mc') != sys.argv[1])
      """;

  private static final String COMPLETE = "complete";

  /** The interpreter for which others may stand in. */
  private static final Path ANY_PYTHON = Path.of("python3");

  /** The command from the wheel sets this to the Python in which it is installed. */
  private static final String WHEELS_PYTHON = "SPHALERITE_WHEEL_PYTHON";

  private PythiaHome() {}

  /**
   * Returns the interpreter to run: the given one, that of SPHALERITE_PYTHON, the wheel's own if it
   * has the pinned Pythia, or the private one.
   */
  static PythonCommand find(@Nullable Path given) throws IOException {
    String named = given != null ? given.toString() : variable("SPHALERITE_PYTHON");
    if (named.isEmpty()) {
      return wheels().orElseGet(PythiaHome::installed);
    }
    String program = command(Path.of(named));
    PythonCommand python = new PythonCommand(program, isPrivate(program));
    return program.equals(variable(WHEELS_PYTHON)) ? wheels().orElse(python) : python;
  }

  /** Returns the wheel's Python if it has Pythia. After pip's --user, it cannot be isolated. */
  private static Optional<PythonCommand> wheels() throws IOException {
    for (boolean isolated : List.of(true, false)) {
      PythonCommand python = new PythonCommand(variable(WHEELS_PYTHON), isolated);
      if (!python.program().isEmpty()
          && python.runs(List.of("-c", HAS_PACKAGES, pinnedPythia()), line -> {})) {
        return Optional.of(python);
      }
    }
    return Optional.empty();
  }

  private static PythonCommand installed() {
    if (Files.exists(folder().resolve(COMPLETE))) {
      return new PythonCommand(python(folder()).toString(), true);
    } else if (variable(WHEELS_PYTHON).isEmpty()) {
      throw new UsageException("Pythia is not installed; " + ADVICE);
    }
    throw new UsageException(
        ("Pythia is not installed; the extra [shower] brings " + pinnedPythia())
            + (" only for " + WITH_WHEELS + ". Install Sphalerite again with it, or " + ADVICE));
  }

  private static boolean isPrivate(String program) {
    return Path.of(program).toAbsolutePath().normalize().startsWith(folder().normalize());
  }

  /** Returns the failure of a Python that the system does not start. */
  static UsageException cannotStart(PythonCommand python, String reason) {
    return new UsageException("cannot run " + python.program() + ": " + reason + remedy(python));
  }

  /** Returns the failure of a worker's start, with the advice that trials show to be of use. */
  static UsageException cannotRun(PythonCommand python, String reason) throws IOException {
    String failure = python.program() + " cannot run Pythia: " + reason;
    if (python.loadsPythia(line -> {})) {
      return new UsageException(failure);
    }
    List<String> obstacles = python.obstacles();
    if (!obstacles.isEmpty()) {
      return new UsageException(failure + without(obstacles));
    }
    String variables = String.join(" and ", python.variables());
    return new UsageException(
        failure + (variables.isEmpty() ? "" : " (with " + variables + " set)") + remedy(python));
  }

  private static String without(List<String> obstacles) {
    return "; it can without " + String.join(" and ", obstacles) + ", so unset or correct that";
  }

  private static String remedy(PythonCommand python) {
    if (isPrivate(python.program())) {
      return "; run 'sphalerite shower --install' to repair it";
    }
    return "; it must be a Python with numpy and "
        + pinnedPythia()
        + ", so install those with its pip, or name another with --python or SPHALERITE_PYTHON";
  }

  /**
   * Makes the private environment from wheels alone, unless a sound one exists, and returns its
   * interpreter. For a plain {@code python3}, the wheel's own Python or another on the PATH may
   * serve, and nothing is made if the wheel's has Pythia.
   */
  public static Path install(Path base, Consumer<String> log) throws IOException {
    if (base.equals(ANY_PYTHON) && wheels().isPresent()) {
      return Path.of(variable(WHEELS_PYTHON));
    }
    Path folder = folder();
    Path python = python(folder);
    Files.createDirectories(folder.resolveSibling(""));
    Path lock = folder.resolveSibling("install.lock");
    try (FileChannel channel =
        FileChannel.open(lock, StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
      awaitOthers(channel, log);
      settle(folder);
      if (Files.exists(folder.resolve(COMPLETE))) {
        PythonCommand present = new PythonCommand(python.toString(), true);
        if (present.loadsPythia(log)) {
          return python;
        }
        List<String> obstacles = present.obstacles();
        if (!obstacles.isEmpty()) {
          throw new UsageException(
              python + " is installed, but cannot run Pythia" + without(obstacles));
        }
      }
      // An environment that fails here may work on another machine that shares the home.
      if (Files.exists(folder.resolve(COMPLETE))) {
        Files.move(folder, former(folder));
      }
      try {
        buildOnFirst(bases(base), folder, log);
      } finally {
        settle(folder);
      }
    }
    return python;
  }

  /** Returns the interpreters to try, each only once whatever its names. */
  private static Collection<String> bases(Path base) throws IOException {
    if (!base.equals(ANY_PYTHON)) {
      return List.of(command(base));
    }
    List<String> found = new ArrayList<>(PythonCommand.onPath(base.toString()));
    found.add(variable(WHEELS_PYTHON));
    VERSIONED_NAMES.forEach(name -> found.addAll(PythonCommand.onPath(name)));
    Map<Path, String> byFile = new LinkedHashMap<>();
    for (String program : found) {
      if (Files.isRegularFile(Path.of(program))) {
        byFile.putIfAbsent(Path.of(program).toRealPath(), program);
      }
    }
    return byFile.isEmpty() ? List.of(base.toString()) : byFile.values();
  }

  private static void buildOnFirst(Collection<String> bases, Path folder, Consumer<String> log)
      throws IOException {
    log.accept("Installing " + pinnedPythia() + " into " + folder);
    List<String> failures = new ArrayList<>();
    for (String base : bases) {
      log.accept("Using " + base);
      Optional<String> failure = build(base, folder, log);
      if (failure.isEmpty()) {
        Files.createFile(folder.resolve(COMPLETE));
        return;
      }
      failures.add(base + " " + failure.get());
    }
    throw new IOException(
        String.join("; ", failures)
            + ". The reasons are above. --install needs the package index and takes only wheels,"
            + (" which exist for " + WITH_WHEELS + ". Name such a Python with --python. Or have")
            + (" pip compile Pythia, with 'pip install numpy " + pinnedPythia() + "' in Python")
            + " 3.9 or newer, and name that one in SPHALERITE_PYTHON");
  }

  /** Builds the environment on one interpreter, or says how that has failed. */
  private static Optional<String> build(String base, Path folder, Consumer<String> log)
      throws IOException {
    List<String> venv = List.of("-I", "-m", "venv", "--clear", folder.toString());
    if (!new PythonCommand(base, true).runs(venv, log)) {
      return Optional.of("cannot make a virtual environment (Debian needs python3-venv for that)");
    }
    PythonCommand python = new PythonCommand(python(folder).toString(), true);
    List<String> pip = new ArrayList<>(List.of("-I", "-m", "pip", "install", "--no-user"));
    pip.addAll(List.of("--disable-pip-version-check", "--no-input", "--progress-bar=off"));
    pip.add("--only-binary=:all:");
    pip.addAll(requirements());
    if (!python.runs(pip, log)) {
      return Optional.of("could not install Pythia with pip");
    }
    return python.loadsPythia(log) ? Optional.empty() : Optional.of("cannot load the new Pythia");
  }

  /** Drops an environment that was put aside if its successor is complete, or else puts it back. */
  private static void settle(Path folder) throws IOException {
    if (Files.exists(folder.resolve(COMPLETE))) {
      delete(former(folder));
    } else if (Files.exists(former(folder))) {
      delete(folder);
      Files.move(former(folder), folder);
    }
  }

  private static Path former(Path folder) {
    return folder.resolveSibling(folder.getFileName() + ".former");
  }

  private static void delete(Path folder) throws IOException {
    if (Files.exists(folder, LinkOption.NOFOLLOW_LINKS)) {
      PathUtils.deleteDirectory(folder);
    }
  }

  /** An environment's folder stands for its interpreter, but no other hides a name on the PATH. */
  private static String command(Path named) {
    boolean folder =
        named.getParent() == null ? Files.exists(python(named)) : Files.isDirectory(named);
    return (folder ? python(named) : named).toString();
  }

  private static void awaitOthers(FileChannel channel, Consumer<String> log) {
    try {
      if (channel.tryLock() == null) {
        log.accept("Waiting for another installation");
        channel.lock();
      }
    } catch (IOException e) {
      log.accept("This file system has no locks; start no second installation meanwhile");
    }
  }

  private static String pinnedPythia() {
    return requirements().get(0);
  }

  private static List<String> requirements() {
    return Resources.text(PythiaHome.class, "requirements.txt").lines().toList();
  }

  /** The name holds Pythia's version, so that releases that pin different ones can share a home. */
  private static Path folder() {
    String home = variable("HOME").isEmpty() ? System.getProperty("user.home") : variable("HOME");
    Path data = Path.of(variable("XDG_DATA_HOME"));
    return (data.isAbsolute() ? data : Path.of(home, ".local", "share").toAbsolutePath())
        .resolve("sphalerite")
        .resolve(pinnedPythia().replace("==", "-"));
  }

  private static Path python(Path environment) {
    return environment.resolve("bin").resolve("python");
  }

  private static String variable(String name) {
    return Objects.requireNonNullElse(System.getenv(name), "");
  }
}
