package org.sphalerite.formats.tools.internal.convert;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.sphalerite.formats.Event;
import org.sphalerite.formats.EventFileException;
import org.sphalerite.formats.EventReader;
import org.sphalerite.formats.RunInfo;
import org.sphalerite.formats.Vertex;
import org.sphalerite.formats.internal.bridge.Attribute;
import org.sphalerite.formats.internal.hepmc.HepMcEventExtras;
import org.sphalerite.formats.internal.lhe.LheEventExtras;
import org.sphalerite.formats.internal.lhe.LheRunExtras;

/** Any format to HepMC3. The writer lays out Les Houches events; this notes what it leaves. */
final class ToHepMc implements Route {
  private static final Pattern TAG = Pattern.compile("<([A-Za-z][\\w:.-]*+)");

  private final EventReader source;
  private final Losses losses;
  private final RunInfo run;

  ToHepMc(EventReader source, RunInfo given, @Nullable Event first, Losses losses) {
    this.source = source;
    this.losses = losses;
    if (first != null && first.weightCount() != 1 + given.variations().size()) {
      losses.inRun("the declared weights, which the events do not match");
      run = given.toBuilder().variations(List.of()).variationCrossSections(List.of()).build();
    } else {
      run = given;
    }
    if (run.extras() instanceof LheRunExtras extras) {
      noteHeader(extras);
    } else if (source.format().equals("HepMC2")) {
      losses.inRun("the barcodes; particles are numbered from 1 in the order of theirs");
    }
    Set<String> names = new HashSet<>();
    if (!run.variations().stream()
        .allMatch(v -> v.name().matches("\\S++") && names.add(v.name()))) {
      losses.inRun("weight names that are empty, doubled or have blanks; they get underscores");
    }
  }

  @Override
  public RunInfo run() {
    return run;
  }

  @Override
  public Event convert(Event event) throws EventFileException {
    if (event.weightCount() != 1 + run.variations().size()) {
      throw source.refusal(
          "the event's weights are not those of the first event, and HepMC3 needs the same in all;"
              + " convert to LHE instead");
    }
    if (event.extras() instanceof HepMcEventExtras extras) {
      noteHepMc(event, extras);
    } else if (event.extras() instanceof LheEventExtras extras) {
      noteLhe(extras);
    }
    return event;
  }

  private void noteHeader(LheRunExtras extras) {
    losses.inRun("the comments before <init>", extras.preamble());
    losses.inRun("the <header>, but for its run card, SLHA block and weights", extras.header());
    losses.inRun("the comments and tags in <init>", extras.init());
    losses.inRun("the text before the first event", extras.afterInit());
    losses.inRun("the text after </LesHouchesEvents>", extras.epilogue());
  }

  private void noteLhe(LheEventExtras extras) {
    losses.inEvent(
        "the attributes and text of <eventgroup>",
        !extras.before().replace("<eventgroup>", "").isBlank());
    losses.inEvent("the attributes of <event>", !extras.attributes().isEmpty());
    noteText(extras.body());
    losses.inEvent("text between events", !extras.after().replace("</eventgroup>", "").isBlank());
    losses.inRun("the text after </LesHouchesEvents>", extras.epilogue());
  }

  private void noteText(String body) {
    if (body.isEmpty()) {
      return;
    }
    losses.inEvent(
        "the comments after the particles",
        !body.stripLeading().startsWith("<") || body.contains("\n#") || body.contains("<!--"));
    boolean named = false;
    for (Matcher tag = TAG.matcher(body); tag.find(); named = true) {
      losses.inEvent("the tag <" + Losses.name(tag.group(1)) + ">");
    }
    losses.inEvent("the comments after the particles", !named);
  }

  private void noteHepMc(Event event, HepMcEventExtras extras) {
    for (Vertex vertex : event.vertices()) {
      losses.inEvent(
          "vertices that lack incoming or outgoing particles",
          vertex.incoming().isEmpty() || vertex.outgoing().isEmpty());
    }
    for (Attribute attribute : extras.attributes()) {
      if (attribute.value().isBlank()) {
        losses.inEvent("the empty attribute " + Losses.name(attribute.name()));
      }
    }
  }
}
