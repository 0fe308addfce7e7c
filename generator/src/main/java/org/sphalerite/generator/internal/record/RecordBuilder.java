package org.sphalerite.generator.internal.record;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sphalerite.formats.Event;
import org.sphalerite.formats.Junction;
import org.sphalerite.formats.Particle;
import org.sphalerite.formats.PdfInfo;
import org.sphalerite.generator.internal.content.Channel;
import org.sphalerite.generator.internal.content.Content;
import org.sphalerite.generator.internal.content.Fermion;
import org.sphalerite.generator.internal.content.Pdg;

/**
 * Lays out one event in the laboratory frame, with its colour: HERBVI's HVHGEN and HVHMWG.
 *
 * <p>One rule serves every initial state. An incoming parton that passes through hands its colour
 * tag on. The three quark legs of each generation, absorbed or outgoing, meet in a junction. The
 * junction of the first absorbed parton stays at the hard vertex. Each other one gets a carrier,
 * which takes over the tag of its absorbed leg if it has one.
 */
public final class RecordBuilder {
  private static final int FIRST_TAG = 501;
  private static final int INCOMING = -1;
  private static final int OUTGOING = 1;
  private static final int RESONANCE = 2;

  private final int sign;
  private final int[] incoming;
  private final Content content;
  private final double[] momenta;
  private final List<Particle> particles;
  private final List<Junction> junctions = new ArrayList<>(3);
  private int nextTag = FIRST_TAG + 2;

  private RecordBuilder(Channel channel, PdfInfo partons, Content content, double[] momenta) {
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
      Channel channel, PdfInfo partons, double beamEnergy, Content content, double[] momenta) {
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

  private static void boost(double[] momenta, double x1, double x2) {
    double norm = 2 * Math.sqrt(x1 * x2);
    double gamma = (x1 + x2) / norm;
    double betaGamma = (x1 - x2) / norm;
    for (int i = 0; i < momenta.length; i += 4) {
      double pz = momenta[i + 2];
      momenta[i + 2] = gamma * pz + betaGamma * momenta[i + 3];
      momenta[i + 3] = gamma * momenta[i + 3] + betaGamma * pz;
    }
  }

  private void addIncoming(int beam, double pz) {
    int code = incoming[beam - 1];
    Fermion continued = continuation(beam);
    int tag = FIRST_TAG + beam - 1;
    double helicity = helicity(code, continued == null || continued.polarised());
    particles.add(
        new Particle(
            code,
            INCOMING,
            0,
            0,
            code > 0 ? tag : 0,
            code > 0 ? 0 : tag,
            0,
            0,
            pz,
            Math.abs(pz),
            0,
            0,
            helicity));
  }

  /** Adds the carriers, then their daughters, then the quarks of the hard vertex's junction. */
  private void addJunctions() {
    int direct =
        continuation(1) == null
            ? Pdg.generation(incoming[0])
            : continuation(2) == null ? Pdg.generation(incoming[1]) : 0;
    int[] carrierAt = new int[4];
    for (int generation = 1; generation <= 3; generation++) {
      if (generation != direct) {
        addCarrier(generation);
        carrierAt[generation] = particles.size();
      }
    }
    for (int generation = 1; generation <= 3; generation++) {
      if (generation != direct) {
        addJunction(generation, carrierAt[generation], carrierAt[generation]);
      }
    }
    if (direct != 0) {
      addJunction(direct, 1, 2);
    }
  }

  private void addCarrier(int generation) {
    double[] sum = new double[4];
    int threeCharge = 0;
    for (int i = 0; i < content.fermions().size(); i++) {
      if (content.fermions().get(i).triplet() == generation) {
        threeCharge += Pdg.threeCharge(content.fermions().get(i).code());
        for (int k = 0; k < 4; k++) {
          sum[k] += momenta[4 * i + k];
        }
      }
    }
    int[] tags = new int[3];
    int absorbed = absorbedTags(generation, tags);
    double mass =
        Math.sqrt(
            Math.max(0, sum[3] * sum[3] - sum[0] * sum[0] - sum[1] * sum[1] - sum[2] * sum[2]));
    particles.add(
        new Particle(
            Carriers.code(3 - absorbed, sign, threeCharge),
            RESONANCE,
            1,
            2,
            sign < 0 ? tags[0] : 0,
            sign < 0 ? 0 : tags[0],
            sum[0],
            sum[1],
            sum[2],
            sum[3],
            mass,
            0,
            Particle.UNPOLARISED));
  }

  private void addJunction(int generation, int firstMother, int lastMother) {
    int[] tags = new int[3];
    int absorbed = absorbedTags(generation, tags);
    int legs = absorbed;
    for (int i = 0; i < content.fermions().size(); i++) {
      Fermion quark = content.fermions().get(i);
      if (quark.triplet() == generation) {
        tags[legs++] = nextTag;
        addOutgoing(
            i, quark.code(), firstMother, lastMother, nextTag++, helicity(quark.code(), true));
      }
    }
    junctions.add(new Junction((sign > 0 ? 1 : 2) + 2 * absorbed, tags[0], tags[1], tags[2]));
  }

  /** Adds the quarks that pass through, the leptons and the bosons. */
  private void addRest() {
    List<Fermion> fermions = content.fermions();
    for (int i = 0; i < fermions.size(); i++) {
      Fermion fermion = fermions.get(i);
      if (fermion.triplet() == 0) {
        int tag = fermion.beam() == 0 ? 0 : FIRST_TAG + fermion.beam() - 1;
        addOutgoing(i, fermion.code(), 1, 2, tag, helicity(fermion.code(), fermion.polarised()));
      }
    }
    for (int i = 0; i < content.bosons().length; i++) {
      addOutgoing(fermions.size() + i, content.bosons()[i], 1, 2, 0, Particle.UNPOLARISED);
    }
  }

  private void addOutgoing(
      int index, int code, int firstMother, int lastMother, int tag, double helicity) {
    int at = 4 * index;
    particles.add(
        new Particle(
            code,
            OUTGOING,
            firstMother,
            lastMother,
            code > 0 ? tag : 0,
            code > 0 ? 0 : tag,
            momenta[at],
            momenta[at + 1],
            momenta[at + 2],
            momenta[at + 3],
            content.masses()[index],
            0,
            helicity));
  }

  /** Stores the tags of a generation's absorbed partons, and returns how many there are. */
  private int absorbedTags(int generation, int[] tags) {
    int count = 0;
    for (int beam = 1; beam <= 2; beam++) {
      if (continuation(beam) == null && Pdg.generation(incoming[beam - 1]) == generation) {
        tags[count++] = FIRST_TAG + beam - 1;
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
  private static double helicity(int code, boolean polarised) {
    return polarised ? -Integer.signum(code) : Particle.UNPOLARISED;
  }
}
