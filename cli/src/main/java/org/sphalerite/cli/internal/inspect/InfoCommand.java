package org.sphalerite.cli.internal.inspect;

import java.io.IOException;
import org.sphalerite.formats.EventReader;
import org.sphalerite.formats.Input;
import org.sphalerite.formats.tools.CrossSectionConflict;
import org.sphalerite.formats.tools.SampleStatistics;
import org.sphalerite.support.text.Json;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The {@code info} command. */
@Command(
    name = "info",
    description =
        "Read a whole event file, and show its beams, processes, cross section, weights and card.")
public final class InfoCommand extends InspectCommand {
  @Parameters(paramLabel = "FILE", description = "The event file; - is standard input.")
  private String name;

  @Option(names = "--json", description = "Write JSON instead of text.")
  private boolean json;

  @Override
  public Integer call() throws IOException {
    Input input = input(name);
    try (EventReader reader = EventReader.open(input)) {
      SampleStatistics sample = SampleStatistics.of(reader, event -> {});
      reader.warnings().forEach(each -> streams.messages().warn(each.in(reader.name())));
      CrossSectionConflict.ofTotal(sample)
          .ifPresent(each -> streams.messages().warn(reader.name() + ": " + each.text()));
      reader.truncation().ifPresent(streams.messages()::warn);
      streams.print(json ? Json.pretty(InfoJson.of(reader, sample)) : InfoText.of(reader, sample));
    }
    return 0;
  }
}
