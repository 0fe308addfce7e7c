package org.sphalerite.cli.internal.rewrite;

import java.io.IOException;
import java.util.List;
import org.sphalerite.cli.internal.options.NormalisationOption;
import org.sphalerite.formats.tools.Merge;
import org.sphalerite.formats.tools.Outcome;
import org.sphalerite.support.text.Wording;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code sphalerite merge}. */
@Command(
    name = "merge",
    description = {
      "Join samples of one process into one.",
      "All shards of a run, in any order, give the file of the single run. Different beams, models"
          + " or weights are refused, and so are missing parts and events that would come twice."
    })
public final class MergeCommand extends RewriteCommand {
  @Parameters(paramLabel = "FILE", arity = "1..*", description = "The samples.")
  private List<String> names;

  @Option(
      names = "--allow-missing",
      description =
          "Go on if shards or parts are missing. After a cut, σ is right only if they were not left out for having few events.")
  private boolean allowMissing;

  @Mixin private NormalisationOption normalisation;

  @Override
  public Integer call() throws IOException {
    Merge merge = Merge.of(names.stream().map(this::input).toList());
    merge = normalisation.given().map(merge::withNormalisation).orElse(merge);
    Outcome outcome =
        (allowMissing ? merge.allowingMissing() : merge).writeTo(output.output(streams));
    print(outcome);
    String total = "Merged " + events(outcome) + " of " + Wording.counted(names.size(), "file");
    streams.messages().summary(total + crossSection(outcome));
    return 0;
  }
}
