package org.sphalerite.cli.internal.options;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sphalerite.cli.internal.console.Inputs;
import org.sphalerite.cli.internal.console.Streams;
import org.sphalerite.formats.Format;
import org.sphalerite.formats.Output;
import org.sphalerite.formats.UsageException;
import org.sphalerite.support.io.OutputFile;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of every command that writes events. */
public final class OutputOptions {
  private static final String STANDARD_OUTPUT = "-";

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description =
          "Where the events go; may be repeated. The name ends in "
              + Format.ENDINGS
              + ". - is standard output.")
  private List<String> names = new ArrayList<>();

  @Mixin private ForceOption force;

  private String defaultType = "lhe";

  @Option(
      names = "--format",
      paramLabel = "TYPE",
      description =
          "The format of an output whose name gives none, such as standard output: lhe (the default, but for shower) or"
              + " hepmc3, optionally followed by a compression's ending.")
  private @Nullable String format;

  @Option(
      names = "--digits",
      paramLabel = "N",
      description =
          "Significant digits, 6 to 17 (default: 11 for new events; all that copied events have).")
  private @Nullable Integer digits;

  @Option(
      names = "--compression-level",
      paramLabel = "N",
      description = "1 (fastest) to 9 (smallest). Default: 1 for gzip, 6 for xz, 9 for bzip2.")
  private @Nullable Integer compressionLevel;

  @Mixin private ThreadOption threads;

  /** Returns the output that the options describe. The caller has it checked against the inputs. */
  public Output output(Streams streams) {
    return output(streams, names);
  }

  /** Returns the output, with another default for the type of a stream. */
  public Output output(Streams streams, String typeOfStreams) {
    defaultType = typeOfStreams;
    return output(streams);
  }

  /** Returns the output as if its files had other names. */
  public Output output(Streams streams, List<String> outputs) {
    if (outputs.isEmpty()) {
      throw new UsageException(
          "name an output, such as -o events.lhe.gz, or -o - for standard output");
    }
    if (outputs.stream().filter(Set.of(STANDARD_OUTPUT, "/dev/stdout")::contains).count() > 1) {
      throw new UsageException("standard output is named as an output twice");
    }
    Output output =
        outputs.stream()
            .map(name -> place(streams, name))
            .reduce(Output::and)
            .orElseThrow()
            .withThreads(threads());
    Optional<String> given = Output.typeOf("." + format);
    if (format != null
        && outputs.stream()
            .map(Output::typeOf)
            .noneMatch(type -> type.isEmpty() || type.equals(given))) {
      throw new UsageException(
          "--format " + format + " contradicts the name " + outputs.get(0) + "; leave it out");
    }
    output = force.given() ? output.replacing() : output;
    output = digits == null ? output : output.withDigits(digits);
    return compressionLevel == null ? output : output.withCompressionLevel(compressionLevel);
  }

  private Output place(Streams streams, String name) {
    String type = format == null ? defaultType : format;
    if (name.equals(STANDARD_OUTPUT)) {
      return Output.to(streams.out(), type);
    }
    Path path = Inputs.path(name);
    boolean byFlag = Output.typeOf(name).isEmpty() && (format != null || OutputFile.isDevice(path));
    return byFlag ? Output.to(path, type) : Output.to(path);
  }

  /** Returns the outputs' names as given. */
  public List<String> names() {
    return List.copyOf(names);
  }

  /** Returns the outputs' names for a sentence. */
  public String targets() {
    return String.join(
        ", ",
        names.stream()
            .map(name -> name.equals(STANDARD_OUTPUT) ? "standard output" : name)
            .toList());
  }

  public int threads() {
    return threads.count();
  }
}
