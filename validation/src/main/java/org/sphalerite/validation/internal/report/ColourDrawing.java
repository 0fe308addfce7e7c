package org.sphalerite.validation.internal.report;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.sphalerite.formats.Particle;
import org.sphalerite.support.page.Svg;
import org.sphalerite.validation.internal.graph.HardProcess;
import org.sphalerite.validation.internal.graph.LooseEnds;
import org.sphalerite.validation.internal.graph.Node;
import org.sphalerite.validation.internal.graph.ParticleGraph;
import org.sphalerite.validation.internal.particles.ParticleNames;
import org.sphalerite.validation.internal.particles.PdgCodes;

/**
 * Draws a hard process's colour lines: incoming partons on the left, outgoing ones on the right,
 * and a box for each vertex, with its junction. Arrows follow the flow of colour.
 */
final class ColourDrawing {
  private static final double WIDTH = 560;
  private static final double IN = 50;
  private static final double BOX_LEFT = 130;
  private static final double JUNCTION = 290;
  private static final double BOX_RIGHT = 430;
  private static final double OUT = 500;
  private static final double ROW = 28;
  private static final double HEADING = 22;
  private static final double GAP = 8;
  private static final int MOST_KINDS = 24;

  private final HardProcess hard;
  private final ParticleGraph graph;
  private final Svg svg;
  private final Map<Integer, List<End>> lines = new LinkedHashMap<>();
  private final Map<Integer, Integer> junctionLegs = new HashMap<>();
  private final List<End> junctions = new ArrayList<>();

  /** One end of a colour line; colour flows out of a source. */
  private record End(double x, double y, boolean source, boolean tagBelow) {
    End(double x, double y, boolean source) {
      this(x, y, source, false);
    }
  }

  private ColourDrawing(HardProcess hard) {
    this.hard = hard;
    graph = hard.graph();
    svg = new Svg(WIDTH, "Colour lines and junctions");
  }

  static String draw(HardProcess hard) {
    ColourDrawing drawing = new ColourDrawing(hard);
    double top = 2;
    for (Node node : hard.nodes()) {
      drawing.drawVertex(node, top);
      top += drawing.boxHeight(node) + GAP;
    }
    drawing.lines.forEach(drawing::drawLine);
    drawing.junctions.forEach(drawing::drawJunction);
    for (String line : drawing.colourless()) {
      top += 18;
      drawing.svg.text("label middle", WIDTH / 2, top - 2, line);
    }
    drawing.svg.extendTo(top + 12);
    return drawing.svg.inline();
  }

  private List<Integer> partons(Node node) {
    return node.outgoing().stream()
        .filter(hard.outgoing()::contains)
        .filter(this::isTagged)
        .toList();
  }

  private boolean isTagged(int index) {
    return graph.particle(index).colour() != 0 || graph.particle(index).anticolour() != 0;
  }

  private double boxHeight(Node node) {
    return HEADING + ROW * Math.max(2, partons(node).size());
  }

  private void drawVertex(Node node, double top) {
    boolean isHard = node.equals(hard.nodes().get(0));
    int parent = graph.code(node.incoming().get(0));
    double height = boxHeight(node) - HEADING;
    String name = (PdgCodes.isCarrier(parent) ? "carrier " : "decay of ") + parent;
    svg.box("vertex", BOX_LEFT, top, BOX_RIGHT, top + boxHeight(node));
    svg.text("tick", BOX_LEFT + 8, top + 15, isHard ? "hard vertex" : name.replace('-', '−'));
    if (isHard) {
      drawParticles(node.incoming(), IN, top + HEADING, height);
    }
    drawParticles(partons(node), OUT, top + HEADING, height);

    LooseEnds ends = LooseEnds.at(graph, node);
    List<Integer> tags = ends.tags();
    int count = ends.junctionCount();
    for (int leg = 0; leg < 3 * count; leg++) {
      int junction = leg / 3;
      double y = top + HEADING + height * (junction + 0.5) / count - 4;
      End end = new End(JUNCTION, y, leg < ends.colours().size());
      addEnd(tags.get(leg), end);
      junctionLegs.put(tags.get(leg), leg % 3);
      if (leg % 3 == 0) {
        junctions.add(end);
      }
    }
  }

  private void drawParticles(List<Integer> indices, double x, double top, double height) {
    boolean incoming = x == IN;
    for (int row = 0; row < indices.size(); row++) {
      Particle particle = graph.particle(indices.get(row));
      double y = top + height * (row + 0.5) / indices.size() - 4;
      double split = particle.colour() != 0 && particle.anticolour() != 0 ? 3 : 0;
      String style = incoming ? "particle end" : "particle";
      svg.text(style, incoming ? x - 8 : x + 8, y + 5, ParticleNames.of(particle.pdgId()));
      addEnd(particle.colour(), new End(x, y - split, incoming == (particle.colour() > 0)));
      addEnd(
          particle.anticolour(),
          new End(x, y + split, incoming != (particle.anticolour() > 0), split > 0));
    }
  }

  private void addEnd(int tag, End end) {
    if (tag != 0) {
      lines.computeIfAbsent(Math.abs(tag), unused -> new ArrayList<>()).add(end);
    }
  }

  /** A line with one end only is broken, or goes on in the shower; it stops at the box. */
  private void drawLine(int tag, List<End> ends) {
    End first = ends.get(0);
    double edge = first.x() == IN ? BOX_LEFT : BOX_RIGHT;
    End second = ends.size() > 1 ? ends.get(1) : new End(edge, first.y(), !first.source());
    End from = first.source() ? first : second;
    End to = first.source() ? second : first;
    String colour = "colour" + junctionLegs.getOrDefault(tag, 3 + tag % 3);

    // A cubic curve with level ends; between two ends on one side it turns inside the box.
    double turn = from.x() == IN ? JUNCTION - 50 : JUNCTION + 50;
    double bend = from.x() == to.x() ? turn : (from.x() + to.x()) / 2;
    double fromBend = from.x() == JUNCTION ? JUNCTION : bend;
    double toBend = to.x() == JUNCTION ? JUNCTION : bend;
    double fromY = from.x() == JUNCTION ? (from.y() + 3 * to.y()) / 4 : from.y();
    double toY = to.x() == JUNCTION ? (to.y() + 3 * from.y()) / 4 : to.y();
    svg.path(
        "line " + colour,
        Svg.step('M', from.x(), from.y())
            + Svg.step('C', fromBend, fromY)
            + Svg.step(' ', toBend, toY)
            + Svg.step(' ', to.x(), to.y()));
    for (End end : ends) {
      if (end.x() != JUNCTION) {
        drawArrow(end, tag, colour);
      }
    }
  }

  private void drawArrow(End end, int tag, String colour) {
    boolean incoming = end.x() == IN;
    double x = incoming ? IN + 10 : OUT - 10;
    int direction = incoming == end.source() ? 1 : -1;
    svg.path(
        "mark " + colour,
        Svg.step('M', x + 5 * direction, end.y()) + Svg.step('l', -9 * direction, -3.5) + "v7z");
    // A gluon's two tags stand on either side of its pair of lines.
    double below = end.tagBelow() ? 11 : -4;
    svg.text("tag middle " + colour, incoming ? x + 24 : x - 24, end.y() + below, "" + tag);
  }

  private void drawJunction(End junction) {
    svg.dot("junction", junction.x(), junction.y(), 11);
    svg.text("sign middle", junction.x(), junction.y() + 4, junction.source() ? "+1" : "−1");
  }

  /** Lists the outgoing particles that have no tag, a few kinds to a line. */
  private List<String> colourless() {
    Map<Integer, Integer> counts = new TreeMap<>((a, b) -> Long.compare(order(a), order(b)));
    for (int index : hard.outgoing()) {
      if (!isTagged(index)) {
        counts.merge(graph.code(index), 1, Integer::sum);
      }
    }
    List<String> kinds = new ArrayList<>();
    counts.forEach((code, n) -> kinds.add((n > 1 ? n + " " : "") + ParticleNames.of(code)));
    List<String> text = new ArrayList<>();
    for (int first = 0; first < Math.min(kinds.size(), MOST_KINDS); first += 8) {
      String start = first == 0 ? "with no colour tag: " : "";
      text.add(start + String.join(", ", kinds.subList(first, Math.min(kinds.size(), first + 8))));
    }
    if (kinds.size() > MOST_KINDS) {
      text.add("and " + (kinds.size() - MOST_KINDS) + " more kinds");
    }
    return text;
  }

  private static long order(int code) {
    return 2 * Math.abs((long) code) + (code < 0 ? 1 : 0);
  }
}
