package org.sphalerite.validation.internal.check;

import static org.sphalerite.validation.internal.check.Findings.name;

import java.util.List;
import org.sphalerite.formats.Particle;
import org.sphalerite.formats.Status;
import org.sphalerite.validation.FindingKind;
import org.sphalerite.validation.internal.graph.Ints;
import org.sphalerite.validation.internal.graph.LooseEnds;
import org.sphalerite.validation.internal.graph.Node;
import org.sphalerite.validation.internal.graph.ParticleGraph;
import org.sphalerite.validation.internal.particles.Species;

/** Checks an event's colour tags against the particles that carry them, and their lines. */
final class ColourCheck {
  private final ParticleGraph graph;
  private final Findings findings;

  ColourCheck(ParticleGraph graph, Findings findings) {
    this.graph = graph;
    this.findings = findings;
  }

  /** Tells whether any particle of an event has a tag. */
  static boolean hasTags(ParticleGraph graph) {
    for (int i = 0; i < graph.size(); i++) {
      if (isTagged(graph.particle(i))) {
        return true;
      }
    }
    return false;
  }

  private static boolean isTagged(Particle particle) {
    return (particle.colour() | particle.anticolour()) != 0;
  }

  /** Checks each particle by itself, and tells whether all have the tags that they need. */
  boolean checkTags(boolean hasTags) {
    // Colour flow is optional in HepMC.
    if (!hasTags && !graph.isLesHouches()) {
      return false;
    }
    boolean sound = hasTags;
    for (int i = 0; i < graph.size(); i++) {
      Particle particle = graph.particle(i);
      // A shower need not tag every step of its graph.
      if (graph.isShowered() && (!isTagged(particle) || graph.end(i) != null)) {
        continue;
      }
      Species species = graph.species(i);
      if (species == null || (species.colour() == 1 && !isTagged(particle))) {
        continue;
      }
      if (!hasTags) {
        int index = i;
        findings.add(
            FindingKind.NO_COLOUR_FLOW,
            () -> name(graph, index) + " is coloured, but nothing has a tag");
        return false;
      }
      sound &= checkTags(i, species);
    }
    return sound;
  }

  private boolean checkTags(int index, Species species) {
    int colour = graph.particle(index).colour();
    int anticolour = graph.particle(index).anticolour();
    boolean enough =
        switch (species.colour()) {
          case 3 -> colour > 0;
          case -3 -> anticolour > 0;
          case 6 -> colour > 0 && anticolour < 0;
          case -6 -> colour < 0 && anticolour > 0;
          case 8 -> colour > 0 && anticolour > 0;
          default -> true;
        };
    boolean spare =
        (colour != 0 && !species.takesColourTag())
            || (anticolour != 0 && !species.takesAnticolourTag())
            || colour == anticolour;
    if (!enough || spare) {
      findings.add(
          enough ? FindingKind.SPARE_COLOUR_TAG : FindingKind.COLOUR_TAG,
          () ->
              "%s has tags %s and %s, but needs %s"
                  .formatted(name(graph, index), colour, anticolour, needs(species.colour())));
    }
    return enough;
  }

  private static String needs(int representation) {
    return switch (representation) {
      case 3 -> "a colour and no anticolour";
      case -3 -> "an anticolour and no colour";
      case 6 -> "a colour and a negative anticolour";
      case -6 -> "a negative colour and an anticolour";
      case 8 -> "two different tags";
      default -> "none";
    };
  }

  /** Checks the lines at some vertices, and tells whether they are whole. */
  boolean checkLines(List<Node> nodes) {
    boolean sound = true;
    for (int i = 0; i < nodes.size(); i++) {
      sound &= checkVertex(nodes.get(i));
    }
    if (!sound) {
      return false;
    }
    Node whole = new Node(graph.initialState(), graph.finalState());
    int tag = LooseEnds.unpaired(graph, whole).repeatedTag();
    if (tag != 0) {
      findings.add(FindingKind.COLOUR_LINE, () -> "in the event, two lines have the tag " + tag);
    }
    return tag == 0 && (!graph.isLesHouches() || checkMothers(nodes.get(0)));
  }

  private boolean checkVertex(Node node) {
    LooseEnds all = LooseEnds.unpaired(graph, node);
    int tag = all.repeatedTag();
    if (tag != 0) {
      report(FindingKind.COLOUR_LINE, node, "two lines have the tag " + tag);
      return false;
    }
    LooseEnds ends = all.withoutPairs();
    int junctions = ends.junctionCount();
    if (!ends.isEmpty() && junctions == 0) {
      report(
          FindingKind.COLOUR_LINE,
          node,
          "tags " + ends.tags() + " neither pair up nor make junctions");
      return false;
    }
    if (junctions > 1 && graph.isLesHouches()) {
      report(
          FindingKind.SEVERAL_JUNCTIONS,
          node,
          "tags " + ends.tags() + " make " + junctions + " junctions");
    }
    return true;
  }

  /**
   * Pythia follows a line from an incoming particle only to a daughter of it, and between outgoing
   * ones only if they name the same mothers.
   */
  private boolean checkMothers(Node collision) {
    Ints outgoing = collision.outgoing();
    boolean unusual = StructureCheck.hasUnusualMothers(graph);
    for (int i = 0; i < outgoing.size() && unusual; i++) {
      Particle own = graph.particle(outgoing.at(i));
      for (int other = 0; other < graph.size() && isTagged(own); other++) {
        if (isCut(own, other, collision)) {
          String pair = name(graph, outgoing.at(i)) + " and particle " + (other + 1);
          report(
              FindingKind.COLOUR_LINE,
              collision,
              pair + " need the same mothers for their colours");
          return false;
        }
      }
    }
    return true;
  }

  private boolean isCut(Particle own, int index, Node collision) {
    Particle other = graph.particle(index);
    if (other.status() == Status.INCOMING) {
      boolean shared =
          (own.colour() > 0 && own.colour() == other.colour())
              || (own.anticolour() > 0 && own.anticolour() == other.anticolour());
      return shared && own.firstMother() != index + 1 && own.lastMother() != index + 1;
    }
    boolean shared = own.colour() > 0 && own.colour() == other.anticolour();
    // Pythia looks for a quark's partners among its mothers and all their daughters.
    boolean alone = (own.colour() == 0 || own.anticolour() == 0) && !hasTwoMothers(own);
    return (shared
            ? !haveSameMothers(own, other)
            : alone && isTagged(other) && hasTwoMothers(other))
        && collision.equals(graph.start(index));
  }

  private static boolean hasTwoMothers(Particle particle) {
    return particle.lastMother() > 0 && particle.lastMother() != particle.firstMother();
  }

  private static boolean haveSameMothers(Particle one, Particle other) {
    return one.firstMother() == other.firstMother() && one.lastMother() == other.lastMother();
  }

  private void report(FindingKind kind, Node node, String problem) {
    findings.add(kind, () -> "at " + node.describe() + ", " + problem);
  }
}
