package org.sphalerite.shower.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sphalerite.formats.UsageException;

/** Finds the Python that has Pythia, and makes the private environment. */
public final class PythiaHome {
  private static final String ADVICE =
      "run 'sphalerite shower --install' once, or name a Python that has pythia8mc and numpy with"
          + " --python or SPHALERITE_PYTHON";

  private static final String COMPLETE = "complete";

  /** The interpreter for which any other that has wheels may stand in. */
  private static final Path ANY_PYTHON = Path.of("python3");

  /** The command from the wheel sets this to the Python in which it is installed. */
  private static final String WHEELS_PYTHON = "SPHALERITE_WHEEL_PYTHON";

  private PythiaHome() {}

  /**
   * Returns the interpreter to run: the given one, that of SPHALERITE_PYTHON, the wheel's own if it
   * has the pinned Pythia, or the private one.
   */
  static PythonCommand find(@Nullable Path given) {
    String named = given != null ? given.toString() : variable("SPHALERITE_PYTHON");
    if (named.isEmpty()) {
      return wheels().orElseGet(PythiaHome::installed);
    }
    String program = command(Path.of(named));
    PythonCommand python = new PythonCommand(program, isPrivate(program));
    return program.equals(variable(WHEELS_PYTHON)) ? wheels().orElse(python) : python;
  }

  /** Returns the wheel's Python if it has Pythia. After pip's --user, it cannot be isolated. */
  private static Optional<PythonCommand> wheels() {
    return Stream.of(true, false)
        .map(isolated -> new PythonCommand(variable(WHEELS_PYTHON), isolated))
        .filter(python -> ask(python).filter(PythiaHome::hasPinnedPythia).isPresent())
        .findFirst();
  }

  private static PythonCommand installed() {
    if (!Files.exists(folder().resolve(COMPLETE))) {
      Optional<Interpreter> own = ask(variable(WHEELS_PYTHON));
      throw new UsageException(
          own.map(PythiaHome::lack).orElse("Pythia is not installed; ") + ADVICE);
    }
    return new PythonCommand(python(folder()).toString(), true);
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
        + requirements().get(0)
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
      String chosen = choose(base, log);
      // An environment that fails here may work on another machine that shares the home.
      if (Files.exists(folder.resolve(COMPLETE))) {
        Files.move(folder, former(folder));
      }
      try {
        build(chosen, folder, log);
      } finally {
        settle(folder);
      }
    }
    return python;
  }

  private static void build(String base, Path folder, Consumer<String> log) throws IOException {
    log.accept("Installing " + requirements().get(0) + " into " + folder);
    List<String> venv = List.of("-I", "-m", "venv", "--clear", folder.toString());
    if (!new PythonCommand(base, true).runs(venv, log)) {
      throw new IOException(
          base
              + " cannot make a virtual environment; install a Python with its venv module"
              + " (python3-venv on Debian), or name one with --python. Pythia comes ready-made for "
              + Interpreter.WITH_WHEELS);
    }
    PythonCommand python = new PythonCommand(python(folder).toString(), true);
    List<String> pip = new ArrayList<>(List.of("-I", "-m", "pip", "install", "--no-user"));
    pip.addAll(List.of("--disable-pip-version-check", "--no-input", "--progress-bar=off"));
    pip.add("--only-binary=:all:");
    pip.addAll(requirements());
    if (!python.runs(pip, log)) {
      throw new IOException(
          "pip could not install Pythia; its messages are above. It needs the package index, and"
              + " may take only wheels, which exist for "
              + Interpreter.WITH_WHEELS);
    } else if (!python.loadsPythia(log)) {
      throw new IOException("pip has installed Pythia, but it does not load; the reason is above");
    }
    Files.createFile(folder.resolve(COMPLETE));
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
      try (Stream<Path> files = Files.walk(folder)) {
        for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(file);
        }
      }
    }
  }

  /** Returns the interpreter to build on, or fails before anything is downloaded. */
  private static String choose(Path base, Consumer<String> log) throws IOException {
    String command = base.equals(ANY_PYTHON) ? base.toString() : command(base);
    Optional<Interpreter> asked = ask(command);
    if (asked.filter(PythiaHome::serves).isPresent()) {
      return command;
    }
    Optional<Interpreter> other =
        Stream.concat(
                Stream.of(variable(WHEELS_PYTHON)),
                Interpreter.candidates(variable("PATH")).stream())
            .flatMap(each -> ask(each).stream())
            .filter(PythiaHome::serves)
            .findFirst();
    Optional<String> noWheel = asked.filter(each -> !each.hasWheels()).map(PythiaHome::noWheel);
    if (other.isPresent() && base.equals(ANY_PYTHON)) {
      String reason = noWheel.orElse(command + " cannot make a virtual environment");
      log.accept("Using " + other.get().text() + ", since " + reason);
      return other.get().command();
    }
    if (noWheel.isPresent()) {
      throw new IOException(
          noWheel.get()
              + ", and --install compiles nothing. Both have wheels for "
              + Interpreter.WITH_WHEELS
              + other
                  .map(each -> ". This machine has one: use --install --python " + each.command())
                  .orElse(
                      ". Name such a Python with --python. Or have pip compile Pythia, with 'pip"
                          + " install numpy "
                          + requirements().get(0)
                          + "' in Python 3.9 or newer, and name that one in SPHALERITE_PYTHON"));
    }
    // Its own attempt at an environment will show best what is wrong with it.
    return command;
  }

  private static boolean serves(Interpreter python) {
    return python.hasWheels() && python.makesVenvs();
  }

  private static boolean hasPinnedPythia(Interpreter python) {
    return requirements().get(0).endsWith("==" + python.pythia());
  }

  private static String noWheel(Interpreter python) {
    return requirements().get(0) + " or its numpy has no wheel for " + python.text();
  }

  /** Says why the wheel's own Python does not serve, in words that lead up to the advice. */
  private static String lack(Interpreter own) {
    if (!own.hasWheels()) {
      return "Pythia is not installed, and the extra [shower] brings none: "
          + noWheel(own)
          + ". Both have wheels for "
          + Interpreter.WITH_WHEELS
          + ". With one of those, ";
    }
    return (own.pythia().equals("-")
            ? "Pythia is not installed"
            : own.command() + " has pythia8mc " + own.pythia() + ", not " + requirements().get(0))
        + "; install Sphalerite again with the extra [shower], or ";
  }

  /** Returns what a Python says of itself, or nothing if the command is empty or no Python. */
  private static Optional<Interpreter> ask(String command) {
    return ask(new PythonCommand(command, true));
  }

  private static Optional<Interpreter> ask(PythonCommand python) {
    List<Interpreter> answers = new ArrayList<>();
    try {
      boolean answered =
          !python.program().isEmpty()
              && python.runs(
                  List.of("-c", Interpreter.QUESTION),
                  line -> Interpreter.parse(python.program(), line).ifPresent(answers::add));
      return answered ? answers.stream().findFirst() : Optional.empty();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** An environment's folder stands for its interpreter, but no other hides a name on the PATH. */
  private static String command(Path named) {
    boolean folder =
        named.getParent() == null ? Files.exists(python(named)) : Files.isDirectory(named);
    return (folder ? python(named) : named).toString();
  }

  static String resource(String name) {
    try (InputStream in = Objects.requireNonNull(PythiaHome.class.getResourceAsStream(name))) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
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

  private static List<String> requirements() {
    return resource("requirements.txt").lines().toList();
  }

  /** The name holds Pythia's version, so that releases that pin different ones can share a home. */
  private static Path folder() {
    String home = variable("HOME").isEmpty() ? System.getProperty("user.home") : variable("HOME");
    Path data = Path.of(variable("XDG_DATA_HOME"));
    return (data.isAbsolute() ? data : Path.of(home, ".local", "share").toAbsolutePath())
        .resolve("sphalerite")
        .resolve(requirements().get(0).replace("==", "-"));
  }

  private static Path python(Path environment) {
    return environment.resolve("bin").resolve("python");
  }

  private static String variable(String name) {
    return Objects.requireNonNullElse(System.getenv(name), "");
  }
}
