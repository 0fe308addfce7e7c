package org.sphalerite.shower.internal;

import java.io.BufferedReader;
import java.io.File;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.sphalerite.support.text.Resources;

/**
 * How a Python is started, so that it runs nothing from the current folder.
 *
 * @param program its path, or its name on the PATH
 * @param isolated whether it ignores Python's variables and the user's own packages, on which a
 *     Python that the user has set up may depend
 * @param hidden further variables that it does not see
 */
record PythonCommand(String program, boolean isolated, List<String> hidden) {
  /** These reach even an isolated Python, since one of an experiment's software may need them. */
  private static final List<String> LIBRARIES =
      List.of("LD_LIBRARY_PATH", "LD_PRELOAD", "DYLD_LIBRARY_PATH");

  /** In these lists, an empty or relative entry stands for the current folder or one in it. */
  private static final List<String> SEARCH_PATHS =
      List.of("PATH", "PYTHONPATH", "LD_LIBRARY_PATH", "DYLD_LIBRARY_PATH");

  /** With these, pip would install outside the environment. */
  private static final List<String> PIP_PLACES =
      List.of("PIP_TARGET", "PIP_PREFIX", "PIP_ROOT", "PIP_PYTHON");

  /** Before Python 3.11, PYTHONSAFEPATH does not keep the current folder off the path. */
  private static final String MODULES =
      """
      import sys
      sys.path[:] = filter(None, sys.path)
      import os
      for name in sys.argv[1:-1]:
          module = sys.modules[name] = type(sys)(name)
          exec(os.environ.pop('SPHALERITE_MODULE_' + name), vars(module))
      module.main()
      """;

  PythonCommand(String program, boolean isolated) {
    this(program, isolated, List.of());
  }

  /** Returns the names of the variables that are set and can change what this Python loads. */
  List<String> variables() {
    return System.getenv().keySet().stream()
        .filter(name -> LIBRARIES.contains(name) || (!isolated && name.startsWith("PYTHON")))
        .sorted()
        .toList();
  }

  /** For a Python that fails, returns variables without which it loads Pythia, or else none. */
  List<String> obstacles() throws IOException {
    List<String> all = variables();
    Stream<List<String>> groups = Stream.concat(all.stream().map(List::of), Stream.of(all));
    for (List<String> names : groups.filter(group -> !group.isEmpty()).distinct().toList()) {
      if (new PythonCommand(program, isolated, names).loadsPythia(line -> {})) {
        return names;
      }
    }
    return List.of();
  }

  /**
   * Prepares a run of some of our modules, each after those that it imports, and of the last one's
   * {@code main}.
   *
   * @param label ends the command line, for lists of processes
   */
  ProcessBuilder modules(List<String> names, String label) throws IOException {
    ProcessBuilder builder = builder(List.of("-u", "-c", MODULES));
    for (String name : names) {
      builder.command().add(name);
      String source = Resources.text(PythonCommand.class, name + ".py");
      builder.environment().put("SPHALERITE_MODULE_" + name, source);
    }
    builder.command().add(label);
    builder.environment().put("OPENBLAS_NUM_THREADS", "1");
    return builder;
  }

  /** Returns whether Pythia loads, in just the way that a worker loads it. */
  boolean loadsPythia(Consumer<String> log) throws IOException {
    return succeeds(() -> modules(List.of("surroundings"), "pythia8mc-probe"), log);
  }

  /** Runs it with some arguments, and returns whether that went well. */
  boolean runs(List<String> arguments, Consumer<String> log) throws IOException {
    return succeeds(() -> builder(arguments), log);
  }

  private ProcessBuilder builder(List<String> arguments) throws IOException {
    ProcessBuilder builder = new ProcessBuilder(file());
    Map<String, String> variables = builder.environment();
    for (String name : SEARCH_PATHS) {
      List<String> folders = absoluteFolders(name);
      variables.compute(
          name, (key, old) -> folders.isEmpty() ? null : String.join(File.pathSeparator, folders));
    }
    PIP_PLACES.forEach(variables::remove);
    hidden.forEach(variables::remove);
    if (isolated) {
      variables.keySet().removeIf(name -> name.startsWith("PYTHON"));
      variables.put("PYTHONNOUSERSITE", "1");
    }
    variables.put("PYTHONSAFEPATH", "1");
    builder.command().addAll(arguments);
    return builder;
  }

  private String file() throws FileNotFoundException {
    if (program.contains(File.separator)) {
      return program;
    }
    return onPath(program).stream()
        .findFirst()
        .orElseThrow(() -> new FileNotFoundException(program + " is not on the PATH"));
  }

  /** Returns all programs of a name, in the order of the PATH. */
  static List<String> onPath(String name) {
    return absoluteFolders("PATH").stream()
        .map(folder -> new File(folder, name))
        .filter(file -> file.isFile() && file.canExecute())
        .map(File::getPath)
        .toList();
  }

  private static List<String> absoluteFolders(String variable) {
    String list = Objects.requireNonNullElse(System.getenv(variable), "");
    return Arrays.stream(list.split(File.pathSeparator, -1))
        .filter(folder -> new File(folder).isAbsolute())
        .toList();
  }

  private interface Launch {
    ProcessBuilder prepare() throws IOException;
  }

  private static boolean succeeds(Launch launch, Consumer<String> log) throws IOException {
    Process process;
    try {
      process = Children.start(launch.prepare().redirectErrorStream(true));
    } catch (InterruptedIOException e) {
      throw e;
    } catch (IOException e) {
      log.accept(String.valueOf(e.getMessage()));
      return false;
    }
    try (BufferedReader output = process.inputReader(StandardCharsets.UTF_8)) {
      process.getOutputStream().close();
      output.lines().forEach(log);
      return process.waitFor() == 0;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("the run was interrupted");
    } finally {
      Children.kill(process);
    }
  }
}
