package org.sphalerite.validation.internal.graph;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.sphalerite.formats.Event;
import org.sphalerite.formats.FourMomentum;
import org.sphalerite.formats.Particle;
import org.sphalerite.formats.Status;
import org.sphalerite.formats.exchange.ShowerDetails;
import org.sphalerite.validation.internal.particles.ParticleTable;
import org.sphalerite.validation.internal.particles.PdgCodes;
import org.sphalerite.validation.internal.particles.Species;

/**
 * An event as a graph that can be walked both ways, whichever format it came from. Particles are
 * named by their index, counted from 0.
 */
public final class ParticleGraph {
  private final Event event;
  private final ParticleTable table;
  private final Particle[] particles;
  private final int[] codes;
  private final int[] statuses;
  private final boolean lesHouches;
  private final Links links;
  private final Node[] nodes;
  private final Ints finalState;
  private final @Nullable Node wholeShower;
  private final boolean showered;
  private @Nullable Ints initialState;

  /** Links the particles of an event. */
  public ParticleGraph(Event event, ParticleTable table) {
    this.event = event;
    this.table = table;
    List<Particle> list = event.particles();
    particles = new Particle[list.size()];
    codes = new int[particles.length];
    statuses = new int[particles.length];
    Ints.Builder finals = new Ints.Builder(particles.length);
    for (int i = 0; i < particles.length; i++) {
      particles[i] = list.get(i);
      codes[i] = particles[i].pdgId();
      statuses[i] = particles[i].status();
      if (isFinal(i)) {
        finals.add(i);
      }
    }
    finalState = finals.build();
    lesHouches = event.convention() == Event.Convention.LES_HOUCHES;
    links =
        lesHouches
            ? Links.ofMothers(particles)
            : Links.ofVertices(particles.length, event.vertices());
    nodes = links.nodes();
    boolean reduced = !lesHouches && !finalState.isEmpty() && ShowerDetails.isReduced(event);
    wholeShower = reduced ? start(finalState.at(0)) : null;
    boolean step = wholeShower != null;
    for (int i = 0; i < nodes.length && !lesHouches && !step; i++) {
      step = isShowerStep(nodes[i]);
    }
    showered = step;
  }

  /** A shower copies particles or lets them radiate, and hadronisation turns partons to hadrons. */
  private boolean isShowerStep(Node node) {
    if (node.incoming().isEmpty() || status(node.incoming().at(0)) == Status.BEAM) {
      return false;
    }
    int first = code(node.incoming().at(0));
    boolean parton = PdgCodes.isStringPart(first);
    for (int i = 0; i < node.outgoing().size(); i++) {
      int code = code(node.outgoing().at(i));
      if ((node.incoming().size() == 1 && code == first)
          || PdgCodes.isBookkeeping(code)
          || (parton && table.isHadron(code))) {
        return true;
      }
    }
    return false;
  }

  /** Returns the event. */
  public Event event() {
    return event;
  }

  /** Returns the properties of the file's particles. */
  public ParticleTable table() {
    return table;
  }

  /** Tells whether the event follows the Les Houches convention. */
  public boolean isLesHouches() {
    return lesHouches;
  }

  /** Tells whether the event is a HepMC record that holds steps of a shower or of hadronisation. */
  public boolean isShowered() {
    return showered;
  }

  /**
   * Tells whether one vertex stands for the whole shower, as after {@code shower --keep final}.
   * Nothing then tells which final particle comes from which of the hard process.
   */
  public boolean isReduced() {
    return wholeShower != null;
  }

  /** Tells whether a particle enters the vertex that stands for the whole shower. */
  public boolean hasUnknownFate(int index) {
    return wholeShower != null && wholeShower.equals(end(index));
  }

  /** Returns the number of particles. */
  public int size() {
    return particles.length;
  }

  /** Returns a particle. */
  public Particle particle(int index) {
    return particles[index];
  }

  /** Returns a particle's PDG code. */
  public int code(int index) {
    return codes[index];
  }

  /** Returns a particle's status. */
  public int status(int index) {
    return statuses[index];
  }

  /** Tells whether a particle belongs to the final state. */
  public boolean isFinal(int index) {
    return Status.isFinal(particles[index], event);
  }

  /** Returns a particle's properties, or null if they are not known. */
  public @Nullable Species species(int index) {
    return table.species(codes[index]);
  }

  /** Returns the vertices. */
  public List<Node> nodes() {
    return Collections.unmodifiableList(Arrays.asList(nodes));
  }

  /** Returns the vertex at which a particle begins, if any. */
  public @Nullable Node start(int index) {
    return links.start(nodes, index);
  }

  /** Returns the vertex at which a particle ends, if any. */
  public @Nullable Node end(int index) {
    return links.end(nodes, index);
  }

  /**
   * Returns the vertex at which a particle decays or radiates, if any. In a shower, one that joins
   * others, or turns into an R-hadron or a cluster, hadronises instead.
   */
  public @Nullable Node decay(int index) {
    Node node = end(index);
    if (node == null || !showered) {
      return node;
    }
    boolean decays = node.incoming().size() == 1 && !hasUnknownFate(index);
    for (int i = 0; decays && i < node.outgoing().size(); i++) {
      int code = code(node.outgoing().at(i));
      decays = !PdgCodes.isRHadron(code) && !PdgCodes.isBookkeeping(code);
    }
    return decays ? node : null;
  }

  /** Returns the particles that begin where a particle ends. */
  public Ints daughters(int index) {
    Node node = end(index);
    return node == null ? Ints.NONE : node.outgoing();
  }

  /** Returns the particles that end where a particle begins. */
  public Ints mothers(int index) {
    Node node = start(index);
    return node == null ? Ints.NONE : node.incoming();
  }

  /** Returns all that descends from some particles. */
  public BitSet descendants(List<Integer> ancestors) {
    BitSet seen = new BitSet(size());
    Ints.Builder pending = new Ints.Builder(64);
    ancestors.forEach(pending::add);
    for (int next = 0; next < pending.size(); next++) {
      Ints daughters = daughters(pending.at(next));
      // Sisters are found together, so the first tells whether the vertex was visited.
      if (!daughters.isEmpty() && !seen.get(daughters.at(0))) {
        for (int i = 0; i < daughters.size(); i++) {
          seen.set(daughters.at(i));
          pending.add(daughters.at(i));
        }
      }
    }
    return seen;
  }

  /** Returns the particles of status 1. */
  public Ints finalState() {
    return finalState;
  }

  /**
   * Returns what the final state came from: LHE's incoming particles, or HepMC's beams. A beam of
   * which the record keeps one parton and no remnant is replaced by that parton.
   */
  public Ints initialState() {
    if (initialState == null) {
      initialState = lesHouches ? select(i -> statuses[i] == Status.INCOMING) : sources();
    }
    return initialState;
  }

  private Ints sources() {
    // Old records leave some partons with no mother, and a fixed target has no beam status.
    Ints all = select(i -> end(i) != null && mothers(i).isEmpty());
    Ints.Builder beams = new Ints.Builder(2);
    all.stream().filter(i -> statuses[i] == Status.BEAM).forEach(beams::add);
    Ints sources = beams.size() >= 2 ? beams.build() : all;
    Ints.Builder handedOn = new Ints.Builder(2);
    for (int source : sources) {
      Node end = end(source);
      handedOn.add(end != null && dropsRemnant(end) ? end.outgoing().at(0) : source);
    }
    if (sources.equals(handedOn.build())) {
      return sources;
    }
    // The remnants may be listed all the same, with no mother.
    double between = (momentum(sources).energy() + momentum(handedOn.build()).energy()) / 2;
    return momentum(finalState).energy() < between ? handedOn.build() : sources;
  }

  /** Tells whether a beam hands on one particle at a vertex, and the rest of it is not listed. */
  public boolean dropsRemnant(Node node) {
    if (lesHouches || node.incoming().size() != 1 || node.outgoing().size() != 1) {
      return false;
    }
    int beam = node.incoming().at(0);
    return statuses[beam] == Status.BEAM
        || (mothers(beam).isEmpty() && end(node.outgoing().at(0)) != null);
  }

  /** Returns the particles that pass a test, in order. */
  public Ints select(IntPredicate test) {
    Ints.Builder selected = new Ints.Builder(8);
    for (int i = 0; i < particles.length; i++) {
      if (test.test(i)) {
        selected.add(i);
      }
    }
    return selected.build();
  }

  /** Returns the sum of some particles' momenta. */
  public FourMomentum momentum(List<Integer> indices) {
    Ints chosen = Ints.from(indices);
    double px = 0;
    double py = 0;
    double pz = 0;
    double energy = 0;
    for (int i = 0; i < chosen.size(); i++) {
      Particle particle = particles[chosen.at(i)];
      px += particle.px();
      py += particle.py();
      pz += particle.pz();
      energy += particle.energy();
    }
    return new FourMomentum(px, py, pz, energy);
  }

  /** Returns the largest difference between two momenta in any component. */
  public static double distance(FourMomentum a, FourMomentum b) {
    FourMomentum d = a.minus(b);
    return Math.max(
        Math.max(Math.abs(d.px()), Math.abs(d.py())),
        Math.max(Math.abs(d.pz()), Math.abs(d.energy())));
  }

  /** Returns the sum over some particles of a number that depends on the PDG code. */
  public int total(List<Integer> indices, IntUnaryOperator ofCode) {
    Ints chosen = Ints.from(indices);
    int sum = 0;
    for (int i = 0; i < chosen.size(); i++) {
      sum += ofCode.applyAsInt(codes[chosen.at(i)]);
    }
    return sum;
  }

  /** Follows a particle through recoils and radiation, to the last entry that is still itself. */
  public int lastCopy(int index) {
    int current = index;
    // The bound ends the walk in a record whose graph is a loop.
    for (int step = 0; step < particles.length && !hasUnknownFate(current); step++) {
      int next = -1;
      double nearest = Double.POSITIVE_INFINITY;
      Ints daughters = daughters(current);
      for (int i = 0; i < daughters.size(); i++) {
        int daughter = daughters.at(i);
        if (code(daughter) == code(index)) {
          double distance = distance(particle(daughter).momentum(), particle(current).momentum());
          if (distance < nearest) {
            nearest = distance;
            next = daughter;
          }
        }
      }
      if (next < 0) {
        break;
      }
      current = next;
    }
    return current;
  }
}
