package org.sphalerite.formats.tools.internal.sample;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import org.sphalerite.formats.RunInfo;
import org.sphalerite.formats.internal.lhe.LheRunExtras;
import org.sphalerite.formats.provenance.Ledger;
import org.sphalerite.support.text.Decimal;
import org.sphalerite.support.text.TextBuffer;

/** Brings a copied header into line with the events that now follow it. */
public final class Headers {

  private static final String FLUX_AVERAGE = "NuHepMC.FluxAveragedTotalCrossSection";
  private static final Pattern MADGRAPH_EVENTS =
      Pattern.compile("(?m)^(# ++Number of Events *+: *+)\\d++");
  private static final Pattern MADGRAPH_SIGMA =
      Pattern.compile("(?m)^(# ++Integrated weight \\(pb\\) *+: *+)[-+.\\dEe]++");

  private Headers() {}

  /**
   * Returns a description with a history, and with LHE's {@code <xsecinfo>} and MadGraph's totals
   * restated if it has them.
   *
   * @param level the compression level for the cards to record, if one was asked for
   */
  public static RunInfo restate(RunInfo run, Ledger ledger, OptionalInt level) {
    RunInfo.Builder builder = ledger.writeInto(run).toBuilder();
    if (level.isPresent() && ledger.hasOwnCards()) {
      builder.cards(
          ledger.cards().stream()
              .map(card -> card.withCompressionLevel(level.getAsInt()).text())
              .toList());
    }
    if (run.announcedEvents().isPresent()) {
      builder.announcedEvents(ledger.acceptedEvents());
    }
    RunInfo restated = builder.build();
    return ledger.cuts().isEmpty() && !ledger.isAveraged()
        ? restated
        : withMadGraphTotals(restated, ledger.acceptedEvents());
  }

  /** Scripts take a MadGraph file's σ from its {@code <MGGenerationInfo>}. */
  private static RunInfo withMadGraphTotals(RunInfo run, long events) {
    if (!(run.extras() instanceof LheRunExtras old) || !run.statesCrossSection()) {
      return run;
    }
    String header = MADGRAPH_EVENTS.matcher(old.header()).replaceFirst("$1" + events);
    header =
        MADGRAPH_SIGMA.matcher(header).replaceFirst("$1" + Decimal.rounded(run.crossSection(), 9));
    LheRunExtras extras =
        new LheRunExtras(
            old.version(),
            old.preamble(),
            header,
            old.weightDeclarations(),
            old.init(),
            old.generators(),
            old.announces(),
            old.afterInit(),
            old.epilogue(),
            old.digits());
    return run.toBuilder().extras(extras).build();
  }

  /** Returns a description with NuHepMC's cross section of the run, if it has one, multiplied. */
  public static RunInfo scaleFluxAverage(RunInfo run, double factor) {
    String stated = run.attributes().getOrDefault(FLUX_AVERAGE, "").strip();
    if (!stated.matches("\\d+\\.?\\d*([eE][+-]?\\d{1,2})?")
        || factor == 1
        || !Double.isFinite(factor)) {
      return run;
    }
    Map<String, String> attributes = new LinkedHashMap<>(run.attributes());
    attributes.put(FLUX_AVERAGE, TextBuffer.exact(factor * Double.parseDouble(stated)));
    return run.toBuilder().attributes(attributes).build();
  }
}
