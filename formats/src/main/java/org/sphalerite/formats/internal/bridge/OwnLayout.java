package org.sphalerite.formats.internal.bridge;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.sphalerite.formats.Event;
import org.sphalerite.formats.FourMomentum;
import org.sphalerite.formats.Particle;
import org.sphalerite.formats.RunInfo.Beam;
import org.sphalerite.formats.Status;
import org.sphalerite.formats.Vertex;
import org.sphalerite.support.text.TextBuffer;

/**
 * The one mapping between a Les Houches event and a HepMC graph, in both directions.
 *
 * <p>Particles 1 and 2 are the beams, of status 4. The entries follow in their order, with status
 * −1 turned into 21. Last come the remnants, of code 82 and status 63, which balance momentum and
 * colour where a parton leaves its beam; a parton that takes the whole beam leaves none. If the run
 * has no beams, or the event has not just two incoming entries, the graph holds the entries alone.
 *
 * <p>Two attributes of a particle keep what the graph cannot: {@code lhe_status} if that is not −1,
 * 1 or 2, and {@code lhe_mothers} if they are not the lowest and highest entry that end at its
 * production vertex.
 */
public final class OwnLayout {
  private static final String MOTHERS = "lhe_mothers";
  private static final String STATUS = "lhe_status";
  private static final int REMNANT_CODE = 82;
  private static final double PROTON_MASS = 0.93827208816;

  private final List<Particle> entries;
  private final int offset;
  private final Particle[] particles;
  private final int[] statuses;
  private final int[] origins;
  private final int[] ends;
  private final int[] highestAtVertex;
  private final HepMcGraph graph;
  private int count;

  public OwnLayout(Event event, List<Beam> beams) {
    entries = event.particles();
    int[] incoming = incoming(entries);
    boolean known = beams.size() == 2 && beams.get(0).energy() > 0 && beams.get(1).energy() > 0;
    offset = known && incoming.length == 2 ? 2 : 0;
    count = offset + entries.size();
    int size = 1 + count + offset;
    particles = new Particle[size];
    statuses = new int[size];
    origins = new int[size];
    ends = new int[size];
    highestAtVertex = new int[size];
    addEntries();
    if (offset > 0) {
      boolean inOrder = entries.get(incoming[0]).pz() >= entries.get(incoming[1]).pz();
      addBeam(1, beams.get(0), offset + 1 + incoming[inOrder ? 0 : 1]);
      addBeam(2, beams.get(1), offset + 1 + incoming[inOrder ? 1 : 0]);
    }
    Particle[] used = count + 1 == size ? particles : Arrays.copyOf(particles, count + 1);
    graph = new HepMcGraph(used, statuses, origins, ends, count);
  }

  /** Returns the entries of a graph, or nothing if it has been changed out of this layout. */
  public static Optional<List<Particle>> entries(Event event, List<Attribute> attributes) {
    Recovery layout = new Recovery(event.particles());
    boolean fits =
        layout.readStatuses()
            && event.vertices().stream().allMatch(layout::readMothers)
            && attributes.stream().allMatch(layout::readAttribute);
    return fits ? Optional.of(layout.entries()) : Optional.empty();
  }

  /** Returns whether an attribute is part of this layout. */
  public static boolean owns(Attribute attribute) {
    return attribute.name().equals(MOTHERS) || attribute.name().equals(STATUS);
  }

  public HepMcGraph graph() {
    return graph;
  }

  /** Appends the attributes that keep what the graph cannot. */
  public void writeAttributes(TextBuffer out) {
    for (int i = 0; i < entries.size(); i++) {
      Particle entry = entries.get(i);
      int index = offset + 1 + i;
      int lowest = origins[index] > offset ? origins[index] - offset : 0;
      int highest = lowest == 0 ? 0 : highestAtVertex[origins[index]] - offset;
      if (entry.firstMother() != lowest || entry.lastMother() != highest) {
        out.put('A').field(index).put(" " + MOTHERS);
        out.field(entry.firstMother()).field(entry.lastMother()).newline();
      }
      if (entry.status() != Status.INCOMING
          && entry.status() != Status.FINAL
          && entry.status() != Status.DECAYED) {
        out.put('A').field(index).put(" " + STATUS).field(entry.status()).newline();
      }
    }
  }

  /** Returns the places of the incoming entries from 0, or none unless there are two. */
  private static int[] incoming(List<Particle> entries) {
    int[] places = new int[2];
    int found = 0;
    for (int i = 0; i < entries.size(); i++) {
      Particle entry = entries.get(i);
      if (entry.status() == Status.INCOMING) {
        if (found == 2 || entry.firstMother() != 0 || entry.lastMother() != 0) {
          return new int[0];
        }
        places[found++] = i;
      }
    }
    return found == 2 ? places : new int[0];
  }

  /** A particle ends at one vertex only, so ranges of mothers that overlap share theirs. */
  private void addEntries() {
    int[] reach = new int[particles.length];
    for (int i = 0; i < entries.size(); i++) {
      Particle entry = entries.get(i);
      SharedFields.requireMothers(entry, entries.size());
      int index = offset + 1 + i;
      particles[index] = entry;
      statuses[index] = status(entry.status());
      int high = Math.max(entry.firstMother(), entry.lastMother());
      int low = Math.min(entry.firstMother(), entry.lastMother());
      if (high > 0) {
        origins[index] = offset + (low > 0 ? low : high);
        reach[origins[index]] = Math.max(reach[origins[index]], offset + high);
      }
    }
    // A vertex's label is its lowest incoming particle.
    int label = 0;
    for (int index = offset + 1; index <= count; index++) {
      if (index > highestAtVertex[label]) {
        label = reach[index] > 0 ? index : 0;
      }
      if (label > 0) {
        ends[index] = label;
        highestAtVertex[label] = Math.max(highestAtVertex[label], reach[index]);
      }
    }
    for (int index = offset + 1; index <= count; index++) {
      origins[index] = ends[origins[index]];
    }
  }

  /** HepMC reserves 3 for documentation and 4 for beams; the codes from 11 on are free. */
  private static int status(int status) {
    return switch (status) {
      case Status.INCOMING -> Status.HARD_INCOMING;
      case 0, Status.FINAL -> Status.FINAL;
      case Status.DECAYED -> status;
      default -> Status.DOCUMENTATION;
    };
  }

  private void addBeam(int index, Beam beam, int partonIndex) {
    double mass = Math.abs(beam.pdgId()) == 2212 && beam.energy() > PROTON_MASS ? PROTON_MASS : 0;
    double pz = (index == 1 ? 1 : -1) * Math.sqrt((beam.energy() - mass) * (beam.energy() + mass));
    particles[index] =
        Particle.of(beam.pdgId(), Status.BEAM, new FourMomentum(0, 0, pz, beam.energy()), mass);
    statuses[index] = Status.BEAM;
    ends[index] = index;
    origins[partonIndex] = index;

    Particle parton = particles[partonIndex];
    double restEnergy = beam.energy() - parton.energy();
    if (restEnergy > 1e-9 * beam.energy()) {
      double restPz = pz - parton.pz();
      // The mass is a small difference of large numbers, so only its first digits mean anything.
      double square = (restEnergy - restPz) * (restEnergy + restPz) - parton.pt() * parton.pt();
      FourMomentum rest = new FourMomentum(-parton.px(), -parton.py(), restPz, restEnergy);
      double restMass = Math.rint(1e5 * Math.sqrt(Math.max(0, square))) / 1e5;
      particles[++count] =
          Particle.of(REMNANT_CODE, Status.REMNANT, rest, restMass)
              .withColours(parton.anticolour(), parton.colour());
      statuses[count] = Status.REMNANT;
      origins[count] = index;
    }
  }

  /** Reads the layout backwards. */
  private static final class Recovery {
    private final List<Particle> particles;
    private final int beams;
    private final int count;
    private final int[] statuses;
    private final int[] firstMothers;
    private final int[] lastMothers;

    private Recovery(List<Particle> particles) {
      this.particles = particles;
      boolean hasBeams =
          particles.size() >= 4
              && particles.get(0).status() == Status.BEAM
              && particles.get(1).status() == Status.BEAM;
      beams = hasBeams ? 2 : 0;
      int end = particles.size();
      while (hasBeams
          && end > particles.size() - 2
          && particles.get(end - 1).status() == Status.REMNANT) {
        end--;
      }
      count = end - beams;
      statuses = new int[count];
      firstMothers = new int[count];
      lastMothers = new int[count];
    }

    private boolean readStatuses() {
      for (int i = 0; i < count; i++) {
        int status = particles.get(beams + i).status();
        if (status != Status.HARD_INCOMING && (status < 0 || status > Status.DOCUMENTATION)) {
          return false;
        }
        statuses[i] = status == Status.HARD_INCOMING ? Status.INCOMING : status;
      }
      return true;
    }

    private boolean readMothers(Vertex vertex) {
      List<Integer> incoming = vertex.incoming();
      if (incoming.isEmpty()) {
        return false;
      }
      int first = incoming.get(0) - beams;
      int last = incoming.get(incoming.size() - 1) - beams;
      for (int place : vertex.outgoing()) {
        int entry = place - beams - 1;
        if (entry < 0
            || (entry >= count ? last > 0 : last <= 0 && statuses[entry] != Status.INCOMING)) {
          return false;
        } else if (entry < count && last > 0) {
          firstMothers[entry] = first;
          lastMothers[entry] = last;
        }
      }
      return last <= 0 || (first > 0 && last <= count && last - first + 1 == incoming.size());
    }

    private boolean readAttribute(Attribute attribute) {
      boolean mothers = attribute.name().equals(MOTHERS);
      if (!owns(attribute)) {
        return true;
      }
      int entry = attribute.owner() - beams - 1;
      String value = attribute.value().strip();
      if (entry < 0
          || entry >= count
          || !value.matches(mothers ? "\\d{1,9} \\d{1,9}" : "-?\\d{1,9}")) {
        return false;
      } else if (!mothers) {
        statuses[entry] = Integer.parseInt(value);
        return true;
      }
      int blank = value.indexOf(' ');
      firstMothers[entry] = Integer.parseInt(value.substring(0, blank));
      lastMothers[entry] = Integer.parseInt(value.substring(blank + 1));
      return firstMothers[entry] <= count && lastMothers[entry] <= count;
    }

    private List<Particle> entries() {
      List<Particle> entries = new ArrayList<>(count);
      for (int i = 0; i < count; i++) {
        Particle particle = particles.get(beams + i);
        entries.add(particle.withStatus(statuses[i]).withMothers(firstMothers[i], lastMothers[i]));
      }
      return entries;
    }
  }
}
