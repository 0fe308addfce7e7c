package org.sphalerite.shower.internal;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sphalerite.formats.Event;
import org.sphalerite.formats.EventFileException;
import org.sphalerite.formats.RunInfo;
import org.sphalerite.formats.Warning;
import org.sphalerite.formats.exchange.ShowerDetails;
import org.sphalerite.formats.provenance.Ledger;
import org.sphalerite.formats.provenance.Restatement;
import org.sphalerite.formats.provenance.Tally;
import org.sphalerite.support.text.Decimal;
import org.sphalerite.support.text.Note;

/** Describes the showered sample: all that the input says of itself, and how Pythia was run. */
final class ShoweredHeader {

  /** The HepMC3 library reads no line longer than 256 KiB, and escapes can double a text. */
  static final int LONGEST_ATTRIBUTE = 100_000;

  private final ShowerPlan plan;
  private final HardSample sample;
  private final StartedPythia pythia;
  private final RunInfo run;
  private final ForcedDecays decays;
  private final Restatement whole;

  /** Takes the first event that came through, unless a filter has left none. */
  ShoweredHeader(
      ShowerPlan plan,
      HardSample sample,
      StartedPythia pythia,
      ForcedDecays decays,
      @Nullable EventOutcome first)
      throws EventFileException {
    this.plan = plan;
    this.sample = sample;
    this.pythia = pythia;
    run =
        first == null
            ? sample.run
            : of(sample.run, pythia.version(), PythiaRecord.weightNames(first.answer()));
    this.decays = decays;
    whole = stated(sample.taken);
  }

  /** Returns the header, given which events came through. */
  RunInfo given(Tally through) throws EventFileException {
    return stated(through).header();
  }

  /** Returns what a hard event's weights are multiplied by, so that they fit the header. */
  double weightFactor(Event hard) {
    return whole.weightFactor() * decays.factor(hard);
  }

  /** Returns the caveats of the output, but for its losses. */
  List<String> caveats() throws EventFileException {
    List<String> warnings = new ArrayList<>();
    for (Warning caveat : whole.ledger().caveats()) {
      String lacking = "; this run lacks " + String.join(", ", pythia.lacksForMcAtNlo());
      warnings.add(
          caveat.in(sample.name) + (caveat.kind() == Warning.Kind.MCATNLO_SETTINGS ? lacking : ""));
    }
    return warnings;
  }

  /** Returns what else the user must know of it. */
  List<Note> remarks() throws EventFileException {
    List<Note> warnings = new ArrayList<>();
    if (sample.lacksSigma(plan)) {
      warnings.add(
          new Note(
              "no cross section",
              sample.name
                  + " states no cross section, so the output has none"
                  + sample.howToGiveIt()));
    }
    double scale = supplied(sample.ledger).weightFactor();
    if (scale != 1) {
      warnings.add(
          new Note(
              "scaled weights",
              ("all weights are multiplied by " + Decimal.rounded(scale, 9))
                  + ", so that their mean is the cross section in pb"));
    }
    warnings.addAll(decays.warnings());
    if (run.slha().length() < sample.run.slha().length()) {
      warnings.add(
          new Note(
              "long SLHA block",
              "Pythia has read the SLHA block, but it is too long for the output's header"));
    }
    return warnings;
  }

  private Restatement stated(Tally through) throws EventFileException {
    Ledger ledger = sample.ledger.showered(pythia.lines(), plan.seed(), through);
    ledger = plan.keep == Keep.HARD_AND_FINAL ? ledger.reduced() : ledger;
    if (pythia.lacksForMcAtNlo().isEmpty()) {
      ledger = ledger.without(Warning.Kind.MCATNLO_SETTINGS);
    }
    return decays.applyTo(supplied(ledger));
  }

  private Restatement supplied(Ledger ledger) throws EventFileException {
    Restatement asItIs = Restatement.of(ledger, run);
    return plan.crossSection == null
        ? asItIs
        : asItIs.supplying(plan.crossSection, sample.taken, sample.name);
  }

  /** Returns the run without its history, given what only a running Pythia knows. */
  private static RunInfo of(RunInfo source, String version, List<String> addedWeights) {
    List<RunInfo.Tool> tools = new ArrayList<>(source.tools());
    tools.add(new RunInfo.Tool("Pythia8", version, "shower and hadronisation"));
    List<RunInfo.Variation> variations = new ArrayList<>(source.variations());
    List<Double> sigmas = new ArrayList<>(source.variationCrossSections());
    for (String name : addedWeights) {
      variations.add(new RunInfo.Variation(name.replaceAll("\\s+", "_"), "pythia", "", ""));
      // A shower is unitary, so its variations keep the cross section.
      if (!sigmas.isEmpty()) {
        sigmas.add(source.crossSection());
      }
    }
    return ShowerDetails.ofRun(
        source.toBuilder()
            .cards(List.of())
            .slha(source.slha().length() < LONGEST_ATTRIBUTE ? source.slha() : "")
            .tools(tools)
            .variations(variations)
            .variationCrossSections(sigmas));
  }
}
