package org.sphalerite.formats.internal.lhe;

import com.ctc.wstx.api.InvalidCharHandler;
import com.ctc.wstx.api.WstxOutputProperties;
import com.ctc.wstx.stax.WstxOutputFactory;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import org.codehaus.stax2.XMLStreamWriter2;
import org.sphalerite.formats.RunInfo;
import org.sphalerite.formats.RunInfo.Tool;
import org.sphalerite.formats.RunInfo.Variation;
import org.sphalerite.formats.internal.bridge.InitBlock;
import org.sphalerite.formats.provenance.CardRanges;
import org.sphalerite.formats.provenance.Matching;
import org.sphalerite.support.text.TextBuffer;

/**
 * The XML of an LHE file up to its first event. It is well formed, unless a copied header was not,
 * and has each block's tags alone on their lines, because most readers scan lines.
 */
final class LheHeaderEncoder {

  private static final XMLOutputFactory FACTORY = factory();

  private final StringWriter text = new StringWriter();
  private final XMLStreamWriter2 xml;
  private final RunInfo run;

  private LheHeaderEncoder(RunInfo run) throws XMLStreamException {
    this.run = run;
    xml = (XMLStreamWriter2) FACTORY.createXMLStreamWriter(text);
  }

  static String of(RunInfo run) {
    try {
      return new LheHeaderEncoder(run).write();
    } catch (XMLStreamException e) {
      throw new IllegalArgumentException(e.getMessage(), e);
    }
  }

  /** Returns the start tag of each variation's weight in an event. */
  static List<String> weightTags(RunInfo run) {
    try {
      LheHeaderEncoder header = new LheHeaderEncoder(run);
      List<String> tags = new ArrayList<>();
      for (Variation variation : run.variations()) {
        header.xml.writeStartElement("wgt");
        header.xml.writeAttribute("id", variation.name());
        header.xml.writeCharacters("");
        tags.add(header.take());
      }
      return tags;
    } catch (XMLStreamException e) {
      throw new IllegalArgumentException(e.getMessage(), e);
    }
  }

  private String write() throws XMLStreamException {
    LheRunExtras extras = LheRunExtras.of(run);
    // A copy keeps its version, by which readers decide what its tags mean.
    open("LesHouchesEvents", "version", extras.version().isEmpty() ? "3.0" : extras.version());
    xml.writeRaw(extras.preamble());
    open("header");
    xml.writeRaw(extras.header());
    InitTags tags = InitTags.of(run, extras);
    ownBlock(tags, extras);
    if (!run.slha().isEmpty()) {
      block("slha", run.slha());
    }
    xml.writeRaw(extras.weightDeclarations());
    if (!run.variations().isEmpty()
        && extras.weightDeclarations().isEmpty()
        && !extras.init().contains("<weightinfo")) {
      declareWeights();
    }
    close();

    open("init");
    xml.writeCharacters(
        InitBlock.text(JointProcess.isNeeded(run) ? JointProcess.joined(run) : run));
    // CMSSW takes the end of a tag for the end of <init>, and refuses any text after it.
    boolean textFirst = extras.initCanLead();
    xml.writeRaw(textFirst ? extras.init() : "");
    tools("generator", tags.toolsInside());
    if (tags.announcesInside()) {
      announce();
    }
    xml.writeRaw(textFirst ? "" : extras.init());
    close();
    xml.writeRaw(extras.afterInit());
    return take();
  }

  /** Writes the cards, and what other programs' readers do not bear in its usual place. */
  private void ownBlock(InitTags tags, LheRunExtras extras) throws XMLStreamException {
    boolean numbered = run.variations().stream().anyMatch(WeightDeclarations::isNumbered);
    List<Double> sigmas = numbered ? run.variationCrossSections() : List.of();
    Map<String, String> attributes = new LinkedHashMap<>(run.attributes());
    attributes.keySet().removeIf(name -> !LheRunExtras.keeps(name));
    // What the copied header says itself needs no second record.
    Map<String, String> implied = new LinkedHashMap<>();
    Matching.write(MatchingSigns.of(extras.preamble(), extras.header(), false), implied);
    attributes.entrySet().removeAll(implied.entrySet());
    if (run.cards().isEmpty()
        && attributes.isEmpty()
        && tags.toolsOutside().isEmpty()
        && !tags.announcesOutside()
        && sigmas.isEmpty()) {
      return;
    }
    open("sphalerite", "format", CardRanges.FORMAT);
    for (String card : run.cards()) {
      block("card", card);
    }
    for (Map.Entry<String, String> attribute : attributes.entrySet()) {
      block("attribute", attribute.getValue(), "name", attribute.getKey());
    }
    tools("tool", tags.toolsOutside());
    if (tags.announcesOutside()) {
      announce();
    }
    if (JointProcess.isNeeded(run)) {
      for (RunInfo.Subprocess process : run.processes()) {
        start("process");
        xml.writeCharacters(JointProcess.row(process));
        close();
      }
    }
    for (int i = 0; i < sigmas.size(); i++) {
      start("sigma", "id", run.variations().get(i).name());
      xml.writeCharacters(TextBuffer.exact(sigmas.get(i)));
      close();
    }
    close();
  }

  private void tools(String tag, List<Tool> tools) throws XMLStreamException {
    for (Tool tool : tools) {
      start(tag, "name", tool.name(), "version", tool.version());
      xml.writeCharacters(tool.description());
      close();
    }
  }

  /** The number of events is left out unless the source had it, since a writer need not know it. */
  private void announce() throws XMLStreamException {
    OptionalLong events = run.announcedEvents();
    String count = events.isPresent() ? " neve=\"" + events.getAsLong() + "\"" : "";
    String sigma = TextBuffer.exact(run.crossSection());
    xml.writeRaw("<xsecinfo" + count + " totxsec=\"" + sigma + "\"/>\n");
  }

  /**
   * Writes {@code <initrwgt>}. NanoAOD picks numbered weights out with patterns, which allow no
   * cross section in the tag, and need a blank after the description. Herwig takes the text for the
   * name, so our other weights have their name there, and their description in the tag.
   */
  private void declareWeights() throws XMLStreamException {
    open("initrwgt");
    String group = "";
    for (int i = 0; i < run.variations().size(); i++) {
      Variation variation = run.variations().get(i);
      if (!variation.group().equals(group)) {
        if (!group.isEmpty()) {
          close();
        }
        group = variation.group();
        if (!group.isEmpty()) {
          open("weightgroup", "name", group, "combine", variation.combine());
        }
      }
      boolean numbered = WeightDeclarations.isNumbered(variation);
      List<Double> sigmas = run.variationCrossSections();
      String sigma = numbered || sigmas.isEmpty() ? "" : TextBuffer.exact(sigmas.get(i));
      start("weight", "id", variation.name(), "xsec", sigma);
      for (Map.Entry<String, String> attribute :
          run.variationAttributes().getOrDefault(variation.name(), Map.of()).entrySet()) {
        xml.writeAttribute(attribute.getKey(), attribute.getValue());
      }
      if (numbered) {
        xml.writeCharacters(" " + variation.description() + " ");
      } else if (LheRunExtras.isOurs(run.cards(), run.attributes())) {
        xml.writeAttribute(WeightDeclarations.DESCRIPTION, variation.description());
        xml.writeCharacters(variation.name());
      } else {
        xml.writeCharacters(variation.description());
      }
      close();
    }
    if (!group.isEmpty()) {
      close();
    }
    close();
  }

  private void block(String name, String lines, String... attributes) throws XMLStreamException {
    open(name, attributes);
    xml.writeCharacters(lines.endsWith("\n") ? lines : lines + "\n");
    close();
  }

  /** Starts an element. The attributes are names and values in turn; empty ones are left out. */
  private void start(String name, String... attributes) throws XMLStreamException {
    xml.writeStartElement(name);
    for (int i = 0; i < attributes.length; i += 2) {
      if (!attributes[i + 1].isEmpty()) {
        xml.writeAttribute(attributes[i], attributes[i + 1]);
      }
    }
  }

  private void open(String name, String... attributes) throws XMLStreamException {
    start(name, attributes);
    xml.writeCharacters("\n");
  }

  private void close() throws XMLStreamException {
    xml.writeFullEndElement();
    xml.writeRaw("\n");
  }

  private String take() throws XMLStreamException {
    xml.flush();
    String taken = text.toString();
    text.getBuffer().setLength(0);
    return taken;
  }

  private static XMLOutputFactory factory() {
    XMLOutputFactory factory = new WstxOutputFactory();
    factory.setProperty(WstxOutputProperties.P_OUTPUT_VALIDATE_NAMES, true);
    // XML has no way to hold control characters.
    factory.setProperty(
        WstxOutputProperties.P_OUTPUT_INVALID_CHAR_HANDLER,
        new InvalidCharHandler.ReplacingHandler('?'));
    return factory;
  }
}
