package org.sphalerite.cli.internal.inspect;

import static org.sphalerite.support.text.Wording.counted;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sphalerite.cli.internal.console.TextOutputs;
import org.sphalerite.cli.internal.console.TextType;
import org.sphalerite.cli.internal.options.Converters;
import org.sphalerite.cli.internal.options.CrossSectionOption;
import org.sphalerite.cli.internal.options.ForceOption;
import org.sphalerite.cli.internal.options.SearchOptions;
import org.sphalerite.formats.Input;
import org.sphalerite.formats.UsageException;
import org.sphalerite.validation.Acceptance;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The {@code acceptance} command. */
@Command(
    name = "acceptance",
    description = {
      "Print the share of events that pass a search's cuts on N objects and their S_T.",
      "Each file gets its own table, with sigma x acceptance and the ranges from its uncertainty"
          + " weights. Given a search's limits, it gives those on sigma and on the sample's prefactor. There is no detector, unless --delphes names one. Shower a parton-level file first."
    },
    footer =
        "%nExample: sphalerite acceptance showered.hepmc.gz --min-objects 8:11"
            + " --min-st 4TeV,6TeV --luminosity 138/fb"
            + "%nA limit: sphalerite acceptance showered.hepmc.gz --search cms-2018"
            + " --luminosity 35.9/fb --limit-events 3 --energy-scale 2%%")
public final class AcceptanceCommand extends InspectCommand {

  @Parameters(
      paramLabel = "FILE",
      arity = "1..*",
      description = "Event files; - is standard input.")
  private List<String> files = new ArrayList<>();

  @Option(
      names = "--lhe",
      paramLabel = "FILE",
      description =
          "The LHE file that another program, such as Herwig, showered. It gives sigma, the weights and the prefactor, and each event must be found in it. Give one for all files, or one for each.")
  private List<String> lhe = new ArrayList<>();

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Write to a file, whose name ends in .txt, .csv or .json.")
  private String output = TextOutputs.STANDARD_OUTPUT;

  @Option(
      names = "--format",
      paramLabel = "TYPE",
      converter = Converters.TableType.class,
      description = "text (default), csv or json.")
  private @Nullable TextType format;

  @Option(names = "--csv", description = "The same as --format csv.")
  private boolean csv;

  @Option(names = "--json", description = "The same as --format json.")
  private boolean json;

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "The seed of the detector's random numbers, for --delphes (default: 1).")
  private @Nullable Long seed;

  @Mixin private ForceOption force;

  @Mixin private SearchOptions search;

  @Mixin private CrossSectionOption sigma;

  @Override
  public Integer call() throws IOException {
    Acceptance.Builder request = search.request();
    if (seed != null) {
      request.seed(seed);
    }
    if (!lhe.isEmpty() && lhe.size() != 1 && lhe.size() != files.size()) {
      throw new UsageException(
          "give one --lhe for all files or one for each, not "
              + lhe.size()
              + " for "
              + counted(files.size(), "file"));
    }
    sigma.applyTo(request, request::crossSection);
    TextType type = type();
    try (TextOutputs outputs =
        new TextOutputs(
            streams,
            List.of(output),
            Stream.of(files, lhe, search.files()).flatMap(List::stream).toList(),
            force.given(),
            threads.count())) {
      List<Input> samples = inputs(files);
      for (int i = 0; i < samples.size(); i++) {
        if (lhe.isEmpty()) {
          request.add(samples.get(i));
        } else {
          request.add(samples.get(i), input(lhe.get(i % lhe.size())));
        }
      }
      Acceptance result = request.read();
      outputs.write(
          output,
          switch (type) {
            case CSV -> result.csv();
            case JSON -> result.json();
            default -> result.text();
          });
      outputs.commit();
      result.tables().forEach(table -> streams.messages().warn(table.warnings()));
      if (type == TextType.CSV) {
        // The other formats hold the notes themselves.
        streams.messages().notes(result.notes());
      }
    }
    return 0;
  }

  private TextType type() {
    List<TextType> asked =
        Stream.concat(
                Stream.of(format, csv ? TextType.CSV : null, json ? TextType.JSON : null),
                Converters.TableType.ALL.stream().filter(type -> type.isNamedBy(output)))
            .filter(Objects::nonNull)
            .distinct()
            .toList();
    if (asked.size() > 1) {
      throw new UsageException("ask for one format, not " + asked.get(0) + " and " + asked.get(1));
    }
    if (asked.isEmpty() && !TextOutputs.isStream(output)) {
      throw new UsageException(
          "cannot tell the format of "
              + output
              + ": end its name in "
              + TextType.endings(Converters.TableType.ALL)
              + ", or give --format");
    }
    return asked.isEmpty() ? TextType.TEXT : asked.get(0);
  }
}
