package org.sphalerite.validation.internal.analysis;

import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sphalerite.formats.Event;
import org.sphalerite.formats.FourMomentum;
import org.sphalerite.formats.Particle;
import org.sphalerite.support.text.TextBuffer;
import org.sphalerite.validation.TableFormat;
import org.sphalerite.validation.internal.graph.HardProcess;
import org.sphalerite.validation.internal.graph.ParticleGraph;
import org.sphalerite.validation.internal.objects.Directions;
import org.sphalerite.validation.internal.objects.FinalState;
import org.sphalerite.validation.internal.objects.Jet;
import org.sphalerite.validation.internal.objects.SearchObjects;
import org.sphalerite.validation.internal.particles.ParticleTable;
import org.sphalerite.validation.internal.particles.PdgCodes;
import org.sphalerite.validation.internal.particles.Species;

/** The tables, their columns, and the rows that an event gives. Columns may only be added. */
public enum AnalysisTable {
  PARTICLES(
      List.of("event", "index", "pdg_id", "pt", "rapidity", "pseudorapidity", "primary", "phi")),
  EVENTS(
      List.of(
          "event",
          "number",
          "process",
          "weight",
          "delta_b",
          "delta_l",
          "sqrt_shat",
          "n_hard_fermions",
          "n_hard_bosons",
          "n_final",
          "n_charged",
          "n_charged_leptons",
          "n_neutrinos",
          "n_photons",
          "n_baryons",
          "n_primary_leptons",
          "n_primary_photons",
          "n_primary_baryons",
          "visible_pt",
          "missing_pt",
          "st",
          "n_objects",
          "n_jets",
          "object_st",
          "sphericity",
          "n_leptons",
          "lepton_charge",
          "ht")),
  JETS(
      List.of(
          "event",
          "index",
          "pt",
          "rapidity",
          "pseudorapidity",
          "phi",
          "mass",
          "energy",
          "n_constituents",
          "overlaps"));

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
  private final List<String> columns;

  @SuppressWarnings("ImmutableEnumChecker") // Never changed.
  private final TableWriter.Frame csv;

  @SuppressWarnings("ImmutableEnumChecker") // Never changed.
  private final TableWriter.Frame json;

  AnalysisTable(List<String> columns) {
    this.columns = columns;
    csv = new TableWriter.Frame(TableFormat.CSV, columns);
    json = new TableWriter.Frame(TableFormat.JSONL, columns);
  }

  /** Returns the text before the first row. */
  public byte[] header(TableFormat format) {
    return TextBuffer.utf8(format == TableFormat.CSV ? String.join(",", columns) + "\n" : "");
  }

  /** Returns the rows of an event, whose place counts from 0. They depend on no other event. */
  public TextBuffer rows(TableFormat format, long place, AnalysedEvent analysed) {
    int count =
        switch (this) {
          case PARTICLES -> analysed.graph().finalState().size();
          case EVENTS -> 1;
          case JETS -> analysed.objects().jets().size();
        };
    TableWriter rows = new TableWriter(format == TableFormat.CSV ? csv : json, count);
    switch (this) {
      case PARTICLES -> writeParticles(rows, place, analysed.graph(), analysed.primaries());
      case EVENTS -> writeEvent(rows, place, analysed);
      case JETS -> writeJets(rows, place, analysed.objects());
    }
    return rows.text();
  }

  private static void writeParticles(
      TableWriter rows, long place, ParticleGraph graph, @Nullable BitSet primaries) {
    for (int index = 0; index < graph.size(); index++) {
      Particle particle = graph.particle(index);
      if (graph.isFinal(index)) {
        double pt = particle.pt();
        double pseudo = Rapidity.pseudo(particle.pz(), pt);
        rows.put(place).put(index + 1L).put(particle.pdgId()).put(pt);
        rows.put(particle.mass() > 0 ? Rapidity.of(particle) : pseudo).put(pseudo);
        (primaries == null ? rows.putUnknown() : rows.put(primaries.get(index)))
            .put(Directions.azimuth(particle.momentum()))
            .endRow();
      }
    }
  }

  private static void writeJets(TableWriter rows, long place, SearchObjects objects) {
    for (int index = 0; index < objects.jets().size(); index++) {
      Jet jet = objects.jets().get(index);
      FourMomentum p = jet.momentum();
      rows.put(place).put(index + 1L).put(p.pt());
      rows.put(jet.rapidity()).put(Rapidity.pseudo(p.pz(), p.pt())).put(jet.azimuth());
      rows.put(p.mass()).put(p.energy()).put(jet.constituents());
      rows.put(objects.overlaps(index)).endRow();
    }
  }

  private static void writeEvent(TableWriter rows, long place, AnalysedEvent analysed) {
    ParticleGraph graph = analysed.graph();
    Event event = graph.event();
    HardProcess hard = analysed.hardProcess();
    rows.put(place).put(event.number()).put(event.processId()).put(event.weight());
    rows.putCount(analysed.deltaB()).putCount(analysed.deltaL());
    rows.put(hard == null ? Double.NaN : hard.energy());
    rows.putCount(hard == null ? Double.NaN : hard.count(PdgCodes::isFermion));
    rows.putCount(hard == null ? Double.NaN : hard.count(PdgCodes::isElectroweakBoson));

    FinalState state = analysed.finalState();
    writeCounts(rows, state.all(), graph.table());
    writePrimaries(rows, graph, analysed.primaries());
    rows.put(state.visiblePt()).put(state.missingPt()).put(state.st());
    SearchObjects objects = analysed.objects();
    rows.put(objects.count()).put(objects.jetCount()).put(objects.st());
    rows.put(objects.sphericity()).put(objects.leptonCount()).put(objects.leptonCharge());
    rows.put(objects.ht()).endRow();
  }

  private static void writePrimaries(
      TableWriter rows, ParticleGraph graph, @Nullable BitSet primaries) {
    if (primaries == null) {
      rows.putUnknown().putUnknown().putUnknown();
      return;
    }
    int leptons = 0;
    int photons = 0;
    int baryons = 0;
    for (int index = primaries.nextSetBit(0); index >= 0; index = primaries.nextSetBit(index + 1)) {
      leptons += PdgCodes.isLepton(graph.code(index)) ? 1 : 0;
      photons += graph.code(index) == PdgCodes.PHOTON ? 1 : 0;
      baryons += PdgCodes.isBaryon(graph.code(index)) ? 1 : 0;
    }
    rows.put(leptons).put(photons).put(baryons);
  }

  private static void writeCounts(TableWriter rows, Particle[] finals, ParticleTable table) {
    int charged = 0;
    int chargedLeptons = 0;
    int neutrinos = 0;
    int photons = 0;
    int baryons = 0;
    for (Particle particle : finals) {
      int code = particle.pdgId();
      Species species = table.species(code);
      charged += species != null && species.threeCharge() != 0 ? 1 : 0;
      chargedLeptons += PdgCodes.isLepton(code) && code % 2 != 0 ? 1 : 0;
      neutrinos += PdgCodes.isLepton(code) && code % 2 == 0 ? 1 : 0;
      photons += code == PdgCodes.PHOTON ? 1 : 0;
      baryons += PdgCodes.isBaryon(code) ? 1 : 0;
    }
    rows.put(finals.length).put(charged).put(chargedLeptons).put(neutrinos);
    rows.put(photons).put(baryons);
  }
}
