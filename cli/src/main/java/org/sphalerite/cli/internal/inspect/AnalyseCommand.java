package org.sphalerite.cli.internal.inspect;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sphalerite.cli.internal.console.TextOutputs;
import org.sphalerite.cli.internal.options.Converters;
import org.sphalerite.cli.internal.options.ForceOption;
import org.sphalerite.cli.internal.options.ObjectOptions;
import org.sphalerite.formats.Input;
import org.sphalerite.formats.UsageException;
import org.sphalerite.validation.Analysis;
import org.sphalerite.validation.TableFormat;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The {@code analyse} command. */
@Command(
    name = "analyse",
    aliases = "analyze",
    description = {
      "Tabulate the final particles, the jets and the events of a parton-level or showered file.",
      "A table's name ends in .csv or .jsonl, optionally followed by .gz; - is standard output."
          + " With no table named, the particles go to standard output."
    })
public final class AnalyseCommand extends InspectCommand {
  @Parameters(paramLabel = "FILE", description = "An event file; - is standard input.")
  private String file = "";

  @Option(
      names = {"-o", "--particle-table"},
      paramLabel = "TABLE",
      description =
          "One row for each final particle: pT, rapidities, phi, and whether it is primary.")
  private @Nullable String particleTable;

  @Option(
      names = "--event-table",
      paramLabel = "TABLE",
      description =
          "One row for each event: changes of B and L, multiplicities, missing pT, and a search's N, S_T,"
              + " sphericity, H_T, and number and charge of leptons.")
  private @Nullable String eventTable;

  @Option(
      names = "--jet-table",
      paramLabel = "TABLE",
      description =
          "One row for each jet that passes the cuts, and whether it overlaps a lepton or photon.")
  private @Nullable String jetTable;

  @Option(
      names = "--format",
      paramLabel = "TYPE",
      converter = Converters.RowFormat.class,
      description = "The format of a table whose name gives none: csv (default) or jsonl.")
  private @Nullable TableFormat format;

  @Mixin private ForceOption force;

  @Mixin private ObjectOptions objects;

  @Override
  public Integer call() throws IOException {
    if (particleTable == null && eventTable == null && jetTable == null) {
      particleTable = TextOutputs.STANDARD_OUTPUT;
    }
    List<String> names =
        Stream.of(particleTable, eventTable, jetTable).filter(Objects::nonNull).toList();
    List<TableFormat> formats = names.stream().map(this::formatOf).toList();
    if (format != null && !formats.contains(format)) {
      throw new UsageException(
          "--format "
              + format.name().toLowerCase(Locale.ROOT)
              + " contradicts the name "
              + names.get(0)
              + "; leave it out");
    }
    Analysis analysis = new Analysis().withCuts(objects.cuts());
    Input input = input(file);
    try (TextOutputs outputs =
        new TextOutputs(streams, names, List.of(file), force.given(), threads.count())) {
      if (particleTable != null) {
        analysis = analysis.withParticleTable(outputs.open(particleTable), formatOf(particleTable));
      }
      if (eventTable != null) {
        analysis = analysis.withEventTable(outputs.open(eventTable), formatOf(eventTable));
      }
      if (jetTable != null) {
        analysis = analysis.withJetTable(outputs.open(jetTable), formatOf(jetTable));
      }
      Analysis.Counts totals = analysis.write(input);
      outputs.commit();
      streams.messages().warn(totals.warnings());
      streams
          .messages()
          .summary(
              "analysed "
                  + totals.events()
                  + " events, "
                  + totals.particles()
                  + " final particles");
    }
    return 0;
  }

  private TableFormat formatOf(String name) {
    Optional<TableFormat> named = TableFormat.ofName(name);
    if (named.isPresent()) {
      return named.get();
    }
    if (format != null) {
      return format;
    }
    if (TextOutputs.isStream(name)) {
      return TableFormat.CSV;
    }
    throw new UsageException(
        "cannot tell the format of " + name + ": end its name in .csv or .jsonl, or give --format");
  }
}
