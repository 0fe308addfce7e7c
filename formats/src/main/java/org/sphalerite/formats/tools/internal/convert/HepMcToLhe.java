package org.sphalerite.formats.tools.internal.convert;

import java.util.List;
import java.util.Optional;
import org.sphalerite.formats.CrossSectionEstimate;
import org.sphalerite.formats.Event;
import org.sphalerite.formats.EventFileException;
import org.sphalerite.formats.EventReader;
import org.sphalerite.formats.Particle;
import org.sphalerite.formats.PdfInfo;
import org.sphalerite.formats.RunInfo;
import org.sphalerite.formats.internal.Extras;
import org.sphalerite.formats.internal.bridge.Attribute;
import org.sphalerite.formats.internal.bridge.ForeignLayout;
import org.sphalerite.formats.internal.bridge.HepMcBeams;
import org.sphalerite.formats.internal.bridge.OwnLayout;
import org.sphalerite.formats.internal.hepmc.HepMcEventExtras;
import org.sphalerite.formats.internal.hepmc.HepMcRunExtras;
import org.sphalerite.formats.internal.lhe.LheRunExtras;

/** HepMC3 or HepMC2 to LHE. What Sphalerite wrote from Les Houches events comes back unchanged. */
final class HepMcToLhe implements Route {
  private final EventReader source;
  private final Losses losses;
  private final RunInfo run;
  private final boolean ours;
  private long position;

  HepMcToLhe(EventReader source, RunInfo run, Losses losses) {
    this.source = source;
    this.losses = losses;
    this.run = run.toBuilder().extras(Extras.NONE).build();
    HepMcRunExtras extras = (HepMcRunExtras) run.extras();
    ours = source.runInfo().declaresProcesses();
    for (String name : run.attributes().keySet()) {
      if (!LheRunExtras.keeps(name)) {
        losses.inRun("the run's attribute " + Losses.name(name));
      }
    }
    if (!extras.nominalWeightName().matches("|Default_*+")) {
      losses.inRun("the name of the nominal weight, " + Losses.name(extras.nominalWeightName()));
    }
  }

  @Override
  public RunInfo run() {
    return run;
  }

  @Override
  public Event convert(Event event) throws EventFileException {
    HepMcEventExtras extras = (HepMcEventExtras) event.extras();
    double[] weights = new double[event.weightCount()];
    for (int i = 0; i < weights.length; i++) {
      weights[i] = event.weight(i);
    }
    Event.Builder converted =
        Event.builder()
            .number(event.number())
            .group(event.group())
            .processId(event.processId())
            .weights(weights)
            .scale(event.scale())
            .alphaQed(event.alphaQed())
            .alphaQcd(event.alphaQcd());
    event.pdfInfo().ifPresent(converted::pdfInfo);
    Optional<List<Particle>> own =
        ours ? OwnLayout.entries(event, extras.attributes()) : Optional.empty();
    converted.particles(own.isPresent() ? own.get() : foreignEntries(event, converted));
    noteLosses(event, extras, own.isPresent());
    return converted.build();
  }

  private List<Particle> foreignEntries(Event event, Event.Builder converted)
      throws EventFileException {
    List<Particle> beams = HepMcBeams.of(event);
    if (beams.isEmpty()) {
      throw source.refusal("the event has not two beams, which LHE needs");
    }
    int first = ForeignLayout.isReversed(beams) ? 1 : 0;
    if (beams.get(first).pdgId() != run.beams().get(0).pdgId()
        || beams.get(1 - first).pdgId() != run.beams().get(1).pdgId()) {
      throw source.refusal("the event has other beams than the run, and LHE has one pair only");
    }
    if (first == 1) {
      event.pdfInfo().map(HepMcToLhe::swapped).ifPresent(converted::pdfInfo);
    }
    Optional<List<Particle>> hard = ForeignLayout.hardProcess(event);
    if (hard.isEmpty()) {
      losses.inEvent("the history: only the beams and the final particles are written");
      return ForeignLayout.finalState(event, beams);
    }
    losses.inEvent("HepMC's status codes, and what precedes the collision");
    return hard.get();
  }

  private void noteLosses(Event event, HepMcEventExtras extras, boolean ownLayout) {
    losses.inEvent(
        "the event numbers",
        run.cards().isEmpty() && event.number() != position++ - event.group().index());
    losses.inEvent("the position of the event", extras.position() != null);
    losses.inEvent("the positions and statuses of vertices", !extras.vertices().isEmpty());
    losses.inEvent(
        "the cross section as known at each event; <init> has one for the run",
        event.crossSection().isPresent() && !(ours && isTheRuns(event.crossSection().get())));
    for (Attribute attribute : extras.attributes()) {
      if (!ownLayout || !OwnLayout.owns(attribute)) {
        losses.inEvent("the attribute " + Losses.name(attribute.name()));
      }
    }
  }

  /** The HepMC3 library rewrites a cross section with nine digits. */
  private boolean isTheRuns(CrossSectionEstimate stated) {
    double sigma = run.crossSection();
    return Math.abs(stated.values().get(0) - sigma) <= 1e-8 * Math.abs(sigma);
  }

  private static PdfInfo swapped(PdfInfo pdf) {
    return new PdfInfo(
        pdf.parton2(), pdf.parton1(), pdf.x2(), pdf.x1(), pdf.scale(), pdf.xf2(), pdf.xf1());
  }
}
