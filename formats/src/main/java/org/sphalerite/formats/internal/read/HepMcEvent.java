package org.sphalerite.formats.internal.read;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.sphalerite.formats.Event;
import org.sphalerite.formats.Particle;
import org.sphalerite.formats.PdfInfo;
import org.sphalerite.formats.Vertex;
import org.sphalerite.formats.internal.read.Fault.Kind;
import org.sphalerite.formats.internal.source.Attribute;
import org.sphalerite.formats.internal.source.HepMcEventExtras;
import org.sphalerite.formats.internal.source.HepMcEventExtras.CrossSection;
import org.sphalerite.formats.internal.source.HepMcEventExtras.Position;
import org.sphalerite.formats.internal.source.HepMcEventExtras.VertexDetails;

/** A HepMC event while it is read, with the fields that versions 2 and 3 write alike. */
final class HepMcEvent {
  /** A particle while it is read. Vertices count from 1, and 0 is none. */
  static final class Entry {
    int pdgId;
    int status;
    int colour;
    int anticolour;
    int production;
    int end;
    double px;
    double py;
    double pz;
    double energy;
    double mass;
    double lifetime;
    double helicity = Particle.UNPOLARISED;
  }

  final Event.Builder builder = Event.builder().convention(Event.Convention.HEPMC);
  final long line;

  private final Cursor cursor;
  private final Place place;
  private final List<Attribute> attributes = new ArrayList<>();
  private final Map<Integer, VertexDetails> details = new TreeMap<>();
  private long attributeText;
  private @Nullable CrossSection crossSection;
  private @Nullable Position position;
  private int pdfSet1;
  private int pdfSet2;
  private int momentumShift;
  private int lengthShift;

  HepMcEvent(Cursor cursor) {
    this.cursor = cursor;
    place = cursor.place;
    line = place.line;
    place.event++;
  }

  /** Reads a U line. Later momenta and lengths are turned into GeV and mm as they are read. */
  void readUnits(boolean afterParticles) throws Fault {
    String momentum = cursor.word().toUpperCase(Locale.ROOT);
    String length = cursor.word().toUpperCase(Locale.ROOT);
    if (!(momentum.equals("GEV") || momentum.equals("MEV"))
        || !(length.equals("MM") || length.equals("CM"))) {
      throw place.fault(Kind.SYNTAX, "unknown units " + Place.quote(momentum + " " + length));
    } else if (afterParticles) {
      throw place.fault(Kind.SYNTAX, "the units come after the particles");
    }
    momentumShift = momentum.equals("MEV") ? -3 : 0;
    lengthShift = length.equals("CM") ? 1 : 0;
    if (position != null && lengthShift == 1) {
      position =
          new Position(10 * position.x(), 10 * position.y(), 10 * position.z(), 10 * position.t());
    }
  }

  /** Reads a particle's code, momentum, mass and status. */
  void readParticle(Entry particle) throws Fault {
    particle.pdgId = cursor.integer("the particle code");
    particle.px = cursor.real("px", momentumShift);
    particle.py = cursor.real("py", momentumShift);
    particle.pz = cursor.real("pz", momentumShift);
    particle.energy = cursor.real("the energy", momentumShift);
    particle.mass = cursor.real("the mass", momentumShift);
    particle.status = cursor.integer("the status");
  }

  Position readPosition() throws Fault {
    return new Position(
        cursor.real("x", lengthShift),
        cursor.real("y", lengthShift),
        cursor.real("z", lengthShift),
        cursor.real("t", lengthShift));
  }

  void readEventPosition() throws Fault {
    position = readPosition();
  }

  void describeVertex(int vertex, int status, @Nullable Position at) {
    if (status != 0 || at != null) {
      details.put(vertex, new VertexDetails(status, at));
    }
  }

  void readCrossSection() throws Fault {
    List<Double> values = new ArrayList<>();
    List<Double> errors = new ArrayList<>();
    values.add(cursor.real("the cross section"));
    errors.add(cursor.real("the error of the cross section"));
    long accepted = cursor.hasMore() ? cursor.whole("the number of accepted events") : -1;
    long attempted = cursor.hasMore() ? cursor.whole("the number of attempted events") : -1;
    while (cursor.hasMore()) {
      values.add(cursor.real("a cross section"));
      errors.add(cursor.real("the error of a cross section"));
      place.limit(values.size() - 1, Limits.ENTRIES, "cross sections");
    }
    crossSection = new CrossSection(List.copyOf(values), List.copyOf(errors), accepted, attempted);
  }

  void readPdfInfo() throws Fault {
    PdfInfo info = LheEventParser.pdfInfo(cursor);
    pdfSet1 = cursor.hasMore() ? cursor.integer("the first PDF set") : 0;
    pdfSet2 = cursor.hasMore() ? cursor.integer("the second PDF set") : 0;
    // HepMC2 writers fill the line with zeros when they know nothing.
    if (!info.equals(new PdfInfo(0, 0, 0, 0, 0, 0, 0))) {
      builder.pdfInfo(info);
    }
  }

  /** Reads some weights, or with a count of −1 all that the line has, and returns how many. */
  int readWeights(int count) throws Fault {
    double[] weights = new double[Math.max(count, 1)];
    int size = 0;
    while (count < 0 ? cursor.hasMore() : size < count) {
      if (size == weights.length) {
        weights = Arrays.copyOf(weights, 2 * size);
      }
      place.limit(size, Limits.ENTRIES, "weights");
      weights[size++] = cursor.real("a weight");
    }
    if (size > 0) {
      builder.weights(Arrays.copyOf(weights, size));
    }
    return size;
  }

  void addAttribute(int owner, String name, String value) throws Fault {
    chargeText(name.length() + value.length());
    attributes.add(new Attribute(owner, name, value));
    place.limit(attributes.size(), 2 * Limits.PARTICLES, "attributes in one event");
  }

  void chargeText(int length) throws Fault {
    attributeText += length;
    place.limit(attributeText, Limits.EVENT_TEXT_BYTES, "attributes in one event");
  }

  Parser.Found finish(Entry[] entries, int vertexCount) {
    Particle[] particles = new Particle[entries.length];
    for (int i = 0; i < entries.length; i++) {
      particles[i] = particle(entries[i]);
    }
    HepMcEventExtras extras =
        new HepMcEventExtras(
            List.copyOf(attributes),
            crossSection,
            pdfSet1,
            pdfSet2,
            position,
            details.isEmpty() ? Map.of() : details,
            cursor.takeDigits());
    builder.particles(List.of(particles)).vertices(vertices(entries, vertexCount)).extras(extras);
    return new Parser.Found(builder.build(), line);
  }

  private static Particle particle(Entry entry) {
    return new Particle(
        entry.pdgId,
        entry.status,
        0,
        0,
        entry.colour,
        entry.anticolour,
        entry.px,
        entry.py,
        entry.pz,
        entry.energy,
        entry.mass,
        entry.lifetime,
        entry.helicity);
  }

  private static List<Vertex> vertices(Entry[] entries, int count) {
    // Slot 2v gathers the particles that end at vertex v, and slot 2v + 1 those that begin there.
    int[] sizes = new int[2 * count + 2];
    for (Entry entry : entries) {
      sizes[2 * entry.end]++;
      sizes[2 * entry.production + 1]++;
    }
    Integer[][] slots = new Integer[sizes.length][];
    for (int slot = 0; slot < sizes.length; slot++) {
      slots[slot] = new Integer[sizes[slot]];
    }
    for (int i = entries.length; i > 0; i--) {
      int in = 2 * entries[i - 1].end;
      int out = 2 * entries[i - 1].production + 1;
      Integer index = i;
      slots[in][--sizes[in]] = index;
      slots[out][--sizes[out]] = index;
    }
    Vertex[] vertices = new Vertex[count];
    for (int v = 1; v <= count; v++) {
      vertices[v - 1] = new Vertex(List.of(slots[2 * v]), List.of(slots[2 * v + 1]));
    }
    return List.of(vertices);
  }
}
