package org.sphalerite.formats.internal.hepmc;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.sphalerite.formats.CrossSectionEstimate;
import org.sphalerite.formats.Event;
import org.sphalerite.formats.Junction;
import org.sphalerite.formats.Particle;
import org.sphalerite.formats.RunInfo;
import org.sphalerite.formats.internal.bridge.Attribute;
import org.sphalerite.formats.internal.bridge.HepMcGraph;
import org.sphalerite.formats.internal.bridge.OwnLayout;
import org.sphalerite.formats.internal.bridge.SharedFields;
import org.sphalerite.formats.internal.hepmc.HepMcEventExtras.Position;
import org.sphalerite.formats.internal.hepmc.HepMcEventExtras.VertexDetails;
import org.sphalerite.formats.internal.text.Encoder;
import org.sphalerite.formats.internal.text.Precision;
import org.sphalerite.support.text.TextBuffer;

/**
 * Writes HepMC3 ASCII (arXiv:1912.08005), in GeV and mm. {@link HepMcHeader} describes the run's
 * attributes, and {@link OwnLayout} how a Les Houches event is laid out.
 *
 * <p>An event has the standard attributes {@code GenCrossSection}, {@code GenPdfInfo}, {@code
 * signal_process_id}, {@code event_scale}, {@code alphaQCD} and {@code alphaQED}, each if known.
 * Its {@code junctions} are four numbers each: the kind and three colour tags. In a group, {@code
 * event_group} is its place and the size. A particle has {@code flow1} and {@code flow2} unless 0,
 * {@code helicity} unless 9, and {@code lifetime} unless 0.
 */
public final class HepMcEncoder implements Encoder {
  private static final byte[] FLOW1 = TextBuffer.utf8(" flow1");
  private static final byte[] FLOW2 = TextBuffer.utf8(" flow2");
  private static final byte[] HELICITY = TextBuffer.utf8(" helicity");

  /** The HepMC3 library rewrites a cross section with nine digits, and our errors have six. */
  private static final double SAME_VALUE = 1e-8;

  private static final double SAME_ERROR = 1e-5;

  private final RunInfo run;
  private final double runError;
  private final int unitShift;
  private final @Nullable CrossSectionEstimate inOtherUnit;
  private final int digits;
  private final boolean namesWeights;
  private final boolean declaresRun;
  private final byte[] crossSection;
  private final HepMcRunExtras asRead;

  public HepMcEncoder(RunInfo run, int digits) {
    this.run = run;
    unitShift = CrossSectionUnit.shift(run.attributes()).orElse(0);
    inOtherUnit =
        unitShift == 0 || !run.statesCrossSection()
            ? null
            : new CrossSectionEstimate(
                List.of(run.crossSection()), List.of(run.crossSectionError()), -1, -1);
    runError = run.crossSectionError();
    this.digits = digits;
    namesWeights = HepMcHeader.namesWeights(run);
    declaresRun = run.declaresProcesses();
    asRead = HepMcRunExtras.of(run);
    crossSection = HepMcHeader.crossSection(run);
  }

  @Override
  public void header(TextBuffer out) {
    HepMcHeader.write(run, out);
  }

  @Override
  public void event(Event event, TextBuffer out) {
    HepMcEventExtras extras = HepMcEventExtras.of(event);
    OwnLayout lesHouches =
        event.convention() == Event.Convention.LES_HOUCHES
            ? new OwnLayout(event, run.beams())
            : null;
    HepMcGraph graph = lesHouches != null ? lesHouches.graph() : HepMcGraph.of(event);

    out.put('E').field(event.number()).field(graph.vertexCount()).field(graph.particleCount());
    position(extras.position(), out).put("\nU GEV MM\nW");
    if (namesWeights) {
      SharedFields.requireWeights(event, 1 + run.variations().size());
    }
    for (int i = 0; i < event.weightCount(); i++) {
      out.field(event.weight(i), digits);
    }
    out.newline();

    crossSection(event, out);
    eventAttributes(event, extras, out);
    for (int i = 1; i <= graph.particleCount(); i++) {
      particleAttributes(i, graph.particle(i), out);
    }
    if (lesHouches != null) {
      lesHouches.writeAttributes(out);
    }
    otherAttributes(extras.attributes(), graph, out);
    history(graph, extras.vertices(), Precision.digits(event.particles(), digits), out);
  }

  @Override
  public void footer(@Nullable Event last, TextBuffer out) {
    out.put("HepMC::Asciiv3-END_EVENT_LISTING\n\n");
  }

  private void crossSection(Event event, TextBuffer out) {
    CrossSectionEstimate own = event.crossSection().orElse(null);
    own = own != null && stillHolds(own) ? own : inOtherUnit;
    if (own != null) {
      out.put("A 0 GenCrossSection");
      // The library refuses values that are neither one alone nor one for each weight.
      int count = own.values().size() == event.weightCount() ? event.weightCount() : 1;
      for (int i = 0; i < count; i++) {
        out.exactField(CrossSectionUnit.fromPb(own.values().get(i), unitShift));
        out.exactField(CrossSectionUnit.fromPb(own.errors().get(i), unitShift));
        if (i == 0) {
          out.field(own.accepted()).field(own.attempted());
        }
      }
      out.newline();
    } else if (crossSection.length > 0) {
      out.put("A 0 GenCrossSection").put(crossSection).newline();
    }
  }

  /** An event's estimate holds if it agrees with the run, or is all that the run ever had. */
  private boolean stillHolds(CrossSectionEstimate own) {
    if (asRead.crossSectionAsRead() && (!declaresRun || crossSection.length == 0)) {
      return true;
    }
    List<Double> varied = run.variationCrossSections();
    boolean same =
        agree(own.values().get(0), run.crossSection(), SAME_VALUE)
            && agree(own.errors().get(0), runError, SAME_ERROR)
            && (varied.isEmpty() || own.values().size() == 1 + varied.size());
    for (int i = 0; same && i < varied.size(); i++) {
      same = agree(own.values().get(i + 1), varied.get(i), SAME_VALUE);
    }
    return same;
  }

  private static boolean agree(double one, double other, double share) {
    return Math.abs(one - other) <= share * Math.abs(other);
  }

  private int pdfSet(int side, int ownSet, Event event) {
    boolean own = asRead.beamsAsRead() && event.extras() instanceof HepMcEventExtras;
    return own ? ownSet : run.beams().size() == 2 ? Math.max(0, run.beams().get(side).pdfSet()) : 0;
  }

  private void eventAttributes(Event event, HepMcEventExtras extras, TextBuffer out) {
    if (event.pdfInfo().isPresent()) {
      SharedFields.writeDensities(event.pdfInfo().get(), digits, out.put("A 0 GenPdfInfo"));
      out.field(pdfSet(0, extras.pdfSet1(), event))
          .field(pdfSet(1, extras.pdfSet2(), event))
          .newline();
    }
    if (event.group().size() > 1) {
      out.put("A 0 event_group").field(event.group().index()).field(event.group().size()).newline();
    }
    if (declaresRun || event.processId() != 0) {
      out.put("A 0 signal_process_id").field(event.processId()).newline();
    }
    ifKnown("A 0 event_scale", event.scale(), out);
    ifKnown("A 0 alphaQCD", event.alphaQcd(), out);
    ifKnown("A 0 alphaQED", event.alphaQed(), out);
    // Another program's colour flow may be incomplete, so no junctions are inferred from it.
    boolean declared = event.convention() == Event.Convention.LES_HOUCHES || declaresRun;
    List<Junction> junctions = declared ? event.junctions() : List.of();
    if (!junctions.isEmpty()) {
      out.put("A 0 junctions");
      for (Junction junction : junctions) {
        out.field(junction.kind());
        out.field(junction.tag1()).field(junction.tag2()).field(junction.tag3());
      }
      out.newline();
    }
  }

  private void ifKnown(String start, double value, TextBuffer out) {
    if (value != -1) {
      out.put(start).field(value, digits).newline();
    }
  }

  private void particleAttributes(int index, Particle particle, TextBuffer out) {
    if (particle.colour() != 0) {
      out.put('A').field(index).put(FLOW1).field(particle.colour()).newline();
    }
    if (particle.anticolour() != 0) {
      out.put('A').field(index).put(FLOW2).field(particle.anticolour()).newline();
    }
    if (particle.helicity() != Particle.UNPOLARISED) {
      out.put('A').field(index).put(HELICITY).field(particle.helicity(), digits).newline();
    }
    if (particle.lifetime() != 0) {
      out.put('A').field(index).put(" lifetime").field(particle.lifetime(), digits).newline();
    }
  }

  private static void otherAttributes(List<Attribute> all, HepMcGraph graph, TextBuffer out) {
    for (Attribute attribute : all) {
      int owner = attribute.owner() < 0 ? -graph.number(-attribute.owner()) : attribute.owner();
      String value = attribute.value();
      if (attribute.name().equals(HepMcEventExtras.SIGNAL_VERTEX) && value.matches("-\\d{1,9}")) {
        value = Integer.toString(-graph.number(-Integer.parseInt(value)));
      }
      // Some versions of the HepMC3 library crash on an attribute that has no text.
      if ((owner != 0 || attribute.owner() == 0) && !value.isBlank()) {
        HepMcHeader.line("A " + owner + " " + attribute.name() + " ", value, out);
      }
    }
  }

  /** Appends the particles, each vertex just before its first outgoing one. */
  private void history(
      HepMcGraph graph, Map<Integer, VertexDetails> details, int momentumDigits, TextBuffer out) {
    int vertices = 0;
    for (int i = 1; i <= graph.particleCount(); i++) {
      int origin = graph.origin(i);
      if (origin > vertices) {
        vertices = origin;
        vertex(graph, origin, details.get(graph.label(origin)), out);
      }
      Particle particle = graph.particle(i);
      out.put('P').field(i).field(-origin).field(particle.pdgId());
      Encoder.momentum(particle, momentumDigits, out).field(graph.status(i)).newline();
    }
  }

  private void vertex(
      HepMcGraph graph, int vertex, @Nullable VertexDetails details, TextBuffer out) {
    out.put('V').field(-vertex).field(details == null ? 0 : details.status()).put(' ');
    char separator = '[';
    for (int i = graph.firstIncoming(vertex); i != 0; i = graph.nextIncoming(i)) {
      out.put(separator).integer(i);
      separator = ',';
    }
    position(details == null ? null : details.position(), out.put(']')).newline();
  }

  private TextBuffer position(@Nullable Position position, TextBuffer out) {
    if (position != null) {
      out.put(" @").field(position.x(), digits).field(position.y(), digits);
      out.field(position.z(), digits).field(position.t(), digits);
    }
    return out;
  }
}
