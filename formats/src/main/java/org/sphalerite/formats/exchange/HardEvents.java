package org.sphalerite.formats.exchange;

import java.io.IOException;
import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.sphalerite.formats.Event;
import org.sphalerite.formats.EventFileException;
import org.sphalerite.formats.EventReader;
import org.sphalerite.formats.RunInfo;
import org.sphalerite.formats.RunInfo.Subprocess;
import org.sphalerite.formats.internal.bridge.OwnLayout;
import org.sphalerite.formats.internal.hepmc.HepMcEventExtras;
import org.sphalerite.formats.internal.lhe.LheEncoder;
import org.sphalerite.formats.internal.lhe.LheEventExtras;
import org.sphalerite.formats.tools.internal.convert.Losses;
import org.sphalerite.formats.tools.internal.convert.Reweighting;
import org.sphalerite.formats.tools.internal.convert.Route;
import org.sphalerite.support.text.Decimal;
import org.sphalerite.support.text.TextBuffer;

/**
 * The Les Houches events of an LHE file or of its HepMC3 twin, and their text for a shower. That
 * text has unit weights and no groups, so the shower has no reason to pass over an event.
 */
public final class HardEvents {
  private static final String NOT_HARD =
      "a shower needs hard events: an LHE file, or the HepMC3 file that Sphalerite makes of one";

  private final EventReader reader;
  private final Route toLhe;
  private final Route toHepMc;
  private final LheEncoder encoder;
  private @Nullable Event first;
  private long groupNumber;

  /** Starts on a reader that has given no event yet. */
  public HardEvents(EventReader reader) throws IOException {
    this.reader = reader;
    RunInfo run = reader.runInfo();
    if (!run.declaresProcesses()) {
      throw new EventFileException(
          reader.name() + " is another program's " + reader.format() + " file; " + NOT_HARD);
    }
    first = reader.next();
    Losses ignored = new Losses(OptionalInt.empty());
    toLhe = Route.toLhe(reader, run, ignored);
    toHepMc = Route.toHepMc(reader, run, first, ignored);
    RunInfo unweighted =
        toLhe.run().toBuilder()
            .cards(List.of())
            .weightStrategy(3)
            .processes(List.of(new Subprocess(1, 1, 0, 1)))
            .variations(List.of())
            .variationCrossSections(List.of())
            .build();
    encoder = new LheEncoder(unweighted, Decimal.EXACT_DIGITS);
  }

  /** Returns the run, with the weights that its events have. */
  public RunInfo run() {
    return toHepMc.run();
  }

  /** Returns the next event, or null at the end. A group has one number, as in HepMC. */
  public @Nullable Event next() throws IOException {
    Event event = first != null ? first : reader.next();
    first = null;
    if (event == null) {
      return null;
    }
    if (event.weightCount() != 1 + run().variations().size()) {
      throw reader.refusal(
          "the event's weights are not those of the first event, and HepMC3 needs the same in all");
    }
    if (event.convention() == Event.Convention.HEPMC
        && OwnLayout.entries(event, HepMcEventExtras.of(event).attributes()).isEmpty()) {
      throw reader.refusal(NOT_HARD);
    }
    groupNumber = event.startsGroup() ? event.number() : groupNumber;
    return toLhe.convert(event).toBuilder().number(groupNumber).build();
  }

  /** Returns an event with all its weights multiplied. */
  public static Event scaled(Event event, double factor) {
    return Reweighting.scale(event, factor);
  }

  /**
   * Returns the LHE text up to the first event. It declares one process whatever the events' codes
   * are, since Pythia needs no list of them for unit weights. So one Pythia can serve samples that
   * differ in their processes.
   */
  public byte[] header() {
    TextBuffer text = new TextBuffer(4096);
    encoder.header(text);
    return text.toBytes();
  }

  /** Returns an event's LHE text, with the tags and comments that may set a shower's scales. */
  public byte[] text(Event event) {
    LheEventExtras all = LheEventExtras.of(event);
    LheEventExtras kept =
        new LheEventExtras(
            "", all.attributes(), all.body(), LheEventExtras.WeightForm.NAMED, "", "", "", 0);
    TextBuffer text = new TextBuffer(8192);
    encoder.event(event.toBuilder().weights(1).group(Event.Group.ALONE).extras(kept).build(), text);
    return text.toBytes();
  }
}
