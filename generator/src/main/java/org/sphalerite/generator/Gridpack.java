package org.sphalerite.generator;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.sphalerite.formats.UsageException;
import org.sphalerite.formats.compression.Tarball;
import org.sphalerite.generator.internal.gridpack.PackFolder;
import org.sphalerite.support.io.OutputFile;

/**
 * The tar that CMS's production system runs. Its {@code runcmsgrid.sh EVENTS SEED CORES} makes
 * {@code cmsgrid_final.lhe}, so the seed and the events of the settings play no part. It holds all
 * that the settings need, and a Java runtime. Immutable.
 *
 * <pre>{@code
 * Gridpack.of(settings, Path.of("sphalerite.jar"))
 *     .writeTo(Path.of("pack.tar.xz"))
 *     .forEach(System.err::println);
 * }</pre>
 */
public final class Gridpack {
  /** The lines of a card that say which events to make, and not what they are like. */
  private static final String LINE_OF_A_JOB = "(seed|first-event|events|shard) = .*";

  private static final class Options {
    final List<Path> jars = new ArrayList<>();
    @Nullable Path jdk = Path.of(System.getProperty("java.home"));
    int level = 6;
    int threads = 1;
    boolean replacing;
  }

  private final Settings settings;
  private final Path program;
  private final Consumer<Options> choices;

  private Gridpack(Settings settings, Path program, Consumer<Options> choices) {
    this.settings = settings;
    this.program = program;
    this.choices = choices;
  }

  /**
   * Returns the pack for some settings, with a runtime made from the JDK that is running.
   *
   * @param program {@code sphalerite.jar}, the command with its libraries
   */
  public static Gridpack of(Settings settings, Path program) {
    return new Gridpack(settings, program, options -> {});
  }

  /** Adds a jar or folder of classes that the settings name, and those of its manifest. */
  public Gridpack withJar(Path jar) {
    return with(options -> options.jars.add(jar));
  }

  /** Makes the runtime from the JDK in another folder. */
  public Gridpack withJdk(Path home) {
    return with(options -> options.jdk = home);
  }

  /** Leaves the runtime out, so that each node needs Java 17 or newer. */
  public Gridpack withoutRuntime() {
    return with(options -> options.jdk = null);
  }

  /**
   * Sets the compression level, from 1 (fastest) to 9 (smallest). The default is 6. {@link
   * #writeTo} checks the range.
   */
  public Gridpack withCompressionLevel(int level) {
    return with(options -> options.level = level);
  }

  /**
   * Sets the number of threads that compress a .tar.gz, which is 1 by default and never changes the
   * bytes. {@link #writeTo} refuses fewer than 1.
   */
  public Gridpack withThreads(int threads) {
    return with(options -> options.threads = threads);
  }

  /** Allows an existing file to be replaced. */
  public Gridpack replacing() {
    return with(options -> options.replacing = true);
  }

  /**
   * Lays the pack out, runs it for two events, and writes it. The same inputs and JDK give the same
   * bytes.
   *
   * @param file its name ends in {@code .tar.xz} or {@code .tar.gz}
   * @return remarks that a user should see, such as what a node needs
   * @throws UsageException if the name has another ending, an option is out of range, a file is in
   *     the way, the JDK cannot make a runtime, or the trial fails, as it does for a model that is
   *     in none of the jars
   * @throws SettingsException if the settings allow no events
   * @throws IOException if reading or writing fails; no file is then left
   */
  public List<String> writeTo(Path file) throws IOException {
    Options options = new Options();
    choices.accept(options);
    Tarball tarball = new Tarball(file.toString(), options.level, options.threads);
    List<Path> inputs = new ArrayList<>(settings.config().files());
    inputs.addAll(options.jars);
    inputs.add(program);
    OutputFile.check(List.of(file), inputs, options.replacing);
    List<String> notes = notes(new Generator(settings));

    try (PackFolder pack = new PackFolder()) {
      pack.addProgram(program);
      pack.addModel(card(), settings.config().densityFiles());
      for (Path jar : options.jars) {
        pack.addJar(jar);
      }
      notes.addAll(options.jdk == null ? pack.addNoRuntime() : pack.addRuntime(options.jdk));
      pack.tryOut();
      try (OutputFile out = OutputFile.create(file, options.replacing)) {
        tarball.write(pack.root(), out.stream());
        out.commit();
      }
    }
    return List.copyOf(notes);
  }

  private String card() {
    return settings
        .card()
        .lines()
        .filter(line -> !line.matches(LINE_OF_A_JOB))
        .collect(Collectors.joining("\n", "", "\n"));
  }

  private List<String> notes(Generator generator) {
    List<String> notes = new ArrayList<>(generator.notes());
    if (!settings.isSeedPicked()
        || !settings.get("shard").equals("0/1")
        || !settings.get("first-event").equals("0")) {
      notes.add("each job is given its events and seed, so the pack holds no seed, range or shard");
    }
    if (!settings.get("weight-names").equals("madgraph")
        && !generator.runInfo().variations().isEmpty()) {
      notes.add("NanoAOD will drop all weights of this pack; add --weight-names madgraph");
    }
    return notes;
  }

  private Gridpack with(Consumer<Options> choice) {
    return new Gridpack(settings, program, choices.andThen(choice));
  }
}
