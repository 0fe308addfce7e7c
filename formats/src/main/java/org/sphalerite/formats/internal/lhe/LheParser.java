package org.sphalerite.formats.internal.lhe;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import org.jspecify.annotations.Nullable;
import org.sphalerite.formats.Event;
import org.sphalerite.formats.EventFileException.Kind;
import org.sphalerite.formats.RunInfo;
import org.sphalerite.formats.internal.Limits;
import org.sphalerite.formats.internal.lhe.LheEventParser.Draft;
import org.sphalerite.formats.internal.text.EventSequence;
import org.sphalerite.formats.internal.text.Fault;
import org.sphalerite.formats.internal.text.Lines;
import org.sphalerite.formats.internal.text.Parser;
import org.sphalerite.formats.internal.text.Piece;
import org.sphalerite.formats.internal.text.Place;
import org.sphalerite.formats.internal.text.Text;
import org.sphalerite.formats.provenance.CardRanges;

/**
 * Reads LHE 1.0 to 3.0. An event group is read whole before its first event is given out, and text
 * between events is read with the event before it.
 */
public final class LheParser implements Parser {
  private static final String ROOT_END = "/" + LheHeaderParser.ROOT;
  private static final String[] BETWEEN_EVENTS = {
    "event", "eventgroup", ROOT_END, "/event", "/eventgroup", LheHeaderParser.ROOT, "init"
  };

  private final Lines lines;
  private final Markup markup;
  private final Place place;
  private final String version;
  private final RunInfo run;
  private final boolean joint;
  private final CardRanges numbers;
  private final LheWeights weights;
  private final LheEventParser events;
  private final Queue<Found> ready = new ArrayDeque<>();
  private final Text between = new Text();

  /** The tag at the cursor, which starts an event or a group, or else the end of the file. */
  private String upcoming = Markup.END;

  private String epilogue = "";

  /** What went wrong after the last whole event. */
  private @Nullable Fault fault;

  public LheParser(Lines lines) throws IOException, Fault {
    this.lines = lines;
    markup = new Markup(lines);
    place = lines.cursor.place;
    LheHeaderParser header = new LheHeaderParser(markup, lines.cursor);
    version = header.version();
    String afterInit = readToNextEvent();
    joint = header.partProcesses(lines);
    run = header.run(afterInit, epilogue, upcoming.equals("eventgroup"));
    numbers = new CardRanges(run.cards());
    weights = new LheWeights(markup, place, run.variations());
    events = new LheEventParser(lines, markup, weights, joint);
  }

  private LheParser(LheParser start, Lines lines) throws IOException {
    this.lines = lines;
    markup = new Markup(lines);
    place = lines.cursor.place;
    version = start.version;
    run = start.run;
    joint = start.joint;
    numbers = lines.isPiece() ? new CardRanges(List.of()) : start.numbers;
    weights = start.weights.resume(markup, place);
    events = new LheEventParser(lines, markup, weights, joint);
    markup.startEvent();
    readToNextEvent();
  }

  @Override
  public @Nullable InputStream handOver() {
    return ready.isEmpty() && fault == null && upcoming.startsWith("event") && lines.isAtLineStart()
        ? lines.handOver(lines.cursor.at)
        : null;
  }

  @Override
  public EventSequence resume(Lines later) throws IOException {
    return new LheParser(this, later);
  }

  @Override
  public Event inOrder(Event event) {
    return event.toBuilder().number(numbers.nextNumber()).build();
  }

  @Override
  public int lastEventStart(byte[] text, int end, boolean wary) {
    int start = lastLineWith("<event", text, end);
    if (wary) {
      String before = new String(text, 0, start, StandardCharsets.ISO_8859_1);
      int group = before.lastIndexOf("eventgroup");
      return group > 0 && text[group - 1] == '<' ? before.lastIndexOf('\n', group) + 1 : start;
    }
    return start;
  }

  /** Returns the start of the last line that has a tag after its blanks, or 0. */
  private static int lastLineWith(String tag, byte[] text, int end) {
    for (int i = end - tag.length(); i > Piece.START; i--) {
      if (text[i] == '<'
          && new String(text, i, tag.length(), StandardCharsets.ISO_8859_1).equals(tag)) {
        int start = i;
        while (text[start - 1] == ' ' || text[start - 1] == '\t') {
          start--;
        }
        if (text[start - 1] == '\n') {
          return start;
        }
      }
    }
    return 0;
  }

  @Override
  public String format() {
    return "LHE";
  }

  @Override
  public String version() {
    return version;
  }

  @Override
  public RunInfo run(@Nullable Event first) {
    return run.toBuilder().variations(weights.variations()).build();
  }

  @Override
  public @Nullable Found next() throws IOException, Fault {
    if (ready.isEmpty()) {
      if (fault != null) {
        throw fault;
      }
      markup.startEvent();
      if (upcoming.equals("event")) {
        Draft event = events.read(numbers.nextNumber());
        String after = readToNextEvent();
        return event.finish("", after, Event.Group.ALONE, epilogue);
      } else if (upcoming.equals("eventgroup")) {
        readGroup();
      }
    }
    return ready.poll();
  }

  private void readGroup() throws IOException, Fault {
    long line = place.line;
    String inGroup = "within the event group of line " + line;
    List<Draft> drafts = new ArrayList<>();
    List<String> texts = new ArrayList<>();
    long particles = 0;
    between.addLine(markup.tag());
    String stop = markup.find(between, inGroup, BETWEEN_EVENTS);
    while (stop.equals("event")) {
      texts.add(between.take());
      drafts.add(events.read(numbers.nextNumber()));
      particles += drafts.get(drafts.size() - 1).particles();
      place.limit(particles, Limits.PARTICLES, "particles in one event group");
      place.limit(drafts.size(), Limits.ENTRIES, "events in one group");
      stop = markup.find(between, inGroup, BETWEEN_EVENTS);
    }
    if (!stop.equals("/eventgroup") || drafts.isEmpty()) {
      String problem = stop.equals("/eventgroup") ? "has no event" : "is not closed";
      throw place.fault(Kind.SYNTAX, "the <eventgroup> of line " + line + " " + problem);
    }
    between.addLine(markup.tag());
    texts.add(between.take() + readToNextEvent());
    for (int i = 0; i < drafts.size(); i++) {
      boolean last = i == drafts.size() - 1;
      String before = i == 0 ? texts.get(0) : "";
      ready.add(
          drafts
              .get(i)
              .finish(
                  before,
                  texts.get(i + 1),
                  new Event.Group(i, drafts.size()),
                  last ? epilogue : ""));
    }
  }

  /** Returns the text up to the next event or group. A fault here waits for the next call. */
  private String readToNextEvent() throws IOException {
    try {
      upcoming =
          lines.isPiece()
              ? markup.seek(between, BETWEEN_EVENTS)
              : markup.find(between, "without <" + ROOT_END + ">", BETWEEN_EVENTS);
      String text = between.take();
      if (upcoming.equals(ROOT_END) && !lines.isPiece()) {
        readEpilogue();
      } else if (!upcoming.startsWith("event") && !upcoming.equals(Markup.END)) {
        throw misplaced(upcoming);
      }
      return text;
    } catch (Fault later) {
      fault = later;
      return "";
    }
  }

  private void readEpilogue() throws IOException, Fault {
    markup.tag();
    markup.startFreeText();
    String stop = markup.seek(between, "event", LheHeaderParser.ROOT);
    if (!stop.equals(Markup.END)) {
      throw misplaced(stop);
    }
    epilogue = between.take();
  }

  private Fault misplaced(String tag) {
    String reason =
        switch (tag) {
          case LheHeaderParser.ROOT, "init" ->
              "a second LHE file starts here; join files with 'sphalerite merge', not with cat";
          case "event" -> "an <event> follows <" + ROOT_END + ">";
          default -> "<" + tag + "> has no start tag";
        };
    return place.faultAt(place.line, Kind.SYNTAX, reason);
  }
}
