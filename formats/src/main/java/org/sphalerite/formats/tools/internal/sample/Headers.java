package org.sphalerite.formats.tools.internal.sample;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalInt;
import org.sphalerite.formats.RunInfo;
import org.sphalerite.formats.provenance.Ledger;
import org.sphalerite.support.text.TextBuffer;

/** Brings a copied header into line with the events that now follow it. */
public final class Headers {

  private static final String FLUX_AVERAGE = "NuHepMC.FluxAveragedTotalCrossSection";

  private Headers() {}

  /**
   * Returns a description with a history, and with LHE's {@code <xsecinfo>} restated if it has one.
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
    return builder.build();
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
