package org.sphalerite.cli.internal.options;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sphalerite.formats.Input;
import org.sphalerite.shower.Shower;
import picocli.CommandLine.Option;

/** The options that set Pythia up. The seed and the number of events are each command's own. */
public final class ShowerOptions {
  @Option(
      names = "--tune",
      paramLabel = "NAME",
      description = "Monash (default), CP5, CUETP8M1 or A14.")
  private String tune = "Monash";

  @Option(
      names = "--settings",
      paramLabel = "FILE",
      description = "A file of Pythia settings; may be repeated.")
  private List<Path> files = new ArrayList<>();

  @Option(
      names = "--set",
      paramLabel = "SETTING",
      description = "A Pythia setting, such as 'PartonLevel:MPI = off'; may be repeated.")
  private List<String> settings = new ArrayList<>();

  @Option(
      names = "--branching-ratio",
      paramLabel = "SHARE",
      converter = Converters.Plain.class,
      description =
          "For forced decays that cannot be weighted, such as a tau's: the share of all events that"
              + " would decay so. Closed channels of t, W, Z and H are weighted without it.")
  private @Nullable Double branching;

  @Option(
      names = "--max-lost",
      paramLabel = "PERCENT",
      converter = Converters.Percentage.class,
      description = "Fail if more of the events, or of their weight, are lost (default: 0.5).")
  private @Nullable Double maxLost;

  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      converter = Converters.Seconds.class,
      description = "The time for one event after which Pythia counts as hung (default: 60).")
  private @Nullable Duration timeout;

  @Option(
      names = "--python",
      paramLabel = "PROGRAM",
      description =
          "A Python that has pythia8mc and numpy (default: SPHALERITE_PYTHON, or else the one from"
              + " --install). With --install: the Python to build on.")
  private @Nullable Path python;

  /** Returns a shower with what the options say. */
  public Shower applyTo(Shower plain) throws IOException {
    Shower shower = plain.withTune(tune);
    for (Path file : files) {
      shower = shower.withSettings(file);
    }
    for (String setting : settings) {
      shower = shower.withSetting(setting);
    }
    shower = branching == null ? shower : shower.withBranchingRatio(branching);
    shower = maxLost == null ? shower : shower.withMaxLost(maxLost);
    shower = timeout == null ? shower : shower.withTimeout(timeout);
    return python == null ? shower : shower.withPython(python);
  }

  /** Returns the files of settings, which no output may replace. */
  public List<Input> inputs() {
    return files.stream().map(Input::of).toList();
  }

  /** Returns the Python that the command line names, if it names one. */
  public Optional<Path> python() {
    return Optional.ofNullable(python);
  }
}
