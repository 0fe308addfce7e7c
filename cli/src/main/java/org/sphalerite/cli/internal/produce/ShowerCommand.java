package org.sphalerite.cli.internal.produce;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.sphalerite.cli.internal.console.BaseCommand;
import org.sphalerite.cli.internal.console.Messages;
import org.sphalerite.cli.internal.console.Progress;
import org.sphalerite.cli.internal.options.CrossSectionOption;
import org.sphalerite.cli.internal.options.InputOptions;
import org.sphalerite.cli.internal.options.OutputOptions;
import org.sphalerite.cli.internal.options.ShowerOptions;
import org.sphalerite.formats.Output;
import org.sphalerite.formats.RunInfo;
import org.sphalerite.formats.UsageException;
import org.sphalerite.formats.provenance.DecayWeights;
import org.sphalerite.formats.provenance.Ledger;
import org.sphalerite.shower.Shower;
import org.sphalerite.shower.ShowerResult;
import org.sphalerite.support.text.Decimal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Runs Pythia 8 on an event file. */
@Command(
    name = "shower",
    description = "Shower and hadronise events with Pythia 8, into HepMC3.",
    footer = "%nPythia gets the tune, then each --settings, then each --set; a later value wins.")
public final class ShowerCommand extends BaseCommand {

  @Parameters(
      paramLabel = "IN",
      arity = "0..1",
      description = "An LHE file, or its HepMC3 twin; - is standard input.")
  private @Nullable String name;

  @Mixin private OutputOptions outputs;
  @Mixin private InputOptions inputs;
  @Mixin private ShowerOptions pythia;

  @Option(
      names = {"-n", "--events"},
      paramLabel = "N",
      description = "Take only the first N events.")
  private long events = Long.MAX_VALUE;

  @Option(
      names = "--seed",
      paramLabel = "S",
      description = "The seed (default: 1). Shards get independent showers from the same seed.")
  private @Nullable Long seed;

  @Option(
      names = "--keep",
      paramLabel = "WHAT",
      description =
          "all (default): Pythia's whole history; or final: only the beams, the hard process and"
              + " the final particles.")
  private String keep = "all";

  @Mixin private CrossSectionOption sigma;

  @Option(
      names = "--allow-unmatched",
      description =
          "Shower a sample that was made for another kind of shower (MLM, FxFx, MC@NLO, fixed"
              + " order), although its cross section or its spectra will be wrong.")
  private boolean allowUnmatched;

  @Option(
      names = "--install",
      description = "Download Pythia with pip into a private environment, which later runs find.")
  private boolean install;

  @Option(
      names = {"-v", "--verbose"},
      description = "Pass on all that Pythia prints.")
  private boolean verbose;

  @Override
  public Integer call() throws IOException {
    if (name == null) {
      if (!install || !outputs.names().isEmpty()) {
        throw new UsageException(
            "name an input, as in: sphalerite shower events.lhe.gz -o showered.hepmc.gz");
      }
      install();
      return 0;
    }
    if (outputs.names().isEmpty()) {
      throw new UsageException(
          "name an output, such as -o showered.hepmc.gz, or -o - for standard output");
    }
    Shower shower =
        pythia
            .applyTo(Shower.of(inputs.input(streams, name, outputs.threads())))
            .withEvents(events);
    shower = keepsFinal() ? shower.keepingFinal() : shower;
    shower = sigma.applyTo(shower, shower::withCrossSection);
    shower = allowUnmatched ? shower.allowingUnmatched() : shower;
    shower = seed == null ? shower : shower.withSeed(seed);
    shower = verbose ? shower.withLog(streams.messages()::say) : shower;
    Output output = outputs.output(streams, "hepmc3");
    output.check(pythia.inputs());
    shower = install ? shower.withPython(install()) : shower;
    ShowerResult result;
    try (Progress bar = new Progress(streams.messages())) {
      result = shower.writeTo(output, total -> bar.start(verbose ? 0 : total));
    }
    summarise(result, streams.messages());
    streams.messages().warn(result.warnings());
    return 0;
  }

  private boolean keepsFinal() {
    if (!keep.matches("(?i)all|final")) {
      throw new UsageException("--keep must be all or final, not '" + keep + "'");
    }
    return keep.equalsIgnoreCase("final");
  }

  private Path install() throws IOException {
    Path made = Shower.install(pythia.python().orElse(Path.of("python3")), streams.messages()::say);
    streams.messages().summary("Pythia is installed for " + made);
    return made;
  }

  private void summarise(ShowerResult result, Messages messages) {
    long read = result.events() + result.lost();
    if (read == 0) {
      messages.summary("the filter has left no event, so the output is only a header for merge");
      return;
    }

    // Rounding down keeps 100.0% for a sample that is whole.
    double percent = Math.floor(1000.0 * result.events() / read) / 10;
    messages.summary(
        String.format(
            Locale.ROOT,
            "showered %d of %d events (%.1f%%) into %s",
            result.events(),
            read,
            percent,
            outputs.targets()));
    if (result.retried() > 0) {
      messages.summary(result.retried() + " of them needed new random numbers");
    }
    RunInfo run = result.runInfo();
    double share = DecayWeights.share(Ledger.orDamaged(run, outputs.targets()));
    if (share != 1) {
      messages.summary(
          ("the forced decays keep " + Decimal.rounded(share, 4) + " of the weight,")
              + " since each event counts with their probability");
    }
    messages.summary(
        String.format(
            Locale.ROOT,
            "cross section %s, Pythia %s, seed %d",
            run.statesCrossSection()
                ? String.format(Locale.ROOT, "%.6g pb", run.crossSection())
                : "not stated",
            run.tools().get(run.tools().size() - 1).version(),
            result.seed()));
  }
}
