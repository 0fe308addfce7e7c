package org.sphalerite.validation.internal.analysis;

import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sphalerite.formats.Event;
import org.sphalerite.formats.EventReader;
import org.sphalerite.formats.Particle;
import org.sphalerite.validation.internal.history.HardProcess;
import org.sphalerite.validation.internal.history.History;
import org.sphalerite.validation.internal.particles.ParticleTable;
import org.sphalerite.validation.internal.particles.PdgCodes;
import org.sphalerite.validation.internal.particles.Species;

/** Writes a file's table of final particles and its table of events. Columns may only be added. */
public final class Analysis {
  static final List<String> PARTICLE_COLUMNS =
      List.of("event", "index", "pdg_id", "pt", "rapidity", "pseudorapidity", "primary");
  static final List<String> EVENT_COLUMNS =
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
          "st");

  private Analysis() {}

  /** Where a table goes, and in which format. */
  public record Destination(Writer out, TableFormat format) {}

  /** How many events were analysed, and how many final particles they have. */
  public record Totals(long events, long particles) {}

  /** Reads a file to its end, and writes the tables that have a destination. */
  public static Totals write(
      EventReader reader, @Nullable Destination particles, @Nullable Destination events)
      throws IOException {
    TableWriter particleRows = open(particles, PARTICLE_COLUMNS);
    TableWriter eventRows = open(events, EVENT_COLUMNS);
    ParticleTable table = new ParticleTable(reader.runInfo().slha());
    long place = 0;
    long finals = 0;
    for (Event event = reader.next(); event != null; event = reader.next()) {
      AnalysedEvent analysed = new AnalysedEvent(new History(event, table));
      BitSet primaries = analysed.primaries();
      if (particleRows != null) {
        writeParticles(particleRows, place, analysed.history(), primaries);
      }
      if (eventRows != null) {
        writeEvent(eventRows, place, analysed, primaries);
      }
      place++;
      finals += analysed.history().finalState().size();
    }
    return new Totals(place, finals);
  }

  private static @Nullable TableWriter open(@Nullable Destination to, List<String> columns)
      throws IOException {
    return to == null ? null : new TableWriter(to.out(), to.format(), columns);
  }

  private static void writeParticles(
      TableWriter rows, long place, History history, BitSet primaries) throws IOException {
    for (int index : history.finalState()) {
      Particle particle = history.particle(index);
      rows.put(place).put(index + 1L).put(particle.pdgId()).put(particle.pt());
      rows.put(Rapidity.of(particle)).put(Rapidity.pseudo(particle));
      rows.put(primaries.get(index)).endRow();
    }
  }

  private static void writeEvent(
      TableWriter rows, long place, AnalysedEvent analysed, BitSet primaries) throws IOException {
    History history = analysed.history();
    Event event = history.event();
    HardProcess hard = analysed.hardProcess();
    rows.put(place).put(event.number()).put(event.processId()).put(event.weight());
    rows.putCount(analysed.deltaB()).putCount(analysed.deltaL());
    rows.put(hard == null ? Double.NaN : hard.energy());
    rows.putCount(hard == null ? Double.NaN : hard.count(PdgCodes::isFermion));
    rows.putCount(hard == null ? Double.NaN : hard.count(PdgCodes::isElectroweakBoson));

    rows.put(history.finalState().size());
    rows.put(analysed.countFinal(code -> isCharged(history.table().species(code))));
    rows.put(analysed.countFinal(code -> PdgCodes.isLepton(code) && code % 2 != 0));
    rows.put(analysed.countFinal(code -> PdgCodes.isLepton(code) && code % 2 == 0));
    rows.put(analysed.countFinal(code -> code == PdgCodes.PHOTON));
    rows.put(analysed.countFinal(PdgCodes::isBaryon));

    int[] codes = primaries.stream().map(history::code).toArray();
    rows.put(Arrays.stream(codes).filter(PdgCodes::isLepton).count());
    rows.put(Arrays.stream(codes).filter(code -> code == PdgCodes.PHOTON).count());
    rows.put(Arrays.stream(codes).filter(PdgCodes::isBaryon).count());
    rows.put(analysed.visiblePt()).put(analysed.missingPt()).put(analysed.st()).endRow();
  }

  private static boolean isCharged(@Nullable Species species) {
    return species != null && species.threeCharge() != 0;
  }
}
