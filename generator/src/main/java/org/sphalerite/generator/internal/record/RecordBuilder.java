package org.sphalerite.generator.internal.record;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sphalerite.formats.Event;
import org.sphalerite.formats.FourMomentum;
import org.sphalerite.formats.Junction;
import org.sphalerite.formats.Particle;
import org.sphalerite.formats.PdfInfo;
import org.sphalerite.formats.Status;
import org.sphalerite.generator.internal.content.Content;
import org.sphalerite.generator.internal.content.Fermion;
import org.sphalerite.generator.internal.model.Channel;
import org.sphalerite.generator.internal.model.Pdg;
import org.sphalerite.generator.internal.phasespace.Momenta;

/**
 * Lays out one event in the laboratory frame, with its colour: HERBVI's HVHGEN and HVHMWG.
 *
 * <p>One rule serves every initial state. An incoming parton that passes through hands its colour
 * tag on. The three quark legs of each generation, absorbed or outgoing, meet in a junction. The
 * one that absorbs both partons stays at the hard vertex, with its lone outgoing leg. Each other
 * one gets a carrier, which takes over the tag of its absorbed leg if it has one. Only in a
 * carrier's decay does Pythia let a junction's legs radiate against each other.
 */
public final class RecordBuilder {
  private static final int FIRST_TAG = 501;
  private static final int NO_TAG = 0;

  /** The places of the two incoming partons, which are the mothers at the hard vertex. */
  private static final Mothers HARD_VERTEX = new Mothers(1, 2);

  private record Mothers(int first, int last) {}

  private final int sign;
  private final int[] incoming;
  private final Content content;
  private final Momenta momenta;
  private final List<Particle> particles;
  private final List<Junction> junctions = new ArrayList<>(3);
  private int nextTag = FIRST_TAG + 2;

  private RecordBuilder(Channel channel, PdfInfo partons, Content content, Momenta momenta) {
    this.sign = channel.sign();
    this.incoming = new int[] {partons.parton1(), partons.parton2()};
    this.content = content;
    this.momenta = momenta;
    particles = new ArrayList<>(content.masses().length + 5);
  }

  /**
   * Returns a builder that holds the particles and the junctions.
   *
   * @param momenta those of the content in its rest frame; they are boosted in place
   */
  public static Event.Builder build(
      Channel channel, PdfInfo partons, double beamEnergy, Content content, Momenta momenta) {
    // From the partons' rest frame to the laboratory.
    boost(momenta, partons.x1(), partons.x2());
    RecordBuilder record = new RecordBuilder(channel, partons, content, momenta);
    record.addIncoming(1, partons.x1() * beamEnergy);
    record.addIncoming(2, -partons.x2() * beamEnergy);
    if (channel != Channel.MULTI_W) {
      record.addJunctions();
    }
    record.addRest();
    return Event.builder()
        .processId(channel.code())
        .pdfInfo(partons)
        .particles(record.particles)
        .junctions(record.junctions);
  }

  private static void boost(Momenta momenta, double x1, double x2) {
    double norm = 2 * Math.sqrt(x1 * x2);
    momenta.boostAlongZ((x1 + x2) / norm, (x1 - x2) / norm);
  }

  private void addIncoming(int beam, double pz) {
    int code = incoming[beam - 1];
    Fermion continued = continuation(beam);
    FourMomentum p = new FourMomentum(/* px= */ 0, /* py= */ 0, pz, Math.abs(pz));
    Particle parton = Particle.of(code, Status.INCOMING, p, /* mass= */ 0);
    particles.add(
        coloured(parton, beamTag(beam))
            .withHelicity(helicity(code, continued == null || continued.polarised())));
  }

  /** Adds the carriers, then their daughters, then the lone leg of the hard vertex's junction. */
  private void addJunctions() {
    int direct =
        absorbedTags(Pdg.generation(incoming[0]), new int[3]) == 2
            ? Pdg.generation(incoming[0])
            : Fermion.NONE;
    int[] carrierAt = new int[4];
    for (int generation = 1; generation <= 3; generation++) {
      if (generation != direct) {
        addCarrier(generation);
        carrierAt[generation] = particles.size();
      }
    }
    for (int generation = 1; generation <= 3; generation++) {
      if (generation != direct) {
        addJunction(generation, new Mothers(carrierAt[generation], carrierAt[generation]));
      }
    }
    if (direct != Fermion.NONE) {
      addJunction(direct, HARD_VERTEX);
    }
  }

  private void addCarrier(int generation) {
    int end = 0;
    int threeCharge = 0;
    for (int i = 0; i < content.fermions().size(); i++) {
      if (content.fermions().get(i).junction() == generation) {
        threeCharge += Pdg.threeCharge(content.fermions().get(i).code());
        end = i + 1;
      }
    }
    int[] tags = new int[3];
    int absorbed = absorbedTags(generation, tags);
    // The outgoing legs of a junction stand together in the content.
    int legs = 3 - absorbed;
    FourMomentum sum = momenta.sum(end - legs, end);
    int code = Carriers.code(legs, sign, threeCharge);
    Particle carrier =
        Particle.of(code, Status.DECAYED, sum, sum.mass())
            .withMothers(HARD_VERTEX.first, HARD_VERTEX.last);
    particles.add(coloured(carrier, absorbed > 0 ? tags[0] : NO_TAG));
  }

  private void addJunction(int generation, Mothers mothers) {
    int[] tags = new int[3];
    int absorbed = absorbedTags(generation, tags);
    int legs = absorbed;
    for (int i = 0; i < content.fermions().size(); i++) {
      Fermion quark = content.fermions().get(i);
      if (quark.junction() == generation) {
        tags[legs++] = nextTag;
        addOutgoing(i, quark.code(), mothers, nextTag++, helicity(quark.code(), true));
      }
    }
    // Pythia's kinds: odd for colours and even for anticolours, and 2 more for each incoming leg.
    junctions.add(new Junction((sign > 0 ? 1 : 2) + 2 * absorbed, tags[0], tags[1], tags[2]));
  }

  /** Adds the quarks that pass through, the leptons and the bosons. */
  private void addRest() {
    List<Fermion> fermions = content.fermions();
    for (int i = 0; i < fermions.size(); i++) {
      Fermion fermion = fermions.get(i);
      if (fermion.junction() == Fermion.NONE) {
        int tag = fermion.beam() == Fermion.NONE ? NO_TAG : beamTag(fermion.beam());
        addOutgoing(
            i, fermion.code(), HARD_VERTEX, tag, helicity(fermion.code(), fermion.polarised()));
      }
    }
    for (int i = 0; i < content.bosons().length; i++) {
      addOutgoing(
          fermions.size() + i, content.bosons()[i], HARD_VERTEX, NO_TAG, Particle.UNPOLARISED);
    }
  }

  private void addOutgoing(int index, int code, Mothers mothers, int tag, double helicity) {
    Particle particle =
        Particle.of(code, Status.FINAL, momenta.get(index), content.masses()[index]);
    particles.add(
        coloured(particle, tag).withMothers(mothers.first, mothers.last).withHelicity(helicity));
  }

  /** Gives a tag to a particle as its colour, or to an antiparticle as its anticolour. */
  public static Particle coloured(Particle particle, int tag) {
    boolean anti = particle.pdgId() < 0;
    return particle.withColours(anti ? NO_TAG : tag, anti ? tag : NO_TAG);
  }

  private static int beamTag(int beam) {
    return FIRST_TAG + beam - 1;
  }

  /** Stores the tags of a generation's absorbed partons, and returns how many there are. */
  private int absorbedTags(int generation, int[] tags) {
    int count = 0;
    for (int beam = 1; beam <= 2; beam++) {
      if (continuation(beam) == null && Pdg.generation(incoming[beam - 1]) == generation) {
        tags[count++] = beamTag(beam);
      }
    }
    return count;
  }

  /** Returns the quark that carries an incoming parton's colour on, or null if it is absorbed. */
  private @Nullable Fermion continuation(int beam) {
    for (Fermion fermion : content.fermions()) {
      if (fermion.beam() == beam) {
        return fermion;
      }
    }
    return null;
  }

  /** The weak force takes left-handed fermions and right-handed antifermions. */
  public static double helicity(int code, boolean polarised) {
    return polarised ? -Integer.signum(code) : Particle.UNPOLARISED;
  }
}
