package org.sphalerite.formats.exchange;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.sphalerite.formats.Event;
import org.sphalerite.formats.RunInfo;
import org.sphalerite.formats.internal.bridge.Attribute;
import org.sphalerite.formats.internal.hepmc.HepMcEventExtras;
import org.sphalerite.formats.internal.hepmc.HepMcEventExtras.Position;
import org.sphalerite.formats.internal.hepmc.HepMcEventExtras.VertexDetails;
import org.sphalerite.formats.internal.hepmc.HepMcRunExtras;

/** What a showered event holds in HepMC beyond the common record. */
public final class ShowerDetails {
  private static final String REDUCED = "reduced";

  private final List<Attribute> attributes = new ArrayList<>();
  private final Map<Integer, VertexDetails> vertices = new HashMap<>();

  /** Returns a run that keeps none of its source file's text, and names its nominal weight. */
  public static RunInfo ofRun(RunInfo.Builder run) {
    return run.extras(new HepMcRunExtras("Default", false, false)).build();
  }

  /** Tells whether one vertex, the last, stands for an event's whole shower. */
  public static boolean isReduced(Event event) {
    return HepMcEventExtras.of(event).attributes().stream()
        .anyMatch(each -> each.owner() == 0 && each.name().equals(REDUCED));
  }

  /** Marks the event as one that lacks the history of its shower. */
  public void reduced() {
    attribute(REDUCED, 1);
  }

  /** Gives the event an attribute. */
  public void attribute(String name, int value) {
    attributes.add(new Attribute(0, name, Integer.toString(value)));
  }

  /** Places a vertex, counted from 1, in mm. */
  public void position(int vertex, double x, double y, double z, double t) {
    vertices.put(vertex, new VertexDetails(0, new Position(x, y, z, t)));
  }

  /** Returns an event with these details. */
  public Event addTo(Event.Builder event) {
    return event.extras(new HepMcEventExtras(attributes, 0, 0, null, vertices, 0)).build();
  }
}
