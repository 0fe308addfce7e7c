package org.sphalerite.formats.internal.read;

import java.util.ArrayList;
import java.util.List;
import org.sphalerite.formats.Junction;
import org.sphalerite.formats.internal.read.Fault.Kind;
import org.sphalerite.formats.internal.read.HepMcEvent.Entry;

/** One event of HepMC3 ASCII (arXiv:1912.08005). */
final class HepMc3Body implements HepMcBody {
  private final Cursor cursor;
  private final Place place;
  private final HepMcEvent event;
  private final Entry[] entries;

  /** Whether vertex v has a V line or is implied; the first entry is not used. */
  private final boolean[] defined;

  /** For each particle, the one mother that implies its vertex, or 0. */
  private final int[] mothers;

  private int particlesRead;
  private int verticesRead;
  private int weightCount = -1;

  HepMc3Body(Cursor cursor, HepMcRun run) throws Fault {
    this.cursor = cursor;
    place = cursor.place;
    event = new HepMcEvent(cursor);
    event.builder.number(cursor.whole("the event number"));
    if (run.isOurs()) {
      // Sphalerite states every junction, so none is to be inferred.
      event.builder.junctions(List.of());
    }
    defined = new boolean[1 + cursor.count("vertices", Limits.PARTICLES)];
    entries = new Entry[cursor.count("particles", Limits.PARTICLES)];
    mothers = new int[entries.length];
    for (int i = 0; i < entries.length; i++) {
      entries[i] = new Entry();
    }
    if (cursor.take('@')) {
      event.readEventPosition();
    }
    cursor.expectEnd("the event's number and its counts of vertices and particles");
  }

  @Override
  public boolean read(int letter) throws Fault {
    switch (letter) {
      case 'P' -> readParticle();
      case 'V' -> readVertex();
      case 'U' -> event.readUnits(particlesRead + verticesRead > 0);
      case 'A' -> {
        if (cursor.peek() > '9' && isWhole()) {
          return false;
        }
        readAttribute();
      }
      case 'W' -> {
        if (weightCount >= 0 && isWhole()) {
          return false;
        } else if (weightCount >= 0) {
          throw place.fault(Kind.SYNTAX, "the event has a second line of weights");
        }
        weightCount = event.readWeights(-1);
      }
      case 'T' -> {
        return false;
      }
      default -> HepMcParser.skipUnknown(place);
    }
    return true;
  }

  @Override
  public boolean isWhole() {
    return particlesRead == entries.length;
  }

  @Override
  public int weightCount() {
    return Math.max(weightCount, 0);
  }

  @Override
  public Parser.Found finish() throws Fault {
    if (!isWhole()) {
      throw miscounted(entries.length + " particles", Integer.toString(particlesRead));
    }
    // Vertices with one mother have no line of their own, and take the unused ids in turn.
    int vertices = verticesRead;
    int unused = 0;
    for (int i = 0; i < entries.length; i++) {
      if (mothers[i] == 0 && entries[i].production > 0 && !defined[entries[i].production]) {
        throw place.faultAt(
            event.line,
            Kind.REFERENCE,
            "particle "
                + (i + 1)
                + " comes from vertex -"
                + entries[i].production
                + ", which is missing");
      } else if (mothers[i] > 0) {
        Entry mother = entries[mothers[i] - 1];
        if (mother.end == 0 && ++vertices < defined.length) {
          do {
            mother.end = ++unused;
          } while (defined[unused]);
        }
        entries[i].production = mother.end;
      }
    }
    if (vertices != defined.length - 1) {
      String found = vertices < defined.length ? Integer.toString(vertices) : "more";
      throw miscounted((defined.length - 1) + " vertices", found);
    }
    return event.finish(entries, vertices);
  }

  private void readParticle() throws Fault {
    int id = cursor.integer("the particle's id");
    if (particlesRead == entries.length) {
      throw place.fault(Kind.COUNT, declares(entries.length + " particles", "more"));
    } else if (id != particlesRead + 1) {
      throw place.fault(
          Kind.COUNT, "particle " + id + " stands where " + (particlesRead + 1) + " should be");
    }
    int parent = cursor.integer("the particle's mother or vertex");
    checkOwner(parent, parent > 0 ? "mother" : "vertex");
    if (parent == id) {
      throw place.fault(Kind.REFERENCE, "particle " + id + " is its own mother");
    }
    Entry particle = entries[particlesRead];
    particle.production = Math.max(-parent, 0);
    mothers[particlesRead] = Math.max(parent, 0);
    event.readParticle(particle);
    cursor.expectEnd("the particle's status");
    particlesRead++;
  }

  private void readVertex() throws Fault {
    int id = cursor.integer("the vertex's id");
    checkOwner(id, "vertex");
    if (id >= 0 || defined[-id]) {
      throw place.fault(Kind.REFERENCE, "the vertex id " + id + " is not negative or not new");
    }
    defined[-id] = true;
    verticesRead++;
    int status = cursor.integer("the vertex's status");
    if (!cursor.take('[')) {
      throw place.fault(Kind.SYNTAX, "the vertex has no list of incoming particles");
    }
    while (!cursor.take(']')) {
      int incoming = cursor.integer("an incoming particle");
      checkOwner(incoming, "incoming particle");
      if (incoming < 0 || (incoming > 0 && entries[incoming - 1].end != 0)) {
        throw place.fault(Kind.REFERENCE, "particle " + incoming + " cannot end at this vertex");
      } else if (incoming > 0) {
        entries[incoming - 1].end = -id;
      }
      cursor.take(',');
    }
    event.describeVertex(-id, status, cursor.take('@') ? event.readPosition() : null);
    cursor.expectEnd("the vertex");
  }

  private void readAttribute() throws Fault {
    int owner = cursor.integer("the attribute's owner");
    checkOwner(owner, "the attribute's owner");
    cursor.peek();
    int start = cursor.at;
    if (owner > 0 && readOfParticle(entries[owner - 1])) {
      return;
    } else if (owner == 0 && readOfEvent()) {
      cursor.expectEnd("the attribute's value");
      return;
    }
    cursor.at = start;
    String name = cursor.word();
    if (name.isEmpty()) {
      throw place.fault(Kind.SYNTAX, "the line ends before the attribute's name");
    }
    cursor.take(' ');
    event.addAttribute(owner, name, HepMcRun.unescape(cursor.rest()));
  }

  private boolean readOfParticle(Entry particle) throws Fault {
    if (cursor.takeWord("flow1")) {
      particle.colour = cursor.integer("the colour tag");
    } else if (cursor.takeWord("flow2")) {
      particle.anticolour = cursor.integer("the anticolour tag");
    } else if (cursor.takeWord("helicity") && cursor.peek() <= '9') {
      particle.helicity = cursor.real("the helicity");
    } else if (cursor.takeWord("lifetime") && cursor.peek() <= '9') {
      particle.lifetime = cursor.real("the lifetime");
    } else {
      return false;
    }
    cursor.expectEnd("the attribute's value");
    return true;
  }

  private boolean readOfEvent() throws Fault {
    if (cursor.takeWord("GenCrossSection")) {
      event.readCrossSection();
    } else if (cursor.takeWord("GenPdfInfo")) {
      event.readPdfInfo();
    } else if (cursor.takeWord("alphaQCD")) {
      event.builder.alphaQcd(cursor.real("alphaQCD"));
    } else if (cursor.takeWord("alphaQED")) {
      event.builder.alphaQed(cursor.real("alphaQED"));
    } else if (cursor.takeWord("event_scale")) {
      event.builder.scale(cursor.real("event_scale"));
    } else if (cursor.takeWord("signal_process_id")) {
      event.builder.processId(cursor.integer("signal_process_id"));
    } else if (cursor.takeWord("junctions") && cursor.peek() <= '9') {
      readJunctions();
    } else {
      return false;
    }
    return true;
  }

  private void readJunctions() throws Fault {
    List<Junction> junctions = new ArrayList<>();
    while (cursor.hasMore()) {
      int kind = cursor.integer("a junction's kind");
      if (kind < 1 || kind > 6) {
        throw place.fault(Kind.SYNTAX, "a junction's kind is " + kind + ", not 1 to 6");
      }
      String tag = "a junction's colour tag";
      junctions.add(
          new Junction(kind, cursor.integer(tag), cursor.integer(tag), cursor.integer(tag)));
      place.limit(junctions.size(), Limits.PARTICLES, "junctions in one event");
    }
    event.builder.junctions(junctions);
  }

  /** Refuses an id that is neither 0 nor that of a particle or vertex of this event. */
  private void checkOwner(int id, String what) throws Fault {
    if (id > entries.length || id <= -defined.length) {
      String has = id > 0 ? entries.length + " particles" : (defined.length - 1) + " vertices";
      throw place.fault(Kind.REFERENCE, what + " " + id + " is out of range: the event has " + has);
    }
  }

  private Fault miscounted(String declared, String found) {
    return place.faultAt(event.line, Kind.COUNT, declares(declared, found));
  }

  private static String declares(String declared, String found) {
    return "the event declares " + declared + " but holds " + found;
  }
}
