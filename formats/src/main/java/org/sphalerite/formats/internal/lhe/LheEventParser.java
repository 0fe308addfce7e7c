package org.sphalerite.formats.internal.lhe;

import java.io.IOException;
import java.util.List;
import java.util.OptionalInt;
import org.sphalerite.formats.Event;
import org.sphalerite.formats.EventFileException.Kind;
import org.sphalerite.formats.Particle;
import org.sphalerite.formats.PdfInfo;
import org.sphalerite.formats.internal.Limits;
import org.sphalerite.formats.internal.bridge.SharedFields;
import org.sphalerite.formats.internal.text.Cursor;
import org.sphalerite.formats.internal.text.EventSequence;
import org.sphalerite.formats.internal.text.Fault;
import org.sphalerite.formats.internal.text.Lines;
import org.sphalerite.formats.internal.text.Place;
import org.sphalerite.formats.internal.text.Row;
import org.sphalerite.formats.internal.text.Text;

/** Reads one LHE event, from {@code <event>} to {@code </event>}. */
public final class LheEventParser {
  static final String IN_EVENT = "within this event";

  private static final Row EVENT =
      new Row(
          "irrrr",
          "the process code (IDPRUP)",
          "the weight (XWGTUP)",
          "the scale (SCALUP)",
          "the QED coupling (AQEDUP)",
          "the QCD coupling (AQCDUP)");
  private static final Row PARTICLE =
      new Row(
          "iiiiiirrrrrrr",
          "the particle code",
          "the status",
          "the first mother",
          "the last mother",
          "the colour tag",
          "the anticolour tag",
          "px",
          "py",
          "pz",
          "the energy",
          "the mass",
          "the lifetime",
          "the helicity");
  private static final String[] STOPS = {
    "/event", "rwgt", "weights", "event", "/" + LheHeaderParser.ROOT
  };

  /** An event that lacks only the text around it. */
  record Draft(
      Event.Builder event,
      long line,
      int particles,
      String attributes,
      String body,
      LheEventExtras.WeightForm weightForm,
      String strayWeights,
      int digits) {

    EventSequence.Found finish(String before, String after, Event.Group group, String epilogue) {
      LheEventExtras extras =
          new LheEventExtras(
              before, attributes, body, weightForm, strayWeights, after, epilogue, digits);
      return new EventSequence.Found(event.group(group).extras(extras).build(), line);
    }
  }

  private final Lines lines;
  private final Markup markup;
  private final Cursor cursor;
  private final Place place;
  private final LheWeights weights;
  private final Text body = new Text();
  private final boolean joint;
  private boolean hasPdf;
  private boolean lacksProcess;

  LheEventParser(Lines lines, Markup markup, LheWeights weights, boolean joint) {
    this.joint = joint;
    this.lines = lines;
    this.markup = markup;
    this.weights = weights;
    cursor = lines.cursor;
    place = cursor.place;
  }

  /** Reads the event whose start tag is at the cursor. */
  Draft read(long number) throws IOException, Fault {
    place.event++;
    long line = place.line;
    boolean ownLine = lines.isAtLineStart();
    String tag = markup.tag();
    long tagEnd = place.line;
    cursor.takeFortran();
    if (tag.endsWith("/>") || !markup.toNumbers(body, IN_EVENT)) {
      throw place.fault(Kind.SYNTAX, "the event does not start with its line of numbers");
    }
    int count = cursor.count("particles (NUP)", Limits.PARTICLES);
    Event.Builder event = Event.builder().number(number);
    double[] row = cursor.read(EVENT, 0);
    double weight = row[1];
    event.processId((int) row[0]).scale(row[2]).alphaQed(row[3]).alphaQcd(row[4]);
    lacksProcess = joint && row[0] == JointProcess.CODE;
    markup.endNumbers("the six numbers of the event");
    event.particles(particles(count));
    if (cursor.takeFortran()) {
      place.warnForPythia("numbers with a Fortran exponent", line);
    }
    if (!ownLine || place.line != tagEnd + 1 + count || cursor.peek() == '<') {
      place.warnForPythia(
          "events whose tags and rows are not on consecutive lines of their own", line);
    }
    hasPdf = false;
    readBody(event, count);
    String text = readStrayLines(body.take(), event, count);
    if (lacksProcess) {
      place.warn(
          "events have lost the line '#process' after their particles, so their true process is unknown");
    }
    event.weights(weights.finish(weight));
    return new Draft(
        event,
        line,
        count,
        tag.substring("<event".length(), tag.length() - 1).stripTrailing(),
        text,
        weights.form(),
        weights.takeStray(),
        Math.max(cursor.takeDigits(), weights.takeDigits()));
  }

  private List<Particle> particles(int count) throws IOException, Fault {
    Particle[] particles = new Particle[count];
    long mothers = 0;
    for (int i = 0; i < count; i++) {
      if (!markup.toNumbers(body, IN_EVENT)) {
        throw miscounted(count, Integer.toString(i));
      }
      Particle particle = particle(count);
      if (particle.firstMother() > 0
          && particle.lastMother() > 0
          && (i == 0
              || particle.firstMother() != particles[i - 1].firstMother()
              || particle.lastMother() != particles[i - 1].lastMother())) {
        mothers += Math.abs(particle.lastMother() - particle.firstMother());
      }
      particles[i] = particle;
    }
    place.limit(mothers, Limits.MOTHERS, "mothers in one event");
    return List.of(particles);
  }

  private Particle particle(int count) throws Fault {
    double[] row = cursor.read(PARTICLE, 0);
    markup.endNumbers("the 13 numbers of a particle");
    return new Particle(
        (int) row[0],
        (int) row[1],
        mother((int) row[2], count),
        mother((int) row[3], count),
        (int) row[4],
        (int) row[5],
        row[6],
        row[7],
        row[8],
        row[9],
        row[10],
        row[11],
        row[12]);
  }

  private int mother(int mother, int count) throws Fault {
    if (mother < 0 || mother > count) {
      throw place.fault(
          Kind.REFERENCE,
          "mother " + mother + " is out of range: the event has " + count + " particles");
    }
    return mother;
  }

  private void readBody(Event.Builder event, int count) throws IOException, Fault {
    // What directly follows the particles is looked at before it is made text.
    while (true) {
      if (!cursor.hasMore()) {
        if (!lines.next()) {
          throw place.truncated(IN_EVENT);
        }
      } else if (cursor.looksLike(PARTICLE)) {
        throw miscounted(count, "more");
      } else if (!readPdf(cursor, event) && !readProcess(cursor, event)) {
        break;
      }
    }
    while (true) {
      String stop = markup.find(body, IN_EVENT, STOPS);
      if (stop.equals("/event")) {
        markup.tag();
        return;
      } else if (!stop.equals("rwgt") && !stop.equals("weights")) {
        throw place.fault(Kind.SYNTAX, "the event has no </event> before <" + stop + ">");
      }
      if (stop.equals("weights") || !weights.readUsualForm(lines)) {
        weights.read(stop);
      }
    }
  }

  /** Finds parton densities or a surplus particle in the lines that precede any unknown tag. */
  private String readStrayLines(String text, Event.Builder event, int count) throws Fault {
    String rest = text;
    int tag = text.indexOf('<');
    int start = 0;
    for (int end = text.indexOf('\n');
        end >= 0 && (tag < 0 || end < tag);
        end = text.indexOf('\n', start)) {
      if (text.charAt(start) != '#' || text.startsWith("#pdf", start)) {
        Cursor line = Cursor.over(text.substring(start, end), place);
        if (line.looksLike(PARTICLE)) {
          throw miscounted(count, "more");
        } else if (readPdf(line, event)) {
          rest = text.substring(0, start) + text.substring(end + 1);
        }
      }
      start = end + 1;
    }
    return rest;
  }

  /** Reads Pythia's "#pdf" line. A second one, or one of another layout, is left as a comment. */
  private boolean readPdf(Cursor line, Event.Builder event) {
    int start = line.at;
    try {
      if (!hasPdf && line.takeWord("#pdf")) {
        PdfInfo info = SharedFields.readDensities(line);
        line.expectEnd("the parton densities");
        event.pdfInfo(info);
        hasPdf = true;
        return true;
      }
    } catch (Fault anotherLayout) {
      line.at = start;
    }
    return false;
  }

  private boolean readProcess(Cursor line, Event.Builder event) throws Fault {
    OptionalInt code = lacksProcess ? JointProcess.readComment(line) : OptionalInt.empty();
    code.ifPresent(event::processId);
    lacksProcess &= code.isEmpty();
    return code.isPresent();
  }

  private Fault miscounted(int count, String found) {
    return place.fault(
        Kind.COUNT, "the event declares " + count + " particles (NUP) but holds " + found);
  }
}
