package org.sphalerite.shower.internal;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import org.sphalerite.formats.Event;
import org.sphalerite.formats.Junction;
import org.sphalerite.formats.Particle;
import org.sphalerite.formats.PdfInfo;
import org.sphalerite.formats.Status;
import org.sphalerite.formats.Vertex;
import org.sphalerite.formats.exchange.AsWritten;
import org.sphalerite.formats.exchange.ShowerDetails;

/** Pythia's event record, as the columns that a worker sends. */
final class PythiaRecord {
  private static final int FIRST_JUNCTION = 11;

  private final Keep keep;
  private final double[] process;
  private final double[] factors;
  private final Iterator<byte[]> parts;

  /** Takes an answer, of which it can make one event. */
  PythiaRecord(List<byte[]> answer) {
    keep = Keep.valueOf(new String(answer.get(1), StandardCharsets.UTF_8));
    process = EntryArrays.reals(answer.get(2));
    factors = EntryArrays.reals(answer.get(3));
    parts = answer.listIterator(4);
  }

  /** Returns the names of the weights that Pythia adds, such as its shower's variations. */
  static List<String> weightNames(List<byte[]> answer) {
    return new String(answer.get(0), StandardCharsets.UTF_8).lines().toList();
  }

  /** Returns what has become of a hard event at some attempt, counted from 1. */
  Event toEvent(Event hard, int attempt) {
    ShowerDetails details = new ShowerDetails();
    details.attribute("mpi", (int) process[10]);
    if (attempt > 1) {
      details.attribute("pythia_attempts", attempt);
    }
    Event.Builder event =
        Event.builder()
            .convention(Event.Convention.HEPMC)
            .number(hard.number())
            .group(hard.group())
            .processId(hard.processId())
            .weights(weights(hard))
            .pdfInfo(densities())
            .scale(process[7])
            .alphaQcd(process[8])
            .alphaQed(process[9])
            .junctions(junctions());
    switch (keep) {
      case ALL -> addEntries(event, details);
      case HARD_AND_FINAL -> addHardAndFinal(event, details);
      case FINAL_ONLY -> addFinal(event);
    }
    return details.addTo(event);
  }

  private void addEntries(Event.Builder event, ShowerDetails details) {
    EntryArrays all = new EntryArrays(parts);
    int[] daughter1 = EntryArrays.integers(parts.next());
    VertexLayout layout = all.layout();
    Particle[] particles = new Particle[all.status.length - 1];
    for (int place = 1; place <= particles.length; place++) {
      int entry = layout.entry(place);
      particles[place - 1] = all.particle(entry, hepMcStatus(all, entry, daughter1[entry]));
    }
    event.particles(List.of(particles)).vertices(layout.vertices());
    double[][] position = new double[4][];
    Arrays.setAll(position, axis -> EntryArrays.reals(parts.next()));
    int[] positionIndex = EntryArrays.integers(parts.next());
    for (int vertex = 1; vertex <= layout.vertices().size(); vertex++) {
      int k = positionIndex[layout.firstDaughter(vertex)];
      if (k >= 0) {
        details.position(vertex, position[0][k], position[1][k], position[2][k], position[3][k]);
      }
    }
  }

  /** One last vertex stands for the shower, from the hard process to all final particles. */
  private void addHardAndFinal(Event.Builder event, ShowerDetails details) {
    EntryArrays hard = new EntryArrays(parts);
    boolean showered = parts.hasNext();
    VertexLayout layout = hard.layout();
    List<Particle> particles = new ArrayList<>();
    List<Integer> last = new ArrayList<>();
    for (int place = 1; place < hard.status.length; place++) {
      int entry = layout.entry(place);
      int status = hard.status[entry];
      if (status > 0) {
        last.add(place);
      }
      int code = status > 0 && showered ? status : hepMcStatus(hard, entry, 0);
      particles.add(hard.particle(entry, code));
    }
    List<Vertex> vertices = new ArrayList<>(layout.vertices());
    if (showered) {
      new EntryArrays(parts).addFinals(particles);
      IntStream finals = IntStream.rangeClosed(hard.status.length, particles.size());
      vertices.add(new Vertex(last, finals.boxed().toList()));
      details.reduced();
    }
    event.particles(particles).vertices(vertices);
  }

  private void addFinal(Event.Builder event) {
    EntryArrays finals = new EntryArrays(parts);
    finals.round();
    List<Particle> particles = new ArrayList<>();
    finals.addFinals(particles);
    event.particles(particles).vertices(List.of());
  }

  private PdfInfo densities() {
    double[] p = process;
    return new PdfInfo((int) p[0], (int) p[1], p[2], p[3], p[4], p[5], p[6]);
  }

  /** Pythia was given the weight 1, so its weights are factors. */
  private double[] weights(Event hard) {
    double[] weights = new double[hard.weightCount() + factors.length - 1];
    for (int i = 0; i < weights.length; i++) {
      int added = i - hard.weightCount() + 1;
      weights[i] = added > 0 ? hard.weight() * factors[added] : hard.weight(i) * factors[0];
      weights[i] = keep == Keep.FINAL_ONLY ? AsWritten.number(weights[i]) : weights[i];
    }
    return weights;
  }

  private List<Junction> junctions() {
    List<Junction> junctions = new ArrayList<>();
    double[] p = process;
    for (int i = FIRST_JUNCTION; i < p.length; i += 4) {
      junctions.add(new Junction((int) p[i], (int) p[i + 1], (int) p[i + 2], (int) p[i + 3]));
    }
    return junctions;
  }

  /** Follows Pythia's statusHepMC. */
  private static int hepMcStatus(EntryArrays record, int entry, int daughter) {
    int status = record.status[entry];
    if (status > 0) {
      return Status.FINAL;
    } else if (status == -12) {
      return Status.BEAM;
    }
    int birth = Math.abs(record.status[daughter]);
    int id = record.id(entry);
    if (birth > 90 && birth < 95 && record.id(daughter) != id && decaysNormally(Math.abs(id))) {
      return Status.DECAYED;
    }
    return status <= -11 && status >= -200 ? -status : 0;
  }

  /** Returns whether a code is that of a muon, a tau, or what Pythia calls a hadron. */
  private static boolean decaysNormally(int code) {
    if (code == 13 || code == 15 || code == 130 || code == 310) {
      return true;
    }
    boolean quarks = code % 10 != 0 && code / 10 % 10 != 0 && code / 100 % 10 != 0;
    boolean exotic = code / 1_000_000 == 9 && code / 1000 % 10 != 0 && code / 10_000 % 10 != 0;
    return quarks && (exotic || code < 1_000_000 || (code > 9_000_000 && code < 9_900_000));
  }
}
