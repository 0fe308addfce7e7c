package org.sphalerite.formats.internal.lhe;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sphalerite.formats.EventFileException.Kind;
import org.sphalerite.formats.RunInfo;
import org.sphalerite.formats.internal.Limits;
import org.sphalerite.formats.internal.bridge.InitBlock;
import org.sphalerite.formats.internal.text.Cursor;
import org.sphalerite.formats.internal.text.Fault;
import org.sphalerite.formats.internal.text.Lines;
import org.sphalerite.formats.internal.text.Place;
import org.sphalerite.formats.internal.text.Text;
import org.sphalerite.formats.provenance.CardRanges;
import org.sphalerite.formats.provenance.Matching;
import org.sphalerite.support.text.Decimal;

/** Reads an LHE file from its start to {@code </init>}. */
public final class LheHeaderParser {
  public static final String ROOT = "LesHouchesEvents";

  private static final String IN_HEADER = "before its <init> block";
  private static final String IN_INIT = "within <init>";

  private final Markup markup;
  private final Cursor cursor;
  private final Place place;
  private final RunInfo.Builder run = RunInfo.builder();
  private final WeightDeclarations weights;
  private final JointProcess joint;
  private final List<RunInfo.Tool> tools = new ArrayList<>();
  private final List<RunInfo.Tool> furtherTools = new ArrayList<>();
  private final List<String> cards = new ArrayList<>();
  private final Map<String, String> attributes = new LinkedHashMap<>();
  private final Text preamble = new Text();
  private final Text header = new Text();
  private final Text declarations = new Text();
  private final Text init = new Text();
  private String version = "";
  private @Nullable Xml movedAnnouncement;
  private boolean hasSlha;
  private boolean ours;
  private int digits;

  /** An element as it stood in the file; one that is not closed ran into its parent's end. */
  private record Block(String name, String startTag, String content, boolean closed) {
    String text() {
      return startTag + "\n" + content + (startTag.endsWith("/>") ? "" : "</" + name + ">\n");
    }
  }

  LheHeaderParser(Markup markup, Cursor cursor) throws IOException, Fault {
    this.markup = markup;
    this.cursor = cursor;
    place = cursor.place;
    weights = new WeightDeclarations(place);
    joint = new JointProcess(place);
    readRoot();
    readToInit();
    readInit();
  }

  /** Puts the true processes in place of a joint one, and tells whether the events name them. */
  boolean partProcesses(Lines atFirstEvent) {
    return joint.part(run, atFirstEvent);
  }

  String version() {
    return version;
  }

  /**
   * Returns the run, given what stands between {@code </init>} and the first event.
   *
   * @param grouped whether that event is in an {@code <eventgroup>}
   */
  RunInfo run(String afterInit, String epilogue, boolean grouped) throws Fault {
    String initText = init.take();
    String declared = declarations.take();
    if (declared.isEmpty() && initText.contains("<weightinfo")) {
      weights.read("<initrwgt>\n" + initText + "</initrwgt>\n");
    } else if (ours && weights.isPlain()) {
      declared = "";
    }
    if (initText.contains("<eventfile")) {
      place.warn("<eventfiles> names other files, whose events are not read");
    }
    Matcher announcement = LheRunExtras.XSECINFO.matcher(initText);
    boolean announces = announcement.find();
    if (announces) {
      readAnnouncement(Xml.parse(announcement.group().strip(), place, "xsecinfo"));
    } else if (movedAnnouncement != null) {
      readAnnouncement(movedAnnouncement);
    }
    // Release 1.0.0 wrote a tag for each tool, which a copy of its file need not repeat.
    boolean mend = !tools.isEmpty() && tools.get(0).name().equals("Sphalerite");
    int generators = mend ? 1 : tools.size();
    String before = preamble.take();
    String inside = header.take();
    if (!attributes.containsKey(Matching.ATTRIBUTE)) {
      Matching.write(MatchingSigns.of(before, inside, grouped), attributes);
    }
    return run.tools(Stream.concat(tools.stream(), furtherTools.stream()).toList())
        .variationAttributes(weights.attributes())
        .cards(cards)
        .attributes(attributes)
        .variations(weights.variations())
        .variationCrossSections(weights.crossSections())
        .extras(
            new LheRunExtras(
                version,
                before,
                inside,
                declared,
                initText,
                generators,
                announces,
                afterInit,
                epilogue,
                digits))
        .build();
  }

  /** Reads {@code <xsecinfo>}, whose cross section repeats that of the process lines. */
  private void readAnnouncement(Xml xml) {
    if (xml.attribute("neve").matches("\\d{1,18}")) {
      run.announcedEvents(Long.parseLong(xml.attribute("neve")));
    }
    double stated = run.build().crossSection();
    double repeated;
    try {
      repeated = Cursor.over(xml.attribute("totxsec"), place).real("totxsec");
    } catch (Fault notStated) {
      return;
    }
    // Either may be written with as few as four digits.
    if (stated > 0 && repeated > 0 && Math.abs(repeated - stated) > 1e-3 * stated) {
      place.warn(
          "<xsecinfo> states a cross section of "
              + Decimal.rounded(repeated, 6)
              + " pb, but the process lines "
              + Decimal.rounded(stated, 6)
              + " pb");
    }
  }

  private void readRoot() throws IOException, Fault {
    Text prolog = new Text();
    String first = markup.seek(prolog, ROOT, "init", "event", "/" + ROOT);
    if (first.equals(Markup.END)) {
      throw place.fault(Kind.FORMAT, "not an LHE or HepMC file: it has no <" + ROOT + "> tag");
    } else if (!first.equals(ROOT)) {
      throw place.fault(Kind.FORMAT, "there is no <" + ROOT + "> before <" + first + ">");
    }
    String before = prolog.take().replaceFirst("^\\s*+<\\?xml\\s[^>]*+>\\s*+", "");
    if (XmlRepair.withoutComments(before).isBlank()) {
      preamble.add(before);
    } else if (before.contains("<!DOCTYPE")) {
      place.warn("the document type declaration is ignored: no DTD or entity is loaded");
    } else {
      place.warn("the text before <" + ROOT + "> is not kept");
    }
    Xml root = Xml.parse(markup.tag() + "</" + ROOT + ">", place, ROOT);
    version = root.attribute("version");
    if (root.attributes().size() > (version.isEmpty() ? 0 : 1)) {
      place.warn("attributes of <" + ROOT + "> other than its version are not kept");
    }
  }

  private void readToInit() throws IOException, Fault {
    while (true) {
      String stop =
          markup.find(
              preamble, IN_HEADER, "header", "init", "initrwgt", "slha", "event", "/" + ROOT);
      switch (stop) {
        case "init" -> {
          return;
        }
        case "header" -> readHeader();
        case "initrwgt", "slha" -> readBlock(stop, preamble);
        default -> throw place.fault(Kind.SYNTAX, "there is no <init> block before <" + stop + ">");
      }
    }
  }

  private void readHeader() throws IOException, Fault {
    if (plainTag("header").endsWith("/>")) {
      return;
    }
    while (true) {
      String stop =
          markup.find(header, IN_HEADER, "/header", "init", "initrwgt", "slha", "sphalerite");
      if (stop.equals("/header")) {
        markup.tag();
        return;
      } else if (!stop.equals("init")) {
        readBlock(stop, header);
      } else if (markup.headerCloses()) {
        header.addLine(markup.tag());
      } else {
        place.warn("<header> is never closed");
        return;
      }
    }
  }

  private String plainTag(String name) throws IOException, Fault {
    String tag = markup.tag();
    if (tag.indexOf('=') >= 0) {
      place.warn("the attributes of <" + name + "> are not kept");
    }
    return tag;
  }

  private void readInit() throws IOException, Fault {
    plainTag("init");
    long tagLine = place.line;
    cursor.takeFortran();
    while (!markup.toNumbers(init, IN_INIT)) {
      String stop = markup.find(init, IN_INIT, "generator", "initrwgt", "/init");
      if (stop.equals("/init")) {
        throw place.fault(Kind.SYNTAX, "<init> does not start with its line of beams");
      }
      readBlock(stop, init);
    }
    boolean oneToALine = place.line == tagLine + 1;
    InitBlock numbers = new InitBlock(cursor);
    markup.endNumbers("the number of processes");
    while (numbers.found() < numbers.declared() && markup.toNumbers(init, IN_INIT)) {
      numbers.readProcess(cursor);
      markup.endNumbers("the process code");
      oneToALine &= place.line == tagLine + 1 + numbers.found();
    }
    if (!oneToALine) {
      place.warnForPythia(
          "rows of <init> that are not the lines right after its tag, one on each", tagLine);
    }
    if (cursor.takeFortran()) {
      place.warnForPythia("numbers with a Fortran exponent in <init>", tagLine);
    }
    digits = cursor.takeDigits();
    numbers.addTo(run);
    checkProcessCount(numbers);
    while (true) {
      String stop = markup.find(init, IN_INIT, "/init", "generator", "initrwgt", "event");
      if (stop.equals("/init")) {
        markup.tag();
        return;
      } else if (stop.equals("event")) {
        throw place.fault(Kind.SYNTAX, "<init> is not closed before the first <event>");
      }
      readBlock(stop, init);
    }
  }

  private void checkProcessCount(InitBlock numbers) throws IOException, Fault {
    String declares = "<init> declares " + numbers.declared() + " processes (NPRUP) but lists ";
    if (numbers.found() == 0 && numbers.declared() > 0) {
      // GiBUU fills <init> with placeholders. With no process there is no cross section to mistake.
      place.warn(declares + "none");
    } else if (numbers.found() < numbers.declared()) {
      throw place.fault(Kind.COUNT, declares + numbers.found());
    } else if (markup.toNumbers(init, IN_INIT) && cursor.looksLike(InitBlock.PROCESS)) {
      throw place.fault(Kind.COUNT, declares + "more");
    }
  }

  /** Reads a known element; if it proves to be something else, it stays in its parent's text. */
  private void readBlock(String name, Text parent) throws IOException, Fault {
    Block block = block(name);
    boolean taken =
        switch (name) {
          case "initrwgt" -> takeWeights(block);
          case "slha" -> takeSlha(block);
          case "generator" -> takeGenerator(block);
          default -> takeOwnBlock(block);
        };
    if (!taken) {
      parent.add(block.closed ? block.text() : block.startTag + "\n" + block.content);
    }
  }

  private Block block(String name) throws IOException, Fault {
    String startTag = markup.tag();
    if (startTag.endsWith("/>")) {
      return new Block(name, startTag, "", true);
    }
    Text content = new Text();
    String end = "/" + name;
    // A block that is never closed must not swallow those that a copy writes after it.
    String weighting = name.equals("initrwgt") ? end : "initrwgt";
    String own = name.equals("sphalerite") ? end : "sphalerite";
    boolean closed =
        markup
            .find(content, "within <" + name + ">", end, weighting, own, "/header", "init", "/init")
            .equals(end);
    if (closed) {
      markup.tag();
    }
    String text = content.take();
    place.limit(text.length(), Limits.XML_BLOCK, "text in one <" + name + ">");
    return new Block(name, startTag, text, closed);
  }

  private boolean takeWeights(Block block) throws Fault {
    String text = block.text();
    weights.read(text);
    declarations.add(text);
    return true;
  }

  private boolean takeSlha(Block block) throws Fault {
    if (hasSlha || !block.closed || !block.startTag.equals("<slha>")) {
      return false;
    }
    hasSlha = true;
    String text = block.content;
    if (text.indexOf('&') >= 0 || text.contains("<![CDATA[")) {
      Optional<Xml> xml = Xml.parseIfWellFormed("<slha>" + text + "</slha>", place);
      if (xml.isPresent() && xml.get().children().isEmpty() && !text.contains("<!--")) {
        text = xml.get().content().toString();
      }
    }
    run.slha(text);
    return true;
  }

  private boolean takeGenerator(Block block) throws Fault {
    if (!block.closed) {
      return false;
    }
    Xml xml = Xml.parse(block.text(), place, "generator");
    if (!xml.children().isEmpty()
        || !Set.of("name", "version").containsAll(xml.attributes().keySet())) {
      return false;
    }
    // LHE 2.0 has the name as the text of the tag.
    boolean named = xml.attributes().containsKey("name");
    String name = named ? xml.attribute("name") : xml.text();
    tools.add(new RunInfo.Tool(name, xml.attribute("version"), named ? xml.text() : ""));
    place.limit(tools.size(), Limits.ENTRIES, "generators");
    return true;
  }

  private boolean takeOwnBlock(Block block) throws Fault {
    Xml tag = Xml.parse(block.startTag + "</sphalerite>", place, "sphalerite");
    CardRanges.checkFormat(tag.attribute("format"), place);
    Xml xml =
        Xml.parseIfWellFormed(block.closed ? block.text() : "", place)
            .orElseThrow(() -> place.fault(Kind.SYNTAX, "the <sphalerite> block is damaged"));
    for (Xml part : xml.children()) {
      switch (part.name()) {
        case "card" -> cards.add(part.text() + "\n");
        case "attribute" -> attributes.put(part.attribute("name"), part.text());
        case "tool" ->
            furtherTools.add(
                new RunInfo.Tool(part.attribute("name"), part.attribute("version"), part.text()));
        case "xsecinfo" -> movedAnnouncement = part;
        case "process" -> joint.read(part);
        case "sigma" -> weights.readCrossSection(part);
        default -> {
          // A later release may have added it.
        }
      }
    }
    place.limit(cards.size(), Limits.ENTRIES, "run cards");
    place.limit(
        Math.max(furtherTools.size(), attributes.size()), Limits.ENTRIES, "tools or attributes");
    ours = LheRunExtras.isOurs(cards, attributes);
    return true;
  }
}
